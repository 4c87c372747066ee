import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listingSchema } from '../../src/extract/listings.js';
import { lookupsOf } from '../../src/poll/lookups.js';
import { failure, success } from '../../src/sources/source.js';
import { startWorld } from '../support/world.js';

const TARGET = 80;
const DEALS = /^(Veola Alert|Price drop|Back in stock)/;

/** Totals in a sale differ by under 5%, so that none is a further drop. */
const TOTALS = { under: [77, 78, 80], near: [80.5, 81, 83], over: [90, 100, 400] };
const reading = (zones) =>
  fc.record({ zone: fc.constantFrom(...zones), pick: fc.nat(2), shipping: fc.constantFrom(0, 5, 30) });
const mishap = fc.constantFrom('error', 'blocked', 'unreadable', 'glitch', 'restart');

/** Polls one link through a history, on a real database, and gives how many deals each step pushed. */
async function replay(world, steps, serial) {
  const url = `https://www.ebay.com/itm/${100_000_000_000 + serial}`;
  const item = await world.add({ query: '', url, target: String(TARGET), compare_by: 'total' });
  const [lookup] = lookupsOf(item, await world.app.recipes.sites());
  const offer = (fields) =>
    success('local', [
      listingSchema.parse({
        site: 'ebay',
        id: String(serial),
        title: 'Kettle',
        url,
        currency: 'USD',
        inStock: true,
        ...fields,
      }),
    ]);
  const findingOf = (step) => {
    if (step === 'glitch') return offer({ price: 0.05, shippingPrice: 0 });
    if (step === 'sold out') return offer({ price: 50, shippingPrice: 0, inStock: false });
    if (typeof step === 'string') return failure('local', step, 'The site failed.');
    return offer({ price: TOTALS[step.zone][step.pick] - step.shipping, shippingPrice: step.shipping });
  };
  const pushed = [];
  for (const step of [{ zone: 'over', pick: 0, shipping: 0 }, ...steps]) {
    if (step === 'restart') await world.restart();
    else await world.app.poller.poll(item.id, { when: 'listings', findings: [{ lookup, finding: findingOf(step) }] });
    pushed.push((await world.pushes()).filter(({ title }) => DEALS.test(title)).length);
  }
  return pushed.slice(1);
}

/** An account of what should be told, kept apart from the rules. */
function expected(steps) {
  let [isTold, isOut] = [false, false];
  return steps.map((step) => {
    if (step === 'sold out') isOut = true;
    if (typeof step === 'string') return 0;
    const isNews = step.zone === 'under' && (!isTold || isOut);
    isTold = step.zone === 'under' || (isTold && step.zone === 'near');
    isOut = false;
    return Number(isNews);
  });
}

/** The same absurd price on two good reads running is believed, which is another rule's business. */
const hasLoneGlitches = (steps) =>
  !steps
    .filter((step) => step === 'glitch' || step === 'sold out' || typeof step !== 'string')
    .some((step, index, read) => step === 'glitch' && read[index + 1] === 'glitch');

async function holdsFor(step, check) {
  const world = await startWorld();
  let serial = 0;
  const history = fc.array(step, { minLength: 6, maxLength: 20 }).filter(hasLoneGlitches);
  const property = fc.asyncProperty(history, async (steps) => check(steps, await replay(world, steps, ++serial)));
  await fc.assert(property, { seed: 1984, numRuns: 30 });
}

test('every clear entry under the target is told exactly once, and no failed read is a deal', () =>
  holdsFor(
    fc.oneof(
      { arbitrary: reading(['under', 'near', 'over']), weight: 5 },
      { arbitrary: mishap, weight: 2 },
      fc.constant('sold out'),
    ),
    (steps, pushed) => {
      expect(pushed).toEqual(expected(steps));
    },
  ));

test('a wobble about the target is told once, whatever goes wrong meanwhile', () =>
  holdsFor(fc.oneof({ arbitrary: reading(['under', 'near']), weight: 3 }, mishap), (steps, pushed) => {
    expect(pushed.reduce((sum, count) => sum + count)).toBe(Number(steps.some(({ zone }) => zone === 'under')));
  }));
