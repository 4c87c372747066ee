import dns from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { CrawlError } from '../errors.js';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

/** Whether an IP address is an ordinary one on the internet. IPv4 inside IPv6 is judged as IPv4. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.process(address);
  return parsed.range() === 'unicast' && (parsed instanceof ipaddr.IPv4 || parsed.match(GLOBAL_IPV6));
}

const bare = (hostname: string): string => hostname.replace(/^\[|\]$|\.$/g, '');

/** Keeps a user's link, a redirect or a page's script from reaching into the network that Veola runs in. */
export class AddressGuard {
  /** `allowed` holds host names, IP addresses and CIDR ranges. A name or address may have a port. */
  constructor(readonly allowed: readonly string[]) {}

  /** Refuses a private address. A name that does not resolve passes: the connection will fail, or a proxy knows it. */
  async check(url: URL): Promise<void> {
    if (url.protocol !== 'http:' && url.protocol !== 'https:') {
      throw new CrawlError('private-address', `Veola follows only http and https addresses, not ${url.protocol}`);
    }
    if (this.allows(url)) return;
    const host = bare(url.hostname);
    const found = ipaddr.isValid(host)
      ? [{ address: host }]
      : await dns.promises.lookup(host, { all: true }).catch(() => []);
    const refusal = this.refusal(host, found);
    if (refusal) throw refusal;
  }

  /** Checks the addresses that a socket really gets, since a name can resolve differently the second time. */
  lookupFor(url: URL): LookupFunction {
    return (hostname, options, callback) => {
      dns.lookup(hostname, { ...options, all: true }, (error, found) => {
        const refusal = error ?? (this.allows(url) ? null : this.refusal(hostname, found));
        if (refusal) callback(refusal, '');
        else if (options.all) callback(null, found);
        else callback(null, found[0]?.address ?? '', found[0]?.family);
      });
    };
  }

  private allows(url: URL): boolean {
    const port = url.port || (url.protocol === 'https:' ? 443 : 80);
    return this.allowed.some((entry) => bare(entry) === bare(url.hostname) || entry === `${url.hostname}:${port}`);
  }

  private refusal(host: string, found: { address: string }[]): CrawlError | null {
    const refused = found.find(({ address }) => !isPublicAddress(address) && !this.isInAllowedRange(address));
    if (!refused) return null;
    const subject = refused.address === host ? host : `${host} (${refused.address})`;
    return new CrawlError(
      'private-address',
      `${subject} is not a public address. To allow it, add "${host}" to crawler.allow_private_hosts.`,
    );
  }

  private isInAllowedRange(address: string): boolean {
    const parsed = ipaddr.process(address);
    return this.allowed.some((entry) => {
      if (!ipaddr.isValidCIDR(entry)) return entry === parsed.toString();
      const range = ipaddr.parseCIDR(entry);
      return range[0].kind() === parsed.kind() && parsed.match(range);
    });
  }
}
