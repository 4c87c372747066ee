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
, unfinished_polls INTEGER NOT NULL DEFAULT 0, is_list INTEGER);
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
INSERT INTO users VALUES (1, 'keeper', '$2b$12$b2fSK3XhzmWdI3QudaBwk.Md9l81VqUEfQwbIdFMuFXlT.M1mLyNG', 'admin', NULL, '2026-12-21T12:30:45.318Z');
INSERT INTO settings VALUES ('key_check', 'enc:OvVD8ad374n3ayY6nwTplf5dXJ0E9yvVSuTr0FlXfszbvPlwCQ==', '2026-12-21T12:30:44.827Z');
INSERT INTO settings VALUES ('drop_percent', 'enc:ySpiBR+hMSWUQn1cvShw4ek5z2vKx9Eq5oeNLGc=', '2026-12-21T12:30:45.321Z');
INSERT INTO items VALUES (1, 'Gradius', 'enc:ZfX6fDaL+WXYASOsBw6I4APP+9Xl6wlP8bJUOMpZoGVtsDs=', NULL, 'Games', '["ebay","yahoo-auctions","mercari"]', 'local', 50.0, 'USD', 'enc:aUBbCCvWFdDafs6cGiD9fzrXbmnxRlCYimPiCg==', 'default', NULL, 0, 'enc:1aekW3NiWuNiNzBdhpLPjVIagVgD2nbqO7+OVbBbW/M26QXcNy3/3KiN3JHC8SND6VL+KPbYfyfSnRDlzcRf0COjLfXX31rIPcz8l9Hdhe2tTue3PCHZzBqvBo0Bb3GYbIeO++fcqIyl6Li45Tduv+QdI3XbYNfaVmoKFBPHXniatyOB5uXDNOfYFHI8GjZWShkpzAnhpDVTCOPhADV+vcVc/+vlBDI1j54ClML47wLOoklGbntvlxvJ/MPzEDfdUakCYe00h39oOHatGuDji+K8k+yQ6lfrtIasqD9aVYviDusClANSuHDhtFrV6uVQnks3iNKm4rnlMcphqihWRwc4ywCCaJAItXvfc9Fzb/JCep0aiAOLteJdmqnwW76Gq6brs5gsQvscMzIWDirMXZZvT1dkVZnOPiT9HgYROlWcbxY/x5XsdvkEKdTqyfSwDLuL+cOflen/BLKcbpaLUFKEb+5yptJalL0CpWQ4MBSG/B7G8bdafujAqN1wNOIs6lLIqpq4oBK/IWBncPtWqw0t7+JpV5eMH+wphWYO3yk46Ih5s/6RAf3/BA9wPTeWMCZWAw+N1NrSJ+SGe1x9s43jqIK2SKXFTGGDk4U3+4fpw1/sUJUU', 'enc:MdfSOPtnbgfV/6apGJs1dNSr7h7shlfU7b5pygzFHAYA5qEzZbyAxCXLJVfC8MeRgYDV6tGG8U55MW6C', 1, '2026-12-21T12:40:49.349Z', '2026-12-28T12:30:46.688Z', NULL, NULL, '2026-12-21T12:30:49.349Z', 'enc:K0XMn9h3dHWAyJykNiBr9E461moiC/Z/k6+KXMPw2vwUfzFPy5A8TD0w2C9TGtCtc164ioW3cUTDVUfQGRhB18LBls6J4TYhbXEYOFhmHHe9eqK4ZRxtiZQs6kOerkSS8WCg1K4Y8yLZDFoMxSlw1qH0MMc0ZNPlbHt/BsaKY3TLiUXs8TScK7xBVZn9xPI7Owp/fWkgm/+kaQ==', 45.5, 'USD', NULL, 'eBay', 'enc:NlfcItr4pLlutlk7avYoztrja0/mk8uNUBaWqGxqJ6Vmlug0W42fGfUQ9NP4AYTsI4BG6+Po/SSljvVriJnLfiE=', 'enc:Om96AcDwZPj2sZQA6SqCOt86Bloba04TfCdzMPdLc7V7d428Xl4T7muflZj1visycMDWbyuRu5w=', 'enc:02Bb+ZQLSamrvmsJfS07X3WFkDb7mUvq8syoAdW6ZnKCd8oJRfV4y3GHcQ==', 35.25, '2026-12-21T12:30:45.386Z', '2026-12-21T12:30:45.386Z', 0, NULL);
INSERT INTO items VALUES (2, 'Wishes', NULL, 'https://throne.com/fennwick', NULL, '[]', 'local', NULL, 'USD', 'enc:wVx6nQwqYqSI/x8QReBoJbv5zdiMhoeIfjCIuA==', 'default', NULL, 0, 'enc:D06NAeSd7KeXn7zMtun9wNJ2LdCGd+SZ2F27plTSx/dQP4IBNOU8F/OT3xnpbWZr7ANJHSMJV/jJW+H/kKyfSyn5aNh/0p6jtzHk2FXeZ/rjkwRfTSeoyD6Xl5Kvy41ukqY3EznkGrf+bva4srnOdkrLdat6y6K1PPWXk4TTGqWLaGzKWb4pXIcA/eY+jIGLSrdyT82i6n2q1/i5Rt5d0OB89mt7i5kegtyfSsOPicUWUiBqfkEB24Kp1AnWnh2UnS8empF1JKA+1JPTniL4WOiu9LIA74DU51PTyrsGhxrnc59iYIQKz8xtfTP28YUjtlkGUqnAY5F5GwnJ3s8KPkr4PqbYpAfMGk0zQGa2aS9yB2ki/M+EWsk4ieY5WBk39nTO7+xSQksUu0kbIyOsQeu8NoTtR/a/tcDQoRoS01LI9+am8fxbkDpc/mzSMolbV05sgOqBGTwpMhrCZq0pI87IHrCESJ1N1MVAc+dy2XdvGopFsVF2RlHn766E9pZ1y7HG0yNm9CWTPOslmZGSuU410e9ZNATD2wd/R3gvci2fzhCQDUtv2wheiMkI', 'enc:HF0UbBTT48ZUB6Cm3mstOl9m2xWHtn4Pz8e9v0Qcz+TlbKAdWvjJgSQbym2+XPZqSmJGAQQdgvTH0K3n', 1, '2026-12-21T13:30:46.818Z', '2026-12-28T12:30:46.221Z', NULL, NULL, '2026-12-21T12:30:46.818Z', NULL, 15.0, 'USD', NULL, 'Throne', 'enc:dPZI8hiTG3vLDWkR8UhMPnJpRxEIxtkPhedtEiBjANO9eS2CLdn2/7M63eHR439NqnmVrRorvLVgObPiizY7', NULL, 'enc:ukB1XiUnNGvz58okkcTULevAzPX6S5jDxVz3dXGhwAPEbMBcQg==', 19.75, '2026-12-21T12:30:45.397Z', '2026-12-21T12:30:45.397Z', 0, NULL);
INSERT INTO feeds VALUES (2, 'url', 'throne', '2026-12-21T12:30:46.191Z', '2026-12-21T12:30:46.818Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'ebay', 'ebay', '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'yahoo-auctions', 'yahoo-auctions', '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'ok', 'local', NULL, NULL, 0, NULL, 0);
INSERT INTO feeds VALUES (1, 'mercari', 'mercari', '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'blocked', 'local', 'enc:0JAA4V+Y2BjHpJOAmgvK5xxDtEykKRgtKjEUm6EfgRK1wzNZnsgeWDAjQAc6zmbIy6l8HIo+S9qtHMyiLDk2Nc6e+BIqopUSHTjGJLUSEijyAr9vsl7+4xhvIXcSvwuyA0IqRLzAcUj3pLWBC5UKvmVHM40p3qSfj1Kq7Zwu6kb7dQNlBD2EVDjgCdttNkHyYajnqs+1pV1Ybg==', 'mercari.jp', 1, NULL, 0);
INSERT INTO results VALUES (1, 2, 'throne', 'a1', 'url', 'local', 'enc:RtkgADbkbYQ6KPoN/pUfHEKpzJiVsPyb8vW8Sjh2TKNx1o5OUQ==', 'https://throne.com/fennwick/item/a1', NULL, 15.0, 'USD', NULL, NULL, 'fixed', NULL, NULL, NULL, 1, NULL, NULL, 'live', 0, NULL, 0, 0, 15.0, 'USD', 15.0, 'USD', NULL, '2026-12-21T12:30:46.191Z', '2026-12-21T12:30:46.818Z', 'match', NULL, 'FLQkgKCl', NULL, NULL);
INSERT INTO results VALUES (2, 1, 'ebay', '100000000003', 'ebay', 'local', 'enc:gASRxGc6t28hsmKd6fDfLSrUlibAT8y/gawQwaWi6M3kxCRiQLESBgw3', 'https://www.ebay.com/itm/100000000003', 'enc:lIAtU6Fp25y3X12UYn67cD6Xx9eNkXiYJanUsYkt8CONxn6hYhdgqGAKLkn+KYQJOjsIvCBJWdU=', 5.0, 'USD', NULL, 0.0, 'fixed', NULL, NULL, '2026-12-21T12:30:00.000Z', 1, 'Pre-Owned', 'enc:/To+jYYKoVvVgba91U3bjnglZIXguW5LPLFZkFBzvzTP8H0dx8nv', 'live', 0, 'enc:vSkb9Ct4Ke3cv0h34YaoF6MsqV5nImQRUGu0q/yhCsa/FNbZ4Iqg+rIFuLJ/a0iU5/6+MfiAz6utMw==', 0, 0, NULL, NULL, NULL, NULL, NULL, '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'match', NULL, 'A4ErzjZm', NULL, NULL);
INSERT INTO results VALUES (3, 1, 'ebay', '100000000002', 'ebay', 'local', 'enc:OKqVvYVs1FYtBqczW+CjbLFG/c7SsiY3tFJpu6KSxe0L+aUQCx0bzdk7WQ==', 'https://www.ebay.com/itm/100000000002', 'enc:Ehp2lSGGfMVDszdCNyzrecRdDqpv6DF7cVq7E7ZMHpj2GkVLidVJSIht+sDAqCGrrK84qWsXWT0=', 45.5, 'USD', NULL, 4.0, 'fixed', NULL, NULL, '2026-12-21T12:30:00.000Z', 1, 'Pre-Owned', 'enc:vYVbrOJoLGrDOrQWM9vWHDwLNF1T6ixH9ZfUeCY5Ej26DkOyhcky', 'live', 0, NULL, 0, 1, 45.5, 'USD', 45.5, 'USD', NULL, '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'match', NULL, 'cPAAPT0R', 4.0, NULL);
INSERT INTO results VALUES (5, 1, 'yahoo-auctions', 'x1000000001', 'yahoo-auctions', 'local', 'enc:QaIfpyb70Mdq2d2LerfGR/lYrcHCF9+jgAeHxfqLsmNbssgH8p0DIyN7O0iszg==', 'https://auctions.yahoo.co.jp/jp/auction/x1000000001', 'enc:smXyNlIeUDxx7gGFjm0oeC0b3bBemYgqgtA3CUM8e8c++np6gQxGSWD8q5BkT+fqY3arPlsd9aQ=', 3000.0, 'JPY', NULL, 0.0, 'auction', 2, '2026-12-22T12:30:45.000Z', '2026-12-21T12:30:45.000Z', 1, '目立った傷や汚れなし', 'enc:nPMFEv7LsJApQI3yCLfEDaPq9ZK7SzVt+DOPhByzImFibZW2VvlS', 'live', 0, NULL, 0, 0, NULL, NULL, 3000.0, 'JPY', NULL, '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:49.349Z', 'match', NULL, 'tufDkl3t', 0.0, NULL);
INSERT INTO retired_results VALUES (1, 'ebay', '100000000001', 1, 25.0, 'USD', '2026-12-21T12:30:46.361Z');
INSERT INTO price_history VALUES (1, 2, 'asking', 'throne', 'enc:/9X+rX0+x8Z6UHcvn0fUrFzilZMpZHdxfS3uUbhe+Y303g==', 'a1', 1, 24.5, 'USD', '2026-12-21T12:30:46.191Z', NULL, 1);
INSERT INTO price_history VALUES (2, 1, 'asking', 'ebay', 'enc:pk0b2e0agpZHIdUDbwpBq1qQ+xK0q58Ubziuxtszdpg=', '100000000001', 1, 25.0, 'USD', '2026-12-21T12:30:46.361Z', NULL, 1);
INSERT INTO price_history VALUES (3, 1, 'sold', 'ebay', 'enc:S6jmTnxy4XQOcjnn4q8ZJM5MekhZ6bNB1NXTBRZqdKM=', '100000000004', 1, 60.0, 'USD', '2026-12-21T12:00:00.000Z', 'enc:3/mBCNLDyOj8jF1s2E62aFuMmHhsJ6YvgoZxa9O6rc7YpRhwzsKJBQ==', 1);
INSERT INTO price_history VALUES (4, 2, 'asking', 'throne', 'enc:Lk2OV7hsooYz1PuS/UzPx0eoWky9DQ5kdtWEjsRv896R8Q==', 'a1', 1, 15.0, 'USD', '2026-12-21T12:30:46.818Z', NULL, 1);
INSERT INTO price_history VALUES (5, 1, 'asking', 'ebay', 'enc:F/IdvenjmQEewP6y7hEzvOk7jEOQRGfP+jTF8DqeEcs=', '100000000002', 1, 45.5, 'USD', '2026-12-21T12:30:49.349Z', NULL, 1);
INSERT INTO alerts VALUES (1, '7f0c5cdf-e3dc-4845-ab4f-bf16e5f5d8e2', 2, 'first-poll', 'ntfy', 'enc:jmuez8XiwRNCd3XWuLgroikTa4TPZIkpHDZ8BI3U4j4/HyG+n34TZ9Wai6v3RwoTHLNr4gqDRXKh0DHc5LjqR6UOz/EF+DwHdDpr+dlVSXsc4SgCkymB9dVvN5vR5e2zq9VAPnwltok/o1sEqHUz29s653qs5BY3H8GYkwE8Vcm1YZxHMSAy0KyrBzfiniWDHLFniB+AIVHnZBJfchLY', NULL, NULL, 'sent', 1, NULL, '2026-12-21T12:30:46.191Z', NULL, NULL, '2026-12-21T12:30:46.191Z', '2026-12-21T12:30:46.720Z', NULL, '2026-12-21T12:30:46.701Z');
INSERT INTO alerts VALUES (2, '7e968fe5-14a3-453b-9fbf-436d77342c3e', 1, 'first-poll', 'ntfy', 'enc:/FtQ2hrkKTJ+V/Zu7TAlpmfmA0rx4hEGjzmOCKp1F+RylI893gzMOAJCSMECWGYqcnDNMgLydh1LxaNJdVCsfuHXrmyIJFSD0gdIuPhBw1Nijyy976BZ/ICfKVlI22dTgdUbvELfNdkfmaiHIJBeBTz7WD1MKmNNAAImO1FDP+3it2pjjYgcauVQ0Mf7p8DXu4Ir5Xdrs7dOdvt6SFczC8gnMaUYavhbgaW3/4tH9v59miNXSGKBBaK8jR4qwlA0hVZw90QNwkmUxw8kstxhbZG20KgBRFwyUzbUKuh0py3EBM3BGMFpXpYStxjFKR3h27ENoN3+UZA/IwJ55ZcONDnD/TIlYibu8fpxbK+dNEBxrwKPsmp95rztfCiLWPsG1NF3PSY1lcIqgefEQc8RLtaoZYu5oKrUP1jO5K9GEgzrgoJOT9tsG416OmOXOse+/4jVSPWP2d3CfW2CkCwgrKbeniIPiu+UOu4zANF7g1zDOawIrlskLeWZb7z4ZRqy3fGjnErzINhDS3//RxOfYQ==', NULL, NULL, 'sent', 1, NULL, '2026-12-21T12:30:46.361Z', NULL, NULL, '2026-12-21T12:30:46.361Z', '2026-12-21T12:30:46.744Z', NULL, '2026-12-21T12:30:46.722Z');
INSERT INTO alerts VALUES (3, 'ed9dfd8a-a85e-4ada-a8be-69b64b3aad2c', 2, 'report', 'ntfy', 'enc:eZNmWVfG2MCRBA7aewmk12JUi1ndpbnD8o2xs56Yq5kesQIaVEbVf0f08t8JKoM159XQzAUF8PY37NaJs3Z4e3fNRSDk4ZH+PRtS1YaDeC/dwWlggf7kafmja24vuKJLQQp198KAsr2+iVeoEU3A+oNm8kyRKmSMN674Z6z720ZptrcmF4t2DrJ/7v6u5pOUGm3TkUzXLOeNmTDkv2rmiHC/CAguggpCc9K24/Wd9MMsM/Az+6cZCAMIVN7LZuSF+c8WsmGyJuuj6TJ8eQgCcSPwi+b5i5L546VUnVC/yA4oWQ==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T12:30:46.818Z', NULL, NULL, '2026-12-21T12:30:46.818Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (4, '868d01c4-cfb1-4ce6-9dfa-deba313724b2', 2, 'report', 'email', 'enc:6UI7/XWSNgGHBSKQYgCl1nQq3GKVUug4gNHJSRQ0XcvBbHmVNBmLIW2t9OzzMaV0mFW35Lt2hhy0abUngLg9uw7NAm82zP0w88PgRhMaChcNQHqQVjLhfMKpS0/OxUVbpgvGCYQLwDyZzGgFsaGBigR1RnXY45ejfXoZDEaXwDjRCrbFqKUggsvEEboQTl8LMDHjvNd232Yc3iuCZukgC4w5zSDg0NL6OWgF8sQ+IpAP5pgirrfpjQb5rGb4APguKR253Sr0uej8fX+Vi/uichj+5GOvhqzm03jGRmXFRiYGwctYpv2jis28DtMMujWxjCqmhgA17/HIig0/nbfZZrYYxSaEqUyszL7o8bWhwkM5R77WoHf3SrKlCxYrrCcVMPuvJSFOxj1y8lJx4bGlRD94l7Jb8W2GcR0mBkf95qajZjCw4hQ/mwGHmOZ37+gfGa165w+YvyPHkSPWWxR+QjybCRQSVvIjQVdg5JMnA00OhM7zbm/oYNqBOJIkpjCJyBgCnDyoSqxWf5K2+3aoGPsO2zEuWjVsywVxDVjWIWlHzqUuuDAwJBsQFKfR+FeNMetRdmW0dyVdrayPANH9a2jHxLKW2q8KuoCu8IqPcw1hFnSPOvl0q3JGj9bB6nGAsQDgC/2oVqTIKOb7/ZOIAJk3iBAXXYVyRv/kZK2rHoO+xZBWKcu0s+Pyi01LuH2HJnDdOMxnNcOvczNyR1ncQ/2BNbX3VYUlbBrjD33NBkJG08NrwMfzMOvRRSXWizgImo6BHpTFDBzL053XRjYW/Xwe+4K0RJSaDAe1992nWsToXni2ozLwHCsb9B9o0uIGoCiAkkOaVNhsrh80WaK5Gsp5aoUnSwbbeJc4hK1DN5dSfxeT3w3SB9M9wezhK/o+sD7MDWsg7qdq6qioMzrX9xk2fm6t1RqjfhsB4yL8gm2KlMTktblXa3vdh4eTBb13gwpPanVYl0yznIKoh9BumToJX8hWwZPQrU18UfIWugQ0107/ulvzhE0LrGNl5CmMfrhnxnbBOA1y55ZxIilX2/qf/qOz2D6VPfSEZXW0YnJr+RjupKKGgHyKGSzNymNOSRXGzSkDusEP4OrjSGbee/8i5d+Vs63l7KTroBhTsg7iQMFS0y7JGwAxHxD5shSLTCeCsTkCz8QFl4iCQjB5WeF7ZsEOdXeW+HoJ1qWzDr5qVZuIOfoG8y3YEtrxj/C7/P80l8f9+igqbnUDiXEcGOZ55HpbJL1vH/lr+qzjUIhCJWH028Ir02IxJknbuk9X4gd4zKsb7VPHcFTSTrc43ZSLJtRaAHW9BFf1GVCVlyuZ0a2qWthNcz3oqdKZIan55eYTvHGRXK/ZgQausTo/9ROlKjupfIDs/B/Y4gim4ypeh5QP/RJYY7toAOcaZ3lq0XZ5TSUpwd972JwoSysVBUQAFZierwUj2u2fnrRuLLwghWaZTgiX7teVi4krTNB7MX/efiAVCsMqjJ2GFqBHs9TF7A==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T12:30:46.818Z', NULL, NULL, '2026-12-21T12:30:46.818Z', NULL, NULL, NULL);
INSERT INTO alerts VALUES (5, '08506d0e-1799-4bdb-b3ce-71ea3c704c56', NULL, 'notice', 'ntfy', 'enc:7uQlUF7VjAJG0CD6PVT5towgnReMHf87yfo3LOXVKPpfU4swTWNmlJZNPtbYEFxVmeDOGjI8WPVwePVASMHcNd5CCLHKxaQ606E+3Y4VdhAwCNdOe1WVNkDkwb0+aoRBmVdcCRXnh+3XkHw69c8t/NYX1Kwf2A+1ZcmMkcOMPMPxrJqeRpbPsKfmFk0gaLPenW8J5NFE+uiQAOdkhyHm0WKrRzSD3H3C5kcQSXelHFZl1fyijZJrgVcTpOptUGLnzPFnM7VvxXQcfB2fhcouA++YQ5C3DgHO7EfKhb4ZtLP8seFedpzNUEx/Y7nfFO0vmAwOHbRRp9kFlz/6hrmt8QaimMAOjDUb7Lk0nnYCCj5nhIfcN/tAtJUNQk3FW9wRZ7WCDvBAOEtj3bHjDY6BGisEqhLdELwcJPfITbosEA==', NULL, NULL, 'pending', 0, NULL, '2026-12-21T12:30:49.349Z', NULL, NULL, '2026-12-21T12:30:49.349Z', NULL, NULL, NULL);
INSERT INTO alert_results VALUES (2, 3, 'sByNe1GvtTfkBmPRWiOy32RP1IYfN2PCWfv3rM9OF54', 45.5, 'USD');
INSERT INTO wishlists VALUES (2, 'enc:B0aqFsRLwo+gfSDjUorI7zlnAcBEW54EjPWpFblwcsHUy4vH/h6hmZxET5o1mG/EuwCZX0K2DKLz6RzcDNRFsVtHEO12XXpAtd2I1t6O95H8bmi7Y0qWpndYTJwalTcPcC19Pk1F+i5tNC89x1d7WJy4JxqKjWS64qOGlNyQ6A2Bun5uUOGuahDFx66XK0q4NCJKBeHOiS//WD0vUrRM+QMSnPfyrTBo2HawkD3Nh+pZyccep60rZ2ynyqJeka0DC9XxxeVbbOKALT1O/UHtMFhiApizMeS4L9l78w3zUNl4vWIAL1heqXheB7SiK/alNQisaIw=');
INSERT INTO reports VALUES (1, 2, 'enc:klewnSzyXMlNWzZs1zk4UJI/tlgctYCa463ina1ec3ZsetMBZC2hYIDEnU5eeBnRGSxqTI0J75s2WWw3NTk1G0OmheMqLYIt/V/ZdiL7ka0/vmlNYMyL6Kwcto5HxD1WsoJlfNvk+et6s/bE+0FolUAktpmtawinBVg1Bd44C6nzaeykbx5nOmx5X6mizMQbLjd1BU0LimXtkPUWfTG3qp1IV3w7IgBiLdLqqlwl7rxp46t0APHnVeuzmhW/0NPF07TkjDkt76k79x/MlgfzBfzInUmdIBV31fVhnQgrpqcqLHfale3g3aIKWOXny4QJBHGoXU2AxUshdjRYuCkAL7LTv6Q69GNCyN1XUGV6p67/DGMrjVTIxUQQX2kVCkt9+ApWZqaJThhhEQAUD7LQbTZy1eEZm+39IHfCHZVI', '2026-12-21T12:30:46.818Z');
INSERT INTO notices VALUES ('site:mercari', 'blocked', '2026-12-21T12:30:49.349Z');
INSERT INTO exchange_rates VALUES ('USD', 1.2, '2026-12-21', '2026-12-21T12:30:46.356Z');
INSERT INTO exchange_rates VALUES ('JPY', 180.0, '2026-12-21', '2026-12-21T12:30:46.356Z');
INSERT INTO exchange_rates VALUES ('GBP', 0.9, '2026-12-21', '2026-12-21T12:30:46.356Z');
INSERT INTO recipes VALUES ('attic', 'enc:myeMaX43nrHdIIOiRQnb7wco0i9EtWNABgdYEBc+s7PqrDBtI2eIkEcxwyumTSO3lQb+3WDUKYl2SB3vm9k8mBQiZmV+B3242Pyj5RSYDCks3mhHFqfuTKuBaUivhIuQqU2NU25xmBw84M0BFuVKoqnLnHRH0f+dTQe4SPPsBYKNzUg9I2vGEuJ9q6p0G92Ekm7HeK2EhDcac+fXauA3MdqD6JftF4Oh9RnOyEFLoD47Glg=', '2026-12-21T12:30:45.367Z');
INSERT INTO api_tokens VALUES (1, 'script', 'HlxVQsPCOmAI5GCFyD3i4cm5T6wp8sGeqA6hFfP15OM', '2026-12-21T12:30:45.320Z', NULL);
INSERT INTO runs VALUES ('07c2eff5f75f1bc7d', 'veola/ebay', 'SUCCEEDED', 'enc:k7TcPNETb2k8DmexG4qy61wwlaJh8IJjNn/oP4CcDE6hGd7jIiK5nAeMDySL', 60, 3, NULL, NULL, '2026-12-21T12:30:46.749Z', '2026-12-21T12:30:46.776Z', 'enc:IhjPbwGWehZ88tanZX9alPv9pzmfjNux03GuXjCl8q64dqlaR55FzEQoLr600dN96u12uxglUT57i9JJ0wH0sWYyL5gqXb5qcmvGSKadTskOfVYHtNuQNm7p4U8oYX41GkvBUXOCKS5K5xUzebd91jQHto/kPnKu6QymCRwhhBg16I0OcHP3EdQYtdGLcVrU/OlEk/tkGG25BWIx6SbmWvak7GaLwzbSR0zcCDup3x+9SWt5WZUg9/H7ORmNmgMLNcX3VQacoJBzIVuPkK73Pjbis8m64C5e3oFt9D54kSC8TeelB4+2kjjjUFsTGkAUQSnoj5VT1Gx2IBW+iaXOx/lL4rn/hhRgIn7IZLpfUDp7vKVyfDw9m9JCtHkxcu5lzbdDQ07L7Cg/aEm8xF587UhZHkVRzyg+pZNgrMRTPFj4Xma+FKJJ6AFikxxctUc1Gt+KwL+d+db19ksN/xn9qX5ECTd+cttLXDV/72rve0doMDe+/t6cCQxsDghD9clMHFEm3GBLLsQunlKdfNL+Q8oFIVX39nJGfsgRS/Sn5aj5XTkne+g/Oz1fG0hgVdScSqqAadM0i2/Ht7/IqFn4GUw+VQC/oNogSzwixvsEA3gJAnFFJVgm6Kk6F5j1t1OxzVWmWM9pO4yzSjsNl9qelene0LCHQcwyeB+cZLz13BBjquqWaIfB0VsaAndTimz7KN8ugmM8A874ttX+5beImJ27sperOGSMVYxXBLaBaJ4Ok2w3h2h4Vl87S8FEXjgUvohsGiZbp0kIwwrIOT/0Ka+mGBXbdqBCdjm/pGyg53WH1mnepRGW053Xei/mCGlWAODtE5afO3oU1v7cLzWc6jaTfa/iddQF1EZMMmXZgi6dTIoixhK4ZUjxHZfIQoW8xSDSnXCE7GLALJ3M38OItldTRK1o0AOCnAGp3O0R69YIIwfWwGzOI3c4v6tmVv0WNzQePAJrhcUEYhx4W19eP+3l0vePLGEjFPmd57hGM3UBvyjNJ7HK4kY3uZzKHjv507SyfxHvZOBhe83K1s2AjLmlETyIsPWHR8Vd8Nx4GyV+gFxE2nWamMhHcwreLRiDVDk7r4Y8hsu+gOoDuPUirJCC1hCSyppFz8h5IHPqGnIfx/xg6lEXKdS1fwNdyXVWbZzyV8WIb9N8NUfGsKGqEmtE5bdf6zj0r+yb7uQmxdBDjdqwC7Y1uQnrRnt8srWtsQsdT7OtidVNqIK6t5otpqiPwKJn7t34WsvZPL4LZro6n9vbAZNJq8g99vcot2g2S4S1owgusPnfJlLcTpkDNW0AjQGDHJZIirNVzmmB+dCzkK7vLOds19s2PIwJFjaSy9x9LG8eDlba2bK9sYY3LJCF1RanWqG7Cd4M8+MQDj+7PBSWNW7wQGDQRdTUfKVjbAxj2rc+FYBqz1GyFySRVRg+QYo6Qh6ktxEpX1Qoxjk0kJ/wx6FbcnSTibExH68PXtxzNFLoOzqvB2QYIU3tZdVjrhJh/TPXThpLhjYVFCTFFdoyzGquOOrMEnpbEasaPeBoOiRtNUXk/oQv/rSTC1FPSMYVhydUDcYLjdGxsYLHlaQs4gjlVl6grx2c1VtKxQwmUDgbAYJtGx3v+OwteWqewRDPvZzr2hXSqqcGQj1sTXNyFmXTGFjYyAxwLKUl15jtBN+ucz+3/Z4iNO3k75Eo/MD8syNkIFjCh5LVF+GTmrYnhAXk9DVjcOziWL0V93t+fsOqQjIO7PG3no226frJk96xJHQ6B6/9pbnD5UQ0azkeniamD/s9dNyVjFC+8FtBggLOAmpNauoyLi3einOWrL7S82YtD5RnvISInVdX/AAONVWohV2oTfj26FtIOxfCydcr2Rg=');
INSERT INTO domains VALUES ('mercari.jp', '{"failures":0,"openings":1,"openUntil":1797856306848,"pauseMs":60000,"probeUntil":null,"reason":"mercari.jp refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO domains VALUES ('mercari.com', '{"failures":0,"openings":1,"openUntil":1797856309339,"pauseMs":60000,"probeUntil":null,"reason":"mercari.com refused the request (HTTP 403)."}', NULL, 0);
INSERT INTO fetches VALUES (1, 'throne.com', '2026-12-21T12:30:46.183Z', 'ok', 'http', 308, NULL);
INSERT INTO fetches VALUES (2, 'ebay.com', '2026-12-21T12:30:46.271Z', 'ok', 'http', 364, NULL);
INSERT INTO fetches VALUES (3, 'yahoo.co.jp', '2026-12-21T12:30:46.278Z', 'ok', 'http', 414, NULL);
INSERT INTO fetches VALUES (4, 'mercari.jp', '2026-12-21T12:30:46.285Z', 'empty', 'http', 418, NULL);
INSERT INTO fetches VALUES (5, 'ebay.com', '2026-12-21T12:30:46.679Z', 'ok', 'http', 16, NULL);
INSERT INTO fetches VALUES (6, 'yahoo.co.jp', '2026-12-21T12:30:46.682Z', 'empty', 'http', 23, NULL);
INSERT INTO fetches VALUES (7, 'mercari.jp', '2026-12-21T12:30:46.685Z', 'empty', 'http', 22, NULL);
INSERT INTO fetches VALUES (8, 'ebay.com', '2026-12-21T12:30:46.775Z', 'ok', 'http', 7, NULL);
INSERT INTO fetches VALUES (9, 'throne.com', '2026-12-21T12:30:46.810Z', 'ok', 'http', 17, NULL);
INSERT INTO fetches VALUES (10, 'ebay.com', '2026-12-21T12:30:46.837Z', 'ok', 'http', 42, NULL);
INSERT INTO fetches VALUES (11, 'yahoo.co.jp', '2026-12-21T12:30:46.840Z', 'ok', 'http', 48, NULL);
INSERT INTO fetches VALUES (12, 'mercari.jp', '2026-12-21T12:30:46.849Z', 'blocked', 'http', 48, 'mercari.jp refused the request (HTTP 403). Paused until 12:31.');
INSERT INTO fetches VALUES (13, 'mercari.com', '2026-12-21T12:30:49.340Z', 'blocked', 'browser', 633, 'mercari.com refused the request (HTTP 403). Paused until 12:31.');
INSERT INTO failed_pages VALUES (1, 'mercari.jp', '2026-12-21T12:30:46.844Z', 'enc:sXPKbkX1Rop4hUqA4NC5i9GrXzIImBrBKkZO9W9uzze1JKcxl4vLWPT9eLy0faZ1OlFK2wUUDQG7079z8RsY+YXjaMrH', 403, 'blocked', 'enc:ZmlWAoZ72xz33YyyuTDtQkfCfw0PLT0khhFnXSgPuOuuhV1Px1Firi2prVYWI8wmfYvaDrqfb3Yd/KkXn067BA==');
INSERT INTO failed_pages VALUES (2, 'mercari.com', '2026-12-21T12:30:49.337Z', 'enc:f4emjcbaPMUbxTaWcZ42eY/3LB259lnEUevT/8l3wqO/HcLa318RuOeBAntD/JaUzgN0UcXALL1mOMPi4wQr4FkwHDcSVGuJjj9axSzR17IEKRe7zqzbFaHLQx03zIjnMDrRlN8D50D+kiJY13Ab3F1+z+Xp', 403, 'blocked', 'enc:lKvAInicTq80CU5HidslLs845NFdc8mIe6qNV+WldIyxFXvCOOH0p8kvIap6xa3JAJ/44qTgXdUxghcn8dly27asudsa9x4Wdv5kgruUtRmPEbzEFd9uyl6i6jDBggqpCsI49UxTjA8=');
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
PRAGMA user_version = 6;
