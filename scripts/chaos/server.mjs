import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { root } from '../setup.mjs';

/** A real `veola serve` that can be killed, moved to another host name, and given a full disk or a wrong clock. */
export class Server {
  log = '';
  /** It ended without being told to. */
  crashes = 0;
  #host = 0;
  #child;

  constructor(folder, nodeFlags = []) {
    this.folder = folder;
    this.nodeFlags = nodeFlags;
  }

  async start() {
    const preload = new URL('faults-preload.mjs', import.meta.url).href;
    const child = spawn(
      process.execPath,
      [...this.nodeFlags, '--import', preload, join(root, 'dist/src/cli/main.js'), 'serve'],
      {
        cwd: this.folder,
        env: { ...process.env, CHAOS_HOST: `host-${this.#host}` },
        stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      },
    );
    this.#child = child;
    this.address = await new Promise((resolve, reject) => {
      child.stderr.on('data', (text) => {
        this.log = (this.log + text).slice(-200_000);
        const [, address] = /running at (http:\S+)/.exec(text) ?? [];
        if (address) resolve(address);
      });
      child.on('exit', () => {
        this.crashes += Number(!child.killed);
        reject(new Error(`The server ended: ${this.log.slice(-2000)}`));
      });
    });
  }

  async kill({ movesHost = false } = {}) {
    const child = this.#child;
    if (child.exitCode === null && child.signalCode === null)
      await Promise.all([once(child, 'exit'), child.kill('SIGKILL')]);
    this.#host += Number(movesHost);
  }

  /** With a limit of 0 on the size of its files, every write fails. This needs Linux's prlimit. */
  setDiskFull(isFull) {
    execFileSync('prlimit', ['--pid', String(this.#child.pid), `--fsize=${isFull ? 0 : 'unlimited'}:`]);
  }

  setClockOffset(offset) {
    this.#child.send({ offset });
  }

  async health() {
    return (await fetch(`${this.address}/healthz`, { signal: AbortSignal.timeout(10_000) })).json();
  }
}
