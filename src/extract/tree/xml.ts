import { type Document, hasChildren, isCDATA, isTag, isText, type ParentNode } from 'domhandler';
import { decodeHTMLStrict } from 'entities';
import { adopt, parseDocument } from '../dom.js';

const PROLOGUE = /<\?.*?\?>|<!--.*?-->|<!doctype[^>]*>/gis;
const XML_ROOT = /^(rss|feed|rdf:rdf|urlset|sitemapindex)$/;

/** XHTML counts as HTML, since nearly all of it is served and written as such. */
export function isXml(text: string, contentType = ''): boolean {
  const start = text.slice(0, 4096);
  const root = /^\s*<([\w:-]+)/.exec(start.replace(PROLOGUE, ''))?.[1]?.toLowerCase();
  if (!root || root === 'html' || /<!doctype html/i.test(start)) return false;
  return XML_ROOT.test(root) || /^\s*<\?xml\s/.test(start) || /^[^;]*[/+]xml\b/.test(contentType);
}

/** Names are in lower case, as selectors are. */
export function parseXml(text: string): Document {
  const options = { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true, decodeEntities: false };
  const document = parseDocument(text, options);
  decodeUnder(document);
  return document;
}

/** Feeds use HTML's entities, which XML does not have. A CDATA section becomes its text, as it stands. */
function decodeUnder(parent: ParentNode): void {
  if (isTag(parent))
    for (const [name, value] of Object.entries(parent.attribs)) parent.attribs[name] = decodeHTMLStrict(value);
  for (const child of parent.children) {
    if (isText(child)) child.data = decodeHTMLStrict(child.data);
    else if (hasChildren(child) && !isCDATA(child)) decodeUnder(child);
  }
  if (parent.children.some(isCDATA))
    adopt(
      parent,
      parent.children.flatMap((child) => (isCDATA(child) ? child.children : child)),
    );
}
