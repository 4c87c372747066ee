// Follows the Dockerfile in a clean folder, for a machine with no Docker engine. It leaves out what needs a
// container: the base image, its system packages, the user and the init process.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkServer, inScratchFolder } from './checking.mjs';
import { root } from './setup.mjs';

const steps = readFileSync(join(root, 'Dockerfile'), 'utf8')
  .replaceAll('\\\n', ' ')
  .split('\n')
  .flatMap((line) =>
    /^[A-Z]/.test(line) ? [{ verb: line.split(' ')[0], rest: line.slice(line.indexOf(' ') + 1) }] : [],
  );
const listIn = (verb) => JSON.parse(/\[.*/.exec(steps.findLast((step) => step.verb === verb).rest)[0]);

await inScratchFolder(async (scratch) => {
  let stage = '';
  let folder = '';
  for (const { verb, rest } of steps) {
    if (verb === 'FROM') stage = / AS (\w+)/.exec(rest)?.[1] ?? 'image';
    if (verb === 'WORKDIR') folder = join(scratch, stage, rest);
    if (verb === 'WORKDIR') mkdirSync(folder, { recursive: true });
    if (verb === 'RUN' && !rest.startsWith('apt-get')) execSync(rest, { cwd: folder, stdio: 'inherit' });
    if (verb !== 'COPY') continue;
    const paths = rest.split(' ');
    const from = paths[0].startsWith('--from=') ? join(scratch, paths.shift().slice('--from='.length)) : root;
    const target = paths.pop();
    for (const path of paths)
      cpSync(join(from, path), join(folder, target.endsWith('/') ? basename(path) : target), {
        recursive: true,
        verbatimSymlinks: true,
      });
  }

  const [, program] = /ln -s (\S+) \S+\/veola/.exec(steps.map(({ rest }) => rest).join('\n'));
  const command = listIn('CMD').map((word) => ({ '0.0.0.0': '127.0.0.1', 8080: '0' })[word] ?? word);
  await checkServer(join(scratch, 'image', program), command, folder, (address) => {
    const [node, ...check] = listIn('HEALTHCHECK');
    execFileSync(
      node,
      check.map((word) => word.replace('http://127.0.0.1:8080', address)),
    );
    assert.match(readFileSync(join(folder, 'config.toml'), 'utf8'), /encryption_key/);
  });
  console.log("The image's steps give a working Veola.");
});
