import { apifyEstimate } from '../../items/estimate.js';
import { itemFields } from '../../items/form.js';
import { type ItemRecord, itemRecord } from '../../items/records.js';
import { UsageError } from '../../model/errors.js';
import { formatMoney, money } from '../../model/money.js';
import { didYouMean } from '../../text/suggest.js';
import type { Format } from '../formats.js';
import type { ConfigOption } from '../lifetime.js';
import { type Layout, print, RowWriter, tell } from '../output.js';
import { withApp } from '../with-app.js';

interface AddOptions extends ConfigOption {
  name: string;
  query?: string;
  url?: string;
  wishlist?: string;
  site?: string[];
  target?: string;
  currency?: string;
  topic?: string;
  source: string;
  set?: string[];
}

export function addItem({ config, site, set = [], ...fields }: AddOptions): Promise<void> {
  return withApp({ config }, async (app) => {
    const { settings, editor, recipes } = app;
    const { ntfy, pushChannels } = await settings.current();
    const known = itemFields(await recipes.sites());
    const more = Object.fromEntries(set.map((text) => assignment(text, known)));
    const input = await editor.read({ ...fields, sites: site, ...more });
    const estimate = await apifyEstimate(app, input);
    if (estimate) tell(estimate);
    const item = await editor.add(input);
    print(String(item.id));
    const outlets = pushChannels.map((name) =>
      name === 'ntfy' ? `the ntfy topic ${item.topic ?? ntfy.defaultTopic}` : name,
    );
    tell(`Tracking ${item.name}. Its alerts go to ${outlets.join(' and ')}.`);
  });
}

function assignment(text: string, known: string[]): [string, string] {
  const [, field, value = ''] = /^([\w-]+)=(.*)$/s.exec(text) ?? [];
  if (!field) throw new UsageError(`--set takes field=value, not "${text}".`);
  if (!known.includes(field)) throw new UsageError(`An item has no field "${field}".${didYouMean(field, known)}`);
  return [field, value];
}

const ITEMS: Layout<ItemRecord> = {
  fields: [
    'id',
    'name',
    'query',
    'url',
    'sites',
    'source',
    'targetPrice',
    'currency',
    'bestPrice',
    'bestPriceCurrency',
    'active',
    'lastPolledAt',
    'lastError',
  ],
  cells(item) {
    const [target, best] = [money(item.targetPrice, item.currency), money(item.bestPrice, item.bestPriceCurrency)];
    return {
      ID: String(item.id),
      NAME: item.name,
      WATCHING: [item.sites.length > 0 && `${item.query ?? ''} on ${item.sites.join(', ')}`, item.url]
        .filter(Boolean)
        .join('; '),
      TARGET: target ? formatMoney(target) : 'any',
      BEST: best ? formatMoney(best) : '',
      STATUS: item.active ? (item.lastError ?? 'active') : item.boughtAt ? 'bought' : 'paused',
    };
  },
};

export function listItems(options: ConfigOption & { format: Format }): Promise<void> {
  return withApp(options, async ({ store }) => {
    const items = (await store.items.list()).sort((a, b) => a.id - b.id);
    const writer = new RowWriter(options.format, ITEMS);
    writer.write(items.map(itemRecord));
    writer.end();
    if (items.length === 0) tell('Nothing is tracked yet. Add an item with "veola item add".');
  });
}
