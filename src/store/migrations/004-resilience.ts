export const resilience = `
ALTER TABLE items ADD COLUMN unfinished_polls INTEGER NOT NULL DEFAULT 0; -- begun in a row, and never ended
ALTER TABLE alerts ADD COLUMN attempted_at TEXT;

-- One row. Retention goes by trusted_at, which follows a leap of the clock only once that has lasted.
CREATE TABLE heartbeat (
  id         INTEGER PRIMARY KEY CHECK (id = 1),
  beats      INTEGER NOT NULL,
  trusted_at TEXT,
  leapt_at   TEXT
);
INSERT INTO heartbeat VALUES (1, 0, NULL, NULL);

DROP INDEX results_shown;
CREATE INDEX results_shown ON results(found_at, id, verdict) WHERE filter_reason IS NULL AND hidden = 0;
CREATE INDEX results_shown_by_item ON results(item_id, found_at, id, verdict) WHERE filter_reason IS NULL AND hidden = 0;
CREATE INDEX results_filtered ON results(found_at) WHERE NOT (filter_reason IS NULL AND hidden = 0);
CREATE INDEX results_by_found ON results(found_at);

DROP INDEX fetches_by_domain;
CREATE INDEX fetches_by_domain ON fetches(domain, fetched_at, id, outcome, duration_ms);
CREATE INDEX fetches_failed ON fetches(domain, fetched_at) WHERE error IS NOT NULL;
`;
