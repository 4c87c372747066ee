export const looks = `
ALTER TABLE items ADD COLUMN quick INTEGER NOT NULL DEFAULT 0;
CREATE INDEX items_quick ON items(id) WHERE active AND quick;
ALTER TABLE feeds ADD COLUMN read_at TEXT;
UPDATE feeds SET read_at = polled_at WHERE watched_since IS NOT NULL;
ALTER TABLE results ADD COLUMN bounded INTEGER NOT NULL DEFAULT 0;
UPDATE quotas SET name = name || ' ' || day;

CREATE TABLE looks (
  item_id   INTEGER NOT NULL,
  key       TEXT NOT NULL,
  looked_at TEXT NOT NULL,
  validator TEXT, -- encrypted
  problem   TEXT, -- encrypted
  PRIMARY KEY (item_id, key),
  FOREIGN KEY (item_id) REFERENCES items(id) ON DELETE CASCADE
);

CREATE TABLE look_budgets (
  domain   TEXT PRIMARY KEY,
  spent_at TEXT NOT NULL,
  slowdown REAL NOT NULL
);
`;
