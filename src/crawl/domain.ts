import type * as Tldts from 'tldts';
import { loadOnce } from '../system/package.js';

/** The name under which a site's limits are counted: its registered domain, so that subdomains share them. */
export function domainOf(url: URL): string {
  return loadOnce<typeof Tldts>('tldts').getDomain(url.hostname, { allowPrivateDomains: true }) ?? url.host;
}
