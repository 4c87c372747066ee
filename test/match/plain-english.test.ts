import { expect, test } from 'vitest';
import { conditionText, gradeOf } from '../../src/match/plain-english/grade.js';
import { tagsOf } from '../../src/match/plain-english/tags.js';

test.each([
  ['新品、未使用', 'new', 'New'],
  ['未使用', 'new', 'New'],
  ['未使用に近い', 'like new', 'Like new'],
  ['目立った傷や汚れなし', 'good', 'Good'],
  ['やや傷や汚れあり', 'fair', 'Fair'],
  ['傷や汚れあり', 'worn', 'Worn'],
  ['全体的に状態が悪い', 'poor', 'Poor'],
  ['中古', 'used', 'Used'],
  ['中古商品 - 非常に良い', 'good', 'Good'],
  ['Used - Like New', 'like new', 'Used - Like New'],
  ['For parts or not working', 'for parts', 'For parts or not working'],
  ['その他', null, 'その他'],
  [null, null, null],
])('the condition %s is %s', (condition, grade, text) => {
  expect([gradeOf({ condition }), conditionText({ condition })]).toEqual([grade, text]);
});

test.each([
  ['【ジャンク】ゲームボーイ 動作未確認', ['junk', 'untested']],
  ['ｼﾞｬﾝｸ品 カメラ', ['junk']],
  ['ジャンクではありません 動作確認済み', ['tested']],
  ['動作確認していません', ['untested']],
  ['起動OK ソフトのみ', ['tested', 'cartridge only']],
  ['新品未開封 フィギュア', ['unopened']],
  ['箱・説明書付き', ['with box']],
  ['箱説なし', ['no box', 'no manual']],
  ['箱あり 説明書欠品', ['with box', 'no manual']],
  ['ファミコン 10本セット まとめ売り', ['lot']],
  ['たろう様専用', ['reserved for another buyer']],
  ['PS5専用 ジャンクション まとめ買い歓迎 未確認生物', []],
  ['Gradius, tested, with box', []],
])('%s is tagged %j', (title, tags) => {
  expect(tagsOf(title)).toEqual(tags);
});
