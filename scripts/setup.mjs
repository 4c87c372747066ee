// What `npm start` and `npm test` do first. It uses only Node, because nothing may be installed yet.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Set-up talks on standard error, which leaves standard output to the command's data. */
export function run(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

function stop(message) {
  console.error(`veola: ${message}`);
  process.exit(1);
}

/** Runs `work` unless it has already run for these inputs. */
function once(stampFile, inputs, work) {
  const stamp = createHash('sha256').update(inputs()).digest('hex');
  const path = join(root, stampFile);
  if (existsSync(path) && readFileSync(path, 'utf8') === stamp) return;
  work();
  writeFileSync(path, stamp);
}

export function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    stop(`Node 20.19 or later is needed, and this is ${process.version}.`);
  // SQLite's addon is compiled for one version of Node.
  const inputs = () => readFileSync(join(root, 'package-lock.json')) + process.versions.modules;
  once('node_modules/.veola-installed', inputs, () => {
    console.error('Installing packages. The first time takes a few minutes.');
    const isInstalled = run('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
      shell: process.platform === 'win32',
    });
    if (!isInstalled) stop('"npm ci" failed. If SQLite had to be compiled, it needs python3, make and a C++ compiler.');
  });
}

export function build() {
  const sources = ['src', 'extractors'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const inputs = () =>
    [...sources, 'tsconfig.json', 'scripts/bundle.mjs', 'package-lock.json']
      .map((file) => `${file} ${statSync(join(root, file)).mtimeMs}`)
      .join();
  once('dist/.built', inputs, () => {
    rmSync(join(root, 'dist'), { recursive: true, force: true });
    for (const step of ['node_modules/typescript/bin/tsc', 'scripts/bundle.mjs'])
      if (!run(process.execPath, [join(root, step)])) stop('The build failed.');
    chmodSync(join(root, 'dist/src/cli/main.js'), 0o755);
  });
}

export const importBuilt = (path) => import(pathToFileURL(join(root, 'dist', path)));

export function installDebianPackage(name) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  return (
    process.getuid?.() === 0 &&
    run('apt-get', ['update', '-qq'], options) &&
    run('apt-get', ['install', '-y', '-qq', name], options)
  );
}

/** Gives whether there is a browser afterwards. */
export async function installBrowser() {
  const { findBrowser } = await importBuilt('src/crawl/browser/find.js');
  if (await findBrowser('')) return true;
  console.error('Installing Chromium.');
  const playwright = join(root, 'node_modules/playwright/cli.js');
  const isDownloaded = run(process.execPath, [playwright, 'install', '--no-shell', 'chromium'], {
    stdio: 'ignore',
    timeout: 300_000,
  });
  // The download lacks the system libraries that Debian's package brings along.
  if (isDownloaded && process.getuid?.() === 0) run(process.execPath, [playwright, 'install-deps', 'chromium']);
  if (!isDownloaded) installDebianPackage('chromium');
  return (await findBrowser('')) !== null;
}
