import { glitchTest } from '../deals/glitches.js';

const [WIDTH, HEIGHT, MARGIN] = [120, 32, 3];
const POINTS = 30;

export interface Sparkline {
  /** For an SVG polyline in a box of 120 by 32. */
  points: string;
  /** How far down the target's line is, if it is near enough to draw. */
  targetY: number | null;
  first: number;
  last: number;
}

/** Null with fewer than two prices. Each point is the lowest price of its stretch. */
export function sparkline(prices: readonly number[], target: number | null): Sparkline | null {
  const isGlitch = glitchTest(prices.toSorted((a, b) => a - b).map((amount) => ({ amount, count: 1, recentCount: 0 })));
  const sane = prices.filter((amount) => !isGlitch(amount));
  const count = Math.min(POINTS, sane.length);
  const edge = (index: number): number => Math.floor((index * sane.length) / count);
  const lows = Array.from({ length: count }, (_, index) => Math.min(...sane.slice(edge(index), edge(index + 1))));
  const [first, last] = [sane[0], sane.at(-1)];
  if (count < 2 || first === undefined || last === undefined) return null;

  // A target far from the prices would flatten them.
  const near = target !== null && target > Math.min(...lows) / 2 && target < Math.max(...lows) * 2 ? [target] : [];
  const [low, high] = [Math.min(...lows, ...near), Math.max(...lows, ...near)];
  const y = (amount: number): number =>
    Number((MARGIN + (HEIGHT - 2 * MARGIN) * (high === low ? 0.5 : (high - amount) / (high - low))).toFixed(1));
  const points = lows.map((amount, index) => `${((index * WIDTH) / (count - 1)).toFixed(1)},${y(amount)}`).join(' ');
  return { points, targetY: near.map(y)[0] ?? null, first, last };
}
