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

export const TRACKING_PARAMETER =
  /^(utm_\w+|gclid|gbraid|wbraid|gad_\w+|srsltid|fbclid|msclkid|yclid|igshid|mc_[ce]id|_ga|_gl|_trk\w+|itmmeta|amdata|ref_?|_pos|_sid|_ss|_psq)$/i;

export function withoutTracking(address: URL): URL {
  const url = new URL(address);
  for (const name of [...url.searchParams.keys()]) if (TRACKING_PARAMETER.test(name)) url.searchParams.delete(name);
  url.hash = '';
  return url;
}
