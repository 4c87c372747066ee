import type { Element } from 'domhandler';
import { NOTIFY_ME, SOLD_OUT } from '../../../src/text/stock-words.js';
import { isHidden, lineage, type Outline } from '../outline.js';
import type { Regions } from '../regions.js';
import { NAMES, WORDS } from '../wording.js';
import { WEIGHTS } from './weights.js';

/** Where the product itself is on the page. */
export interface Landmarks {
  title: Element | null;
  buyButton: Element | null;
}

export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu) ?? [];

/** How much two names have in common, from 0 to 1. A page's title adds the shop's name, so being contained counts most. */
export function likeness(name: string, other: string): number {
  return overlap(new Set(wordsOf(name)), new Set(wordsOf(other)));
}

function overlap(own: Set<string>, theirs: Set<string>): number {
  const shared = [...own].filter((word) => theirs.has(word)).length;
  return shared === 0 ? 0 : 0.6 * (shared / own.size) + 0.4 * (shared / theirs.size);
}

/** `names` are what the page's metadata calls the product. */
export function findLandmarks(outline: Outline, regions: Regions, names: string[]): Landmarks {
  const known = names.map((name) => new Set(wordsOf(name)));
  const isNamedATitle = (element: Element): boolean => /\b(?:name|title)\b/.test(outline.nameOf(element));
  const titleScore = (element: Element): number => {
    if (outline.size(element) === 0 || outline.size(element) > 8) return 0;
    if (!/^h[1-3]$/.test(element.name) && !isNamedATitle(element)) return 0;
    const words = new Set(wordsOf(outline.textOf(element)));
    const named = Math.max(0, ...known.map((name) => overlap(words, name)));
    if (named === 0 && element.name !== 'h1') return 0;
    const around = lineage(element);
    const isAside =
      around.slice(0, 4).some((outer) => outer.name === 'a' || /breadcrumb|sticky/.test(outline.nameOf(outer))) ||
      around.some(isHidden);
    return named + (element.name === 'h1' ? WEIGHTS.title.h1 : 0) + (isAside ? WEIGHTS.title.aside : 0);
  };
  const title = best(outline.elements, titleScore, WEIGHTS.title.least);

  const at = title ? outline.span(title)[0] : 0;
  const aroundTitle = new Set(title ? lineage(title) : []);
  const buttonScore = (element: Element): number => {
    const isControl = /^(button|a|input)$/.test(element.name) || element.attribs.role === 'button';
    if (!isControl || outline.size(element) > 6) return 0;
    const label = (outline.textOf(element) || element.attribs.value || element.attribs['aria-label'] || '').slice(
      0,
      60,
    );
    const isNamedSo = element.name !== 'a' && NAMES.buy.test(outline.nameOf(element));
    const isSoldOut = element.name === 'button' && SOLD_OUT.exec(label)?.[0] === label;
    if (NOTIFY_ME.test(label) || WORDS.notBuy.test(label)) return 0;
    if (!WORDS.buy.test(label) && !isNamedSo && !isSoldOut) return 0;
    if (lineage(element).some((outer) => !aroundTitle.has(outer) && regions.offersOthers(outer))) return 0;
    const distance = outline.span(element)[0] - at;
    return 1 / (1 + (distance < 0 ? -3 * distance : distance));
  };
  return { title, buyButton: best(outline.elements, buttonScore, 1 / 400) };
}

function best(elements: Element[], scoreOf: (element: Element) => number, least: number): Element | null {
  let found: Element | null = null;
  let highest = least;
  for (const element of elements) {
    const score = scoreOf(element);
    if (score > highest) [found, highest] = [element, score];
  }
  return found;
}
