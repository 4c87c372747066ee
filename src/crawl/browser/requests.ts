import type { CDPSession } from 'playwright';
import type { BrowserOptions } from '../../model/request.js';
import type { AddressGuard } from '../guard/address-guard.js';
import type { Origins } from '../origins.js';

const RESOURCE_TYPES = { image: 'Image', media: 'Media', font: 'Font', stylesheet: 'Stylesheet' } as const;

interface Steering {
  block: NonNullable<BrowserOptions['block']>;
  origins: Origins;
  /** Set for a remote browser, whose requests do not pass through a gateway. */
  guard: AddressGuard | null;
}

/** Drops, redirects and guards a page's requests. Playwright's own routing would not see redirects. */
export async function steerRequests(devTools: CDPSession, { block, origins, guard }: Steering): Promise<void> {
  const blocked: string[] = block.map((kind) => RESOURCE_TYPES[kind]);
  const patterns =
    guard || origins.mirrorHosts.length > 0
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
      await devTools.send('Fetch.continueRequest', { requestId, url: target === url ? undefined : target.href });
    } catch {
      // This fails too when the page has closed meanwhile, and then nothing is waiting for it.
      await devTools.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }).catch(() => {});
    }
  });
  await devTools.send('Fetch.enable', { patterns });
}
