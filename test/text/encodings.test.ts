import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { parseRecipe } from '../../src/recipes/load.js';
import { decodeSourceFile, decodeUserFile } from '../../src/text/user-file.js';

const NAMES = {
  'windows-1252': [
    'Pokémon',
    'Größe XL',
    'Crème brûlée set',
    'Niño £5 €9',
    'Smørrebrød',
    'Caffè più',
    'Coração',
    'Škoda model',
    'Collector’s “edition” – 35°',
    'Hermès',
    'Ölgemälde',
    'LEGO® 2×4 ½',
  ],
  Shift_JIS: ['ツインビー', 'ｿﾆｰ', 'ｹﾞｰﾑﾎﾞｰｲ', '任天堂', '表示 ソフト', 'ｾｶﾞ', '腕時計'],
  'windows-1250': ['Żółta łódź', 'Příliš žluťoučký', 'Kočka', 'Książka', 'Hőlégballon', 'Dřevěná hračka', 'Słuchawki'],
  'windows-1251': ['Матрёшка', 'Часы Победа', 'фотоаппарат Зенит', 'Значок СССР'],
  macintosh: ['Pokémon', 'Größe XL', 'Crème brûlée', 'Niño', 'Müller'],
  GBK: ['任天堂游戏机', '二手相机镜头', '手表', '中国邮票', 'ゼルダ 游戏', 'ツインビー 卡带'],
  CP949: ['닌텐도 게임기', '중고 카메라 렌즈', '시계', '포켓몬 카드'],
  'EUC-JP': ['ツインビー', 'ゼルダの伝説'],
  Big5: ['任天堂遊戲機', '二手相機鏡頭'],
};
const fileOf = (names) => `name,query\r\n${names.map((name) => `${name},${name}\r\n`).join('')}`;
const read = (text, encoding) => decodeUserFile(iconv.encode(text, encoding)).text;

test.each(Object.keys(NAMES))('a list in %s is read', (encoding) => {
  expect(read(fileOf(NAMES[encoding]), encoding)).toBe(fileOf(NAMES[encoding]));
});

test.each(['windows-1252', 'Shift_JIS'].flatMap((encoding) => NAMES[encoding].map((name) => [name, encoding])))(
  'a single %s in %s is read',
  (name, encoding) => expect(read(fileOf([name]), encoding)).toBe(fileOf([name])),
);

test('a single name in any other is read or refused, and never garbled', () => {
  const garbled = Object.entries(NAMES).flatMap(([encoding, names]) =>
    names.filter((name) => {
      try {
        return read(fileOf([name]), encoding) !== fileOf([name]);
      } catch (error) {
        return !/could be in|not known/.test(error.message);
      }
    }),
  );
  expect(garbled).toEqual([]);
});

test('a named encoding is used, and bytes that do not fit it are refused', () => {
  const bytes = iconv.encode('手表', 'GBK');
  expect(decodeUserFile(bytes, 'gbk').text).toBe('手表');
  expect(() => decodeUserFile(bytes, 'utf-8')).toThrow('is not valid utf-8');
  expect(() => decodeUserFile(bytes, 'klingon')).toThrow('is not an encoding');
});

test('a recipe is read in its code page, or refused with its name', () => {
  const recipe = (words) => `fields:\n  price: 'td:contains("${words}") + td'\n`;
  const text = decodeSourceFile(iconv.encode(recipe('Цена товара'), 'windows-1251'), 'a.yaml');
  expect(parseRecipe(text).settings.fields.price).toContain('Цена товара');
  expect(() => decodeSourceFile(iconv.encode(recipe('ราคาสินค้า'), 'windows-874'), 'a.yaml')).toThrow(
    /^a\.yaml .* Save it in UTF-8/,
  );
});
