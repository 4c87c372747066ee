import { describe } from 'vitest';
import { testSearches } from './titles.js';

describe('models are told apart', () =>
  testSearches(`
    RTX 3080
    + ＲＴＸ　３０８０
    + rtx-3080 super clean
    + Nvidia 3080 FE 10GB
    - RTX 3080 Ti => Another model: 3080 Ti
    - RTX3080Ti 12GB
    - RTX 3070 8GB => Another model: RTX 3070
    - RTX 30800

    RTX 3080 Ti
    + RTX3080Ti
    + GeForce RTX 3080 TI 12GB
    - GeForce RTX 3080 10GB

    iPhone 14 Pro 256GB
    + Apple iPhone14 Pro 256 GB Deep Purple, battery 91%
    + iPhone 14 Pro, unlocked
    - iPhone 14 Pro 128GB => Another size: 128GB
    - iPhone 14 Pro Max 256GB
    - iPhone 14 256GB
    - iPhone 13 Pro 256GB iOS 14

    Galaxy S23
    + Samsung S23 128GB
    + Samsung Galaxy S23 5G + case
    - Samsung Galaxy S23+ 256GB
    - Galaxy S23 Ultra
    - Galaxy S23 FE
    - Samsung Galaxy S22

    AirPods Pro
    + Apple AirPods Pro (2nd generation) with MagSafe charging case
    + Air Pods Pro
    - AirPods Pro left only
    - Apple AirPods Pro right earbud replacement
    - AirPods Pro charging case only
    - Apple AirPods Max

    AirPods Pro 2
    + AirPods Pro 2nd Generation
    + AirPods Pro 第2世代
    - AirPods Pro 1st generation

    Saturn HST-3220
    + セガサターン HST-3220 本体 白
    + Sega Saturn HST3220AB12 console
    - セガサターン HST-3200 本体

    Air Jordan 4 size 10
    + Nike Air Jordan 4 Retro Bred, size 10
    + Jordan 4 Retro Sz 10
    - Air Jordan 4 Retro size 8.5
    - Air Jordan 1 size 10

    Fender Stratocaster
    + Fender Player Strat, sunburst, with gig bag
    - Fender Stratocaster pickguard
    ? Squier Stratocaster => Another brand: Squier

    Pink Floyd Animals vinyl
    + Pink Floyd - Animals LP, gatefold cover
    + ANIMALS by Pink Floyd 1977
    - Pink Floyd Animals CD => Another kind: CD
  `));

describe('retro games by title', () =>
  testSearches(`
    Gradius Famicom
    + Gradius Nintendo Famicom FC Konami Japan, cart only
    + Gradius FC boxed with manual
    + グラディウス ファミコン 箱説付き
    + GRADIUS Famicom NES Japan import
    + Gradius, tested
    - Gradius II Famicom => Another model: Gradius II
    - Gradius 2 FC
    - Gradius PC Engine => Another platform: PC Engine
    - Gradius III Super Famicom
    - Gradius Famicom manual only
    - Gradius Famicom box and manual only, no game
    - Gradius Famicom strategy guide
    - Gradius Famicom soundtrack
    - Gradius Famicom repro cartridge
    - Parodius Famicom
    ? Famicom lot: Gradius, TwinBee, Xevious => A lot

    グラディウス
    + FC グラディウス ソフトのみ
    + 【動作品】ｸﾞﾗﾃﾞｨｳｽ ファミコン 箱・説明書付き
    + ファミコン ぐらでぃうす 箱なし
    + Gradius ファミコン
    + グラディウス FC ジャンクではありません
    - グラディウスⅡ ファミコン
    - グラディウス 説明書のみ ファミコン
    - グラディウス 空箱 ファミコン
    - ファミコン グラディウス 攻略本
    - グラディウス ファミコン ジャンク
    - グラディウス 販促 チラシ
    - ファミコン グラディウス トレカ No.12

    Chrono Trigger SNES
    + Chrono Trigger (Super Nintendo, 1995) authentic, saves, new battery
    + Chrono Trigger SNES CIB with maps and poster
    + Chrono Trigger SNES game and manual only
    - Chrono Trigger Nintendo DS
    - Chrono Trigger Super Famicom
    - Chrono Trigger SNES box protector
    - Chrono Trigger SNES poster

    Final Fantasy VII PS1
    + Final Fantasy 7 PlayStation 1 black label, 3 discs
    + FF7 PS1
    + ファイナルファンタジーVII プレイステーション
    - Final Fantasy VIII PS1
    - Final Fantasy VII Remake PS4

    Zelda Ocarina of Time N64
    + The Legend of Zelda: Ocarina of Time Nintendo 64
    + Ocarina of Time N64 cartridge
    - Zelda Ocarina of Time 3DS
    - Zelda Majora's Mask N64

    Pokemon Emerald GBA
    + Pokémon Emerald Version Game Boy Advance, authentic
    + ポケットモンスター エメラルド ゲームボーイアドバンス
    - Pokemon Emerald GBA reproduction
    - Pokemon Emerald GBA replacement label

    ロックマン2 ファミコン
    + FC ロックマン2 Dr.ワイリーの謎
    + Rockman 2 Famicom
    - ロックマン3 ファミコン
    - ロックマン2 ゲームボーイ
  `));

describe('Japanese phones and cameras', () =>
  testSearches(`
    iPhone 13
    + iPhone13 128GB SIMフリー バッテリー89% 本体
    + アイフォン13 ミッドナイト 美品 ケース付き
    + Apple iPhone 13 本体のみ 画面割れなし 5G対応
    + iPhone 13 ピンク 256GB 箱あり ケーブル未使用
    - iPhone13用 手帳型ケース => A case for it
    - iPhone 13 対応 ガラスフィルム 2枚
    - iPhone13 シリコンケース
    - iPhone13 mini 128GB
    - iPhone 13 プロ 本体
    - iPhone13 空箱
    - iPhone 13 箱のみ
    - iPhone 13 画面割れ ジャンク
    - iPhone13 モックアップ
    - iPhone 13 交換用 バッテリー
    - iPhone12 64GB 検) iPhone13

    iPhone SE 第2世代
    + iPhoneSE2 128GB ブラック
    + iPhone SE（第2世代）レッド バッテリー新品 残債なし
    - iPhone SE 第3世代 64GB
    - iPhoneXR 64GB

    Xperia 5 IV
    + エクスペリア 5 IV SO-54C ドコモ 本体
    + SONY Xperia 5 Ⅳ 128GB
    - Xperia 5 III 本体
    - Xperia 1 IV 本体
    - Xperia 5 IV ケース 耐衝撃

    Nikon F3
    + ニコン F3 アイレベル ボディ 完動品
    + Nikon F3 フィルムカメラ 50mm F1.4 レンズ付き カビ・くもりなし
    + 【美品】Nikon F3 HP ボディ ストラップ付
    - Nikon F3用 フォーカシングスクリーン
    - ニコン F3 使用説明書
    - Nikon F3 カタログ
    - Nikon F3 ボディ シャッター不動 ジャンク
    - Nikon F2 ボディ

    Sony α7 III
    + ソニー α7III ILCE-7M3 ボディ
    + Sony A7 III body, 2 batteries, shutter count 4000
    + SONY a7 Mark III
    - Sony α7R III ボディ
    - Sony α7 IV ボディ
    - SONY α7III 専用 ケージ

    富士フイルム X100V
    + FUJIFILM X100V シルバー 元箱付き
    + 富士フィルム X100V ブラック フード・フィルター付
    - FUJIFILM X100VI
    - FUJIFILM X100F
    - X100V用 レンズフード

    Canon EF 50mm f/1.8
    + キヤノン EF 50mm F1.8 STM レンズ キャップ付き
    - Canon EF 85mm F1.8 USM
    - Canon EF 50mm F1.4 USM
  `));
