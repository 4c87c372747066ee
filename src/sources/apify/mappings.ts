import type { Mapping } from '../../config/apify.js';
import { LISTING_FIELDS } from '../../extract/listings.js';

const YAHOO: Mapping = {
  input: { query: '{query}', maxItems: '{maxResults}' },
  fields: {
    id: ['auctionId', 'itemId'],
    title: ['name', 'title'],
    url: ['url', 'detailUrl'],
    imageUrl: 'imageUrl',
    price: ['currentPrice', 'soldPrice', 'finalPrice', 'price'],
    buyNowPrice: 'buyNowPrice',
    bidsCount: ['bidsCount', 'bidCount', 'bids'],
    endsAt: 'endTime',
    soldAt: 'endTime',
  },
  // These actors do not give the format, and a bid must not be taken for a price.
  defaults: { currency: 'JPY', listingType: 'auction' },
};

const EBAY_SOLD_FIELDS: Mapping['fields'] = {
  id: 'itemId',
  title: 'title',
  url: 'url',
  imageUrl: ['thumbnailUrl', 'thumbnail'],
  price: 'soldPrice',
  bestOfferAccepted: 'isBestOfferAccepted',
  currency: 'soldCurrency',
  shippingPrice: ['shippingPrice', 'shippingCost'],
  soldAt: ['endedAt', 'soldDate'],
  condition: 'condition',
  listingType: 'listingType',
  bidsCount: 'bidsCount',
  seller: 'sellerName',
};

/** Other people's actors. config.toml.example says how much of each is confirmed. */
const KNOWN: Record<string, Mapping> = {
  'harvestlab/ebay-scraper': {
    input: {
      searchQuery: '{query}',
      ebayDomain: '{marketplace}',
      maxItems: '{maxResults}',
      minPrice: '{minPrice}',
      maxPrice: '{maxPrice}',
    },
    url_input: { productUrls: ['{url}'], maxItems: '{maxResults}' },
    url_input_takes: 'listings',
    usd_per_row: 0.003,
    fields: {
      id: 'itemId',
      title: 'title',
      url: 'url',
      imageUrl: ['imageUrl', 'image', 'thumbnail'],
      price: ['priceValue', 'price'],
      currency: 'currency',
      shippingPrice: ['shippingPrice', 'shippingCost', 'shipping'],
      condition: 'condition',
      listingType: 'listingType',
      bidsCount: ['bidsCount', 'bidCount', 'bids'],
      soldAt: 'soldDate',
    },
  },
  'caffein.dev/ebay-sold-listings': {
    input: { keywords: ['{query}'], count: '{maxResults}', ebaySite: '{marketplace}', daysToScrape: 90 },
    marketplaces: ['com', 'co.uk', 'de', 'fr', 'it', 'es', 'ca', 'com.au'].map((ending) => `ebay.${ending}`),
    fields: EBAY_SOLD_FIELDS,
  },
  'automation-lab/ebay-sold-scraper': {
    input: { searchQueries: ['{query}'], maxListingsPerSearch: '{maxResults}' },
    fields: EBAY_SOLD_FIELDS,
    defaults: { currency: 'USD' },
    marketplaces: ['ebay.com'],
  },
  'junipr/price-comparison': {
    input: { products: [{ name: '{query}' }] },
    offers: ['prices', 'offers', 'stores', 'results'],
    fields: {
      title: ['title', 'name', 'productName'],
      url: ['url', 'productUrl'],
      imageUrl: 'imageUrl',
      price: 'price',
      currency: 'currency',
      inStock: ['inStock', 'availability'],
      seller: 'store',
    },
    defaults: { currency: 'USD', listingType: 'fixed' },
  },
  'styleindexamerica/jp-yahooauctions-scraper': YAHOO,
  'contented_eyebrow/yafuoku-closedsearch-crawler': YAHOO,
  'fatihtahta/mercari-japan-scraper': {
    input: { startUrls: [{ url: '{searchUrl}' }], limit: '{maxResults}' },
    url_input: { startUrls: [{ url: '{url}' }], limit: '{maxResults}' },
    fields: {
      id: 'listing_id',
      title: 'title',
      url: 'url',
      imageUrl: ['media.thumbnail_urls[0]', 'thumbnail'],
      price: 'price',
      inStock: 'listing_status',
      condition: 'condition_id',
      listingType: ['listing_type', 'sale_type', 'is_auction', 'auction', 'auction_info'],
      bidsCount: ['auction.totalBid', 'auction.total_bid', 'auction_info.total_bids'],
      endsAt: ['auction.bidDeadline', 'auction.bid_deadline', 'auction_info.expected_end_time'],
    },
    defaults: { currency: 'JPY' },
  },
};

/** Another Veola's actors give Listings as they are. */
const VEOLA: Mapping = {
  input: {
    query: '{query}',
    marketplace: '{marketplace}',
    listingType: '{listingType}',
    maxResults: '{maxResults}',
    maxPrice: '{maxPrice}',
  },
  usd_per_row: 0,
  url_input: { url: '{url}', maxResults: '{maxResults}' },
  fields: Object.fromEntries(LISTING_FIELDS.map((field) => [field, field])),
};

const withSlash = (actor: string): string => actor.replace('~', '/');

export const isVeolaActor = (actor: string): boolean => withSlash(actor).startsWith('veola/');

/** The config's mapping laid over the built-in one, so that one field can be corrected alone. Null if there is neither. */
export function mappingFor(actor: string, configured: Record<string, Mapping>): Mapping | null {
  const named = (mappings: Record<string, Mapping>): Mapping | undefined =>
    Object.entries(mappings).find(([name]) => withSlash(name) === withSlash(actor))?.[1];
  const [known, own] = [isVeolaActor(actor) ? VEOLA : named(KNOWN), named(configured)];
  if (!known && !own) return null;
  return {
    ...known,
    // What is known of the built-in input says nothing of one that the user wrote.
    ...(own?.url_input && { url_input_takes: 'any' }),
    ...(own?.input && { marketplaces: undefined }),
    ...own,
    fields: { ...known?.fields, ...own?.fields },
    defaults: { ...known?.defaults, ...own?.defaults },
  };
}

/** A string that is one placeholder takes its value's type, and a key whose value is missing is left out. */
export function fillInput(template: unknown, values: Record<string, string | number | undefined>): unknown {
  if (Array.isArray(template)) return template.map((member) => fillInput(member, values));
  if (typeof template === 'object' && template !== null) {
    return Object.fromEntries(Object.entries(template).map(([key, member]) => [key, fillInput(member, values)]));
  }
  if (typeof template !== 'string') return template;
  const whole = /^\{(\w+)\}$/.exec(template)?.[1];
  return whole ? values[whole] : template.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
}
