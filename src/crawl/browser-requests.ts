import type { Page } from 'playwright';
import type { BrowserOptions } from '../model/request.js';
import type { AddressGuard } from './address-guard.js';
import type { Origins } from './origins.js';

const RESOURCE_TYPES = { image: 'Image', media: 'Media', font: 'Font', stylesheet: 'Stylesheet' } as const;

interface Rules {
  block: NonNullable<BrowserOptions['block']>;
  origins: Origins;
  /** Set for a remote browser, whose requests do not pass through a gateway. */
  guard: AddressGuard | null;
}

/** Drops, redirects and guards a page's requests. Playwright's own routing would not see redirects. */
export async function steerRequests(page: Page, { block, origins, guard }: Rules): Promise<void> {
  const blocked: string[] = block.map((kind) => RESOURCE_TYPES[kind]);
  const patterns = guard
    ? [{ urlPattern: '*' }]
    : [
        ...block.map((kind) => ({ resourceType: RESOURCE_TYPES[kind] })),
        ...origins.sites.map((site) => ({ urlPattern: `${site}/*` })),
      ];
  if (patterns.length === 0) return;

  const devTools = await page.context().newCDPSession(page);
  devTools.on('Fetch.requestPaused', async ({ requestId, request, resourceType }) => {
    try {
      if (blocked.includes(resourceType)) throw new Error('Skipped');
      const target = origins.target(new URL(request.url));
      await guard?.check(target);
      await devTools.send('Fetch.continueRequest', {
        requestId,
        url: target.href === request.url ? undefined : target.href,
      });
    } catch {
      // This fails too when the page has closed meanwhile, and then nothing is waiting for it.
      await devTools.send('Fetch.failRequest', { requestId, errorReason: 'BlockedByClient' }).catch(() => {});
    }
  });
  await devTools.send('Fetch.enable', { patterns });
}
