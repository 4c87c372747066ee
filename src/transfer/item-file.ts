import { isRecord } from '../extract/json.js';
import { headingKey, readTable, TableError, textOfUserFile } from '../extract/table.js';
import { isCurrencyCode } from '../model/currencies.js';
import { messageOf } from '../model/errors.js';
import { check } from '../model/explain.js';
import type { FormValues } from '../model/form.js';
import { didYouMean } from '../model/suggest.js';
import { joinWords } from '../model/word-list.js';
import { valuesOfInput, wishInputSchema } from '../watch/wish-input.js';

/** Other names that people, and Veola's own pages, give the columns. */
const ALIASES: Record<string, string[]> = {
  name: ['item', 'item name', 'title'],
  query: ['search', 'search query', 'keywords'],
  url: ['link', 'product url'],
  sites: ['site'],
  target: ['target price', 'max price', 'price'],
  topic: ['ntfy topic'],
  priority: ['ntfy priority'],
  poll_minutes: ['poll interval', 'poll interval minutes'],
  min_price: ['minimum price'],
};

const AMOUNTS = ['target', 'min_price'];

export interface ItemFile {
  /** `place` is "Row 3" or "Item 2". */
  rows: { place: string; values: FormValues }[];
  /** Columns that are no field of an item. */
  ignored: string[];
}

/** Reads CSV or JSON, whichever the file holds. `fields` are the names that an item's form has. */
export function readItemFile(bytes: Uint8Array, fields: readonly string[]): ItemFile {
  const text = textOfUserFile(bytes);
  const names = new Map(
    [...fields, 'active'].flatMap((field) =>
      [field, ...(ALIASES[field] ?? [])].map((name) => [headingKey(name), field]),
    ),
  );
  return /^\s*(\{|\[\s*[{\]])/.test(text) ? readJson(text, names) : readCsv(text, names);
}

/** "Target (USD)" is the target, in dollars. */
function withoutNote(heading: string): { bare: string; note: string } {
  const [, bare = heading, note = ''] =
    /^(.+?)\s*(?:[([]|\bin )([^()[\]]+)[)\]]?\s*$/.exec(heading.normalize('NFKC')) ?? [];
  return { bare, note: note.trim() };
}

/** The code or sign in the heading of a column of amounts. */
function unitOf(heading: string): string | null {
  const { note } = withoutNote(heading);
  return isCurrencyCode(note.toUpperCase()) ? note.toUpperCase() : /^\p{Sc}$|^円$/u.test(note) ? note : null;
}

/** A name that is nearly a field's is a slip, and ignoring it would drop a target without a word. */
function fieldsOf(headings: readonly string[], names: ReadonlyMap<string, string>): (string | undefined)[] {
  const plain = headings.map((heading) => names.get(headingKey(heading)));
  const fields = headings.map((heading, index) => {
    const { bare, note } = withoutNote(heading);
    const field = names.get(headingKey(bare));
    if (plain[index] || !field || plain.includes(field)) return plain[index];
    if (AMOUNTS.includes(field) && unitOf(heading)) return field;
    throw new TableError(`"${note}" in "${heading}" is not understood. Call it "${bare}".`);
  });
  for (const [index, heading] of headings.entries()) {
    const field = fields[index];
    const suggestion =
      field || heading.length < 5 ? '' : didYouMean(heading, [...new Set(names.values()), 'target price']);
    if (suggestion) throw new TableError(`"${heading}" is not a field of an item.${suggestion}`);
    if (field && fields.indexOf(field) < index)
      throw new TableError(`"${headings[fields.indexOf(field)]}" and "${heading}" both give the ${field}. Remove one.`);
  }
  return fields;
}

function valuesOf(
  headings: readonly string[],
  fields: readonly (string | undefined)[],
  cells: readonly string[],
): FormValues {
  const values: Record<string, string> = {};
  for (const [index, field] of fields.entries()) {
    const cell = cells[index];
    if (!field || !cell?.trim()) continue;
    const unit = AMOUNTS.includes(field) ? unitOf(headings[index] ?? '') : null;
    // With its unit beside it, an amount is checked against the row's currency.
    values[field] = unit && /^[\d\s.,']+$/.test(cell) ? `${cell} ${unit}` : cell;
    if (unit && isCurrencyCode(unit)) values.currency ??= unit;
  }
  return values;
}

function readCsv(text: string, names: ReadonlyMap<string, string>): ItemFile {
  const { headings, rows } = readTable(text, (heading) => names.has(headingKey(heading)), '"name"');
  const fields = fieldsOf(headings, names);
  if (!fields.includes('name')) throw new TableError('The file needs a column called "name".');
  const isFilled = (index: number): boolean => rows.some(({ cells }) => cells[index]);
  return {
    rows: rows.map(({ number, cells }) => ({ place: `Row ${number}`, values: valuesOf(headings, fields, cells) })),
    ignored: headings.flatMap((heading, index) =>
      fields[index] || !isFilled(index) ? [] : heading || `column ${index + 1}`,
    ),
  };
}

function readJson(text: string, names: ReadonlyMap<string, string>): ItemFile {
  const data = parseJson(text);
  const entries: unknown[] = [isRecord(data) ? (data.items ?? data.data ?? data) : data].flat();
  const ignored = new Set<string>();
  const rows = entries.map((entry, index) => {
    const place = `Item ${index + 1}`;
    if (!isRecord(entry)) throw new TableError(`${place} is not an object with a name.`);
    if ('options' in entry) {
      const input = check(wishInputSchema, entry, (sentence) => new TableError(`${place}: ${sentence}`));
      return { place, values: { ...valuesOfInput(input), active: String(input.active ?? '') } };
    }
    const fields = fieldsOf(Object.keys(entry), names);
    const cells = Object.entries(entry).map(([key, value], position) => {
      if (!fields[position]) ignored.add(key);
      else if ([value].flat().some(isRecord))
        throw new TableError(`${place}: ${key} must be text, a number or a list.`);
      // A JSON number has no thousands separator, and a fourth decimal says so.
      if (typeof value === 'number') return String(value).replace(/(\.\d{3})$/, '$10');
      return Array.isArray(value) ? joinWords(value.map(String)) : String(value ?? '');
    });
    return { place, values: valuesOf(Object.keys(entry), fields, cells) };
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
