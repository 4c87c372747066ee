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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$lWAKS2VNk/ZbboNFjMKxKexIcfJKh4ZIY2d10Gsr0fL.uK0vJVs6G', 'admin', NULL, '2026-12-21T10:23:17.751Z');
INSERT INTO settings VALUES ('key_check', 'enc:tHinnchrmIED+9x5w+ll+mbxehQgWJqj+/iincsCXvjvZrxnTA==', '2026-12-21T10:23:17.190Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:FCFSoeaDZBxy024B+MzrI3N/CmlgwQ9C7DB44jU=', '2026-12-21T10:23:17.755Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:ysCz0NGo/ULb7cIwAnodUJK6UWutVzvr/of6SgQK+vRfw7U=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:ZQ6sXRbDagCTq9AVO6xFX02/UXPxyIDNsCaJLw==', 'default', NULL, 0, 'enc:FTwTC/e5AeRhaNQxrbccI3/oohmKtN9BWlmomDmbMQScWbky0WysNMFeYQIwR7vWncYrwIHmoSC2+nXYsAci5qfce8sbdaeMl1enDnvi3gteGCsvSIlNhGOjcTZcL0BAvkl7USmb3c5bWpBZCeQg+bXvyp7tqV1A7LfFzqtmTMij8zN1FgcPrN1SCmx6dWnD59dPFcD9IITR47FKqwaX58mZIXcmqYVUv/Hxz3Jfg8B2p+OOlG/e0V4b4zs8+WqdawheD3RpOl1fmI77/5/2tHk9bAkBdhefq7lE7AgY7cNLZKnrHgbe3Q4oOYRCRDvI1Tkc1Ri4YARoLEgA6D8JNsyP4NkWZDxncXQ+7Px8yguy6rgAKL2YkLGrHkW9GQRKcBjNU+5dr3poYmToFLTl5EoloXMjXwWlge6aUzkwJVWO3CD5zaOc1ViEwtq6RbVGx4pDf7mc9TG+xhHryvEfTC9LMPnicmalF16gwUKa5g9tERT6wotySbp3Nzz/25svoKh1qSGIVJO+p7GZCgV7jbtrIxUdjtc1pmukECx2SQ1qCnQuYMmiSB1gZyAnzsM2uzcNDGvxazSSOwMDtSVXQKuEEJUv2mT3o1vY69V3qHy2xoJ7QddK', 'enc:daEI7VqVllEi7flMapDk47nb448u4XeVTK9AojG+Ec9PmYVubuurVN6E/IkK+m6Ou/9k7Cgmt8zfa5h0', 1, '2026-12-21T10:33:21.398Z', '2026-12-28T10:23:19.059Z', NULL, NULL, '2026-12-21T10:23:21.398Z', 'enc:jp6uzoBjdB9zuw2yLU3+OXMq8e5hhbBt7QmbtPHINqR/SVBDks0BDIxEKm1mUMFAcVCvD53crSo/ZJSxAGMq+GMuH64WMeEfQ4LcyrJCQcSmFMe1MnAWIdO52yTuu6wDZRzgyz4cLzSg2lxDVlXXKpuYsrSK9sODs2POPx/SIERDEDghSIcR+NYvrWT9UHstHVw8c1PxfOs0+A==', 45.5, 'USD', NULL, 'eBay', 'enc:5RuB5bn2HiL2Bt9firY+Wy8//IsMWIIjtXXb8nmO3n9bLk99TLPzyLN6S8UxxMiaOEBvHTqL6J9oQHHTOIElnwo=', 'enc:dVzzGthFvo+5aAJMLByRFvdrGH0I/6pdAMk2aAABzv9WcATM6G0Pg/lzQ88v+FVkLLXThtP8UAg=', 'enc:WU9SAAaRGU+VQMA38KfJgJgRNkTOtXR3a8sb67OR1N4QbF5X9u5AlW8FoQ==', 35.25, '2026-12-21T10:23:17.835Z', '2026-12-21T10:23:17.835Z', 0);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:rtGzhnLsyCARoLXwDcKmiMNKB436HBM1ktr4tA==', 'default', NULL, 0, 'enc:uVgdCGpr9494qlFpogtmUMDGv9q3p7wEiiEwAp7EizFXdF1auGLIhrrG3PLiglXFFtMr0m7QaGi0Q+F4lHGFRDneHkLN8DD6ptR3mGu/XoE2n0KgJV09MQPtvTenF+2f5e/Gb+z3/nMb4T/XvIhDYEh8tT6vTwl1y4D2652L+4kKyaJS/h/80tK97Xf3L2T5bsdSAYhNlN3WezKYnD5jHM/lKGqnrz93xs1k80Svgbr5laDVWe1jPNC2CUBjIdmFmtcXD0PTgk82R41Gw2UH7P0wnAXon0HncCTufe7xNgbWemnfkjg8HeizEZIGyodEq/0m3abjvWK2MOrqICFLSZcn5k0ENyiGsZMPbmpZoLmTG+LAN2UG/UvvxyvnKCBPTXAh6V2+W+w+2lqK3Jqvitxe4sMgHkxC0ne+P7eefL0jGbF/T+tpZZ3jz1+tfu37rO+dKpDSxULqxRNsKtpiQgEeGsnIo+RxKLXaPXaIaFUv6bLbL1mdjLDV3FCRRGMJrTCof7oPgc/U9DX4Jt2kAmsBlOUcoDR1SiA23if8DpQGpvT3y1Wf8VPY4sXl', 'enc:AfqnOCV6XHBHq4ovjx4UhPq1Gj0cFKNTAVd56IkOTVLXxfxgD8gFhy7kCUBOKfYfIBmN2egngz6b3gvN', 1, '2026-12-21T11:23:19.161Z', '2026-12-28T10:23:18.763Z', NULL, NULL, '2026-12-21T10:23:19.161Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:zBUVQcwlwDIpSQjopeGZ9NoUcW3sHKBBcKkmpAv13hN1bwknEm9bbpptMd0PM0qpMsvTwRK0nYbZMLRslL6I', NULL, 'enc:wmoLlfm+eA1QQS5XHuXYpKlzgN3OmuMnJ7UX7pH/7Q2I+/4Dyg==', 19.75, '2026-12-21T10:23:17.843Z', '2026-12-21T10:23:17.843Z', 0);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T10:23:18.734Z', '2026-12-21T10:23:19.161Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'blocked', 'local', 'enc:3U4ceDZURGSndOOOkB8hjinRHQxWbjEbNTlsp8PgeaHgavHaOP+ELB4igTm6BtOxBs64rwShpiCFHuVNhHcxolsesNaxbKg/b7DDsJe+x+NaVuTsaX/MeapzJYs+ns733z4kij+wn3xDVfDycje0lhMgYsIaAAwFz+kVMXRADaaoM/vu1w1nnwr0n1BElHkQDivLxiwLqDDERg==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:KcVcLrp7xOx+/rARhs21Qelr440GxLwgbvtwGo+Igk5yh4pNZA==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T10:23:18.734Z', '2026-12-21T10:23:19.161Z', 'match', NULL, 'FLQkgKCl', NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:Tbc5l8qpzfFu6MB1YBfvuVbwsh9S44KS606fi5J33o8cE9HqoYPYIZPS', 'https://www.ebay.com/itm/100000000003', 'enc:B6IMueifzIbgx4QrsVg5FYErR9/WC9ImuftEQ2KrK5pDBkMhcfKCO1+EPQFRVJwH8qPW/JsN234=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T10:23:00.000Z', 1, 'Pre-Owned', 'enc:N9i+MZjQXrKUaA6cePz2qi6+g2kPuZJWIat4miTkn8PLgZTSNdxv', 'live', 0, 'enc:Ca1snpxOMtdoqyxu2XvszXW43D2oPSDfMz1AxXOFdId3SIaXeuOMuplfXLWZOC/zmXPNUzhdKAkseQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'match', NULL, 'A4ErzjZm', NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:2fN6HUbWRo1QLtaMSLGt5cgJ8HvUuJrlUQnRC09vUGqSwsAaNgToiiwKWw==', 'https://www.ebay.com/itm/100000000002', 'enc:E3f6dXVI4DZE83Eb0PCdfQ2qYE3OLm+9gc5Efwuz3gOaAEAtd+T/BVBHea3xppIXPXDZatTFaAg=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T10:23:00.000Z', 1, 'Pre-Owned', 'enc:5EvKbYoCy2YgEFPiPV3C/fmECCJUx6qsZIZ0KP9GC5R/4J4Osctk', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:O3QW2TZrEAVQ5KF7HjXxrKdBHfnF+67Xct64gWc7zsOrq3TphvkTHCw4C7MTNw==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:l+wX553D0JwkHCFTz++n9l+4bQfJTdrvGiGmHtghae7FTBnkaim4K4HpoMvFkuoTD96pOg7gruQ=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T10:23:17.000Z', '2026-12-21T10:23:17.000Z', 1, '目立った傷や汚れなし', 'enc:Yw6qtO0dnF7z/kF0/JnxcuCQszP8Fz9kLDT4sDpjmRmhCbI73HcI', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:21.398Z', 'match', NULL, 'tufDkl3t', 0.0, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T10:23:18.884Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:dGUuL4ck8W7y2qb43ToGRqHnRoB4GE6XAYJURQ0Oyu+QEg==', 'a1', 1, 24.5, 'USD', '2026-12-21T10:23:18.734Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:LuQchTnDn9wKe+adHXzxefAdE7yLxQygjvhrcfPp1YM=', '100000000001', 1, 25.0, 'USD', '2026-12-21T10:23:18.884Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:c5A7BNJj3ehAbERN5j7DgBNBu+b2FRkv9bPPmpKnmcg=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:UTzdsLASlXaRdFObb2Uzk+cFR0Raakb2hYzcNJVHTWjGOMVhi125zQ==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:8+L3hwU3rf8PnwWSFbuwYQjaYYlXYKG1jDt1tSdQt4TnqA==', 'a1', 1, 15.0, 'USD', '2026-12-21T10:23:19.161Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:FA1iw2hko4ENH76b4O2S4Av55Ixt4vrqjw0PAPyffGU=', '100000000002', 1, 45.5, 'USD', '2026-12-21T10:23:21.398Z', NULL, 1);
INSERT INTO alerts VALUES (1, '2773e9a7-4ead-4fb7-989d-9aa08a86370d', 2, 'first-poll', 'ntfy', 'enc:u8drsx+WSydoy9aR3WmaYQ0eOVjNoqnCxesSZXKFRKmfSF1CTvC36uBFKNC7TvW58hCOd2WzgAhxOM7x7A86m2+SZ3s7wMefSRE1yEFj4azDbUkg0Vjgmz/X6n1adt+uWIXlbn80RuWGV2UJ8eGUTH9hlPqtWBD9Wcb2c/fRNN5pzHZJ0pboX5DEni0ljolQ4+OVfbGRqjhLnrTejtEI', NULL, NULL, 'sent', 1, NULL, '2026-12-21T10:23:18.734Z', NULL, NULL, '2026-12-21T10:23:18.734Z', '2026-12-21T10:23:19.082Z', NULL, '2026-12-21T10:23:19.067Z');
INSERT INTO alerts VALUES (2, '590b5253-1e57-4afa-9579-e7f845e3f5e9', 1, 'first-poll', 'ntfy', 'enc:OaZAgnSaG09WhlULfaTU/94aVXNky3eHVM+NCHrsOybwPGdWG5CKyej3otDF205v71/AAdgjnoFuaNLAV0ROYOgPzATmk027Zao7uqk8TyYrKIbk1kAw53UaT/PksmCm9NlvPACCuxUj26Tygel57++J7uAnlWOAWMrPKlwwgqRsSQIbGZBUWsQwUr6HzrgcNzGVwSFga++LVqvcBc+k+sINs8+e1v0LtP6Xnz70Z54LA4KKLdyLGE9dC9YJ3y7LY+067Wjz3xch6yl3mbAUmEbsOecf9MkxXdBgWFEb4wBrJdDVest2kT7q6xuW6iZMVuCHUYhgsSk3hnARRR6CPEkly9lXR1Yo7KdZ14h4Evc2LbO6KihObioiyw+S4rWDzHCzjcXFiY91JtqjK7W4NaXvHHfTskNEms7F+i9+/dIfmxcljWhZXLnmGkPxe64TB3c2PqVYle7FFa3AYvWNXXyaPqbjGAV7REidc9xI4YxcQmTy8NsiC3db6U8RLxCVsCiP7ZIWHYGjMlWxCeWuWA==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T10:23:18.884Z', NULL, NULL, '2026-12-21T10:23:18.884Z', '2026-12-21T10:23:19.101Z', NULL, '2026-12-21T10:23:19.083Z');
INSERT INTO alerts VALUES (3, '0ef700e0-5533-41e4-a710-7bbd08b81be2', 2, 'report', 'ntfy', 'enc:2kouLRV2upW1LNv+LtKyjv3veCwmlfRq3O8Nq5nohIGkbFUgpHAvzjis945CDd/ooSrXdMPZGh4XVHnPsZbP+NPSiVSW7LtftW3uTUY3ZojIlP/+8RTINFfVQ1eyaNPA45WgGrUwkQwWuppsgS0NxNhbiXPNZceQa607jhLEk74fTmEAWCn6rLmJE1h6kzl+q12rdVZXT0WCac/UxVWn4BS1ovKud7BfvdRuLfCbCmC4F7V2m7nOprVYalMBBGD/UL+Dg/za5WbeyCUNbXsLInqLG9Mo+H+PtyEEpB8mmjTcFw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T10:23:19.161Z', NULL, NULL, '2026-12-21T10:23:19.161Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, '1ee7d881-bc73-4522-a6f4-ae8a0d0e8c4c', 2, 'report', 'email', 'enc:Wbxj4iRLm4OVO36Z009pZHw5fmhvu3LkKemAV6i9YXJaXnivLBApipQ01byuBHTPSO1NWVgsKxhFFYP/JZkXdLJGuzDsZeH10XM72PFHSJ2wGa6ydr19oOU5utPst2eh0nSfhq9Enba1u2XHcOnmWJBj909OE6hL029lQ8/Wxn2W4X+tu8wIREwO98yhiVcEeoLMtFkTHWsDWOz28CwOWcwKJDuKX3ARbD1/R9bDshjGgJ5Bsga+4hNmYveXSeWbbw+g8fxP47BKSs8z+XMLsZT0abyZXoP0HBMj0I5Xt5bimLOJW86yu9OdScIctxAe83+gtkYxwNn916c0NSIo2kqiWHzzj+uTdSOPw+WWARJRPpRdvG50va+kJhpsITIBQMTPrE97SbKsex35wDOtZa7yKm6Ux4H7/zv2uR+Y3TbNZUD8elaErJCrbCPTHfz9+MmopFJCpeuZkU4o0kfCLG3vdgRIEBw/8TPLJ7NCAVnkBkBUTAQ+n6s9l+pFim4Yc9HfKC0a9eQq2RkQj5fdoKGkgITHDTQRFgJZ8OjQz4a8fEDFTOPhU+oTtqf6F7Z/Wzk75XPNsXPncfsrWtCcR6Kkb0YWYB3ICboEofAIZ3fh/gSrRPBlXURKgLKDFHDMAzfjowDDylPD+uqiZX8Ya1h3DMbee00nmGngKx9pkpCNmLQWaKbCcNPfQrJg+DLeeXWm9pukGljIdi2otqoq7qmgRAQYusUf59lieveM5rrbE3hR+/kZF5/mzMt1qXRaui1R9xUoBnr56cN2f5Pw464LnagY+gnwd9vpCuX/GyWjFKUtxtNsAuh1NyFjdhGCNIamvrGS1q2lUbI5w9ao/DNP27TLF9hpY8unDzn85oNk28C2Ki8SC+GcOvDr5wq4g+nvJfOaqYTXHMeWG2LfPC5xFVgYTnG4pp3N5ffM3OHt4WNw4VK5AMdXh5sE47nHTedzPgPGQr7/x2G+MqqLssn4l6yp6QN+82kaNE0eYKR7oU1Z2oqppLf1eMr0QC82x/ykPgmCARl2BhcFJxbUhoJcfGmTtfT1O5jxYJeGM1CMvOLUJkb6tIWB/KjNcmoBfaFWcv+9vZS/tCNbXBC4r2DG8BoVL9gMiltcP7gCA1X7HQ9+y+apXMoSEICgxyoBCnJN2RI5afVextIXcyU2YKP/XSqM7C0OTV1D13s/H+06YTJJcOgOIV2K7RHLfrMmYzV5mM5lx+vOw0i9gWP7OAYGJoJd6FviHwxdouVY1AuM0+rQu1kaLC/TmjxP5PmqkmHYdqoSTe3/mZ820Sk3fv3aDYUYdRKFqy6ygmR/RpYtvobHRe1BnC7gSxduJdiHTIP8AuUeeEUBOOUMCPj5Jyhv/uKt9SIpeBs+XVmSnlXXqGZPAuQBOawiLGn1RiiAUW/0cjRrvDZRpyVQH5HDlvM15tqZYAUFk/HFqW3y2mrhMHxMGcD3oUkrhBB716JruZ6B8Ol1watw5R9NZd8ovp15Nw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T10:23:19.161Z', NULL, NULL, '2026-12-21T10:23:19.161Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, 'bdc54db6-eb83-4686-9a32-a3e5ded32b90', NULL, 'notice', 'ntfy', 'enc:VMHEMiBAneQIyjZkENE8spmpPIGwMoyvU6DofAa4Q9RRPFL+z2iDAkOvhiSUSPUKDitGfBCGiX+zkXRWn4KLG9kWxydhPMxNy/061NbIxX0A2UsyAlY6wvQDpJdR9KamAbuHZMP7lNcNixekV+HKBo250uQsligGwboR3pslnMkhClYo4q1P6Ub0zcuhXU9nyCPZlgSy4cel43/z9qUaUpvq9JPPbEm6BSvJM+OWRPrt32KfMmPadUXBfN3ue2yJ40r4zmXCQW7sDCa1TU0nwGsOvyGv2IqaSoWS3YwiIfkCfzzFcyccBaJPu7Oog0xY9KUrwZComlo73ZBQihH8qlZxKod2H8G+LqK4IftmhU9+g2psXxk6hU0r4AnTq9yYkMOrhqMfHvrhNsaaJdJrfWMtYXBCQJFivMf8aOQatw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T10:23:21.398Z', NULL, NULL, '2026-12-21T10:23:21.398Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:ZGOA0bEZ3K13WaXMxeDQag19qcEzZRw4BJjk2BzbNMEuW36uMYZB5KuWEoSegM57Khjtb7DejHH/4/fX3a7J/WuZrUDs/lcoad5V+ZlV69ZnbRqgyxuFNWor3RAn1xcLjFXK3D2prFI2gw/hJC6qxMR3JynjMiIz1sfcoNHhs9MQSMn8XPQhuz70iUPMLYJG3TZvgBH2mviGnQFT5CFuY55BHrWet+cyhdEPWl/I2WEU7EhuP/+wI+vWMq5R0wy1MFpPZztMp3aEjOyAe5fm4k2JY2cymjl6LnWhxxeEv4OVqju5y6DqgDwD8i6FVtrVPDVig8Y=');
INSERT INTO reports VALUES (1, 2, 'enc:BgiRQnW1N1FXlIbJNa0WcxWUl8fEeQ8h/a/zIAvBb/+8MExBVm0svsvsw2ewOSyY9oI7+Ka8gArX5dC7Gv9Yn1xCBBIPzmWWEwCcXAzF9Yn0nDhxmlhnR/YNfXSdHiDtshtj9pZqrphtTcLBkTDrZK9ve3K68qMZ42lrP6yzLaODizTJc8W5yPquzZGaR6zrPHhnVtHQiavKjWu5wlg9Yl0+L5z+BTaWtPto7YmxyIul80BBEd6019oNNOCsh7TPncz5TV93y14UbFRZRCMufw5fJz/kq29+CKgBWtkzQN1GSP9Q8swNc4VkOJZJsb9ILy/CgSkFDsJmOm9r38P2fYpVS6Jadh7LwaFBiD0uRfYaU9KBFPSKtfoFgdz1h86q4jU9lDyTviMTXWNf1BC5R05JEX+1infpPERmbzDk', '2026-12-21T10:23:19.161Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T10:23:21.398Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T10:23:18.881Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T10:23:18.881Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T10:23:18.881Z');
INSERT INTO recipes VALUES ('attic', 'enc:fI9WsPoAt7mZ23KzMp9sYQrJyr7zrbORESIoapreZNSKDTfZrLEw7a4R5EpuvXOW1NDjrMop/9kg+eCf5CjM2vRo4VaBXsW9IoZrNfVyrd+u8GBCzjQk9QVCnBdslKvrl73lkFMFiZ3HRyQFmSsSb/cDbzmYzwNOauDg937l3pNIuTr6AfI47NtBd4CFKoHpz13G3GM6gT9BfzmZjMh4V8xRmyxMUlTxZqyFCV99D1vYewE=', '2026-12-21T10:23:17.819Z');
INSERT INTO api_tokens VALUES (1, 'script', 'CqNpUy-4gVDjwjYIjwiNExtmkVYHpS-QZRBh1zX1nHE', '2026-12-21T10:23:17.753Z', NULL);
INSERT INTO runs VALUES ('4568c2b901fcd667f', 'veola/ebay', 'SUCCEEDED', 'enc:54n3EACA6cXQS/DGYe6z1N5cJXZl2sd5eemS1LmKiSRksjr0lO/+uC2PTlxL', 60, 3, NULL, NULL, '2026-12-21T10:23:19.104Z', '2026-12-21T10:23:19.122Z', 'enc:yfAVuuoqRZDYFXwxhQM/kLzs7J35/xQGNuKkysjiWiroI/m5+naAU4h9B4zQ8Wf4HWr74OFJcj0IdIAeT8DTN06NBpSWcnUAu5NmyXhHs0iSOH0MH2BQBC4PW0WWZFg2YKZkeqzx749o8xXj/Z1RUCB9+0VTZM88nGT+/3bRTGqhMvST67J/Lf9SyzQ2nPw+AIQvEwjcEDlIXESi1XW54zRjk23zia8n7aOSwevi5J0Wum3Lrqt3JoX+B36n2IyDVoCiCAKay+f4MQ/034QxR9NbxLdowIGiTu3/9z3PoDsLuoFxoP8/lwJPDwwaZCV7l/xvBcseEj8u7ZPdvgATmgsXt7nVHw37KUt2RVXDGRMiOv/L0TlN6ZKlMfnXuZRRP07opYmJMofowUWh7fqcRnhZmkkLAHpWEWEWD9aqZHL+s9kgQO+X5uQJumyd5NaGac4EzNj1/UhmmJ0DMY2iUdRTFl1c61529Q5P0CD4KRrHWAe9ssdf1g/igJSGdBdWgxUdG/9neSxHpJa9ml6oDjsmYcSFYnGQcdUz09+ZuwyiHheW0R06zDFijqWNPRaGCJAuFRpSFxLgpGN1PU9RnnnpEZEAgq/yBvSezf8KYxkidLMZfKb1GyTBBf4GSGOEj+350DVRE0aXODwjq7Exhj+4cEX/5FIkvepR3DAISyBO8CIRtP0zxJ1rxMCeMoK+QAI+dk6AEk/W/vD38Y35egrY5/gYlk6eYilUfNEicqk7L8Gjz0F0X9LzzSRsSete8miuaHTiY9Y2Znk2vGVSCcVWnqsLG/aeS1pr/T18MQL4pL0BwcVbOp3hmgMT6T97IE2sDkQMjRr8ofGNg4GoNLQEbcdGutBwdRNIoaZOBZiXknN6U9spBtrUp3EX100Vvpr+wO/4t1LVjsz6NgC9Nix43t6C6ut/nAcZT/0t/88avhhkWoZ4NYweQ+y7qVAD+G9fdRM2ST4NyZaOgqTHvhK2han6TSO+j066YlWMoDawh6n03GZNBxVBomD6/fiPHRkBjoG+oTFsZYfNaP0mhBcWKeZJhitb/Nm5kwMV0QOE2VzleYvHeFxbpNMxOKwh7ITjXpZqadZjMU1Aou5stytc/XIoVeBUK0SepC6yMNlTZTbSeWDmlHFbMZVplO5Erp+s0y3csD6Z8zj1cTQN+gA2P+3j4nvlDxekuPOF5O8qafo/SHqCaRDt48OQRPjnyiZYvw+IzeHIMtsqAcdlX+D4afANZScvqDVVL9dnEivoA9bKARX9RH6GOlXyvg3T8Y5d9mrNPret3udt2uYV6TLCadiEDuddeaCqy/XjorZWnRVQUBnnnxCt4usw3vB95SM5+GCtansUZpUVDSbps6+xaU5FzYyYG/t/wMfrCZIGCVlTEia5iVtwYcYqewCx19xKnRvg3g9D2j43qqvaz5P8OI6PCvIv1BzR2nKLipKIpbZpLy5WbYxAwcfXGS1hI9b9wcqD1BcYR0TyCi3w3QeShrLgmNTrL42hl4W3L/fN1+jck3AoC6pmR4Qy/2hNWh3rE18gPFpPbINs2JapFPB7yITuWpSLyW3IQyZoKoBiZQRu6fvkLsuK3GvumqJ3Pe7GPJq1vC6N7DfTZmBGHL/msFSEznNkrLRgY4qb3RZlMwdaRoiSd/8If/gwy0vbZ3GIeCYwY4uEGHI2tQVIvfeUSuEgCS8QyXEE1+DVpFDhoY39GofwaFAwqj6FJRivgI+1TZWvKuBq8HYMB25WvL/P1VxpiorqYYHAQ23/E51NlN1jbt7a1sSjcwYu+1mvWNi+JGEyHVmLCTsnLYKtETYm+/d1441fbbU494DFKGpxnotUHhQbH2ibVGdLqik0gAI+Db21394=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797848659191,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797848661392,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T10:23:18.727Z', 'ok', 'http', 245, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T10:23:18.802Z', 'ok', 'http', 297, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T10:23:18.807Z', 'ok', 'http', 335, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T10:23:18.813Z', 'empty', 'http', 336, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T10:23:19.052Z', 'ok', 'http', 24, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T10:23:19.055Z', 'empty', 'http', 24, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T10:23:19.057Z', 'empty', 'http', 17, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T10:23:19.122Z', 'ok', 'http', 5, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T10:23:19.153Z', 'ok', 'http', 12, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T10:23:19.179Z', 'ok', 'http', 39, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T10:23:19.182Z', 'ok', 'http', 45, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T10:23:19.192Z', 'blocked', 'http', 14, 'mercari.jp refused the request (HTTP 403). Paused until 10:24.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T10:23:21.392Z', 'blocked', 'browser', 609, 'mercari.com refused the request (HTTP 403). Paused until 10:24.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T10:23:19.187Z', 'enc:duR9Uw4GXfgGHs46jD9L+OTn35sFBzfizsTAKJg9pHh59t/DakGsMNn5olyQP8GEwgELtu+vMwc4uAv7o627AEX+Pnc8', 403, 'blocked', 'enc:tKpC3up3jTMjll7n0XFbU9aQNGAVXu768ImfLZQ4g+jxCA7CcXOFQ9mX0L+utB1o6YegM8y0ddyRL4bwIduVLA==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T10:23:21.389Z', 'enc:3NvDWGGLFU0LunurtDlaoCtQRr7AFGXfX9FHERyrJMMjgia7LUtWTJQHfdNxptAd0UfLVS4Wrd/XOTi+IfMU+qwmaLiimcxTfXAiKKJT5faZWGOEq9R9Ikx8YuSl9yxA8GCuAtpbfKxnoYR6gj/ORHBQgnN9', 403, 'blocked', 'enc:2jCoxUmriKK3tQT135zfkr7N+Sk/9onItJc/V2/CRnNXx1WGubaMxrXEo7Hq0V+oL7jBzoePd1jDRxzWs96D37CjLLzKs671+RjlgKmN+ey2uev0XdONsFJvNWLjP95omxlR8o6zMqY=');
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
PRAGMA user_version = 4;
