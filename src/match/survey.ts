import type { Contender } from './hits.js';
import type { Need, Query } from './query.js';
import { beside, isBareNumber, isGoods, thingOf, type Word } from './title/title.js';

/** What the titles of one search show, taken together. */
export interface Survey extends Query {
  size: number;
  /** For each need, the words that go with it here, such as its name in another script. */
  companions: ReadonlyMap<Need, ReadonlySet<string>>;
  /** What most titles that say so are selling. */
  goods: string | null;
  /** It names one product, whose listings cost much the same. */
  isOneProduct: boolean;
  /** It is a book, a comic or a recording. */
  isPublished: boolean;
  /** Most titles add a number to the query's name, so it names a family and not a first part. */
  isFamily: boolean;
}

/** A word in this share of the titles belongs to the search. */
const RECURRING = 0.25;
const FEWEST_TITLES = 3;
/** With a platform in this share of the titles, the search is for a game. */
const OF_GAMES = 0.4;

export function surveyOf(query: Query, contenders: readonly Contender[]): Survey {
  const holding = (need: Need): Contender[] => contenders.filter(({ hits }) => hits.get(need)?.length);
  const holders = contenders.filter(({ hits }) => query.subject.every((need) => hits.get(need)?.length));
  const share = (test: (contender: Contender) => boolean): number =>
    holders.filter(test).length / (holders.length || 1);
  const isOfGames = share(({ words }) => words.some(({ role }) => role === 'platform')) >= OF_GAMES;
  const isTitle =
    query.scope === 'model' || (query.scope === 'open' && query.needs.every(({ kind }) => kind !== 'class'));
  const companionsOf = (need: Need): Set<string> => {
    const held = holding(need);
    if (held.length === contenders.length) return new Set();
    // Where few titles have the word, the site has translated it, and the translation is what recurs.
    return new Set(recurring(held.length * 2 >= contenders.length ? held : contenders, isTelling));
  };
  const scope = isOfGames && isTitle && query.subject.some(({ kind }) => kind === 'key') ? 'game' : query.scope;
  // Where a figure or a shirt is what the titles keep naming, it is the thing and not its merchandise.
  const mayBeGoods = (word: Word): boolean =>
    isGoods(word) || (thingOf(word)?.sort === 'merchandise' && scope !== 'game' && scope !== 'console');
  const goods = recurring(holders, mayBeGoods)[0] ?? null;
  return {
    ...query,
    scope,
    size: contenders.length,
    companions: new Map(query.needs.map((need) => [need, companionsOf(need)])),
    goods,
    isOneProduct: scope === 'game' || scope === 'model' || scope === 'console',
    isPublished:
      ['comic', 'book'].some((name) => name === goods || query.names.has(name)) ||
      query.needs.some(({ word }) => word.role === 'format'),
    isFamily: holders.length >= FEWEST_TITLES && share((contender) => isNumbered(query, contender)) > 0.6,
  };
}

/** It could be part of a product's name. */
export function isTelling({ role, script, text }: Word): boolean {
  return role === 'franchise' || role === 'line' || (role === null && script !== 'digit' && text.length > 1);
}

/** The names of the words that recur, commonest first. */
function recurring(contenders: readonly Contender[], counts: (word: Word) => boolean): string[] {
  const titles = new Map<string, number>();
  for (const { words, own } of contenders) {
    const names = new Set(words.filter((word) => counts(word) && !own.has(word)).map(({ name }) => name));
    for (const name of names) titles.set(name, (titles.get(name) ?? 0) + 1);
  }
  const fewest = Math.max(FEWEST_TITLES, contenders.length * RECURRING);
  return [...titles]
    .filter(([, count]) => count >= fewest)
    .sort(([, a], [, b]) => b - a)
    .map(([name]) => name);
}

function isNumbered({ subject }: Query, contender: Contender): boolean {
  const last = subject.at(-1);
  const hits = (last && contender.hits.get(last)) ?? [];
  return hits.some((hit) => isBareNumber(contender, beside(contender, hit.last)));
}
