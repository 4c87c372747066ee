const KANA = '\\p{sc=Hiragana}\\p{sc=Katakana}ー';
const UNSPACED = `${KANA}\\p{sc=Han}`;
const ATOM = new RegExp(`\\d+|[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{M}])+`, 'gu');
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const SCRIPT_RUN = new RegExp(`\\p{sc=Han}+|[\\p{sc=Katakana}ー]+|[\\p{sc=Hiragana}ー]+|[^${UNSPACED}]+`, 'gu');

const ROMAN = new Map(
  'ii iii iv - vi vii viii ix - xi xii xiii xiv xv xvi'
    .split(' ')
    .map((numeral, index) => [numeral, String(index + 2)]),
);
/** Sellers shorten these, or write them in the other language. */
const ALIASES = [
  ['famicom', 'ファミコン', 'fc', 'ファミリーコンピュータ'],
  ['sfc', 'スーパーファミコン', 'スーファミ'],
  ['ps', 'playstation', 'プレイステーション', 'プレステ'],
  ['gameboy', 'ゲームボーイ'],
  ['gba', 'ゲームボーイアドバンス'],
  ['megadrive', 'メガドライブ'],
  ['pcengine', 'pce'],
  ['switch', 'スイッチ'],
  ['pokemon', 'ポケモン', 'ポケットモンスター'],
];
const SMALL_WORDS = new Set(['the', 'a', 'an', 'of', 'and', 'for', 'with', 'in']);
/** After a number, these name another model: a 3080 Ti is not a 3080. */
const MODEL_SUFFIX = /^(ti|super|xt|xtx|pro|max|plus|ultra|mini|xl|se)$/;
/** The most that a title can score when it lacks a model number of the query. */
const WRONG_MODEL = 0.3;

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|['’]/g, '')
    .normalize('NFKC')
    .toLowerCase();
}

/** Runs of digits, of letters and of Japanese, with katakana as hiragana and Roman numerals as digits. */
function atomsOf(text: string): string[] {
  const hiragana = fold(text).replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
  return (hiragana.match(ATOM) ?? []).map((atom) => ROMAN.get(atom) ?? atom.replace(/^0+(?=\d)/, ''));
}

/** A text with its spacing removed, remembering where its words began and ended. */
class Compact {
  text = '';
  private readonly edges = new Set([0]);

  constructor(source: string) {
    for (const atom of atomsOf(source)) {
      // "30 80" is not "3080".
      if (/\d$/.test(this.text) && /^\d/.test(atom)) this.text += '.';
      this.edges.add(this.text.length);
      this.text += atom;
      this.edges.add(this.text.length);
    }
  }

  /** Japanese matches anywhere. Other words and numbers match only whole, or with a plural s. */
  has(word: string): boolean {
    const [startsFree, endsFree] = [IS_UNSPACED.test(word), IS_UNSPACED.test(word.slice(-1))];
    for (let start = this.text.indexOf(word); start >= 0; start = this.text.indexOf(word, start + 1)) {
      const end = start + word.length;
      const isPlural = /\p{L}{3}$/u.test(word) && this.text[end] === 's' && this.edges.has(end + 1);
      if ((startsFree || this.edges.has(start)) && (endsFree || isPlural || this.edges.has(end))) return true;
    }
    return false;
  }

  /** Words run together in the query may be apart, or in another order, in the title. */
  hasInPieces(word: string): boolean {
    const shortest = /^\p{sc=Han}/u.test(word) ? 2 : 3;
    const reached = new Set([0]);
    for (const start of reached) {
      for (let end = start + shortest; end <= word.length && this.text.includes(word.slice(start, end)); end += 1)
        reached.add(end);
    }
    return reached.has(word.length);
  }
}

const SPELLINGS = ALIASES.map((group) => group.map((word) => new Compact(word).text));

/** The other spellings of a word, each with the word's number: "ps5" gives "playstation5". */
function aliasesOf(word: string): string[] {
  const stem = word.replace(/\d+$/, '');
  return SPELLINGS.find((group) => group.includes(stem))?.map((alias) => alias + word.slice(stem.length)) ?? [];
}

function wordsOf(query: string): string[] {
  // Words that start with a minus are the sites' way to exclude, and no title has them.
  const wanted = query.normalize('NFKC').replace(/(^|\s)-(\([^)]*\)|"[^"]*"|\S+)/g, ' ');
  const words = (wanted.match(/\([^)]*,[^)]*\)|[^\s・/]+/g) ?? []).flatMap((word) => word.match(SCRIPT_RUN) ?? []);
  const telling = words.filter(
    (word) => atomsOf(word).length > 0 && !SMALL_WORDS.has(fold(word)) && !/^\p{sc=Hiragana}$/u.test(word),
  );
  return telling.length > 0 ? telling : words;
}

/** How well a title answers a query, from 0 to 1: the share of the query's words that it has. */
export function matchConfidence(query: string, title: string): number {
  // A barcode finds its product on the site, and no title repeats it.
  if (/^\s*\d{10,14}\s*$/.test(query)) return 1;
  const heading = new Compact(title);
  const words = wordsOf(query);
  const compacted = words.map((word) => new Compact(word).text);
  const isFound = (word: string, index: number): boolean => {
    const plain = compacted[index] ?? '';
    // eBay's "(a,b)" means either.
    if (/^\(.*,.*\)$/.test(word)) return word.split(',').some((choice) => containsPhrase(title, choice));
    if (aliasesOf(plain).some((alias) => heading.has(alias))) return true;
    if (IS_UNSPACED.test(plain)) return heading.hasInPieces(plain) || heading.has(plain.replace(/(?<=..)ー$/, ''));
    const joined = [`${compacted[index - 1] ?? ''}${plain}`, `${plain}${compacted[index + 1] ?? ''}`];
    const forms = /\d/.test(plain) ? [plain] : [...joined, plain, plain.replace(/(?<=...)s$/, '')];
    return plain === '' || forms.some((form) => heading.has(form));
  };
  const found = words.map(isFound);
  const share = words.length === 0 ? 1 : found.filter(Boolean).length / words.length;
  const namesModel = (word: string, index: number): boolean =>
    /\d/.test(word) ||
    (index > 0 && /^[vx]$/.test(word)) ||
    (MODEL_SUFFIX.test(word) && /\d$/.test(compacted[index - 1] ?? ''));
  return compacted.some((word, index) => !found[index] && namesModel(word, index))
    ? Math.min(share, WRONG_MODEL)
    : share;
}

/** Whether a text has a word or phrase, whatever its case, width, kana and spacing. */
export function containsPhrase(text: string, phrase: string): boolean {
  const wanted = new Compact(phrase).text;
  return wanted === '' ? phrase.trim() !== '' && text.includes(phrase.trim()) : new Compact(text).has(wanted);
}
