import { json, serveLocally } from '../../src/demo/http.js';
import { closedAfterTest } from './scratch.js';

/** eBay's Browse API over the stand-in's shelf. */
export async function startBrowseApi(market) {
  const api = { tokens: 0, calls: [], interrupt: null };
  const amount = (value) => ({ value: value.toFixed(2), currency: 'USD' });
  const summary = ({ id, title, price, auction }, context) => ({
    itemId: `v1|${id}|0`,
    title,
    ...(context && { shippingOptions: [{ shippingCost: amount(4) }] }),
    buyingOptions: [auction ? 'AUCTION' : 'FIXED_PRICE'],
    ...(auction
      ? { currentBidPrice: amount(price), bidCount: auction.bids, itemEndDate: auction.endsAt }
      : { price: amount(price) }),
  });
  const server = await serveLocally(({ url, headers, body }) => {
    if (url.pathname === '/identity/v1/oauth2/token') {
      const isRight =
        headers.authorization === `Basic ${btoa('id:secret')}` &&
        /^grant_type=client_credentials&scope=.*api_scope$/.test(body);
      return isRight
        ? json({ access_token: `token${++api.tokens}`, expires_in: 7200 })
        : json({ error: 'invalid_client' }, 401);
    }
    if (headers.authorization !== `Bearer token${api.tokens}`) return json({}, 401);
    const given = Object.fromEntries(url.searchParams);
    const context = headers['x-ebay-c-enduserctx'];
    api.calls.push({ ...given, marketplace: headers['x-ebay-c-marketplace-id'], context });
    if (api.interrupt) return api.interrupt();
    if (url.pathname === '/buy/browse/v1/item/get_item_by_legacy_id') {
      const ware = market.ebay.find(given.legacy_item_id);
      if (ware?.variations && !given.legacy_variation_id)
        return json({ errors: [{ errorId: 11006, message: 'The legacy Id is invalid.' }] }, 400);
      return ware ? json(summary(ware, context)) : json({}, 404);
    }
    if (url.pathname === '/buy/browse/v1/item/get_items_by_item_group') {
      const ware = market.ebay.find(given.item_group_id);
      const items = ware.variations.map(({ price, status }, index) => ({
        ...summary({ ...ware, price }, context),
        itemId: `v1|${ware.id}|${index + 1}`,
        estimatedAvailabilities: [{ estimatedAvailabilityStatus: status }],
      }));
      return json({ items });
    }
    if (!(given.q || given.category_ids) || given.limit > 200 || given.offset % given.limit !== 0)
      return json({ errors: [{ message: 'Invalid' }] }, 400);
    const wares = market.ebay
      .search(given.q ?? '', false, /\.\.([\d.]+)\]/.exec(given.filter)?.[1])
      .filter(({ auction }) => !auction || /buyingOptions:\{[^}]*AUCTION/.test(given.filter));
    const isIgnored = /conditionIds:\{(?!\d{4}(\|\d{4})*\})|conditionIds:\{9999/.test(given.filter);
    const end = Number(given.offset) + Number(given.limit);
    return json({
      total: wares.length,
      ...(isIgnored && { warnings: [{ errorId: 12002, message: 'The filter value is invalid.' }] }),
      ...(wares.length > 0 && { itemSummaries: wares.slice(given.offset, end).map((ware) => summary(ware, context)) }),
      ...(end < wares.length && { next: 'more' }),
    });
  });
  return closedAfterTest(Object.assign(api, server));
}
