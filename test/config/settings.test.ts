import { expect, test } from 'vitest';
import { startWorld } from '../support/world.js';

test('an interval shorter than the shortest is the shortest, and not the default hour', async () => {
  const { app } = await startWorld({ scheduler: { global_poll_interval_minutes: 0.001 } });
  expect((await app.settings.current()).pollMinutes).toBe(0.01);
});
