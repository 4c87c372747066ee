import { expect, test } from 'vitest';
import { fromTable, fromTitles, withQualifiers } from '../../src/items/japanese-words.js';

const wordsOf = (suggestions) => suggestions.map(({ words }) => words);

test.each([
  ['pokemon game boy color', ['ポケモン ゲームボーイカラー']],
  ['Nikon FM2 camera', ['ニコン FM2 カメラ']],
  ['Panasonic DMC-ZS6', ['パナソニック DMC-ZS6']],
  ['qwertzuiop', []],
])('the table of names writes %s as %j', (query, expected) => {
  expect(wordsOf(fromTable(query))).toEqual(expected);
});

test("a name that recurs in the titles is offered with the query's platform, and sellers' terms are not", () => {
  const titles = [
    '聖剣伝説2 Secret of Mana 動作確認済み',
    '【美品】聖剣伝説2 スクウェア 送料無料',
    'SFC 聖剣伝説 動作確認済み 送料無料',
    'Mana 美品',
  ];
  expect(wordsOf(fromTitles('secret of mana super famicom', titles))).toEqual(['聖剣伝説 スーパーファミコン']);
});

test('one title is enough for a word that sounds like the query', () => {
  expect(wordsOf(fromTitles('Xevious', ['Salamander 沙羅曼蛇']))).toEqual([]);
  expect(wordsOf(fromTitles('Star Force', ['スターフォース Star Force', '急須']))).toEqual(['スターフォース']);
});

test('a number that the name has is not added again', () => {
  expect(['ロックマン2', 'ロックマン'].map((name) => withQualifiers(name, 'mega man 2'))).toEqual([
    'ロックマン2',
    'ロックマン 2',
  ]);
});
