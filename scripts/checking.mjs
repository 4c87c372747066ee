// What the checks of the image and the package share.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'veola-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Starts a command that serves, and gives it with its address. */
export async function startServer(program, args, cwd) {
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'inherit', 'pipe'] });
  let printed = '';
  const address = await new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error(`${args[0]} ended early: ${printed}`)));
    child.stderr.on('data', (text) => {
      printed = (printed + text).slice(-4000);
      const [, found] = /(?:running at|Dashboard:) (http:\/\/[\d.:]+\d)/.exec(printed) ?? [];
      if (found) resolve(found);
    });
  });
  const exit = once(child, 'exit');
  const stop = async () => {
    child.kill();
    return (await exit)[0];
  };
  return { address, pid: child.pid, stop };
}

/** Checks that a command serves its first page with every asset, and stops cleanly. */
export async function checkServer(program, args, cwd, more = () => {}) {
  const { address, stop } = await startServer(program, args, cwd);
  try {
    const page = await (await fetch(address)).text();
    const assets = [...page.matchAll(/"(\/static\/[^"]+)"/g)].map(([, path]) => new URL(path, address));
    assert.ok(page.includes('<form') && assets.length >= 3, page);
    for (const asset of assets) {
      const response = await fetch(asset);
      assert.equal(response.status, 200, asset.href);
      const linked = asset.pathname.endsWith('.css') ? (await response.text()).matchAll(/url\("?([^")]+\.woff2)/g) : [];
      assets.push(...[...linked].slice(0, 1).map(([, path]) => new URL(path, asset)));
    }
    await more(address);
  } finally {
    assert.equal(await stop(), 0);
  }
}
