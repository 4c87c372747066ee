import type { Readable } from 'node:stream';
import type { GotScrapingHttpClient } from 'crawlee';
import { codeOf, messageOf } from '../model/errors.js';
import type { PageRequest } from '../model/request.js';
import { SECOND } from '../model/time.js';
import { decompressorFor } from './compression.js';
import { loadCrawleeCore } from './crawlee.js';
import { createProofSigner, type ProofSigner } from './dpop.js';
import { connectionFailed, proxyFailed, timedOut, tooLarge } from './errors.js';
import { type Gateways, isGatewayFailure } from './gateways.js';
import type { Origins } from './origins.js';
import type { Visit } from './visit.js';

export interface HttpResponse {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
  durationMs: number;
}

/** Makes one paced, guarded request and follows no redirect. */
export class HttpClient {
  private client: Promise<GotScrapingHttpClient> | undefined;
  private signer: Promise<ProofSigner> | undefined;

  constructor(
    private readonly origins: Origins,
    private readonly gateways: Gateways,
  ) {}

  async send(request: PageRequest, visit: Visit): Promise<HttpResponse> {
    const { domain, settings, guard, visitor, caller } = visit;
    const url = new URL(request.url);
    const target = this.origins.target(url);
    await guard.check(target);
    this.client ??= openClient();
    const client = await this.client;
    const proxyUrl = visitor.proxy ? await this.gateways.urlFor(guard, visitor.proxy) : undefined;

    return visit.inTurn(async (sending) => {
      const headers = await this.headersFor(request, url, visit);
      const started = performance.now();
      const limit = Math.floor(settings.max_body_mb * 1024 * 1024);
      try {
        const response = await client.stream({
          url: target.href,
          method: request.method ?? 'GET',
          body: request.body ?? (request.method === 'POST' ? '' : undefined),
          headers,
          proxyUrl,
          dnsLookup: proxyUrl ? undefined : guard.lookupFor(target),
          signal: caller.signal,
          timeout: { request: settings.timeout_seconds * SECOND },
          hooks: { beforeRequest: [sending] },
          // got-scraping accepts any certificate and any malformed response unless told otherwise.
          https: { rejectUnauthorized: true },
          insecureHTTPParser: false,
          useHeaderGenerator: false,
          followRedirect: false,
          throwHttpErrors: false,
          decompress: false,
        });
        const body = await readBody(response.stream, response.headers, limit);
        if (visitor.proxy && isGatewayFailure(response.statusCode)) throw proxyFailed(visitor.proxy, domain);
        for (const cookie of [response.headers['set-cookie'] ?? []].flat()) {
          visitor.session.cookieJar.setCookieSync(cookie, url.href, { ignoreError: true });
        }
        return {
          status: response.statusCode,
          headers: response.headers,
          body,
          durationMs: performance.now() - started,
        };
      } catch (error) {
        caller.signal.throwIfAborted();
        if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(domain, settings.max_body_mb);
        if (visitor.proxy && /proxy responded/i.test(messageOf(error))) throw proxyFailed(visitor.proxy, domain);
        throw codeOf(error) === 'ETIMEDOUT'
          ? timedOut(domain, settings.timeout_seconds)
          : connectionFailed(error, domain);
      }
    });
  }

  private async headersFor(
    request: PageRequest,
    url: URL,
    { visitor }: Visit,
  ): Promise<Record<string, string | undefined>> {
    if (request.dpop) this.signer ??= createProofSigner();
    const sign = request.dpop ? await this.signer : undefined;
    return {
      ...visitor.headers,
      ...request.headers,
      cookie: visitor.session.getCookieString(url.href) || undefined,
      dpop: await sign?.(request.method ?? 'GET', url),
    };
  }
}

async function openClient(): Promise<GotScrapingHttpClient> {
  return new (loadCrawleeCore().GotScrapingHttpClient)();
}

/** The limit holds before and after decompression. */
async function readBody(stream: Readable, headers: HttpResponse['headers'], limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw Object.assign(new RangeError('Body too large'), { code: 'ERR_BUFFER_TOO_LARGE' });
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks, size);
  const decompress = decompressorFor(String(headers['content-encoding']));
  return decompress && size > 0 ? decompress(body, limit) : body;
}
