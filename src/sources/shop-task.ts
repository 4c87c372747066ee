import { readResponse } from '../../extractors/read.js';
import { shop } from '../../extractors/shop/index.js';
import type { Reading } from '../model/reading.js';
import type { PageResponse } from '../model/request.js';

export interface ShopTask {
  response: PageResponse;
  now: Date;
  pick: string | undefined;
}

/** What a `ShopReader`'s process runs. */
export default function readShopPage({ response, now, pick }: ShopTask): Reading {
  return readResponse(shop, response, now, { pick });
}
