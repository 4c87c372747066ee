import type { ReadOptions } from '../../extractors/extractor.js';
import { readResponse } from '../../extractors/read.js';
import { shop } from '../../extractors/shop/index.js';
import type { Reading } from '../model/reading.js';
import type { PageResponse } from '../model/request.js';

export interface ShopTask extends ReadOptions {
  response: PageResponse;
  now: Date;
  number?: number;
}

export default function readShopPage({ response, now, ...options }: ShopTask): Reading {
  return readResponse(shop, response, now, options);
}
