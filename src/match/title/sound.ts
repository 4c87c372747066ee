import { toRomaji } from 'wanakana';

/** Japanese has no such sounds as these, and a loan word takes the nearest. */
const NEAREST: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/tch|ch|ts/g, 't'],
  [/sh|th|c(?=[eiy])/g, 's'],
  [/ck|c|q/g, 'k'],
  [/x/g, 'ks'],
  [/gh/g, ''],
  // An r that no vowel follows becomes a long vowel: スーパー.
  [/r(?![aeiouy])/g, ''],
  [/l/g, 'r'],
  [/v/g, 'b'],
  [/f/g, 'h'],
  [/[jz]/g, 's'],
  [/m(?=[bp])/g, 'n'],
  [/[^bdghkmnprst]/g, ''],
  [/(.)\1+/g, '$1'],
];

const syllables = new Map<string, string>();

function romajiOf(kana: string): string {
  const romaji = syllables.get(kana) ?? toRomaji(kana);
  syllables.set(kana, romaji);
  return romaji;
}

/** A folded word's consonants, which a loan word keeps: "gradius" and グラディウス are both "grds". */
export function soundOf(word: string): string {
  const latin = word.replace(/[ぁ-ゖ]/g, romajiOf);
  return NEAREST.reduce((sound, [from, to]) => sound.replace(from, to), latin);
}
