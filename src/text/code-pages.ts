import { iconv } from './iconv.js';

/** The letters beyond ASCII that each language writes. A text is in one of them, or mixes a few loan words. */
const WESTERN = [
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'áéíñóúüªº',
  'àèéìòù',
  'áàâãçéêíóôõúªº',
  'åäöæøéü',
  'ëïéèö',
  'áéíóúýðþæö',
  'šž',
];
const CENTRAL = ['áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];

const anyOf = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);

/** What no Western language writes, though it has the letters. */
const NOT_WESTERN = anyOf(
  'iu',
  // These are č, ě, ů, ř and ő in windows-1250.
  /è\p{L}*[aiouy](?!\p{L})|[ìù]\p{L}|ø[íá]|õ(?!e)/u,
  // This is ö in Mac Roman.
  /(?<![aeiouy])š(?![aeiouy]|k[aeiou])/u,
);

/** A letter of another code page, where this one has a sign or a capital. */
const MISREAD = anyOf(
  'u',
  /\p{L}[^\0-\x7F\p{L}’´·–—…×™®\u00A0\u00AD]+\p{L}/u,
  /\p{Ll}[^\0-\x7F\P{Lu}]|\p{L}[^\0-\x7F\P{Lu}]\p{Ll}/u,
  /(?<![\p{L}\d])[£¥¹³]\p{L}{2}|[^\0-\x7F]°/u,
  // These are ñ and ó in Mac Roman.
  /[aeiou]–[aeiou]|i—n/u,
  /[¤¦¨¬¯¸¶ƒˆ˜†‡‰ˇ˘˛˙˝\x80-\x9F]/u,
);

const beyondAscii = (text: string): string[] => text.match(/[^\0-\x7F]/g) ?? [];
const share = (letters: readonly string[], pattern: RegExp): number =>
  letters.filter((letter) => pattern.test(letter)).length / letters.length;

/** Each word must fit one alphabet, and whole words of accents are another script misread. */
function isLatin(text: string, alphabets: readonly string[]): boolean {
  if (MISREAD.test(text) || /[^\0-\x7F]{4}/.test(text.replace(/[áčéěíňřšťůýžąćęłńóśźżőű]/giu, 'a'))) return false;
  const words = new Set(text.toLowerCase().match(/\p{L}+/gu));
  const fits = (word: string): boolean =>
    alphabets.some((alphabet) => beyondAscii(word).every((letter) => `${alphabet}µ`.includes(letter)));
  return [...words].every((word) => fits(word) && (word.length < 4 || /[a-z]/.test(word)));
}

function isCyrillic(text: string): boolean {
  const words = text.match(/\p{L}+/gu)?.filter((word) => /\p{sc=Cyrillic}/u.test(word)) ?? [];
  const isWord = (word: string): boolean =>
    /^([А-ЯЁІЇЄҐ]?[а-яёіїєґў]*|[А-ЯЁІЇЄҐ]+)$/.test(word) && (word.length < 4 || /[аеёиоуыэюяіїєъ]|^[А-Я]+$/.test(word));
  return words.some(({ length }) => length > 2) && words.every(isWord) && !MISREAD.test(text);
}

/** Half-width kana are single bytes, which almost any other text would also give. Their voicing marks follow only some kana. */
function isJapanese(text: string, bytes: Buffer): boolean {
  const letters = beyondAscii(text);
  const isHalfWidthSound =
    !/(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｦ-ﾟ])[ｧ-ｰ]|[a-z][ｦ-ﾟ]{1,2}[a-z]|(?<![ｦ-ﾟ])[ｦ-ﾟ](?![ｦ-ﾟ])/.test(text);
  if (!isHalfWidthSound || /[\uE000-\uF8FF]/.test(text)) return false;
  // The common kanji start with these bytes. Western text does not have two of them in a row.
  const hasKanji = /(?:[\x88-\x98][\x40-\xFC]){2}/.test(bytes.toString('latin1'));
  return /[ぁ-ヶ]{2}|[Ａ-ｚ０-９]{2}|円|￥/.test(text) || hasKanji || share(letters, /[｡-ﾟ]/) === 1;
}

/** Whether nearly all of a double-byte text is in the rows that hold its common characters. */
function isInRows(bytes: Buffer, rows: RegExp): boolean {
  const pairs = bytes.toString('latin1').match(/[\x81-\xFE]./gs) ?? [];
  return pairs.length > 1 && share(pairs, rows) > 0.85;
}

interface CodePage {
  name: string;
  /** What people know it as. */
  label: string;
  /** Whether this reading of the bytes looks like writing. */
  isSound(text: string, bytes: Buffer): boolean;
}

/** The legacy encodings that spreadsheets save in, the likeliest first. */
export const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', label: 'Western', isSound: (text) => isLatin(text, WESTERN) && !NOT_WESTERN.test(text) },
  { name: 'Shift_JIS', label: 'Japanese', isSound: isJapanese },
  { name: 'windows-1250', label: 'Central European', isSound: (text) => isLatin(text, CENTRAL) },
  { name: 'windows-1251', label: 'Cyrillic', isSound: isCyrillic },
  { name: 'macintosh', label: 'Mac Roman', isSound: (text) => isLatin(text, WESTERN) && !NOT_WESTERN.test(text) },
  { name: 'EUC-JP', label: 'Japanese', isSound: (text) => share(beyondAscii(text), /[ぁ-ー]/) > 0.3 },
  {
    name: 'GBK',
    label: 'Simplified Chinese',
    // It has kana where EUC-JP has them, and an opening bracket where that has the long vowel.
    isSound: (text, bytes) =>
      isInRows(bytes, /^(?:[\xA1\xA3-\xA5\xB0-\xD7][\xA1-\xFE]|\xA9\x60)/) && !/[ァ-ヶ]〖/.test(text),
  },
  { name: 'CP949', label: 'Korean', isSound: (_, bytes) => isInRows(bytes, /^[\xA1\xA3\xB0-\xC8][\xA1-\xFE]/) },
  {
    name: 'Big5',
    label: 'Traditional Chinese',
    isSound: (_, bytes) =>
      isInRows(bytes, /^[\xA1\xA4-\xC5]/) &&
      /[\xA4-\xC5][\x40-\x7E]/.test(bytes.toString('latin1')) &&
      /[\xA4-\xC5][\xA1-\xFE]/.test(bytes.toString('latin1')),
  },
];

/** The code pages in which the bytes are valid and look like writing. */
export function soundCodePages(bytes: Buffer): string[] {
  return CODE_PAGES.filter(({ name, isSound }) => {
    const text = iconv().decode(bytes, name);
    return !text.includes('\uFFFD') && isSound(text, bytes);
  }).map(({ name }) => name);
}
