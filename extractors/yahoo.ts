import type { Page } from '../src/extract/page.js';
import { blocked, type Reading } from '../src/model/reading.js';

// What Yahoo! JAPAN's auctions and its flea market have in common.

const BLOCKS: [title: RegExp, reason: string][] = [
  [/^【お知らせ】欧州経済領域/, 'is closed to visitors from the EEA and the UK, and needs a proxy elsewhere'],
  [/^ページが表示できません/, 'refused the request with its outage page'],
  [/^指定されたページを表示できません/, 'has restricted access from this address'],
];

const CONDITIONS: Record<string, string> = {
  NEW: '未使用',
  USED10: '未使用に近い',
  USED20: '目立った傷や汚れなし',
  USED40: 'やや傷や汚れあり',
  USED60: '傷や汚れあり',
  USED80: '全体的に状態が悪い',
};

/** The words that the site shows for a condition's code. */
export const conditionOf = (code: string | null): string | null => CONDITIONS[code?.toUpperCase() ?? ''] ?? code;

export function blockOn({ title }: Page): Reading | null {
  const block = BLOCKS.find(([sign]) => sign.test(title));
  return block ? blocked(block[1]) : null;
}

export const signInAt = (url: URL): Reading | null =>
  url.hostname === 'login.yahoo.co.jp' ? blocked('wants a sign-in for this page', 'sign-in') : null;
