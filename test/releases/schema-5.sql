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
, unfinished_polls INTEGER NOT NULL DEFAULT 0);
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$HiN/LzrPzr31Qmlu4H4cKugWgW4IRJuz8825vkFHo1FuSBhbLxcji', 'admin', NULL, '2026-12-21T11:26:16.115Z');
INSERT INTO settings VALUES ('key_check', 'enc:dPIubcDhRJUfAEdJbD7ajTUph05OhqyWtaM4sNuvr7KsadLZzw==', '2026-12-21T11:26:15.576Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:jPlGxvwZ/IVNEd+31xsS2YTB7KINCcO+QK52yPs=', '2026-12-21T11:26:16.124Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:8wwPcmVSLdEA8h/nXJWxDyCs2kJuyV1bptMHz2x0wf8ckAc=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:S7LV+Ayn/r7XMgNMUNuEi0u0d0O5bqIL5ISFzA==', 'default', NULL, 0, 'enc:5+vu2REQlgGzLffgmuS1ZAm2f1wi0o02wR9juQvBy2BfhGYy43mTNj7iiPzCC47RoQ9v6eX6Ao4HbmvYnSY0/eMO+Iy3M2q4hzKTEYKToH2llQ2nbESsrJS3vtouS/mzWrwRhaddW1ZfNF7ECp42LsO2k5Qyvy26HfecJxirdN7QrnA3VzkPeiFlOPGUJPo5zCeVt0/MqZwT9JpZJavODkWzQaUzxM8cQ8avWGxjqiKPH46nQORJAzhops/UJzhJgHLi0sDHTAenOEuccOvkCBYRlpynNNH5VSO3RPXUXdpUZAIKrehcYM6c5xlRKZNN1hWdL2c3heb/LEBGbnKLKKh1JMgHJxg/2oTuEI2mCoE0yaq8Zo2m8n0O2ZoQJlkaPZmKSfQxKs4ljQgcYU8TCHieM3J5QAWSSZcmSOgITFKQMW+N9RGI9kWtD3SjyIAyl+aFbiEc3Py2HrnfolppBqAhxWYYTZ3wJcG24v+pqjGh7AF3S1SCJAJ7kRUQcB69HNVOROXfcFnoA/jAxQ+F71YLFv0xtJZ2JbqnabgJEK7vUdzwbfJ+BNfEFlBLEDy1GJwbvSmZ7eImHiBxp9VWAUPwIx9haGG9vgDYYK/OD7KfqmOwaMdC', 'enc:F8+pfdkVyV7CjXm1N1uo6tFLUuwZ4RtZj+Hb+wZJ05bmjsDbuHULHabYlflDS3UYv+XTqAKg16aQJxwD', 1, '2026-12-21T11:36:19.558Z', '2026-12-28T11:26:17.157Z', NULL, NULL, '2026-12-21T11:26:19.558Z', 'enc:eyPxQtWIj7vCmN9jxyaEyPK5xiJ0XyBwW/aBTxM3LVPdufz9fXFf9A1e8XaWVw6wRAzVqfkWCIMcwy338qRAeXr0Vp+ieaYCC5olHWOZf50a3/ViP8PYH7OS0JZzHMTMHxvj+8O3n3s+REZn1UzbTZ/BC4qcO9HJWGXaL00qIpoAqcPlBHcxT58jaL1lgWOg+47EhURzVZbBOw==', 45.5, 'USD', NULL, 'eBay', 'enc:RYMWdJMxLfpGyI2ff9B73gkZKZnMCts22v1U+G20xsZTtixJXOQv5l0QEmLSMNKqDHCKIHGrVcfs8sVuzVC5bBU=', 'enc:HhtSQRmkiAOJKWouLag9qd617Ivrf2kj3zq5gQRWF73BIyDLpk1Rdxc74dcY9hJRGHtEo31H22w=', 'enc:/P5TNYH8+t+FoR8yGcIGARHw1PiKd8xzBw1L+ViAnC3T0b2rJfwx/4VUUw==', 35.25, '2026-12-21T11:26:16.190Z', '2026-12-21T11:26:16.190Z', 0);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:poCP4qeBBRb2CrpwPM9isyctgXkTAaI7RI8jqg==', 'default', NULL, 0, 'enc:pTrCAoFp0tYuwByJl7eFa9jLJXucKedZ11P0G5VwLST0Nz3hFfnaErf54R+t4nNEo9WxNJ/3VkMgDmOQON+V63+8vGAPin9krTTem9ZiwRGi7JPYjgtb9tBOI15wfZm6/GIdnn1mH1IMG9Pf85Jr+pN7ZOdhV6Wxw98acDSCxaA9QbRRmB4R9rH0rtR1sMpQqoXQEC49d0pPbihWHsCcxO3r8dwaVX/Vq3pKZCu9zhAgf3gXmSS3f7XxWxllTrhXwffbkSaTHXy7OTfJGlCjGHsFLJM9VLHpT2Yr6DBzqEeTQsynjXJ12HA/wB8xojH1oloBymrwMSr/wd9p5MO6Z0gQlOx2LPMX0ZruZoJDC0DyUJnMoKAWu+/zybw+rUbnDWbr7rM29OVtMeH2tFECpgRAyaA4KfZiJxBGaucDIdH3CssCDA/eRuhfeYzoB02nsS/k7I0xnQqwq5c2DsLilh2lHfwQ9oMm9Jl/y1h2eQbAso217p2mE6m3OGEXB0zycFRXObskYgX1bBnffuffQ9sNubS+Qtv+2Yc6T1XaIRZy/HfcNxzm9XedVrbk', 'enc:L4FP893YcuHh7AZpi9TMpOE74I429qgUumLKqxX3dtTh3R/CwKGAVlJrUcCJEGtT+OH4MiL+CfwDdABw', 1, '2026-12-21T12:26:17.248Z', '2026-12-28T11:26:16.860Z', NULL, NULL, '2026-12-21T11:26:17.248Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:SsEdaz4fmftfX0hxeQLcWVxuLt+jaYkj1V8p61NIv6iEqyN3/0ElNGk5Tu87FDfcL+odSt7hpUV6afv4foET', NULL, 'enc:jwFyz2hPJxE7fGWvZXkNd84w50Sln6tXEu8HM3uLguDahgBsWg==', 19.75, '2026-12-21T11:26:16.199Z', '2026-12-21T11:26:16.199Z', 0);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T11:26:16.840Z', '2026-12-21T11:26:17.248Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'blocked', 'local', 'enc:XHzt91ivfREvLUPi4QzLErsHE99n0pxk9cfLBGz0wleliu/tyOcbH6fN6jqtnebhROmezG1JPLUx5iY81+330RTMptoDkwbvhxD1RKqTw65fZ09lTJsA8PY4pN+DPIwymhge/RdIkuE0/ybJm/717K/YyiH8Cgl4lllkAUdv1owhz2yODtg1jRBvJ8O184MWRvg1gG06zx7knQ==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:f85gcBUErtbKBQiMTPkXNE8Baog+XJk2FaZQBrd9PMSDnkApsQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T11:26:16.840Z', '2026-12-21T11:26:17.248Z', 'match', NULL, 'FLQkgKCl', NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:hu5hwJn8nYkx+MTkd0kR4WtyAgxiIY2GcCuEzGVCenb2/WPbM3nxvvp8', 'https://www.ebay.com/itm/100000000003', 'enc:IFXLgDNnaHF04DF1PbpKazUXpuALx3BBqqLHK6SisQVNGrq4BOZX69Jituj5hsiiua8FlWOZqrM=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T11:26:00.000Z', 1, 'Pre-Owned', 'enc:4LYcAVcrTvphShG+rzAwjSPjF7k0uazJgzLaXfA0xFYxdDqAjU4Q', 'live', 0, 'enc:ypJaIb814XEUyZMTYEN7SqxfLL18Kwx7GjjF5cHQ0M04asIxHMpoGmTskbamaUGGUnZ16S40ui8lQQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'match', NULL, 'A4ErzjZm', NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:buvP2XmmHsIMt4EQNMKqDuwWFN2pb+38Srcy+WzA2bAI/WVWF2hmgHbetw==', 'https://www.ebay.com/itm/100000000002', 'enc:AD5Q7Dk77ukLfpJpgOPNcWHtOWL6jk+AIyuKv6rX8Va/CV07hjI4KxIJqgU94Xy5oSDFobGSJgI=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T11:26:00.000Z', 1, 'Pre-Owned', 'enc:08pOzU1Oh4mAxHjQcJCfi59i4zsW16obi+IaHpnW9pm2LjmuQiFQ', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:6y6sJnBjw8UYpMZvOigX6H7FlumIDqQi9Tw/x1eebfS4GOBIzpZZ4JNHZqbK+w==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:kS3+TRRGbHzIov1goawpoGr7iiKtBdKkTlPMfh66m+NqsVPNUSg6Wbn5Q/D8L0ELgSTpXeEkmq0=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T11:26:16.000Z', '2026-12-21T11:26:16.000Z', 1, '目立った傷や汚れなし', 'enc:Nx16UzkuNdIVECy692EcvtD6X9Bye9T0k2TO/fWxh/sDpYiVL5TK', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:19.558Z', 'match', NULL, 'tufDkl3t', 0.0, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T11:26:16.960Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:ece5pfQU+e9P6fEjrUm4a91pv/NJ5cncBvbaC7aw+QfZlA==', 'a1', 1, 24.5, 'USD', '2026-12-21T11:26:16.840Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:63G7yYqdTumCO3mmtdiYu9MzrDgQ6ywc+c4fiCkAzCA=', '100000000001', 1, 25.0, 'USD', '2026-12-21T11:26:16.960Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:8Ed5Tm604t3P1M5oFOIccXn43nT6xtlqrX5BF8NOP+Q=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:aBrFlH7JBe6RVq41c/PeYO7kuI2fHSnUhxXjp1La2WXHIprDHQe+sA==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:Ankha4yh0hI69ciHtib+nT8SrUVQLHkQNNGQyxnyLyBeFw==', 'a1', 1, 15.0, 'USD', '2026-12-21T11:26:17.248Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:P5cQEIk2KBEqZANkXEL5Kc0pugQeBf9JarVQrtF68/8=', '100000000002', 1, 45.5, 'USD', '2026-12-21T11:26:19.558Z', NULL, 1);
INSERT INTO alerts VALUES (1, 'fa1cf0ff-51b5-4afe-b5cb-b418ad4262ce', 2, 'first-poll', 'ntfy', 'enc:TxeAzcavg7uHLnH9fzk66fvIAloNEM2qQdfw29unje+9XZSy0lvP7r7aaVBiC0SibJx8geKx0/XuXak3CFFTWnjm9vCToZbL96sL6DD923KbuAvFylRoA+wx8pbCFX4PP5j1XjTut2fFBlQo5Alswelzose43Nj2xu7ZPgefUqwSvKAg9NkiuxYyryD53odr8Y+HwKYJIITEBw/8PY3l', NULL, NULL, 'sent', 1, NULL, '2026-12-21T11:26:16.840Z', NULL, NULL, '2026-12-21T11:26:16.840Z', '2026-12-21T11:26:17.181Z', NULL, '2026-12-21T11:26:17.165Z');
INSERT INTO alerts VALUES (2, '52d4acaf-a226-48fd-aaf5-3eb18b29d0a7', 1, 'first-poll', 'ntfy', 'enc:XQGCR9/mN9ioxZxVCCCYqv4gt4GcbXt0oXVZCfStXwUJp1Gu1NK0gXoiiz3PMKbcaunxhQuP5dhowhz7UTpE6VNm+ZVAzZVH35HmdwP2IjfH62Su+py69L0adNuLMWOazsIXB+cCffrFVkqjllsOa/xfKzPmGOGp7f75LsgO4k7hM0RStHCkh1qTjkOC08dkSD+ZQ6kGLV/MzPEOkJVhVXKYPDObIR6uRc8915fVoiDltVgIBvGmoe97k1l3RRZkqMyz9CukZ7b/mGoOZYrCeg6L19wdpHOSEbxqQXA3oIdTCgvprm5KzoGOt0fnJQeXPQU5piA+OxGzi9L/MO48J6bU4+8tOE0xqE/lcf0xhT4fOw4nBjL9pDRt0fNnRxki0SA1AMYhb3qKKaaY3kUb/tH0r3v+rvVfcX3DqlnyAC3No4lOOmp2PTwtSe0FVcjc3rZxh/eBvG5ngREF30T68BaOHe1y3stcX/nTf2bM+LODVznGRA0CmTmb+yBngWMTotrwKVcqYmvmgvOc/xZbfA==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T11:26:16.960Z', NULL, NULL, '2026-12-21T11:26:16.960Z', '2026-12-21T11:26:17.188Z', NULL, '2026-12-21T11:26:17.182Z');
INSERT INTO alerts VALUES (3, '8238cfc8-ae53-4c47-bd0a-b3f02650944c', 2, 'report', 'ntfy', 'enc:ITJolQ2Vq4gZHcUz0JNaw9DYAkxgGOsZBrZmnh06pTRcdWWmXV1Zb2LxJap63wGE+NUrkoHUne7tFye+/fgf4KS1klUJ5XOWGGHqjx+m4vePq3o3Y/nbxvECGUj86y4KX5ZmJ/Lqakl/PD/mCnDlO7ik/3Lbd+wjDSF1uMcc5KKoAOCjdyDKSk0IfwdAkWaUJXIymrua0ZG6Jt6a2VRi7+ljzNmfCaswAMIXMrfGkzA4CkxF/pdyGTBNFARZgJkZFt9br0BLGVxP88AF/GASIWqYX+1d8X2pDD6zFpMq1d0+LA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T11:26:17.248Z', NULL, NULL, '2026-12-21T11:26:17.248Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, 'd95fbb46-c015-4ee5-98df-581171a1e4b1', 2, 'report', 'email', 'enc:qPpMDJjDobVMR+420AWRx7JRphagPgyhSjokHKc5sis+7lsGZApv2C0GOhWcgQtB5urQimpaJIaqpAVWs00h7joQ97/pukd1DAaPuHcvtZRJvpc4l7O1ISxYCyPfaNxnNyONIVk1HF6CApdLVOqX8kCUT3/cN6kgukR+LyG5zg0FI/vE6A8/Y61XeWEUoNyfkz37tVfUVoMVjayrjkoh6aOFwL66sL6T4N3zhS1VC4tw8zsyifYHzdGRppTO5Qt+ZxzKuiomkcIcECdtWymZ9w46U0rmrvbxjO0UyXHJpRlw7t9/JEMS3f74Gj9Qb5QzR6++7ub6fsS/IaVHH1Qlltn4yVifLEP0zL1fWPGS+pgVEHG7YhwoZ8W3N27fypK1GHZR64uZnnaNmSsl3PgFj3ueIjypM/yKlEn9+toQBwEqgC9p0vnX4aRBvqVupxbGzdOuF/fFy2OeLX4C9nDCPXc5pwLQYIgrWY+kEsoCdtQukc+uZ4WxiQvpzaiirVdc+/WiwewnElX6omyw+ZsGCa4YeZnEMcY4LvV58Dp+7lc65B8xhfimaVCydcBVA4pwxXNWpc2hWsvqwbZorgsWOBPJ+FhaYKyA2Is3KuvRGwtB/AVqdjlWsUKm93BW37gWXEasyei1uhkIgx+CRI6AIKIiAwfLg2LFA+M61Apx3aZuj8grv6eO3ooEoS+Hs1FVg1Zvk2dbkXBUGxIHbpsNsogFkAx2SKh6EGbFMRlXMXn2mxIGoC+6jVCDFo9Ds20yjp5KHqfVuSZs2qQvvHnkJW/EVqdcLD17YQnSHGD2reybHeXuNwbGDtQjxNCn55mX++6beMSJwFaukwoR3aolVB9B+fjO5wmGIhloG3acHkc3zrk+JKCAB1MeLxMsCHCZFfa273ITIcOnByz4e0Jbp4UbkXM30Imra2QN3ovdt6wCDLANC9rRVgct09dFkPCxI559v27od4ZESSFvhhDm/zbjtf+zBUmaAn+i6Vy6Bs3hOgDKZZl55Qz2Q8ilPB53HtEjfIpvuVk4yXlM29bUOFsTXUDn+iLf72f6hF+IRIIO65ZaGWPedzf5OuZq9kLLqvzK+YIeyrwRiPKDpu1nNBJFds7Vh1JD4biNyo+iDWSXtXkLS8rjr7QX2zJxcFRWWjYqMsFfyzNaP3BCA1AvEVdAiscQU1Wo1JruKLz3Td7odQeYXeFpsydDFmc78T8zaGnbJDynaGnoPXDGTtev66NodYKwIUCAgoY4ZVXc9lkVevkDQOS9Z1T5DR0HvjsSV87Bnh+X39S9dkOoWusgQdEdFWdGANd0Q9BQlMwA6M02fDajsRIuJgxNw3le25LW0oIbZEps/eRwAgiNTCL+o8OcLUH7IlT0I2IKfeoMyZJ4L5Xt10IcT+36IA+WExmT4e7fvtliGIBo/jn7KETdkBWsIX23+lBCtaBY6+5nlf6iopBK5uU/vZFtN31cf3HIm2PlL/7alRDyNnOgrMR8VN5tKQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T11:26:17.248Z', NULL, NULL, '2026-12-21T11:26:17.248Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '3d4ebd0b-ffd0-48b4-9af4-f6e50e6f8459', NULL, 'notice', 'ntfy', 'enc:9Acj/lzYX2CL2EVjEqaSUuQqrLmzceQajGpSgwwVVg28f2hYjiUpXGEwkaUWraArzyzJDKPf8WauiRDZrmjaLbHDnyr/d2bVzFaDN4/92qo2kw/YSyKft6OlVQGw+9JWCkN6zyoLj3ho8RjMpjuavnU/fOtfBsg8ySuFutYJcetKqoVaXKLOZnX3hY1iDEXWsCzE3coHEBx9kbzc16CGFcgmFP6AfvjdoEYDc45WIEu4LUj9DQvtSdh+iAL8HnjsqLWJbqHrN3Fgr28IHXxkCi9XjjnJmNItkpUqSvBYkypJ3/W9jGgRe3vif3BXWMiH7GHx12+Vxd8t+LnPdjzDZMiXcNq5vTtLwKc578uRFBzWoLR2hxCphtUGyEzok5vvgdP7BavBN4JcTW/aka1ZI9WHLyNOgmpE8mJ/SGX2lA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T11:26:19.558Z', NULL, NULL, '2026-12-21T11:26:19.558Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:BiQdzZRndJKpbpNQZ1rGb/rciE4lZrl1nzMZX7Y2Mi2ufcsOBJMpF1JLE/Av63CbjdUERtbY1+pJtGZfFBwuktlegAll2qCpQQwuM4OXk2TXEmPQhG7OJw4ZuplC3QD0hxj22sT8q06+j/GsWGpX8N2EeXKliSPu44EfK6OdFfgNNukcqLtae0bHx3YN5SkTWBqvnPzvxRvlIC1GV3ojUMXuV0u9g3Ld+dioHJQr/aKu63WPEJKP6sFnLoor6QXtGXQN1lgEYTkp7bhbOuPPwxNBNoUZPg9YRGimUY8EqQjQlj8DLPD1AKkGLstwUcX/NMolhXs=');
INSERT INTO reports VALUES (1, 2, 'enc:V/Z7WJTafi5An5O0RXG1+0Lf/syE8YfbdmcOT+3S28IMiG4qpXmuEIHVxeCorJCiaYqDko+IeYneTVBDbDtJqAO0ll0kxiGTF34yHeiA8H2YemUnMnzptXP7mqzJnPru3csBjIhA55gY8IF73yiDQNfcRpUdZ2cxGMXpvh6I3co3TQXfOYdLjw9VKFgQA489e9R/ymE4nZow+7926dNLsGq7etfwfl3gqg8uTcDvMO4yrO6S8GqDq1PdCp/b+ENE5H1WZfHLn1jjc7bJ3JPtNTgnKqrQp7h7BjdxPQ3hc7emMSjuAoD35Fymov1KmqImIt+ckOIHGFQ3Q4H6USnYSFaNE2d4I4Xsl09hWnuozCcp9cWL1QpqrhYzpltvgfiSNjvfvfozuyAWXXtt9E7Zy+RTtq5UyXmlsU31pQHX', '2026-12-21T11:26:17.248Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T11:26:19.558Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T11:26:16.956Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T11:26:16.956Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T11:26:16.956Z');
INSERT INTO recipes VALUES ('attic', 'enc:fLyuauJuMmpDAPeg+AVBT+ISoftSpZnUGesxr3dhe4DqTqTZz854ZHg04IZhFov8MgUOfmOw9f/LG2Mb5f51jtIgNOuU15gV+JLQaO4auXe73PgvuInGQjxGP4OgvbWpEEwJBqxtA/EYXosQVF553s7Xa55NwitUFZCCFXoXtQfRUYdreQihf2Wu/c6ZTkeQo/npirhJvjGIxGj/pnz/Mar53msqpCfaAXIOxKhBbYtihM0=', '2026-12-21T11:26:16.175Z');
INSERT INTO api_tokens VALUES (1, 'script', 'RbzD3MeamriCK8Og7wTY75IPbwJu1FVfFVOvk4kQFfc', '2026-12-21T11:26:16.122Z', NULL);
INSERT INTO runs VALUES ('9d5833d03f22e1d2d', 'veola/ebay', 'SUCCEEDED', 'enc:k451B3nwHOSFzZkFLOfQox7S6a3fK1o6nxR05WCpF+clMxsQ+NwXBnihiVOO', 60, 3, NULL, NULL, '2026-12-21T11:26:17.192Z', '2026-12-21T11:26:17.215Z', 'enc:uTn4aO1whOeNYE54ays+sAS8U0o+vwmNuEZtJ+eywQufLpGGZaRVw8EAXqmUyxwO1P6kJ35uhx2OWMMDcIjK79Ifik9UcSydBqhhF1tqlZnPrdZ+BD+lfOSx7icv6KEu7FU1+z6Jt5JpwB69fEcKqJajKSwbD5oVWjoL/z9WhGLa1hsjyMa/OMchU1J4mDL56LroJ7Ea/D332agsguXwdlTLrd2TTLzAMh3/SE9BigP0VTODWVvl1xMp5S8K4X5TMp3CYMuCZsmt0KlWZGiI2IdeAc+hT/OvT0khJSYuCDjbHPlCqCpLo2RsTBcuQiuLhOFI4faNnX9xQ7IGwe1bxtKafoRX4rBmYX7B9khrEQM75OgdehtQfiVPsdUve0nTDdb7pVATL8ljHAvsCJ/Bsmo7XzemgLNyJlwywpibGOD12p9u0rMTEo7joClbIkFOwKbprkKbIlzgMwmTIlhFt5C/oJ0RA2NSmZKxc10KV+YrkUQ+cPbZG6b6xfticht8eaxh+Fb4fufFjya3RlN2XiV4M7TX9f4XivaLnoc5/YF9Y7UkjPUqA2syAHh6HWZAY1+WqAVjUwaXuqUAhWGQdvvvc5amDvDcnA/SzeAIlA7UfFZpm+ybqOMBlexHqwwDisC3FVtTTEJ9jXmbGY6/tMec2gAaJlcv6W5KKPnch+UaY02qLDXZ8rPZUXhJqMvKc5ieAPNQuwpII9cFXyqnIxuB1EwO2tpqWfbV5fPdY4Jb9MyrYN0+iIrdAAYHlRtf1HIG5OtqZxUGjTV5oea1eUaqmh0Ab6m5c0boxwWvAlfLyvu5cm4Zl5XA+8F1s7/XceAM5CJbkUKKVBUeHvwDaaQPjbvYSWrS7lFubkeIZ0DLkpP5MJeldb5Egw/U3Z9PF8wB2+ernSuN6P7kvCycTOxf4tPsWd+EQIVPfVFcuZglV4u8cFOdXTa5rkaXDeSJh659rt/mFKHX3KUIbteU9FuYFMNgjCD//Ud3n+IHxAMGlyfIkWPXgoCfFJ/bIfB9y09b74RTecyhJwJUzPwxLCR5GGWtOVVd1dFAhDuaawBqF20arq2BE5eDaaDu0YoHIgnt0AfgeSK4CRy7Q2YRxiLSstXaSVodvPJlr/2olbHb6UaTFe2sxJTZ9lRua9m/qubtPkYm52ZQzBQsiiPNh+akXAzW/wSip/SqcxdzwLDRGbOWdvUCsEolZ84fM+N7PEGu0/HDcwC1yzj4nsPa9r0HdgomSnZAElxPj/3emHNpS9JbqBLKitcrlFcMGXaqHrWWJaxRkHBt9HHp0hzGlocjnWnIWZecQgZPxHgg214V0ybPAEENucUCR8fPb9K7zCQg6JPU1B59muQNbp5S1xl7Eh6tbxSr7kKcj1WmCgbTs71vQ2fBymCU6jeHJdxP7ss2bChpS2kI47ulNC5+JiVUE6kNQujjVgkzizRaqVpDXqw2h/DwW09dA0pUfm6z25gXSTxddcOjRcYzzDJ3cV04QkLk1d54pj0qv2gY0iW98g2SW1pDii31LpXiN/x4A5/+0oplR3iPXY5nHOuATKJoL1wT9Nb7n7UE2+kwEt/vabPMUXLWqsUFrHPWaBcRYu/7sflTbIB/YdNnzJIaMTYAd/q6B4dXUIyNIX4YlW9hCHdwgoaE8506+RkBq/tUY181HqwLDqx0IarZn6jOKKsONwp7XxCuSbTxON/Y6RB2VDQmXN5Srzlr7W323fL7E/HOfA4p6mb2hiUWro0oMmoPoj1GFkFlwFWfqVpiK0h2weBOZpueTTAg4llnad3n7v5e012ttyjJ26RuZMmRBCcXIAZMhwIfc9/Bro4L1WIThYtXZpyS2MrlPHt9FxZbx2PLUOdQ3WQ=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797852437269,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797852439541,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T11:26:16.834Z', 'ok', 'http', 215, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T11:26:16.890Z', 'ok', 'http', 252, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T11:26:16.895Z', 'ok', 'http', 282, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T11:26:16.900Z', 'empty', 'http', 282, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T11:26:17.148Z', 'ok', 'http', 17, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T11:26:17.151Z', 'empty', 'http', 25, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T11:26:17.155Z', 'empty', 'http', 23, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T11:26:17.214Z', 'ok', 'http', 6, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T11:26:17.245Z', 'ok', 'http', 21, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T11:26:17.262Z', 'ok', 'http', 31, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T11:26:17.264Z', 'ok', 'http', 37, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T11:26:17.270Z', 'blocked', 'http', 36, 'mercari.jp refused the request (HTTP 403). Paused until 11:27.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T11:26:19.542Z', 'blocked', 'browser', 635, 'mercari.com refused the request (HTTP 403). Paused until 11:27.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T11:26:17.266Z', 'enc:wKtNpnEddukNNBxe9TZL4JHATfUuWEieK6mpyLwKFTfBFd2tnICsGhXrahb1mV/qrysNllvH4OKzjZdUKYqpONk1ftm9', 403, 'blocked', 'enc:IeTBq8U+tJXyVwkppWnO21RFZxTr/VzOrB+sx9/oEx50vmBowDM1CqFjWUwa3pVLvI6Z1JlqU3abFGc/HssrMQ==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T11:26:19.538Z', 'enc:bg3scQ4rsvYdtkXk9/9EVxgPy8vbKrihRRj5bLhjh3O1jqhhHqgkMqE27n7lDJVD/Ianq687ej3blGZlfcjFcBTGIYQ86fYh3Ee+xugpd/4bMQDdRCJ7RmcIX5hc2v8uk9kNeq8NjHOqy3Gqj6k1mmork3bT', 403, 'blocked', 'enc:OHU3DFnoxrwTUr8LJW+9df7uyJ6P8V58KqeDoKn7BbkWc/G/ZAqtWVNcUrAl70Em22bP6pTJokQ963xPy+i4WmJXl7BrHvj4IErqvl2GMNxD6k2OHFclo9/6RBZnE5dMfJvi1LOSBrw=');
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
PRAGMA user_version = 5;
