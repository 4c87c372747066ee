PRAGMA foreign_keys = OFF;
CREATE TABLE users (
  id            INTEGER PRIMARY KEY AUTOINCREMENT,
  username      TEXT NOT NULL UNIQUE COLLATE NOCASE,
  password_hash TEXT NOT NULL,
  role          TEXT NOT NULL DEFAULT 'user',
  time_zone     TEXT,
  created_at    TEXT NOT NULL
, visited_at TEXT, last_visit_at TEXT);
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
, unfinished_polls INTEGER NOT NULL DEFAULT 0, is_list INTEGER, bought_at TEXT, bought_price REAL, bought_currency TEXT);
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
  sold_problem  TEXT, gone_polls INTEGER NOT NULL DEFAULT 0, -- enc
  PRIMARY KEY (item_id, key)
);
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
  last_seen_at       TEXT NOT NULL, verdict TEXT NOT NULL DEFAULT 'match', verdict_reason TEXT, judged_for TEXT, alerted_shipping REAL, held_price REAL,
  UNIQUE (item_id, source, listing_id)
);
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
, title TEXT, matched INTEGER NOT NULL DEFAULT 1);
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
, expires_at TEXT, attempted_at TEXT);
CREATE TABLE alert_results (
  alert_id  INTEGER NOT NULL REFERENCES alerts(id) ON DELETE CASCADE,
  result_id INTEGER NOT NULL REFERENCES results(id) ON DELETE CASCADE,
  news_key  TEXT NOT NULL, -- keyed hash of the topic, the listing and the kind of news
  price     REAL,
  currency  TEXT,
  PRIMARY KEY (alert_id, result_id)
);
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
CREATE TABLE failed_pages (
  id         INTEGER PRIMARY KEY AUTOINCREMENT,
  domain     TEXT NOT NULL,
  fetched_at TEXT NOT NULL,
  url        TEXT NOT NULL, -- enc
  status     INTEGER NOT NULL,
  outcome    TEXT NOT NULL,
  body       TEXT NOT NULL -- enc, base64 of gzip
);
CREATE TABLE heartbeat (
  id         INTEGER PRIMARY KEY CHECK (id = 1),
  beats      INTEGER NOT NULL,
  trusted_at TEXT,
  leapt_at   TEXT
);
CREATE TABLE crawl_notes (
  key   TEXT PRIMARY KEY,
  value TEXT NOT NULL
);
INSERT INTO users VALUES (1, 'keeper', '$2b$12$M/OrokDtMeCQ99KN4JLoP.sQcgjcO.QAHnausZuMASsZVitDBBA4a', 'admin', NULL, '2026-12-21T16:02:27.973Z', NULL, NULL);
INSERT INTO settings VALUES ('key_check', 'enc:kgtmCx1SctXcQS2uA04zCY//hXpXfNhjpHxuCHQ1dYVJ6BdZng==', '2026-12-21T16:02:27.519Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:b+NohIH67208bOCrYQY7JOgAJI4UKiwQtoaFSdA=', '2026-12-21T16:02:27.976Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:WBmYb6cD3MuigRJml2+ZkIgtxNPI4/EcHKMR0LKYyeX8nvY=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:YTZ5gvsuXtP+ms8NHklwk6e6I9h6U3P5On2ELg==', 'default', NULL, 0, 'enc:FA8bcnGhyXpJc7vzFqVDTHHEWAtSTlzcvwPG7aJ80mg4Uzjs9ugxDrXnFBBoHE9Y0yt3uAS3M9ufm9I+1w5ARMp8a3MaYVThNRMppWksACy3i6by4tuCaQAChNR42BezTANVbTsGVEsybKn4GoPsr9j8OPCn/Uf/cKAqYJq9w1Y3BNL/+5bO9tH+1CaS5mMUZwp6DAF4i7qVPhw4zz/wy3+oXIgNJC75DiXGLqekBfPs3YDDbA5wwTqx5gEyQQ/l1HrdPOA1RG6GhrPvt2VuqjZvAY2WtnRPAtfvrC/zpa6aIHVp/UtkWmVoblkeGjd4+stlds8/8FEGLSh7htCqy33tbuMVgQYRACI52OY3fLti3qhv2EbmRGGR4DU4AE4Ko6VJIbZZzaCcA8S+Ef8W8GBDdgqAf7O5BwcmdJMc8buXx5bFzl3W2qLF0OfS4GgYGjYVT8np2tf+LwLnW65KfTLMvfLnAoErHEcUT8I90Yje0mosz5akW9eaMwYX/zXslgHRP+PH9edPd2ndtaq0MZrsdChUxacVS5TDo4tmTeQPTlW1OXf41/tnSBfB7x6oKc9Bq6R1ctI4nL+whBRPvbxEUwUELtuIP5CbtF8G5Yv//TwiWRi4', 'enc:HVEXbbgGGpE7yIuYT8yhNmx3XsnJdxxujazOIj4BILOh9wG/GveUfUAMddNtX9TzHnA7eprhSFjSuzze', 1, '2026-12-21T16:12:31.815Z', '2026-12-28T16:02:29.041Z', NULL, NULL, '2026-12-21T16:02:31.815Z', 'enc:tqu46+d7j0h4AQhsrze6E4kUCgucpYZw832yYU1zgsV5O8xJ4HOqMo5Uk8TMfJyjaizXKtULdtHifIUNSRTeQlO3zwGZI2fob22MW8uTDD7LqMNaGUNCgsvXj3W+2jZTYfhxn0Wq4R7VF/+hCEm97p/N0tWezXzBGMGq+egHRWBMtQpCau/uNt3sgu+zYpi2r0gbSlGpMbysfw==', 45.5, 'USD', NULL, 'eBay', 'enc:3m67kkuUAtKs2bPXA5TDFTu40VXsGcgD/PS92M1lzpDaahaLLfSEDfwdftlvFKvFsuCav1jhIqjNhZWxabIRPZY=', 'enc:QhdcIDPFunmIDwMq8XyHPTzLIYLIJ/+Q8ec3aUJ2Iu3wva8m/U5GETlDvVLFGdDYWmTGQneOcXc=', 'enc:XS4i1NF4wW6kAr9vfiUICBWZiNrZZNxxBim3Yw67Rnm5LarGS7MBW4Rc+w==', 35.25, '2026-12-21T16:02:28.026Z', '2026-12-21T16:02:28.026Z', 0, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:1Y58CfBpeYbD1B25Yv+0Fnbn3qnVIlNtX91ybw==', 'default', NULL, 0, 'enc:gcccUkgnKNzd5OB9I8a0IE1UonRyDgcQM95y8c+lTUXLsugZY1YTDxmWCPgH6sc1JfzIu5g/gJDYQiXl/8oxxCNY5v9AcHUUgDKvciTtxqky4v/+2i5BB9W/V7L6la2xFKXARC1CDSfhangk7jX6rNwNTN6lea6eNVdyB4i6lP+XDm1w7UbsBPMVJyIL0riXK95SUOflBlCUfO2MojxSSf+Y1KO5U7VMJ1vwNweAS+rTZJhUX/quB+Y8VibieE452f/IyvXB4rooWPDF1zc+opB75+WKlgqLU9kuNUnjrHEfCWb7xspscUE0RsgK9v8knyqgj537QZvI0TjqAF+QtB8F5a8YR3kYsgLEUxcAvNoe+NJZGcYgXpG5K8IjXplXUA8Q/XWJkdPp4EZve7L991ySmjHBlJTDtovqkwsumr2ESdzrPAURBdlNHfAWGjM3HOXT5AZfC8G6llzv9Vb5BcmUhhic86PVZ8HONIQlhGUd3HmwSk84gcQ6llXkM8qYNddGTZJvBCTwVUejX43Ynyno9JWSxLlfTGzrjm9cTWvI5MOphFgRYAy0fP71', 'enc:lgWrtb15GmB1PtWMIbWVhT77L7XjIucADw9Wp/7QFRi4CtOiRSaYauWGRBvmSy1u4Ea9kGK4gbv911At', 1, '2026-12-21T17:02:29.184Z', '2026-12-28T16:02:28.706Z', NULL, NULL, '2026-12-21T16:02:29.184Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:0e9s2GBcavk3DXSq5WPXV7YTDbQXnBYXscaYtjt1Mqgerh6lU+PDgsB5cUZvzGHdHQ913vhrZScQcX07OlZ/', NULL, 'enc:jjOLLqLC2eOIQuNsIIsjlVBxuJ+tICTigw7l7HLOl2nsqbtlew==', 19.75, '2026-12-21T16:02:28.032Z', '2026-12-21T16:02:28.032Z', 0, NULL, NULL, NULL, NULL);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T16:02:28.683Z', '2026-12-21T16:02:29.184Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'blocked', 'local', 'enc:5DqypP+GdpFp9Z1WglyALt6aZAayiQUpSPksgufltLMdXPPQhb4uw4R8ijLlrqel6Qy1+4Mqzpp46a5VOzCrpHUTuJCbHUCFwZAA4nwjGfEQsvFAzGeEWtmb4Hd2t47+MS9v6xQXSyZb2NwiZl1ewwumHy2jwMVMI8x6aM6zenYK1ZzEeKTglOZvYDnTBeQ+a+Q9NbCpujGWvA==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:0zjkSQq5UbiQVcUFoTPwR+5TNvvDxHXrIvuA0akmT4AHZVOKuQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T16:02:28.683Z', '2026-12-21T16:02:29.184Z', 'match', NULL, 'FLQkgKCl', NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:/VZg9Sld8cFPFwiGV3IRF321nJn56V3OfycuWeAyXTLxo+wJL3y9m/cA', 'https://www.ebay.com/itm/100000000003', 'enc:tnL/XkzinAB1ojpnpYDONumFXQzjt7Kls1hs/9yi+gwYKf3bv3pJN3TeEPvtxRI0kQlXkSVWA1g=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T16:02:00.000Z', 1, 'Pre-Owned', 'enc:ynegk/3sB40DejsNeBJHyUUUXWXgAh0V+K5vnt5V2hD/CcfJ4Wkf', 'live', 0, 'enc:hsZXDanl6LVkqwOMI814UT11/NUcDuwrh6dsVerejXK5ZxlUpQaqz0nrE5r6P8+XDCAYbT0828QbxQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'match', NULL, 'A4ErzjZm', NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:876OH2ImlNblqnIL+LhzxVXcf4r+tTuitTQ197wcZy9YMwDpPiWOuiDcYQ==', 'https://www.ebay.com/itm/100000000002', 'enc:SRaR4G4KXbYCYR7OY7zSB2YauPv2yMZU6TQrdIOs2AFLRSuuQCv5U25Wuf6FyzfVYMJraPyqv8Y=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T16:02:00.000Z', 1, 'Pre-Owned', 'enc:HSbIW2HUH4Etw9jsE1rQGhfQ/2EKyll0KBLWkRlTxmDw3M7xEyy6', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:ErDm3hnhm8Y0uSak4nq5g8HqKX6aoyOUtVLUFOHGBXtV/yd3v1sq9goK5cZR3Q==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:SfuTUOInOvodVxBGiCv2fxykuMHCW2RexfJiYhtA+IAa7LDI402g/JEG4FPoeVoo8xwmR+0+yG0=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T16:02:28.000Z', '2026-12-21T16:02:28.000Z', 1, '目立った傷や汚れなし', 'enc:UThhH9Yy4ubT54xhAeCAxHhC1ZFJqj/yd0hQ+PBWjIwm+bz/CDxp', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:31.815Z', 'match', NULL, 'tufDkl3t', 0.0, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T16:02:28.831Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:tSXFJEdKhKV8mTfuCfKwg1bZVcIEgCYpoQRZPbA7U7rYKw==', 'a1', 1, 24.5, 'USD', '2026-12-21T16:02:28.683Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:C1nus6jJhPF9+z35HIiIZjHkTzJQOIes3AU8txutVDc=', '100000000001', 1, 25.0, 'USD', '2026-12-21T16:02:28.831Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:9zs9fBfY4gY5Oq55IRJEIrJqdSx0/k64CKoCp3AaRsY=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:fSxgPXPupGuiZtSU3qzhM4y3Rt54aSHBGWKK80yef22ZRRNAqDPV5w==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:1QQa1aKsRSKhz7LgKTG9k1nTufArfbdNWBbLTXQ9QCAyTA==', 'a1', 1, 15.0, 'USD', '2026-12-21T16:02:29.184Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:9Q51sjUA/5Y1ItrBSZwtMIcrB9misXyWR2j+gi1f3t0=', '100000000002', 1, 45.5, 'USD', '2026-12-21T16:02:31.815Z', NULL, 1);
INSERT INTO alerts VALUES (1, '7ce78464-24a0-4078-8cca-19f494f43939', 2, 'first-poll', 'ntfy', 'enc:SX7nJ+11Y3huZdxD19RKBBOscZCezhsuSv4FNRNbh6b3qVgz0G/n9vxi9fMw5cVLu7604jvg1K5qmWrrSj6ud9nb7VWOUKGQkYSMSBM8/s+r1hlbXFgkjHFc91HaEuKj/vrPZK+pmFAseq4gMTvWj8GSMEI61VcwxmiwA2tNiDC82ck1Wu8AE0CMqWLKwDW6lvTbsi6lgJ4J+zyDGlhy', NULL, NULL, 'sent', 1, NULL, '2026-12-21T16:02:28.683Z', NULL, NULL, '2026-12-21T16:02:28.683Z', '2026-12-21T16:02:29.077Z', NULL, '2026-12-21T16:02:29.055Z');
INSERT INTO alerts VALUES (2, 'a32102c1-5578-4e3a-8805-00697481f2d0', 1, 'first-poll', 'ntfy', 'enc:GcR4pqTHr3NiiJjc+BMlvl+hzkJVUjOMAnyLHGpVntN7yWoslZsGkkKvpcOR7YFTujWI/aN3zR/29onaSWZ76Iw/URE6byVdGfMXbuSP/VY9W58HAzACrJO9MHgRZxJWt71HrtCX0wZ457tOoNKiqGbXTGgJMjGLmHcJEGQloeEquoZNP7nVHg0mn4xZFV2FC+87J5V4LUz60cS5JxYvTUYY2PP7Gcys6tuG0IiP2iqnUWxAh6C4YHxvF6ucChm+mgpspYs+oePOJHsIJC/xfJ+cFhUEOOQDO+K+Rxcuxij9AKKIipTqpGg5u/ldkDMHHRZGEFmszH/5eFLQ0AYUzFyHBBwGPFuDrqqAoRyhPerEXEKbT8rgYEIYeDDKqynDsqqaimey8171b7m2yBBwJnHJDBS42sCV6s27inHmMkqdxzMpFg4OQ2RNOAfiNKZ3Mq1/EVcFQAc4+D7UtLP2QnL+8hPPOz3YNz5MCMd5ObQfAGZzWpIAPMYqgz8gImd63EVTpN+VbltF5jYAYijHow==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T16:02:28.831Z', NULL, NULL, '2026-12-21T16:02:28.831Z', '2026-12-21T16:02:29.087Z', NULL, '2026-12-21T16:02:29.078Z');
INSERT INTO alerts VALUES (3, 'cb08b118-a413-446c-8f4d-e79a1e9ac5b9', 2, 'report', 'ntfy', 'enc:a0r7/dNAhvhNMMswIQYNRpWhjgtRWpGZybNXOr/4yJcc7MXeuepiKBQfP5T3ALsdMyasgLGZm6aiwloXw++XypX7lECs87r5yI+ca++Vw2LlPyYGE85NYpywf/EfJuvPXWU1HtZVM8qgKUUpxRZpD0Kdu4OrPWT/BHwCQPLdcDyku8bhPpURfUZAbsdkVyYkNvJ8GNKofqg0dVmMNRJ733ZzfqRd+Zzgt9HmMhOZsP0XvIHL1GE0+Hch8hnEOZtiN20brfu5zG2Vr4y3JctL40hLhoB1pzQ8eI5q9DHSkllKsQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T16:02:29.184Z', NULL, NULL, '2026-12-21T16:02:29.184Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, 'f93fda79-00c1-43f0-bbd1-915b3599811e', 2, 'report', 'email', 'enc:f2m63Hu0bGP5o7YHHhcuz8DBKdFDcWmVdy9bZX5Q4+iFsTSgJfAX8blC4/N5EVlTTJ8etFa+mscLCaWQ5p99Li36Zz3RsbQQevnhOamBi/BirGtOYVQD8kYSh3qRgLXDhLKfm3fVcTU1FIeRN8oM14fZoCXvvDssBzvL9PHXJZzuJ1yBH51T27I3pOjx3pR9X2+CURvN1mqrLPiQnCzGgH9R4tBeoPA50f7I0MiyM5BapKXweMl/H7QjP6qLRCnHZiSya+yeCJmCqhMgupNEjiYVNQ/inQIY6dYOeFRIAzntEJCiwqwfCttIRT2HljY8QVCXWooGlSiGKgE0v4U1KhQe7ILt6eoCR+XbbCo5pc1ZNNz72aidktgk5zOpBardpES3+7EwPwJCelwLaXvkwCTm9s4lN/xqWKLMHOMLtu6taSmro9ZSvuekUGIoIqTJFVFHtKGXlV74aHTYvsBqSfJd8H+clCZHCJ5ORqsnxYJQg/UTXkST9qaGdfvXwbNYrAu8cmMIE1Hgh+c0DtMuf9e0lktvJOLCQ7Upq8/yD2BUlmGy+Zk/o1OQE1Uyq8t7g+z8Cp6U8YWI4Xajmhj6vm4h/2LTT+g5BoabVLwvBfpfacULtt9inCoiAS6MwXCEkbpKV5CVJnn1LoMPqIOYzYHPI95djIDuLGxvtB92XEwCY3Q2co/65GoelXIpYKdEdY9peYZag+UJmJdvHx2KYL+gHJayneIIPL1hBVPBEm0//EZnmkdZg+7wgaoDZ0FITQKLkmAjnbfK1aO/iXgIxzVs77RhofRicTbAEzY1NSGe3krcAIV9tannsPp2CNYHCogo/sGQ1W7792Jm5ETqalktMQXG8qal2L8VlNP9x+2bFyKzdkSNgf3KYclqwFKSdBSJJWxhJh9JSc8bir5/Poq6ufsWyhaIJ6RO1huaZAMQDRgYgGq8pfSXWhFqYKKJtGmq0mqLIOc66MwIcAu5EutGWiArC7GwkGjFUY4CH2W0DDnP0aZMJDjVxaeZlCDrfrGg/4PL1ErP78Jq9rTmKIZgyZPtNkEKaJFyIpYorCAVzTb9NEZ2WHIS63FBrZZ7l/O22IcOL2JXKOKzZ+TmvnkGtf6EetCg9CUgK1/ir6K2V6eCVylVKUo7NXvUu4FGn85vHBv3amkkECInpm96BYMAkHr7RL/9e3ut74ilMIP/FdhO9K6JwzXIUoG9FipRTDQnAS2wlHnIjilz9Nu/wW7VBNCnNW2Xst1kZ4V1Msnd1xcxh7B3jN7fL6VMKwreTAL5Pf0HRVDhNTr+UMsejqjYywwqS6FajZjbdN9jLgYw49TvwLI1Lor324T9Mzc2Rt9dNqVaVMiZdbH6/m0vTl2JsRKLfty1T1b4srVhHAeEhgM6H7YdYQwdsYqTvuFhbKjYEGTzJd6T/99EYfS7hJBfiIHeXXCkFegsKNGKaMU9gwOqq/Xwr6aKl63z6JNBcIEOSoyhFEuZHc4lH9yvTMOhFw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T16:02:29.184Z', NULL, NULL, '2026-12-21T16:02:29.184Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '25a45248-7e5d-468c-b719-a7cc855c99de', NULL, 'notice', 'ntfy', 'enc:jEaDh/sp0kAuRNyclRcPrjoBe82S4Zh2XepAY9sqOl39RVMnTUzy7p2/nCDKCo5auMfx364JJxZ+jMFKN9j3PqdElyn9dPc9XLxhT9nbOmK5Q9TggrqYmJUZmLybsNN0K8QfUg3Di1R0MoK966RgXG3Z1OQAJTPK/FBNNR7gNLrf1dGRCOehsPjDb9168fLEjv8GSLQ3cGvgPEU61tcU+MNlbp5lsPxlMeNiFmDOqn0pv4KB2fVtqfVAklXQRHD57qtXQBVDwbdYRW8miBZjX33pg6bgCs3Rj3nG4duxa213G9y/e77LPl9atSnJi4cWTQAEt3eerEYMBI/x1tbyiHzOK66oFIV3Cq0kmKPvT80Kne0eTcRyC+cSHuR0PbyPuBgFpYvj+xnFINbVMgRKRafnxJPRcvJzPg6UcmnzSg==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T16:02:31.815Z', NULL, NULL, '2026-12-21T16:02:31.815Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:8JEnQdMxl2sii8tlVBAlWC6eGWxp7mPs8QqAWgTWzruqu/kv3C3tWMdnp438uK6PfKf1Hd/RwP+V4Sa/+7wTVhQdv75h+7Pzlv4w38+71SPHF2DFrpq0jCh19Vi228qsSiQoBHY9v3A1FtciS5BUUd5sd6YdEwG2Zhr9XulKGOBvXAC/okBp2k4jLEETWXcPlV3q8u56uGRRlWoSveUGebkvFiijxSdXjrnn8vVLFx80r7Lue9w+VoV6xAfI3xXzI1zmzDcbr1bbVHCZaMecRsmalEhfF8am/17zGP4Ci1bTxp1UzKf9tftADuEvPopOqjczQWI=');
INSERT INTO reports VALUES (1, 2, 'enc:T4fjJDOjUnDcZo+wgyQ/gA8/V5EU4/HLLDGT8GOBzaOFiLfM0WfJZg8ZYhz/xXrTECv4FHjO4RPulxQXVn0oRYbqDYk56696IdkPGa0E7eaCPJTwrIjGNc9fOwlckkzyZyOsPbezGdXtyVeGotUm9/QLQcMEwP6yZCVmB4ViCZj2eLmFhvMxlhr1eYsKGQ/lJ4lSFbdfUgYIBfp3Nc8B1TKtlrdLWRCMg6PF4kD1N91/vgi2DvlBmdzOy85aoWYJoqxB59tLHwy839+He4S90iHA6HY2v3Yzhv+uBvmTBp6A3cGy/X3E3U8ZNHySULhfRBFi2CjsOcmqX/FjHdqkVrfQbcTN4QwmRdETPuXuBizFPV5eRsZe+v24daAa2BmJorTfVWZ/QkXYFL/ziFkIOObDABDLVWB7FpUAaONA', '2026-12-21T16:02:29.184Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T16:02:31.815Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T16:02:28.814Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T16:02:28.814Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T16:02:28.814Z');
INSERT INTO recipes VALUES ('attic', 'enc:zY0tvEGIeO/qJsf2/qmki//NUfnnMowHTrX/4Ou7whxwnCt7bHn4+k+XSQ1k+xFBmBSwPQLoC64U7o0OzzzhIA3wFoYXoScZZPvT7TgUHO/kclYd7ANw9ES5RSuMb0LYx9xdkCw7cLWeea/XqfMpzyIhbz65brJjJq7RDMj3PaFrF9MAjmWABFB/VmcAlxWyg7o/O0sehMcyDbTtKwcprSH2rU4tCkv1jXN48rB2lt/8G4I=', '2026-12-21T16:02:28.015Z');
INSERT INTO api_tokens VALUES (1, 'script', 'iZ8pashai1Oi6FjkbY5FZ8zRH2S1vLM8j0UmVKaFfDU', '2026-12-21T16:02:27.974Z', NULL);
INSERT INTO runs VALUES ('37d52c494aaeb2017', 'veola/ebay', 'SUCCEEDED', 'enc:lcEPelDs9UFQFvqUo92PHnd1l7yEEMh/gw0lx0HsTUtJrkux1LwBYTowAXvE', 60, 3, NULL, NULL, '2026-12-21T16:02:29.092Z', '2026-12-21T16:02:29.150Z', 'enc:bnhGl0J+XtXI6d55QGJULwcX756ZyZD4KKXhB/7z2/aGgYct35RKPVgjFarHhlY1QM65HQJ27vMgNWOJeKaUburG1fZElSbmbOrFa51FgUxC9q1nWnTaUJ1FWfDId5sHykM2eQYo49Gs1+2zDyD9PpZytAeu0BsSDztS+DdxINjnb9lAQSWCe3k3sxIgxzY4ORjbcNWH3YrZ8ig16aLPZrO6xASZ/HU8uZQnaejpjwy67qYanKYz9LLzlfbeDd9ucWsfCJy+SrR1BeESYTYwkj/DC/HSECk3Ae6Qz78jBvYQgOo8fXfg2pSv2DUR1UQ3/cRSbHHD4y4s+ug/4JjevEJsW6bYtboLqhsRi+u08mqdxygmUOAJOdxFnyTgqatoCDspeNb2vpo8fuBq3FUEfMs2GRxt3h39qFnH3xXz/sCCJpqohPRZPwO/7fM0vtVMS9cPzL8MiePm0LqMH3Kerh8M6PSTygvOp6GtJqgs9fze5NjOM+XDXRbCrWdCwddEC3uv/jzM+SIHllP0rP3ZlZWpGBxmdBkuzk3jQXbyH22PYLxhYZBqoUv5CFScx1lc+OsE0SZN5hyLmYyLCHFYGiSg1QDwwAQJQWqHF8qtzbXye57k2yF9wlfOR1xjBeHjr2jgy9sqa/QVppk4CFl8aAVub0ZiE/ggMOhY5v6X/Ic1Gn5P6JBClp7Wx3kIPYskVah8UaqTGicIHCKuzM3o2EYngkppV/qOzPpIMoJJ3yfOBAcjhS7Z5fX1GCcPmRO34E8Pao/rwTmDHn7lrCcNLScQeEwGXZdCatyyOzkY+UP6nBEmJGnOPf0DEjbNtYQgWUr2w0oz3R0/vWogMN1EmJhrFw3v1Z75VrRLBo8F8loAKE6vGMauKBAf7fM22JaqQQhjTyOTLnBiF2qk3rS4GyP+BHuBz4eFYCntaVNOV+2QMQJpzdkLwjImQbh3eMYJrU/DiudlWOxTT13NR1BICnkD4POtORVUIkeVCs6m2ut4R07y1qek4yIWuTiBKksESOqwSc5rjYhPf3eQVyIMjGeS4UOTGFDNYVa9G2nqfpNEerrKNB/XB4gSuZB3YgE9Unf5QQwVp/rGha1irS5htDsOTnasawhdjNbgmz2DwY8ZOzq/lw3I8Z3qoEaa7orH778tB44BS6zQtYYoLcYTvWOuN8j7IU4NbduK21NRyUwbmq8VuSJiGDp+d3fXeOXLc6iYCR05ZU5LxBo42++Sw0/2PZZccV39WUPgzqwDHsTPh6n9LKx35quF8bRye6K61lqCghCQ1zaw9UflCsu1cn0ldJZb71pbjwZuv1CkeZwtKd+ZtS9BmD54sxvNwEc+a0noWV50kci17iIUSkw7djh6+yjrRW6wpiBlb31CmPp1xiYF3d22+bDjbl1OX1TjxiJ8TlSVVs56tckqZPsCUhMSw7fERvh+i7vyTyog0sEM69oS2Yfs6k+1du00P6roMUHnGJM6cD/U31ssPihkEFKSPVBHfcj69fh+twBbMaA33/Fu2Axi5r72feGjceLWGsXsSNo5uvf84zb8gNWk22WrThxOQWLlvsxzRgf+csa5uUBzK79goMnu57H3vjYf4opeVFM6E6mqvkyxUxafrqseIbbKPVVsH+SAGFiCKRPXU0k3RbbVU29PW9ZvMS+XgF++eX8xlF0vODSs+CAHFlcLJM3ep4d0vMnkwHxlbcvZNlns437g6TCtgQtRbeRIQ7wAj4ZuzOB/yb7ZzXozo0fSG2wVrGpqzJgJWsQAoqnHWyc0Sf+hDgNMoOIOWcX1IjOaqKkQYNTF+yAgsj69k5Pwl7/PaUssvyyEz+dhjihUjhjgfrsx9dekQfnWW7FXuSMkD+Lk2T8=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797869009214,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797869011797,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T16:02:28.676Z', 'ok', 'http', 227, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T16:02:28.746Z', 'ok', 'http', 271, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T16:02:28.751Z', 'ok', 'http', 311, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T16:02:28.757Z', 'empty', 'http', 304, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T16:02:29.029Z', 'ok', 'http', 23, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T16:02:29.034Z', 'empty', 'http', 30, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T16:02:29.038Z', 'empty', 'http', 26, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T16:02:29.149Z', 'ok', 'http', 26, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T16:02:29.176Z', 'ok', 'http', 15, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T16:02:29.204Z', 'ok', 'http', 38, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T16:02:29.207Z', 'ok', 'http', 43, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T16:02:29.216Z', 'blocked', 'http', 43, 'mercari.jp refused the request (HTTP 403). Paused until 16:03.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T16:02:31.804Z', 'blocked', 'browser', 650, 'mercari.com refused the request (HTTP 403). Paused until 16:03.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T16:02:29.209Z', 'enc:NKHJI//6//GnErAVGuMRk1JfV/QNMTIWFp+5U/sjaT9SZZlzRC8pfsaNblY0MQkdK9DmoTlHB+A76hzR2s9IE0eEggfX', 403, 'blocked', 'enc:ZOVbx80VFTYa114RRaUOIwnId5q0ll9rVa/Fo7u8y179rUFU8SNSx+qV6IpA9XuDdUgWOY3lmE6gVm6tePfupQ==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T16:02:31.793Z', 'enc:VhNw34bDZk8NfwfL0Y9wm5YZbUTa59mVkbnwlhoHKVLg2gX44z62ij+0GK8HKrgOif5Ws3o7DY+XUqKwgRYZlRZfThlTw9N6H1iBcefuVa9btP7AL9l//v6rqJzIe8T3U83J/dlIChFhanUNLZW/EX5xb8vh', 403, 'blocked', 'enc:lXf6rx52d98rhcbGNr29gYMHl3eWVfBVbYgV497uoppfNqUAdRXQn4Vv4CQLZyUzm39bGc1fZNwK0I8DYYEA8U1f3MK0t2kirYDyoNoNApExI97knFdNxIW9wNrgFeQF182xNvBgDtk=');
INSERT INTO heartbeat VALUES (1, 0, NULL, NULL);
CREATE INDEX items_by_next_poll ON items(next_poll_at) WHERE active;
CREATE INDEX items_by_next_sold ON items(next_sold_at) WHERE active;
CREATE INDEX items_by_claim ON items(claimed_by) WHERE claimed_by IS NOT NULL;
CREATE INDEX items_by_name ON items(name COLLATE NOCASE);
CREATE INDEX items_by_category ON items(category, name COLLATE NOCASE);
CREATE INDEX items_by_best_price ON items(active, best_price_currency, best_price, average_price);
CREATE INDEX feeds_in_trouble ON feeds(site) WHERE failures > 0;
CREATE INDEX results_by_item ON results(item_id, found_at);
CREATE INDEX results_live ON results(item_id) WHERE status = 'live';
CREATE TRIGGER results_return AFTER INSERT ON results BEGIN
  UPDATE results SET found_at = old_row.found_at, alerted = old_row.alerted FROM retired_results AS old_row
    WHERE results.id = NEW.id AND (old_row.item_id, old_row.source, old_row.listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
  DELETE FROM retired_results WHERE (item_id, source, listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
END;
CREATE UNIQUE INDEX price_history_sales ON price_history(item_id, site, listing_id) WHERE kind = 'sold';
CREATE INDEX alerts_by_state ON alerts(state, channel, id);
CREATE INDEX alerts_by_sent ON alerts(sent_at) WHERE sent_at IS NOT NULL;
CREATE INDEX alerts_by_item ON alerts(item_id);
CREATE INDEX alert_results_by_news ON alert_results(news_key);
CREATE INDEX alert_results_by_result ON alert_results(result_id);
CREATE INDEX reports_by_item ON reports(item_id);
CREATE INDEX results_unjudged ON results(item_id) WHERE judged_for IS NULL;
CREATE INDEX price_history_by_item ON price_history(item_id, kind, counted, matched, polled_at, site, currency, price);
CREATE INDEX results_shown ON results(found_at, id, verdict) WHERE filter_reason IS NULL AND hidden = 0;
CREATE INDEX results_shown_by_item ON results(item_id, found_at, id, verdict) WHERE filter_reason IS NULL AND hidden = 0;
CREATE INDEX results_filtered ON results(found_at) WHERE NOT (filter_reason IS NULL AND hidden = 0);
CREATE INDEX results_by_found ON results(found_at);
CREATE INDEX fetches_by_domain ON fetches(domain, fetched_at, id, outcome, duration_ms);
CREATE INDEX fetches_failed ON fetches(domain, fetched_at) WHERE error IS NOT NULL;
PRAGMA user_version = 7;
