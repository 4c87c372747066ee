/** The address as a URL if it is http or https, otherwise null. */
export function webUrl(address: string | null | undefined, base?: string | URL): URL | null {
  const url = address ? URL.parse(address.trim(), base) : null;
  return url?.protocol === 'https:' || url?.protocol === 'http:' ? url : null;
}

export function isWithinDomain(hostname: string, domain: string): boolean {
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

/** A copy of the address with these query parameters set. Undefined ones are left alone. */
export function withParams(address: string | URL, params: Record<string, string | number | undefined>): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(params)) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  return url;
}
