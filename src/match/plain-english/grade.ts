import type { Listing } from '../../model/listing.js';

/** One scale for every site's conditions, best first. `used` is for a site that says no more than that. */
export const GRADES = ['new', 'like new', 'good', 'fair', 'worn', 'poor', 'used', 'for parts'] as const;

export type Grade = (typeof GRADES)[number];

/** A longer name holds a shorter one, as "like new" does "new", so the longer is tested first. */
const SIGNS: [sign: RegExp, grade: Grade][] = [
  [/parts|ersatzteil|repuestos|ジャンク/i, 'for parts'],
  [/like new|open box|neuwertig|comme neuf|come nuovo|como nuevo|未使用に近い/i, 'like new'],
  [/\bnew\b|\bneu\b|\bneuf\b|nuov[oa]|nuev[oa]|nieuw|\bnowy\b|新品|未使用|予約|새 상품/i, 'new'],
  [/good|\bgut\b|目立った傷や汚れ(?:なし|無し)|良い/i, 'good'],
  [/acceptable|やや傷や汚れ|[-ー]\s*可$/i, 'fair'],
  [/傷/, 'worn'],
  [/状態が悪い/, 'poor'],
  [/used|owned|refurb|gebraucht|occasion|usat[oa]|usad[oa]|segunda|gebruikt|中古/i, 'used'],
];

export function gradeOf({ condition }: Pick<Listing, 'condition'>): Grade | null {
  return SIGNS.find(([sign]) => sign.test(condition ?? ''))?.[1] ?? null;
}

/** The grade in place of a condition that is not in Latin letters. Any other says more as it is written. */
export function conditionText(listing: Pick<Listing, 'condition'>): string | null {
  const grade = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}]/u.test(listing.condition ?? '') && gradeOf(listing);
  return grade ? grade.charAt(0).toUpperCase() + grade.slice(1) : listing.condition;
}
