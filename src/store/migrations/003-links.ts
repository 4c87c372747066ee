export const links = `
ALTER TABLE results ADD COLUMN alerted_shipping REAL; -- in alerted_currency
ALTER TABLE results ADD COLUMN held_price REAL; -- an absurd reading that waits for a second one
UPDATE results SET alerted_shipping = shipping_price WHERE alerted_currency = currency;

ALTER TABLE feeds ADD COLUMN gone_polls INTEGER NOT NULL DEFAULT 0;
UPDATE feeds SET gone_polls = 1 WHERE outcome = 'gone';

ALTER TABLE alerts ADD COLUMN expires_at TEXT;
UPDATE alerts SET expires_at = (
  SELECT max(ends_at) FROM alert_results JOIN results ON results.id = result_id WHERE alert_id = alerts.id
) WHERE kind = 'ending' AND state != 'sent';
`;
