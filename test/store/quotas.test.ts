import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';

test('what was spent in a period is still counted after the clock has been in another', async () => {
  const { quotas } = (await startWorld()).app.store;
  await quotas.add('apify-monthly', '2026-03', 5);
  expect(await quotas.add('apify-monthly', '2026-04', 1)).toBe(1);
  expect(await quotas.add('apify-monthly', '2026-03', 2)).toBe(7);
});
