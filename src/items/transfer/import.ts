import { setImmediate as breathe } from 'node:timers/promises';
import { FieldError } from '../../model/errors.js';
import type { ItemInput, Purchase } from '../../model/item.js';
import type { PollParts } from '../../poll/parts.js';
import { Form, type FormValues, yesOrNo } from '../../text/form.js';
import { parseLonePrice } from '../../text/price.js';
import { TableError } from '../../text/table.js';
import { itemFields, itemValues, readItem } from '../form.js';
import { readPurchase } from '../purchase.js';
import { readItemFile } from './item-file.js';

const MAX_FAULTS_SHOWN = 20;
/** The dashboard answers between these. */
const ROWS_AT_ONCE = 200;

export interface ImportReport {
  added: ItemInput[];
  /** Tracked already. `differs` means that the file has other settings for it, which were not applied. */
  skipped: { name: string; differs: boolean }[];
  ignoredColumns: string[];
  encoding: string;
}

/** Items are the same if they have one name and look for the same thing. */
const identityOf = ({ name, query, url, sites }: ItemInput): string =>
  JSON.stringify([name, query, url, sites.toSorted()]);
const contentOf = (input: ItemInput): string => JSON.stringify(itemValues(input));

/** With no currency column, a sign on the target says which it is. */
const currencyShown = (values: FormValues, usual: string): string =>
  parseLonePrice(new Form(values).text('target').normalize('NFKC'), { currency: usual })?.currency ?? usual;

/** Adds all of a file's new items, or throws a TableError with a line for each faulty row and adds none. */
export async function importItems(
  { store, settings, recipes, clock }: Pick<PollParts, 'store' | 'settings' | 'recipes' | 'clock'>,
  bytes: Uint8Array,
  { isDryRun, encoding: given }: { isDryRun: boolean; encoding?: string },
): Promise<ImportReport> {
  const [sites, { homeCurrency }] = [await recipes.sites(), await settings.current()];
  const { rows, ignored, encoding } = readItemFile(bytes, itemFields(sites), homeCurrency, given);
  const wanted = new Map<string, { input: ItemInput; isActive: boolean; purchase: Purchase | null }>();
  const faults: string[] = [];
  for (const [index, { place, values }] of rows.entries()) {
    if (index % ROWS_AT_ONCE === 0) await breathe();
    try {
      const input = readItem(values, currencyShown(values, homeCurrency), sites);
      const form = new Form(values);
      const purchase =
        form.text('bought_at') || form.text('bought_price') ? readPurchase(form, input.currency, clock()) : null;
      wanted.set(contentOf(input), { input, isActive: form.read('active', yesOrNo('Active')) ?? true, purchase });
      form.finish();
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      faults.push(...Object.entries(error.fields).map(([field, message]) => `${place}, ${field}: ${message}`));
    }
  }
  const more = faults.splice(MAX_FAULTS_SHOWN).length;
  if (faults.length > 0) throw new TableError([...faults, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'));

  return store.transaction(async ({ items }) => {
    const tracked = await items.list();
    const contents = new Set(tracked.map(contentOf));
    const edited = tracked.filter((item) => !wanted.has(contentOf(item))).map(identityOf);
    const report: ImportReport = { added: [], skipped: [], ignoredColumns: ignored, encoding };
    for (const [content, { input, isActive, purchase }] of wanted) {
      const differs = !contents.has(content) && edited.includes(identityOf(input));
      if (differs) edited.splice(edited.indexOf(identityOf(input)), 1);
      if (differs || contents.has(content)) {
        report.skipped.push({ name: input.name, differs });
        continue;
      }
      report.added.push(input);
      const item = isDryRun ? null : await items.add(input, clock());
      if (item && !isActive) await items.setActive(item.id, false, clock());
      if (item && purchase) await items.setBought(item.id, purchase, clock());
    }
    return report;
  });
}

/** The report in sentences. */
export function importSummary({ added, skipped, ignoredColumns, encoding }: ImportReport, isDryRun: boolean): string[] {
  return [
    `${isDryRun ? 'Would add' : 'Added'} ${added.length} of ${added.length + skipped.length}. Tracked already: ${skipped.length}.`,
    ...skipped
      .filter(({ differs }) => differs)
      .map(({ name }) => `"${name}" has other settings in the file, and was left as it is.`),
    ...(/^utf/i.test(encoding) ? [] : [`Read as ${encoding}.`]),
    ...(ignoredColumns.length > 0 ? [`Ignored columns: ${ignoredColumns.join(', ')}.`] : []),
  ];
}
