import type { CDPSession } from 'playwright';
import type { PageRequest } from '../../model/request.js';
import type { AddressGuard } from '../guard/address-guard.js';
import type { Origins } from '../origins.js';

const RESOURCE_TYPES = { image: 'Image', media: 'Media', font: 'Font', stylesheet: 'Stylesheet' } as const;

interface Steering {
  request: PageRequest;
  origins: Origins;
  /** Set for a remote browser, whose requests do not pass through a gateway. */
  guard: AddressGuard | null;
}

/** Drops, redirects and guards a page's requests. Playwright's own routing would not see redirects. */
export async function steerRequests(devTools: CDPSession, { request: first, origins, guard }: Steering): Promise<void> {
  const block = first.browser?.block ?? [];
  const overridesFor = overrider(first);
  const blocked: string[] = block.map((kind) => RESOURCE_TYPES[kind]);
  const patterns =
    guard || origins.mirrorHosts.length > 0 || first.headers || first.method === 'POST'
      ? [{ urlPattern: '*' }]
      : block.map((kind) => ({ resourceType: RESOURCE_TYPES[kind] }));
  if (patterns.length === 0) return;

  const mirrored = new Map<string | undefined, URL>();
  devTools.on('Fetch.requestPaused', async ({ requestId, request, resourceType, redirectedRequestId }) => {
    try {
      if (blocked.includes(resourceType)) throw new Error('Skipped');
      const url = new URL(request.url);
      // Chromium follows a mirror's redirect to the mirror's own address, so it is sent on to the site's.
      const from = mirrored.get(redirectedRequestId);
      const value = from && origins.redirect(from, url.href)?.href;
      if (value && value !== url.href) {
        await devTools.send('Fetch.fulfillRequest', {
          requestId,
          responseCode: 307,
          responseHeaders: [{ name: 'Location', value }],
        });
        return;
      }
      const target = origins.target(url);
      await guard?.check(target);
      if (target !== url) mirrored.set(requestId, url);
      await devTools.send('Fetch.continueRequest', {
        requestId,
        url: target === url ? undefined : target.href,
        ...overridesFor(url, request.headers, resourceType),
      });
    } catch {
      // This fails too when the page has closed meanwhile, and then nothing is waiting for it.
      await devTools.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }).catch(() => {});
    }
  });
  await devTools.send('Fetch.enable', { patterns });
}

interface Overrides {
  headers?: { name: string; value: string }[];
  method?: string;
  postData?: string;
}

/**
 * The method and body are for the page itself, and the headers for every request to its origin. Chromium
 * applies them to one hop, where Playwright's extra headers would go to every host.
 */
function overrider({
  url: address,
  method,
  body = '',
  headers = {},
}: PageRequest): (url: URL, usual: Record<string, string>, resourceType: string) => Overrides {
  const { origin } = new URL(address);
  const { 'content-type': _, ...forAll } = headers;
  let hasStarted = false;
  return (url, usual, resourceType) => {
    const isPosted = !hasStarted && resourceType === 'Document' && method === 'POST';
    hasStarted ||= resourceType === 'Document';
    const own = isPosted ? headers : forAll;
    if (url.origin !== origin) return {};
    const merged = [...Object.entries(usual).filter(([name]) => !(name.toLowerCase() in own)), ...Object.entries(own)];
    return {
      ...(Object.keys(own).length > 0 && { headers: merged.map(([name, value]) => ({ name, value })) }),
      ...(isPosted && { method, postData: Buffer.from(body).toString('base64') }),
    };
  };
}
