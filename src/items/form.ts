import { z } from 'zod';
import type { Extractor } from '../../extractors/extractor.js';
import { BUILT_IN, marketplaceOf, Sites, USUAL_SITES } from '../../extractors/registry.js';
import { ACTOR_KEYS } from '../config/apify.js';
import { UsageError } from '../model/errors.js';
import { type ItemInput, type ItemOptions, PRIORITIES } from '../model/item.js';
import { SOURCE_NAMES } from '../model/source-name.js';
import {
  addressIn,
  atMost,
  currencyCode,
  Form,
  type FormValues,
  numberBetween,
  oneOf,
  topicName,
  yesOrNo,
} from '../text/form.js';
import { pastedLink } from '../text/pasted-link.js';
import { amountText, readTypedAmount } from '../text/typed-amount.js';
import { joinWords, splitWords } from '../text/word-list.js';
import { correctionLines, readCorrections } from './correction-lines.js';
import { isInLatin } from './japanese-words.js';

const oneLine = (text: string): string => text.replace(/\s*[\p{Cc}\u00A0]\s*/gu, ' ').trim();
const query = (text: string): string => atMost('The query', 500)(oneLine(text));

/** Reads an item from the add form, the command line, the API or an imported row. Throws a FieldError. */
export function readItem(values: FormValues, homeCurrency: string, known = new Sites(BUILT_IN)): ItemInput {
  const form = new Form(values);
  const name = form.read('name', (text) => atMost('The name', 200)(oneLine(text)));
  if (!name) form.reject('name', 'Give the item a name.');

  const currency = form.read('currency', currencyCode) ?? homeCurrency;
  const options = readOptions(form, currency, known);
  // An address pasted where the words go is still an address.
  const isPasted = form.text('url') === '' && pastedLink(form.text('query'), { mayBeWords: true }) !== null;
  const wishlist = form.read('wishlist', (text) =>
    known.wishlistUrl(pastedLink(text, { mayBeWords: true }) ?? text, undefined, options.marketplaces.amazon),
  );
  if (form.text('wishlist') && form.text('url')) form.reject('wishlist', 'Give a wishlist or a URL, not both.');
  const url = wishlist ?? form.read(isPasted ? 'query' : 'url', (text) => atMost('The address', 4000)(addressIn(text)));
  const searched = isPasted ? null : form.read('query', query);
  const named = form.attempt('sites', () =>
    form
      .list('sites')
      .flatMap(splitWords)
      .map((site) => known.toSearch(site.toLowerCase()).site),
  );
  const chosen = 'sites' in values && values.sites !== undefined ? [...new Set(named)] : USUAL_SITES;
  const sites = chosen.filter((site) => searched ?? options.queries[site]);
  if (searched && !url && sites.length === 0) form.reject('sites', 'Choose at least one site to search.');
  if (!form.text('query') && !form.text('url') && !form.text('wishlist') && sites.length === 0)
    form.reject('query', 'Give a search query or a URL.');

  const input: ItemInput = {
    name: name ?? '',
    category: form.read('category', (text) => atMost('The category', 100)(oneLine(text))),
    query: searched,
    url,
    sites,
    source: form.read('source', oneOf('The source', SOURCE_NAMES)) ?? 'local',
    targetPrice: form.read('target', (text) => positiveAmount(text, currency)),
    currency,
    topic: form.read('topic', topicName),
    priority: form.read('priority', oneOf('The priority', PRIORITIES)) ?? 'default',
    pollMinutes: form.read('poll_minutes', numberBetween('The poll interval in minutes', 1, 525_600)),
    quick: form.read('quick', yesOrNo('Quick')) ?? false,
    includeOutOfStock: form.read('include_out_of_stock', yesOrNo('Include out of stock')) ?? false,
    options,
  };
  if (input.targetPrice !== null && (options.minPrice ?? 0) > input.targetPrice) {
    form.reject('min_price', 'The minimum price is above the target, so nothing could ever alert.');
  }
  form.finish();
  return input;
}

function positiveAmount(text: string, currency: string): number {
  const amount = readTypedAmount(text, currency);
  if (amount > 0) return amount;
  throw new UsageError('A price must be more than 0. Leave it blank for none.');
}

function readOptions(form: Form, currency: string, { searchable }: Sites): ItemOptions {
  const filled = (entries: (readonly [string, string | null | undefined])[]): Record<string, string> =>
    Object.fromEntries(entries.flatMap(([key, value]) => (value ? [[key, value]] : [])));
  const marketplaces = searchable.map((extractor) => {
    const chosen = form.read(`marketplace_${extractor.site}`, (text) => marketplaceOf(extractor, text));
    return [extractor.site, chosen === extractor.marketplaces[0] ? null : chosen] as const;
  });
  // Accepted Japanese words go to each Japanese site that has none of its own.
  const queryOn = ({ site, queryLanguage }: Extractor): string | null => {
    const own = form.read(`query_${site}`, query);
    return queryLanguage === 'ja' && (!own || isInLatin(own)) ? (form.read('japanese', query) ?? own) : own;
  };
  return {
    queries: filled(searchable.map((extractor) => [extractor.site, queryOn(extractor)])),
    marketplaces: filled(marketplaces),
    excludedWords: form.read('excluded_words', splitWords) ?? [],
    blockedSellers: form.read('blocked_sellers', splitWords) ?? [],
    minPrice: form.read('min_price', (text) => positiveAmount(text, currency)),
    listingType: form.read('listing_type', oneOf('The listing type', ['all', 'auction', 'fixed'])) ?? 'all',
    condition: form.read('condition', oneOf('The condition', ['any', 'new', 'used'])) ?? 'any',
    judging: form.read('judging', yesOrNo('Judging')) ?? true,
    acceptBroken: form.read('accept_broken', yesOrNo('Accept broken units')) ?? false,
    acceptLots: form.read('accept_lots', yesOrNo('Accept lots')) ?? false,
    corrections: form.read('corrections', readCorrections) ?? [],
    compareBy: form.read('compare_by', oneOf('Compare by', ['price', 'total'])) ?? 'price',
    dropPercent: form.read('drop_percent', numberBetween('The drop', 0, 100)),
    changePercent: form.read('change_percent', numberBetween('The change', 0, 1000)),
    alertOutOfStock: form.read('alert_out_of_stock', yesOrNo('Alert when out of stock')) ?? false,
    fallback: form.read('fallback', oneOf('The fallback', SOURCE_NAMES)),
    actors: filled(ACTOR_KEYS.map((key) => [key, form.read(`actor_${key}`, actorId)])),
    priceComparison: form.read('price_comparison', yesOrNo('Price comparison')) ?? false,
    pricePick: form.read('price_pick', atMost('The picked price', 200)),
    sendsEmail: form.read('email', yesOrNo('Email')),
    emailTo:
      form.read('email_to', (text) =>
        text
          .split(/[\s,;]+/)
          .filter(Boolean)
          .map(emailAddress),
      ) ?? [],
  };
}

function emailAddress(text: string): string {
  if (z.email().safeParse(text).success) return text;
  throw new UsageError(`"${text}" is not an email address.`);
}

function actorId(text: string): string {
  if (/^[\w.-]+([/~][\w.-]+)?$/.test(text)) return text;
  throw new UsageError(`"${text}" is not an actor id such as user/actor-name.`);
}

/** The values that `readItem` turns back into the same item. Their order is an export's, so a new one goes last. */
export function itemValues({ options, ...input }: ItemInput): Record<string, string | string[]> {
  const text = (value: string | number | null): string => String(value ?? '');
  const flag = (value: boolean): string => (value ? 'yes' : '');
  const prefixed = (prefix: string, record: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [`${prefix}_${key}`, value]));
  return {
    name: input.name,
    category: text(input.category),
    query: text(input.query),
    url: text(input.url),
    sites: input.sites,
    source: input.source,
    target: amountText(input.targetPrice),
    currency: input.currency,
    topic: text(input.topic),
    priority: input.priority,
    poll_minutes: text(input.pollMinutes),
    include_out_of_stock: flag(input.includeOutOfStock),
    excluded_words: joinWords(options.excludedWords),
    blocked_sellers: joinWords(options.blockedSellers),
    min_price: amountText(options.minPrice),
    listing_type: options.listingType,
    condition: options.condition,
    compare_by: options.compareBy,
    drop_percent: text(options.dropPercent),
    change_percent: text(options.changePercent),
    alert_out_of_stock: flag(options.alertOutOfStock),
    fallback: text(options.fallback),
    price_comparison: flag(options.priceComparison),
    price_pick: text(options.pricePick),
    email: options.sendsEmail === false ? 'no' : flag(options.sendsEmail ?? false),
    email_to: options.emailTo.join(', '),
    quick: flag(input.quick),
    judging: options.judging ? '' : 'no',
    accept_broken: flag(options.acceptBroken),
    accept_lots: flag(options.acceptLots),
    corrections: correctionLines(options.corrections),
    ...prefixed('query', options.queries),
    ...prefixed('marketplace', options.marketplaces),
    ...prefixed('actor', options.actors),
  };
}

/** Every field that `readItem` reads. */
export function itemFields({ searchable }: Sites): string[] {
  const plain = Object.keys(itemValues(readItem({ name: 'any', query: 'any' }, 'USD')));
  return [
    ...plain,
    'wishlist',
    'japanese',
    ...searchable.map(({ site }) => `query_${site}`),
    ...searchable.filter(({ marketplaces }) => marketplaces.length > 1).map(({ site }) => `marketplace_${site}`),
    ...ACTOR_KEYS.map((key) => `actor_${key}`),
  ];
}
