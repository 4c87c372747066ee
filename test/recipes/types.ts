// Compiled by language.test.ts against the built package's own declarations. It is never run.
import { createScraper, defineRecipe, extractData, type Listing, type Price, scrape } from 'veola';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const recipe = defineRecipe({
  filters: { length: (text) => text.length },
  fields: {
    title: { value: 'h1 | upper', required: true },
    either: ['.a | number', '.b | match:"x|y"'],
    tags: '.tag | all | length',
    first: 'p | split:, | nth:0',
    sold: '.sold | exists',
    raw: '$.anything',
    kind: { literal: 'shop' },
    words: (element) => element.text().split(' '),
    products: { each: 'li', fields: { price: '.price | price', stock: { value: '.n | number', default: 0 } } },
    grid: { each: 'tr', value: { each: 'td' } },
    seller: { in: '.seller', hoist: true, fields: { rating: '.r | count' } },
  },
});

const { data } = await scrape('https://shop.example', { recipe });
expectTypeOf(data).toEqualTypeOf<{
  title: string;
  either: number | string | null;
  tags: number[];
  first: string | null;
  sold: boolean;
  raw: unknown;
  kind: 'shop';
  words: string[];
  products: { price: Price | null; stock: number }[];
  grid: (string | null)[][];
  rating: number | null;
} | null>();

const checked = defineRecipe({ fields: { at: 'time' }, schema: z.object({ at: z.coerce.date() }) });
expectTypeOf(checked.Data).toEqualTypeOf<{ at: Date }>();

expectTypeOf((await scrape('https://shop.example')).data?.listings).toEqualTypeOf<Listing[] | undefined>();

// @ts-expect-error A field is not a number.
defineRecipe({ fields: { wrong: 7 } });

const filters = defineRecipe({
  fields: {
    text: 'p | text',
    raw: 'p | raw',
    html: 'p | html',
    outerHtml: 'p | outerHtml',
    innerText: 'p | innerText',
    visibleText: 'p | visibleText',
    attr: 'p | attr:id',
    style: 'p | style:color',
    markdown: 'p | markdown',
    join: 'p | join:""',
    trim: 'p | trim',
    lower: 'p | lower',
    upper: 'p | upper',
    capitalize: 'p | capitalize',
    prefix: 'p | prefix:a',
    suffix: 'p | suffix:a',
    match: 'p | match:a',
    replace: 'p | replace:a,b',
    map: 'p | map:a=b',
    date: 'p | date',
    url: 'a@href | url',
    nth: 'p | nth:1',
    slice: 'p | slice:1',
    containing: 'p | containing:a',
    has: 'p | has:b',
    drop: 'p | drop:b',
    section: 'h2 | section',
    select: '$.html | select:b',
  },
});
type Texts = typeof filters.Data;
expectTypeOf<Texts>().toEqualTypeOf<Record<keyof Texts, string | null>>();

const lists = defineRecipe({
  fields: {
    all: 'p | all',
    links: '. | links',
    images: '. | images',
    scripts: '. | scripts',
    stylesheets: '. | stylesheets',
    comments: '. | comments',
    split: 'p | split:,',
    each: { each: 'li' },
    inCells: 'td a | all',
    followed: { follow: 'a@href | all', value: 'h1' },
  },
});
expectTypeOf(lists.Data).toEqualTypeOf<Record<keyof typeof lists.Data, string[]>>();

const others = defineRecipe({
  fields: {
    number: 'p | number',
    size: 'p | size',
    count: 'p | count',
    price: 'p | price',
    boolean: 'p | boolean',
    test: 'p | test:a',
    exists: 'p | exists',
    meta: '. | meta',
    json: 'p | json',
    js: 'script | js:state',
    path: '$ | path:a',
    jsonld: '. | jsonld',
    microdata: '. | microdata',
    cells: 'tr > td.n | all | number',
    row: { each: '.row', value: '.cell | all' },
    object: { fields: { a: 'p' } },
    maybe: { in: 'p', fields: { a: 'b' } },
    page: { follow: 'a@href', paging: { next: 'a@href' }, fields: { a: 'b' } },
    pages: { follow: '. | links', fields: { a: 'b' } },
    template: { template: '{count}' },
    cases: { cases: [{ when: 'p', value: { literal: 1 } }], else: 'b' },
    later: async () => 7,
    checked: { each: 'li', fields: { at: 'time' }, schema: z.object({ at: z.coerce.date() }) },
  },
});
expectTypeOf(others.Data).toEqualTypeOf<{
  number: number | null;
  size: number | null;
  count: number;
  price: Price | null;
  boolean: boolean | null;
  test: boolean;
  exists: boolean;
  meta: Record<string, string>;
  json: unknown;
  js: unknown;
  path: unknown;
  jsonld: unknown;
  microdata: unknown;
  cells: (number | null)[];
  row: (string | null)[][];
  object: { a: string | null };
  maybe: { a: string | null } | null;
  page: { a: string | null } | null;
  pages: { a: string | null }[];
  template: string | null;
  cases: 1 | string | null;
  later: number;
  checked: { at: Date }[];
}>();

const address = new URL('https://shop.example');
type Counted = { n: number } | null;
expectTypeOf((await scrape(address, { recipe: { fields: { n: 'p | count' } } })).data).toEqualTypeOf<Counted>();
expectTypeOf(
  (await extractData({ fields: { n: 'p | count' } }, { url: address, body: '' })).data,
).toEqualTypeOf<Counted>();
const batch = await createScraper().batch([address], { recipe: { fields: { n: 'p | count' } }, concurrency: 2 });
expectTypeOf(batch.results.map(({ data }) => data)).toEqualTypeOf<Counted[]>();
