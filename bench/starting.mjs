import { execFileSync } from 'node:child_process';
import { root } from '../scripts/setup.mjs';
import { median, report } from './measuring.mjs';

const ROUNDS = 21;
const BARE = ['--input-type=module', '-e', ''];
/** Each bar is a third of what release 0.1.0 took on the machine of docs/benchmarks.md. */
const STARTS = [
  { name: "import('veola')", args: ['--input-type=module', '-e', "await import('veola')"], most: 145 },
  { name: 'veola --help', args: ['dist/src/cli/main.js', '--help'], most: 40 },
];

function timeOf(args) {
  const started = performance.now();
  execFileSync(process.execPath, args, { cwd: root });
  return performance.now() - started;
}

export function starting() {
  for (const { name, args, most } of STARTS) {
    const time = median(Array.from({ length: ROUNDS }, () => timeOf(args) - timeOf(BARE)));
    report(name, `${time.toFixed(0)} ms more than Node's own start`, time <= most);
  }
}
