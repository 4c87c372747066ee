import fc from 'fast-check';
import { Parser, Tokenizer } from 'htmlparser2';
import { expect, test } from 'vitest';
import { LeapingTokenizer } from '../../src/extract/tree/tokenizer.js';

const PIECES = [
  ...'< > </ /> = " \' & &amp; &amp &#x41; &nbsp; a p class x=y <!-- --> <![CDATA[ ]]> <? <!'.split(' '),
  ...['<a href="', "<b id='", '<i x=', '<script>', '</script>', '<title>', '</title>', '<style>', '</style>', '<p '],
  ...[' ', '\n', '\u00A0', '\u3000', '円', '😀', 'a longer run of plain text'],
];

function eventsOf(chunks, options) {
  const events = [];
  const record =
    (name) =>
    (...given) =>
      events.push([name, ...given]);
  const names = ['onopentag', 'onclosetag', 'onattribute', 'ontext', 'oncomment', 'onprocessinginstruction'];
  const parser = new Parser(Object.fromEntries(names.map((name) => [name, record(name)])), options);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return events;
}

test('any markup, cut into any chunks, gives what the stock tokenizer gives', () => {
  const chunk = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.array(chunk, { maxLength: 6 }), fc.boolean(), (chunks, xmlMode) => {
      expect(eventsOf(chunks, { xmlMode, Tokenizer: LeapingTokenizer })).toEqual(eventsOf(chunks, { xmlMode }));
    }),
    { numRuns: 5000 },
  );
});

test('each method that it replaces is still one of the stock tokenizer', () => {
  const own = Object.getOwnPropertyNames(LeapingTokenizer.prototype).filter((name) => name !== 'leap');
  expect(own.filter((name) => !Object.hasOwn(Tokenizer.prototype, name))).toEqual([]);
});
