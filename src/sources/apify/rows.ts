import { conditionNamed } from '../../../extractors/mercari/api.js';
import { BUILT_IN, Sites } from '../../../extractors/registry.js';
import type { Mapping } from '../../config/apify.js';
import { isJsonObject } from '../../extract/json.js';
import { compilePath } from '../../extract/json-path.js';
import type { Listing, ListingDraft } from '../../model/listing.js';
import type { Lookup } from '../../model/lookup.js';
import { parseDate } from '../../text/dates.js';
import { type Price, parseMarkedPrice, parsePrice } from '../../text/price.js';
import { webUrl } from '../../text/url.js';

function pick(row: unknown, paths: string | string[] = []): unknown {
  return (
    [paths]
      .flat()
      .map((path) => compilePath(path)(row))
      .find((value) => value !== null && value !== '') ?? null
  );
}

/** Where an actor nests several offers in a row, each becomes a row that also has its parent's fields. */
export function offersIn(rows: readonly unknown[], mapping: Mapping): unknown[] {
  return rows.flatMap((row) => {
    const offers = pick(row, mapping.offers);
    return isJsonObject(row) && typeof offers === 'object' && offers !== null
      ? Object.values(offers).map((offer) => ({ ...row, ...offer }))
      : [row];
  });
}

export function draftFrom(row: unknown, mapping: Mapping, lookup: Lookup): ListingDraft {
  const value = (field: keyof Listing): unknown => pick(row, mapping.fields?.[field]);
  const text = (field: keyof Listing): string | null => {
    const found = value(field) ?? mapping.defaults?.[field];
    return ['string', 'number', 'boolean'].includes(typeof found) ? String(found).trim() || null : null;
  };
  const named = value('currency') === null ? undefined : text('currency')?.toUpperCase();
  const stated = named && (/^[A-Z]{3}$/.test(named) ? named : parsePrice(`${named}1`)?.currency);
  const amountOf = (field: keyof Listing): Price | null =>
    readAmount(text(field), stated ?? text('currency') ?? undefined);
  const price = amountOf('price');
  const sameCurrency = (field: keyof Listing): number | null =>
    amountOf(field)?.currency === price?.currency ? (amountOf(field)?.amount ?? null) : null;
  const buyNowPrice = sameCurrency('buyNowPrice') || null;
  const bidsCount = parsePrice(text('bidsCount'))?.amount ?? null;
  const given = value('listingType');
  // Some rows have a flag, or a table of bids, in place of a word.
  const flagged = given === true || isJsonObject(given) ? 'auction' : null;
  const isPlainPrice = given === null && buyNowPrice !== null && buyNowPrice === price?.amount;
  const format = flagged ?? (isPlainPrice ? 'fixed' : text('listingType'));
  const listingType = /auction/i.test(format ?? '') || (!format && bidsCount) ? 'auction' : format ? 'fixed' : null;
  const zone = price?.currency === 'JPY' && lookup.site !== 'ebay' ? '+09:00' : 'Z';
  const soldAt = lookup.sold || value('endsAt') !== value('soldAt') ? readMoment(text('soldAt'), zone) : null;
  const flag = (field: keyof Listing): boolean | null =>
    text(field) === null ? null : !/false|^0$|^no$|out|sold|trading|unavailable/i.test(text(field) ?? '');
  return {
    ...identityOf(text('id'), text('url'), text('site'), lookup),
    title: text('title'),
    imageUrl: text('imageUrl'),
    price: price?.amount,
    currency: price?.currency,
    buyNowPrice,
    shippingPrice: /^free/i.test(text('shippingPrice') ?? '') ? 0 : sameCurrency('shippingPrice'),
    listingType,
    bidsCount,
    endsAt: listingType === 'auction' && !soldAt ? readMoment(text('endsAt'), zone) : null,
    soldAt,
    bestOfferAccepted: flag('bestOfferAccepted'),
    inStock: lookup.sold || soldAt ? false : flag('inStock'),
    condition: (lookup.site === 'mercari' && conditionNamed(Number(text('condition')))) || text('condition'),
    seller: text('seller'),
    sponsored: flag('sponsored'),
    listedAt: readMoment(text('listedAt'), zone),
    rating: Number(text('rating')) || null,
    description: text('description'),
  };
}

/** The id comes from the address where it can, so that a listing is the same one whichever source found it. */
function identityOf(
  givenId: string | null,
  address: string | null,
  givenSite: string | null,
  lookup: Lookup,
): Pick<ListingDraft, 'site' | 'id' | 'url'> {
  const url = webUrl(address);
  const extractor = new Sites(BUILT_IN).find(lookup.site);
  const id = (url && extractor?.listingId(url)) ?? givenId;
  if (id && extractor?.listingUrl) return { site: extractor.site, id, url: extractor.listingUrl(id, url ?? undefined) };
  return { site: extractor?.site ?? givenSite ?? 'shop', id: id ?? (url && url.host + url.pathname), url: url?.href };
}

function readAmount(text: string | null, currency: string | undefined): Price | null {
  if (text === null) return null;
  if (/^\d+(\.\d+)?$/.test(text)) return { amount: Number(text), currency: currency ?? null };
  return /^[\d., ]+$/.test(text) ? parsePrice(text, { currency }) : parseMarkedPrice(text, { currency });
}

/** A time with no zone is in the site's. */
function readMoment(text: string | null, zone: string): string | null {
  if (text === null) return null;
  if (/^\d{10}(\d{3})?$/.test(text)) return new Date(Number(text.padEnd(13, '0'))).toISOString();
  const [, hour, minute, second = ':00', offset = zone] =
    /[T ](\d{1,2})(:\d\d)(:\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const date = parseDate(text);
  return date && hour ? `${date}T${hour.padStart(2, '0')}${minute}${second}${offset}` : date;
}
