import { execFileSync, fork } from 'node:child_process';
import { readFileSync } from 'node:fs';

export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values) => percentile(values, 0.5);

/** Starts a script of this folder, and gives its process with the first message that it sends. */
export function start(script, args) {
  const child = fork(new URL(script, import.meta.url), args);
  return new Promise((resolve, reject) => {
    child.once('message', (message) => resolve({ child, message }));
    child.once('exit', () => reject(new Error(`${script} failed.`)));
  });
}

/** What a child has in memory of files, which is Node itself and so is its parent's too. Only Linux says. */
function sharedKilobytes(pid) {
  try {
    return Number(/RssFile:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
  } catch {
    return 0;
  }
}

/** The resident memory of a process with all of its children, and the children's names. */
export function footprint(pid) {
  const all = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=,comm='])
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const family = (own) => [
    all.find(([id]) => id === own),
    ...all.filter(([, parent]) => parent === own).flatMap(([id]) => family(id)),
  ];
  const members = family(String(pid));
  const shared = members.slice(1).reduce((sum, [id]) => sum + sharedKilobytes(id), 0);
  return {
    megabytes: members.reduce((sum, [, , kilobytes]) => sum + Number(kilobytes), -shared) / 1024,
    names: members.slice(1).map(([, , , name]) => name),
  };
}

export function report(measure, figures, isMet) {
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${measure}: ${figures}`);
  if (!isMet) process.exitCode = 1;
}
