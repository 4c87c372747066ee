import type { Page } from '../src/extract/page.js';
import { type BlockKind, blocked, type Reading } from '../src/model/reading.js';

const MAX_CHALLENGE_LENGTH = 60_000;

interface Challenge {
  vendor: string;
  block: BlockKind;
  title?: RegExp;
  markup?: RegExp;
}

/** Ordinary pages load these vendors' scripts too, so each sign is one that only the challenge page has. */
const CHALLENGES: Challenge[] = [
  { vendor: 'Cloudflare', block: 'check', title: /^Just a moment/i, markup: /window\._cf_chl_opt/ },
  { vendor: 'Cloudflare', block: 'refusal', title: /^(Attention Required!|Access denied) \|.*Cloudflare/i },
  { vendor: 'Akamai', block: 'check', markup: /bm-verify|id=["']?sec-if-cpt-container/ },
  { vendor: 'Akamai', block: 'refusal', title: /^Access Denied$/i },
  { vendor: 'DataDome', block: 'refusal', markup: /(geo|ct)\.captcha-delivery\.com/ },
  { vendor: 'PerimeterX', block: 'refusal', markup: /id=["']?px-captcha/ },
  { vendor: 'Imperva', block: 'refusal', markup: /Incapsula incident ID/ },
  { vendor: 'Vercel', block: 'check', title: /^Vercel Security Checkpoint/ },
  { vendor: 'AWS', block: 'check', markup: /window\.gokuProps/ },
];

/** The bot check that this page is, if it is one. */
export function findChallenge(page: Page): Reading | null {
  // A challenge is a small page. Some ordinary ones carry the same code, to show it later.
  const [{ title }, text] = [page, page.text.length < MAX_CHALLENGE_LENGTH || page.status >= 400 ? page.text : ''];
  const challenge = CHALLENGES.find((sign) => sign.title?.test(title) || sign.markup?.test(text));
  if (!challenge) return null;
  const what = challenge.block === 'check' ? 'asked for a browser check' : 'refused the crawler';
  return blocked(`${what} (${challenge.vendor})`, challenge.block);
}
