import { describe } from 'vitest';
import { testSearches } from './titles.js';

describe('what a title is selling', () =>
  testSearches(`
    RTX 3080
    + MSI GeForce RTX 3080 Gaming X Trio 10GB
    + EVGA RTX3080 FTW3 triple fan graphics card with box
    + Zotac RTX 3080 10GB, no issues, never mined
    + RTX 3080 non-LHR GPU
    + RTX 3080 Founders Edition, only used for gaming
    + Gigabyte RTX 3080 10GB GDDR6X HDMI DisplayPort 3 fans
    + ASUS TUF RTX 3080 OC - box damaged, card perfect
    - RTX 3080 replacement fan => A fan for it
    - Cooling fan for MSI RTX 3080 3090 Ventus
    - EVGA RTX 3080 FTW3 BOX ONLY => The box only
    - Empty box RTX 3080 Founders Edition
    - RTX 3080 heatsink and shroud, no GPU
    - Waterblock RTX 3080 reference
    - RTX 3080 compatible support bracket
    - 12 pin power cable to fit RTX 3080 FE
    - MSI RTX 3080 for parts or not working => Sold for parts
    - RTX 3080 no core no memory
    - RTX 3080 no display, fans spin
    - WTB RTX 3080 => A request

    Nintendo Switch
    + Nintendo Switch console with dock, Joy-Cons and case
    + Nintendo Switch 32GB Gray, no scratches
    + Nintendo Switch HAC-001 Splatoon
    + Nintendo Switch
    + Nintendo Switch Console + 3 games
    + Nintendo Switch console only, no dock
    - Carrying case for Nintendo Switch => A case for it
    - Nintendo Switch Pro Controller
    - Nintendo Switch dock only
    - Mario Kart 8 Deluxe - Nintendo Switch => A game
    - Hollow Knight (Nintendo Switch, 2019)
    - Nintendo Switch console stand
    - Nintendo Switch box and inserts, no console
    ? Nintendo Switch Lite Turquoise => Another model: Switch Lite

    Sony WH-1000XM4
    + Sony WH1000XM4 wireless headphones, black, with case and cable
    + Sony 1000XM4 noise cancelling
    + SONY WH-1000XM4/B no cracks or damage
    - Ear pads for Sony WH-1000XM4
    - Sony WH-1000XM4 carrying case
    - Sony WH-1000XM4 replacement hinge
    - Sony WH-1000XM3 headphones => Another model
    - Sony WH-1000XM4 broken headband

    Seiko SKX007
    + Seiko SKX007 diver's watch, new strap, box and papers
    + SKX007 automatic on jubilee bracelet
    - Sapphire crystal for Seiko SKX007
    - Seiko SKX007 bezel insert
    - 22mm rubber strap fits SKX007 SKX009
    - Seiko SKX009 Pepsi
    ? SKX007 style automatic diver => Only like it

    LEGO 75192
    + LEGO Star Wars 75192 Millennium Falcon, complete with box and instructions
    + Lego 75192 new sealed
    + LEGO 75192 Falcon 100% complete, no box or manual
    - LED light kit for LEGO 75192
    - LEGO 75192 instructions only
    - Display stand LEGO 75192
    - LEGO 75192 sticker sheet replacement
    - LEGO 75257 Millennium Falcon => Another model: LEGO 75257

    Dyson V11
    + Dyson V11 Absolute cordless vacuum with charger and tools
    + Dyson V11 Animal, new battery fitted
    - Battery for Dyson V11
    - Dyson V11 filter 2 pack
    - Dyson V11 wall mount
    - Dyson V10 vacuum

    Charizard PSA 10
    + Charizard VMAX 020/189 PSA 10 Gem Mint
    + PSA10 Charizard ex 199/165
    - Charizard PSA 9 Mint => Another model: PSA 9
    - Charizard CGC 10 Pristine
    - Charizard PSA 10 proxy card => Not the real thing
    ? Mystery slab, chance at Charizard PSA 10
  `));

describe('a word of the query is never held against a listing', () =>
  testSearches(`
    iPhone 14 case
    + Clear case for iPhone 14
    + iPhone 14 silicone cover with strap
    + Funda iPhone 14
    - Case for iPhone 13
    ? Apple iPhone 14 128GB unlocked with case
    ? Screen protector for iPhone 14

    ゲームボーイ ジャンク
    + ゲームボーイ 本体 ジャンク
    + ゲームボーイ 不動品 部品取り

    RTX 3080 for parts
    + RTX 3080 not working, for parts
    + RTX 3080 faulty

    Gradius box only
    + Gradius Famicom box only
    + Gradius empty box

    Gradius Famicom with box
    + Gradius Famicom with box and manual
    - Gradius Famicom empty box

    Xbox controller
    + Wireless controller for Xbox Series X
    + Xbox One gamepad with cable
    ? Charging dock for Xbox
  `));
