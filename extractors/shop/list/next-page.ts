import { selectAll } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { textOf, tidy } from '../../../src/extract/dom.js';
import type { Page } from '../../../src/extract/page.js';
import { webUrl } from '../../../src/text/url.js';
import { lineage } from '../outline.js';
import { LIST_WORDS } from './wording.js';

const PAGER = /pagina|pager|paging|page-?numbers?/i;

const namesOf = ({ attribs }: Element): string =>
  `${attribs.class} ${attribs.id} ${attribs['aria-label']} ${attribs['data-testid']}`;

/** The address of the page after this one: by its `rel`, its label, its class in a pager, or its number. */
export function nextPageOf(page: Page): string | undefined {
  const base = page.baseUrl;
  const links = selectAll<AnyNode, Element>('a[href], link[rel][href]', page.document).filter(
    ({ attribs }) => attribs['aria-disabled'] !== 'true' && !attribs.href?.startsWith('#'),
  );
  const isInPager = (link: Element): boolean => lineage(link, 5).some((outer) => PAGER.test(namesOf(outer)));
  const labelsOf = (link: Element): string[] => [
    link.children.length < 5 ? tidy(textOf(link)) : '',
    link.attribs['aria-label'] ?? '',
    link.attribs.title ?? '',
  ];
  const number = String(
    (Number(/(?:[?&](?:page|p|pg|seite)=|\/page\/)(\d+)/.exec(page.url.href)?.[1]) || page.number) + 1,
  );
  const signs: ((link: Element) => boolean)[] = [
    ({ attribs }) => /\bnext\b/i.test(attribs.rel ?? ''),
    (link) =>
      labelsOf(link).some((label) => LIST_WORDS.next.test(label)) &&
      (isInPager(link) || /\d/.test(link.attribs.href ?? '')),
    (link) => /next|forward/i.test(lineage(link, 2).map(namesOf).join()) && isInPager(link),
    (link) =>
      labelsOf(link)[0] === number &&
      (isInPager(link) || new RegExp(`[=/:-]${number}\\b`).test(link.attribs.href ?? '')),
  ];
  for (const sign of signs) {
    const url = links
      .filter(sign)
      .map(({ attribs }) => webUrl(attribs.href, base))
      .find((one) => one?.host === page.url.host && one.href !== page.url.href);
    if (!url) continue;
    // A pager's link can leave out the search's own filters.
    for (const [name, value] of url.pathname === page.url.pathname ? page.url.searchParams : [])
      if (!url.searchParams.has(name)) url.searchParams.append(name, value);
    return url.href;
  }
  return undefined;
}
