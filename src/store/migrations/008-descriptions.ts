export const descriptions = `
ALTER TABLE results ADD COLUMN rating REAL;
ALTER TABLE results ADD COLUMN description TEXT; -- encrypted
`;
