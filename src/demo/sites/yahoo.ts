import { after, DAY } from '../../model/time.js';
import { japanTime } from '../../text/dates.js';
import { type Incoming, type Outgoing, page, scriptJson } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

export const YAHOO_ROBOTS = `User-agent: *
Disallow: /search/*n=
Disallow: /search/*mode=
Disallow: /search/*type=
Disallow: /search/*s1=
Disallow: /search/*o1=
Disallow: /closedsearch
Allow: /closedsearch/closedsearch
`;

const nextPage = (initialState: unknown, status = 200): Outgoing =>
  page(
    'Yahoo!オークション',
    `<script id="__NEXT_DATA__" type="application/json">${scriptJson({ props: { pageProps: { initialState } } })}</script>`,
    status,
  );

function common({ id, title, price, listedAt, auction, soldAt }: Ware) {
  const endTime = japanTime((soldAt ?? auction?.endsAt ?? after(listedAt, 365 * DAY)).toISOString());
  return { auctionId: id, title, price, startTime: japanTime(listedAt.toISOString()), endTime };
}

export function yahooSite(shelf: Shelf, { url }: Incoming): Outgoing {
  if (url.pathname.startsWith('/jp/auction/')) {
    const ware = shelf.find(url.pathname.split('/').at(-1));
    if (!ware) return page('Yahoo!オークション', '', 404);
    const item = {
      ...common(ware),
      bidorbuy: ware.auction ? ware.auction.buyNow : ware.price,
      bids: ware.auction?.bids ?? Number(Boolean(ware.soldAt)),
      status: ware.soldAt ? 'closed' : 'open',
      chargeForShipping: ware.shipping === 0 ? 'seller' : 'winner',
      img: [{ image: ware.imageUrl }],
    };
    return nextPage({ item: { detail: { item } } });
  }
  const query = url.searchParams.get('p') ?? '';
  const wares = shelf.search(query, url.pathname.startsWith('/closedsearch'), url.searchParams.get('aucmaxprice'));
  const start = Number(url.searchParams.get('b') ?? 1) - 1;
  const items = wares.slice(start, start + shelf.pageSize).map((ware) => ({
    ...common(ware),
    imageUrl: ware.imageUrl,
    buyNowPrice: ware.auction ? (ware.auction.buyNow ?? null) : ware.price,
    bidCount: ware.auction?.bids ?? 0,
    isFixedPrice: !ware.auction,
    isFreeShipping: ware.shipping === 0,
    currentPriceShippingFee: ware.shipping,
    itemCondition: 'USED20',
    seller: { userId: ware.seller },
  }));
  const listing = {
    items,
    totalResultsAvailable: wares.length,
    metadata: { limit: shelf.pageSize, wandQuery: wares.length > 0 ? '' : query },
  };
  return nextPage({ search: { items: { listing } } }, wares.length > 0 ? 200 : 404);
}
