export const crawlNotes = `
-- What the crawler has learnt of a site and must not lose at a restart, such as its last good robots.txt.
CREATE TABLE crawl_notes (
  key   TEXT PRIMARY KEY,
  value TEXT NOT NULL
);
`;
