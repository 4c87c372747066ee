// npm run bench -- [--pages FOLDER] [--watches NUMBER] [--seed NUMBER] [name...]. docs/benchmarks.md gives the method.
import { parseArgs } from 'node:util';
import { startNtfy } from '../dist/src/demo/ntfy.js';
import { inScratchFolder } from '../scripts/checking.mjs';
import { browser, http } from './crawling.mjs';
import { extraction } from './extraction.mjs';
import { looks } from './looks.mjs';
import { matching } from './matching.mjs';
import { start } from './measuring.mjs';
import { searchPages } from './pages.mjs';
import { depth, idle, pages, watches } from './serving.mjs';
import { shops } from './shops.mjs';
import { starting } from './starting.mjs';

const BENCHMARKS = { looks, starting, extraction, shops, matching, http, browser, idle, pages, depth, watches };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pages: { type: 'string' },
    watches: { type: 'string', default: '5000' },
    seed: { type: 'string', default: '1' },
  },
});
const unknown = positionals.find((name) => !(name in BENCHMARKS));
if (unknown || searchPages(values.pages).length === 0) {
  console.error(
    unknown
      ? `There is no benchmark "${unknown}". They are ${Object.keys(BENCHMARKS).join(', ')}.`
      : `${values.pages} has no labelled search pages.`,
  );
  process.exit(2);
}

const { child, message: port } = await start('site.mjs', values.pages ? [values.pages] : []);
const ntfy = await startNtfy();
try {
  await inScratchFolder(async (scratch) => {
    const course = {
      scratch,
      site: `http://127.0.0.1:${port}`,
      ntfy: ntfy.url,
      folder: values.pages,
      watches: Number(values.watches),
      seed: Number(values.seed),
    };
    for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) await BENCHMARKS[name](course);
  });
} finally {
  child.kill();
  await ntfy.close();
}
