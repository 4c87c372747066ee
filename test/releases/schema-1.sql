PRAGMA foreign_keys = OFF;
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
);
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$rgbeIXFJJuk1I8JDoYIJoeoVtNCDW/3duF/WOQXwPVWBxTV6XMQLu', 'admin', NULL, '2026-12-20T07:54:13.393Z');
INSERT INTO settings VALUES ('key_check', 'enc:33oo6A6l1SUouaAvkn77rYfvA9o7zSQ5T5PK1Ot39u0Tk9myUA==', '2026-12-20T07:54:13.052Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:iuIRFNNONHnh3pY6GRSazDkDID7TeP8TqugMiOA=', '2026-12-20T07:54:13.396Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:RH4VOqworuNbTDxKeYxOiwHDqzE06DoPXzfRAPi6o4eUdi0=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:A24e2PQ7sBoNvfMIyjRkSKDqOyUY6ygS1YjbIQ==', 'default', NULL, 0, 'enc:iM2JR8Ynl5u5Qb5Fst8EstgacXTL18rO2kNzSRcnQtx0WEaWAxUZNAtV6xvLa3kTr6xAlfNzmnirDBzKcZloNu1fJG9zT4R382tHAvhe2/y2UodJRcSFr/8DCRbuXHXTQar4v/TjSg37Nij4eBZvzURN0DZqwN3Zl8w36mUVEuObtluKShKXSSRnmBQJxLRGzQnRrG+x+6ycfr/ccQ6K99GhkB/GuKHD5zf77nFMlyzzR7M0UBKX/h+BlaYcTj4SdkkyEVrGD3mwnkS1Pm6YHvtgwbUYIKPcgm+pRDCpZO4OE/Jz4OpRc0LQma2pfi/HRe19/lU1I4Z+t2LeU2951AT45lmX7PT/XyDtGh1WlcnLGuPCkD2hKPWaG55JVICJX35/00nDGSC0Bj2MIvB8oVYcESWjakMjT2o8eQniwGdaZGdlgFjIK1WwgZz8RnN+m2hNOPtobIg8Q/i8M9Ej2kOGtm3/omtlLz95HfTZQPHLdfUPJNPTN3R+8/cvqBCT00YPDjmeKnWlyFsflnRk', 'enc:j3iLiEkWhEEef5HCbVbpGU46amxp5029EYRbf9aeTqIe5souEcWsGcEoE1A3FGRsqiKpwfULdXWz86bI', 1, '2026-12-20T08:04:17.003Z', '2026-12-27T07:54:14.295Z', NULL, NULL, '2026-12-20T07:54:17.003Z', 'enc:6G82+tnWadUWrBCnppLEcjS1Ff2HK4Y59f9a/zLUgMjYDvaBvTudEBcMacWpALdO0VGAMwPZxeKvuKFq+QIc1h/Sb/5Ys80d1bqmUKK8JXLBorA0+iRuHktDFYNYEuevh4lXxre5OLjfUOnmMrfiUbMD08HrGT7ccBh8eeJfoAxt+uBf+zRBj1tVk0AfeDm6QW28CHzFb9TlEA==', 45.5, 'USD', NULL, 'eBay', 'enc:ulAETDKsCzv3QHYEZn6BAcK2s5iewfjG/GcLxQFMyoaHQ3qUSwXJtK/RsWPTcImpe2BrOXrblaGYluB9Efo61l8=', 'enc:bObFo0vyLyez6m89wsEYrZo9TqD7X/4aF68fpjyuB55eLkKg87VBrl8WRT3MJZq3TCwuy9yD2tg=', 'enc:rkLFJ3pdXKSojO3qu6VoyNdYDDyndNIexU/2K0XnqsbqT34e3ftFGUazLQ==', 35.25, '2026-12-20T07:54:13.458Z', '2026-12-20T07:54:13.458Z');
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:azEOvWg4L1vJ4d/X4mvmka/xNRwpPvEJ8C8hZA==', 'default', NULL, 0, 'enc:+t2AqXKdcmJzM0TYoPA8/0DWm86cwHRRrjAA+IdSqVPcsS9bb3p3QjhY9WlaEkQNstmUPWk7pSyOl7Aw99jUS8NYCo8m1V0O71ZkpT8VIYfvxtUmTSCUyLXZsq0IBYifWv3I192QReDL7Rwiu//G4QcrZBYjbmY0rhjoiymrtuoYJEMb2rKSzhRdm90tCCwLxLXCh8ECVktXhvkipjNhdyuPR853tOXwvG1+oJnMdff32cfyQNd+4r6E6vbLmmELbqtFs61x9MC28+SjRRwQhnTp5Mnbb87euZ0P0xMhinLb+wBNNj9Ld/KECWic08MqL7B0ykG7Rut1aqpi8ijDGnNm3Gl3zM35IT1KuUe7yntj8HJ5OrdSlF9g5WwI9pzEr58v7ST/kwrUi6bT02I3dM8kHhoG+LjENBSXHk4s4DU6KeS4gZoaElZH6hIxtvkWk5tUchq5M5M118icnV87VzmrReAZ', 'enc:xNhJA3RI/TM+P4MxhC+e5LRD21GIKn3Iu0Vs82qET2srpEFpK4Ahh8xL7N/K+As0Qvv7EIFVkAhbYUpv', 1, '2026-12-20T08:54:14.376Z', '2026-12-27T07:54:14.186Z', NULL, NULL, '2026-12-20T07:54:14.376Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:bxX9MxIpk1GGHIZ0FrAINAz3NHgQ3nKKFaEsbkNvGOcNlV72pXb8qaxw4RjwZ/lXHUU41TNU11uKZrKqGRS/', NULL, 'enc:fLZi0VqokuKILMXMA1zxVLzSbH6eUA1NIFKnYTgn3YirMWH7pA==', 19.75, '2026-12-20T07:54:13.466Z', '2026-12-20T07:54:13.466Z');
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-20T07:54:14.168Z', '2026-12-20T07:54:14.376Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z', 'blocked', 'local', 'enc:rUiqaw1cGVspwgyfHSUwzVVMixnZPV5jPxc20Mf/v0sTjKPRu8Gc+cVl7TrPvBJFkccZO06hSVH228fh43zTvPNnom66rcPucOsTQ7SyTB/OoWeIXj4lu5UipBEsz6217r9afZZN53b+V3bdUyH2VCobMrtbaErVIfCheZfVaEDeK2Eq38HT5kE6r1FLI5OLsarUaBF1sE75LA==', 'mercari.jp', 1, NULL);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:qyKSjVehCmrni4B2l1ZVKB9SBYGeFKfCoKDY3WQzB2NNlzDATg==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-20T07:54:14.168Z', '2026-12-20T07:54:14.376Z');
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:KnsJfEfPYRh5LkEGGiahTyerqADHh/j6lIP65f/cazFLRoyW0e6+RxSt', 'https://www.ebay.com/itm/100000000003', 'enc:OmHEyrEWX3Cn6I0e0KUQ+P4W7HDKVf8ZaAwtrGlDmLPhKVdrFW5izN1tMUmC8Kk7EKX/1i1PtuU=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:ZgrzIXP4d9QjK16x8/D7Fjlmfv8mgQzGRiVQTzbhoM46Wc9dGrZF', 'live', 0, 'enc:5RzD0WPoNo4ehMaacOkt0MCX8KiqwG/F86Rm5dadSFP1zIIcBQAH97cioLw0ktWPmrrmABYsQiy1YQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z');
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:fXxXm6TT5vdU5rBWhiRLwggYPN6rf9Y1ek9mHIOg3r1uLkhcARg+fsR/Wg==', 'https://www.ebay.com/itm/100000000002', 'enc:UbFxJbXjYeXtGJh8XZ4HXOcTkMBXI//HEdl3XiUocMZKfafHDpsRRzfirQmiC9+nfOWlJqKbFgo=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:k2DHro7RAZFCAa+eqVuXrO9BKT+gcYec+A8mj3zoE6+tUL0/jBCf', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z');
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:s3Mwio5LRV9mtlSaime0FEZ84UwNaKfX6PaBGYlF21jGpMOPjh3BvQ3Th3LvTA==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:XbrBg1ayjPJMmAoIR5telX8nHt5h365uIuYs43LaPLBxoe8oJgP/DwLfTlEYQpdnGai4wBYpvzI=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-21T07:54:13.000Z', '2026-12-20T07:54:13.000Z', 1, '目立った傷や汚れなし', 'enc:18+8h+8ri/HIqaUklSz0QpoJrx4cVh5lHRjbAvY2hMe8JLJruSl5', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:17.003Z');
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-20T07:54:14.247Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:zVwy7JggpO8gFvOmMTKXnHcvnRqLzPG5OEfyEknqPaXJmQ==', 'a1', 1, 24.5, 'USD', '2026-12-20T07:54:14.168Z');
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:BK75bvqMR3ytuO54Hai09I0/S1oLmioIayU06l7CqYg=', '100000000001', 1, 25.0, 'USD', '2026-12-20T07:54:14.247Z');
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:SKX+/wa5nDa5m3a11AjkjwsbUs0k3BJkpf2Be4YrW1s=', '100000000004', 1, 60.0, 'USD', '2026-12-20T12:00:00.000Z');
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:WtNIGuCGI5w9s5TSLlipgQR0yxH1TIZiplSb8Q93V/9oRg==', 'a1', 1, 15.0, 'USD', '2026-12-20T07:54:14.376Z');
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:Ka7fGd2xjywRbhJBjYpNuLmMsGh+FmYNxqHh0FxKiOo=', '100000000002', 1, 45.5, 'USD', '2026-12-20T07:54:17.003Z');
INSERT INTO alerts VALUES (1, '1e82e980-2015-4cf3-b07e-c85dbe2dbf90', 2, 'first-poll', 'ntfy', 'enc:gNp2p4Go/oaGSkjcvxPlf1yg7gdCcTVeBAuoMIkA0IzlQsEdgJA0oWUwKUNBHrZx+Dsn20x9k+76VFhpnZrYLC+s2oj1B+DGXAxuY6ulMLM6avjO19g04KDZR4e6MWFI3ZatSWY9O5rByb86IukQear0HgbkwWNe4vyb7LGs7Culm5LsmHT0nSQshV4OzXuz/Erzma9jM6Fx11a38Q0H', NULL, NULL, 'sent', 1, NULL, '2026-12-20T07:54:14.168Z', NULL, NULL, '2026-12-20T07:54:14.168Z', '2026-12-20T07:54:14.318Z');
INSERT INTO alerts VALUES (2, '907112e4-11a9-4406-942c-8f2e27bb2f17', 1, 'first-poll', 'ntfy', 'enc:DtbYDKJIucaGvv6HSn1QiN+NxzMUsMUN8YAWaar6tkvPTIHJEKzHZnahaYKaRwJGGbuFiIso4zUTh1CGx5VT9pNvl13r5bcJt8W8JIR7ZLpP2fAz1aQ+6S5tQNY9ohxvJ/w21t9QQsHWbrc4sdkNwH0yoHhgGIHd3ifVAbBG6L3AanvG7YUgrGVF1AthXC52SGpPmXTtgpKvij9+orF37tyQWSEoeb69IP1uaDFazvcc1arf0O212cRAypu0iCgUVJWisQJU9laHdx2Co3XAmnb4Eem8mIVS4A99lxS+FxnoK03ce14yRp45llfGxRPlsgOT+NK8nW2udvY87ByQNNCLh64O/d+1se2b//sAz5WJc377DUof8Z5rSeyb2KWsHy4N0ndNV6DoEQ52SkxeHmyOJD8kXD0um4mcc0rAqKpgOniGad6ZntCmOgw4v0r/VaI2CmRtwSAqIPNhio7SK+Y3fm26XyrG7o/SK+EO1aW7uUMqwqp61RZIRGxQt8LLIexZO/QudMmGMvOKSaWPhQ==', NULL, NULL, 'sent', 1, NULL, '2026-12-20T07:54:14.247Z', NULL, NULL, '2026-12-20T07:54:14.247Z', '2026-12-20T07:54:14.326Z');
INSERT INTO alerts VALUES (3, 'dd555eed-bb5b-4ac6-979d-0d380ce74ee5', 2, 'report', 'ntfy', 'enc:NxVY1E4xZfIouxu/JKc1K2f6RqfJsphIAwAcUBK/BKRavhO/k+n85girZy6ec7tIrFCzDE48XeuPBRoGAC6KAT5pLYJuIyXDxLpCR4bbJ/URJuL7MO4qYInzrNU8PZI+KdeLcMzbrYBpLg8RvNhRkJze/1UrTSrWGdUfH1GQZtGdIkjUQTX4Ekx47t3fASm0nLD/mQz97FWJb69azYVU2f6mTrTG//vEkqr5zhVp8dbf3lll4YC+H3xFyzkwGV9uDmptg25m4//AyjdFYM+yHhN3pNaHst7KZU2WiAawzyj6Jg==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:54:14.376Z', NULL, NULL, '2026-12-20T07:54:14.376Z', NULL);
INSERT INTO alerts VALUES (4, '87f6e671-9c8d-4619-9d94-050fa0d7f4ab', 2, 'report', 'email', 'enc:QAI6rcgbhCJSfGzilZQ8xd4pjYIBeDreyqlj4HOusoVxH/O7nV18YAhVqR0AVZBtXxhcuL9oe99HftecSHwXM6zUpJYNKfOIjrXHFvVbR6NyabBZ8a+tURGvcFp2ZPGtYZvGGzWgRbsadYmP3P0NlSWeYJuphWRglN7G5XuarnrLfR2m5EwD/q1/2p7/RwnSjYHuVIOhET9DwjeYNNk78EfC3/aoxiYOUutCSG9ICSLFhwbHSGc0kOoIhRYRW/b5UjZH7r6Og0LKw1zCk32G41uCqhjfVqAwfMJtlWITzf/cIToUE3EDBAIAgt9Dc8yHsXxgY/eUzVHNReIeyyT1QFLeY03yENTPPJm4bR82wRWosvxDv3p3x2lBdP/wmkqzLx2qnpGiQ1PlviVvezSpMXIa+b9GjNjQzYPpDLqvqPSHhFCFEwKD7UDIfp2Rk6o5OlpGSrvcHZyA5089fUXc/yX3/i3H/8Wf2pDu3CcTTtPGqLgCSo+FOIUWpvjBGvmkYAj6+j0K/IC5ZFTicrOIKyB29JwjA21fRY/HvHTfCnx210hbnYEin+EiKjDV4eFJebrbCK6E3cZALU8llk1rpd3dwvgjcwGROXVPHQuU0mUToEwDM1bEfetgC2JogtM9aTnz6cw7dyU+rRszWXlD/2jIGVFDFxTTrxq9G0a0GisBl815gbw3WoIr4GC08Mk2+COGRjSKqsvaLcMxlBVl6aUq3MX/p27l5fMDtMWYyNif6fAR8D7hMiE4V8BsfDy47bHN6Lg4RL18CChPEskQm6mb49Qyzm2ColzBdM2OmFgR49P1E1A9cnTkbFit90rOTGRR+CYhcsQG0E5A+56ESaPBrayKeDTKgAlNs0yw/VMxoPaVM+pyTtx88Vcmf2lxSb+EvizIOILfkps515Oj3Za+SgKNHDwlrAPMe6Q/moFjK7OWLrhsgJWNUX8r9+jui5qT22at0EsQEqLoH+u9fBHp/hOHk7oVC0Krt1Njqjwhox2ANjNUowzgrxMPYcvuh/v1rJlOTvYcNrdqrVgUjy/TL6z9Y6d2w9Lhqh7UOSHO7nPiaz7Gdpmq2uhFHKdY16D5LfJS4ONyiKFFYlvA3VTzrqQPC0vugaK4vEERWO3E9WshI8nS8zvX+aqYxXNC7rLNAmRfSPN/PrM1at6ZxBV9/SNnvdvTkzUXhcjlsl7BJOr9nwelnwJIhzMj3nNwN3SueY4OTBtdBzAZS2342Wxr2mIksZG7SpgXrXzTzf92H0R6U4W4DOP4hLR9q1KOqayCSi/gRwQM0WhexkDKGIvC22lDl4p7iEN0mhH8Bcnm8cn5SK+wqu5rT9F15W6CRY5YXXsmJfbkAycrWzUtfnUK3p13kdcy9roaAasw/kvCuykCuRxSe5lLx4d1J27ztq90sOAdMOGW+DZn7Y40lUutU8tv0E/FPxXJdar27zI8UqyBWPFphUs9OOKvYakydOIlwSZ8ypm1aBWQi31w8uhnGA==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:54:14.376Z', NULL, NULL, '2026-12-20T07:54:14.376Z', NULL);
INSERT INTO alerts VALUES (5, '195905f1-2b04-4059-87f3-e46e841f1c4f', NULL, 'notice', 'ntfy', 'enc:neVUdNEeC6z1UnCvedGkl4qSLoVZAKpet5GjGCH3sOBRb9wFLCmLN7YsHWjCzLK+e/xV1lNPE6bxYK0TRf0Ii6VpKf6IUR6Lcd/DiPs0wucA/a2KciFbBXttn3KeNXwtf53Rvc911gVGnFv/rtfuxh4UfKG/CCTJuilD1aWNGJQBGiIfPEEDnJmts3WlwKoX2wDPKmYWtKET4JaQr/SpldTvpu5InDzaP4nTSjhrL8af2SNq7nDl5jCEWa+OrxMrmlkTpoY4esb/u95cIDMSa7kkedL24Hhva8Bh/aeR0vjPWHAz5WsLcPVmRK6W17+YLg4lGaqJx8itAQbOK/kdQ0Q9Soy07NBOZV0B7boEy1k8iRp5E6wMgyeM3mHkOpdxXKNbUt4e1QBzfI1tr5PnEN9tytoKnlQpB1m5xF93sw==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:54:17.003Z', NULL, NULL, '2026-12-20T07:54:17.003Z', NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:BHmgVrA2EJznvB2IN0GYaQKoTRzrhQFBE2Z9Zh/zmCwGElP1O0PH/U1aV9Y+SsvUEdx7oAgjzbTY7LzbaV6QF1Pbrybf5jU/uKNQKUiA2/HfAxCaZs9G5u3HyFjueNU4SGAqzjYvO7mb2akHU4jVo4LLCglRV/ZlpvHdEgHdlJUjDnAJ6X1Vr9FPX8BatCxvAMgVJUdyeTMEssU1MWt0u7/TnGvNBwdaXhZ2uXLfRixEt4X6+8dgPu/X8epEZ9kT2h5r7N2ncKX49m5cwk+1tsOjrB+Dzj7/h28lmRqTdKQuUYa1THnaShhJlAJMiHFfJnDpNy0=');
INSERT INTO reports VALUES (1, 2, 'enc:3/FGRs1X1o5tu0GtT8LcWtdgQrM9bZqBMOtorb142sil+yYgYrJa8w2NUFSnOX5g2wztb+oQ1fm4IW7pYfumGE3NiS6FvMGGyxAi/5rcjytZdu4wWli+26e4vR9dbVbIvCCLPfda6SE5r1hOX0yktptbmWXgtUxySZ9F1do5mE+IUWHRG6P1ZWwsVqAFGPKEAp4PoCepDXk/b4yp08KUqFRtXnMjFwwiz8CSmo+etvt6fSAQ6BsTmvzu+h5L8bswf4mSL9adMTNqnwMvUBjFEhieVfz3EmVFILf77/UdV5dz6P06NDfIkF/KfCR5+ICz6g15gLRC8QeeA5q3eTdxh6AtDBfYABsb5+oDdAD5xGidWc9wdtTYugvnvswhpHHtSZcXv0hMLcZQRJt/CwjYJFDfDW/8TD7IxI/ue02I', '2026-12-20T07:54:14.376Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-20T07:54:17.003Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-20', '2026-12-20T07:54:14.243Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-20', '2026-12-20T07:54:14.243Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-20', '2026-12-20T07:54:14.243Z');
INSERT INTO recipes VALUES ('attic', 'enc:428UmlrCnlERVTyo+6QwyAxaDDZdWda80Bf17jT4AG0H6UJ74L/VCwa2/N8bUDwMjQsQjA7sJdQ4bwO/zsonHfdOKltk7OSa33rh2SrmkQiobRx07Tdcv7lSQiHFrZWxYaYW6AW9W2LhGxYboBqqnO/Ekrk9FQOuq3Bh6M/ix/ECdosOUAhfawgfMe/aVPRITpN/Wm0EcT5ndcoX3SiIFiUbh+OqJ+/qDvxziq5mbHxMlVc=', '2026-12-20T07:54:13.445Z');
INSERT INTO api_tokens VALUES (1, 'script', '6Oq_msLT2zKhKoaZTk7WqsYPaU5sIlo7X8g0gzXC9go', '2026-12-20T07:54:13.394Z', NULL);
INSERT INTO runs VALUES ('a93edaefae886d2ee', 'veola/ebay', 'SUCCEEDED', 'enc:xQJ2TePXzc+fDrJGzcQVhKl+0KJnrsJYV0ZI1uLB3ya3GcG7Ce7efI+VxRT7', 60, 3, '["vm",4009,1797753252009]', '2026-12-20T07:56:14.329Z', '2026-12-20T07:54:14.329Z', '2026-12-20T07:54:14.345Z', 'enc:8i6aR1exZBWlkbYDNQbjyEYhPf1v1JE1zBIaJpLDsytFT0lESJtMwgllb/RBZp8W2yQDoTW7J4NEujqzpYBWTgJ432BdR5TC8zU9hZu0eBZ2De8Y9w19djg+xkg1OyLxSEKp6B9mlXycgglfzFn7bRlXCOiKYz7drtYrwdN4rfqJ3MIRTambRNo2FeJbVDtox4ClgqgfN7nbWe/kdOQv3tPGxsWha4YpCNWTsmJxXiUUprwYPDzbYWAFpmGD82SilSVwhPYB9B+9wugdQ4hhd9bPZS3pRbaZTQSrM61SncDiuQJtDv/3uZDC/tuyv5Ci7WfYbQAeMn5H7vF/mp3ELFE/L3/7Z4b5yKdgeAB3NSgiAT9siXc92elyMx2MHm+xTrsKPtJs92KINM7YTdgaaoZNWhABRU+Qdij0yPabmHawjCd+lyJEyK4kCrYvL7q35U+jZ0PvkmnPvn1cd5dL2NFyD2ZloupLyNZXG2Oj5LwWmRRVebs9dfJdRfTYyNI++eocXUWB2Ga1WouXqtTDxYaaTcA+a+djTg1SzRGYBpz84ceGKxbZgraxzazQKOqeGQ3kkYCZILaHfNDvu0+z2Rwe/oDFpFClF/vHdaBTlcXdb+PX9ZZ1M3F8cEv3gR2OrS1vcuk0z6g/gvLfwuOWjWjvRY8rHXePQkH3XZwjBrFsmhQ7TR9B/Lqf1n/kZQTTHlPmITr400KtCO5giOIhdh5LZhrHBBdKbGipaW/Xy+3YyFdilvByZfPeJ7gUu6YSok5IgwHWSR+y+Ej6PTegIIXA9bcoquQZNdRCRW/sk+TyxMOlle8O2UILHgXWzHQq9tVmOfWllqzyKfiz+XDQI6lahkFip8zXF8pNzhQrOpsxtY7bI90Sk/gRju/nVAIpqJoGaH89J+wO165Oje+RqG975KtbZwCYXqYnCs9G9tyPjdmznb7C3Tekad4sW+X1Si+r2/MvX/GtmwBgti/xK8fYNTjtOBu95swo+rg03Jt1Y7FsMtTWF3mn8CBkDe5goPfJtVpTN6ppeCJprutJH9O2ZEzMzU6M8+BcJBXs64SiV7deIwUAVLWSuKeP7zQaph96PWp3tGllU7WsuiXuygUmhafY/+xYqU3IZkVbMLQysAADWhuEGNmAOkKducf4fZciPK/PM8aSI7iKC33iI+04ILQjG9i6n8Y56iNMvsM852AhLwqczGEv2P4fuNjFxmEi2e9Aw5pR8A28fy0YHKsRVDR9WzKLUnqFwUi9iwzE6scWl48uHNuWzPLQb/SowzEWWbVrBLLyUOlK+VjJi/JAHTnQkO4VLKnxj+Hk/iSNGG3Vna/0xAFCSl0EkzjxU4RKVkA1Urb+yB/LqueuzyIbOMbYqrm0oQCsWwQrasqOP4sM/hDHu4lzqUVEBit/t6r9gbx/muA3mFeM5snlg7CM3PGBrKPT8dpgTjZmmdGY2930RMDAxU6Iss9am2TWTWfNVKKrsXKOqceEJHhllV9j9/FErvCSWXuAXa5yUzvGYlPZfh9yyv9lV3ik1kcd3HKHSs0tPwdOJsj2b10UtXdK3Mmt3L3yv8TGBZ93VblWplL0iQtXEbThIBcQImluaytSmxwF7SGl1cIBYpbXzyCJfjiMiEafqMNxNq1OTA/vth7HeY9AVBSb7vRBU0lbzb+UQL/00hX/dJi3MgnCaX00dT8NwRcjcmcS38FKqsH5KJuL+2bupeRm4bOnZOKGvf69vWmt6p3QUskdXEWn95pk/K0Ai2C868Rg76nSKPKi8ypWIcA=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797753314414,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797753316992,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'ebay.com', '2026-12-20T07:54:14.158Z', 'ok', 'http', 206, NULL);
INSERT INTO fetches VALUES (2, 'throne.com', '2026-12-20T07:54:14.162Z', 'ok', 'http', 235, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-20T07:54:14.192Z', 'ok', 'http', 263, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-20T07:54:14.197Z', 'empty', 'http', 264, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-20T07:54:14.289Z', 'ok', 'http', 15, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-20T07:54:14.291Z', 'empty', 'http', 21, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-20T07:54:14.293Z', 'empty', 'http', 18, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-20T07:54:14.344Z', 'ok', 'http', 5, NULL);
INSERT INTO fetches VALUES (9, 'ebay.com', '2026-12-20T07:54:14.371Z', 'ok', 'http', 14, NULL);
INSERT INTO fetches VALUES (10, 'throne.com', '2026-12-20T07:54:14.373Z', 'ok', 'http', 17, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-20T07:54:14.387Z', 'ok', 'http', 28, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-20T07:54:14.415Z', 'blocked', 'http', 28, 'mercari.jp refused the request (HTTP 403). Paused until 07:55.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-20T07:54:16.994Z', 'blocked', 'browser', 651, 'mercari.com refused the request (HTTP 403). Paused until 07:55.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-20T07:54:14.390Z', 'enc:FbHclGYamqOMjfMV1UbohX8qEV6Yv9YBlzF2TlJrhOFAPZfv3GzR75PkP0q3kWFtn+pp6g7yctZxbAo4vwqtjgfgCbCO', 403, 'blocked', 'enc:+m8q2WNv83j1yCbYCYrZN98MRDlOZwQrncB4FlMzE/nb3KBrIL+an/IKpUn40WkcpHC91G3kuXVbpnGRFXWGxQ==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-20T07:54:16.973Z', 'enc:OetK1kMuxZ6PDoZ3WGu/9R5hqr85lqHS79Xiwqn26wS8KUKCx27RUyg+RUw8XPWgsxdjwsYCnq01aeUo4PFxB/ox8VKGqRDMz7i94vqz5gGa0zZiiG9mBDTLdzarMfZntv+SyUfNtfFzpG91a450r6fxxzIg', 403, 'blocked', 'enc:LnrTu1yELfV8MZNoTEtYczEkO4JVOWnms2Z1kHr4pSMseUpy70kO9yBeNh2CnWuPqdUVVH4i+axIlsDNgLa0W4F4DP6qKepT2m9PVhpBZUtnlA0avYy2yzLcLGGMkx5GCfwKfMYqyK0=');
CREATE INDEX items_by_next_poll ON items(next_poll_at) WHERE active;
CREATE INDEX items_by_next_sold ON items(next_sold_at) WHERE active;
CREATE INDEX items_by_claim ON items(claimed_by) WHERE claimed_by IS NOT NULL;
CREATE INDEX items_by_name ON items(name COLLATE NOCASE);
CREATE INDEX items_by_category ON items(category, name COLLATE NOCASE);
CREATE INDEX items_by_best_price ON items(active, best_price_currency, best_price, average_price);
CREATE INDEX feeds_in_trouble ON feeds(site) WHERE failures > 0;
CREATE INDEX results_by_item ON results(item_id, found_at);
CREATE INDEX results_live ON results(item_id) WHERE status = 'live';
CREATE INDEX results_shown ON results(found_at) WHERE filter_reason IS NULL AND hidden = 0;
CREATE TRIGGER results_return AFTER INSERT ON results BEGIN
  UPDATE results SET found_at = old_row.found_at, alerted = old_row.alerted FROM retired_results AS old_row
    WHERE results.id = NEW.id AND (old_row.item_id, old_row.source, old_row.listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
  DELETE FROM retired_results WHERE (item_id, source, listing_id) = (NEW.item_id, NEW.source, NEW.listing_id);
END;
CREATE INDEX price_history_by_item ON price_history(item_id, kind, counted, polled_at, site, currency, price);
CREATE UNIQUE INDEX price_history_sales ON price_history(item_id, site, listing_id) WHERE kind = 'sold';
CREATE INDEX alerts_by_state ON alerts(state, channel, id);
CREATE INDEX alerts_by_sent ON alerts(sent_at) WHERE sent_at IS NOT NULL;
CREATE INDEX alerts_by_item ON alerts(item_id);
CREATE INDEX alert_results_by_news ON alert_results(news_key);
CREATE INDEX alert_results_by_result ON alert_results(result_id);
CREATE INDEX reports_by_item ON reports(item_id);
CREATE INDEX fetches_by_domain ON fetches(domain, fetched_at);
PRAGMA user_version = 1;
