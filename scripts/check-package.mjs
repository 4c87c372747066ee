// Installs Veola in empty folders, from `npm pack` and from a git URL, and uses each as a user would.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { stringify } from 'smol-toml';
import { checkServer, inScratchFolder } from './checking.mjs';
import { build, importBuilt, root } from './setup.mjs';

const PROGRAM = `import { defineRecipe, extractData, type Listing, parsePrice } from 'veola';

const recipe = defineRecipe({ fields: { price: 'b | price' } });
const { data } = await extractData(recipe, { url: 'https://shop.example/', body: '<b>12,50 €</b>' });
const amount: Listing['price'] | undefined = data?.price?.amount;
// @ts-expect-error An amount is a number, and would pass if it were untyped.
const wrong: string | undefined = data?.price?.amount;
console.log(amount, parsePrice('¥1,200')?.currency);
`;

async function output(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 })).stdout;
}

/** Where no ready-made addon can be downloaded, each install would compile SQLite again for two minutes. */
async function lendSqliteAddon(scratch) {
  const sqlite = join(root, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(sqlite, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  await output(sqlite, 'tar', '-czf', join(scratch, name), 'build/Release/better_sqlite3.node');
  process.env.npm_config_better_sqlite3_local_prebuilds = scratch;
}

async function packed(scratch) {
  const [{ filename }] = JSON.parse(await output(root, 'npm', 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

/** A repository of the files as they are now, committed or not. */
async function repository(scratch) {
  const folder = join(scratch, 'repository');
  const files = (await output(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((name) => name && existsSync(join(root, name))))
    cpSync(join(root, file), join(folder, file));
  await output(folder, 'git', 'init');
  await output(folder, 'git', 'add', '.');
  await output(
    folder,
    'git',
    '-c',
    'user.name=Veola',
    '-c',
    'user.email=veola@example.org',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Check',
  );
  return `git+${pathToFileURL(folder)}`;
}

async function check(folder, spec, origins) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await output(folder, 'npm', 'install', '--engine-strict', '--prefer-offline', '--no-audit', '--no-fund', spec);
  const veola = join(folder, 'node_modules/.bin/veola');
  await checkServer(veola, ['demo', '--port', '0'], folder);

  const security = { session_secret: 's'.repeat(32), encryption_key: 'k'.repeat(32) };
  writeFileSync(join(folder, 'config.toml'), stringify({ security, crawler: { origins } }));
  const found = JSON.parse(await output(folder, veola, 'search', 'yahoo-auctions', 'kettle', '--format', 'json'));
  assert.deepEqual(
    found.map(({ title, price }) => [title, price]),
    [['Copper kettle', 1200]],
  );
  await checkServer(veola, ['serve', '--port', '0'], folder);

  writeFileSync(join(folder, 'use.ts'), PROGRAM);
  await output(
    folder,
    join(root, 'node_modules/.bin/tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'use.ts',
  );
  assert.equal(await output(folder, process.execPath, 'use.js'), '12.5 JPY\n');
}

build();
const market = await (await importBuilt('src/demo/market.js')).startMarket();
market.yahoo.add({ title: 'Copper kettle', price: 1200 });
try {
  await inScratchFolder(async (scratch) => {
    await lendSqliteAddon(scratch);
    const specs = { tarball: await packed(scratch), git: await repository(scratch) };
    await Promise.all(Object.entries(specs).map(([name, spec]) => check(join(scratch, name), spec, market.origins)));
  });
  console.log('The tarball and the git URL each give a working Veola.');
} finally {
  await market.close();
}
