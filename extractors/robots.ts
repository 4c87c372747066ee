import { Page } from '../src/extract/page.js';
import type { PageResponse } from '../src/model/request.js';
import { findChallenge } from './challenges.js';
import { BUILT_IN } from './registry.js';

/** Most shops and shop platforms keep crawlers out of their search. */
const ANY_SHOP = ['/search', '/*/search', '/catalogsearch/', '/*?q=', '/*&q=', '/*?s=', '/cart', '/checkout']
  .map((path) => `Disallow: ${path}`)
  .join('\n');

const ownRules = (url: URL): string | undefined => BUILT_IN.find(({ owns }) => owns(url))?.robots;

/** What stands in for a site's robots.txt when that cannot be read and no copy is at hand. */
export const knownRobots = (url: URL): string => `User-agent: *\n${ownRules(url) ?? ANY_SHOP}\n`;

/** A shop that answers every address with its own page has no robots.txt. A site that is known to have one is refusing. */
export function isRobotsWithheld(response: PageResponse): boolean {
  const page = new Page(response, new Date(0));
  return (
    /^\s*</.test(page.text) &&
    !/^user-agent:/im.test(page.text) &&
    (ownRules(page.url) !== undefined || findChallenge(page) !== null)
  );
}
