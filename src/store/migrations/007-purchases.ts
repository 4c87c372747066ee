export const purchases = `
ALTER TABLE items ADD COLUMN bought_at TEXT;
ALTER TABLE items ADD COLUMN bought_price REAL;
ALTER TABLE items ADD COLUMN bought_currency TEXT;

ALTER TABLE users ADD COLUMN visited_at TEXT; -- when the home page was last opened
ALTER TABLE users ADD COLUMN last_visit_at TEXT; -- the same, for the visit before that one
`;
