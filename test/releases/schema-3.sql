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
, expires_at TEXT);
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$mpdePMDrZU1gStaFOt5Ed.SzfMSJllVlIok1H6Tu9NCsV/3s2.1ii', 'admin', NULL, '2026-12-21T09:50:58.185Z');
INSERT INTO settings VALUES ('key_check', 'enc:jrUJ/verIKSdcyh6jpE2+1xDHT8uZxKQRhOc+V1Lx6kGVE8iZQ==', '2026-12-21T09:50:57.746Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:8O+AWGalxpOQGpUzAyT0xk+78t6PTZtqrq8JS1c=', '2026-12-21T09:50:58.188Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:o/aII9/cH54LCk6/5SvAsqDaJ6rKY1RKkD5AF6Ds+iajD7k=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:Ij9rL5h4axOpKfn92KpNOrAHPgpsKFt1/DRDyA==', 'default', NULL, 0, 'enc:aiDej5gIlTw33ZWABppLjN28Pk8P8bVjPTz7DU5h8rXwertaihM4C2Q3pNin20uvkf7C9nU/dkdQXm1Un3xEe3GIAFhgFjVknpHv3MiZ4vy5xYc6jcvRBb6RZbxAVFNJrq4b70A2SRfkupVnFMoZmOCnV7VvoUukNl4C/HmnJdJAqbsn4QkPTlKtUHfKagrZe1DLNfur6KKMmYFZNprGWUFfE8a7bkviths9cDYnKpJgZiD4I//ynoT/JnG9aJsogIrXF+52O12zBBNHsJZ0AtQOgD3gxSUsFJl4DS4efpsx/p9GpGlY3dOTlN7E7D57dhRn9WvJkTFVrz/qwQxHGOLKL1r5n9sXltdKy3kAiCc5QL7W7gVc00InDnYohA7C7wKFOuxSj5WjkaboR5uuCqQT6/ME8RC+ES8EBUGyOxgiGt+QPKbIMBvnmxSsju/LoPzBE0FxrdGFTScloHDUfcLypsjkRuU6zgFxR9BAZD7lPfTv+faX5XQSH0TrwgC+7JhtXAhl1Cdz1ISbF+ZflPlWpx0K+uViKWLifn2XrCDeyabyBJRLoKQvuQu2GcmBfp7AeyAXAybHqbeaWBjsy4nq1YS42jjWqLOnZzPfbDFQyfQc9XQA', 'enc:a5a6sdJYkqCFvhNxkWV+LTPVO8NZ0m9X0lTnycMvRBRjA+1csgFt/MT143sbP4tsNRqszd5RgSys5ibA', 1, '2026-12-21T10:01:01.254Z', '2026-12-28T09:50:59.129Z', NULL, NULL, '2026-12-21T09:51:01.254Z', 'enc:oALZqsN7Ii7EkGp5W9X3sDLUU2P0er2vcX836+R1JZ4PAmRbIfdRtfOK3zoaId7w4MZuWffH+Aykz0E1s1xbIftZeynwZUmvob4d6/CZWu4NRggZQjqJJSINUiKK9IGRPF58dYDqBtaQ7PcXu0V6iqqZCG9ASesCgMARTGCIrNpG6rr+6bXJWduCm18HCm6K+xPOwepk1Yz3hg==', 45.5, 'USD', NULL, 'eBay', 'enc:oeEvT9SfG0pVIgookQzYCn7qb4q2WhQSeiawBw0daG2L9OqAir0eZI/TS7G2um5NzW58J5poBAzbT2hZWWavCa8=', 'enc:CNRc/jvVR2VMrFn5BG33wtBQOoRQdwFNySddw1UeC7ZuX96c91ddiXoGFmtZSGfSiMkKA77bZyk=', 'enc:CgFkspNevmXvtzNwtX9mkAxxBuLEZDTz1bHq8mwSlyfdjsN4Jvpf8SaZUg==', 35.25, '2026-12-21T09:50:58.242Z', '2026-12-21T09:50:58.242Z');
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:WghRzLotSwI6nIU1nOmppYtVlt9BhfsBtH6DWQ==', 'default', NULL, 0, 'enc:r/Tu31FX466S2vEiwKEdQqO5Qy7swFLQZYVpCPH5CbqHIBezAo8oOEXZ9ZfY+TqfJ2/iT4eVLwwo0bemGTMTvInSv9sH8DupG0Ar+OLL2soBqP2SZgk+Mk94B1fAPGw60JG4+W/CWIjl6B6PTwRIM0pyDtze/Nl4c9nL5+pvKgE+RZ88yNzDxGgSp67ix4w9dJuyxdXYVkdMnfeihkXwsxUaGjjSpyrl+UXWPfhRN9/seDjlZg9FTwObab5df138c+y9/ypLO5UfdUxiLdwnyQcimAPQsD6XMIhauBLFlh+xIeWlhahWOubVb+bhXJ8KISxhIj9IXS32FN44Sfoutw425CrBdEkm0ZIWeI4xxn7/sqv+BSTxgEBLQOyGhMMnVsEIUDHxOVZ1NjS56PgR2vXxoSdIfbIEX2iNhQRJHy6UU4NAOPoaPETBzRzvn+tkggfbZF6nBYvJ5zfV9OwZw8TxP4RqT6Qz0fmkuQ8DXJPWtTwYKBT5iCq7Y7FyPEFTTBtUG50wpLe24AQKXc/88TvvJy60sgQnYs3HCEsPfyAICECWB/n6giOTzVEQ', 'enc:5EOXyBpkYAlvTQnJCyCpW10RUfCpDYbHhbZc2WJYR2rfYQ28fCpLYxxGO2P0ugUmPFVv81p9V7sBWfUD', 1, '2026-12-21T10:50:59.226Z', '2026-12-28T09:50:58.881Z', NULL, NULL, '2026-12-21T09:50:59.226Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:sRCnUaY553+ifnF1Lgz2bB5mOGLvH+X4nz/qt23aEglveuZQ2dO2EbAztq7iiavWdiw9JPAAhzNyF0Z//2kI', NULL, 'enc:R0AiYQPWzdgxMi5eEl6Y7/5rP9uoPLueOks3m7GCVlOJcZ9j6A==', 19.75, '2026-12-21T09:50:58.248Z', '2026-12-21T09:50:58.248Z');
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T09:50:58.859Z', '2026-12-21T09:50:59.226Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'blocked', 'local', 'enc:x7mPw1va2lOYJRp0W7evfSjZMM7Z1uucBOdns7oZq2T3+hu1v0mQt1jmlSpxhgMXhiDoXZ0uXsUMq3YHumVtvFNGMm2Qe52sFwXZ7j3S2o1P7ycw17GXodNSazXFj8DkwLB3sAtRpSJASM2fZaL2ZI+qaAkbT2Ex6QoGIpaf8dXT7NjAA41xJocVQvsIoXDkWKGZPWtCiDoQDg==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:JgQzIX7bDhIe5wowBFaoXfyIsvxQc3SpsTNIYngr0M7c4Lo2SQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T09:50:58.859Z', '2026-12-21T09:50:59.226Z', 'match', NULL, 'FLQkgKCl', NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:YxIIvNFlUGvyps+0LaMny7XBNhdmLrmLTsYTHNNqmCUK2B4qPRuFnSrP', 'https://www.ebay.com/itm/100000000003', 'enc:BdjfcU3bm6tCx3Gxl+2MZeAzmmMDqd/l1mDJ63NHnsEmS/7GWiljln3os6CsJxapHhmyss0llrE=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T09:50:00.000Z', 1, 'Pre-Owned', 'enc:kdbW6skq3H7yTLQkwZlicMabZZTY1MTPa0qcJSbqrFlisSnnogzP', 'live', 0, 'enc:U1yCMXuA85lN9BuJIwDCZkbMHq9vVrGyP9HcSRXJ6hsAh4u+WjKnVW+xRZx4PvB58DqcGZabrihaFA==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'match', NULL, 'A4ErzjZm', NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:4h0RrK/PAN6GEJOIpmJP2QnT8Kq84GZDBj53SW6gLnltsTAbat3mh+xGmw==', 'https://www.ebay.com/itm/100000000002', 'enc:WgcoxGNOXF8eJiITW6JAeqYE+PkBDz30H8gRo462FozAfJJIxzaNW6nNhlJNlSPYpvCPZu1uVHU=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T09:50:00.000Z', 1, 'Pre-Owned', 'enc:ookS1VzCnW98twYCe0Yd1b3qwtMhg1tni45NNJGxJttvgxTlN+7c', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:H8UZFOphORAAxi6J01SeYXSVKBQvZFQUNsHh7Q1Z+tR57bqoqON37gKVZnj+uQ==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:eo26/zIzTQJJvP2CJbY0R6bfB8xttCxaqGwU8fc0C+DvF28fSELWIqRNA1Cm0c6OJfFYp48ikj0=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T09:50:58.000Z', '2026-12-21T09:50:58.000Z', 1, '目立った傷や汚れなし', 'enc:kh9DuOGUMBN9KJpGSIJBxWFQw5kCRavZxBZIhOrMHE8Y52R2cF3o', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T09:50:58.944Z', '2026-12-21T09:51:01.254Z', 'match', NULL, 'tufDkl3t', 0.0, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T09:50:58.944Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:nrSo6kODBHyMUhUJs4UJ3mMYVaAXX+ibqzWpCUjvBAx+9A==', 'a1', 1, 24.5, 'USD', '2026-12-21T09:50:58.859Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:PjsYD3tVsbYUKrfYST5J0OfI632YQVfP1SXIJ5JMHOU=', '100000000001', 1, 25.0, 'USD', '2026-12-21T09:50:58.944Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:JyhJ6tEAB2Wk94CiUno0cgcd5J9+/JBhMNcmo/Mmj3A=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:wyNDaWiGNT+wBg8sVjjrkUVJn3jdI9AIhHMt4MfxcWZdfOs+Z4UWFQ==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:iLhCiJ5xxj0a/jJJpl9xYnJPm/m4S/iIqtfD57oxlBajyQ==', 'a1', 1, 15.0, 'USD', '2026-12-21T09:50:59.226Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:yOxFAx67NE5RJCHCkv7akI3Fr8f89EFT/jF7VfhmUcc=', '100000000002', 1, 45.5, 'USD', '2026-12-21T09:51:01.254Z', NULL, 1);
INSERT INTO alerts VALUES (1, '5974f554-6033-42be-a97d-94cde6a8ee91', 2, 'first-poll', 'ntfy', 'enc:fPlmFkoEYrSytjw6m/8SMdEO74iQD/QGV1M2iBs1tVzh28Sbk6lsiKpZ+IZPPbKf/sQuXkIy2Ajwrt5/bkSaUEEzpqBUrA0h4je+FAUZTOZbBRw939CFg943uj+DV29pfu9SwU5kO9qagV9n3SuRCix+PEo4/sApxi51vyVa07AsIZ+WqxuUZXncgxcK3zLJhwxkg0lxi9rN7yjUkbhQ', NULL, NULL, 'sent', 1, NULL, '2026-12-21T09:50:58.859Z', NULL, NULL, '2026-12-21T09:50:58.859Z', '2026-12-21T09:50:59.152Z', NULL);
INSERT INTO alerts VALUES (2, '737c37d4-e71a-47d3-b75a-580cd3961d9d', 1, 'first-poll', 'ntfy', 'enc:XD7oKrB5PLYTUiMyzwGrOZF6fppHGQv2i6LKuHlh6mC7vuSslStA4fjX0yY+WLOb3xHa+AJYhNUra0ydMnjEZSmihXCyuqQrrrPdN8Bohiy20+KBzFEGMArdOMsuhiYAKA2okuLyjfWh4x7+DPf6Kp/rhPKjubv6sMk9yp0G8PgOdJydL8Y3Wdp8cz0pMPupNiUVjlq3BRj3kJGh6AT6H9zLD0bfHAd8AjT1xUpcYgpRRYOn24RRbfzNQNOLzCiJdjI1X5GSrFdH+4YFy+kFuxiIUInuX/Ox0avuZMexRMB5KQSxsVnMjj365+2dxw5L03EzabiW7d4iKSnZr7WERQTvWLRBiJ2sGqv/0NQ50zzFElhWvcvg96uib8KjYVHuWP7D4ks7zhWCSlRBsq5bHTHoLK1R8EvV7Y7COTrIxu3M/apPZb/whtueoQ8Q4jCDrHashxtZCEvgChl4E7xflzjkNenVJimIiBTZGHjS88IYeDpgZeGHL0sVHWZbh/fBEvuma10x5cM1hwTD5vbtPw==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T09:50:58.944Z', NULL, NULL, '2026-12-21T09:50:58.944Z', '2026-12-21T09:50:59.170Z', NULL);
INSERT INTO alerts VALUES (3, 'd1e9d04d-e901-4177-bed3-c36d4dcea5e9', 2, 'report', 'ntfy', 'enc:wq6o7I2jf1GI9N2+R9ji8KCrKLB3bl3evD5NywTm/Z7Wb7GfC5nwj8M3BBZ8/t0ca0fvoyqF6+kbJom0HaYes/BmZbPYzAvo+WOVvpCCDT5t6Yb9V40NiuTQildrdbGhgtIUtcncW6QnaEWjlUo9MPbzXgu9qNGHp4xJT2DANpA+nupcA7pbQRD9Q6K53Smheg/VQX3SU38ARY5ji4Pm6/gsMBfbSW+5Q2NoTkiMLYdwvmutOEFYJoLxJaDoqk4rCQZnWXl2gDXIFcNH3QfedqXmXAgM3n6JXkztcZsK2ThyJQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:50:59.226Z', NULL, NULL, '2026-12-21T09:50:59.226Z', NULL, NULL);
INSERT INTO alerts VALUES (4, '869ff21e-7677-4aed-989c-953b3522d2aa', 2, 'report', 'email', 'enc:t/N+Zy/a/oZeEQE00m7Mg/NWG3IFsXwzuJsLK+4dFDJlYiAiuRiengrr8S8lZSFezRdbG891w/yoL5oE1ON8t5BOt8pRgeCSRxKsci87Qbi/uT/dcWqeyNVcYbCW0lQbiASeLdsqCc08LJflD4DIjrdtXgBNyx92BVqJjNRlpGXv8qk9+sgrEWElfFjblIsFZc7sW5VpN0OQnP7oeG7if+RLnTroKBX1Jc7V8HusjuVN040IUd7ETtzcqaqCeZXQ0tygz6R0LB1nFL/WcH7a5cO3/3YTIKADdNRZK5pDJN4t1JppL+7XEol+b6YCWxC6z/WeeeCWHlr3LOpiMGVL5mwZkMmJxzU/9XpzI5+90aRvka1B1NGDk2TxHBYDqIsbg5FZdLevqme2rIRrEVGvMvLKoPAsxcKu5XG8J/mcfiEgRGQEH0QNdoKF4YyJvOgQwUS78Uu6nbuUlHuZdZt+yPmHJQk/CoxQCRwetH7HblxdHz0Mk8lcomb81oZPDcybPdUkIRFSlJEPkt5i43PciiD4JezQZILPiU89BnE9UQzy6sqYTQDkgWTwYfnHNC4nC2+/R4oWIaXkFY+1Ka45Gvc1lAN+9OygIVlQfu03vXpoRbihkHJNg0M8kstsM5een2rszc4cbDSvo85wrorKuR8M9FiossPMnQJOaOa4qhN9lKV/zgZyjsWvISOoQja0dVvZ3Xivy6b545q+m6QWfpjr048T3n1CnoPjo8UHRgqYFDUfuWLlJIOu+mtYJMo0T76P7mmyGGNhnilrhZTXhKkZs0BplEpKO2UxfY1fSjqS34qg5UQmMppU0LinFemwmCg6n7A75Kgukm5ojV15UwgST6NfNbIZTPLk5L5nXmY/mzIMuQ3FmjHHb8g0l9mYfBF1UK32r5kGgKooUU6IWIK2mLE7Sm4q0JL2sbaQ3PHcEj14bkT6sFtgLwvxd7JOgi1inwaqc7kKPAdSuyyqgXCJxjQWkcA1lZlhxz7qxvKGzeZ1x3X6/bX/MQBXqqpaVNd05y/BTEmHYnLe2PJXcEev2+yiYql9Br56iMU+dW1uRtLEdxCJK+ZD2jNFgydFfzO8FFOCBXr2I+xQ9Q/m7xfHkVig1paVWR2vHOmB3GfSJq3lQHdu4aJoJ4H3umnBaKHJjsBCCin6hz4TNnbhQ2P5sD5Swf/6jGqP1RGXR/RacsN7MCVO0xY09uc232Wt3tgbvyBLqiPnu35mz6net9qxianWq+RDFoXfR8tzq/bW3P3ADGrWZqcQ7uT9q5UiKhk4PE6zrg1nqF73XoZvjUkJNp1SEOxC8+DG7kIWQ363quOGAeEGfaBDIiuDXxAvQTbXdDnz/FV++sLsH5X4Tcko6fTeifKhXno5mCLU2Zsh0PT3bJyaB/NQtIs6be0RLnHa/klOv7Hgu4w6d1O/X9hZkdSj/38QGNltVUiLdszl80qe8W4Qj6JGcSLnaRxKlasPiuLivsCXEFv49TgqLh27hg==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:50:59.226Z', NULL, NULL, '2026-12-21T09:50:59.226Z', NULL, NULL);
INSERT INTO alerts VALUES (5, '59830b9b-f900-4148-8db1-8a4a2e1a0a5d', NULL, 'notice', 'ntfy', 'enc:SrwdX5K8fkKV8EEUibcbvocIYI902g7Nmcl3hG79jCzAtssGS9DisMfEpwpxemvZ0S8PJ/TmQzRdLp1Ng8lipACpf519t9E+VWZPaAkSRSYyXQmrjiDqwzpN9Dl+O5v31o0jnLOwxsd78Ax6fLrOqQYfdYEI7JJFFF9nieFS7T94g8zzuimwZ/MhIK4v6GGj8dAUz3fyoa+p+6HNR2mId0qbN01lcJ9plB7KKNaX8mTeGsRO1XVNTLMIyT6eslIOZgpny0gFHy6TOKN5HUnFk6XB+xUo11aOGMDLIKIbSUA0JyxlrknYlKM5sk/EuQT4hDWSaaUX09tmQ+tTjSwMsWCTNQKbIiTUTf3kk/SOZMRPFMZ/pOhw8Sme8W3TkccIwEmvEPT5JMQetGMQH8rHkZsRtcOoSFGpVwA5XinEBw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:51:01.254Z', NULL, NULL, '2026-12-21T09:51:01.254Z', NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:+CATLjrXZ+eRCHS28OsbbUNJw0ZE+DInU/uKKf00yBFq9yifO8nvU4HtHVoCdXnfp1T8TWXL1eMg0mOBpQXVQB+GwggPssQBwoUViaM/v09BnlOQ07HPM5cNUQYL+9mguRSboUx3xnMfgbcLUK5R7zeNrvQ94iK0BUY+iJ00xunAQ8XYVxVPdgew8vU5gaVqBlnNw7KVI+Mhdybtg0uX5sdWtsA2G95RsTGs3ZiU7xkZQrHQZneqkL++8XBM/mlPtP6RKx6kiZ2JPDFl9rdH8lnvBzMwhjWvnM8Nv0KTKlwjBuFAg4jPOl51dSODxFLPLiuBhCc=');
INSERT INTO reports VALUES (1, 2, 'enc:Q0NJn/u9HgqeBYDmyeOpD0lpktxnMV+t4lTP8uQPKi/mrzP2KHWadRxVh5XiKnQFrLEjrYzm26ZP7xDp6JjXhtYP63zLg7TvbG4MrCrRbG7CxMHnJKFsnn921KFKpeUxOzd1DIHdYwbpYbABpHHkEpTgZGpntxMVJgnXOMvRWMMb4BYkj2GsBnp+ty9M/DE4NO/dDY5Un1yblR69IQ5YnGSxcE+5L5JLaUtOx9EEv22Kf+nfVfVZhuSzi+DfeuVHzm+kCyNOkCzX/Lg3UYy3HJbUf7iM5osUtxBzHSHuRaolk6a1h0+OYt5j/Cw3Db+0c4vaDmYN00aXnz1n/ICBzYU9EnvErarKZ1Himp0do42HC9KUaUdeSGrT1uDBqAc1WEyrZuLlA9uHvR1QLo2fZ42kh4SsACWBkDCm92dp', '2026-12-21T09:50:59.226Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T09:51:01.254Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T09:50:58.940Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T09:50:58.940Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T09:50:58.940Z');
INSERT INTO recipes VALUES ('attic', 'enc:cU1LLXLMRvxZjbTaiEc4btqPBL1LcVo9nwUvavXL6L8VD5/BU2fNTXO4GLmqNdBk7bmHN/rBsVIlWVVWQfbxaIZQs1ulxwiU9BE6vJe4L6Fhvfdrbkt8dW4AI0548jxa4rYuWjS3o8JfL4XwQo/a62A4rjFGx3uxdz03QyfWXNfhIGBt+J69Vxo6FkOzp8JUYmhyo6hoetk5V+uQ9rftRsw5Jn0rWNjJGOaCEK+UMgSS/4k=', '2026-12-21T09:50:58.231Z');
INSERT INTO api_tokens VALUES (1, 'script', '-E_0s0WpBQecRGz-3J4fOYWm6Cdd4qTUt6UYZ72J0-8', '2026-12-21T09:50:58.187Z', NULL);
INSERT INTO runs VALUES ('65ff1d15321917e14', 'veola/ebay', 'SUCCEEDED', 'enc:tOrT3sMR9MfzZVx4MNLt8QfzZ3CJ/4yqD++oGnzeJ/4PdfMXoBMjRvwM5fk9', 60, 3, NULL, NULL, '2026-12-21T09:50:59.174Z', '2026-12-21T09:50:59.194Z', 'enc:2ML8wL5k+NQqjTJXx4+BRu8Oj+ZwqfjR7kAVS0D7mlFudvkL/Bpg8LaPjTEImLv2IrefxcGFrnNehD7sIURLNBNT3xArc0tjL/Frr4gMP+MUkG+DmsgapNeSzB4SAM685wz4lRNGkxgTJJ4Jf9E3nIkg0DkonKcNUaeAKxBrjN8A14oR9anL+ae1c7SB6Zi6b1GhAMjoRKaVf8ZYsTbkQCv8UAlsbGSlOQcea9GxqTP8DT8Wqm6U10QoRJLaLJmI6w/YpxX6QBofOvnmrZvEMYA76s3UU4XoKO/czX1tr4dzQZkQRkUh6VAbxtxxpzEb0fpJJhjRo1w5YHAD0s7k/zmgqWp6/Q2qgpTBay5pUwDahaNPwdl6SvorXeEMQ/+SWq4qW0OHcR/z7fz1yFFah8bg7fhQF5v37+xslO9QvjiGJE72dHfU0iqPUsYqx0TloYlhAQws2oS15GEJo7pscrK4b6YacbdRR7NGjNQSbsgd5TBq1z9fnALMN3IrCNIrFBThJLouvXaG56bsdr3cDyd1qHuU8GTLTZAssSRwzTtAZmfxd1Bl+C/ShGz69Zqm/hWtp9Ve5t4E7Yx2Z9pYq2aZ85lJkOf15vSwRju7u4vw8bIg6EqJhIldsl/abmLZQH4tKXWEQb91NiiGKtJet5v3t6mkgkpDs3bavLLAF/uIwbLJv/2hBU2Fw4Qins4DDqn14ZRKfRBVLktvXRGTNoCFaFKR9vSGtUW8/WHeD5p6WhbGSavpN46iXhnpsZ+eR8eYoTtnuMwNJ6MrV9XT9E+vdwbjFkYlOE+yIWePyCvJZGBXcyChXKuMjUaKurqIe8sCSCaUjza4ZB90FAu9ZxlqVmizPWISD0bQrWQ2CZN/oDUFe+WkrDQznBrg+aVjYaUXVSM1eDC0vSRmkY/QO6NrGBwqiuJ4OJCe+cuNpBg37d0hE3/npvaDRj+LK/Q4N345Scjc1UucOcbPoJaXKdnLs+MOAEwzLLDc6AcO8gfcbKS94j2Ob9gk1ArhuZfrQ5fB2YybvVgafOjTePIKYSiFeyLPFtADBdRQxsNFb8mct451QeN9rBDVeVZyRqA2mRpwPJovYcMrinrhwGj/tjQuuMJerv7KGci84wAFJz93oAUmHuxFVrV+g4LdPOpZZGk20u4PVzC+us+0gScD44sOnNoq8WhQR0IgkeSpUkYa31f2kHh7CROANem9bZbuTW6nmx6zJ5NkVyhIDHaBB+lQi0OrriTYvrvHpGJe5mH728K+0uENmGqKp30aDmmLc0NvvcSoLqinL2UtaGsYCaRo64oMVzvbX9Yo5VRNp/CmzO89WdqNzn0PaiVj69XmvTnpwFF9mS2m4zIk025EwQI3hedOC5cnbsCuhtRcKv+jsR6VKtSPZN4UT2HYJAVRzDx3qxabyNDVDzFTVYP5Ln3U4wvuU2na6P+5FSxvkuqVLVfXtDWaMJ4NKBIO0VpYp8zAYuG+ZPpjFAzkcl9VF1dV3YeJxBbr/VXnbx8NGPuEWDrB0BaW0UQ8Nf6s8Tm0RvdoDcBeo3q641TRvPSQgJET0auUA9rdAGTubyT3PfW4fc1+0dGpInScupdT0LfXAKCeInppoIVM6KBDq8TmhII7o7mvjDq1l++WZgoahcu6P5173kQTPG0gcChZYoL46IhE/esfh/aLnHu7TE2Dv4yjTZCJIfG5OLbrZBf5f7iaOeNYQg4XBt/yoxIDWSBMDid2bmq+kd4Onao9h7L0z0EjTtiLV+1AfbvJUgBnW5JKtvpEhOYa0wuSRd8Pvfd4EuGwIfPxliRY/K/EIqXPcjsM5YDHXkRnOw0odo0pkTsdDpx6W2A3yZvCdottZW4qEPGZHcHeY54=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797846719238,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797846721250,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'ebay.com', '2026-12-21T09:50:58.846Z', 'ok', 'http', 190, NULL);
INSERT INTO fetches VALUES (2, 'yahoo.co.jp', '2026-12-21T09:50:58.851Z', 'ok', 'http', 227, NULL);
INSERT INTO fetches VALUES (3, 'throne.com', '2026-12-21T09:50:58.854Z', 'ok', 'http', 232, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T09:50:58.886Z', 'empty', 'http', 253, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T09:50:59.123Z', 'ok', 'http', 24, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T09:50:59.125Z', 'empty', 'http', 29, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T09:50:59.127Z', 'empty', 'http', 17, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T09:50:59.194Z', 'ok', 'http', 6, NULL);
INSERT INTO fetches VALUES (9, 'ebay.com', '2026-12-21T09:50:59.219Z', 'ok', 'http', 13, NULL);
INSERT INTO fetches VALUES (10, 'yahoo.co.jp', '2026-12-21T09:50:59.222Z', 'ok', 'http', 18, NULL);
INSERT INTO fetches VALUES (11, 'throne.com', '2026-12-21T09:50:59.224Z', 'ok', 'http', 17, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T09:50:59.239Z', 'blocked', 'http', 26, 'mercari.jp refused the request (HTTP 403). Paused until 09:51.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T09:51:01.250Z', 'blocked', 'browser', 592, 'mercari.com refused the request (HTTP 403). Paused until 09:52.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T09:50:59.235Z', 'enc:uZ5D1Iih+TtttXdKAC+V39TYVRgCO2P1FXqTBJzvNUWN2msoO7sjbuwyUy2Zsl5CRpM6I8bXNX4YsVP4ta5DkXDNqPtO', 403, 'blocked', 'enc:QCOe/vSy+bXm/h+Akp9tHo7SnqoOYsGHxYD+1pbtdJgIcOwXU0p/VRX9/Xf5+16KFGQnoOkNdw4WC4N+e81I1g==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T09:51:01.247Z', 'enc:2EyMQRUeFN1G+vxt+yKN9+xYqTdjAfUKeCOiLaoHezOrqIloarPvrWBsjc5k+vXAB/VDK9jq8WKLUX353HqHdwO0YgEb8bb5nQIaMJKwxyINK9u8LIhb+R7/mcqKPgrcxs3Hfs21iDRgxTzV08j9/OLCVldT', 403, 'blocked', 'enc:ckNwaF+1VBi1dT/XCbiC0cwLymuccxIcer0QEKDUzPcRZeFrfYpp+ViVnXHrTtOFZPCFPe5647NEr+iv714s/1b8CWgQUNXC4anH9z9ikOWXarIkxn3Nc0i1rScIcDKlmlBAbmmx9tM=');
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
CREATE UNIQUE INDEX price_history_sales ON price_history(item_id, site, listing_id) WHERE kind = 'sold';
CREATE INDEX alerts_by_state ON alerts(state, channel, id);
CREATE INDEX alerts_by_sent ON alerts(sent_at) WHERE sent_at IS NOT NULL;
CREATE INDEX alerts_by_item ON alerts(item_id);
CREATE INDEX alert_results_by_news ON alert_results(news_key);
CREATE INDEX alert_results_by_result ON alert_results(result_id);
CREATE INDEX reports_by_item ON reports(item_id);
CREATE INDEX fetches_by_domain ON fetches(domain, fetched_at);
CREATE INDEX results_unjudged ON results(item_id) WHERE judged_for IS NULL;
CREATE INDEX price_history_by_item ON price_history(item_id, kind, counted, matched, polled_at, site, currency, price);
PRAGMA user_version = 3;
