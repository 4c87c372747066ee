import { stringify } from 'csv-stringify/sync';

/** A spreadsheet runs a cell that starts with one of these. An apostrophe of the text's own is guarded too, so that the guard can be undone. */
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

function cell(value: unknown): unknown {
  const plain = typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
  if (typeof plain === 'boolean') return String(plain);
  return typeof plain === 'string' && FORMULA.test(plain) ? `'${plain}` : plain;
}

/** One CSV line in which no text can run as a formula. */
export function csvLine(values: readonly unknown[]): string {
  return stringify([values.map(cell)], { quoted_match: /[;\t\r\n]/ });
}

export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
