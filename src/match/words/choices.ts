/** Sets in which a thing is one and so not another. A line gives how one is shown, then its other spellings. */
export const CHOICES = {
  format: `
    CD, cds, compact disc
    Vinyl, lp, レコード, schallplatte, vinyle, vinilo, vinile, vinil, アナログ盤
    Cassette, カセットテープ, kassette, cassette tape
    DVD, dvds
    Blu-ray, ブルーレイ
    VHS
    LaserDisc, レーザーディスク`,
  grader: `
    PSA
    BGS, beckett
    CGC
    SGC
    ARS
    CBCS
    WATA
    VGA graded`,
  pack: `
    Booster Box, booster display, ブースターボックス
    Booster Pack, booster packs, blister, single pack, バラパック
    Booster Bundle
    Elite Trainer Box, etb, top trainer box
    Deck, theme deck, starter deck, structure deck, battle deck, デッキ`,
  language: `
    English, 英語版, englisch, anglais, inglés, inglese
    Japanese, 日本語版, japanisch, japonés, giapponese
    Korean, 韓国版, 韓国語版, koreanisch, coréen, coreano
    Chinese, 中国語版, 中国版, chinesisch, chinois, cinese
    German, ドイツ語版, allemand
    French, フランス語版, französisch
    Spanish, spanisch
    Italian, italienisch`,
  region: `
    PAL
    NTSC, ntsc u
    NTSC-J`,
  edition: `
    Digital, digital edition, デジタルエディション
    Disc, disc edition, disk, disc version, ディスク版, ディスクドライブ搭載`,
  printing: `
    1st Edition, first edition, 1st ed, 初版, 1 auflage, erstausgabe
    Unlimited, アンリミ`,
} as const;

/** What a number can measure. Within one unit, another number is another size. */
export const UNITS = `
  GB, go, gig, gigs, ギガ
  TB
  MB
  mm, ミリ
  cm, センチ
  inch, inches, zoll, pouces, pulgadas, pollici, polegadas, インチ
  ml
  oz
  kg
  mAh
  Hz
  MP, megapixel, 万画素
  %`;

/** After a model's name, these make another model. */
export const SUFFIXES = `
  Pro, プロ
  Max, マックス
  Plus, プラス
  Ultra, ウルトラ
  Mini, ミニ, classic mini, クラシックミニ
  Lite, ライト
  Air, エアー
  Super, スーパー
  OLED, 有機el
  Micro, ミクロ
  XL, ll
  SE
  FE
  SP
  XR
  XS
  Ti
  XT
  XTX
  Edge
  Fold
  Flip
  Turbo, ターボ
  Program, プログラム
  Portal`;

/** After a long number these are editions of the same chip: a 3080 FE is a 3080. */
export const EDITION_SUFFIXES = ['FE', 'Mini', 'Turbo'];
