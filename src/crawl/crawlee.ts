import { createRequire } from 'node:module';
import type * as Crawlee from 'crawlee';
import type * as ProxyChain from 'proxy-chain';

/**
 * Crawlee is loaded on first use, and only the packages of it that Veola needs:
 * importing all of it costs a second and about 100 MB.
 */
const requireFrom = (name: string, from: NodeJS.Require): NodeJS.Require => createRequire(from.resolve(name));

const fromCrawlee = (): NodeJS.Require => requireFrom('crawlee', createRequire(import.meta.url));

type Core = Pick<
  typeof Crawlee,
  'Configuration' | 'GotScrapingHttpClient' | 'ProxyConfiguration' | 'Session' | 'SessionPool'
>;

export const loadCrawleeCore = (): Core => fromCrawlee()('@crawlee/core');

/**
 * Loading the browser pool starts a proxy that listens on every interface and serves anyone.
 * Veola never uses it, so it is confined to loopback and made to refuse every request. As the
 * browser's default proxy it then also stops Chromium's own calls home.
 */
export function loadBrowserPool(): Pick<typeof Crawlee, 'BrowserPool' | 'PlaywrightPlugin'> {
  const { Server, RequestError }: typeof ProxyChain = requireFrom(
    '@crawlee/browser-pool',
    fromCrawlee(),
  )('proxy-chain');
  const { listen } = Server.prototype;
  Server.prototype.listen = function confined(this: ProxyChain.Server, callback) {
    this.host = '127.0.0.1';
    this.prepareRequestFunction = () => Promise.reject(new RequestError('Refused', 403));
    return listen.call(this, callback);
  };
  try {
    return fromCrawlee()('@crawlee/browser-pool');
  } finally {
    Server.prototype.listen = listen;
  }
}
