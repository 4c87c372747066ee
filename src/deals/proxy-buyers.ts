import type { Listing } from '../model/listing.js';
import type { ProxyBuyerName } from '../model/settings.js';

/** A company that buys in Japan for someone abroad. Its addresses and fees are as others have reported them. */
export interface ProxyBuyer {
  label: string;
  /** By site. `{id}` is the listing's id and `{url}` its address. */
  links: Record<string, string>;
  /** In yen for each purchase, by site. */
  fees: { usual: number } & Record<string, number>;
}

export const FEES_READ_IN = 'September 2026';

const FROM_JAPAN_ORDER = 'https://www.fromjapan.co.jp/japan/en/special/order/confirm/{url}/13_1/';

export const PROXY_BUYERS: Record<ProxyBuyerName, ProxyBuyer> = {
  buyee: {
    label: 'Buyee',
    links: {
      'yahoo-auctions': 'https://buyee.jp/item/yahoo/auction/{id}',
      mercari: 'https://buyee.jp/mercari/item/{id}',
      'yahoo-fleamarket': 'https://buyee.jp/paypayfleamarket/item/{id}',
      rakuma: 'https://buyee.jp/rakuma/item/{id}',
    },
    fees: { usual: 500 },
  },
  zenmarket: {
    label: 'ZenMarket',
    links: {
      'yahoo-auctions': 'https://zenmarket.jp/en/auction.aspx?itemCode={id}',
      mercari: 'https://zenmarket.jp/en/mercariproduct.aspx?itemCode={id}',
      'yahoo-fleamarket': 'https://zenmarket.jp/product.aspx?shop=yahooFleaMarket&itemCode={id}',
      rakuma: 'https://zenmarket.jp/en/rakumaproduct.aspx?itemCode={id}',
    },
    fees: { usual: 500, 'yahoo-auctions': 800, mercari: 800 },
  },
  fromjapan: {
    label: 'FromJapan',
    links: {
      'yahoo-auctions': 'https://www.fromjapan.co.jp/japan/en/auction/yahoo/input/{id}',
      mercari: FROM_JAPAN_ORDER,
      'yahoo-fleamarket': FROM_JAPAN_ORDER,
      rakuma: FROM_JAPAN_ORDER,
    },
    fees: { usual: 500, 'yahoo-auctions': 700 },
  },
  neokyo: {
    label: 'Neokyo',
    links: {
      'yahoo-auctions': 'https://neokyo.com/en/product/yahoo/{id}',
      mercari: 'https://neokyo.com/en/product/mercari/{id}',
      'yahoo-fleamarket': 'https://neokyo.com/en/product/yahooFleaMarket/{id}',
      surugaya: 'https://neokyo.com/en/product/surugaya/{id}',
    },
    fees: { usual: 350 },
  },
  sendico: {
    label: 'Sendico',
    links: {
      'yahoo-auctions': 'https://sendico.com/shop/ayahoo/catalog/{id}',
      mercari: 'https://sendico.com/shop/mercari/catalog/{id}',
    },
    fees: { usual: 800 },
  },
};

export const usualFee = ({ fees }: ProxyBuyer, site: string): number => fees[site] ?? fees.usual;

/** The site that sells the listing, which for Yahoo's two its id tells. No address is known for Mercari Shops. */
function sellingSite({ site, id }: Pick<Listing, 'site' | 'id'>): string | null {
  if (site === 'yahoo-auctions' || site === 'yahoo-fleamarket')
    return id.startsWith('z') ? 'yahoo-fleamarket' : 'yahoo-auctions';
  return site === 'mercari' && !/^m\d+$/.test(id) ? null : site;
}

/** The listing's page at the user's proxy buyer. Null if there is none, or its address is not known. */
export function proxyLink(
  listing: Pick<Listing, 'site' | 'id' | 'url'>,
  name: ProxyBuyerName | null,
): { label: string; url: string } | null {
  const buyer = name && PROXY_BUYERS[name];
  const site = sellingSite(listing);
  // A recipe's ids need not be the site's own.
  if (!buyer || !site || !Object.hasOwn(buyer.links, site) || !/^\w+$/.test(listing.id)) return null;
  const pattern = buyer.links[site] ?? '';
  return {
    label: buyer.label,
    url: pattern.replace('{id}', listing.id).replace('{url}', encodeURIComponent(listing.url)),
  };
}
