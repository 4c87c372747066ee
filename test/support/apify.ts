import { json, serveLocally } from '../../src/demo/http.js';
import { closedAfterTest } from './scratch.js';

export const APIFY_KEY = 'apify_api_hush';

const refuse = (status, type, message = type) => json({ error: { type, message } }, status);

/** The actors' real input and output names. An input under another name is ignored, as on Apify. */
const actorsOver = ({ ebay, yahoo, mercari }) => ({
  'harvestlab~ebay-scraper': ({ searchQuery = '', productUrls = [], maxItems, maxPrice }) =>
    [
      ...ebay.search(searchQuery, false, maxPrice),
      ...productUrls.flatMap((url) => ebay.find(/\d{12}/.exec(url)[0]) ?? []),
    ]
      .slice(0, maxItems)
      .map((ware) => ({
        itemId: ware.id,
        title: ware.title,
        priceValue: ware.price,
        currency: 'USD',
        url: `https://www.ebay.com/itm/${ware.id}?hash=${Math.random()}`,
        bids: ware.auction?.bids,
      })),
  'caffein.dev~ebay-sold-listings': ({ keywords = [] }) =>
    ebay.search(keywords.join(' '), true).map(({ id, title, price, soldAt, offerAccepted, imageUrl }) => ({
      isBestOfferAccepted: offerAccepted === true,
      thumbnailUrl: imageUrl,
      itemId: id,
      url: `https://www.ebay.com/itm/${id}`,
      title,
      endedAt: soldAt,
      soldCurrency: 'USD',
      soldPrice: price.toFixed(2),
      shippingPrice: '0.00',
    })),
  'styleindexamerica~jp-yahooauctions-scraper': ({ query = '' }) =>
    yahoo.search(query, false).map(({ id, title, price }) => ({
      name: title,
      currentPrice: `${price.toLocaleString('en')}円`,
      url: `https://page.auctions.yahoo.co.jp/jp/auction/${id}`,
      endTime: '2099/01/02 21:00',
    })),
  'fatihtahta~mercari-japan-scraper': ({ startUrls = [] }) =>
    mercari
      .search(new URL(startUrls[0].url).searchParams.get('keyword'), false)
      .map(({ id, title, price, imageUrl, row }) => ({
        listing_id: id,
        title,
        price,
        listing_status: 'ITEM_STATUS_ON_SALE',
        condition_id: 4,
        media: { thumbnail_urls: [imageUrl] },
        ...row,
      })),
});

/** Apify's API. A run takes the next of `statuses` each time that it is asked about. */
export async function startApify(market) {
  const apify = {
    actors: actorsOver(market),
    runs: [],
    statuses: ['SUCCEEDED'],
    statusMessage: '',
    interrupt: null,
    onAsk: null,
  };
  const server = await serveLocally(({ method, url, headers, body }) => {
    if (headers.authorization !== `Bearer ${APIFY_KEY}`)
      return refuse(401, 'invalid-token', `No such token: ${headers.authorization}`);
    const [, kind, id, action] = url.pathname.split('/').slice(1);
    if (kind === 'actors' && method === 'POST') {
      if (apify.interrupt) return apify.interrupt();
      if (!apify.actors[id]) return refuse(404, 'record-not-found');
      const rows = apify.actors[id](JSON.parse(body));
      const index =
        apify.runs.push({
          actor: id,
          input: JSON.parse(body),
          options: Object.fromEntries(url.searchParams),
          rows,
          statuses: [...apify.statuses],
        }) - 1;
      return json({ data: { id: `${index}`, status: 'READY' } }, 201);
    }
    const run = apify.runs[id];
    if (kind === 'datasets') {
      const offset = Number(url.searchParams.get('offset'));
      return json(run.rows.slice(offset, offset + (apify.pageRows ?? 3)), 200, {
        'x-apify-pagination-total': String(run.rows.length),
      });
    }
    if (action === 'abort') run.isAborted = true;
    apify.onAsk?.();
    const status = run.statuses.length > 1 ? run.statuses.shift() : run.statuses[0];
    return json({ data: { id, status, statusMessage: apify.statusMessage, defaultDatasetId: id, ...apify.runFields } });
  });
  return closedAfterTest(Object.assign(apify, server));
}
