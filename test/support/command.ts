import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { onTestFinished } from 'vitest';

const MAIN = resolve('dist/src/cli/main.js');

/** Starts the built command. `finished` gives its exit code and what it printed. */
export function startCommand(args, { input = '', ...options } = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], options);
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const finished = once(child, 'close').then(([code]) => ({ code, ...printed }));
  onTestFinished(async () => {
    child.kill();
    await finished;
  });
  return { child, printed, finished };
}

export const veola = (args, options) => startCommand(args, options).finished;

function liveProcesses() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,comm=']).toString().trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , ...name]) => ({ pid: Number(pid), parent: Number(parent), name: name.join(' ') }));
}

export const childrenOf = (pid, pattern) =>
  liveProcesses()
    .filter(({ parent, name }) => parent === pid && pattern.test(name))
    .map((found) => found.pid);

export const browsersOf = (pid) => childrenOf(pid, /chrom/i);

export const isRunning = (pid) => liveProcesses().some((found) => found.pid === pid);
