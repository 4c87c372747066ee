import { APIFY_KEY, startApify } from './apify.js';
import { startBrowseApi } from './browse-api.js';
import { startWorld } from './world.js';

export async function withAllSources({ apify: ownApify, ebay_api, ...tables } = {}) {
  const world = await startWorld();
  const [apify, browse] = [await startApify(world.market), await startBrowseApi(world.market)];
  await world.restart({
    ...tables,
    apify: { api_key: APIFY_KEY, base_url: apify.url, ...ownApify },
    ebay_api: { client_id: 'id', client_secret: 'secret', base_url: browse.url, ...ebay_api },
  });
  const find = (source, lookup = {}, options = {}) =>
    world.app.sources.find({ site: 'ebay', query: 'gradius', maxResults: 50, ...lookup }, { source }, options);
  return Object.assign(world, { apify, browse, find });
}
