import { USUAL_SITES } from '../../extractors/registry.js';
import type { ItemInput } from '../model/item.js';
import { Form, type FormValues } from '../text/form.js';
import { pastedLink } from '../text/pasted-link.js';
import { webUrl } from '../text/url.js';
import { itemValues } from './form.js';

/** A Throne user, or an Amazon list's id. A barcode has as many characters, and no letter. */
const WISHLIST_NAME = /^(@[\w.-]{1,64}|(?=.*[A-Z])[1-3][A-Z\d]{12})$/;
const LONGEST_NAME = 80;

export const shortName = (text: string): string =>
  [...text.replace(/\s+/g, ' ').trim()].slice(0, LONGEST_NAME).join('').trim();

/** What an item is called until the preview has found something better. */
function workingName({ query, url }: { query: string | null; url: string | null }): string {
  return query ? shortName(query) : (webUrl(url)?.hostname.replace(/^www\./, '') ?? 'Wishlist');
}

/** The add form with no name: its one box holds words, a link, share text or a wishlist. A named item is left as it is. */
export function fromBox(values: FormValues): FormValues {
  const form = new Form(values);
  if (form.text('name')) return values;
  const typed = form.text('query');
  if (WISHLIST_NAME.test(typed) && !form.text('url') && !form.text('wishlist'))
    return { ...values, name: 'Wishlist', query: '', wishlist: typed };
  const link = form.text('url') ? null : pastedLink(typed, { mayBeWords: true });
  return { ...values, name: workingName({ query: link ? null : typed, url: link ?? pastedLink(form.text('url')) }) };
}

export const isUnnamed = (input: ItemInput): boolean => [workingName(input), 'Wishlist'].includes(input.name);

/** The item as the add form shows it: with no made-up name, and a lone link in the box. */
export function toBox(input: ItemInput): Record<string, string | string[]> {
  const values = { ...itemValues(input), name: isUnnamed(input) ? '' : input.name };
  const isLoneLink = input.url && !input.query && input.sites.length === 0;
  // Its sites are for words that replace the link.
  return isLoneLink ? { ...values, query: input.url ?? '', url: '', sites: USUAL_SITES } : values;
}
