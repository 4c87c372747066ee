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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$80VdAxbWjeog2JsWvoeEyuX/L4zzp31CP80FUr.jsjIw0Hy37EOyi', 'admin', NULL, '2026-12-20T07:58:35.604Z');
INSERT INTO settings VALUES ('key_check', 'enc:BqWUKViXKJ098RR5/91kW7864lx9AULPR3w/2T/8XdYz/o4Wmg==', '2026-12-20T07:58:35.298Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:X221DlxvYfG4St/Rjs2kAffSRbsCcNhljUo4bl0=', '2026-12-20T07:58:35.606Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:D1FJwgfgtMo0cQlt6T8mYNX9cuIQtiJMLIBNslGlV1KuhZc=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:oNdgMsW3CzjY/EJ5K8PvouEZYIVRjCPgqqeDnQ==', 'default', NULL, 0, 'enc:ADE51G6Y+66PsLctvY4GeEDq2sygVp6eXzEeoRG3gvngk3BQ6b/iVcpDuEuCMWmAifXBAEfetUSYWW+wDx9g/5yvAv11PU++5nnfXqfPHs/uqz6HOzuevbyV3m5Kb7dSP1Ga+DZGDYqjPRCofxQQL/cJopHTBd4oTr9Hq4cgRmvrSeqdXPGt9Ey43Xdedc6/nNacnHAwzz8xko591ct3o22BTwDswNtXy+sTPxI2pFBaSIv3UkW/Srss420tCqM78hvEdh8M4GSFA7YLWvTrRtgWbv1giQPNi+KQA4jQGePdoYwaSjQPR2J/sytaUcZd71Gn6+WPUJm5PFz7aynScEMqCg4rk0kPuQ2vY9sPWwU/L/pPlObdFPI9Qsixcxmw7IzhlTUd274gxtjPD5XV74DREKU/Ghm6tTFTJw8p6OU4TjHhpqG/oG7/rXuE2pz9H5kjmm9D8D1Ve30j9Hyi1rML898cnTKG+2MeGbHeP1Y8ubXPUgrUKIo50Irh2xbszGsICo7qKhgMvqRj+C4F', 'enc:plqQ/x6vHHkbDu4XhvKsBVzGblKEEM6yzCOCYcFdzJdTlxXLck5jnM5SSvapsYBZFUcitBHaFojeSoF/', 1, '2026-12-20T08:08:38.693Z', '2026-12-27T07:58:36.258Z', NULL, NULL, '2026-12-20T07:58:38.693Z', 'enc:S3SmLUGlpDuYrx6i5vswO6ZEFyUBjXA25Mp0uKmzoaUj1WzU/bS+6GGb61gd/4prAY3Pjd3TLkEr8/DX0A7qOmb+8uQuybro0Yk3eRxI6zGwTrXZoS5d2ZazB2P6yJxuosIAxecqzTUFEAWNCPKvKZpobVDn+by5a3MStuFVUWFz73C4+G4dIZ4kWGaFF6jsk5mE0rCqYPklfw==', 45.5, 'USD', NULL, 'eBay', 'enc:T2/apw2NNhdW3w9GFmSFCQWsMvfq9LW366Z7gHV2gjr2hXHzQoy0hv3cDg8WVawCbRj8HywGt4mZNvWmgiU40zU=', 'enc:b1KxV1MimSWvqfOBKJIVEeHklj8Vy/W2Q2JiQDZYVf+uhgTmbGMLQ+rcjrYvnb8tRgvlulPt5no=', 'enc:s1ylHM79Muj3cHxF5xXPmalSvP93nnes3klNGO8kinB2Q4N2sMnn+8z1Uw==', 35.25, '2026-12-20T07:58:35.644Z', '2026-12-20T07:58:35.644Z');
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:CHSNl4kWtu0rsvV7Xpg42A+rRKIIBP8V7HDOmQ==', 'default', NULL, 0, 'enc:iH7/iMXX4RnMTuFePzfNlLThcYmaFvjOkFPeiVG5hQuVtJ/qpe2B073iNUh0tyfw+bTabHridOU0kSlEzgN4ra5Lfdc0boK+KvUVoH9PWzWVhZH3LfY3GRWVJAY/scycPe1YJKRna4n223pEFeFUIlXNAYpIqlKsSOlGQohIxkbzdtn/Xbh7X0UgiYm9KyDbVdsRNld5sFxOXfOzuh5QEQeaRNV1pENsmkHcNLyEYkXuFGARmYO20Ce8FvDiWcjkAtBWr/ZnoS7C71z09wxY+5/Jg3GHVnqhkfsVwbf9d5ogUt08AfRLVsRabYFsUM7v10fAVRwNk1HpwMdD6/qjP/mkIw1OGY2jZ8F/3JpR2/0FP52kByCMF5Dy/88+aqduaGuH4ZzzYdP+2l6KIVtm91xP931lsptKI5UP6/vXuDLyCmlRqAGDfXk+AWh95WJcX/1ltqSqYnRFh0xiV5x8L9xcu82F', 'enc:YGcKDKFrmCGAFq0hqEUCuKGEeem/BU1Gqu6koLqSD98K3MPQvSq52etglEOc6DC7kZ18AutVODiRQOIS', 1, '2026-12-20T08:58:36.329Z', '2026-12-27T07:58:36.175Z', NULL, NULL, '2026-12-20T07:58:36.329Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:ekJc4vG57ALp41irxIduzZGGYAa/g7gyKc0vB+JXoimISl5QjrognaldmOca8VDlMvT08XdxGdk/YeZ8dAWx', NULL, 'enc:QfRsN3JwUojvx+C7A67nWBBJxAxWlLd7YxzITA8eJ5/rn5n6sA==', 19.75, '2026-12-20T07:58:35.648Z', '2026-12-20T07:58:35.648Z');
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-20T07:58:36.161Z', '2026-12-20T07:58:36.329Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z', 'ok', 'local', NULL, NULL, 0, NULL);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z', 'blocked', 'local', 'enc:8oYC8WJLvg3+GykurLiLJ8EL/vnAA/0gdslcnkwu75kHkKBohl6KIJgL0uh344n1JVvnQEcL8jgzdaKi28MEnsRDa3x8Vrko0s5JDZTY4pGK39Ts+K3uh+pIhxwlZLxmZrO8TTRnXJbMpKKV/+fSwRC6G1MHVRr4pdSO65xCCjQmo2LVthNuCziuO1FnNt0Lyxit8UcuP0SXrw==', 'mercari.jp', 1, NULL);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:sgdHp0E4Xp9iGyfBx55DiAEeZd/HY3icENRb+gCXxMhl/zhaEQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-20T07:58:36.161Z', '2026-12-20T07:58:36.329Z');
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:ZdmjHIfjd3UUtEzJki8tg2EjT5kNJHDEV6PdVWDvNJxCBdw9CMf3qClV', 'https://www.ebay.com/itm/100000000003', 'enc:lOt4OpOjNmciIWIv4MZInyPyP/pZlYHoBz8fLT2XUXBLucwEpscpZhGBeJdigaMjCi8r5xStyvU=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:fEdbFu6PcIiJaGK/tUtlmEnP9qmdGRGJbLAFaHuPNCALYYF7nEsx', 'live', 0, 'enc:thD0vbyBAQu7A0L+zfrdHY9JN6szkntviF09FAp8DyRr8fUTnwnN2YN0zdjBjRr+9rWiWAcLdDHyvQ==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z');
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:LQ0uirulQvnQy5bqptwHnoR5eGHka63TvODWT3lsQfipU39Muo3mpq2DTA==', 'https://www.ebay.com/itm/100000000002', 'enc:nQKJtulHsfMtFKxoy4DgSQm+h42fm8tRKGnrvMnCjCB5G0dHVaes6gAj0k0gkKQbKCZGdBvLM24=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, NULL, 1, 'Pre-Owned', 'enc:5LxOSRqyL8qg9vuV5ez4HHWqYkdbxpvEoXDeM55Jiqiak83PTcnE', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z');
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:1t0oyINcD9tk5agojOxXw/sa6YedtMVj1Rq1EAqO82roO9g0qw+FvSFUfGdaVQ==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:oSQw7iC1Wh8ItueU8yYLcqWKJIgbtc4lCxOTH4JigzCI1qWf5TsebpfSgmm34S53GK3WSlbB8vw=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-21T07:58:35.000Z', '2026-12-20T07:58:35.000Z', 1, '目立った傷や汚れなし', 'enc:wQglVsO/JuK1M4f9z82S+j+fgEU1PkVhqe4FgtuWaqG0f1If+iqM', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:38.693Z');
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-20T07:58:36.224Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:MC2oR1DUliu4fvD591F+stGGRcshdt3kzKrV3D7aJVH/OQ==', 'a1', 1, 24.5, 'USD', '2026-12-20T07:58:36.161Z');
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:IxTt4dSVrL+JwgPK0uds6+hZQTmLbPKhxY+YleWdo18=', '100000000001', 1, 25.0, 'USD', '2026-12-20T07:58:36.224Z');
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:PBjhXceQNpTfUQSjdDroMNEvLQAa5q3IK3b5+aNUI5Q=', '100000000004', 1, 60.0, 'USD', '2026-12-20T12:00:00.000Z');
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:WnB29nX4JtAIc0DtlfATMRAuVFGs5RAyQyUWMkaKD6Nm6Q==', 'a1', 1, 15.0, 'USD', '2026-12-20T07:58:36.329Z');
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:caXJHSm0GUs1TjK1lfOaucLx40tFfDA5AYc2+lmlKBc=', '100000000002', 1, 45.5, 'USD', '2026-12-20T07:58:38.693Z');
INSERT INTO alerts VALUES (1, '7d835bc1-8077-445b-bb3d-791ee16bcd19', 2, 'first-poll', 'ntfy', 'enc:Vyz0IpnN7NIqy7hdMswJ30RqoV8eOtKoQGAEfl7quyjU1L9w5UyvH8/mJ6YUgO2DuwoqOcItIS3+Utk+tXcFjeewoslP6ESTi7ZAxa7Z+rxZ8Xm/FNHWbJcUsthSED75SJFO7eDnBHBhgvSy9d+lVZozbTb1e2d3Y2ZOObv0J/giMP1pHaZVQWOLG+BBGkI6yyS9Byq+u2erIzuJjxhg', NULL, NULL, 'sent', 1, NULL, '2026-12-20T07:58:36.161Z', NULL, NULL, '2026-12-20T07:58:36.161Z', '2026-12-20T07:58:36.273Z');
INSERT INTO alerts VALUES (2, 'd0504cdc-18c4-4c77-aa86-382c52b87297', 1, 'first-poll', 'ntfy', 'enc:s1nWTgSrTvBIUKH1hEHj9B6nW53EyGd+BBoc60CK8Meo+21Uj0wlXxK+Ez/SIzIKQatfOCosP37q1Sh9bKqECVSi0hBvYO6iikcGlHv+PHIudtrBc73GKraW2EnRJeHiGeqi87H61s5/K0Jlh+LiGatTxru48Frp3u+dEdI+6fNJOv6xelB4Bnj9Zd0vZbfrZ/9bKFWGPYmUF5hLDvq5Ger0ecdACSRZ4DSKK2AOzf/mrsGfrlKbMpx+KrQhH4+5WHgc7kXh+cLXHEE177vVePr9qE2lvUJGnQuFj0wMvv2cSahQ+OJT9DMo/w+7wWViaeAwbQ/JMECWI1TVtgLM/AoLZL7gFaRyX2R0MuOgyG9gKRbN6s3l71WcSax9X6Dcr7cw85f/NtmDpUKl5YsqSKGMxYvFWedAfW1B3BGYFd4M192RmuZbE3JFbpnTMfAtbvi61glCyzOqbRit99DwVLaYe6unp80XA1Ele5VuFruB21NrivdH9uqC4WAJNd1mSGLq9YaIOPEeCwtR+OeCvw==', NULL, NULL, 'sent', 1, NULL, '2026-12-20T07:58:36.224Z', NULL, NULL, '2026-12-20T07:58:36.224Z', '2026-12-20T07:58:36.278Z');
INSERT INTO alerts VALUES (3, '2fd6addc-61e1-4d4e-8689-92fb71b88fa5', 2, 'report', 'ntfy', 'enc:DGcTgF4bsyXVI8RiNTTqorxuJQ5sEMoL9D/7YHahZXLwnyN90HHxHYQfNajLDMdgAEY29iBoxw+UJSpolmwdjLgVgNH5TbHTlGS8XNtnMTmBIHv+FUOX8y9BvF2qMLwawnG92C1Tm2Pt4xrjxdIOO0AK3d5vE+Sleap4uCtWoztK/pOT7/ByleRaE9JjitFGfOuG89lLrGBF5o+9vnTFqZPwe0ZaH9ZlYT53CJ1SnIL4+Ewc0zUPEPHV4+uOBhZO49GzOAZn3zD2fPWSzogWF5onNTlTPABxdLta7mnaYUQmtQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:58:36.329Z', NULL, NULL, '2026-12-20T07:58:36.329Z', NULL);
INSERT INTO alerts VALUES (4, '7bb59809-69c7-41b6-bd8c-9022a2c8bd0b', 2, 'report', 'email', 'enc:1Xwc82hPTEDT9IcFP36iJs0Oh5Iz9AM1P2TWr+jJDVnt5IhVdsW5fzB5r5dmhXg+O9ShzdW9QSVKW/nkLPLd6ZlpqZ+VXQO8OrN28v5XIfTuyZueYMkRLRQv7qkgg0iFsPjheF8COuoOhi+uf1cpe++GB7ymE4lvHQAz2mU9ghnDr8CEwJCVVTJ6+7/4wGpzGJStSgDIc9XDcK6zBmstGq+q10FfCS4tfwmSPq+ZnzIXFRN/Suy11T90GrZxLi51OQo2P7mOLv33cMiIkemQyC/ecBpiCCcD1srX46WvuoEL7o1EnAjO444vfZ+617+bSUNIZJ3CxDcq++wKVHOWHzlaBm3GtBePNOP7wyWwAs9cj570acwGSBWWyEDz4/uyVbWR/F0a3qNGo21OyVQOerzv08EKw33a/WMBKArnm0pckxUFeR/qBKFoWqiDMua3uY+a6o8YJNAmweLRTBxQZgT7q7BLHp1Guh8uN+CCd9dnZQDP+0bN3H0twfXM6rihwBVHmkH3jilmPOR8abpPTqvv5QKJOZu/KSo1gbn5y6vLTqurJ4fk4IBUc3+2NCC8tN6IQpZZlg8YEbMss7jZyhdPBQnjMo/0W7SMwYE5EpkDBg6faLB/J9D2LH4KLceak/v4P/L7Is7GB6zMOa8SvK5BmQ3ZV2M/t441ihJ1VhNxA++2wYkWMnQXEXKbt+myPVncE6Q+FqN+Xj5OgggRIwTJesTsXP3w/+B4f8XcFNj4f89xpUypNVT7tlCaileLDFgOrXdvGDD/i4+g929XV7Z7cBU/ZtFgfz5vObIS3e3teHT1dQzXnLjXp3D/QVVyz0h8uDs3BAtmmxsHicgImdkWK2UCsLSTx7sOPl0YZNSpjwIGjA1XjkSTViI8vJISo3a3I92dfzEFcdYWzG5ZF5jXiSG9Nne+IO0MZbgp233Vz0fiSM0tFPcXhKmYeydTzK89v5FhrYGaCXk9X7WdIqR1fn/9R6fLDlGean7Yyad+H28chDex6rKZMx/YNh4s77cs1eRKZFlAcutzq08k52GzL3/kervNQlZxLUcYbUYqpTS1cc6HBqjCcXJHgU8LWNqWTpJqJM2cFMbq8CPh+hu0+teMc+KVSEN2By1zUW21jb1LQ8e1co0BGYlWr7QjzZ3a34gGKqzHxh4Hjha2Anv0otbc+GpRggulWT5AYKbzkhz2e4tozG8Y/g5yBKI4UA0po7OfYwK+ouoJsxmlh1NQW5CFVTiOc+Pg7WrClngMhHNkkRE4S7of3frC2p0Gvn+mAHYUQnTgPNnejGwiXnpY7draKCzNUQ8kKMggXRols/Py7QqL2hepWVZ9wELhHLp+fXuFXuZuNxQO4KTb5cHiPcH2fgFSii+1oGSBHqqxuP1hBhR1H2LtDoScDlFkr53l6IQhQUH2mGmTb0rudUYevlMDT7QQwzB9ywW+3dBe77k/Pal4Lc61dpGy5IF8U7Wq5dSYhlWk+BZs89wENmh+SA==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:58:36.329Z', NULL, NULL, '2026-12-20T07:58:36.329Z', NULL);
INSERT INTO alerts VALUES (5, 'e698f86e-4e50-4b81-879e-f2f810e46f7e', NULL, 'notice', 'ntfy', 'enc:a1961xsh7k0tO+ixFshoSexEqLHb0d8wI4V8DuceAs64KhSLQpP72W29zy2I8GWlQ+5+cJAZWtL2LKVJN0vfQ3dPuEIaHpb7vHHfIFZvzx7F5yDsm9/78QW2MgLH+Js0CBbhXUBfp6VKotnnr5S6TVksRymBZql0rRML59lWeiGhdx2LsdperBUUZpBZmYw/FZLWd1bK3CISooRUDC2kRUAWggAFrqFOI65fvLegDCnSlN0mKR4aRAzmGrxQScgdFZ6z8vLP2qYqvzI/1Skeqi350IQrBYe9+brxWVxhYNRyG04xZs8isma1/vjnzpPK/toLTH7mKGFmPGdt9lgMWfbFXKFsVfBK1TOYPEJ7seYmq4gQTiCQosU59bgp2rv3d2gPHzUXbvO7PcpsBxQPYHa7LA9KzPXh+n3p+hmfWQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-20T07:58:38.693Z', NULL, NULL, '2026-12-20T07:58:38.693Z', NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:biupdOgY87Lu/jLczTNhNy6Wnk45kNqNpD48lRvt/u6zLhjjxlm9yNRWDCuxJso6cf55l76bJKszwqdPXTu9X9KbOz5wZHwDmA09UsOlhcYYiGICf1i9vE6h+OusMBrPkDegxUzMaWZOm7fpOzJxDjWBVweHxAavbpPE9QDWv+5q1qqmXAqJNUsh9CDhcdQpHq+1ktQxwJkYKQlgJNNQ5MIDraa5E0jo3L7UrQx7mGJdmB7K3AdPH7QXDLbXkgJYXLfjRTSP8Uvary+MVuvNRjJ0RWc8UhSMAXznNXCaNznVQ96S5bPxyAvWZ2o6YgBnixniVyk=');
INSERT INTO reports VALUES (1, 2, 'enc:gCLGoYoOMiQXJw4+GKokrDH/tI6nzizZYyUAZu28DJVA8artM2qNytfp+7fkAtxDR00zTZTVqxyOMKXeUBtH/qYG57xTjr9f0h3fips+B54Rk5KGApF8tECETzjC6wVx+YouNWlVKSGYu3Rc5715m/TF/4XnfTA+C15e84jcfXxhOF3m709pYDt/9/JPQ9cjvNZjuzDPGyzRML9AD3mn4Bk3Earn7Z4L4lazRKJSIIq/uuuEaxDEDeMM7Ohg/mtaJ53iRR/YD7ZchKm5dTaEocoGxerqwEH4oGSPWFJ53bubIwwVZ7Jbbb5xr8c9Wu3cijG9Vu1npcpWkdmCvfrcqtzaE0IU8gbjLGd5+X7q165a1Rk6n7H3PBoO/tQlUu9maU0f59Z8ldyKUOAdcBV3cBprFldTckIAiFf0GcUT', '2026-12-20T07:58:36.329Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-20T07:58:38.693Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-20', '2026-12-20T07:58:36.221Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-20', '2026-12-20T07:58:36.221Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-20', '2026-12-20T07:58:36.221Z');
INSERT INTO recipes VALUES ('attic', 'enc:MLV109XDcZHXZVwWA2bmkwAyyCxGcCK0Vpz6r45HSsHX9wQGMb4WE2zAQuBToJ2HwRZStQkm9eEK6VPnQ9xK4URqWu9Lf4D08dq7APSq4kNTBRE4b/th3JzjW/LXbqeUsK8rhHpkBSzsMehQgwMx/MjWcpoIhoThA99jx/Tzz3iy5gc3+XAMNFcZK1oxRl4FUoSTnnL31SJjVpbwSD8ZG6726q/gO2bomfZiwBflqqm5p8w=', '2026-12-20T07:58:35.637Z');
INSERT INTO api_tokens VALUES (1, 'script', 'TJfRsbjpcauSFPV0rt1ts6IAQpAsIeXGzV5Q4meQ_DA', '2026-12-20T07:58:35.605Z', NULL);
INSERT INTO runs VALUES ('1e5e9222310506a68', 'veola/ebay', 'SUCCEEDED', 'enc:6KQFiNTGVxlPb3un1oY2HMF42dIAw5SUiG/P6+UIBO+rN89Tx8Atiz+ehh2+', 60, 3, NULL, NULL, '2026-12-20T07:58:36.281Z', '2026-12-20T07:58:36.295Z', 'enc:gmrSaaPi2qKk3ABADIecXJmYli6Ecj5LWIA5b9yD2YBmMfiajloSThRclUXOflkN25n2PzyIOHIhsPUMqM1JhkymIWk9+J0WdaOgTzZhK0o/YvNMhZSOMXI5UI7E+cqfSjgNEC/8bAfnFpK+A1ubYEGATNm34VVo8UJgwR7jscRmPtRVOcRiaVFyfAQtYcaNP/FiyTUb2yjBRz0GYpvrXMhtDZqOaDxxSVAKGcv4LJUH7e7PU+UNvkSOApd9Ve6/MfW1cpo+M2Je91/rtgo8kIYRTk+8PgsIA8KOVXmK1jeidsmQWWCAHsoqkStd7V6/prcTfmnz+Kqn27OTZD/qw7BC62hGMSpHHyINBGxS3kQbwVXnem8hYs3iWy001sZEavDmS4eRdqm2Z6GtJ10h37U3b2w2HQ88nvhEdMVmE6AnohSvRWiMkhCQZqMDXV0n+0sdKE8K6ufL1ftDG+GnZyc8GWZ71J722EfahJHXUQc72OEbQd4eFKXs/79QtYNwjUAaWVbgFNCKF++saKvoiNoFmXEWHQNLW/N3d33LUH5wVg6AYwanb1qh9xT5omEtFVTER+kFgNpbJvOYGTyNCMfKBqFzFdrFskGf7sHDFOBKjKrimpj4uTs1oIsxw2EvWDElzp2ewo3zLvkVxY0EwWvTcyDakPBo6NYMNIAaEivQ9ddTSpuCOQksi6aVKMbjctFTPakCKhLt87hESWsIjVgeKx/Da7px/c9R70lbK4lzVW2CIrnyi7Ir0y8nFrCCFcxx7v/eOkSF8bCNr3ojQF3DDI3c+v0VycsqhtKqGIGMek18ofoyUATmGg9xhD0ZW8z/V1gyiYGflf3mQy7C4YuzeEc5OD1/uKjRp47jhXGGP1PqWi1AShgfjkv/juY6mGBKynLZdHRF9F/SqSZ9OredRkDmmK7oZcjxZPfPSc7BDCkKolx9iUcDi00sg2scDXlyERgNQOQKd/o5+EINLfYd/yEDJG7UKdzm6ENwX/JxK3U+yvwK+Uod30wunzZTiiXwK0cAAcpS2kyIE5FTjI2llXw1susduFf3cyIvGzJXaKXL0n2hMZcVxvkbPiEltxEClQj0yhSaQvH3KlGAQOTYbxGQBPfz92fA47uOzUwzwKSCdOS2IkzSXoYskV46D9M8E7ZCsXBOhOn3CWYcjrdDkCaUQuxbWj2gGtH2jcF7Yx+jiarm0/gJ5s08sKKqgXsrd2K1uQlKzcMhVLW+p6Kq6Yd/ysErrBqTiBvjmQGgQgNNT4PDMlL0+p3H6MRiSxjuXRZ61+w90iCmCFe98cXks9nHPxGI8UsfE7xslHNYn4cuSppMkKJA3LZNsCHvryu2QSxG9f6nb9tekN7MrYai6cAoXSLJLCltRR289Sp8o7OByGmyH6SNfzWmPQVW1xiWSYa1pPB17y5VwJ0dq90zsUXPB8DhxXnoZYBppCT2PKdWBw/GpvyBFR4CJudYuBY8di6GTkCxjBomHkZH/sI1P94baTugOKnKskkE8LmGwhmwrjRdBA8h4OKU3ALDgWWtl/WQA+17q1xLCsdhm1r0R1ecMHHdRDH5QIUQDhNF77zk9NwnYsCnRe5MVZevqJHWgqM99dSf04gsH+GanTxDh3Ps/MazRq5Jwyrx+n6/pLus9simHV/RmAiDJr6RQ1ifWKmFKWaG+EcLrrN3w9QXSvdHO8DiunmcQEN6PEi91G3rQINqYhxs0qw+nOV3vuEGZk5rM9lLTfnuVdrfxc8y/y3tEVsz3VhsglvHg2Ih21aEb9w=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797753576344,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797753578679,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'ebay.com', '2026-12-20T07:58:36.154Z', 'ok', 'http', 140, NULL);
INSERT INTO fetches VALUES (2, 'throne.com', '2026-12-20T07:58:36.157Z', 'ok', 'http', 161, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-20T07:58:36.180Z', 'ok', 'http', 183, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-20T07:58:36.183Z', 'empty', 'http', 182, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-20T07:58:36.252Z', 'ok', 'http', 9, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-20T07:58:36.254Z', 'empty', 'http', 13, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-20T07:58:36.257Z', 'empty', 'http', 11, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-20T07:58:36.295Z', 'ok', 'http', 3, NULL);
INSERT INTO fetches VALUES (9, 'ebay.com', '2026-12-20T07:58:36.323Z', 'ok', 'http', 12, NULL);
INSERT INTO fetches VALUES (10, 'throne.com', '2026-12-20T07:58:36.327Z', 'ok', 'http', 19, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-20T07:58:36.340Z', 'ok', 'http', 31, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-20T07:58:36.345Z', 'blocked', 'http', 29, 'mercari.jp refused the request (HTTP 403). Paused until 07:59.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-20T07:58:38.680Z', 'blocked', 'browser', 673, 'mercari.com refused the request (HTTP 403). Paused until 07:59.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-20T07:58:36.342Z', 'enc:aqCmRmxm9CXe/I7upFbSiMQpXt3jAlbTQQWerSFxFXmo9w2d43QNfddEmErWRSXEP6horLCqGEpGCqEjVcdI8sCeArTD', 403, 'blocked', 'enc:S+UY3hnpEEvtAEXteysQIZfJOuxuYFWCDQhAll9aue0XAlx6LMngXxlsaK2S6CzRq0rlafKtyFbkt4E/u+jt5g==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-20T07:58:38.656Z', 'enc:3JSZ0ynazc+vPqpTizSPb3BgiMNrztSynJ+YBc7LXRsn3Llvb9as6zMnnwPHpBQlPs3xy4I2Zv0uEjaOINdcDTIUWusmgbMUCfqJHSH2Eg9hqJMca3VoxGImDpmdwZtsXuXMnfJgKlAOIB+mcSwQXfBicBw0', 403, 'blocked', 'enc:KDh24eN5o5pg8JoHN30l5YUhP03ZEuCfHlVPzjr3nMxRjI1mel+01cfNOnfjdctJ6PtwM3tPSBGXIXc5eThT9qTE/MvS/Hn5dNCB6DJLvJViqfsmprzS1V44SH9M8rfAe8skFpI1v4k=');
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
