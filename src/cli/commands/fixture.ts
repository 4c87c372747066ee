import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { rawReader } from '../../crawl/page-fetcher.js';
import { cleanHtml } from '../../extract/clean.js';
import { parseJson } from '../../extract/json.js';
import { Page } from '../../extract/page.js';
import { messageOf, UsageError, VeolaError } from '../../model/errors.js';
import type { PageResponse } from '../../model/request.js';
import { loadRecipe } from '../../recipes/load.js';
import { readUserFile } from '../../system/files.js';
import { decode } from '../../text/decode.js';
import { check } from '../../text/explain.js';
import { webAddress } from '../../text/form.js';
import { webUrl } from '../../text/url.js';
import { decodeSourceFile } from '../../text/user-file.js';
import { readPageInput } from '../input.js';
import { fail, print, tell } from '../output.js';
import { withSources } from '../with-sources.js';
import { type ExtractorChoice, type Output, pageReader } from './extract.js';

const PAGE_FILE = /\.(html|body\.json)$/;

const fixtureSchema = z.object({
  url: z.string(),
  status: z.int(),
  fetchedAt: z.iso.datetime(),
  recipe: z.string().optional(),
  expected: z.unknown(),
});

/** A listing's null fields are left out, which keeps the file short and lets Listing gain fields. */
function expectationOf(output: Output): unknown {
  if ('data' in output) return output;
  return {
    ...output,
    listings: output.listings.map((listing) =>
      Object.fromEntries(Object.entries(listing).filter(([, value]) => value !== null)),
    ),
  };
}

async function fetchPage(url: string, options: ExtractorChoice): Promise<PageResponse> {
  const request = options.recipe ? loadRecipe(options.recipe).requestFor(url) : { url };
  let page: PageResponse | undefined;
  await withSources(options, async ({ crawler, signal }) => {
    page = (await crawler.fetch(request, rawReader(), { signal })).response;
  });
  return page as PageResponse;
}

export async function addFixture(
  source: string,
  options: ExtractorChoice & { url?: string; status: number; dir: string; name?: string },
): Promise<void> {
  const isAddress = webUrl(source) !== null;
  if (!isAddress && !options.url) throw new UsageError('A saved page needs --url, the address that it came from.');
  const read = pageReader(options);
  const page = isAddress
    ? await fetchPage(source, options)
    : { url: webAddress(options.url ?? ''), status: options.status, body: await readPageInput(source) };
  const now = new Date();
  const { text, json } = new Page(page, now);
  const outputFor = async (body: string): Promise<unknown> =>
    expectationOf(await read({ url: page.url, status: page.status, body, now }));
  const expected = await outputFor(text);
  const cleaned = json === undefined ? await cleanHtml(text) : text;
  const isHarmless = isDeepStrictEqual(await outputFor(cleaned).catch(() => null), expected);
  if (!isHarmless) tell('Cleaning would change what is read from this page, so it is saved as it is.');

  const name = (
    options.name ?? (isAddress ? source.replace(/^https?:\/\/(www\.)?/, '') : basename(source).replace(/\..*/, ''))
  )
    .replace(/[^\w-]+/g, '-')
    .slice(0, 80);
  const stem = join(options.dir, name);
  if (existsSync(`${stem}.json`)) throw new VeolaError(`${stem}.json exists already. Choose another --name.`);
  mkdirSync(options.dir, { recursive: true });
  writeFileSync(`${stem}.${json === undefined ? 'html' : 'body.json'}`, isHarmless ? cleaned : text);
  const recipe = options.recipe && relative(options.dir, options.recipe);
  writeFileSync(
    `${stem}.json`,
    `${JSON.stringify({ url: page.url, status: page.status, fetchedAt: now, recipe, expected }, null, 2)}\n`,
  );
  print(`${stem}.json`);
}

export async function testFixtures(folder: string, { config }: ExtractorChoice): Promise<void> {
  const files = existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => PAGE_FILE.test(file))
    : [];
  if (files.length === 0) throw new VeolaError(`${folder} has no fixtures. "veola fixture add" makes one.`);
  let failed = 0;
  for (const path of files.sort().map((file) => join(folder, file))) {
    const difference = await differenceIn(path, config).catch(messageOf);
    if (difference) fail(`${path}: ${difference}`);
    failed += Number(Boolean(difference));
  }
  print(`${files.length - failed} passed, ${failed} failed`);
}

async function differenceIn(path: string, config: string | undefined): Promise<string | null> {
  const saved = parseJson(decodeSourceFile(readUserFile(path.replace(PAGE_FILE, '.json')), path));
  const { url, status, fetchedAt, recipe, expected } = check(
    fixtureSchema,
    saved,
    (sentence) => new VeolaError(`In its .json file: ${sentence}`),
  );
  const read = pageReader({ config, recipe: recipe && resolve(dirname(path), recipe) });
  return firstDifference(
    expected,
    expectationOf(await read({ url, status, body: decode(readUserFile(path)), now: new Date(fetchedAt) })),
    '',
  );
}

function firstDifference(expected: unknown, actual: unknown, path: string): string | null {
  if (isDeepStrictEqual(expected, actual)) return null;
  if (!(expected instanceof Object && actual instanceof Object))
    return `${path.slice(1)} is ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`;
  const keys = Object.keys({ ...expected, ...actual });
  return (
    keys
      .map((key) => firstDifference(Reflect.get(expected, key), Reflect.get(actual, key), `${path}.${key}`))
      .find(Boolean) ?? `${path.slice(1)} differs`
  );
}
