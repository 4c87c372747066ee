import { cleanHtml } from '../extract/clean.js';
import { parseJson } from '../extract/json.js';
import { VERSION } from '../system/package.js';
import { scrub } from '../text/scrub.js';
import type { SiteCheck } from './site-check.js';

/** A failed check as a file that can be sent to a stranger. `secrets` are texts that must not be in it. */
export async function siteReport(
  { site, query, verdict, finding }: SiteCheck,
  secrets: readonly string[],
  at: Date,
): Promise<{ name: string; text: string }> {
  const { page, outcome, isDegraded } = finding;
  const body = page && (parseJson(page.text) === undefined ? await cleanHtml(page.text) : page.text);
  const report = {
    veola: VERSION,
    node: process.version,
    at,
    site,
    query,
    outcome: isDegraded ? 'degraded' : outcome,
    verdict: scrub(verdict, secrets),
    url: page ? scrub(page.url, secrets) : null,
    status: page?.status ?? null,
    page: body === undefined ? null : scrub(body, secrets),
  };
  return { name: `veola-${site}-${at.toISOString().slice(0, 10)}.json`, text: `${JSON.stringify(report, null, 2)}\n` };
}
