/** By custom, "(name)様" or 専用 by itself marks a listing that is held for one buyer. "PS5専用" and 仕様 are ordinary words. */
export const RESERVED =
  /(?<![仕模王神姫殿同多異各皆客子女嬢星月者])様(?:専用|$|[\s】」)）])|(?:^|[\s【「])専用(?:出品|ページ|です)?(?:$|】|」)|^専用\s/;

const DENIED = '(?!品?(?:扱い)?(?:では|じゃ|で)?(?:ありません|ございません|な[いくし]|無[いし]))';
const HAS = '(?:付|つき|あり|有|完備)';
const LACKS = '(?:なし|無|欠|ナシ)';
/** What may stand between a noun and what is said of it: 箱・説明書付き, 説明書、帯なし. */
const AND_OTHERS = '(?:[・、,/&とや]?(?:[外元内]?箱|(?:取扱)?説明書|取説|説|帯|ハガキ|はがき|ケース|付属品))* ?';

/** Japanese sellers' terms, with the warnings first. */
const TERMS = [
  ['reserved for another buyer', RESERVED],
  ['junk', new RegExp(`(?<!非|ノン)ジャンク(?!ション)${DENIED}|部品取|不動品`)],
  [
    'untested',
    /未確認(?!生|飛)|未チェック|未検品|現状(?:品|渡)|通電(?:確認)?のみ|(?:動作|起動)(?:確認|チェック)(?:[はも]?(?:して|でき|出来)|なし|無|未|不可)/,
  ],
  [
    'tested',
    /(?:動作|起動)(?:確認|チェック)(?![はも]?(?:して|でき|出来)|なし|無|未|不可|のみ)|(?:動作|起動) ?(?:OK|良好|保証(?!なし|無))|(?<!不|非|未)(?:動作|稼働)品|完動/i,
  ],
  ['unopened', new RegExp(`未開封${DENIED}|シュリンク${HAS}`)],
  ['with box', new RegExp(`(?<!空き?|ゴミ|宝|道具)箱${AND_OTHERS}${HAS}(?!り?ません|属しません)`)],
  ['no box', new RegExp(`箱${AND_OTHERS}${LACKS}`)],
  ['no manual', new RegExp(`(?:説明書|取説|(?<=箱・?)説|マニュアル)${AND_OTHERS}${LACKS}`)],
  ['cartridge only', /(?:ソフト|カセット|カートリッジ|ロム) ?(?:のみ|単品|単体)|裸(?:ソフト|カセット)/],
  ['lot', /まとめ(?!買|割|て購入|て取引)|大量|詰め合わせ|\d+ ?(?:本|点|枚|個|冊|台)セット/],
] as const;

export type Tag = (typeof TERMS)[number][0];

export const TAGS: Tag[] = TERMS.map(([tag]) => tag);

/** What a Japanese title says of its goods, in English. */
export function tagsOf(title: string): Tag[] {
  const text = title.normalize('NFKC');
  return TERMS.filter(([, sign]) => sign.test(text)).map(([tag]) => tag);
}
