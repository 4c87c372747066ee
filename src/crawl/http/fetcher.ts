/**
 * Takes the place of the HTTP client, with the signature of the global `fetch`. The crawler still
 * paces it, retries it and follows its redirects, and checks each address before calling it.
 */
export type Fetcher = (
  url: string,
  init: { method: string; headers: Record<string, string>; body?: string; signal: AbortSignal; redirect: 'manual' },
) => Promise<Response>;
