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
  last_seen_at       TEXT NOT NULL, verdict TEXT NOT NULL DEFAULT 'match', verdict_reason TEXT, judged_for TEXT,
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$6sQbjRmJDFUvnZAQuueLHuBst.le6s5c142zFngzns73uxwg9xnaG', 'admin', NULL, '2026-12-21T09:25:43.915Z');
INSERT INTO settings VALUES ('key_check', 'enc:PNdIS9lsOT6SOkaduhLV21rNg5afUk04LCC3d20umcUB7axm9Q==', '2026-12-21T09:25:43.064Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:/lQKJwHvm22nwa0NXYmvwSk7DuxcaXo/gG/VWy8=', '2026-12-21T09:25:43.920Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:Crk5VZx8nlxPK/NbHQVaZtLvUBqQYTyqRsvo6AGDQSOc/48=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:dr6IN11HvPFL60NvhM/hj9mWL965qhw0mMDiXw==', 'default', NULL, 0, 'enc:31WZeS9Jram9V46FPS6zUH2Nmo2d93iehmsCZ918Kencth516l4K6xe0XVFF3hjRDwGLz9E0HIV9banpCDI1qMKPjrYFUXTLJxK6m7oAd6q8SSV591UjrrDPYdlcwfOOoh0HvaNpgnN+IGwlgZnYiNz30drU9pHqGz4CXhvIm/EDizv9fhYn1zUxzknRef8HBdtQWbJuU8W/jd/jyri+cUGw+ZPHep9B4oqDsfeRsHFmi71odx8bcDU5QRJADeNUx7lqIyoiMPuuTFqHblutpKcgLaF3aQhVhcNGyiu8S7N7W5f0rSVxrWxck5m7Hlc95AXRg+PJWxM4qTARpyG/D8IE8evtqi7bIy88ANMh7lkGK6uWWe3K/etu0oEQiCO0M+iAIYYZCWD17TtMC+eYe3G6Zf0dRBkPgRDnLoALCfqyYb6FYoSx+TJL1z/8XZptxDbory8Jz8km6lT6t1H8cXxMcH0Ek2gnNG538I9ZaVFoGf2asMAmoryVvb7QFZm1lBEpTiTDVZn4p9NT/P2HI6MjeAj0ymu+jmY3ZHLadc2UUXukLPhKI2gdfdMeeEMGOULC5xxGUdvaXsgcChJwzT26L0rAH3Ad6okKyRf4EWZ0Zx4GECTz', 'enc:EHfGAwqNia0PQxlV25I0KXStLfK0RNG7lV9e9sxPpLhKWWZIMLD6LaF4ns8KjfNMPQm+WrEJ1NrPFTMM', 1, '2026-12-21T09:35:50.262Z', '2026-12-28T09:25:46.443Z', NULL, NULL, '2026-12-21T09:25:50.262Z', 'enc:nSSWbQoqFSVvDAC23aoM8WD8SO5arAeyt5goy4Er0nhDxDk3v46rrb25dBWD+YxjfqnckJ5Na4FqE2nwDvFPKNzWEKpFGIBfrnTphaa8UVlvncc/6ZlHTL4fNmRLKlfS14Vi0QSNEZUtbIlaAw+OuNrMVV7fu6GlibYKmot77sUK8Pb8lBaV/UeoBDlxR0sZEXumdW0+vD6rsQ==', 45.5, 'USD', NULL, 'eBay', 'enc:gZkhnHcs0G4eQtzRhoiM9J/BrASl0KVelJZRZAeGlH59I12jvicJCZxUuauyfsCEFIfOxS1NA2aWqf+Cra5Daco=', 'enc:fixWBLbmYlDnwcotRArq3Se3QJPK/gXxVy3LYDGJt3Et0XFD16Paqiw8L0/oy5CI9Vggxahjk3k=', 'enc:F5KDjs11NKkpqd9jZcpOeVVjCg+lK5TdyhaFMxrnqj/iazZ3QskEORn2dA==', 35.25, '2026-12-21T09:25:44.004Z', '2026-12-21T09:25:44.004Z');
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:nnTn33iem+xXS201eOJuTg5TlSp/QQuCXaHW3w==', 'default', NULL, 0, 'enc:NNQ3R31xbdSPIcXdFc/8TcvngyeTzl8iyVbFPUZePEgt82DhcD9IJ9opeSuvvkqguSCv4TpG35E3UmC4ZMVo21mVEpIuPjjJUuRuOdCp89mJ9GhxUpw4YTA4uepiA4ldoewJyb2jWc6K1pRuG/HtvtOKtfW0QVbLtklvo+CAaOrf9HruCY5sVp3M8KxCUOwpKRbxwIpLQJRZsmXkPFVF7kg3CpuIUf2oNb27Lh8NfEUhllaeauuJ3mCNAfArJpfuuCVwVnWKxnayjaWOLA+7rDvkEnBhhcrs0Ge2WOlIN3cnJtqP7cCCuRWrhSxiS7ryKVN+5Z2psBYySWLUsQtuZIfSCWfCtsL2D51ffcNqiuBQyjd+UFUL8zJd4ul52/xZ69gJrRImsCh402wJelfGkLzKlsqbStED+6qGf2Vz2eH+f6HJmIMGNDsgTbvafYRe9Q8fjOGqgBFlv2rCaBj5tHi6guF5cSM+A6HFkquCsfRUMNz0R5JYe5ero5Bz3BsGngOW2g5f4w4srhQbBPcpMGv6KOTRs5babP1IE2vQeCil9937gEAvwRgdfj1N', 'enc:9iQhUSATUQfsSwdKcbAjyBawoeHL7paeTuo11ufqiZOWd9eZhjFPiUWlbSPG7Y83ZCEhmkkVaJ+9PnjE', 1, '2026-12-21T10:25:46.598Z', '2026-12-28T09:25:45.713Z', NULL, NULL, '2026-12-21T09:25:46.598Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:UPWkDQ6TljMJWGBP820AskJFrlgGP5YbPRH0+1m7B+AJlfEgDHIivhXDPFCRUgVPAt7wYOyjdfq1DcZtE9aw', NULL, 'enc:tf4dH98oLu4mCfGNjSpG9Hr8t+gu7G0owOKdLNWYLQ4lLIb3hg==', 19.75, '2026-12-21T09:25:44.013Z', '2026-12-21T09:25:44.013Z');
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T09:25:45.672Z', '2026-12-21T09:25:46.598Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'blocked', 'local', 'enc:6KiPwgE/V9yxx46FA0s8McoZ/vKIrXwdVWCmqZoYP0LvzjEhl8fssEnM6PPWO3KG1/E68BUWB3fGPiheDoOa1Oni5muaSY9xL8vsnBmr6ObGppLyfa01Tmz1xSS3ij+TrvlwP3HZbw2tCXxhKCbWhY/6cr5dxV7lZs0wmQ4He0MLLV6uKjJ84woBnspbmZREPzcd5+w3IpLHsQ==', 'mercari.jp', 1, NULL);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:TFVkbmfRHjTMTREn2vVZWh9+5Ei1CrkdS7UNncaUmqhoN16NdQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T09:25:45.672Z', '2026-12-21T09:25:46.598Z', 'match', NULL, 'FLQkgKCl');
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:jNmR80+fZiLnuWtZaRsl6dlSVwLA6s2GGahrWpWYjQSIeN7lDa4sf6mp', 'https://www.ebay.com/itm/100000000003', 'enc:Wsls95jKqPpymbPrumBEjX6iAf2sCO+wtlZYlcaJvHta9CmA+BIkev+p9WBr0e9O4K4jgc6owrk=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:BRv0M/R0Efsy4xhETaMkJ62P+g1iikJtdZyeZhPstcN/XFhzuYiT', 'live', 0, 'enc:FQe0b6GSVET7JM32QhbQ0s+G7Tu1Dkc1PA/mROmD9WYb2/GZdgnjXcVLy//hfLL//saBT/nn+tFPbw==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'match', NULL, 'A4ErzjZm');
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:m2Kp5sSF9R0w6g+FINBJp7GwWtg0RQAOjCoW2kQQRY1dZXKSMJHkIuD5TA==', 'https://www.ebay.com/itm/100000000002', 'enc:0Qa4VGnUaIzQZ9e3XBc5tAl6TXlg7XGtwWZ0HrDyYmd3jo3QFXUd8mWaWGLbjrQ03ExW2n/ayaw=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:pYQeKdHDGSTOAPZUCqQufFtHceMczTTbV8+tkJJZ6MsQWrB1ZlVo', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'match', NULL, 'cPAAPT0R');
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:KFjIvNkizXVI0sm93Saqd9VnoovU4WQL+wAN3HC2/3g507EIBbBwXUrbnEAkdQ==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:x+OojXsWxcSc6Mvwm5j8ZtvTkyx7b+qXk9YHd1fzRaWIUCvW+DxlVPfDy3BRxngm9qDMHUTAWKI=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T09:25:43.000Z', '2026-12-21T09:25:43.000Z', 1, '目立った傷や汚れなし', 'enc:+ZkcdYjPSsBr2MXef70ye1TwbXF/JK63nywmZXLO4u1B1PlLsm4k', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:50.262Z', 'match', NULL, 'tufDkl3t');
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T09:25:45.892Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:1vkXrJ764BAP4ahC1/RKxNXGC7bb87o5VA4gaMeVTYkJ+g==', 'a1', 1, 24.5, 'USD', '2026-12-21T09:25:45.672Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:yeLScs/Og5Hj7pe33uMw0Fnp4mEcDRzmdZzCU70WdBk=', '100000000001', 1, 25.0, 'USD', '2026-12-21T09:25:45.892Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:BetFD5V/A+wUAWu2WI1bw+n/PruTO5J7Mz0bxK212vw=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:kuRVwYkC8dZ4DiSp2Rp6uor+VsYXMsjhGSLhbM5dB82ztT6/C5krjA==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:l9pXpibIDcOZ5j7NGiGx/I0qP6aB4hYYldl4xqEjxx32XQ==', 'a1', 1, 15.0, 'USD', '2026-12-21T09:25:46.598Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:pUaomGFEiHU8HiBuGSDQQ2lvzYj7jcf7/B7HAfKjQOU=', '100000000002', 1, 45.5, 'USD', '2026-12-21T09:25:50.262Z', NULL, 1);
INSERT INTO alerts VALUES (1, '3c2d4b91-562d-4650-b620-31d036f5b532', 2, 'first-poll', 'ntfy', 'enc:kChouSeGNTjwn7Di7iLgNtge71uFtwj69oCbrCalVtCng+uKlTOtblV5kV8niUMjpbmJP3KOB3y2B+i0MGQSVKNZA90zBrnd8whcD7Uqsx/MR7rH0ZDdX3YHZbTHRn0jsBzMe84FaalzDKYNCUtNFTKobeo7oPwB+GjQu55N+Z76Y9QmENH2PinPBA+j8xlx1d5eZng2u86BH08Ot2QQ', NULL, NULL, 'sent', 1, NULL, '2026-12-21T09:25:45.672Z', NULL, NULL, '2026-12-21T09:25:45.672Z', '2026-12-21T09:25:46.475Z');
INSERT INTO alerts VALUES (2, '9339c45e-dac3-4ada-951c-9baa29b905ba', 1, 'first-poll', 'ntfy', 'enc:OZXBEL2V5UCU+MeEfjtYkF3DJ53yOtz0/3JATX3bLxiSfYdGnaUh4Wzlz5OpsWJzryCnLfv9Mh4H+5V7KS+1mjcl9PYp05+/qsMql9QNwUimBN1rWioMER96MMDBDvkTHgAb8N3UbMlWuEd2ILkhZgstzghSS/Qe6mrb4CsytDis77L+78Ngq9IYN3z87fdQfxFoUV8DD1iws9VVdaN6nqs1/EaUEpRTxpVWgWlL7Ca5Hzidb01gtj8gKjTER4ML8hIWlK0nSbfClwWF9dVjvDYmFidbwwgz+YR4mCasdzJ/DizKU8xZMPwJRQMBCcLNXPcEvUVqFJc/2HMyVsA6sqEfQ6eFOxkqULdTv/W9ESKVA9M5YakAGGYphL98xT9kr0C0oppwbS3OVD7uaZ/PscHcoMHRytpEddWMfA34mg7h1PW0oW02uo24Wc7kU8DZX7MPlxlDiNcVpLktud128oXL9GG4IQl93GUdC/tYEnvGi290l65fCVv93FEmPLWVoAP0E+TKJ0EW7e+SloSfbw==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T09:25:45.892Z', NULL, NULL, '2026-12-21T09:25:45.892Z', '2026-12-21T09:25:46.484Z');
INSERT INTO alerts VALUES (3, '21296da1-57f4-4bd4-9103-d384c70c2fa4', 2, 'report', 'ntfy', 'enc:Ts1Lm4SkCdkiXSB63iPuzvO/pDMnb8aLMIdtcZIhgjEZUOInJXbB+1b80Vh3miyMLqF8f68L++3h+HGOa+gEWXo3s7T/XLl6oy3ztlBM4MJ69hynrlpiADqaqCPfni8AI23Cr5JN3q+47YEK9fqXwPaLi8JcuHjOXXJaZX4RDG+hBHtYP3sXVdqjwovKmqw2TwifQPgf5X6SGL8Lz2GPo5uy1qlkaWhMVSjKj9CwyjInqtvdnnksYQ4NFMwGRKFbOjzCxcqdej2Wbay6NMz4GaI9Lq5i37S1i6z2oWkXltkEqw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:25:46.598Z', NULL, NULL, '2026-12-21T09:25:46.598Z', NULL);
INSERT INTO alerts VALUES (4, 'c60cea8a-7b97-4b01-a561-1e1fd52e174c', 2, 'report', 'email', 'enc:9ZEBJVFPfNHUYUpk3q31ZatO57tiQ5v2t+d06lKxZY392roDr4XfX7B5xXlM1HrqPylynQ0IDEjo+WZVemaiETDBglRRPQ0xvF4BugKHN+N1XlQvVOcUStZHkdsAG8li9zAZGssaTZs2r2wFj7MauY1MO31GrzPJkAJ5cRKjLfhvChkIad0YyrYCz0uuerHEGlQy4c+rtJeYNRRG8tkvOtwGM1NWvMD0Uc66uYgWvWsXW8PDEBo/jXD0NJTCMt141beihFWtnOT5QzgPCNY5qNiAAw4Hii93loHGLuWfCeMGuS4FkOteVBzH1M6mIeijsa4O+LovCCiIeqe/s5YVgPk+nW7V9HbQyFhZOHT/bhVgHw3fXnwFwtK9YwnEnLGnVC3NcdSPLIQ4SctmUeL0THZLY1ZhZuuUM8HjxQEWnzNBujpjy6kCI+nB6b80e1rOIW5EYrozuZDURJGDxo18b48bxSQsuSm/XX3tQwaNr+dFMVxWxArpZyI1jVSZMNmVHL5ijkmy/7x1DgpwNuZKa0XLijITScZcvXFBU4waQal7dytYFIWpz5mHaxLz9cVHEKh1ashFF/tW3WWPYRLM1SdJUxoLZpqNXI3PC6AXbUAmTkr2x271GSSAb51QOHZA7qkk3Zb634GZ6/2WoHer1SZpsRsLN/kPHzSSEyH+UpnLOoi4KzhtyfqK+WmHSo+u78NlmqsrbWgk1g2PA5tlVcEx2JwVWPkwO9+GlUAe4I1EqFdxVsmCt0lCxXTKbsecyQItGgABuwYGxJqQbYgLoMK8drd+CLlL+Spt/MeuenqJQAwDdR0A8WNqPdPgPizRxXrjTJlyqVY4KzdvX7uqbSlZYzDTs0fhq3llhy1Cv0ptJM6ju/A4JbZDR/Ooz2pFC6eW2eUSQZ4wBkZo/8RAms7b6e0fvBUrjywsmp19cGuT1KC1py52BL2rlTFTolw9jYaEWf1f2UmvF4WxdNHgojHGIecdqk1e7fSKkU1Ycb30N8ISmnGH1noIqmcMydo0DIwxMDwT1VlpJQwMCmhawt1mlecDpGI0NsF1TOM7UJ+QY4DkRpJU2fcpTovtY0iflEQxi2/HX75O/ckZO6JTgyWVWJkcTn87ALWxTpzwFtJ1Av27JtS1vx6xuEuyLpzH49pt0tYJkK0nDxBkzEwCxlXwEb8580YDur+Bnaqo3M/IUZxeMxrP8g33fd0zhvjxIMdjG3jPj4LPRRBFgTidSU5LCkKqxkNzhOLjxjTzcW7jYZTueYRPKmABPRoWmf70fUECMl9OUV4lnQR5+MxZuMe7LjRleFxFhyCHRIls5/RX/9g2vK4dV4EgsqHFNMvNMj2hgXw1gCIyex1F+Fms7PRCXdkkRvbP+FLMwxgfhoUm3bxklAGHmibWJmIaVqoQGMnAf4AlRMMnECPdw9O/hzSf1Nr9iqUtcPP7EhBKzD77mIuSJLkwM0rRo8Y5Mf/wy4I6fe1EW5InWBAgfyQbXx5riw==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:25:46.598Z', NULL, NULL, '2026-12-21T09:25:46.598Z', NULL);
INSERT INTO alerts VALUES (5, '64093422-4a61-46ba-a93a-4fc646e5fbfe', NULL, 'notice', 'ntfy', 'enc:9g8DM+D6enSNdl4lwvbAMrE+jEyvdI8Khj3n8NdxgGrFRcw+bOGan3p5fOIyRG909pOFwYj+TEIzoTS86ZoWRkJjyta6sQYPCKeOYmMzAvEjfUleW5rUGIv1tbnF3HZP1mqW1eR4bF4/06ovOZXAA0/L6icqddvUo6Aw+DW6YGt8mGtvu3lm1szhit9W9FZWiroUlgOLtKLkV1Jnyp4m7qlsB0dK3SZ59YhsOgao/StGQzmNpZ/FIn1g1DqUVo3YyFvd4xkoLF5NcuLh6Qq5zJuFeX4FmjDavcROsmyVDMxWuJA6beVrJAUJNOlmVYvod9Fvr/tXvB4ct5sUnfGTZloVr+bYUiVAhZOORiAvfwJHJENj5nLTL/DFFvNpTSlpfI6sfqnqP7RQzN6VjEZoD10Emc+9Q3blY0ayZv4LRQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T09:25:50.262Z', NULL, NULL, '2026-12-21T09:25:50.262Z', NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:kAZiAtMxFQh4H08zT0A65t+QuC7r4XSqAoIxyeTRuTV0CHS9q2WYXoWUWRxs9ToPykuqIlY+KuwnJ6loB+w/XGvlwOlFRQUOq+RWjHAgH4WK2lvqjTKHdW5PGbZQ4GZrDEXhVk+oruMQIpVPfG6bkc8msjo1CWE/w6Vny4gsTe6R+SUk/Lw73j8gn7IQSB18Ynud2AB+gJXfzD2E1zw4ZbSyMSCGz3N/Bd06mCx5HPfIgpginDoJazinGPY3kZbGO+cJS0UrUz5RCVueYSYsTrxFYg3ejDj3TGFhiFN+S1kwEXsciEwIYX0JB9iukCV3MC3DYK4=');
INSERT INTO reports VALUES (1, 2, 'enc:BKaHoTimZVJ7fedUYzqbwvMSUhpHY+E0vRi3+pFINvIgowm7fRKaw5ijlyLS90EclGcWoNfY/g/AM7LHXluoz2IRc8O2O+Xxk2/R1uy8M5o4y5e22lqZklqQw4TVz9MOptXwXumjen1H6kM+WKA9HKnOjdO+uT3p5Pi1bMuFaYct+9+pkTq9wczzQ1VnFT3j/qiBQ7FuqsSB9PwYYnmxrqeKKCF6fbdxJ4UyXgHBebxg4SSrGnqMKTRsTAR+7RaRNOLUJsS/Jn0z23dec2FkACcMpQkmkORjyzP3coVcYovF08YTmY2Ky6YBHln0oXpyd/aI5akpty2fLMkTI9pqS4FGKn9l+8huz8myCPVygzuDYTu4SY5vE0Nqrje1eSG5huxGMcCaf935J/jlcEyCDE+dF3Hy4JQ5S602CnAb', '2026-12-21T09:25:46.598Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T09:25:50.262Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T09:25:45.889Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T09:25:45.889Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T09:25:45.889Z');
INSERT INTO recipes VALUES ('attic', 'enc:U3PptY9j8vSSRNc7R35Ablw2C5MsLHREatWbcdOnDM2gxL/QHrMU+hbZhZCu6xPYHq6qa7SQHBL+IDduHEsmYTHnHRTH/A1k4FrR5Qi7NqVz3MS2FCF0y5FoSZl6zLGviS1y6qVn9+rAbiawrK+iWDxC1fWqMcG/AzXk+40BvoFhxu8UJnTbbYHNiO2PvG4ITThkPolc26q6U+kIbyqQbN7xlAruswwDhoAjfAsgOGJvDxI=', '2026-12-21T09:25:43.982Z');
INSERT INTO api_tokens VALUES (1, 'script', 'q2KzehWZWjUkwXJLJIV4VJ2ESRyinuK8XaoMA1tjs8E', '2026-12-21T09:25:43.917Z', NULL);
INSERT INTO runs VALUES ('cda66487e0c46f4eb', 'veola/ebay', 'SUCCEEDED', 'enc:RbnAbYY3LnZlMS4fehhybjYYuuhE6qUFsKAWI+Qy/hDgttmhBs5D/39ZL8uT', 60, 3, NULL, NULL, '2026-12-21T09:25:46.488Z', '2026-12-21T09:25:46.544Z', 'enc:Ehhr6v3JVh0gVXs8z6/llaNgg1JyZc+OBagbPWPLLV5FgqORbQp+d3hE0u5271OxuqutUktY4u8xqgNprxo7wx8hJDy0nzTrQveN9K1LrO0/dM1f/yNpwrZRjqT8xi/7PLUW1AriVK+RxXCYzcL/IMor6VSo2CKY9Pd4ysYg7ypmjhgSFpXfGXHpfWdTVB7DX4vOEcsRcB+v9H2ayer8kOb6cVAYKC06WMRtBPKRfohyuhKL43uDW5PwU7TMlwRp/tC2Dc94TJMXk+gZdSUiKqeo5OM78d+fi3HKxNwepXV3pEM8FkJs01FSvVIXxQRb5XZj8gAYBSjXhKuYNa6MzwlwwQTFe1FRZVwXi+5dOboiFb5Vcp1eP7aZPz/lIZNPAxmxuu0cqEf7gAfLTyh1YxyZJ5w1egxLunbuSfIFzbtsen2jv/8FstaVdaKIOJHMpc8AgdTlETjnn05Yhhwn/aRd1EwP69bM8p/wwy5mXDr59hMyb9iWbu49EnaNIV+jnFxI9E2ZrGwpsj+wmTHNCkN+ecF9+TwbWi9cMQ3PCmhYevuGw1gO2fI1wGh/qDeUUUGjTG6YyEIynL8gk4pezKS+zb7Tq7up/vy8qZK0QvB51iLW4KLk7k5L/O0lhwL2hFiIrYf5AMCGM6xzhYcuf5jk2w1+liwg1ccoHEkOpVClBfZi3wasjA5SWb8FYkwZGQz/5OdaK2+7uqVHh0jhxkW6OQHUkPlEq0olaUd5gmflgX2Qa7cTfnYQKlI/4265gPPdgtN+veXjLE8r3ANtzhaq9xyPaiPkWmG1WIaf8cNZt5rO3k5uSJLyBOH33OZZgBAlCAsBv+zg3e8FKWwIagYLOr+mYoUiKhezxaTvjiXvClVcnlUO/vHlc1M8XU4L3wzC4OOZxcJhdOMCXYdT6wld2xU9hJ5aPwfJrMxa5pybursXQB5oCiYMPZ0Y/hVhpQml5yaH3wMwx/gbfNeuR1w1LqE015IMjoLRq6QdXqVk55iVVfiMUhmx6ToV/nyeTF1Xcz8iXaRXPW5UrEWxWxq3m1HIec4ZpuDAnK47pd1bwOQWmtZ3/mLdfpOI2esSwqAUKZN9mabqknMCtsoenYaG9r9ETmRTEsOdrHiY7/I97RXegYuodZgWG45C2pyg7ZxVeNzeJjqwCrgOJenspXNwJsCLKpvErEWTvkLj3CnDWJB/A7isPQC8FcSRwzZw5uJCm5eE7Mw3d8dNrW9K2As0aWxT6Rdf1FdP/RJoIsyD5w+OOYKvoyMnzAmlEReOKgrWRDxEv65DxLdyqHCp8Y5KicguqAM5CFdRwQFa0/y8bWGRlJ08GtKwj+7ieQkjMNtQZY/tEgD+lDt8/Fgt4TuJnzcO5+AclokzTxBAECvTjW3QUp8v6zSy5Y5hd39Rsb6cwhmHtLpFf9v61X2P7fzINAqU4gFDJjfTrC1HyZcLJUAtppoAEMZiBXFwR33Ltw7K/nGMZQ4cwLHA1t/RPbNydeoDy2wdWJwHLIH/QpU2jAlnNr7U9rep4qH7/AfMoD+vP8T8y4uRDyQMnndfQRyQ9E3dT4iTsED/E7LoC5hn1noHCkgrW1HdofhrGu14JjLAxX4qt6+TJYHNizfNSWr2Mn4op1iPmsCyqo0kpXJO1siPEvjRQU2ETSok7o0wVowkPDa/iN5lavuQXrBChpYQ0Nm2BuE0D+LobZ7rwJXgAzAgKUDPKb8Ele5wSuNGj63oKuiuCGLXHyrCflaDH0VrIeIgcMNrtAj3cQ1ebdW1s4E8iJg=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797845206623,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797845210252,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'ebay.com', '2026-12-21T09:25:45.642Z', 'ok', 'http', 450, NULL);
INSERT INTO fetches VALUES (2, 'yahoo.co.jp', '2026-12-21T09:25:45.658Z', 'ok', 'http', 501, NULL);
INSERT INTO fetches VALUES (3, 'throne.com', '2026-12-21T09:25:45.666Z', 'ok', 'http', 516, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T09:25:45.727Z', 'empty', 'http', 574, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T09:25:46.432Z', 'ok', 'http', 48, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T09:25:46.435Z', 'empty', 'http', 54, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T09:25:46.440Z', 'empty', 'http', 19, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T09:25:46.528Z', 'ok', 'http', 12, NULL);
INSERT INTO fetches VALUES (9, 'ebay.com', '2026-12-21T09:25:46.576Z', 'ok', 'http', 16, NULL);
INSERT INTO fetches VALUES (10, 'yahoo.co.jp', '2026-12-21T09:25:46.588Z', 'ok', 'http', 29, NULL);
INSERT INTO fetches VALUES (11, 'throne.com', '2026-12-21T09:25:46.589Z', 'ok', 'http', 27, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T09:25:46.624Z', 'blocked', 'http', 44, 'mercari.jp refused the request (HTTP 403). Paused until 09:26.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T09:25:50.253Z', 'blocked', 'browser', 691, 'mercari.com refused the request (HTTP 403). Paused until 09:26.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T09:25:46.610Z', 'enc:8XoqCqGTkdZ90QSoAb5FHu6lsRlQ0JjDW/jTd/vJVx5qpMtIYL//IOcptQkZp5C+kMRA5R+iQicyJEMCFOrJpLgSGJPt', 403, 'blocked', 'enc:ORP1yRcA++nfz7AMqkZCk84vBdQ7vrH5r3GppmRbz2gc92LFVGJcUxfXl1xNCeVSTpHQqBM8pcEey78pOs8JpQ==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T09:25:50.244Z', 'enc:4vux/W/88lHo54m47bRlLxlSKVGmWiF0iZLkQ6Ol/mcDb7BOQ90IDGv4NI4KW+XwCBUlaL6hXGF7CNQEOKdDpdS7ZBqFYU8HX6/PMriOUvUg+bb7WTJdVAuTFjfYxhfpacXf5tt/NRsEwMHnZ8iyHNzNobRZ', 403, 'blocked', 'enc:6KTuUpqw+XnXOC7zNJgeDUeeoVAw8jphaXSS0g1glpa+e1lWVRX+vagpbx5ubVyutt6Xnnytr4kBCFFQ/SY2wvYNWl5Kfjq5gp7zIlv+uzxVCOas+jd7JQ85ZVjqGE8SXILtXpGvuhw=');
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
PRAGMA user_version = 2;
