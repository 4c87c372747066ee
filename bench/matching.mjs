import { matchListings } from '../dist/src/index.js';
import { median, report } from './measuring.mjs';

const STARTS = [
  'Apple iPhone 14',
  'iPhone14 Pro',
  'Funda para iPhone 14',
  '【美品】アイフォン14 本体',
  'Case for iPhone 14 / 13',
];
const ENDS = [
  '128GB unlocked, battery 91%',
  'mit OVP und Ladekabel',
  '箱付き SIMフリー 画面割れなし',
  'cracked back, for parts',
  'like new',
];
const EXAMPLES = [{ title: 'iPhone 14 dummy handset, display model', wanted: false }];

/** Every title is different, so that nothing is gained by remembering one. */
const listingsOf = (count, round) =>
  Array.from({ length: count }, (_, index) => ({
    title: `${STARTS[index % 5]} ${ENDS[Math.floor(index / 5) % 5]} stock ${(index * 7919 + round).toString(36)}`,
    price: 10 + ((index * 37) % 600),
    currency: 'USD',
    condition: 'Pre-Owned',
  }));

function millisecondsFor(count, rounds = 40) {
  const times = Array.from({ length: rounds }, (_, round) => {
    const listings = listingsOf(count, round);
    const start = performance.now();
    matchListings('iPhone 14', listings, { examples: EXAMPLES });
    return performance.now() - start;
  });
  return median(times);
}

export function matching() {
  console.log(`       The first 200 listings, with the tables to build: ${millisecondsFor(200, 1).toFixed(0)} ms`);
  millisecondsFor(2000, 10);
  const [few, many] = [millisecondsFor(200), millisecondsFor(2000)];
  report('Judging 200 listings', `${few.toFixed(1)} ms`, few < 20);
  report('Judging ten times as many', `${many.toFixed(0)} ms, ${(many / few).toFixed(1)}x`, many / few < 15);
}
