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
  last_seen_at       TEXT NOT NULL, verdict TEXT NOT NULL DEFAULT 'match', verdict_reason TEXT, judged_for TEXT, alerted_shipping REAL, held_price REAL, rating REAL, description TEXT,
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$akE1uMDM6osllgIJAaXSy.BYKRXpoAyfnbHwzlDOCFAICWXH9/GQu', 'admin', NULL, '2026-12-21T17:42:02.409Z', NULL, NULL);
INSERT INTO settings VALUES ('key_check', 'enc:s9+q4+hmX0R1H5lw4Gyqzq4E+l/y7k5R7TOCCsWhpG6JLLXbGA==', '2026-12-21T17:42:02.135Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:2RkjvL/ksZAqb3Pzn7EGflt1uFwEwmmBK34lUUQ=', '2026-12-21T17:42:02.411Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:CZtCFw8qaPkhwplXzK0hUQmelkJ6fTzEulL+PKg2o+jN6Oc=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:rnzuq7quPNkF2+Eo7FLy4oc973TDo6ax8gqRTQ==', 'default', NULL, 0, 'enc:SJtVNghSkOEUZKYAZ5OWv5NXP3IJ6Lm10kYZvfFr8bt43lkeamSdm2YmB2UnizmXjJjpdDUxEJc0VGSK6UAAIBy4SObVRv48jApIwA43rtMU8/absm1XyNZb0r+xosR85CRfBn45RXRIsErA5v+Rp1Jy5jc0lu7cFcsrrfdW0wbX4gF77vv3lCTmIrC7Y8qJ/k5qXRp88Fa62cMCMZ3VmadlHIu+lLvmepT25IOKrI2gE8gG7qtvOfKK3eqY7qTpt0zJPkhL6YWKpuPUbC++IGUBiiitpF7KDfXim3tw5+iE/h6Ek6nPuq2HBvS9SVc4/twnGfYFjehpTSafJY/85titywenvcCIR/0RbXBQVGekod7dyrSj2+DXLIjbH2OpcBAQEZwPz3lFQE0BKrjrHgxCdO3V2HORaEPmWKCmwkyjKUhEIWieUNgsxyCy3MqYYowtijDcEpUA3qxHGDdcxtw9m8SMRT7d2xxwuYKMxU3aCgQdvjkqIZhRLm/WzYLBRgDdPj3r4Snz/O8wUsjF3Q+14m24CY3uboLNdnQA9UUNPaJSP//lZAFCCUMJJ2K0uk7klkNXNfzdDIGd+LT5iHcNHfnOOTYX5rSSbUIWBzJsuP0sb2cY', 'enc:dv6UmrXvlCKlMGOftRgbmnWTc3pRedbHuT2sxHg5uHawF/T+nXWpwu7zzMx9eMFBaK8ue0tXa0FoyD1t', 1, '2026-12-21T17:52:05.426Z', '2026-12-28T17:42:03.105Z', NULL, NULL, '2026-12-21T17:42:05.426Z', 'enc:0XbABTK+CIszI9OQ8Li2DvjGcd2/8JOZ6HS/oXvFnvyviOisr6a0JefzGYmk9AJRSFY+Li7qJQGrVLKcCK8dPPA34DuPDzPjYLT74ShoZHxsdAo81PhrwSQTNPsa5N3Ox8w662gLJ7aFNWiOnaA8tbore+HRwPGenyqgHUjEvBq4PSNqCNocsYxOQ5st4bMP+ap6vpFH/b4WhQ==', 45.5, 'USD', NULL, 'eBay', 'enc:5rmXNkuqhcV0WEIhGDhLzcOXH6uSgzMogSMvInJSbcZpTAis44RlufFiVaKtXvRd1kYntLJCEEyTgFtp8G/IMp0=', 'enc:C6eP+4j/UbdS0PxZXhVMZ15onkOJGKixCzgQmArzwZ8frvFdsK20lwJMDL76x9o5s2LllbsMtqM=', 'enc:Fb1DDo1cN4nKaL8I8+y/28BYvfYJOe2x7I7q+oqG8NAybedBH/ww2+hmfg==', 35.25, '2026-12-21T17:42:02.442Z', '2026-12-21T17:42:02.442Z', 0, NULL, NULL, NULL, NULL);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:vC8OOJL7QGcocCaiWsnphsuGQbRuJviOn8AL/A==', 'default', NULL, 0, 'enc:AFtzSS5zNusmEE54xeoQW+qLzmTZFXH2rHk8a02KwgbxAKQ7FE5oyH2Maq3pZkDIm1LrZmlpZvi7yDSyo0uX9YaoR8NLHq2rQ8QogchKYgeEoQqMBUARlatdI+D7PAyqoN+w3pTuxFT5hbFTHFAFsEK/AY/4+zJMko5Z0wewWmeXSXSESuIlvMKpKeIoDaWOsBZtoLJnS1ui2BgraEordSu+LG3Ifs6eyr9fQBW6luMJI0xLKQV7daLIcQCtSJ7dh+zTXY4cTg4/WWowoPMnEo5F4jD+6mVRfVaJpAjQyZQHaSQ8TDXz64FWzxfZRH0KHGpSycWqlDC4SqbOMifRnDB6A7EfN6aWfOCuDJV+HfF216WVQ0uqkwH2WmLkbwDe28w13NnXItcJ93hDcDJrAmky+zALSXYovFUJ/qzVIHvDpX/JzmrPfeBNU4dq4qUTwsPpXj2FFcadfHh2uSnAGco0hPfP2pg2IA1n/AEYS6tL10V3M4hWeJUdswRVlT8gmfVWC/T/Rdvml1I66g75hTPTDjgSgu0ZI7hUhHR7E0tmm882Cqp1GGVyShYD', 'enc:1sc2WSg+BubLkI7AL7BQBNDDfpy05/8tIc1CS4MVrhJp8H5BfYULfLGCvhL35fAIZwc9ajqs0vZXwdyX', 1, '2026-12-21T18:42:03.172Z', '2026-12-28T17:42:02.889Z', NULL, NULL, '2026-12-21T17:42:03.172Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:wvFU3ywi9wnCVilOcfPtPsbN7oFfxEI8ReiAyHjatAQSJS1pjYXSA9mCdl1H6DokgXLBN8naBeSQ4SHdYjW8', NULL, 'enc:OJdeMrDgUC+pGjX0R34m+OAPMbHcyXHBxlUZyv1c+nZo/RVuCg==', 19.75, '2026-12-21T17:42:02.446Z', '2026-12-21T17:42:02.446Z', 0, NULL, NULL, NULL, NULL);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T17:42:02.877Z', '2026-12-21T17:42:03.172Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'blocked', 'local', 'enc:OdwmtFwVio7iZ1+M+yb9+A1cYi/9FNzGhO2CzXf+5AX9es0722NPHE+g1tNextnBAt9LOZ9HbvRjzEUV8o6do7jwVsd/vJqVBqhxi8OS3Ng940vONWZbDkc2dwOQL++jcLXEsX0Lh3zycYEWq1euMeBHPbwjofFyv7ewV9mj5f5DZcQXbDXhoIBuxrw8NBrIKveC8JYoqGSIow==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:feTYS0IsAwkR0qHUD1bIDOPfwg2xQ8MsETeUm2UuLwUX9eKKUw==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T17:42:02.877Z', '2026-12-21T17:42:03.172Z', 'match', NULL, 'FLQkgKCl', NULL, NULL, NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:B/S9M4g8LyPp3fiI9p/KLZVkpSPPqKDYsaX1voNUbC5TipYyjBjDjKiL', 'https://www.ebay.com/itm/100000000003', 'enc:h1tk+/1a9wAAMrneFHRWMwfUoR0cmqq/41RZhKbgGGQgUGtWF2Mbakxpong0KLK3UnPOjeihuBc=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T17:42:00.000Z', 1, 'Pre-Owned', 'enc:I2QRU8SmasuHIDvPqSJ6Pq9Z93uokYn1qYUqILApeQb13KQ2PYRt', 'live', 0, 'enc:IG+bnc3zer1itOubAdjHZTRGS4biK0+YyC53gQuU/t1lLfRYyA4Gn6DUYyIMEVxKHncrAK/dEw52nQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'match', NULL, 'A4ErzjZm', NULL, NULL, NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:5/oKJzoD1giYY3LPeRE6V+/Kb4aQxfM2gDldyZy/JC2g+fRYHwarLFDfBw==', 'https://www.ebay.com/itm/100000000002', 'enc:2R2YnUG5zPGGaJszVlA0oRF+nCcEE+tBTUj75eHibQexJSwMKNDTH8jg2eW38k57CLarjKZ3IHo=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T17:42:00.000Z', 1, 'Pre-Owned', 'enc:WO/AELoZk8fbgYnG3vL8dE90hMfbifBcETjxlqG9pT+fIG5jngiW', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL, NULL, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:mzzU0qtSly8UWn9jTwTtXrJflua5HDM3Ph5bLO8hxZLQAHhE5nwi0SuvwUe3FQ==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:z1Vc827re5TCtzjXo4oW3Y70LHuRN7NrCDvASQ0BbU93bdvQxpGmOudu/IlZtub5s0oolhiXsqI=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T17:42:02.000Z', '2026-12-21T17:42:02.000Z', 1, '目立った傷や汚れなし', 'enc:S3ZpFrRbiKtZpYaL2hxNk/0JKtIOGuC0/H33i6O8gO1THiiUoHBE', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:05.426Z', 'match', NULL, 'tufDkl3t', 0.0, NULL, NULL, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T17:42:02.953Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:k5GZ3Gb6Iy+1J9JReCFJPKE+RI48iwCFZHEbPlUmnu05DQ==', 'a1', 1, 24.5, 'USD', '2026-12-21T17:42:02.877Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:MAT9aHM0EDdQclvsglTKh11OADmYf87S8TtmxyiCPhE=', '100000000001', 1, 25.0, 'USD', '2026-12-21T17:42:02.953Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:F4DE/ojy4BVTaprYImHBVSRXIfVqNLLrrW/b2UY3J6U=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:nVdxuJ7tOBKEq/JDDiK+S/9QOOQTZwLRzQ8h6EjhnDRn5+KJKd/q1w==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:7m5mG/o3+rbtgQhoiGHuOQm1PgCzRuJAVsT0PbbgVfZEmg==', 'a1', 1, 15.0, 'USD', '2026-12-21T17:42:03.172Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:/pW8KN/CzszyTRSj61eWGCaze+6lauF/dsMarTJPBb8=', '100000000002', 1, 45.5, 'USD', '2026-12-21T17:42:05.426Z', NULL, 1);
INSERT INTO alerts VALUES (1, 'da8794fa-b9c1-406c-b36b-9e4c54852a0e', 2, 'first-poll', 'ntfy', 'enc:fWgKXX2/gpc7wD0bgASHa49W2Eq+pRi92KbRT/dR5QSzBxcqV5kjjMtWPW1zz8on6CVrydZYxs/RHTVMXG/6Cb1jS5s0S/s05HUDPVPFPZptasQ9B7fqVnf6nz550yatY3mnqO5vLcjytu10Jmg/ebxDTgHzYVLli0bgnSABv9cHeY+0gl882fPQ2EWiLbuH6OJbNiOVJ3xBnqJZzGYr', NULL, NULL, 'sent', 1, NULL, '2026-12-21T17:42:02.877Z', NULL, NULL, '2026-12-21T17:42:02.877Z', '2026-12-21T17:42:03.124Z', NULL, '2026-12-21T17:42:03.111Z');
INSERT INTO alerts VALUES (2, '9512268b-d228-417b-b320-7af248fdcce8', 1, 'first-poll', 'ntfy', 'enc:GzRkG8UzbTAsjf9Dvs+VYkmsD5W+7OK7Q721AHLC+n9Yk+PbcUZhGjwAk3HSeh5oFqzMQEH87l6Ws8yIvYNknsD0SC305c7P80MKzC6f+IlkDkhdqcYVkMyneeCB05ZE7ToyOYE6MeIZnInxcLhMrx2G4JxJ3MZaCk3O93JRUDINjXRV3o/pufdbY8Ezu0PSSf/WrRMBqIdly5aoR8cd3qcESxazDlmF5uuN2yw7zUGGhSpFqaKO3t7P9mOo1XoL9aOjO4yYCrf5gbsVoLW42t51eyqhnL76uRvuYOrEKLCUezz+mAgz2da9JXEXL5Omn09x6U7wATgU8Tph70RUUX0+XQN4/yiWVnO4ULyMOfnthww91FQWkKUGG/oiIUqeMxPZZ24XhDwEsOTBSEPWYEZkLj97LW58Re9WFiYw5HSyUTxifRubqsVs4OZrbTDg/rrWAaB0kCKwvTCo5/u76JLojhdXUzixLvF4ZJsQU/zJesRe7BLQ6h29NUtymS1UaVrN/xF74GV+Z98XSD1MYA==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T17:42:02.953Z', NULL, NULL, '2026-12-21T17:42:02.953Z', '2026-12-21T17:42:03.130Z', NULL, '2026-12-21T17:42:03.125Z');
INSERT INTO alerts VALUES (3, '22bc935e-e26f-404a-b0ef-5dce1f1e2f9e', 2, 'report', 'ntfy', 'enc:dCTr/L975ba3uF3sf2E3eRuf7Oc4eeN5ImTxVhihRalLF3rK+6K/B/Z6Oxc+LQibIy2LjJPAZOaJ5nNRIY/M7YW9LvBK5HCyXfiQJkkvFWzGge86MKqq5qmuxrvSoslnghX9Vzqvw5zI8wSbr1qVv5CMRToktAE8KnKARpXiGBsGR+QX/2YnWYXcr8bgiIwNQXFC7fQ5t1s4dkj8FLjibfoHH08PzJ9s8OlbRc5v1W39E3rPwov5EjHar3HcFgE298yqtG9YdR23dvgYZfNb2W7V3bzqUy6nRvlgzqGCnPubPA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:42:03.172Z', NULL, NULL, '2026-12-21T17:42:03.172Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, '0a317128-167f-4697-994d-44285008dea3', 2, 'report', 'email', 'enc:2DmZXTssAMAYQvctanJNiJX9wc2OktQULHDN1CkU4ABdpqv+uo+CYHkczg7aciX3bUgYejPiwudGAjHKfZN7lmc17OADOg++tvyD2e7/8/WJZ2jDe1jKFSFatt2KfuRHif5eAXYRnUnOLb5JqlClIIWJOO0uzh02l2cV2l9pKbOARArfVZCMp7dyKC+isqsGnjbLKSSAXIr3cU/gt2XxZ30aBmQLqkwDz7zTEdkw6MWV2p6NriF8zg3Ov+tTN67mX9XwKXHqulG9F8ASaONqk+cIxJRhf9bpLs7tPAXqBcel5fsa7NKU8W6Rzam2t5oaNUCKKk4JN1YC/HibLSJEbjE4D1/I52C1vNFypFMFGiftvx0IY/YwQCrUGpaOV7juwrgauMGO9x1uwTILO6HzAI56WhTBndvVdZwflVM2bFGDiApYAp+Er46TT64einY/LezpaMzEn8S9vnjkPTe9znEOl9z0XOl34V7VZoYw7WfIQA63ooqzUV6uEcZz+4z2cP0+jDpBPphHXJuXykm4SzGRFVBC8JTV9J5LcTm3krTh24TG3D3iAgRsVlRh+V7iWxkccAxNmi5LbXa1uSbg93OkzqBKi5ezvQMYJs1XNY9MT7BAqXEHXkyLU4Sbxxl7IAeq1YtvObKr7vgOFXHKeF9SN82hKC9pRsySKL9TMuxI+3on1Uib3N6GR1CFA3Z/sVMmV1P63fI5HMdDdu8GnD/v0WF9Q9HX5nhafzjBXnL0W8D3XgOEsSf2sRUsDanajQzCnLy9n6wNdKfKVn0MH0EQ27rauSnlny5BRu11+J5Y4GuiiUxIUjm5+5l9IvYPPo2sOzG6aZd1Y0iG4kK994FZr0nhnd8lpiWDgTi+WqLoXbCEa+RFZ7Q3E5L1Ms5sIBTy4+d3RMrIUsEwCVY9IuowBIS8XVJ9khr64en0EKkjDghsKEXP2AvHxde80yUC0i0FTkEQGY5102i08ZawdXXNlX/ninUFS+1FM9fCANraOssF+nhxq0PgAldeff4wcWzzogiCrZyBC8aujuPYepeh5xEnrB+kjq9MlVxRfFx8Hm351DJPbmfV/vQBK0xeXzf1ULIKf4H03BcMVWU/wuCPsELoiy+vcPwHdW7pRFgmQlSkJULd4AFEKlG/v24kUFhugwwNzytFzn89tqfZawZLs++y4jqvXkrZnyeC7wXKWj3FhdgkAmSPtMss2yjUcmbVP+ASU4tjhCA34nt5DhuRsC4oma8AMZeVz80xpnXBEV5b2zWKJslxeNL1Jcxo4/+JFDJJSdixGCJItsxgi181NrRLzrMEwsYesp7S8UUu6yQVXRhme6g8B1Hs6iMutFjEPvqBI//MxbQDZjzrdQQsy0wtBF8G0QU7Yh8DVhASRyNFH3s9OLDvAuYAN2teDykN7ssAwbP3jLhePWG3kPJ/airL0gunh0Cko0pcsXijKWqexNAJlAefSLruF/dWgAI5C+XNX5JUH+EBwAtpLySAjA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:42:03.172Z', NULL, NULL, '2026-12-21T17:42:03.172Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '75ae69d1-6115-43cc-8261-79ef48ab6352', NULL, 'notice', 'ntfy', 'enc:Bx1Svyl3Tpb2mxwt8Qe+UBPmWKKomRdI14k7EevWxxTQgE3aZbOddGGIHmPEXXCFZh1kGMApDGa8lqfj4o8OKznM3WbvhkUDL/7+PXI/K+6dJnTpE4AuuzNNuKtuVyaUw+cuJRFakgBaIdHJmQ7oGQyBWW2jKVmxZSTBT2ejPQTD9vepwyoCvX35NmDYwNgY/BYcV2bMjScLpGxxUZt4vgpxJIbt1P8cBh+q+K5f/JQHuWDnhFWN0Ho61e1URihpUoADF3gWZbO+AR19MMlC/BV8If/kKqj+iGyQ1G4tiStGsUPSTD/h+1o5g0UGdwvvf4+7RlFXL5Ljjg575/4NIlcrPVcABjZBY2MKP8HIQVFD59yWyvwVZ9rrrK0OHbZSE0N8lfhBlCZWfiutxohNprLMgi9jZIRsNd8B3u250Q==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:42:05.426Z', NULL, NULL, '2026-12-21T17:42:05.426Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:tdpCu/cx7dlycgLWhJWh/mJHhuly+lqcf7rr94cQiXe+MbsGaCW7hXNaQke8evt1liLn2QUezRIxO4oLy3kkVCSASYuzT9qGQdVfgTHxoqbCac9TOFMolQDlhh1k0DBxR+m8OtD2QxDm0NRC+feIgFukayIfD7Y4YEcj3kRYzn1OTj8K+BugVeLrTFn1paD0oMbkzLmPGzR08F/xnlFJKNWpcdMvlZtm8ZGz2Z1HcqEly0slwxOxGwL5P0OueZ1CI/Sf23RJcg4u9/RHQHrwi02CzwRlV521OauswqQUkgxIZZEcxcy8khLLnT/3QEN0H4EzSRo=');
INSERT INTO reports VALUES (1, 2, 'enc:wGTn01LZh7GF72WERHQ+Jbvf3tp7Z2MhMJoeivewSlDotSZVoRmc47ygICOo1RH8IXZKmBzYQq60vXC8ar2ZS8UOaLkKt7q81OwqMwZFj2H7wCZOraElcrWxARGnWr1cWmbah/5ozd/PBzrAHwBFH4QsZBioHhaOxLZ/Sw3BtjozxEP74dZyumN/yPiG8BIBUFJBz3wAMBTIcQk4kRen/L+PH5CVNY5IgeEapYIAJCUJhQBibMpTqGLyQhrlnRZrdEhymySRtSiwTjlZgzqXUXsdGi3l05dc8+oZU5Lijk8YMObhcDr2B+FW5lymmiY8XZ2I41sFZnCYEB6v+c7cC0khEueks8WTq/KSF5CQjtZtjSIA8STSxfVBch6hyBE8TcQo3v5kp+jFulsOAcKY9RGuuvuBj3+h/nj14V8X', '2026-12-21T17:42:03.172Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T17:42:05.426Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T17:42:02.950Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T17:42:02.950Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T17:42:02.950Z');
INSERT INTO recipes VALUES ('attic', 'enc:Ih5hv2a4ZOIFE4oX6OFlSjNLTovkslpe+0DQjgWT6p50Fw8bR+tiTnf3fUtUTpR0qt5nx3cshjwxktMVBUfT57onIOMpsfEd6vvzRpmpndZRapEhb4f/Cnfw0sswf641cMVgZeRKHoDIDmsh6FpEzj3ov/t0aV5CC5y3KEP9RDCwc2WpuER6mm8dZQXLcsByKBPy93m6Qa0jUwrb3w+JarGeNbaUAFZUf38/yKAl1XEqMaw=', '2026-12-21T17:42:02.433Z');
INSERT INTO api_tokens VALUES (1, 'script', '2-q368nJZkPHlb7jox1Ma_niSAQH1TUyx8Q41nDre34', '2026-12-21T17:42:02.410Z', NULL);
INSERT INTO runs VALUES ('f7c1351f78444376b', 'veola/ebay', 'SUCCEEDED', 'enc:IiL2/YfBXBsA64yPtZgrvnJbfGut0GPzhy+aPEemaqkX0ZppEfTcpeJnZDtX', 60, 3, NULL, NULL, '2026-12-21T17:42:03.132Z', '2026-12-21T17:42:03.148Z', 'enc:tO1rcMWZbTkZAedt346ZI7IWgSq+JtjeYFKNaxSNGAQMxQnZZgUPsTyVHaQu/kh2lb7ouKpQTXFoOzXdyI84D+P8srZDj/b3XMrgOK3NrfSYO5MINTldaST/Dpl9jxvomPWNlaogNP2aKLrfgJWIhwawQpYcfREodABwWec3taE8ifpqZA2bMf7IboufRHB/aWKwFrx9zOBKdHlgdJHWz+k5zFqELWGPYJtD1p/hYda83G/19dS4zkRpMgwSbI9vTer3523VVfmwt0k6e8JejxWtYwDKhBdJh5FD4nHlUd7WEXmrx1rJaGQN3g0LPPwjS0MQyunVn5N1ETRwKZ07j7rg8pGOCV+lr22BmLacSU0HFrsua3T7OQNwGvISYamyurjAuq5IwHCI4l8Jx2pGyqyjr1dPfaUPXmwXepoSe0tYmFHigiID4aTmsEqC2+w3HLgS1+35MunL6QXt8xWNqhX6OEpIdw7wex8DnkRXYTvq5qV6BOeRyAYRWezn+bYtiJ6i4u16qMyqptn0v3rCifwpTDRfk6i9uhNvMVNuPiTMJEzyCh9wvImiVBON5RUDaUBaBkyg+ophg5LU0JB1DzitiGEVOm9geOj2T7wNO3GtNyG0THsomrXdBjDBcFSMoVdBMfUiuCNzLiuIlOi8kNSad5I+6mThIDSGtq41JdjR6ywwOTOk8NGF0mxpJHkkUxgjLl2v0HbaeKQEm2C5ezRPEPR01ZQhmxkWlVqpwFKu5+RZ73rx46oyro+/q+tkKZ+Mm1/CNeqavEHc+ctRyKWOIS1VG+TkWsnS8M4ZkwuhHTrhWS7PhvOX0Z9k/1Wy832Jjo4WH6iSSMQkMGRBGOd8mTu2R9EGvh0IoP002eJf+RxEOZpR+8dPod/DYFZPxNDVbnrlnSQYWQOhYaxtOjH6FQpsoNxPlghMLecDRjCMSYNJkj5k1C9foldyxK2jWcT2pj8HJ84m3fI+3j9ycabnJjQt09kBxCFXDp9SbK51qf1AdUu41eZYuPtTiQLADSplunjRwR7KHtYf00/bNVaQsni8DrzMSbdL5JJJBYp2/PqSY/cJW09mWIXzfzILNQcnaUTkg2/PSBKX2eEt/atBSVSvljoy+/pSxgv0txccZxghK82XKv0oEw9FntyeHBqHQMTtSBFB1YMgzPOkCQJCVR0ZP+MUHz0OkMSQlC9T4Gq1Rt1vyGHtfl9Q+8oxGkCHQUzekMH3PdGwxsOrmnTm5CZu+ZI/PAECBTPMvKDnRYNHXf9dRWJbzR3foyXX6FRtfEhMWzAp9jjiel1sfJJm2evJTS/ira5gDwEI88gRZ4F20C8IMVCg7/4+/x7fIu6fg+kDm7Le8WHCjmgKB5rC60wJjBHylW0u8Qse08Z2pkzNxnKUEEyxtz3rU/stWopIsnTq0tkMDJ8bi4W6RoAifsktS6gq395xNKfNI8gM/yDLnfoUYtyWmU3etUqcZY4KSSv/Tmg+hn0OHApxtMRBW/r17kYuOzVbSY3sxXPiU9ioJ9FNGj230T7s5Pn14SNbs8kyh/fS8fW4soAomDJzoqRboUf+ZrzBMIN4gDJrFbqi/sElQb/I5zHaoztAA1aPYTYOZCO/ZTnDcB/zGPR1W2fGd1u2XXOM42xCBFHfuK83ZB8MAD3eNsFTx7L37aIXiY98iSvTBJtYnNxtbBTEiN4vV/XtSCcRHW3hyIbrtOWF2iYN7ktQ3DNpkInSxzhx5iJw8AVBfjviECi3KS2b8qfyPJqvizCnyBE0/g1v95XClAFfthlywGwMdvlvzpGm1P+mOk9kREuGZC56BnWC/R/MF4MPc3qEvsKVtllnYsvxmRfFgupbTzuFk5OOZESsMns2umE=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797874983192,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797874985416,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T17:42:02.872Z', 'ok', 'http', 174, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T17:42:02.910Z', 'ok', 'http', 199, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T17:42:02.917Z', 'ok', 'http', 219, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T17:42:02.921Z', 'empty', 'http', 218, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T17:42:03.099Z', 'ok', 'http', 23, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T17:42:03.102Z', 'empty', 'http', 28, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T17:42:03.104Z', 'empty', 'http', 28, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T17:42:03.147Z', 'ok', 'http', 4, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T17:42:03.170Z', 'ok', 'http', 10, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T17:42:03.185Z', 'ok', 'http', 25, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T17:42:03.188Z', 'ok', 'http', 28, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T17:42:03.193Z', 'blocked', 'http', 29, 'mercari.jp refused the request (HTTP 403). Paused until 17:43.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T17:42:05.417Z', 'blocked', 'browser', 635, 'mercari.com refused the request (HTTP 403). Paused until 17:43.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T17:42:03.189Z', 'enc:7vKklYfTkY66N+3mvHQFWddsFNiAhxNCk8jRJ3by+RNOm6fQRBn4csrgd8IjV157gHqcYfdeJP5BTGbNOOvQxv6dxd4J', 403, 'blocked', 'enc:y8WIHW5Q0IYfOSZUKRvak33HMMsG5AOTPGumf0QYefq6e/sE783K1EflEPhd4+MbFM2jwwiAEBYsy2mTv8Vkxg==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T17:42:05.404Z', 'enc:My07BiApOD0jAW0gg2mhlFkZ7Ve/hqMV1N7BJRjewsEP+b8K5+a4UcWb7YPtvq7mZaZpm/gjEoCqrqpHIoFj4oZPqZRr8QUDV1PNgBzrMAZ6lZmRcz8kcSQbLjmCNY1iIiKCEMikD+U0SFv+uJTMmDWhPk5p', 403, 'blocked', 'enc:1bIm/5JcdmhuwcPl6M4SzyxjHOV91BB0waMVNtW+e6M+D1yyE81rQb3h/ZfjMPnxDG1yb49ZAvW58UdkqtI2jazrcEKJIGOBX2Yb1+jAY70l2uXQThw2qyEbV3GjAfJjJU68pqmBgPM=');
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
PRAGMA user_version = 8;
