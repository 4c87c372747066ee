import { gone } from '../../src/model/reading.js';
import type { Extractor } from '../extractor.js';
import { explainFailure } from '../read.js';
import { Outline } from './outline.js';
import { productId, readProduct } from './product/read.js';
import { productAddress } from './product/variant.js';

/** Any product page that no other extractor claims. It has no rule for any one host. */
export const shop: Extractor = {
  site: 'shop',
  label: 'Shop',
  searches: [],
  marketplaces: [],
  owns: () => true,
  listingId: productId,
  searchUrl: ({ query }) => new URL(query),
  requests: (url) => [{ url: productAddress(url).href, browser: { block: ['image', 'media', 'font'] } }],

  read(page, { pick } = {}) {
    const failure = explainFailure(page);
    if (failure?.outcome !== 'blocked' && (page.status === 404 || page.status === 410)) return gone();
    return failure ?? readProduct(page, new Outline(page.document), pick).reading;
  },
};
