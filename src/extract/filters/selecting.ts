import { type AnyNode, cloneNode, Element, isTag } from 'domhandler';
import type { Step } from '../context.js';
import { textOf, tidy } from '../dom.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { List, membersOf, placesOf, Selection } from '../selection.js';
import { compileSelector } from '../selector.js';
import { parseAsBrowser } from '../tree/browser.js';
import { plainText, rawText, selectionOf } from './values.js';

function wholeNumber(text: string | undefined): number {
  if (/^-?\d+$/.test(text ?? '')) return Number(text);
  throw new ExpressionError(`It needs a whole number, not "${text ?? ''}".`);
}

/** Narrows a selection, a list or a JSON array, and leaves it the same kind of thing. */
function narrow(keep: <Member>(members: Member[]) => Member[]): Step {
  return (value) => {
    if (value instanceof Selection) return value.with(keep(value.all));
    return value instanceof List ? new List(keep(value.members)) : keep(placesOf(value));
  };
}

/** A copy of a heading and what follows it, up to the next heading of its rank or above. */
function sectionFrom(heading: AnyNode, isEnd: ((element: Element) => boolean) | null): AnyNode {
  const rank = (element: AnyNode): number =>
    isTag(element) && /^h[1-6]$/.test(element.name) ? Number(element.name[1]) : 7;
  const ends =
    isEnd ??
    ((element: Element) =>
      rank(heading) < 7 ? rank(element) <= rank(heading) : isTag(heading) && element.name === heading.name);
  const nodes = [heading];
  for (let next = heading.next; next && !(isTag(next) && ends(next)); next = next.next) nodes.push(next);
  return cloneNode(new Element('section', {}, nodes), true);
}

/** These choose among nodes or members, and leave the type of the result alone. */
export const SELECTING = {
  slice: ({ list: [from, to] }: FilterArguments): Step => {
    const [start, end] = [wholeNumber(from), to ? wholeNumber(to) : undefined];
    return narrow((members) => members.slice(start, end));
  },

  containing: ({ text }: FilterArguments): Step =>
    narrow((members) => members.filter((member) => plainText(member)?.includes(text))),

  has: ({ text }: FilterArguments): Step => {
    const selector = compileSelector(text);
    const hasOne = (node: AnyNode | null): boolean => node !== null && selector.under(node, 1).length > 0;
    return narrow((members) => members.filter((member) => hasOne(selectionOf(member).first)));
  },

  drop: ({ text }: FilterArguments): Step => {
    const dropped = compileSelector(text).matches;
    return (value) =>
      value instanceof List
        ? new List(value.members.map((member) => selectionOf(member).without(dropped)))
        : selectionOf(value).without(dropped);
  },

  select: ({ text }: FilterArguments): Step => {
    const selector = compileSelector(text);
    return (value) =>
      new Selection(
        (value instanceof Selection ? [value] : membersOf(value)).flatMap((member) =>
          selector.under(parseAsBrowser(rawText(member) ?? '')),
        ),
      );
  },

  section: ({ text }: FilterArguments): Step => {
    const isEnd = text ? compileSelector(text).matches : null;
    return (value) => selectionOf(value).with(selectionOf(value).all.map((heading) => sectionFrom(heading, isEnd)));
  },
};

/** These turn many values into one. */
export const GATHERING = {
  nth: ({ text }: FilterArguments): Step => {
    const index = wholeNumber(text);
    return (value) =>
      value instanceof Selection ? value.with(value.all.at(index) ?? []) : (placesOf(value).at(index) ?? null);
  },

  count: (): Step<number> => (value) => membersOf(value).length,

  exists: (): Step<boolean> => (value) =>
    value instanceof Selection ? value.first !== null : membersOf(value).length > 0,

  join: ({ text, list }: FilterArguments): Step<string | null> => {
    const glue = list.length === 0 ? ' ' : text.replaceAll('\\n', '\n');
    return (value) => membersOf(value).map(plainText).filter(Boolean).join(glue) || null;
  },
};

export const visibleText = (node: AnyNode): string | null => {
  const isHidden = ({ name, attribs }: Element): boolean =>
    name === 'head' || 'hidden' in attribs || /display:\s*none|visibility:\s*hidden/i.test(attribs.style ?? '');
  return tidy(textOf(node, isHidden, true)) || null;
};
