import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** These change their process, or need one that has not yet loaded a browser. */
const ISOLATED = ['config/environment', 'crawl/browser', 'crawl/turned-away', 'web/apify-server'].map(
  (name) => `test/${name}.test.ts`,
);
const LONG = /(cli\/(crash|commands)|poll\/resilience|queue\/queue|web\/flows)\.test/;

/** A long file that started last would leave the other workers with nothing to do. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => Number(LONG.test(moduleId));
    return (await super.sort(files)).toSorted((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // The long tests mostly wait for a timer or a lease.
    maxWorkers: 3,
    expect: { poll: { timeout: 20_000 } },
    sequence: { sequencer: LongFirst },
    projects: [
      // Loading the app anew for each file would take a fifth of the run.
      { extends: true, test: { name: 'shared', include: ['test/**/*.test.ts'], exclude: ISOLATED, isolate: false } },
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
    ],
  },
});
