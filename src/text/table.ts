import { parse } from 'csv-parse/sync';
import { messageOf, VeolaError } from '../model/errors.js';
import { withoutFormulaGuard } from './csv.js';
import { decodeUserFile, EncodingError } from './user-file.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the header can be, below a title and notes. */
const HEADER_WITHIN = 20;
/** Some files have a blank line after each row. */
const ROWS_WITH_BLANKS = 3;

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

/** Far above any real list, and low enough to be refused or read at once. */
export const MAX_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_ROWS = 20_000;
export const TOO_LARGE = `The file is over the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB. Split it.`;
export const TOO_LONG = `The file has over ${MAX_ROWS.toLocaleString('en-US')} rows, which is the limit. Split it.`;

export function textOfUserFile(bytes: Uint8Array, given?: string): { text: string; encoding: string } {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('latin1');
  if (start === 'PK\x03\x04' || start === '\xD0\xCF\x11\xE0')
    throw new TableError('This is a spreadsheet workbook or an archive. Save it as CSV first.');
  try {
    const { text, encoding } = decodeUserFile(bytes, given);
    if (text.trim() === '') throw new TableError('The file is empty.');
    if (/\0|\uFFFD/.test(text))
      throw new TableError('The file is not text, or its encoding is damaged. Save it as CSV in UTF-8.');
    return { text, encoding };
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new TableError(`The file ${error.message}. Name its encoding, or save it as CSV in UTF-8.`);
  }
}

/**
 * Reads CSV as spreadsheets save it. The header is the first row with the most headings that
 * `isKnown` accepts, which also settles the delimiter.
 */
export function readTable(
  text: string,
  isKnown: (heading: string) => boolean,
  expected: string,
  maxRows = Number.POSITIVE_INFINITY,
): Table {
  const split = (delimiter: string, options: object): string[][] =>
    parse(withoutBlankEnd(text), {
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
    let [all, filled] = [0, 0];
    const counted = (cells: string[]): string[] => {
      [all, filled] = [all + 1, filled + Number(cells.some(Boolean))];
      if (filled > maxRows + HEADER_WITHIN || all > ROWS_WITH_BLANKS * maxRows) throw new TableError(TOO_LONG);
      return cells;
    };
    records = split(best.delimiter, { on_record: counted });
  } catch (error) {
    if (error instanceof TableError) throw error;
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
    .filter(
      ({ cells }) =>
        cells.some((cell) => cell.trim() !== '') &&
        (cells.length !== headings.length || cells.some((cell, index) => cell !== headings[index])),
    );
  if (rows.length > maxRows) throw new TableError(TOO_LONG);
  const stray = rows.find(({ cells }) => cells.slice(headings.length).some(Boolean));
  if (stray)
    throw new TableError(
      `Row ${stray.number} has more cells than the header. Put quotation marks round a value that has "${best.delimiter}" in it.`,
    );
  return { headings, rows };
}

/** A spreadsheet can save a million empty rows after the last. */
function withoutBlankEnd(text: string): string {
  let end = text.length;
  while (end > 0 && ',;|\t\r\n '.includes(text.charAt(end - 1))) end -= 1;
  const lineEnd = text.slice(end).search(/[\r\n]/);
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}
