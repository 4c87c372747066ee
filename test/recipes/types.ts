// Compiled by language.test.ts against the built package's own declarations. It is never run.
import { defineRecipe, type Listing, type Price, scrape } from 'veola';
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
  grid: string[][];
  rating: number | null;
} | null>();

const checked = defineRecipe({ fields: { at: 'time' }, schema: z.object({ at: z.coerce.date() }) });
expectTypeOf(checked.Data).toEqualTypeOf<{ at: Date }>();

expectTypeOf((await scrape('https://shop.example')).data?.listings).toEqualTypeOf<Listing[] | undefined>();

// @ts-expect-error A field is not a number.
defineRecipe({ fields: { wrong: 7 } });
