export const lists = `
ALTER TABLE items ADD COLUMN is_list INTEGER; -- whether a shop's link is a list; null until a poll has found out
`;
