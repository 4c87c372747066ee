/** Times are ISO 8601 text. A column marked "enc" holds a sealed value. */
export const initial = `
CREATE TABLE users (
  id            INTEGER PRIMARY KEY AUTOINCREMENT,
  username      TEXT NOT NULL UNIQUE COLLATE NOCASE,
  password_hash TEXT NOT NULL,
  role          TEXT NOT NULL DEFAULT 'user',
  time_zone     TEXT,
  created_at    TEXT NOT NULL
);

CREATE TABLE sessions (
  id_hash    TEXT PRIMARY KEY,
  user_id    INTEGER NOT NULL REFERENCES users(id) ON DELETE CASCADE,
  csrf_token TEXT NOT NULL,
  expires_at TEXT NOT NULL
);

CREATE TABLE settings (
  key        TEXT PRIMARY KEY,
  value      TEXT, -- enc
  updated_at TEXT NOT NULL
);

CREATE TABLE items (
  id                    INTEGER PRIMARY KEY AUTOINCREMENT,
  name                  TEXT NOT NULL,
  search_query          TEXT, -- enc
  url                   TEXT,
  category              TEXT,
  sites                 TEXT NOT NULL, -- JSON list
  source                TEXT NOT NULL DEFAULT 'local',
  target_price          REAL,
  currency              TEXT NOT NULL,
  ntfy_topic            TEXT NOT NULL, -- enc; empty for the default topic
  ntfy_priority         TEXT NOT NULL DEFAULT 'default',
  poll_interval_minutes REAL,
  include_out_of_stock  INTEGER NOT NULL DEFAULT 0,
  options               TEXT NOT NULL, -- enc, JSON
  feed_secret           TEXT NOT NULL, -- enc
  active                INTEGER NOT NULL DEFAULT 1,
  next_poll_at          TEXT NOT NULL,
  next_sold_at          TEXT NOT NULL,
  claimed_by            TEXT,
  claimed_until         TEXT,
  last_polled_at        TEXT,
  last_poll_error       TEXT, -- enc
  best_price            REAL,
  best_price_currency   TEXT,
  best_price_total      REAL,
  best_price_store      TEXT,
  best_price_url        TEXT, -- enc
  best_price_image_url  TEXT, -- enc
  best_price_title      TEXT, -- enc
  average_price         REAL, -- in best_price_currency
  created_at            TEXT NOT NULL,
  updated_at            TEXT NOT NULL
);
CREATE INDEX items_by_next_poll ON items(next_poll_at) WHERE active;
CREATE INDEX items_by_next_sold ON items(next_sold_at) WHERE active;
CREATE INDEX items_by_claim ON items(claimed_by) WHERE claimed_by IS NOT NULL;
CREATE INDEX items_by_name ON items(name COLLATE NOCASE);
CREATE INDEX items_by_category ON items(category, name COLLATE NOCASE);
CREATE INDEX items_by_best_price ON items(active, best_price_currency, best_price, average_price);

CREATE TABLE feeds (
  item_id       INTEGER NOT NULL REFERENCES items(id) ON DELETE CASCADE,
  key           TEXT NOT NULL,
  site          TEXT NOT NULL,
  watched_since TEXT,
  polled_at     TEXT,
  outcome       TEXT,
  source        TEXT,
  problem       TEXT, -- enc
  domain        TEXT,
  failures      INTEGER NOT NULL DEFAULT 0,
  sold_problem  TEXT, -- enc
  PRIMARY KEY (item_id, key)
);
CREATE INDEX feeds_in_trouble ON feeds(site) WHERE failures > 0;

CREATE TABLE results (
  id                 INTEGER PRIMARY KEY AUTOINCREMENT,
  item_id            INTEGER NOT NULL REFERENCES items(id) ON DELETE CASCADE,
  source             TEXT NOT NULL, -- the site
  listing_id         TEXT NOT NULL,
  feed               TEXT NOT NULL,
  fetched_by         TEXT NOT NULL, -- local, apify or ebay-api
  title              TEXT NOT NULL, -- enc
  url                TEXT NOT NULL,
  image_url          TEXT, -- enc
  price              REAL,
  currency           TEXT,
  buy_now_price      REAL,
  shipping_price     REAL,
  listing_type       TEXT,
  bids_count         INTEGER,
  ends_at            TEXT,
  listed_at          TEXT,
  in_stock           INTEGER,
  condition          TEXT,
  seller             TEXT, -- enc
  status             TEXT NOT NULL,
  degraded           INTEGER NOT NULL DEFAULT 0,
  filter_reason      TEXT, -- enc
  hidden             INTEGER NOT NULL DEFAULT 0,
  alerted            INTEGER NOT NULL DEFAULT 0,
  alerted_price      REAL,
  alerted_currency   TEXT,
  reference_price    REAL,
  reference_currency TEXT,
  ending_alerted_for TEXT,
  found_at           TEXT NOT NULL,
  last_seen_at       TEXT NOT NULL,
  UNIQUE (item_id, source, listing_id)
);
CREATE INDEX results_by_item ON results(item_id, found_at);
CREATE INDEX results_live ON results(item_id) WHERE status = 'live';
CREATE INDEX results_shown ON results(found_at) WHERE filter_reason IS NULL AND hidden = 0;

-- What is left of a result that retention deleted. It goes back into the result if the listing returns.
CREATE TABLE retired_results (
  item_id          INTEGER NOT NULL REFERENCES items(id) ON DELETE CASCADE,
  source           TEXT NOT NULL,
  listing_id       TEXT NOT NULL,
  alerted          INTEGER NOT NULL,
  alerted_price    REAL,
  alerted_currency TEXT,
  found_at         TEXT NOT NULL,
  PRIMARY KEY (item_id, source, listing_id)
) WITHOUT ROWID;
CREATE TRIGGER results_return AFTER INSERT ON results BEGIN
  UPDATE results SET found_at = old_row.found_at, alerted = old_row.alerted FROM retired_results AS old_row
    WHERE results.id = NEW.id AND (old_row.item_id, old_row.source, old_row.listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
  DELETE FROM retired_results WHERE (item_id, source, listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
END;

CREATE TABLE price_history (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  item_id    INTEGER NOT NULL REFERENCES items(id) ON DELETE CASCADE,
  kind       TEXT NOT NULL, -- asking or sold
  site       TEXT NOT NULL,
  store      TEXT, -- enc
  listing_id TEXT,
  counted    INTEGER NOT NULL DEFAULT 1, -- 0 while its listing is hidden or filtered out
  price      REAL NOT NULL,
  currency   TEXT NOT NULL,
  polled_at  TEXT NOT NULL -- for a sale, when it sold
);
CREATE INDEX price_history_by_item ON price_history(item_id, kind, counted, polled_at, site, currency, price);
CREATE UNIQUE INDEX price_history_sales ON price_history(item_id, site, listing_id) WHERE kind = 'sold';

CREATE TABLE alerts (
  id              INTEGER PRIMARY KEY AUTOINCREMENT,
  uid             TEXT NOT NULL,
  item_id         INTEGER REFERENCES items(id) ON DELETE CASCADE,
  kind            TEXT NOT NULL,
  channel         TEXT NOT NULL,
  message         TEXT NOT NULL, -- enc, JSON
  price           REAL,
  currency        TEXT,
  state           TEXT NOT NULL DEFAULT 'pending',
  attempts        INTEGER NOT NULL DEFAULT 0,
  last_error      TEXT, -- enc
  next_attempt_at TEXT NOT NULL,
  claimed_by      TEXT,
  claimed_until   TEXT,
  created_at      TEXT NOT NULL,
  sent_at         TEXT
);
CREATE INDEX alerts_by_state ON alerts(state, channel, id);
CREATE INDEX alerts_by_sent ON alerts(sent_at) WHERE sent_at IS NOT NULL;
CREATE INDEX alerts_by_item ON alerts(item_id);

-- The listings that an alert tells of. One alert can serve the results of several items.
CREATE TABLE alert_results (
  alert_id  INTEGER NOT NULL REFERENCES alerts(id) ON DELETE CASCADE,
  result_id INTEGER NOT NULL REFERENCES results(id) ON DELETE CASCADE,
  news_key  TEXT NOT NULL, -- keyed hash of the topic, the listing and the kind of news
  price     REAL,
  currency  TEXT,
  PRIMARY KEY (alert_id, result_id)
);
CREATE INDEX alert_results_by_news ON alert_results(news_key);
CREATE INDEX alert_results_by_result ON alert_results(result_id);

CREATE TABLE wishlists (
  item_id  INTEGER PRIMARY KEY REFERENCES items(id) ON DELETE CASCADE,
  snapshot TEXT NOT NULL -- enc, JSON
);

CREATE TABLE reports (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  item_id    INTEGER NOT NULL REFERENCES items(id) ON DELETE CASCADE,
  report     TEXT NOT NULL, -- enc, JSON
  created_at TEXT NOT NULL
);
CREATE INDEX reports_by_item ON reports(item_id);

-- What the user was last told about a site, or about the exchange rates.
CREATE TABLE notices (
  subject    TEXT PRIMARY KEY,
  condition  TEXT NOT NULL,
  changed_at TEXT NOT NULL
);

CREATE TABLE exchange_rates (
  currency     TEXT PRIMARY KEY,
  per_euro     REAL NOT NULL,
  published_on TEXT NOT NULL,
  fetched_at   TEXT NOT NULL
);

CREATE TABLE recipes (
  name       TEXT PRIMARY KEY,
  text       TEXT NOT NULL, -- enc
  updated_at TEXT NOT NULL
);

CREATE TABLE quotas (
  name TEXT PRIMARY KEY,
  day  TEXT NOT NULL,
  used INTEGER NOT NULL
);

CREATE TABLE api_tokens (
  id           INTEGER PRIMARY KEY AUTOINCREMENT,
  name         TEXT NOT NULL,
  token_hash   TEXT NOT NULL UNIQUE,
  created_at   TEXT NOT NULL,
  last_used_at TEXT
);

CREATE TABLE runs (
  id              TEXT PRIMARY KEY,
  actor           TEXT NOT NULL,
  status          TEXT NOT NULL,
  status_message  TEXT, -- enc
  timeout_seconds INTEGER NOT NULL,
  item_count      INTEGER NOT NULL,
  claimed_by      TEXT,
  claimed_until   TEXT,
  started_at      TEXT NOT NULL,
  finished_at     TEXT,
  items           TEXT -- enc, JSON
);

CREATE TABLE domains (
  domain         TEXT PRIMARY KEY,
  breaker        TEXT NOT NULL, -- JSON
  browser_until  TEXT,
  ignores_robots INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE fetches (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  domain      TEXT NOT NULL,
  fetched_at  TEXT NOT NULL,
  outcome     TEXT NOT NULL,
  via         TEXT NOT NULL,
  duration_ms INTEGER NOT NULL,
  error       TEXT
);
CREATE INDEX fetches_by_domain ON fetches(domain, fetched_at);

CREATE TABLE failed_pages (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  domain     TEXT NOT NULL,
  fetched_at TEXT NOT NULL,
  url        TEXT NOT NULL, -- enc
  status     INTEGER NOT NULL,
  outcome    TEXT NOT NULL,
  body       TEXT NOT NULL -- enc, base64 of gzip
);
`;
