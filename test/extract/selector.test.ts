import { expect, test } from 'vitest';
import { extractData } from '../../src/index.js';

const body = `<p><b id="1a" data-a='q"z' class="w-1/2 md:flex a.b w-[3px] a+b a,b top-50% !big a&b">found</b></p>`;

test.each(
  String.raw`.w-1\/2
.md\:flex
.a\.b
.w-\[3px\]
.a\+b
.a\,b
.top-50\%
.\!big
.a\&b
#\31 a
[data-a="q\"z"]
p > .w-1\/2
:is(.w-1\/2)`.split('\n'),
)('a selector keeps its escapes: %s', async (text) => {
  const { data } = await extractData({ fields: { text } }, { url: 'https://shop.example/', body });
  expect(data).toEqual({ text: 'found' });
});
