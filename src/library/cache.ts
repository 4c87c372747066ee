import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { ResponseCache } from '../crawl/page-fetcher.js';
import { parseJson } from '../extract/json.js';
import type { PageRequest, PageResponse } from '../model/request.js';
import { decode } from '../text/decode.js';

/** One JSON file for each request. Nothing expires: delete the folder to start again. */
export function folderCache(folder: string): ResponseCache {
  const pathOf = (request: PageRequest): string =>
    join(folder, `${createHash('sha256').update(JSON.stringify(request)).digest('hex').slice(0, 32)}.json`);
  return {
    get: async (request) =>
      parseJson(await readFile(pathOf(request), 'utf8').catch(() => '')) as PageResponse | undefined,
    async set(request, { body, ...response }) {
      await mkdir(folder, { recursive: true });
      await writeFile(
        pathOf(request),
        JSON.stringify({ ...response, body: typeof body === 'string' ? body : decode(body, response.contentType) }),
      );
    },
  };
}
