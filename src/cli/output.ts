import { LISTING_FIELDS } from '../extract/listings.js';
import type { Listing } from '../model/listing.js';
import { formatMoney, money } from '../model/money.js';
import { csvLine } from '../text/csv.js';
import type { Format } from './formats.js';

/** A stranger's text must not move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Reports a failure and lets the command go on. It will exit with 1. */
export function fail(text: string): void {
  tell(`veola: ${text}`);
  process.exitCode = 1;
}

export interface Layout<Row> {
  /** The CSV columns, or how to get them from the first row. */
  fields: readonly string[] | ((first: Row | undefined) => string[]);
  /** What a person sees in a table. */
  cells(row: Row): Record<string, string>;
}

/** Writes rows to standard output as they come. A table waits for the end, to line its columns up. */
export class RowWriter<Row extends object> {
  private readonly held: Record<string, string>[] = [];
  private count = 0;
  private columns: readonly string[] = [];

  constructor(
    private readonly format: Format,
    private readonly layout: Layout<Row>,
  ) {}

  write(rows: readonly Row[]): void {
    for (const row of rows) {
      if (this.format === 'table') this.held.push(this.layout.cells(row));
      else process.stdout.write((this.count === 0 ? this.opening(row) : '') + this.encode(row));
      this.count += 1;
    }
  }

  end(): void {
    if (this.count === 0) process.stdout.write(this.opening());
    if (this.format === 'json') print(this.count === 0 ? ']' : '\n]');
    if (this.held.length > 0) print(table(this.held));
  }

  private opening(first?: Row): string {
    const { fields } = this.layout;
    this.columns = typeof fields === 'function' ? fields(first) : fields;
    return this.format === 'json' ? '[' : this.format === 'csv' && this.columns.length > 0 ? csvLine(this.columns) : '';
  }

  private encode(row: Row): string {
    if (this.format === 'csv') return csvLine(this.columns.map((field) => Reflect.get(row, field)));
    return this.format === 'jsonl'
      ? `${JSON.stringify(row)}\n`
      : `${this.count === 0 ? '' : ','}\n  ${JSON.stringify(row)}`;
  }
}

const widthOf = (text: string): number =>
  [...text].length + (text.match(/[\u1100-\u115f\u2e80-\ud7a3\uff01-\uff60]/g)?.length ?? 0);

function table(rows: readonly Record<string, string>[]): string {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const lines = [headings, ...rows.map((row) => headings.map((heading) => printable(row[heading] ?? '')))];
  const widths = headings.map((_, column) =>
    lines.reduce((widest, line) => Math.max(widest, widthOf(line[column] ?? '')), 0),
  );
  return lines
    .map((line) =>
      line
        .map((text, column) => text + ' '.repeat((widths[column] ?? 0) - widthOf(text)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export const LISTINGS: Layout<Listing> = {
  fields: LISTING_FIELDS,
  cells(listing) {
    const amount = (value: number | null): string => {
      const known = money(value, listing.currency);
      return known ? formatMoney(known) : String(value ?? '?');
    };
    const bids =
      listing.listingType === 'auction' ? `auction, ${listing.bidsCount ?? '?'} bids` : (listing.listingType ?? '');
    return {
      PRICE: amount(listing.price),
      SHIPPING: listing.shippingPrice === 0 ? 'free' : amount(listing.shippingPrice),
      TYPE: listing.soldAt ? `sold ${listing.soldAt.slice(0, 10)}` : listing.inStock === false ? 'out of stock' : bids,
      TITLE: [...listing.title].slice(0, 60).join(''),
      URL: listing.url,
    };
  },
};
