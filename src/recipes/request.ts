import { escapeUTF8 } from 'entities';
import { isJsonObject } from '../extract/json.js';
import { UsageError } from '../model/errors.js';
import type { BrowserOptions, PageRequest } from '../model/request.js';
import { PLACEHOLDER, type RecipeSettings } from './settings.js';

type Values = Record<string, string | number>;

const FORM = 'application/x-www-form-urlencoded';

/** The placeholders in the body. Other words in braces, as GraphQL has them, are left alone. */
export function bodyParams({ request, params = {}, url = '' }: RecipeSettings): string[] {
  const names = [...JSON.stringify(request?.body ?? '').matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  return [...new Set(names)].filter(
    (name) => name === 'query' || name === 'page' || name in params || url.includes(`{${name}}`),
  );
}

function valueFor(name: string, given: Values, { paging, params }: RecipeSettings, place: string): string {
  const values: Values = { page: paging?.start ?? 1, ...params, ...given };
  if (!Object.hasOwn(values, name)) throw new UsageError(`The recipe's ${place} needs a value for {${name}}.`);
  return String(values[name]);
}

/** An address is all that a lookup keeps, so the body's values travel in its fragment, which is never sent. */
export function addressFor(template: string, given: Values, settings: RecipeSettings): string {
  const address = template.replace(PLACEHOLDER, (_, name: string, offset: number) => {
    const value = valueFor(name, given, settings, 'url');
    return offset === 0 ? value : encodeURIComponent(value);
  });
  const carried = bodyParams(settings).map((name) => [name, valueFor(name, given, settings, 'body')]);
  return carried.length > 0 ? `${address.replace(/#.*/, '')}#${new URLSearchParams(carried)}` : address;
}

export const carriedBy = (url: URL): Record<string, string> =>
  Object.fromEntries(new URLSearchParams(url.hash.slice(1)));

/**
 * Headers go only to the origin of the first page, `start`. The method and the body are for that page and
 * its later numbers; a link that leads elsewhere is opened as a browser opens it.
 */
export function requestFor(address: string, start: string, settings: RecipeSettings, isListing: boolean): PageRequest {
  const { request, browser } = settings;
  const inBrowser = browser ? { via: 'browser' as const, browser: browserOptions(browser) } : {};
  const [url, first] = [URL.parse(address), URL.parse(start)];
  if (!request || !url || url.origin !== first?.origin) return { url: address, ...inBrowser };

  const { 'content-type': type, ...headers } = Object.fromEntries(
    Object.entries(request.headers ?? {}).map(([name, value]) => [name.toLowerCase(), String(value)]),
  );
  const isPost = request.method?.toUpperCase() === 'POST' || request.body !== undefined;
  if (!isPost || isListing || url.pathname !== first.pathname) return { url: address, headers, ...inBrowser };
  const { body = '' } = request;
  const contentType =
    type ?? (typeof body === 'string' && !/^\s*[[{]\s*["[{\]}]/.test(body) ? FORM : 'application/json');
  const values = Object.fromEntries(
    bodyParams(settings).map((name) => [name, valueFor(name, carriedBy(url), settings, 'body')]),
  );
  return {
    url: address,
    method: 'POST',
    headers: { ...headers, 'content-type': contentType },
    body: encoded(body, values, contentType, settings),
    ...inBrowser,
  };
}

function browserOptions(browser: NonNullable<RecipeSettings['browser']>): BrowserOptions {
  const { wait, click, ...options } = typeof browser === 'boolean' ? { wait: undefined, click: undefined } : browser;
  return { ...options, waitFor: wait, ...(click && { click: [click].flat() }) };
}

/** A value is escaped for the body's format, so that a query stays text. */
function encoded(
  body: unknown,
  values: Record<string, string>,
  contentType: string,
  { params }: RecipeSettings,
): string {
  const fill = (text: string, escaped: (value: string) => string = String): string =>
    text.replace(PLACEHOLDER, (whole, name: string) =>
      Object.hasOwn(values, name) ? escaped(values[name] ?? '') : whole,
    );
  if (typeof body === 'string') {
    if (/json|graphql/i.test(contentType)) return fill(body, (value) => JSON.stringify(value).slice(1, -1));
    return fill(body, /xml/i.test(contentType) ? escapeUTF8 : encodeURIComponent);
  }
  if (contentType.startsWith(FORM) && isJsonObject(body))
    return String(
      new URLSearchParams(
        Object.entries(body).flatMap(([name, value]) => [value].flat().map((one) => [name, fill(String(one))])),
      ),
    );
  return JSON.stringify(body, (_, value: unknown) => {
    if (typeof value !== 'string') return value;
    const name = /^\{(\w+)\}$/.exec(value)?.[1] ?? '';
    const isNumber =
      (name === 'page' || typeof params?.[name] === 'number') && /^-?\d+(\.\d+)?$/.test(values[name] ?? '');
    return isNumber ? Number(values[name]) : fill(value);
  });
}
