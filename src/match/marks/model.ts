import { amountsOf, type Contender, type Hit, isOfFamily } from '../hits.js';
import type { Need } from '../query.js';
import type { Survey } from '../survey.js';
import { beside, isBareNumber, shown, type Word } from '../title/title.js';
import { EDITION_SUFFIXES } from '../words/choices.js';
import { LICENSORS } from '../words/names.js';
import { type Mark, mark, type Strength } from './mark.js';

/** A number this long is a catalogue number, which no suffix changes and no chance repeats. */
const CATALOGUE_DIGITS = 5;
/** A larger number after a name is a year or a stock number, and no sequel. */
const LAST_SEQUEL = 16;

/** Whether it is another model, generation, size or platform than the query names. */
export function modelMarks(contender: Contender, survey: Survey): Mark[] {
  const marks = survey.needs.map((need, index) => {
    if (need.kind === 'model') return rivalModel(contender, need, survey.needs[index - 1]);
    if (need.kind === 'amount') return rivalAmount(contender, need);
    if (need.kind === 'choice' || need.word.role === 'colour') return rivalChoice(contender, need, survey);
    return need.word.role === 'brand' ? rivalBrand(contender, need) : null;
  });
  const models = survey.needs.filter(({ kind }) => kind === 'model');
  const longer = (models.length > 0 ? models : survey.subject.slice(-1)).map((need) =>
    longerName(contender, survey, need),
  );
  return [...marks, ...longer].filter((found) => found !== null);
}

function another(strength: Strength, what: string, name: string): Mark {
  return mark(strength, `${what} ${name.toLowerCase()}`, `Another ${what}: ${name}`);
}

/** The number or code that starts at this word, as in "X100V". */
function codeAt(contender: Contender, first: Word | undefined): Hit | null {
  if (!first || first.role === 'platform' || (first.script !== 'digit' && first.text.length > 2)) return null;
  let last = first;
  for (let next = beside(contender, last); next?.isJoined && /^[a-z\d]/.test(next.text); next = beside(contender, next))
    last = next;
  const words = contender.words.slice(first.index, last.index + 1);
  const isCode = words.some((word) => isBareNumber(contender, word)) && last.role !== 'measure';
  return isCode ? { first, last } : null;
}

/** The word after a hit, past any "Mark" or "Gen". */
function after(contender: Contender, { last }: Hit): Word | undefined {
  const next = beside(contender, last);
  return next?.role === 'generation' ? beside(contender, next) : next;
}

/** Another number stands where the query's should. */
function rivalModel(contender: Contender, need: Need, anchor: Need | undefined): Mark | null {
  const hits = (contender.hits.get(need) ?? []).filter(
    ({ first, last }) => first !== last || first.script !== 'digit' || isBareNumber(contender, first),
  );
  const anchors = (anchor && contender.hits.get(anchor)) ?? [];
  const named = (hit: Hit, from = hit): Mark => another('sure', 'model', shown(contender, from.first, hit.last));
  if (need.word.role === 'suffix') {
    const [base] = anchors;
    const next = base && after(contender, base);
    return hits.length > 0 || !base ? null : named(next?.role === 'suffix' ? { first: next, last: next } : base, base);
  }
  const [form = ''] = need.forms;
  const isInPlace = hits.some(({ first }) =>
    anchors.some(({ last }) => first.index > last.index && first.index - last.index <= 2),
  );
  if (isInPlace || (hits.length > 0 && form.length > 2)) return null;
  for (const base of anchors) {
    const code = codeAt(contender, after(contender, base));
    if (code && !contender.own.has(code.first) && !contender.own.has(code.last)) return named(code, base);
  }
  if (hits.length > 0) return null;
  const shapeOf = (text: string): string => text.replace(/\d/g, '0').replace(/[a-z]+$/, '');
  for (const word of form.length > 2 ? contender.words : []) {
    const code = word.isJoined && /^[a-z]/.test(form) ? null : codeAt(contender, word);
    const text = code ? contender.spelling.text.slice(code.first.start, code.last.end) : '';
    const isYear = /^(19|20)\d\d$/.test(text) && !/^(19|20)\d\d$/.test(form);
    if (code && !isYear && !contender.own.has(word) && shapeOf(text) === shapeOf(form)) return named(code);
  }
  return null;
}

function rivalAmount(contender: Contender, need: Need): Mark | null {
  if (contender.hits.get(need)?.length) return null;
  const units = need.measure === 'GB' || need.measure === 'TB' ? ['TB', 'GB'] : [need.measure ?? ''];
  const [other] = units.flatMap((unit) => amountsOf(contender, unit)).filter(({ first }) => !contender.own.has(first));
  return other ? another('sure', 'size', shown(contender, other.first, other.last)) : null;
}

function rivalChoice(contender: Contender, { word: wanted, ...need }: Need, { names, scope }: Survey): Mark | null {
  const named = contender.words.filter(({ role }) => role === wanted.role);
  const isWanted = ({ name }: Word): boolean => names.has(name) || isOfFamily(name, wanted.name);
  const rival = named.find((word) => !isWanted(word) && !isOfFamily(wanted.name, word.name));
  if (!rival || need.kind === 'class') return null;
  const what = wanted.role === 'platform' || wanted.role === 'colour' ? wanted.role : 'kind';
  const name = what === 'colour' ? shown(contender, rival) : rival.name;
  const own = named.find(isWanted);
  if (!own) return another(what === 'colour' ? 'doubt' : 'sure', what, name);
  // Sellers add other names to be found, and put the true one first.
  if (rival.index > own.index || what === 'colour') return null;
  return another(wanted.role === 'grader' ? 'doubt' : scope === 'console' ? 'likely' : 'weak', what, name);
}

function rivalBrand(contender: Contender, need: Need): Mark | null {
  const isNamed = contender.hits.get(need)?.some(({ first }) => first.role !== 'line');
  if (isNamed || LICENSORS.includes(need.word.name)) return null;
  const rival = contender.words.find(
    (word) => word.role === 'brand' && !contender.own.has(word) && !LICENSORS.includes(word.name),
  );
  return rival ? another('doubt', 'brand', rival.name) : null;
}

/** The title goes on where the query's name ends: "3080 Ti", "X100V", "Gradius II". */
function longerName(contender: Contender, survey: Survey, need: Need): Mark | null {
  const hits = contender.hits.get(need) ?? [];
  if (survey.scope === 'name' || (need.forms[0] ?? '').replace(/\D/g, '').length >= CATALOGUE_DIGITS) return null;
  const marks = hits.map((hit) => {
    const next = after(contender, hit);
    const strength = next && !contender.own.has(next) && extension(contender, survey, need, hit, next);
    return strength ? another(strength, 'model', shown(contender, hit.first, next)) : null;
  });
  // "iPhone 14 Pro ... iPhone14" names the other model, and the rest is there to be found.
  return marks[0] && marks.includes(null) ? { ...marks[0], strength: 'doubt' } : (marks[0] ?? null);
}

function extension(contender: Contender, survey: Survey, need: Need, hit: Hit, next: Word): Strength | null {
  const isNumbered = need.kind === 'model';
  const isSuffix = next.role === 'suffix' || (next.text === '+' && next.isJoined && !beside(contender, next)?.isJoined);
  // Letters and then more digits are a stock number for a colour or a bundle: PCH-2000ZA15.
  if (/^\d{4}[a-z]{2}\d\d\b/i.test(contender.spelling.source.slice(hit.last.from))) return null;
  if (survey.scope === 'console') return next.role === 'suffix' ? 'doubt' : null;
  if (EDITION_SUFFIXES.includes(next.name) && /\d{4}/.test(hit.last.text)) return null;
  if (isSuffix) return isNumbered ? 'sure' : survey.scope === 'game' && next.role === 'suffix' ? 'doubt' : null;
  const isLetters = next.script === 'latin' && next.isJoined && next.from === hit.last.to && next.text.length <= 3;
  if (isLetters) return isNumbered && next.role !== 'measure' && !/^(st|nd|rd|th)$/.test(next.text) ? 'sure' : null;
  const written = shown(contender, next);
  const isSequel =
    isBareNumber(contender, next) &&
    /^\d+$/.test(next.text) &&
    Number(next.text) > 1 &&
    Number(next.text) <= LAST_SEQUEL &&
    !written.startsWith('0');
  const following = beside(contender, next);
  const isPartOfMore =
    (following?.isJoined && following.script !== 'katakana' && following.script !== 'han') ||
    contender.spelling.source.charAt(next.to) === '/';
  if (!isSequel || isPartOfMore || (following?.role === 'thing' && following.text.endsWith('s'))) return null;
  if (survey.scope === 'game') return need.word.role === 'franchise' ? null : 'sure';
  const isMarked = /^[a-z]/i.test(written) || beside(contender, hit.last) !== next;
  if (isNumbered && need.word.role !== 'suffix') return isMarked ? 'sure' : null;
  const endsName = beside(contender, hit.last) === next && !following?.isJoined && (isMarked || next.text.length === 1);
  return need.kind === 'key' && need.word.role !== 'franchise' && !survey.isFamily && endsName ? 'doubt' : null;
}
