import { isUtf8 } from 'node:buffer';
import { parse } from 'csv-parse/sync';
import { messageOf, VeolaError } from '../model/errors.js';
import { withoutFormulaGuard } from './csv.js';
import { decodeText } from './decode.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header can be, below a title and notes. */
const HEADER_WITHIN = 20;

/** A file that the user brought cannot be used. The message names the row and the cause. */
export class TableError extends VeolaError {
  override name = 'TableError';
}

export interface Table {
  headings: string[];
  /** `number` is the row as a spreadsheet counts it. */
  rows: { number: number; cells: string[] }[];
}

/** "Target Price", "target-price" and "targetPrice" are one heading. */
export const headingKey = (heading: string): string =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export function textOfUserFile(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('latin1');
  if (start === 'PK\x03\x04' || start === '\xD0\xCF\x11\xE0')
    throw new TableError('This is a spreadsheet workbook or an archive. Save it as CSV first.');
  const text = decodeText(bytes);
  if (text.trim() === '') throw new TableError('The file is empty.');
  if (/\0|\uFFFD/.test(text))
    throw new TableError('The file is not text, or its encoding is damaged. Save it as CSV in UTF-8.');
  // No Western word looks like this, so the file is in some other code page.
  if (!isUtf8(bytes) && /[\xA1-\xFF]{4}/.test(text))
    throw new TableError('The encoding of the file is not known. Save it as CSV in UTF-8.');
  return text;
}

/**
 * Reads CSV as spreadsheets save it. The header is the first row with the most headings that
 * `isKnown` accepts, which also settles the delimiter.
 */
export function readTable(text: string, isKnown: (heading: string) => boolean, expected: string): Table {
  const split = (delimiter: string, options: object): string[][] =>
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      ...options,
    });
  const [best] = DELIMITERS.flatMap((delimiter) =>
    split(delimiter, { to: HEADER_WITHIN, skip_records_with_error: true }).map((cells, index) => ({
      delimiter,
      index,
      score: cells.filter(isKnown).length,
    })),
  ).sort((a, b) => b.score - a.score);
  if (!best?.score) throw new TableError(`No header row was found. The file needs a column called ${expected}.`);

  let records: string[][];
  try {
    records = split(best.delimiter, {});
  } catch (error) {
    const row = Number(Reflect.get(Object(error), 'records') ?? 0) + 1;
    throw new TableError(
      /quote/i.test(messageOf(error))
        ? `Row ${row}: a quotation mark is not closed.`
        : `Row ${row}: ${messageOf(error)}`,
    );
  }
  const headings = records[best.index] ?? [];
  const rows = records
    .map((cells, index) => ({ number: index + 1, cells: cells.map(withoutFormulaGuard) }))
    .slice(best.index + 1)
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== '') && cells.join() !== headings.join());
  const stray = rows.find(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (stray)
    throw new TableError(
      `Row ${stray.number} has more cells than the header. Put quotation marks round a value that has "${best.delimiter}" in it.`,
    );
  return { headings, rows };
}
