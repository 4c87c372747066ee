import { expect, test } from 'vitest';
import { extractData } from '../../src/index.js';

const read = async (fields, body) => (await extractData({ fields }, { url: 'https://shop.example/', body })).data;

test("a field sees what an earlier field's function changed in its row", async () => {
  const fields = {
    before: '.price',
    changed: (row) => row.find('.was').remove().length + row.find('b').addClass('now').length,
    after: '.price',
    added: '.now',
  };
  expect(await read({ rows: { each: 'li', fields } }, '<li><s class="price was">9</s><b class="price">7</b>')).toEqual({
    rows: [{ before: '9', changed: 2, after: '7', added: '7' }],
  });
});

test.each([
  ['.price', 'whole'],
  ['.outer i', 'inner'],
  ['i:not(.price-old)', 'inner'],
  ['[class~=LOUD i]', 'loud'],
  ['.absent, u', 'loud'],
])('%s matches by its classes, not by their text', async (selector, text) => {
  const body = `<i class="price-old">old</i><p class="outer"><i>inner</i></p><b class="wide\tprice">whole</b><u class="loud">loud</u>`;
  expect(await read({ text: selector }, body)).toEqual({ text });
});
