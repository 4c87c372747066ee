import { build, install, installBrowser, run } from './setup.mjs';

install();
build();
if (!(await installBrowser())) {
  console.error('veola: The tests need Chromium. Install it, or run "npx playwright install chromium".');
  process.exit(1);
}
const passed = run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  stdio: 'inherit',
});
process.exit(passed ? 0 : 1);
