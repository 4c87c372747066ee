import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { after, HOUR } from '../../src/model/time.js';
import { pullInSchedule } from '../../src/poll/horizon.js';
import { startWorld } from '../support/world.js';

test.each([
  [1, true],
  [5, false],
])(
  'after %i polls that were cut off, a poll two hours away was put there by a wrong clock: %s',
  async (count, isDue) => {
    const { app, track, clock } = await startWorld();
    const { id } = await track();
    await app.store.schedule.postpone(id, after(clock(), 2 * HOUR));
    new Sqlite(app.config.server.db_path).exec(`UPDATE items SET unfinished_polls = ${count}`).close();
    await pullInSchedule(app);
    expect((await app.store.schedule.due(clock())).length > 0).toBe(isDue);
  },
);
