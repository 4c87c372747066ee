import { Page } from '../src/extract/page.js';
import type { PageResponse } from '../src/model/request.js';
import { findChallenge } from './challenges.js';
import { BUILT_IN } from './registry.js';

/** Most shops and shop platforms keep crawlers out of their search. */
const ANY_SHOP = ['/search', '/*/search', '/catalogsearch/', '/*?q=', '/*&q=', '/*?s=', '/cart', '/checkout']
  .map((path) => `Disallow: ${path}`)
  .join('\n');

/** What AWS's firewall answers, often with no body, in place of a browser check. */
const HELD_FOR_A_CHECK = 202;
const REFUSAL = /denied|forbidden|blocked|captcha|unauthori[sz]ed|not allowed|too many requests/i;

const ownRules = (url: URL): string | undefined => BUILT_IN.find(({ owns }) => owns(url))?.robots;

/** What stands in for a site's robots.txt when that cannot be read and no copy is at hand. */
export const knownRobots = (url: URL): string => `User-agent: *\n${ownRules(url) ?? ANY_SHOP}\n`;

/** A shop that answers every address with its own page has no robots.txt. A site that is known to have one is refusing. */
export function isRobotsWithheld(response: PageResponse): boolean {
  const page = new Page(response, new Date(0));
  if (/^\s*user-agent\s*:/im.test(page.text)) return false;
  if (response.status === HELD_FOR_A_CHECK) return true;
  if (/^\s*</.test(page.text)) return ownRules(page.url) !== undefined || findChallenge(page) !== null;
  const said = page.text.replace(/^\s*(#|sitemap\s*:).*/gim, '').trim();
  return said !== '' && (ownRules(page.url) !== undefined || REFUSAL.test(said));
}
