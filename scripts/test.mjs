import { build, install, installBrowser, run } from './setup.mjs';

install();
build();
if (!(await installBrowser())) {
  console.error('veola: The tests need Chromium. Install it, or run "npx playwright install chromium".');
  process.exit(1);
}
if (!run('redis-server', ['--version'], { stdio: 'ignore' }) && !process.env.CI)
  console.error('veola: There is no redis-server, so the tests of workers are skipped.');
const passed = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  stdio: 'inherit',
});
process.exit(passed ? 0 : 1);
