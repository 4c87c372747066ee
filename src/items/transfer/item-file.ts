import { isJsonObject } from '../../extract/json.js';
import { messageOf } from '../../model/errors.js';
import { check } from '../../text/explain.js';
import type { FormValues } from '../../text/form.js';
import {
  MAX_FILE_BYTES,
  MAX_ROWS,
  readTable,
  TableError,
  TOO_LARGE,
  TOO_LONG,
  textOfUserFile,
} from '../../text/table.js';
import { amountText } from '../../text/typed-amount.js';
import { joinWords } from '../../text/word-list.js';
import { itemBodySchema, valuesOfBody } from '../body.js';
import { PURCHASE_FIELDS } from '../purchase.js';
import { Headings, valuesOf } from './columns.js';

export interface ItemFile {
  /** `place` is "Row 3" or "Item 2". */
  rows: { place: string; values: FormValues }[];
  /** Columns that are no field of an item. */
  ignored: string[];
  encoding: string;
}

type ItemRows = Omit<ItemFile, 'encoding'>;

/** Reads CSV or JSON, whichever the file holds. `fields` are the names that an item's form has. */
export function readItemFile(
  bytes: Uint8Array,
  fields: readonly string[],
  homeCurrency: string,
  given?: string,
): ItemFile {
  if (bytes.length > MAX_FILE_BYTES) throw new TableError(TOO_LARGE);
  const { text, encoding } = textOfUserFile(bytes, given);
  const known = new Headings([...fields, 'active', ...PURCHASE_FIELDS], homeCurrency);
  if (/^\s*(\{|\[\s*[{\]])/.test(text)) return { ...readJson(text, known), encoding };
  // Japanese and Korean code pages keep their currency's sign where ASCII has the backslash.
  const sign = /949|kr/i.test(encoding) ? '₩' : '¥';
  return { ...readCsv(text.replace(/(?<![\w\\])\\(?= ?\d|\))/g, sign), known), encoding };
}

function readCsv(text: string, known: Headings): ItemRows {
  const { headings, rows } = readTable(text, (heading) => known.isKnown(heading), '"name"', MAX_ROWS);
  const columns = known.columnsOf(headings);
  if (!columns.some(({ field }) => field === 'name')) throw new TableError('The file needs a column called "name".');
  const isFilled = (index: number): boolean => rows.some(({ cells }) => cells[index]);
  return {
    rows: rows.map(({ number, cells }) => ({ place: `Row ${number}`, values: valuesOf(columns, cells) })),
    ignored: headings.flatMap((heading, index) =>
      columns[index]?.field || !isFilled(index) ? [] : heading || `column ${index + 1}`,
    ),
  };
}

function readJson(text: string, known: Headings): ItemRows {
  const data = parseJson(text);
  const entries: unknown[] = [isJsonObject(data) ? (data.items ?? data.data ?? data) : data].flat();
  if (entries.length > MAX_ROWS) throw new TableError(TOO_LONG);
  const ignored = new Set<string>();
  const rows = entries.map((entry, index) => {
    const place = `Item ${index + 1}`;
    if (!isJsonObject(entry)) throw new TableError(`${place} is not an object with a name.`);
    if ('options' in entry) {
      const input = check(itemBodySchema, entry, (sentence) => new TableError(`${place}: ${sentence}`));
      const state = {
        active: String(input.active ?? ''),
        bought_at: input.boughtAt ?? '',
        bought_price: amountText(input.boughtPrice ?? null),
        bought_currency: input.boughtCurrency ?? '',
      };
      return { place, values: { ...valuesOfBody(input), ...state } };
    }
    const columns = known.columnsOf(Object.keys(entry));
    const cells = Object.entries(entry).map(([key, value], position) => {
      if (!columns[position]?.field) ignored.add(key);
      else if ([value].flat().some(isJsonObject))
        throw new TableError(`${place}: ${key} must be text, a number or a list.`);
      // A JSON number has no thousands separator, and a fourth decimal says so.
      if (typeof value === 'number') return amountText(value);
      return Array.isArray(value) ? joinWords(value.map(String)) : String(value ?? '');
    });
    return { place, values: valuesOf(columns, cells) };
  });
  return { rows, ignored: [...ignored] };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
    try {
      return lines.map((line) => JSON.parse(line));
    } catch {
      throw new TableError(`The file is not valid JSON: ${messageOf(error)}.`);
    }
  }
}
