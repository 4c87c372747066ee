import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchConfidence } from '../../src/match/confidence.js';
import { holds } from '../support/property.js';

test.each([
  ['RTX 3080', 'MSI GeForce RTX3080 10GB'],
  ['ＲＴＸ　３０８０', 'rtx-3080'],
  ['グラディウス', 'FC ぐらでぃうす 箱説付'],
  ['ツインビー', '【動作品】ﾂｲﾝﾋﾞｰFC'],
  ['ファミコングラディウス', 'グラディウス ファミコン ソフト'],
  ['遊戯王カード', '遊戯王 初期 カード'],
  ['gradius 2', 'Gradius II Famicom'],
  ['グラディウスⅡ', 'グラディウス2'],
  ['twin bee', 'TwinBee'],
  ['ツインビー ファミコン', 'FC ツインビー 箱説付'],
  ['PS5', 'PlayStation 5'],
  ['004/102 charizard', 'Charizard 4/102'],
  ['4988602000000', 'グラディウス'],
  ['spiderman comics', 'Spider-Man Comic'],
  ['pokemon -proxy', 'Pokémon cards'],
  ['the legend of zelda', 'Zelda Legend'],
  ['gradius (famicom, nes)', 'Gradius NES'],
])('"%s" fully matches "%s"', (query, title) => {
  expect(matchConfidence(query, title)).toBe(1);
});

test.each([
  ['Nvidia GeForce RTX 3080', 'Nvidia GeForce RTX 3060'],
  ['RTX 3080', 'RTX 30800'],
  ['RTX 3080', 'RTX 30 80'],
  ['GeForce RTX 3080 Ti', 'GeForce RTX 3080'],
  ['gradius II', 'Gradius III'],
  ['パロディウス', 'グラディウス'],
  ['nes', 'Sega Genesis'],
  ['Final Fantasy X', 'Final Fantasy XIII'],
  ['PS5', 'PlayStation 4'],
])('"%s" does not match "%s"', (query, title) => {
  expect(matchConfidence(query, title)).toBeLessThan(0.6);
});

test('any text matches itself, and any score is between 0 and 1', () => {
  const words = fc.array(
    fc.constantFrom('RTX', '3080', 'ツインビー', 'の', '箱', 'Ⅱ', 'é', 'FX-77', '★', 'カード', 'ps5', 'the'),
    { minLength: 1 },
  );
  holds(words, fc.constantFrom(' ', '', '　'), fc.string({ unit: 'grapheme' }), (parts, gap, other) => {
    expect(matchConfidence(parts.join(gap), parts.join(gap))).toBe(1);
    expect(Math.abs(matchConfidence(other, parts.join(gap)) - 0.5)).toBeLessThanOrEqual(0.5);
  });
});
