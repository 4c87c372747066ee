import type { Money } from '../model/money.js';
import { after, DAY, HOUR, MINUTE } from '../model/time.js';
import type { Market } from './market.js';

/** The items that the demo tracks, as the add form would send them. */
export const DEMO_ITEMS = [
  {
    name: 'Gradius (Famicom)',
    category: 'Famicom',
    query: 'グラディウス',
    query_ebay: 'gradius famicom',
    sites: 'ebay, yahoo-auctions, mercari, rakuma, yahoo-fleamarket, surugaya',
    target: '35',
    quick: 'yes',
  },
  {
    name: 'TwinBee (Famicom)',
    category: 'Famicom',
    query: 'ツインビー',
    query_ebay: 'twinbee famicom',
    target: '4000',
    currency: 'JPY',
    compare_by: 'total',
  },
  {
    name: 'Parodius (PC Engine)',
    category: 'PC Engine',
    query: 'パロディウス',
    query_ebay: 'parodius pc engine',
  },
];

const GAMES = [
  { english: 'Gradius Famicom', japanese: 'グラディウス ファミコン', dollars: 34 },
  { english: 'TwinBee Famicom', japanese: 'ツインビー ファミコン', dollars: 26 },
  { english: 'Parodius PC Engine', japanese: 'パロディウスだ! PCエンジン', dollars: 58 },
];

const YEN = 150;
const near = (amount: number, spread: number): number => amount * (1 + (Math.random() * 2 - 1) * spread);
const inDollars = (amount: number): number => Math.round(amount) - 0.01;
const inYen = (amount: number): number => Math.round((amount * YEN) / 10) * 10;

export function stockMarket({ ebay, yahoo, mercari, rakuma, fleamarket, surugaya, amazon }: Market, now: Date): void {
  const listedAt = after(now, -2 * DAY);
  for (const { english, japanese, dollars } of GAMES) {
    for (let days = 1; days <= 8; days += 1) {
      const soldAt = after(now, -near(days * 36 * HOUR, 0.15));
      yahoo.add({ title: `${japanese} 動作確認済`, price: inYen(near(dollars, 0.18)), listedAt, soldAt });
    }
    ebay.add({ title: `${english} manual only`, price: 6.5, shipping: 4, listedAt });
    ebay.add({ title: `Clear protective case for ${english}`, price: 3.99, listedAt, seller: 'shelf_shield' });
    ebay.add({ title: `${english} cracked, read description`, price: inDollars(dollars * 0.45), listedAt });
    mercari.add({ title: `${japanese} 空箱`, price: 800, listedAt });
    yahoo.add({ title: `${japanese} ジャンク 起動しません`, price: 500, shipping: 230, listedAt });
    ebay.add({
      title: `${english} boxed, Konami, Japan import`,
      price: inDollars(dollars * 1.4),
      shipping: 12,
      listedAt,
      seller: 'osaka_pixels',
    });
    ebay.add({ title: `${english} tested and working`, price: inDollars(dollars * 1.15), listedAt });
    yahoo.add({ title: `${japanese} 箱・説明書付き`, price: inYen(dollars * 1.1), shipping: 230, listedAt });
    yahoo.add({
      title: `1円〜 ${japanese} 美品`,
      price: inYen(dollars * 0.9),
      shipping: null,
      listedAt,
      auction: { bids: 7, endsAt: after(now, 6 * DAY + 30 * MINUTE) },
    });
    ebay.add({ title: `${english} cart only, clean label`, price: inDollars(dollars * 0.8), shipping: 3.5, listedAt });
    mercari.add({ title: `${japanese} ソフトのみ`, price: inYen(dollars * 0.88), listedAt });
    rakuma.add({ title: `${japanese} 箱付き 説明書なし`, price: inYen(dollars * 1.05), listedAt });
    fleamarket.add({ title: `${japanese} 起動確認済み`, price: inYen(dollars * 1.02), listedAt });
    amazon.add({ title: `${english} (Renewed)`, price: inDollars(dollars * 1.6), listedAt });
    surugaya.add({ title: japanese, price: inYen(dollars * 1.25), listedAt });
  }
}

/** Prices drift at every step, and every fourth step a bargain takes the place of the last. */
export function moveMarket({ ebay, yahoo, mercari }: Market, step: number): void {
  for (const shelf of [ebay, yahoo, mercari]) {
    for (const ware of shelf.wares.filter(({ soldAt, auction }) => !soldAt && !auction)) {
      ware.price =
        shelf === ebay ? Math.round(near(ware.price, 0.02) * 100) / 100 : inYen(near(ware.price, 0.02) / YEN);
    }
  }
  const game = GAMES[Math.floor(step / 4) % GAMES.length];
  if (step % 4 !== 2 || !game) return;
  const title = `${game.japanese} 即購入OK`;
  mercari.wares = mercari.wares.filter((ware) => ware.title !== title);
  mercari.add({ title, price: inYen(near(game.dollars * 0.6, 0.05)), seller: 'hachi_games' });
}

/** Two weeks of made-up polls, so that the chart has lines from the start. */
export function pastPrices(game: number, now: Date): { site: string; price: Money; at: Date }[] {
  const dollars = GAMES[game]?.dollars ?? 0;
  return Array.from({ length: 28 }, (_, poll) => {
    const at = after(now, -(poll + 1) * 12 * HOUR);
    const level = (usual: number, phase: number): number =>
      near(dollars * usual * (1 + 0.07 * Math.sin(poll / phase)), 0.015);
    return [
      { site: 'ebay', price: { amount: inDollars(level(1.2, 3)), currency: 'USD' }, at },
      { site: 'yahoo-auctions', price: { amount: inYen(level(1.08, -4)), currency: 'JPY' }, at },
      { site: 'mercari', price: { amount: inYen(level(0.97, 2)), currency: 'JPY' }, at },
    ];
  }).flat();
}
