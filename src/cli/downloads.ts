import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Crawler } from '../crawl/crawler.js';
import { rawReader } from '../crawl/page-fetcher.js';
import { fileFault } from '../system/files.js';
import { webUrl } from '../text/url.js';
import { fail, tell } from './output.js';

/** Saves the files whose addresses are in one field, wherever in the data that field is. */
export class Downloads {
  private readonly seen = new Set<string>();

  constructor(
    private readonly crawler: Crawler,
    private readonly options: { download?: string; downloadDir: string },
    private readonly signal: AbortSignal,
  ) {}

  async saveFrom(data: unknown): Promise<void> {
    const urls = this.options.download ? addressesIn(data, this.options.download) : [];
    await Promise.all(
      urls.filter(({ href }) => this.seen.size < this.seen.add(href).size).map((url) => this.save(url)),
    );
  }

  end(): void {
    const { download } = this.options;
    if (download && this.seen.size === 0)
      tell(`Nothing was downloaded: no field "${download}" holds a whole address. Add "| url" to it.`);
  }

  private async save(url: URL): Promise<void> {
    // The site chooses the name, so it keeps only plain characters, and a hash keeps two files apart.
    const name = `${createHash('sha256').update(url.href).digest('hex').slice(0, 8)}-${(url.pathname.split('/').at(-1) || 'file').replace(/[^\w.-]/g, '_').slice(-80)}`;
    try {
      const { response, problem } = await this.crawler.fetch({ url: url.href, via: 'http' }, rawReader(true), {
        signal: this.signal,
      });
      if (problem) return fail(`${url}: ${problem}`);
      await mkdir(this.options.downloadDir, { recursive: true });
      await writeFile(join(this.options.downloadDir, name), response.body);
    } catch (error) {
      this.signal.throwIfAborted();
      fail(`${url}: ${fileFault(error)}`);
    }
  }
}

function addressesIn(data: unknown, field: string): URL[] {
  if (typeof data !== 'object' || data === null) return [];
  return Object.entries(data).flatMap(([name, value]) =>
    name === field ? [value].flat().flatMap((text) => webUrl(String(text)) ?? []) : addressesIn(value, field),
  );
}
