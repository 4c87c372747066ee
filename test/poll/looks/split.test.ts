import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../src/model/time.js';
import { spent, waitOf } from '../../../src/poll/looks/budget.js';
import { mostDue, shareOf } from '../../../src/poll/looks/split.js';

const start = new Date('2026-03-01T00:00:00Z');
const at = (ms) => new Date(start.getTime() + ms);
const claimant = (arrivals) => ({
  arrivals,
  watchedSince: at(-30 * DAY),
  polledAt: start,
  nextPollAt: at(99 * DAY),
  last: { at: start },
});

function looksFor(all, turns) {
  const counts = all.map(() => 0);
  for (let turn = 1; turn <= turns; turn += 1) {
    const due = mostDue(all, MINUTE, at(turn * MINUTE));
    due.last = { at: at(turn * MINUTE) };
    counts[all.indexOf(due)] += 1;
  }
  return counts;
}

test('looks go by the square root of each rate', () => {
  const all = [100, 400, 900, 1600].flatMap((arrivals) => Array.from({ length: 5 }, () => claimant(arrivals)));
  const counts = looksFor(all, 5000);
  for (const [index, wanted] of [100, 200, 300, 400].entries()) {
    expect(counts[5 * index] / wanted).toBeCloseTo(1, 0.6);
    expect(shareOf(all[5 * index], all, start)).toBeCloseTo(wanted / 5000, 3);
  }
});

test('an item with no matches still gets a twentieth of an even share', () => {
  const all = [claimant(1e6), claimant(0)];
  expect(looksFor(all, 1600)).toEqual([1560, 40]);
  expect(shareOf(all[1], all, start)).toBe(1 / 40);
});

test('a look is not spent on what a poll has just read, or is about to', () => {
  const fresh = { ...claimant(900), polledAt: at(HOUR - 1000) };
  const soon = { ...claimant(900), nextPollAt: at(HOUR + 1000) };
  const all = [fresh, soon, ...Array.from({ length: 9 }, () => claimant(10))];
  expect(all.indexOf(mostDue(all, MINUTE, at(HOUR)))).toBe(2);
  expect(mostDue([fresh], MINUTE, at(HOUR))).toBeUndefined();
});

test('each refusal doubles the wait, up to a limit, and successes bring it back gradually', () => {
  let budget = null;
  const waits = (refusals) =>
    refusals.map((wasRefused) => {
      budget = spent(budget, wasRefused, start);
      return Math.round(waitOf(budget, MINUTE, start) / 1000);
    });
  expect(waits([false, true, false, false, false, false])).toEqual([60, 120, 96, 77, 61, 60]);
  expect(waits(Array(7).fill(true))).toEqual([120, 240, 480, 960, 1920, 1920, 1920]);
});

test('a budget that a wrong clock dated ahead holds nothing up', () => {
  expect(waitOf({ spentAt: at(DAY), slowdown: 1 }, MINUTE, start)).toBe(0);
});
