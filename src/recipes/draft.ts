import type * as Yaml from 'yaml';
import type { ShopList } from '../model/reading.js';
import { loadOnce } from '../system/package.js';

const UNKNOWN = { each: 'li', title: 'a', url: 'a@href', price: '.price' };

/** A site's recipe that reads a list much as the shop reader did, for a person to correct. */
export function draftRecipe({ url, selectors = UNKNOWN }: ShopList, currency: string | null): string {
  const host = new URL(url).hostname.replace(/^www\./, '');
  const { each, title, url: link, price } = selectors;
  return loadOnce<typeof Yaml>('yaml').stringify({
    name: host
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^(?![a-z])/, 'site-')
      .slice(0, 40),
    domains: [host],
    ...(currency && { currency }),
    paging: { next: '[rel=next]@href' },
    fields: { listings: { each, fields: { title, url: link, price: `${price} | price`, imageUrl: 'img@src' } } },
  });
}
