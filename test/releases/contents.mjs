export const KEYS = { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) };
export const PASSWORD = 'a release password';

/** All that a database holds, as the running release reads it, under the names that the snapshots have. */
export async function contentsOf({ store }) {
  const everything = { limit: 9999, offset: 0 };
  const items = await store.items.list();
  const forEachItem = (read) => Promise.all(items.map(({ id }) => read(id)));
  const contents = {
    items,
    feeds: await forEachItem((id) => store.lookups.of(id)),
    results: await forEachItem(async (id) =>
      (await store.results.allOf(id)).map(({ lookupKey, ...result }) => ({ ...result, feed: lookupKey })),
    ),
    retired: [...(await store.results.retired(1, [{ site: 'ebay', id: '100000000001' }]))],
    history: await store.history.inOrder(undefined, everything),
    reports: await forEachItem((id) => store.reports.latest(id, 99)),
    wishlists: await forEachItem((id) => store.reports.snapshot(id)),
    alerts: await store.alerts.list({}, everything),
    settings: await store.settings.all(),
    users: await store.users.list(),
    tokens: await store.tokens.list(),
    recipes: await store.recipes.list(),
    domains: await store.domains.health(new Date(0)),
  };
  return JSON.parse(JSON.stringify(contents));
}
