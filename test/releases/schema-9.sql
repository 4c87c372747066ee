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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$.n5JVjR1LPE3CUHQskEheOw41h0i.V8TB98lkSC/EVPSxxz5se2Ya', 'admin', NULL, '2026-12-21T17:59:20.714Z', NULL, NULL);
INSERT INTO settings VALUES ('key_check', 'enc:OhX5w3aYpLRPtU58u5x2wD8asFvdNP9dfy9Sn76pfYmcsSWf2g==', '2026-12-21T17:59:20.431Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:D1x0Vq6iO27PEf+JYoDvFa8WU0dIB09OcrZv3MU=', '2026-12-21T17:59:20.716Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:gyo2YPcMOHzpEIuY0xlu8mS7NqdqtSwqEFzjHxnkP61/4jw=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:lrzbbwUR3fa4v6p26m5URlXK0bIyf9hEZWt8KQ==', 'default', NULL, 0, 'enc:BvHgRTJDTXQofoJg1BmB3kH4OKK/7+Lso1+5mPUk39D9r9UgOGqXyoKBn04hlcFPK/AF2WNBzhk7+JfgJn6y9pEEX21wcAPCom+po2dI0XeRI9/97sMnHHtwJjD9g/zsf1A+DV/fmSxoaAl1TuT2Xmr+bQSDMuAwsqGVZeDS3uFSgjOB509gZb8cQco96Mf7FGwfg7QrVPjSgSVTYKdhskM4CckA1IKT4HhrzqL1M006/nGrh4yskXBbeiAlNfUJMeqXCOVQE1qAkEP3xLsqRT4A5Fkv1HO6p+WjxdeXjN9iRw8sHzdmNplsIJ1yj8fG7MMhgTkCy4X2K+D+A82aqUJqpFArDgh/mgU02PZHUgVS4NoxlDMjkqO+XALdO3Y5CrUPhh4iOwcoBiUevIK0MvtwBKUQGcKTdjDe+P3NRTlXoPee2qwtt1bZ6U7hWZE5VaU0pAyrmzyD/yIeTc0Hi2KtsuQutwIDeON/vNm72IQRZBzkZkHvQMVNLuetg3j1UYhhh3tY9XnHFcwLro9KcH77+3dibPbFkL9ix28IIDps/qHZnv88Oyi2QQPRsNUHtAxksIILdwkNLnKVu228x7j4iU5XRhRLudIL2yKBGMm+EDrRE4A1', 'enc:xKMYt5agl4GXHieNKr27ZwOJO58gXml+aCSpWPd0XF+y/g/O/fetyMGv2wHJiTtjnif9JJuwNbGgVA/a', 1, '2026-12-21T18:09:23.966Z', '2026-12-28T17:59:21.475Z', NULL, NULL, '2026-12-21T17:59:23.966Z', 'enc:xKxDd5xhjBOQt9Skc+5M2aPA1b6e/gIfguNU2aeaWoB5YImcyJPnQfxH/sGshd7JVIn+56SQjP9Jkif3bDsblPgPDrSB9UYB8uMX9Z5mMMCmiV5BGd3irMvgiQG4AbXFlr1rtQBZ3wJQcJh8KTn8vCNqv8kbONfhemu/uAk/kjb28RMxorXkg5t73n3IVgaLMFUuwa8ZWb/VFA==', 45.5, 'USD', NULL, 'eBay', 'enc:t+khGoqyLXfy1U/TklziJXvzLoxLoGTf6kCAnf6xxlYA/xjTeONwtBnnMF2o1oAKkYMx6UFb3jrvgIPpwlMds1A=', 'enc:wR3kHGTlHFmeX7Lsk4qebR7JQ/F6NBEab58yAXXpP/4WEtU/Ny0E8vPdRees1J/HB8RJKBQCcn0=', 'enc:N3RecJtga7aFxn+q75HBuOy74WpGKgKOStZ6v0i2OosmZW5NbHCsHvYuTA==', 35.25, '2026-12-21T17:59:20.778Z', '2026-12-21T17:59:20.778Z', 0, NULL, NULL, NULL, NULL, 1);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:vi7diRjhy5WfmQLd0ft3f2D1US53kSD1XgUJ9g==', 'default', NULL, 0, 'enc:Go5nfNsn68ZW412TIAKOE18vFn3Bz0/vWnQ173F/rTfoR6oIEaLNsSnwtSdSYkPoseRQeNta6Ivu72/DvUqKv+ZsMkZFxOXEo6oc2BPHbGl9Qzkis6flgnA2O0h0hR1rgKZEvbEUKZoQGbRyOuMyh2KhRPnLLyz1KST0iB1VyG/5OK/qXvOkKSV1bZKMKVk8zWtEsnIbiyM0SZZG+VpxOjJ9vycnh/CdhHh0Grn0prrCPpQc9nJprdShH52IMUyEYJ7MMgtEU5PKgAO4fb/Jm3TaWy7DbwO5A2d3JnAEtbTEUmf4x6AA7xQJJTHcsSCyPjcdg1c/B9T1xIQrISrHGh/w7sBEYB9/xPVb3ro4QkIGnnkiwl+AR8Jaou2q301chY6Y4c/2BQh8TnAVUQcfLZWZ43USsvUZlucvo19imHleQyaR7UASLcZSAagMaSvfK+ofEpJSyPWMmUqh8x+bm3Di4Lv+E6/K3IGpF6BWruFRUzGdvWCoLwc+ftZDabB9ZplCiUHVtvPfkTIvjLkjMIbupOx6gUKtuuzEc1ZD3lPqze3H05/Ul+mrc/u9', 'enc:jLzHlYRGd0ARHu+SmXa+X2VECrFgTpDYlNS1Aa9QzfPGWzkzQ4+4h3s01dpfkhrLwiAmLpWKsO6uI14I', 1, '2026-12-21T18:59:21.566Z', '2026-12-28T17:59:21.232Z', NULL, NULL, '2026-12-21T17:59:21.566Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:s1oXbgOxzzAsPu/QyzVpn5qDcXIG4hglUQrhuIsssTwDPjosNPwboIQUCujiDrx7GMGN/0yiXvkNXlDmsGS5', NULL, 'enc:aEhY+Vz7HzxOL0RAmjrUY7NJfYR4/sXZlL85JhXjste3a15w6g==', 19.75, '2026-12-21T17:59:20.782Z', '2026-12-21T17:59:20.782Z', 0, NULL, NULL, NULL, NULL, 0);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T17:59:21.219Z', '2026-12-21T17:59:21.566Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'blocked', 'local', 'enc:olPahRVz6vqKpiM9ACx53mejXt0PGLUNvksAf2a24dCq/39XO5iO3mOvOt4s+PkYrT+aUxXjdyRnUfYt8F+caBlW937j78T3EwD/89PCVfKG8GHwThXt9iv0nUPG7x5JGjWH8GGJgXKJrAcyoyC368BImVJ7awjj2/cp74T5vNPeF7N+XWGKhIIGoKSQ2xCbUiJw5mFPHn1qPg==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:GWps+y9R2V7Ej1bLSsqdXhKxAwyf+zsUm6d78sR4nlr/GJ8YFA==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T17:59:21.219Z', '2026-12-21T17:59:21.566Z', 'match', NULL, 'FLQkgKCl', NULL, NULL, NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:TiCo5vcp4wRMfySc/U34b9ehdLCwnFVvTY4ClW3aOfTJhEdckowVdZiq', 'https://www.ebay.com/itm/100000000003', 'enc:E0xiWWU6O8J6QEKenAuWGjTyK4XgJK4XpHhQEtENoI9J3kcZPp6GVnXDkMfzMhXxvbTaA4RtCLk=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T17:59:00.000Z', 1, 'Pre-Owned', 'enc:U7xezuJJJodMvCbp9IRstyV2P58IgCAImLBQHeCYgfHWIlQkdE/u', 'live', 0, 'enc:820Xn3aJRzLtmW91acPWgq0f8csz5s/454Zhogf68L4uoHTwmECqcRmSqjnqCpEzrlkS01GpfBpsJg==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'match', NULL, 'A4ErzjZm', NULL, NULL, NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:VtMtEd9OkHvFIQ3Z1vVAh3gj5KZ9ORbCNr5IVCT792sfV8RX3is3KwxaEg==', 'https://www.ebay.com/itm/100000000002', 'enc:ZwY3Smfsc9q+lpjRSU7ePihr1YgWZhff+pSk208X5dTRqRy0/L6j/XVKYj9ft2fFHSDHkfPJ7PU=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T17:59:00.000Z', 1, 'Pre-Owned', 'enc:3VY9HmumJ9pucH0aSOtqNO20ub3hrm+bQt/uRJxgws+4nkjpjx88', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL, NULL, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:067Th+CAvwV+GhMBnrTe41u07pdAv0SQdJjJTHnwXpi3wR6NbdjbAFhUuHGyRw==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:uorRUAYouZRAO6ZsO0QfALdrn7vSUtjt2mDcZUFyWvJeaomXWrLVpnukHa+QBm6LoHxGmQZ8htU=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T17:59:20.000Z', '2026-12-21T17:59:20.000Z', 1, '目立った傷や汚れなし', 'enc:b8Azui/EXzVf1fC46OzTpffuImJUXWOtxHy8QjqSRJK/x2Lhs2/j', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:23.966Z', 'match', NULL, 'tufDkl3t', 0.0, NULL, NULL, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T17:59:21.308Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:I86Ihl7PvPCu11cMe2i3+suSAaicnA7BtuRq9KXsaLNZiA==', 'a1', 1, 24.5, 'USD', '2026-12-21T17:59:21.219Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:PTDzhwUdWRX4A4lzdPMWozUS1Uey1ecczIDksWc3Ucc=', '100000000001', 1, 25.0, 'USD', '2026-12-21T17:59:21.308Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:y18T8IdcaIDUkgCCLe1Lt6nj9ELnw/TcWluMQhNWIgI=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:z5t4RYRyR0AGVRb7GhgAkR/Oh+zII5EhD7/IpHB2/KOPbVNADi3raQ==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:Cc/397tRZ3jyorcBiKR+V2APlHCrwsl8NbLu/tVrMTFh2g==', 'a1', 1, 15.0, 'USD', '2026-12-21T17:59:21.566Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:uS5yTnp2HnpMBE1FDjCNymGIuGuYShsD2G4WoCEUK/c=', '100000000002', 1, 45.5, 'USD', '2026-12-21T17:59:23.966Z', NULL, 1);
INSERT INTO alerts VALUES (1, '61f5e68a-223d-4530-a0f5-606fdecad1d5', 2, 'first-poll', 'ntfy', 'enc:vTX1NFPRkHcqeYeYyI3PMgYErxdhpvPQLsIE8KJ65dYTEE5oecjGas/AvO0ybOFZEwsGAmnF8BME+l2MPx9VgV/w9O9B0EM7k2LS7Z9ayqi4cqtRwERDPW1EMjixlICju8Lc6Yy2n6hvf+hq2ODfD92PxubH23nTXW8XLPsZoEPmDLXtlo77gFWQDVHHpxxCve43lE6r65aRokL9kgve', NULL, NULL, 'sent', 1, NULL, '2026-12-21T17:59:21.219Z', NULL, NULL, '2026-12-21T17:59:21.219Z', '2026-12-21T17:59:21.501Z', NULL, '2026-12-21T17:59:21.486Z');
INSERT INTO alerts VALUES (2, 'd2a24b80-2b2a-4b3f-a960-faf03016b9ec', 1, 'first-poll', 'ntfy', 'enc:8+IGuti7oV6TgfcXRvxcshV6scKmQG4ZpddUGST4tsleIsywtvRmcFb720RMk2naiFWKNeDQDxujbzpUAQyWH3z1gjTyqiajzJ3xjlEovICBnO6iJhxxxQLq6SLymfe9vCX3GqqZzVqNJ3hZZF6AFBobi+122b8NbWCunGXJ2enT4aYuoVyvF18vor/9GPmbTMhtsIwOnDRT+qnHgAa4W6nGqYoPRt3yNKdZNbgMMtBuF2Tb9+X86ygAbk8JytYoyZcBhdlyupXO6UOtcLpbRGEmRWVt42QvdUnjdq2sCBbaF5CvF4pyczGxSSdxx70x4eTkQcpQ6PAEN6FrnkVawoPuLKpK5HBVmrLQJEncapV6Rn9BjxXI6o1X6Yu8vkNkUVOagTWK1ZmFv61DeemnhlZjy8EF0QExaEfkIuSF+41JjdtttNGP2fLiV7zI3Vo8Muj0r2XUd2T7ssiTomFbMyKX/OXfcBaBak6lGKcTlNjUFkyprPK1djUQDn/QhDuDOApQJja422m7IAwSsIUc8Q==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T17:59:21.308Z', NULL, NULL, '2026-12-21T17:59:21.308Z', '2026-12-21T17:59:21.511Z', NULL, '2026-12-21T17:59:21.502Z');
INSERT INTO alerts VALUES (3, 'a2df1814-c9ab-4502-9424-4278c9dc46f0', 2, 'report', 'ntfy', 'enc:B+7Nb1n5Ev1iY7ZKLXr2iu+WNJ8H1YcHLNlT4tWwee13mYvlaWM7nARCJeJeCEPMZ4DaSG1iZGKXVkDG7bcej+CRcXBKQlPpvrZqFjCecfLtWn71B9rCrLIfxczqGhqpKfho7fGd7+EAOUA+9+gXZ6Zt0mHTFWgmRLDiZu6z0n6L4xJ0byAZF0ixO9Tvch6VZGOpRo8WqiI/GjXLBFCe2E31AmevDI5fPF0duyrL4wPSpxHhMq9mX8lyCc8rKavwNSxf4uV75b5p8asVPlQ66/DCs8aiPVBu8mLroPOOePgaTw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:59:21.566Z', NULL, NULL, '2026-12-21T17:59:21.566Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, '63578e50-02e8-40a8-9d58-31e6cee4e8f8', 2, 'report', 'email', 'enc:1SeoC2DqL7Cm76qcMW4GtZXvtOlZ1wuPTnow5Y4E/DVEWTVxirHBQCFmAMpcSMWj9ylFv8QNPra/cuKZ00PduJP0YqnCRMuymo/FHDwCIkz82XIm+F2/UQQ9IwXsQvD93S9+pjf2l0OkSi2UunO43QZgHAabdKri5Pzq6YAPb4PVbU2d49U05huTtXIyHX+G/M1it8dQLNWikFYIQncslhMu4WG0ZONcAAuB2bttnpgvHbpDw+SZsCDx+xKjtSgXrc9Y+7zRy5hjJMrkF5fQfxK/cTXU4hUg8E3i3nUU8XwNBpAwz32IeLfOXAvDASrDJnYHHRlpo/6A0qxzaDQi0pBSv6f9lDQkX69EgQ5RBh1385HFBFu/8eU7p95F7PLFPDjti7a5bV7L0gh6FgCJRZE+YYpmUwIdjJrxuLB77YKyQxllIEEJDOUFkPFoLkx7wGyRQKqAfCkfH5MSyWNHzQN+i+XpqNANOcxIX4EGm8wrjYuRoqRBts3OB3b2HJyHAHVaySMST+3Mlj9gs0vOT8CcmgJL3DWG4/3JlbY3ocYr9RXeWO6q0vDJR2AybgwZWnkO9Jr5CzZAyQprE738nXdxTirW7WC+tSSvLjI0iALDEqsaXJ4vlzwA1fWGrCEDXTy0G51w7qZCxPfsN5aJ29k5ADKO4rDaTS5pUaCk8z+iPa7+G7izAPKqn291jdmYYTvsvzEPFXPY9O7Bj6RO4/8sMJ+eFv8oasppL2uep4HB4772WNTsp5mmKvcRma0/D/Vlg5Mk5GZqB48jiKDSBIaNBg6r4NAh3d/Hndo62YSKJfkDgsJHRkUsAObtIozWZSqiUd6m67LIcV5xJ1oy+qMvUeJa2yf3GEtYE9nhnnpUlQx9Mdmq9vdmHIVntUqIo0bi2gslXNw8ddaQ/anBoz0W4NmaE0HHmLNDb8I07+d7P/3fYmLQ+jEqSaQ3wZgwDrDQPyDGaU4wSJSvwZushXEYtjH/jLjZSq7xiHXW5Tw/d+NYERqHNvclJ6sO9O9op0LnuGAnxjjATf+vJcsCgcFMVSThJ4fttVqsBAhf8wLCzaSBL8217nNCd2nhj3VgYvTJAcUifd39oI3uxJuqK05pv07itDQ/zDrrfT1ZuqrslgoT+dTMlA2vZoIf/JJagWvPh981uGAISYLulXasUvD0BSWZw5JG3cV/3gFQ/+dSsBk6qe6elHaAk7NAumvu+24PEjFMcL3fMjAZso/58e6C7jbNYOAIz3dR+viqsdu4+y+E1VKSj/EzPedc1mhrIdvD4F3BqPg8WUQp8gzt1ceCusJcNOy6Uc5f26qa2vbb1ZJGlomFT0lwfBiyRRwAZ8jQO+3CpzVsIwEdh9htvy72f+NmZ1q2sv32dgI0HHe3nubyMeD2JEySi3ODOcSM3mkr+noJ3x8hVbjYHbykKKxyRR7TOsebPOtgGHSs4e+EbkaQaK3VKGs9rlXvmFt5l0yBlWXjD7w1zBwOXfdMo9kCPw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:59:21.566Z', NULL, NULL, '2026-12-21T17:59:21.566Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '30ff5734-1cc4-4038-b295-f8890cea040b', NULL, 'notice', 'ntfy', 'enc:ezoQdk1+FTcQysIE/rMxqyBV70BThv3Zn5uTHEXT07QHS2uVT/tpDECXpY13K1U2topb81U7oJGpJTQ0MbFBnEhxjzrnF5PP5zv2UOUcSzEbfpLnD6p6YmhuK2IXi4Lh6Wlgy2YLOXwzk5A8Jm7mqLCh0vXD4aw9XG0ZJgJPcG6gpndGXeVAZxktESmkjm6kUjMZCO71nKODQ6lwR3N+MlDPaLv5dDvKJGHeUnTw+FPyysGcaRVYUdnQ6kyrK7rdS08/GaBWgz+p4lulB+hMAZOKxUQD3W2tKislo5RG1rRZZ7zSFW9BETkG4CVYpR3YlyC/3xOF2251Vif+gk4bzkoohpnKcIC0Ji/1DjCdjtjR5yuYomNbceNZBVmjCU7Q0iTxyKyMTcI4MI/J56vwRwc/Xl8ILEfO+yr8xctMcA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T17:59:23.966Z', NULL, NULL, '2026-12-21T17:59:23.966Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:M1M/LGaifsom4Nb9LZaquZsx248kLlpDcIyCYs4b4x9eMayMHFMMHMvHsff1sZzHBciLU0jd8X4VynfdgaETIni74SLGADFClGJMwjiZjcNzTQ66NEu9lYrIYyb+6jxb3sZSdc1iPUJIiSHCcUOR/gXh1G69ZMtrLohI+1alb2BOrIFUxKspCEU9Dz2UFrhLp0bkFilHG0OqUE7BRnE0UYwe3gr2Xf8fhieraGFMU9Mfv4QEYOWqq1Li5s8u3XF4ISO+UMsQn7cyWv5E/QT12acvaBdlh1fNC4EoIQl/FI2gYPvQdUZHxwx3QpAkbbowkoR1tb8=');
INSERT INTO reports VALUES (1, 2, 'enc:kBBPteaB7nrcEiqYL5/RJH8uWsSMef/IRtOPrEgxAgBjsdWVEphujje9fKz63MypD3vUJkq8DSjaxRD+ynhVhR2kR+kNF27xvjWV2Nt0vYXUUkeMe3d456g2cN/RujWHBp1ysb7HZFnu8kgzgP4D8CMkcvZxAF/2VQY9Qi8coQuW+VQiS0e9hZcLmIkJU+Pw7VQ3TPSPTKSdu4u+NEA80i18VG7bNdnXV5p9F1pu8joaG4STmXHgGt2iNJL1hqqZF95Ses1DlUMaZpq8ZRqSz/2AHU2RkCuFoe/lC3Xqn/hlsDTQ/e7aBp2VcRoH17Arz+pqMos0SonqMXBzohC+fH04TdAFsGeXHBxZzr47sxdy4NwLnEWY/ZLrnUsVT6k0JXU+i57lLnmFLXYcUBVU5fG3y5ZIDQOAHLVfyaVy', '2026-12-21T17:59:21.566Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T17:59:23.966Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T17:59:21.305Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T17:59:21.305Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T17:59:21.305Z');
INSERT INTO recipes VALUES ('attic', 'enc:qr8c8yKui5/b+J5kbtcqEldDr36TwRKNt3R+uYuMFoH/9Np9AV8g1OKHpLMyAdscC1KDOIrSJ8+cNOaDLBzDHcJC5pkzCvBxHGpnDDntGeJGqnXmaLV12/HPMA1kfZ0gQq1+pvMYR+NAzdPAZ73Az0CkZ+KJ9g7B+mp225h3+sjPkKLduDzSj/YVAE8IWC73TwLpNyESnWseB1UeEleTojItkY4tnz45RdZwtujfAg67DdQ=', '2026-12-21T17:59:20.768Z');
INSERT INTO api_tokens VALUES (1, 'script', 'Z8uvw_n-5mOZOy4TvHiVYvIaYtBiV6Tst_FBcmQAoSc', '2026-12-21T17:59:20.715Z', NULL);
INSERT INTO runs VALUES ('0dd4353e1a93f3eb9', 'veola/ebay', 'SUCCEEDED', 'enc:vMdfzH2lf7GjG/zZHkxmXJFeIpHXhAZx7Ppw6zHloDKYCxK4Y0HbXvUUfaXz', 60, 3, NULL, NULL, '2026-12-21T17:59:21.514Z', '2026-12-21T17:59:21.545Z', 'enc:eRAVX21Y2HzTZAv8Bxlt9jZaeToSjfJ6WfKnHJtSPYOhwZEWZ+sOAsCMHmiU6oA+MSfQdCaKLSuztZuEIFrPZS1+cSAJBmxOt9uKcpr3uIzbLxFe4pult6Z5g9wDnzDEqMuNAhvos3WV2qA5YJj/Z9PXyT53z4siF1K7Ol+UChCKxGUIjlpv/IcjA3tD+0mnhxNjN6PKV9zO0ojINZxxEPra8f72sL+y6A9IIElkpkbqthtcgMxShPuQySG/is0iSFuJmkV3Tys4hzncHJi8rdzJiMNZhUS91fDK0SnZCSV35EIrNKxdnz4l0cNSsKnx5yiuLP+U+vENiEUY2eT5IA0VVjomags8n72id69s4urU5pDhuzCLPAYz4p0Yk4lAoonARZ/1i/WPFU3wxYKtn/cT55j3Pquwnn+D9eJbaF4c1+26e/4ZUurnL0fXBvq7z7joM74Oy6a3c4D8cOlz277DkVqMZwB47Iyod57llSy8E+rbMojaOoosvlzOd+IzC2iac/paiRNTrvRiPaph45Lo9znHILD7Gg7pE4nSDr8hhDAtKJhEnwLPGFZyps7wFgSntpyoZ+cs4l66GiG5MGsCvVczRyw2LMyO1ajss4OarMz5k2Z+HjLqd+Qx5+lKnEwvM8lUboCNOTJYnSiC/SR+76O8oaw68EXCAYl9Wz3QA1Yz230epNBKoF3MTPUTu2sIgyhhHKVAoJg7Q+eBrvcoy/G+wvSecB4EjAhw2cyAZ5jvs8nU3lSIAE/rB7dRP6Va3ZOKEH12Gl7RT/AHpKBZbB/VriPuQdrRy4sC5MvPOlRCaGTm1U905531wN0pcEM5++yaVOqdf7GBXm4BNUPt/vtpaW1vOdiBGHL53WO7oCywcTyV4+u5fkc4C8lAlj9BplIx3bpUaHu2DkTIe/2X2QAuMU3MyC+4mo3BDWaTGegMdjAG/FIGkoEUKsklltcUoxAtj5/BaFKulwgnj+XOAIgtOrtlIiLJtxpLvJnzeuIzWcrjyqTlj1dxw0qLKXksGKU1rETySBnioT8jrCmLtR8zu2erPxdwLUP+aR3cDQK2OrFiIm5yQ3aFWQ0SXtZMZgeWQAUtUS0ZF7WS7+0FdZHC3fN8TxpsUWs0Q1cAZACJVO/Hso0U2mJCW/jmikjg5lf9DCxkd3try10nFrayO+C+kWASh2cLdy77mxVc0WSH0EvX0+05U1EWHl8ENFIf3A6MaErD1SaySno74cKq3WxDJfw0I4OpIEIY2waRuWwHXLhunuXR3/UvToAOxWizKA4QdgrP39EsAxi7jHE6vD1Y5kycqTMprwH8gWNO3ZDKcCBbkpDNUZHY1a9i50T71J12Cup+loDdtHSZCCBjgGmiFi2eMRXbQyzrCblkI7VOSCXuez8c8lvvNMaA4Hsq8Vs4SmVrZ6CotCZYEolNa2qJ6Mn945M7bySkdZBMJFpDoI5oEhca/66p3lGU67EDjqYxCFN5i+ELoY9nXZyqdmlNc5QOIvLdmV5mbWn7VjKdTQs/J2RfUn+3u9w3uEj7/mGZE21eDfmqhpa3RSg7j2ajLrZoFcQZhK90yBNxeKFs2nxdSpOxzURGkcA4wMF7JJrXglZO2MQ8Mk2Rl5WlVRXlpk8jgVS56VIg2lkqpFrGRXwdA5+pmsovdwDasONyINMzO/mg2WFyxsfe9HSmaEpYINY9Q+ald1wSM3upeIJEeqq3hMGr5v3+6ciw5QkPHRRUvKwxjLTqxAV+uHpknO4rRz/XvG0CQ99IedSZorqzIR7sNAwOj/n9QPzsuo7na+HYJXo1SRxGoYcLM9mprQwLshK5iBUHdvPb7ZsUun9kVeQxJDFj2ub1EDRWmVrZaly0uRQ=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797876021584,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797876023960,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T17:59:21.215Z', 'ok', 'http', 150, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T17:59:21.255Z', 'ok', 'http', 175, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T17:59:21.265Z', 'ok', 'http', 198, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T17:59:21.269Z', 'empty', 'http', 200, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T17:59:21.461Z', 'ok', 'http', 23, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T17:59:21.463Z', 'empty', 'http', 27, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T17:59:21.465Z', 'empty', 'http', 22, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T17:59:21.545Z', 'ok', 'http', 15, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T17:59:21.564Z', 'ok', 'http', 11, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T17:59:21.575Z', 'ok', 'http', 18, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T17:59:21.578Z', 'ok', 'http', 21, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T17:59:21.585Z', 'blocked', 'http', 22, 'mercari.jp refused the request (HTTP 403). Paused until 18:00.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T17:59:23.961Z', 'blocked', 'browser', 686, 'mercari.com refused the request (HTTP 403). Paused until 18:00.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T17:59:21.580Z', 'enc:vqdhTLV+n0WJNnCQOEwAnjKna2Lq9Z52/5dcUbaL7VdhULc6+uBk8G02lGCDOwIyxYODTErbRmQ63CM99WBv2vnFR5RM', 403, 'blocked', 'enc:GQgZq9RcnkNZ9sCzrWGpKXR2K8vFnCou189vMyGWL9ZxvoPLF9Fz4e5lqYVWZESL001m/Oke5P8L/AU6IXL7Wg==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T17:59:23.956Z', 'enc:zol02ccxwWGI8j9nCYU5VVxGGGKbzbbq+YFq0mKXnse7V4yXcg4DNp8xMyWOnBHkCse0Y/zE3FV7VAb39/7Rk2cLK/0WARmdiOqgWmFvO8qTZ919Ay9sfS4gOLoQ/JduuSWCAcTqdRclyroHTK3mYdxLLy8F', 403, 'blocked', 'enc:rrWEaT+ceA5sFOek9mH/kavphg/GiUHXzWi4xQX/IjDLEnpOozU3m1hVD/Xp7HZgPOnS28TRe9GW8idmCrgR5vdyMeNlg8nf8FHJDJp32+pxUWdnC3hCe71KHyH7zfDIQi920LgiI+w=');
INSERT INTO heartbeat VALUES (1, 0, NULL, NULL);
INSERT INTO crawl_notes VALUES ('refused mercari.jp', '1797875961580');
INSERT INTO crawl_notes VALUES ('refused mercari.com', '1797875963955');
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
