// Makes the built library one file. Node takes about a millisecond to load a module, and the library has 400.
// The command line does not use this file: each command loads only its own modules.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from './setup.mjs';

const ENTRY = join(root, 'dist/src/index.js');

/** A package that is imported only when it is needed, such as Playwright, stays outside. */
const leaveLazyPackages = {
  name: 'leave-lazy-packages',
  resolveId: (id, _, { kind }) => (kind === 'dynamic-import' && !id.startsWith('.') ? { id, external: true } : null),
};

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}

const { output } = await build({
  input: ENTRY,
  platform: 'node',
  plugins: [leaveLazyPackages],
  output: { file: ENTRY, codeSplitting: false, banner: '// index.licences.txt names the packages in this file.' },
});

const folders = output[0].moduleIds.flatMap((id) => /.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
writeFileSync(ENTRY.replace(/js$/, 'licences.txt'), [...new Set(folders)].sort().map(licenceOf).join('\n\n'));
