import type { GotScrapingHttpClient } from 'crawlee';
import { codeOf, messageOf } from '../../model/errors.js';
import type { PageRequest } from '../../model/request.js';
import { SECOND } from '../../model/time.js';
import { loadCrawleeCore } from '../crawlee.js';
import { connectionFailed, proxyFailed, timedOut, tooLarge } from '../errors.js';
import { type Gateways, isGatewayFailure } from '../guard/gateways.js';
import type { Origins } from '../origins.js';
import type { Visit } from '../visit.js';
import { decompressorFor } from './compression.js';
import { conditionHeaders } from './conditional.js';
import { createProofSigner, type ProofSigner } from './dpop.js';
import type { Fetcher } from './fetcher.js';

export interface HttpResponse {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
  durationMs: number;
}

interface Sent {
  target: URL;
  method: 'GET' | 'POST';
  headers: Record<string, string>;
  body: string | undefined;
  proxyUrl: string | undefined;
  sending(): void;
}

type Received = Pick<HttpResponse, 'status' | 'headers'> & { chunks: AsyncIterable<Uint8Array> | Uint8Array[] };

/** Makes one paced, guarded request and follows no redirect. */
export class HttpClient {
  private client: GotScrapingHttpClient | undefined;
  private signer: Promise<ProofSigner> | undefined;

  constructor(
    private readonly origins: Origins,
    private readonly gateways: Gateways,
    private readonly fetcher?: Fetcher,
  ) {}

  async send(request: PageRequest, visit: Visit): Promise<HttpResponse> {
    const { domain, settings, guard, visitor, caller } = visit;
    const url = new URL(request.url);
    const target = this.origins.target(url);
    await guard.check(target);
    const proxyUrl = visitor.proxy ? await this.gateways.urlFor(guard, visitor.proxy) : undefined;
    const { method = 'GET', body = method === 'POST' ? '' : undefined } = request;

    return visit.inTurn(async (sending) => {
      const outgoing = { target, method, body, proxyUrl, sending, headers: await this.headersFor(request, url, visit) };
      const started = performance.now();
      try {
        const { status, headers, chunks } = await (this.fetcher
          ? withFetcher(this.fetcher, outgoing, visit)
          : this.withCrawlee(outgoing, visit));
        const received = await readBody(
          chunks,
          String(headers['content-encoding']),
          Math.floor(settings.max_body_mb * 1024 * 1024),
        );
        if (visitor.proxy && isGatewayFailure(status)) throw proxyFailed(visitor.proxy, domain);
        for (const cookie of [headers['set-cookie'] ?? []].flat())
          visitor.session.cookieJar.setCookieSync(cookie, url.href, { ignoreError: true });
        return { status, headers, body: received, durationMs: performance.now() - started };
      } catch (error) {
        caller.signal.throwIfAborted();
        if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(domain, settings.max_body_mb);
        if (visitor.proxy && /proxy responded/i.test(messageOf(error))) throw proxyFailed(visitor.proxy, domain);
        const isLate = codeOf(error) === 'ETIMEDOUT' || (error instanceof Error && error.name === 'TimeoutError');
        throw isLate ? timedOut(domain, settings.timeout_seconds) : connectionFailed(error, domain);
      }
    });
  }

  private async withCrawlee(
    { target, sending, ...outgoing }: Sent,
    { settings, guard, caller }: Visit,
  ): Promise<Received> {
    this.client ??= new (loadCrawleeCore().GotScrapingHttpClient)();
    const { statusCode, headers, stream } = await this.client.stream({
      ...outgoing,
      url: target.href,
      dnsLookup: outgoing.proxyUrl ? undefined : guard.lookupFor(target),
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
    return { status: statusCode, headers, chunks: stream };
  }

  private async headersFor(request: PageRequest, url: URL, { visitor }: Visit): Promise<Record<string, string>> {
    if (request.dpop) this.signer ??= createProofSigner();
    const dpop = request.dpop && (await (await this.signer)?.(request.method ?? 'GET', url));
    const cookie = [request.headers?.cookie, visitor.session.getCookieString(url.href)].filter(Boolean).join('; ');
    // A browser sends these only when it opens a page, and not when a script calls an API.
    const { 'sec-fetch-user': _, 'upgrade-insecure-requests': __, ...ofScript } = visitor.headers;
    const usual = request.headers?.['sec-fetch-mode'] === 'cors' ? ofScript : visitor.headers;
    return {
      ...usual,
      ...request.headers,
      ...conditionHeaders(request),
      ...(cookie && { cookie }),
      ...(dpop && { dpop }),
    };
  }
}

async function withFetcher(
  fetcher: Fetcher,
  { target, method, headers, body, sending }: Sent,
  { settings, caller }: Visit,
): Promise<Received> {
  const signal = AbortSignal.any([caller.signal, AbortSignal.timeout(settings.timeout_seconds * SECOND)]);
  sending();
  const response = await fetcher(target.href, { method, headers, body, signal, redirect: 'manual' });
  return {
    status: response.status,
    // A Response has been decompressed already.
    headers: {
      ...Object.fromEntries(response.headers),
      'set-cookie': response.headers.getSetCookie(),
      'content-encoding': undefined,
    },
    chunks: (response.body as AsyncIterable<Uint8Array> | null) ?? [],
  };
}

/** The limit holds before and after decompression. */
async function readBody(stream: Received['chunks'], encoding: string, limit: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > limit) throw Object.assign(new RangeError('Body too large'), { code: 'ERR_BUFFER_TOO_LARGE' });
    chunks.push(chunk);
  }
  const body = Buffer.concat(chunks, size);
  return (size > 0 && decompressorFor(encoding)?.(body, limit)) || body;
}
