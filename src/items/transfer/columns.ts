import { isCurrencyCode } from '../../model/currency.js';
import { currencyOfSign } from '../../text/currency-signs.js';
import type { FormValues } from '../../text/form.js';
import { didYouMean } from '../../text/suggest.js';
import { headingKey, TableError } from '../../text/table.js';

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
const NOTES = [/^(.+?)\s*[([]([^()[\]]+)[)\]]$/u, /^(.+?)(?:[\s_,]+in)?(?:[\s_,]+([a-z]{3})|[\s_,]*(\p{Sc}|円))$/iu];

export interface Column {
  /** Unset for a column that is no field of an item. */
  field?: string;
  /** The one that its heading names. */
  currency?: string;
}

/** Knows which field of an item a heading means. */
export class Headings {
  private readonly fields: Map<string, string>;

  constructor(
    fields: readonly string[],
    private readonly homeCurrency: string,
  ) {
    this.fields = new Map(
      fields.flatMap((field) => [field, ...(ALIASES[field] ?? [])].map((name) => [headingKey(name), field])),
    );
  }

  isKnown(heading: string): boolean {
    return [heading, this.split(heading).bare].some((name) => this.fields.has(headingKey(name)));
  }

  /** A heading that is nearly a field's is refused, since ignoring it would drop a target without a word. */
  columnsOf(headings: readonly string[]): Column[] {
    const plain = headings.map((heading) => this.fields.get(headingKey(heading)));
    const columns = headings.map((heading, index): Column => {
      const { bare, note, currency } = this.split(heading);
      const field = this.fields.get(headingKey(bare));
      if (field && currency && AMOUNTS.includes(field)) return { field, currency };
      if (plain[index] || (field && plain.includes(field))) return { field: plain[index] };
      if (field) throw new TableError(`"${note}" in "${heading}" is not understood. Call it "${bare}".`);
      const suggestion = bare.length < 5 ? '' : didYouMean(bare, [...new Set(this.fields.values()), 'target price']);
      if (suggestion) throw new TableError(`"${heading}" is not a field of an item.${suggestion}`);
      return {};
    });
    for (const [index, { field }] of columns.entries()) {
      const first = columns.findIndex((other) => other.field === field);
      if (field && first < index)
        throw new TableError(`"${headings[first]}" and "${headings[index]}" both give the ${field}. Remove one.`);
    }
    return columns;
  }

  /** "Target (USD)", "target_usd" and "Target $" are the target, in dollars. */
  private split(heading: string): { bare: string; note?: string; currency?: string } {
    for (const pattern of NOTES) {
      const [, bare, word, sign] = pattern.exec(heading.normalize('NFKC').trim()) ?? [];
      const note = (word ?? sign ?? '').trim();
      const code = note.toUpperCase();
      const currency = isCurrencyCode(code) ? code : (currencyOfSign(note, this.homeCurrency) ?? undefined);
      if (bare && (currency || pattern === NOTES[0])) return { bare, note, currency };
    }
    return { bare: heading };
  }
}

/** A currency in a heading is every row's, unless the row has its own. */
export function valuesOf(columns: readonly Column[], cells: readonly string[]): FormValues {
  const values: Record<string, string | undefined> = { currency: columns.find(({ currency }) => currency)?.currency };
  for (const [index, { field, currency }] of columns.entries()) {
    const cell = cells[index];
    // With its code beside it, an amount is checked against the row's currency.
    if (field && cell?.trim()) values[field] = currency && /^[\d\s.,']+$/.test(cell) ? `${cell} ${currency}` : cell;
  }
  return values;
}
