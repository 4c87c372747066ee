import { japanTime } from '../../text/dates.js';
import { type Incoming, type Outgoing, page, scriptJson } from '../http.js';
import type { Shelf } from '../shelf.js';

export const FLEAMARKET_ROBOTS = `User-agent: *
${['sort', 'order', 'open', 'sold', 'minPrice', 'maxPrice'].map((name) => `Disallow: /search/*${name}=`).join('\n')}
`;

const RECOMMENDATION = '<h2>おすすめ</h2><a href="/item/z999999999"><img alt="急須">300円</a>';

function nextPage(initialState: unknown, markup: string, status = 200): Outgoing {
  const data = `<script id="__NEXT_DATA__" type="application/json">${scriptJson({ props: { initialState } })}</script>`;
  return page('Yahoo!フリマ', markup + data, status);
}

const timeOf = (moment: Date | undefined): string | null => japanTime(moment?.toISOString() ?? null);

export function fleamarketSite(shelf: Shelf, { url }: Incoming): Outgoing {
  const [, kind, name = ''] = url.pathname.split('/');
  return kind === 'item' ? itemPage(shelf, name) : searchPage(shelf, decodeURIComponent(name), url.searchParams);
}

function itemPage(shelf: Shelf, id: string): Outgoing {
  const ware = shelf.find(id);
  if (!ware) return nextPage({}, '<p>この商品は存在しません</p>', 404);
  const item = {
    title: ware.title,
    price: ware.price,
    status: ware.soldAt ? 'SOLD' : 'OPEN',
    purchaseDate: timeOf(ware.soldAt),
    images: [{ url: ware.imageUrl }],
    condition: { text: '目立った傷や汚れなし' },
  };
  return nextPage({ itemsState: { items: { item } } }, RECOMMENDATION);
}

function searchPage(shelf: Shelf, query: string, params: URLSearchParams): Outgoing {
  const kinds = params.has('open') ? [false] : params.has('sold') ? [true] : [false, true];
  const wares = kinds.flatMap((sold) => shelf.search(query, sold, params.get('maxPrice')));
  const { shown, number } = shelf.pageOf(wares, params.get('page'));
  const items = shown.map(({ id, title, price, imageUrl, seller, listedAt, soldAt }) => ({
    id,
    title,
    price,
    itemStatus: soldAt ? 'SOLD' : 'OPEN',
    openTime: timeOf(listedAt),
    endTime: timeOf(soldAt),
    thumbnailImageUrl: imageUrl,
    condition: 'used20',
    sellerId: seller,
  }));
  const result = { items, totalResultsAvailable: wares.length, offset: (number - 1) * shelf.pageSize };
  return nextPage({ searchState: { search: { result } } }, RECOMMENDATION, wares.length > 0 ? 200 : 404);
}
