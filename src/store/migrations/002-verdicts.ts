export const verdicts = `
ALTER TABLE results ADD COLUMN verdict TEXT NOT NULL DEFAULT 'match';
ALTER TABLE results ADD COLUMN verdict_reason TEXT; -- enc
ALTER TABLE results ADD COLUMN judged_for TEXT; -- NULL until it has been judged
CREATE INDEX results_unjudged ON results(item_id) WHERE judged_for IS NULL;

ALTER TABLE price_history ADD COLUMN title TEXT; -- enc; for a sale
ALTER TABLE price_history ADD COLUMN matched INTEGER NOT NULL DEFAULT 1; -- 0 while its listing's verdict is not match
DROP INDEX price_history_by_item;
CREATE INDEX price_history_by_item ON price_history(item_id, kind, counted, matched, polled_at, site, currency, price);
`;
