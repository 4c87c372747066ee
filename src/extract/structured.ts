import { type AnyNode, type Element, isTag } from 'domhandler';
import { decodeHTML } from 'entities';
import type * as Repair from 'jsonrepair';
import { loadOnce } from '../system/package.js';
import { webUrl } from '../text/url.js';
import { textOf, tidy } from './dom.js';
import { isJsonObject, parseJson } from './json.js';
import { matchesIn } from './selector.js';

const MAX_DEPTH = 12;
const MAX_REPAIRED_LENGTH = 300_000;

type Thing = Record<string, unknown>;

/** "Product", whether it is written so, as schema:Product or as a whole address. */
export function isOfType(thing: Thing, type: string): boolean {
  return [thing['@type']]
    .flat()
    .some((name) => typeof name === 'string' && name.split(/[/:#]/).at(-1)?.toLowerCase() === type.toLowerCase());
}

/** The outermost things of a type, however deeply they are nested. With no type, the top-level ones. */
export function thingsOfType(value: unknown, type: string, depth = 0): Thing[] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return [];
  if (isJsonObject(value) && (type ? isOfType(value, type) : !('@graph' in value))) return [value];
  return Object.values(value).flatMap((member) => thingsOfType(member, type, depth + 1));
}

/** Shops write JSON-LD by hand, with trailing commas, raw line breaks, comments and entities. */
function parseLoosely(text: string): unknown {
  const strict = parseJson(text);
  if (strict !== undefined || text.length > MAX_REPAIRED_LENGTH) return strict;
  const bare = text
    .replace(/(\/[/*]\s?)?(<!\[CDATA\[|\]\]>|<!--|-->)(\s?\*\/)?/g, '')
    .trim()
    .replace(/;$/, '');
  const unescaped = bare.includes('"') ? bare : decodeHTML(bare);
  try {
    return (
      parseJson(unescaped.replace(/\p{Cc}/gu, ' ')) ??
      parseJson(loadOnce<typeof Repair>('jsonrepair').jsonrepair(unescaped))
    );
  } catch {
    return undefined;
  }
}

const scriptsIn = matchesIn('script[type*="ld+json" i]');
const itemsIn = matchesIn('[itemscope]');

export function jsonLdIn(scopes: AnyNode[], type: string): Thing[] {
  const scripts = scriptsIn(scopes);
  return scripts.flatMap((script) => thingsOfType(parseLoosely(textOf(script)), type));
}

/** In the shape of JSON-LD. A property that occurs twice is a list. */
export function microdataIn(scopes: AnyNode[], type: string, base: URL): Thing[] {
  const hasOwner = (element: Element): boolean => {
    for (let node = element.parent; node; node = node.parent)
      if (isTag(node) && 'itemscope' in node.attribs) return true;
    return false;
  };
  const items = itemsIn(scopes).filter((element) => !('itemprop' in element.attribs && hasOwner(element)));
  return items.flatMap((element) => thingsOfType(readItem(element, base), type));
}

function readItem(item: Element, base: URL): Thing {
  const properties = new Map<string, unknown[]>([['@type', [item.attribs.itemtype?.trim().split('/').at(-1) ?? null]]]);
  const visit = (element: Element): void => {
    const isItem = 'itemscope' in element.attribs;
    const names = element.attribs.itemprop?.split(/\s+/).filter(Boolean) ?? [];
    const value = names.length === 0 ? null : isItem ? readItem(element, base) : propertyValue(element, base);
    for (const name of names) {
      const values = properties.get(name) ?? [];
      values.push(value);
      properties.set(name, values);
    }
    if (!isItem) element.children.filter(isTag).forEach(visit);
  };
  item.children.filter(isTag).forEach(visit);
  return Object.fromEntries([...properties].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

function propertyValue(element: Element, base: URL): string {
  const { content, href, src, datetime, value } = element.attribs;
  return content ?? webUrl(href ?? src, base)?.href ?? datetime ?? value ?? tidy(textOf(element));
}
