// One line a name: how it is shown, then its other spellings. The first Japanese one is the usual one.

/** A platform whose name begins with a family's belongs to it. */
export const PLATFORM_FAMILIES = ['PlayStation', 'Xbox', 'Xbox One', 'Neo Geo', 'Atari'];

export const PLATFORMS = `
  Famicom, ファミコン, fc, ファミリーコンピュータ, family computer, ニューファミコン
  Famicom Disk System, ディスクシステム, fds, famicom disk, ファミコンディスクシステム
  NES, nintendo entertainment system
  Super Famicom, スーパーファミコン, sfc, スーファミ
  SNES, super nintendo, super nes, super nintendo entertainment system
  Nintendo 64, ニンテンドー64, n64, 任天堂64, ニンテンドウ64
  GameCube, ゲームキューブ, ngc, gc, gcn
  Wii, ウィー
  Wii U
  Switch, スイッチ, nsw
  Switch 2, スイッチ2
  Game Boy, ゲームボーイ, dmg
  Game Boy Pocket, ゲームボーイポケット
  Game Boy Color, ゲームボーイカラー, gbc, game boy colour
  Game Boy Advance, ゲームボーイアドバンス, gba
  Virtual Boy, バーチャルボーイ
  DS, nds
  DSi
  3DS, n3ds
  2DS
  PlayStation, プレイステーション, プレステ, ps
  PlayStation 1, プレイステーション1, ps1, psx, ps one, プレステ1, playstation one
  PlayStation 2, プレイステーション2, ps2, プレステ2
  PlayStation 3, プレイステーション3, ps3, プレステ3
  PlayStation 4, プレイステーション4, ps4, プレステ4
  PlayStation 5, プレイステーション5, ps5, プレステ5
  PSP, playstation portable, プレイステーションポータブル
  PS Vita, vita, playstation vita, psv
  Xbox, エックスボックス
  Xbox 360, x360
  Xbox One, xb1
  Xbox One S
  Xbox One X
  Xbox Series X, xsx
  Xbox Series S
  Master System, マスターシステム
  Mega Drive, メガドライブ, sega genesis, genesis, メガドラ, md
  Mega CD, メガcd, sega cd
  32X
  Saturn, セガサターン, sega saturn, サターン
  Dreamcast, ドリームキャスト, ドリキャス
  Game Gear, ゲームギア
  PC Engine, pcエンジン, pce, turbografx, turbografx 16, hucard, huカード
  Neo Geo, ネオジオ
  Neo Geo AES, aes, ネオジオaes
  Neo Geo MVS, mvs, ネオジオmvs
  Neo Geo CD, ネオジオcd, ngcd
  Neo Geo Pocket, ネオジオポケット, ngpc
  WonderSwan, ワンダースワン
  MSX, msx2
  X68000
  3DO
  Atari, アタリ
  Atari 2600
  Atari 7800
  Atari Lynx
  Atari Jaguar
  Commodore 64, c64
  Amiga
  Steam Deck, スチームデック`;

/** Other firms' names stand beside or in place of these, as a card's maker does beside its chip's. */
export const LICENSORS = [
  'Nintendo',
  'Sony',
  'Microsoft',
  'Sega',
  'SNK',
  'NEC',
  'Nvidia',
  'AMD',
  'Intel',
  'Disney',
  'Marvel',
];

export const BRANDS = `
  Nintendo, 任天堂, ニンテンドー
  Sony, ソニー
  Microsoft, マイクロソフト
  Sega, セガ
  SNK
  NEC
  Konami, コナミ
  Capcom, カプコン
  Namco, ナムコ
  Taito, タイトー
  Hudson, ハドソン
  Square Enix, スクウェアエニックス, スクエニ
  Bandai, バンダイ
  Takara Tomy, タカラトミー, takara, タカラ
  Hasbro, ハズブロ
  Mattel, マテル
  Lego, レゴ
  Playmobil, プレイモービル
  Tamiya, タミヤ
  Kotobukiya, コトブキヤ, 壽屋
  Good Smile, グッドスマイル, グッスマ
  Medicom, メディコム
  Sanrio, サンリオ
  Disney, ディズニー
  Marvel, マーベル
  Apple, アップル
  Samsung, サムスン
  Google, グーグル
  Xiaomi, シャオミ
  Huawei, ファーウェイ
  Motorola, モトローラ
  OnePlus
  Nokia, ノキア
  Sharp, シャープ
  Panasonic, パナソニック
  Toshiba, 東芝
  Fujitsu, 富士通
  LG
  Philips, フィリップス
  Lenovo, レノボ
  Dell, デル
  Asus, エイスース
  Acer, エイサー
  MSI
  Gigabyte, ギガバイト
  EVGA
  Zotac
  Nvidia, エヌビディア
  AMD
  Intel, インテル
  Logitech, ロジクール, logicool
  Razer, レイザー
  Corsair, コルセア
  Anker, アンカー
  Amazon, アマゾン
  Valve
  Meta, oculus, オキュラス
  Canon, キヤノン, キャノン
  Nikon, ニコン
  Fujifilm, 富士フイルム, fuji, 富士フィルム, フジフイルム, フジフィルム
  Olympus, オリンパス
  Pentax, ペンタックス
  Ricoh, リコー
  Minolta, ミノルタ
  Konica, コニカ
  Leica, ライカ
  Contax, コンタックス
  Yashica, ヤシカ
  Mamiya, マミヤ
  Hasselblad, ハッセルブラッド
  Kodak, コダック
  Polaroid, ポラロイド
  Sigma, シグマ
  Tamron, タムロン
  Zeiss, ツァイス
  GoPro, ゴープロ
  DJI
  Garmin, ガーミン
  Bose, ボーズ
  JBL
  Sennheiser, ゼンハイザー
  Audio-Technica, オーディオテクニカ
  Shure
  Technics, テクニクス
  Pioneer, パイオニア
  Denon, デノン
  Marantz, マランツ
  Yamaha, ヤマハ
  Roland, ローランド
  Korg, コルグ
  Fender, フェンダー
  Squier, スクワイヤー
  Gibson, ギブソン
  Epiphone, エピフォン
  Ibanez, アイバニーズ
  Seiko, セイコー
  Casio, カシオ
  Citizen, シチズン
  Rolex, ロレックス
  Omega, オメガ
  Tudor, チューダー
  Tag Heuer, タグホイヤー
  Swatch, スウォッチ
  Cartier, カルティエ
  Tiffany, ティファニー
  Louis Vuitton, ルイヴィトン, vuitton, ヴィトン, lv
  Chanel, シャネル
  Hermès, エルメス
  Gucci, グッチ
  Prada, プラダ
  Dior, ディオール
  Fendi, フェンディ
  Celine, セリーヌ
  Loewe, ロエベ
  Balenciaga, バレンシアガ
  Burberry, バーバリー
  Coach, コーチ
  Comme des Garçons, コムデギャルソン, cdg, ギャルソン
  Issey Miyake, イッセイミヤケ
  Yohji Yamamoto, ヨウジヤマモト
  Maison Margiela, メゾンマルジェラ, margiela, マルジェラ
  Vivienne Westwood, ヴィヴィアンウエストウッド
  Chrome Hearts, クロムハーツ
  Supreme, シュプリーム
  Nike, ナイキ
  Adidas, アディダス
  New Balance, ニューバランス
  Asics, アシックス
  Converse, コンバース
  Levi's, リーバイス, levis
  Patagonia, パタゴニア
  The North Face, ノースフェイス, north face, tnf
  Arc'teryx, アークテリクス
  Ray-Ban, レイバン
  Montblanc, モンブラン
  Zippo, ジッポー
  Dyson, ダイソン
  Makita, マキタ
  Bosch, ボッシュ
  DeWalt
  Milwaukee
  KitchenAid
  Le Creuset, ルクルーゼ
  Shimano, シマノ
  Daiwa, ダイワ
  Snow Peak, スノーピーク
  Coleman, コールマン`;

/** Product lines, each after its maker. A title that names the line need not name the maker. */
export const LINES = `
  Apple: iPhone, アイフォン, アイフォーン, アイホン
  Apple: iPad, アイパッド
  Apple: iPod, アイポッド
  Apple: MacBook, マックブック
  Apple: iMac
  Apple: AirPods, エアポッズ, エアーポッズ, airpod
  Samsung: Galaxy, ギャラクシー
  Google: Pixel, ピクセル
  Sony: Xperia, エクスペリア
  Sony: Walkman, ウォークマン
  Sony: Cyber-shot, サイバーショット
  Sharp: Aquos, アクオス
  Panasonic: Lumix, ルミックス
  Lenovo: ThinkPad, シンクパッド
  Amazon: Kindle, キンドル
  Nvidia: GeForce
  AMD: Radeon
  AMD: Ryzen
  Canon: EOS, イオス
  Canon: PowerShot, パワーショット
  Nikon: Nikkor, ニッコール
  Nikon: Coolpix, クールピクス
  Fujifilm: Fujinon, フジノン
  Fujifilm: Instax, チェキ
  Fujifilm: FinePix, ファインピクス
  Casio: G-Shock, gショック, ジーショック
  Fender: Stratocaster, ストラトキャスター, strat, ストラト
  Fender: Telecaster, テレキャスター
  Gibson: Les Paul, レスポール`;

/** Fictions that are sold as goods of every sort. */
export const FRANCHISES = `
  Pokémon, ポケモン, ポケットモンスター, pocket monsters, pkmn, ポケカ
  Pikachu, ピカチュウ
  Mario, マリオ
  Zelda, ゼルダ, legend of zelda, ゼルダの伝説
  Kirby, カービィ, 星のカービィ
  Metroid, メトロイド
  Donkey Kong, ドンキーコング
  Animal Crossing, どうぶつの森
  Fire Emblem, ファイアーエムブレム
  Sonic, ソニック
  Final Fantasy, ファイナルファンタジー, ff
  Dragon Quest, ドラゴンクエスト, ドラクエ, dq, dragon warrior
  Mega Man, ロックマン, rockman
  Castlevania, 悪魔城ドラキュラ, akumajo dracula, akumajou dracula
  Resident Evil, バイオハザード, biohazard
  Street Fighter, ストリートファイター
  Monster Hunter, モンスターハンター, モンハン
  Metal Gear, メタルギア
  Grand Theft Auto, グランドセフトオート, gta
  Call of Duty, コールオブデューティ, cod
  Yu-Gi-Oh, 遊戯王, ygo
  Magic: The Gathering, マジックザギャザリング, mtg
  Digimon, デジモン
  Dragon Ball, ドラゴンボール
  One Piece, ワンピース
  Naruto, ナルト
  Demon Slayer, 鬼滅の刃
  Sailor Moon, セーラームーン
  Evangelion, エヴァンゲリオン
  Gundam, ガンダム
  Ghibli, ジブリ
  Doraemon, ドラえもん
  Hello Kitty, ハローキティ
  Hatsune Miku, 初音ミク
  Godzilla, ゴジラ
  Ultraman, ウルトラマン
  Kamen Rider, 仮面ライダー
  Transformers, トランスフォーマー
  Tamagotchi, たまごっち
  Star Wars, スターウォーズ
  Harry Potter, ハリーポッター
  Spider-Man, スパイダーマン
  Batman, バットマン
  Barbie, バービー
  Snoopy, スヌーピー`;
