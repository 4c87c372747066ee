import type { Reading } from '../model/reading.js';
import { webUrl, withParams } from '../text/url.js';
import { bodyParams, carriedBy } from './request.js';
import type { RecipeSettings } from './settings.js';

export const isPaged = (settings: RecipeSettings): boolean =>
  settings.paging !== undefined || settings.url?.includes('{page}') === true || bodyParams(settings).includes('page');

/** `link` is what `paging.next` read. */
export function nextPage(settings: RecipeSettings, link: string | null, base: URL): Reading['next'] {
  const { paging: { next, param, start = 1, step = 1 } = {}, url: template = '' } = settings;
  if (next) return link ? () => webUrl(link, base) : undefined;
  if (param)
    return (current) => withParams(current, { [param]: Number(current.searchParams.get(param) ?? start) + step });
  const isInBody = bodyParams(settings).includes('page');
  const before = template.slice(0, template.indexOf('{page}')).split('}').at(-1) ?? '';
  return (current) => {
    const raised = template.includes('{page}') ? raisedAfter(before, current.href, step) : new URL(current);
    const carried = carriedBy(current);
    if (raised && isInBody)
      raised.hash = String(new URLSearchParams({ ...carried, page: String(Number(carried.page ?? start) + step) }));
    return raised;
  };
}

function raisedAfter(before: string, href: string, step: number): URL | null {
  const at = href.lastIndexOf(before) + before.length;
  const [number] = /^\d+/.exec(href.slice(at)) ?? [];
  return href.includes(before) && number
    ? new URL(href.slice(0, at) + (Number(number) + step) + href.slice(at + number.length))
    : null;
}
