/** Sends a site's requests to another server, while everything else goes on using the site's real addresses. */
export class Origins {
  private readonly mirrors: Map<string, string>;

  constructor(table: Record<string, string> = {}) {
    this.mirrors = new Map(
      Object.entries(table).map(([site, mirror]) => [new URL(site).origin, new URL(mirror).href.replace(/\/$/, '')]),
    );
  }

  /** The mirrors as `host:port`, which the address guard lets through. */
  get mirrorHosts(): string[] {
    return [...this.mirrors.values()].map((mirror) => {
      const { hostname, port, protocol } = new URL(mirror);
      return `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
    });
  }

  /** Where a request for this address really goes. */
  target(url: URL): URL {
    const mirror = this.mirrors.get(url.origin);
    return mirror ? new URL(mirror + url.pathname + url.search) : url;
  }

  /** Where a redirect from `from` leads, in the real site's terms. */
  redirect(from: URL, location: string): URL | null {
    const mirror = this.mirrors.get(from.origin);
    const reached = URL.parse(location, this.target(from));
    const staysOnMirror = mirror && reached?.href.startsWith(`${mirror}/`);
    return staysOnMirror ? new URL(from.origin + reached?.href.slice(mirror.length)) : URL.parse(location, from);
  }
}
