import { type AnyNode, type Element, hasChildren, isComment, isTag } from 'domhandler';
import { webUrl } from '../../text/url.js';
import { attributeValue } from '../attribute.js';
import type { Step } from '../context.js';
import { innerHtml, outerHtml, tidy } from '../dom.js';
import type { FilterArguments } from '../expression.js';
import { parseJson } from '../json.js';
import { compilePath } from '../json-path.js';
import { textInLines } from '../lines.js';
import { literalIn } from '../script-literal.js';
import { List, membersOf } from '../selection.js';
import { matchesIn } from '../selector.js';
import { jsonLdIn, microdataIn } from '../structured.js';
import { isInert } from '../tree/implied.js';
import { markdownFilter } from './markdown.js';
import { visibleText } from './selecting.js';
import { forEach, onNode, plainText, rawText, selectionOf } from './values.js';

const finders = new Map<string, (nodes: AnyNode[]) => Element[]>();

function under(value: unknown, selector: string): Element[] {
  const find = finders.get(selector) ?? matchesIn(selector);
  finders.set(selector, find);
  return find(selectionOf(value).members).filter((element) => !isInTemplate(element));
}

const isInTemplate = ({ parent }: AnyNode): boolean =>
  parent !== null && isTag(parent) && (isInert(parent) || isInTemplate(parent));

function addresses(selector: string, ...attributes: string[]): () => Step<List> {
  return () =>
    (value, { url }) => {
      const found = under(value, selector).flatMap(
        ({ attribs }) => attributes.map((name) => webUrl(attribs[name], url)?.href).find(Boolean) ?? [],
      );
      return new List([...new Set(found)]);
    };
}

function commentsIn(node: AnyNode): string[] {
  return isComment(node) ? [tidy(node.data)] : hasChildren(node) ? node.children.flatMap(commentsIn) : [];
}

/** These read one value from an element or from JSON. */
export const READING = {
  text: (): Step<string | null> => forEach(plainText),
  raw: (): Step<string | null> => forEach(rawText),
  html: (): Step<string | null> => onNode(innerHtml),
  outerHtml: (): Step<string | null> => onNode(outerHtml),
  innerText: (): Step<string | null> => onNode((node) => textInLines(node) || null),
  visibleText: (): Step<string | null> => onNode(visibleText),

  attr: ({ text }: FilterArguments): Step<string | null> =>
    // An attribute with no value is a selection until it is settled, and then null.
    onNode((node) => attributeValue(node, text.toLowerCase()) as string | null),

  style: ({ text: property }: FilterArguments): Step<string | null> =>
    onNode((node) => {
      const declarations = (isTag(node) ? (node.attribs.style ?? '') : '').match(/(?:\([^()]*\)|[^;])+/g) ?? [];
      const found = declarations.findLast(
        (declaration) => declaration.split(':')[0]?.trim().toLowerCase() === property.toLowerCase(),
      );
      return (
        found
          ?.slice(found.indexOf(':') + 1)
          .trim()
          .replace(/^url\(["']?(.*?)["']?\)$/, '$1') || null
      );
    }),

  markdown: markdownFilter,

  json: ({ text }: FilterArguments): Step => {
    const follow = compilePath(text);
    return forEach((value) => follow(parseJson(rawText(value) ?? '')));
  },

  js: ({ text: name }: FilterArguments): Step =>
    forEach((value) => {
      for (const script of membersOf(value)) {
        const found = literalIn(rawText(script) ?? '', name);
        if (found !== null) return found;
      }
      return null;
    }),

  path: ({ text }: FilterArguments): Step => forEach(compilePath(text)),

  jsonld:
    ({ text }: FilterArguments): Step =>
    (value) =>
      jsonLdIn(selectionOf(value).members, text),

  microdata:
    ({ text }: FilterArguments): Step =>
    (value, { url }) =>
      microdataIn(selectionOf(value).members, text, url),

  meta: (): Step<Record<string, string>> => (value) =>
    Object.fromEntries(
      under(value, 'meta[content]')
        .toReversed()
        .flatMap(({ attribs }) => {
          const name = attribs.name ?? attribs.property ?? attribs['http-equiv'];
          return name ? [[name, attribs.content ?? '']] : [];
        })
        .reverse(),
    ),
};

/** These give a list of texts. */
export const COLLECTING = {
  all: (): Step<List> => (value) => new List(membersOf(value)),
  links: addresses('a[href], area[href]', 'href'),
  images: addresses('img', 'data-src', 'src'),
  scripts: addresses('script[src]', 'src'),
  stylesheets: addresses('link[rel~="stylesheet" i]', 'href'),
  comments: (): Step<List> => (value) => new List(selectionOf(value).members.flatMap(commentsIn).filter(Boolean)),
  split:
    ({ text }: FilterArguments): Step<List> =>
    (value) =>
      new List(
        rawText(value)
          ?.split(text.replaceAll('\\n', '\n') || /\s+/)
          .map(tidy)
          .filter(Boolean) ?? [],
      ),
};
