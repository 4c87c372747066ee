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
, unfinished_polls INTEGER NOT NULL DEFAULT 0, is_list INTEGER, bought_at TEXT, bought_price REAL, bought_currency TEXT, quick INTEGER NOT NULL DEFAULT 0);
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
  sold_problem  TEXT, gone_polls INTEGER NOT NULL DEFAULT 0, read_at TEXT, -- enc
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
  last_seen_at       TEXT NOT NULL, verdict TEXT NOT NULL DEFAULT 'match', verdict_reason TEXT, judged_for TEXT, alerted_shipping REAL, held_price REAL, rating REAL, description TEXT, bounded INTEGER NOT NULL DEFAULT 0,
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$K8nPWgx03kUFTHyG.S.T8.JelIA1Y.hBOY4z2nhRlK.varLffdQGu', 'admin', NULL, '2026-12-24T06:21:34.405Z', NULL, NULL);
INSERT INTO settings VALUES ('key_check', 'enc:K6Kvh5ydltjEoJFNgvaGA5jGI6IZy2d5VXSszGY92mZZn6K2Vw==', '2026-12-24T06:21:33.949Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:xR4NuohPTa6+6niZ9+x/BNT0dDTOkAuvkNybe9I=', '2026-12-24T06:21:34.408Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:nbfM9yRPv9B0m0p3amF+ydlT1Lanv88SoIAGukYUcHl/aOM=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:NL71D4F6FI05WomgadisNSGcI268Ry4JWskhkw==', 'default', NULL, 0, 'enc:yp/kzMpU1dmnZLZuAhDWZAuz4FPw5a8fdzGuWXokILPYxFsQBfSBe75tLe9oJROcO4ebIP1fsdwbrhzpm7dibrYYqaXm7EKDKbcaFaPQYfMQTT5BM8KssBOwBgesYcuJHpEYJyY5No8Sf4t7u05fwmLVRroO2Vjcx2pnkdSxW/sD+PxRIP/hl2sANOnFzjSbpKFt0aE7ATznO2kmJrSIT9F6IZ8BD2IsJFBjZCl14ojZOsx7vmqvw4VAiG/Iv4EsBiGULX7DdyuvO0GJF8IRSJZxSSFYPrvDpyh/Sj1gJNIcmoMPK0uzJZ+S7dCWADUy54+A/wirGJCuJrQbMpAL8w/Br48QRCgXHwweqizstHnuLkM8FpleCuHFdeDfmja/95TsTVC+jfh8KkvoafuVkVYn1RWske/0l+qWeHd9XF6GUD7cZuGvtOsd3+YwCgrSEcu1hX4opYYnzlH50UB7C4UdnckldOCPATXjB29JAsHXDIGqthrwutfIX/wa18gwFyp62QbBC9CXd5iCprF/VYHAmodv8DGdtipRedwnPUItF29CVpf63Qc9askbQC7ahOGX8MShQOFj9s+PdXZ3TbnIRUqkfluY49SX7FjGSI0jogOzU0dw', 'enc:UIP8mSpe5pJPxXENJu2w2btZVwW/CQoqwewcSLqxzanqP908cS2uKVZvfTJEQObE1srTfJOHof0LgLn9', 1, '2026-12-24T06:31:37.116Z', '2026-12-31T06:21:35.286Z', NULL, NULL, '2026-12-24T06:21:37.116Z', 'enc:QmgrjVO2+1f8leBU3Z2DDSNXEtIhCJRWxUutmqE1WwdK7gUmN3ns3UTwyBdlhA/Yn1EkHMEjNPrzNnvPECXce5+NFffzzfeygk72LjstvOqGnFy7Ch/7t3FiC/ENS7qmNy4BiFFXhYAA6hsly+xRjqkxsO4cRIqpIwyAdJic5Ews87tpR41hqMl9ahdZE8nCqvzBxng3eA+XRA==', 45.5, 'USD', NULL, 'eBay', 'enc:mQGy9y54GHaG76aFsDSlNvbtrByhNCYtwH7LZSv2BealDvzCFmutCiADKy4aafCwQKpNQK4zw5k1AcqjU/fS5W8=', 'enc:qRIJus8UBg4IwEKHFj2aeSNYdXy+idw+nPCfNmg1pxK2SdXzhctBs4dNT1a5NM9t9eUYgvgtW6o=', 'enc:HPYRUtMMrcuCBl2yzD4efD95mvILDl5ziLxbWBh4fQcrfjKNiQFPhXy2rw==', 35.25, '2026-12-24T06:21:34.467Z', '2026-12-24T06:21:34.467Z', 0, NULL, NULL, NULL, NULL, 1);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:eZB6vLyxwuDJd6eJQjLbztWgXF6gI8U7nh2hHg==', 'default', NULL, 0, 'enc:J4pwNl85V9Z6tikq+LR5FEjBt/AG7y/kqJKtlDz8EeYX7YMdLMouQglvDri1seNBvpjYL+HjFHyW/LNIhWTjuLxmA6aaPz6mCWz3OZohfZ4RMVur3YuQLO6LhyI/ooileQbNkzrZ3QLymgVAgEQLNGRs6QjMk/yOsWJL5V3kk/HyPvW9Cm6VGjV///xWQ0bTjxW+VGgIs7N6nlYN6bDPjQ2oUDntUsq4+PXe1Iq0/d1rVe7Fep9nY9reGPU8njSIBRmS5GoQLzMGSUQ3idY/63hLdHKjI8XZakxgWyr8qBUU0KED57R6zxnNLN5sTMRgoS8gusRQlRnVk7BstGc82+/RzvDH1Yy/pCQgicnKX1d9t+s5wMR6qXOhlsi4xzWI+NUgq0qvQXyGGHIaFbz4dhDAjnEqEKvy9gg3q6heAMHH+s377CEQMqZVqZGwdy4NaW5n8yYEiT4E2BTfS/qNLwMil2ZcmlHjqtlxSnE5qMWXYj4LIHiSLp0KU9bGj97m/s6wgc09a9ZW8CRoK1u6H9MnysPXLRFRayrZhhpOiGdN5J+rQ1MnS1xNKPs6', 'enc:nfd+VsC4gwfQP9GF16NLV/wk47Zoan5xN+RvLsOIBspvhf5u4Vl8zd/JfUCbSEE5C3vf04EcXZ6lZiDn', 1, '2026-12-24T07:21:35.376Z', '2026-12-31T06:21:34.998Z', NULL, NULL, '2026-12-24T06:21:35.376Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:Qyi2qbxBN0TRSZRpESu5raQacJ4x48Yt3ooW9MeX9ol5+Z+pmh1OFhl64yrCvzgzbJJ3izhaugWJcKuL84oC', NULL, 'enc:VIWjYqIBs6C/bqEE1LV5VsMhDllpzLvBx5BXBCs9uhtk/7CxUA==', 19.75, '2026-12-24T06:21:34.472Z', '2026-12-24T06:21:34.472Z', 0, NULL, NULL, NULL, NULL, 0);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-24T06:21:34.981Z', '2026-12-24T06:21:35.376Z', 'ok', 'local', NULL, NULL, 0, NULL, 0, '2026-12-24T06:21:35.376Z');
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'ok', 'local', NULL, NULL, 0, NULL, 0, '2026-12-24T06:21:37.116Z');
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'ok', 'local', NULL, NULL, 0, NULL, 0, '2026-12-24T06:21:37.116Z');
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'blocked', 'local', 'enc:mUynBSaCW4rCJixnC+j/0bRQ/OvGZIxBf3Yuke9aJx6zxGYOCpti5YTT3izM0f1KQT26RTbdvpiKhq0gxgiGI4Eibdw7P4+0TD7XTEXhOptnJqqZA6LGOFELTJgcR+z2MEG+EEeOA32dt6MzyLkFAF6hx9yOnwUzZfr48rCIHHtDug4KOf/VAWnrSRpvAzycamMr6BRSSz7h3w==', 'mercari.jp', 1, NULL, 0, NULL);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:q1tshjf9HpO9FdzvJQ/X1lBcVCEBfAxAkuzlw6szAUdZ52YqpA==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-24T06:21:34.981Z', '2026-12-24T06:21:35.376Z', 'match', NULL, 'FLQkgKCl', NULL, NULL, NULL, NULL, 0);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:vWnxX/1+z/SGf+cgvl6UxdMQMJP6VEbxi/U43QdZsBseSaQoB9VR6TEx', 'https://www.ebay.com/itm/100000000003', 'enc:XeHI68bU9ttj/0/vO4opZ/IVKgo71AVcgvOIDXqKDfgZWVIbTF5aVbyIl8BOaZJHV9iu8LtyhoE=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-24T06:21:00.000Z', 1, 'Pre-Owned', 'enc:wtvoDDDmRW827DtjMnsl3iF/Ntvja6biqBfu/OIErB/ho8Bdctax', 'live', 0, 'enc:cQTVpzU5jpQApWIY0ygwF8WIbWwgSQ/K3QziDDWW8ZlbcBetVKBXcR7i2rzuaW9isryyibBm79g4Cw==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'match', NULL, 'A4ErzjZm', NULL, NULL, NULL, NULL, 0);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:H2B48AR3kiFX04bKZlrx7cw1EeYxjzcN7gYJkXo9VHTP48BGT1d7MV+ilw==', 'https://www.ebay.com/itm/100000000002', 'enc:qPFFODjxfeczBpGD+2yg9aqzq+hlqIQolm6hxAbk7rKhc8PvGlL6k0ksfJ6scQVFTIlMCdlo+dw=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-24T06:21:00.000Z', 1, 'Pre-Owned', 'enc:ZHhtdikkJl3cYU6JLgr9m1TWAjCkZUa2AWthwwKdpTNb0Fb8Zn6g', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL, NULL, NULL, 0);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:2niDrAnEUBS5NCc+619Q1gfeGgkHP7eP6auR4vET5XeUpcdJXamK7SmS/JW8XQ==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:vVF8XG46kWJJEx68GXQ7spIJqBQyv6zNOGOPkSeG+wwfaYajroq3DZhoF7I27Q61RIYe6vN55Ac=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-25T06:21:34.000Z', '2026-12-24T06:21:34.000Z', 1, '目立った傷や汚れなし', 'enc:99JwWpqITGSaipoxT19xOvNcBL+JwOkIvkAcG+CKU/yatPR9V6dD', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:37.116Z', 'match', NULL, 'tufDkl3t', 0.0, NULL, NULL, NULL, 0);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-24T06:21:35.094Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:60KAOwFzcH3Rs1H79FfU+3Ey/0LimQDbZ9CwdySii0RIfA==', 'a1', 1, 24.5, 'USD', '2026-12-24T06:21:34.981Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:69Wtu23Y2MRIdMmFsJ4TbjfWjwV2Cvec7izsrVdTAww=', '100000000001', 1, 25.0, 'USD', '2026-12-24T06:21:35.094Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:oQ7Ui5DkKsZvVrEfVCwWaqibQIie8suOb/HK+hQeCdc=', '100000000004', 1, 60.0, 'USD', '2026-12-24T12:00:00.000Z', 'enc:Ltywn4sRQVD3T++8G7KpLBvdm73KFoHzrUfW2famQGC8PkvwHkmKiA==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:H1qKJnbu6BNe1VEh2OLCvjoSRqp3Hr+nKT/u5iZ67n3H5w==', 'a1', 1, 15.0, 'USD', '2026-12-24T06:21:35.376Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:Na8C1R0rD8JQZGcOpMGENSRmLPLxNyOdvJPxxgw4jmE=', '100000000002', 1, 45.5, 'USD', '2026-12-24T06:21:37.116Z', NULL, 1);
INSERT INTO alerts VALUES (1, '1d791359-d85a-455a-9cef-1b5e87fec163', 2, 'first-poll', 'ntfy', 'enc:feOoCHpbDZz+Ux7aiSmlJASWjDYQVpT/JnddPJtLk6EWjuAT4dpisOU9o3vLtGuZzArkh096+B5RQmKjR96Hm5mAI4GCDzP7a7ZEV11aJqzt1qa3s61cp4cCPutpqllkgTEycbsR5V9fbcjPvpM5eUs5oUbB+rXvpi64kdoCh0bNl5DE1ehyGb3Dnv0bJcw7/eCRyJVMXqIXghNNPCm2', NULL, NULL, 'sent', 1, NULL, '2026-12-24T06:21:34.981Z', NULL, NULL, '2026-12-24T06:21:34.981Z', '2026-12-24T06:21:35.308Z', NULL, '2026-12-24T06:21:35.294Z');
INSERT INTO alerts VALUES (2, '26dadc45-d271-4391-98a2-e18e0ca0c4d3', 1, 'first-poll', 'ntfy', 'enc:OKbukY8SdiKQwvJGRL0nuSFIcj9buunciHi7POhnW4kUBhxD/z4T5oKWLaO5xHotSA2DhybKahEaIB5iYxtefJ4MGNDRXdE10AWNqfPBOk5Wma4AHXdiKUaD/yQyFtH21i3NMxYun5ypq/NO2ZMfqThGJ5up+G/uepcVcw/laXO33E61g0LceL2wNqRLLwuSkaOLhmt+COTITsbcG3fitV4iXDsQWvqgBbdvgdOjubIyybFTOOU/hQRRdC3AlQvLL7fhkFe7EapkUDdkEtk0gC2GzudQEnisA8kqln9+nQzdlR1C1Uc9VRTKAKf2igSHjzZWWaE3xmpk6Ox2lXwqIdmmmnepZ80CFJiCesZTzTTyhXjM4eV1nNFKJ2dZMhfiYCSq8KNA/2SGNMbYuyalLJ+bOwjwxBKbh2W6yiJGPNLZd1pzTr2Z9iGITn0SPWF8GjYFxJ7VSJgQa9kMVq+CeApZRL+Ja7sJ7dmwY8AbsXCwXGCPDz9x/TeVhejw3RgS5Rr/AtERuHsjEnR5N+3B2w==', NULL, NULL, 'sent', 1, NULL, '2026-12-24T06:21:35.094Z', NULL, NULL, '2026-12-24T06:21:35.094Z', '2026-12-24T06:21:35.315Z', NULL, '2026-12-24T06:21:35.309Z');
INSERT INTO alerts VALUES (3, '50746f42-87df-4cf9-9a19-29adb0e91ce4', 2, 'report', 'ntfy', 'enc:zEmV5SQiQMYK7PJRNj9HjZ6CLmvnyuxcXFfCD+TX+UIjGcCKNgTNUbvaoCQZH/4x5/eezN44xYfHstvE9NC26lB1dgAaN2v5gon5SMWmmjfwhokysHni8hszG0ag7/FnmItGXS2/dhAfgTiXomZhHqrH5d47gFBi4sA7Lx6QcU/RcRd6J3NA2qciYQXxy/eyiiD4tT4xVzcMIoCI0Qqhdc2lOdzdcdQ7aByVnboVMAwvaozdx223P+7TO24fu+m2ZQnwoj1Avxwc6KPmg3fvRQ2FnMw2cv347z4MkCPcMiW6Kg==', NULL, NULL, 'pending', 0, NULL, '2026-12-24T06:21:35.376Z', NULL, NULL, '2026-12-24T06:21:35.376Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, '615733a4-7ef4-4906-94a8-792d050f4595', 2, 'report', 'email', 'enc:HwLEqd9jXr4JfinlZk5wkhFIqt3aby9qrHG9aKz4ekl5bAqTKsrHXi/fAcFYSh2wJE14nGrDwg8jNJmtscWDDp6OXMiwqH5X2c5TM9P36cBOM17gKIm/YraH8olYpND0xiY9+g84Cts1Fj+RwrEop4XB23ZEoECL12ZGzfHWDYQwnDPKKJ/BovAs+poxNBV4cAvjaS0WunJYDX6wjwS0FVHoUlJ6aHuWWLKYEdlNBhlss/HJVf/Zs6IV8moEJRvaPpB6Vy+Z9J4hOLMfKRSHzaoqGvRWydp0Us0o+WJ5dVPtVdgDZmFanMvBwI3VLuZNSX7aPSh7/lMejJMTJR0W6tE13D0rV3rqv9Tfh6F5Lgu0C39JNSeVNlPSzXmc6iRvJYNkbpGWpioWrBYrt7O2YDg76yg9KKjO9aW4gDdDmkoOGZJA5QFvLeiyG4VauKvgibAdgK4F9UfMCwmq9QO2FNP5WFN+s7ThIqiliAPJgR2ET5SsacxdB0P22Vfz77EwYRhh0P45yt+Z/RXDTFMwj7PzoubBoJ6VdZKSwX02z9ZoFo7pN2hJvo1tlbmcv6GbPbxJmZfVPa/s0MAG8IBD8iHVP+t5ysIKE5IW5lXJC6EAw1HlK3VCMvwMaVP5f62l5o4/aoYLUqjiTOiV8csEmTHhc0zv4YDCSa9dFBtY8kfWZOcbwTV/zh7n0j1lFMczDQnAMhf3/OsIqKDJ5jRNsPb6F92n6NwC9NMXXto0L5pFLjQrZTG98U5y6JcviT5jZ+EdRoOBCP6tdQ4kP/j5NbwBwtz12VlhCI8Wp168Bh1D+XhtcXx1nTD5SNznPinbUkxgC+NYw3RbH/EmluKIBOixAimQSFRP7wNbj2JuNh3f93lS4VZDa43Q5ulCHCmRi/fszItdCNPtoWzVM8wnVwLGPwlNx7KiDf8iWRrAdUbzqnMxC6ITlQCrrWC+xUaIC/4iGrD9MQFz7Eyk+xCDR45FyLzw5F1aX95qjaLPoOknR3WokQxiA/SvwlFWuGnx5RR4K54QG+sz24js3z+XalDlVyHFk8wpF8SU/0Bj16JVgQaNN9vX1tXiLhKvoW+ln4qdq7VLi6iJrbS05CD5X/i0ZcN9F4nUN/lt+Ob20x/sxJr3z6q/0EFhEmnWBp+Yo8lCD2pxqV+c3BBfyu+eHbMVDOMpOalklfmGZWzl4NGRLUf51+V/p2PFsdFUUfD4zcVfO8Hu80Uq4UgIO8GSCKqi4evOqkHuJtPm9+3w4yDGood9TMzE0sIUTPS9hT7KkE6STJ8Xc2TD32OO82pF0J1ht2zduJXFLE68Cs/d7kbHygDm7/dedEQPccUk3D1Si925eQZKiWnqwrMXeroDo1/HO3wyZ8GA+hIhPBvmkFwP/C9hgTMo16AnsnpL+s7/ULRNeZ4PfvuUIgLFgcR9Zkgol6LhGd5JSU+S4xou/8kY9E4aCjDd0Vmjcc+6Pz+cMh3T1CWkTuAa//rp7FayvPCyvg==', NULL, NULL, 'pending', 0, NULL, '2026-12-24T06:21:35.376Z', NULL, NULL, '2026-12-24T06:21:35.376Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '8f3c7c02-8c1d-40ad-9f31-24c7b7aae46d', NULL, 'notice', 'ntfy', 'enc:4CTGgQbyJUvfVJiLzEwgF6qf56HusxFHJBUjjPhMmx7zTglyc414coe8KO8XlRkcwSe3gnqnW+GXn7d46mnJ1fK4LwRb0pW+2sJe44lj4Y1qjerQ7q0n5tWGIFbzckxHlcxZx+YqZkm4mn08UN06GREJUvL9/k93B7dxphE9W0ns2QKFH3d31rbUBLd6v0MPeM47Vh/J8Sd91WHYAVS3pGznZ5vyJk8sN33a+mTIl5v1RNWL1jCCuu0tkJn+bFWjV1zocPohp/Vnvi4p42M+zcLJdOFrWKeNSZu0GYtDhPcyzayWq1mS32YndEhrgMvH523mm/2NSxEZFiun8i3mwREamvsRQ4Sg6IJ0UC6u3MGByuOhTZr8gMMXOdnbPC3NdbAd6a1v7hnImB53SbewaObMJA+XLlD+9bxU7KPuHg==', NULL, NULL, 'pending', 0, NULL, '2026-12-24T06:21:37.116Z', NULL, NULL, '2026-12-24T06:21:37.116Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:nywRLEyV7GbL3RRn8buKoUrxEhzontamgd5KMtGeT3w8ATI07Uep4GdTvnWvMr3err02vgtwLYwUysbVIEGbISEm9jEMP1+7x1y+Sj73ZqgWRKtzFOpt1OC1XyvvXFlp0R7ieMruHtX5HvqijMJtLgzZZ0L/J2Yp1YMJeB/akeRSYtgd3VBFbtL5KP1dSyG0ovqEyvhLbPvrcJyODJQ1ieP+BtOzTRS3ahznEmNPwZ72p5tD+hjrhBEvDMGnmU6ecI1reJ3upDDxvGII3/kJ5+YKZjqFdVpWMHCy9JQx+qLFlR/PzWV4UlyTKAevEzwUWWnfIw0=');
INSERT INTO reports VALUES (1, 2, 'enc:chE6nfVwMrDoai9SgSa4mItYOS8SSabCwqJBbehxY3E0c6n0cla9MJQh3FZUqBVThBugLsFDYQRTlIvZKiES2xKjHmZKIiYtOtsVbsX7aKQON49ajLU+VcZR4TRNpMUClg/L7MM2Aj20NBhVlSook3X/aMtRdfYFgNabSu5Z3Wgkna7zhIrV4pxzC5ErssfpeWsjKw6Rlc11bodzmUXsh2J1zK7E9DzNe8GN+txk4d9mjqFubWfFmeriHTsCHWHvlyuxPSDA6ewnYXS4Hbjjn6IFl2uw/JIwwnWDxjWKwEipyViaWC7v3yU//kMj7vj3pINiCdYxTks4vH+1iNHbpE2mnZkeiFupWv1G6cl1GorQrOUGco+/EfYSOacqHkEPBvTOLhV4eDTXkCma6dFgWORQ36VsCh3pQ/uREi9Y', '2026-12-24T06:21:35.376Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-24T06:21:37.116Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-24', '2026-12-24T06:21:35.091Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-24', '2026-12-24T06:21:35.091Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-24', '2026-12-24T06:21:35.091Z');
INSERT INTO recipes VALUES ('attic', 'enc:aHgXe1oFvK4GTPZ7tiKG7LwE4S9Kz4HqgrPJW/VS1SuEy4J22ILQPP5pjaz2jwGnhcmUg/eiSxM6BYzVokCBEAOKjlujxXEmiOOwr3cJg7UwkkRvC8WrK4r2/UojaAfnV8IcO0OsHM8i6cRU0MfoZEbdiAP1ZTAQbRWR6Cya5TElScSj1wTc4Z/hLKbMVgPTBKK1h6cjM1V9ppx7TTJnS5h4XCcYzHyzK7+iBHsL29vi2hA=', '2026-12-24T06:21:34.456Z');
INSERT INTO api_tokens VALUES (1, 'script', 'k4PdXMSMFYaeC0aEcUxopE6QcJpALRZXBeRJlr_a6aI', '2026-12-24T06:21:34.407Z', NULL);
INSERT INTO runs VALUES ('b65759b8b7330f469', 'veola/ebay', 'SUCCEEDED', 'enc:vdkXVhbpcEMnLSEAvSU9NLf/D5vmnXRMzairS/QsRxGv32bLGjDky76lWMNM', 60, 3, NULL, NULL, '2026-12-24T06:21:35.318Z', '2026-12-24T06:21:35.350Z', 'enc:MBffgl+YlRHfJpFNn5gh17I7P9aGDio2vu0TAPqFP+86ad3HSIer+t6PYRwy0iHhYWU4LCMTD8k60CbOnPvzeiBVEsvwe9KppvPPtSA2bC2Qe9J6PTvU8ZyQlKVfps4+Hkmi9XluS+zoyVhAD+Oldo93hCKFtWAgHt1YxgYAyToFLMh0RijWdBmchs8xIxsLVFO3EqFJeBQEtN8+N/CKyfeYmpgVP1McuKzO1qKvbj9/n2GIzgZYqa2McpuzYD8p33AMDMsPo6pDR9GSZHax60QaQHfOXvtGFNY8hi7gvTuY4uPKGT9QRVbf8ClSns8JZeJ2L5daE765vBRbbfK3wJPHZKHeSsqBsT/6ErpnwqnbufcuojNqVYPbvq1EW5LICL13UtdKhuOiNGoyp9CxMgu8+iYW/siULnSJWL8tj2x6a8i8WIX6bVN5Qw1/TGV3nmmXrrU1lXDGUadxfGfpJ1ACRvj26FbnANmiMHsHilgVxLHdEP11dYaavX/4IYT8jgqs0uxy5xVwT3iGaFDs6iDejmhMOgREhrSFksqmX9hMa0zmeXaTkwPnU6v55TwKequ0WYi8nhBkqukwNJWNv8ThnP1KSEr3TQs9WN/vKXwyL02hpv1nDObHKC7qpr+DTuTUvqLkfM1k+1/cLlNLqObZ8FO3v7jZVun2NCi1Wj3WevnhgWQZp5HHOLAZu7gjQHcBy7NI3D96DcI28H20gpvlTbgW5RqXdXSKBrVsBLTkg/cObwPzsraGSEsfZtBYnem0WmZEn/i2q56yL+fiw0NCkVpzgZ8iLIemu/ZxJlks2ngrTBVScllfjj5kepeDQJJVQJ6c/211UVCyp471tQMa5Yv2opOkGBxSrmuQjsQXQ9O67simROTXL7jpNsjZpVWPj6y3kkXraoR1NK9nmy06Js5CB2K2sgqzQJruOW9qly175g47uy8OfZHTGmAXkPt6MXaCxrD13H8fVs6OKPf48xlTVNEjLTrCAy2Bq9AVd3DkCpcfXE3WZVstbgeTPEFDVbVO5HwnvNXC0FTUQVcHPxHTf13sf+nlOq3Q1os/dqjn2TUA3yYiDa/ewFnLXUY6RWNdCJnWI5Kbx5dyXZMJieKnI2VWjgXeYlFqQvoUwM8lH9nCIsrNG5Ld24Zp1OkfGlClss186kI/2ld3sea6eMkftjhiI3OnpRVMYXpo866yB1WMsjFD9IFRVdoDFAGYfn4cy093PcWfG5pfLxJ3AW5jjADGvc25OWEaC55vbW9HeHm/5in0iCTC+6BP+iVV6COdAYYKbTBAopxGAMTKDWcWk0KBioe0eRfAqvgOcCoujOfo0fLMXMIzBpi/1CQXCALMT87byYuLXbs8ZVUz/42onKBUhLJhjQMrMqpk6H9AFZPcTegCazEi7sKqDVE8awHgFKOmwdJESQVflrtMV61fk7M8k7ol9GcF7KV0l3DBAXb7+bi/t5IVWmT+I92l0iE7GJ4uuy6COtzSjtCDkmvUpqxUEkpX/Fo0jIYuoKTCC25TCEnykOOvbHsabzSn8s4m9tEpYArRHwYrx5zwaAGnkaxrzB3qhIXaNpBOUin9pNvZfuk93FzyYvSXd9Wu3igcUK7DfrN+tvXL0fIzMszZx5W1PhG7s4kOQ54WhK+7JJr5D2GwJsI7WqqRUFDYWlM7SuUrgJtWFq2kL+nqP7KTrMlWf+hzefr034gDXWdpHai6LuYj72f82PTaj9B2YeOT5tlhB3sZOtv2hCi6w/j+7BdzrHzRG3i+KIkiQzhI+gIT0wD6X736Zpw+WHO/0Q8kti0EbX/qc+5tlRkPTbv6iP+dwb8eMGh3p4fqcfnyrtJENf676ByzBeccYkOfcGVAqvo=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1798093355401,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1798093357111,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-24T06:21:34.976Z', 'ok', 'http', 179, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-24T06:21:35.027Z', 'ok', 'http', 212, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-24T06:21:35.042Z', 'ok', 'http', 241, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-24T06:21:35.058Z', 'empty', 'http', 249, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-24T06:21:35.281Z', 'ok', 'http', 10, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-24T06:21:35.283Z', 'empty', 'http', 15, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-24T06:21:35.285Z', 'empty', 'http', 14, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-24T06:21:35.350Z', 'ok', 'http', 18, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-24T06:21:35.374Z', 'ok', 'http', 11, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-24T06:21:35.392Z', 'ok', 'http', 28, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-24T06:21:35.396Z', 'ok', 'http', 32, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-24T06:21:35.402Z', 'blocked', 'http', 33, 'mercari.jp refused the request (HTTP 403). Paused until 06:22.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-24T06:21:37.112Z', 'blocked', 'browser', 614, 'mercari.com refused the request (HTTP 403). Paused until 06:22.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-24T06:21:35.398Z', 'enc:/nb7FtGdEhfO54yHLWqN+A+JMxSKtBh+g1AWkpDGIUJcYJrsdD86GGyOwvViNQWMmoeUO2Bo/OC9jjqkb+6TTkIMcF+3', 403, 'blocked', 'enc:xh405s1CiCLY4QL6laEdawOw5+4nfdiVfDhSZ/54IaQ2Gz8cvaESrivPvrCBf3eAbr95x5L0Zm6mmlA1VBgL5A==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-24T06:21:37.109Z', 'enc:jFvSXZgvdjgG41YfENURvh3jU9RulUnsfP4LHnUNOd8/v82yRrmrXP/wtvOd9gab32QNjIIsNS8/8mMKE2KEIekerypX9TZjb8RZhwW9Gz51Qjo5cWdb7bJImH40uKbvQrDw+bG9JpKtSfNn1R5yXbwWcGDK', 403, 'blocked', 'enc:EX0KnsLd4HTUrotVytKMR3AUMGpKmCpQ8zZIc4+qyQYjw7FQQF7Honc0cMXn2y6dw4hJqwbMpW/uMKjnCY8xO+Ucm2r48sKWl3oIdQSXh9w0HUTJAwhPROYf7L0BjoI6M53pTR7bK9k=');
INSERT INTO heartbeat VALUES (1, 0, NULL, NULL);
INSERT INTO crawl_notes VALUES ('refused mercari.jp', '1798093295398');
INSERT INTO crawl_notes VALUES ('refused mercari.com', '1798093297109');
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
CREATE INDEX items_quick ON items(id) WHERE active AND quick;
PRAGMA user_version = 9;
