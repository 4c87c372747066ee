/** The keys whose meaning is known, as the parameters that they stand for. `s` is the order, which leaves nothing out. */
const PARAMETERS: Record<string, string | null> = {
  k: 'keyword',
  ek: 'exclude_keyword',
  cid: 'category_id',
  bid: 'brand_id',
  icd: 'item_condition_id',
  st: 'status',
  s: null,
};
const ON_SALE = '1';

/**
 * The web app can fold a whole search into `search_condition_id`: a "1", then in base64url its keys and values,
 * parted by ASCII's separators. Gives the plain address, or the same one if any part is not understood.
 */
export function withPlainParameters(url: URL): URL {
  const packed = /^1([\w-]+)$/.exec(url.searchParams.get('search_condition_id') ?? '')?.[1];
  if (!packed) return url;
  const plain = new URL(url);
  plain.searchParams.delete('search_condition_id');
  for (const entry of Buffer.from(packed, 'base64url').toString().split('\x1C')) {
    const [key = '', value = ''] = entry.split('\x1D');
    const name = Object.hasOwn(PARAMETERS, key) ? PARAMETERS[key] : undefined;
    if (name === undefined || !value || value.includes('\uFFFD') || (key === 'st' && value !== ON_SALE)) return url;
    if (name && !plain.searchParams.get(name))
      plain.searchParams.set(name, key === 'st' ? 'on_sale' : value.replaceAll('\x1E', ','));
  }
  if (!plain.searchParams.has('sort')) plain.searchParams.set('sort', 'created_time');
  return plain;
}
