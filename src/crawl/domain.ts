import { getDomain } from 'tldts';

/** The name under which a site's limits are counted: its registered domain, so that subdomains share them. */
export function domainOf(url: URL): string {
  return getDomain(url.hostname, { allowPrivateDomains: true }) ?? url.host;
}
