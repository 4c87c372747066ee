import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { afterEach, expect, test, vi } from 'vitest';
import { loadConfig, loadServerConfig } from '../../src/config/load.js';
import { scratchFolder } from '../support/scratch.js';

const home = process.cwd();
afterEach(() => {
  vi.unstubAllEnvs();
  process.chdir(home);
});

function load(variables, toml = '') {
  const path = join(scratchFolder(), 'config.toml');
  writeFileSync(path, toml);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  return loadConfig(path);
}

test('every key of the example can come from a variable', () => {
  const { security: _, ...example } = parse(readFileSync('config.toml.example', 'utf8'));
  const entries = (table, prefix) =>
    Object.entries(table).flatMap(([key, value]) => {
      const name = `${prefix}_${key.toUpperCase()}`;
      if (typeof value === 'object' && !Array.isArray(value)) return entries(value, name);
      return [[name, typeof value === 'string' ? value : JSON.stringify(value)]];
    });
  const variables = entries(example, 'VEOLA').filter(([, text]) => text !== '');
  expect(load(Object.fromEntries(variables)).crawler).toMatchObject({
    requests_per_second: 0.5,
    proxies: [],
    robots: 'obey',
  });
});

test('a variable overrides the file, in the type of its key, and an empty one does not', () => {
  const config = load(
    {
      VEOLA_SERVER_PORT: '9000',
      VEOLA_NTFY_PASSWORD: '12345',
      VEOLA_NTFY_USERNAME: '',
      VEOLA_EMAIL_TO: 'a@b.example, c@d.example',
      VEOLA_APIFY_ACTORS_MERCARI_JP: 'me/own',
      VEOLA_CRAWLER_DOMAINS: '{ "ebay.com" = { robots = "ignore" } }',
      VEOLA_QUEUE_LABELS: '{"yahoo.co.jp": "jp"}',
      VEOLA_NTFY_SERVICE_HOST: '10.0.0.1',
      VEOLA_NTFY_PORT: 'tcp://10.0.0.1:80',
    },
    '[server]\nport = 1\n[ntfy]\nusername = "me"',
  );
  expect(config).toMatchObject({
    server: { port: 9000 },
    ntfy: { username: 'me', password: '12345' },
    email: { to: ['a@b.example', 'c@d.example'] },
    apify: { actors: { mercari_jp: 'me/own' } },
    crawler: { domains: { 'ebay.com': { robots: 'ignore' } } },
    queue: { labels: { 'yahoo.co.jp': 'jp' } },
  });
});

test('secrets come from files, and then no config is written', () => {
  const [secrets, folder] = [scratchFolder(), scratchFolder()];
  writeFileSync(join(secrets, 'key'), `${'k'.repeat(32)}\n`);
  vi.stubEnv('VEOLA_SECURITY_ENCRYPTION_KEY_FILE', join(secrets, 'key'));
  vi.stubEnv('VEOLA_SECURITY_SESSION_SECRET', 's'.repeat(32));
  process.chdir(folder);
  expect(loadServerConfig(undefined, () => {}).ntfy.default_topic).toMatch(/^veola-\w{16}$/);
  expect([loadServerConfig(undefined, () => {}).security.encryption_key, readdirSync(folder)]).toEqual([
    'k'.repeat(32),
    [],
  ]);
});

test.each([
  [{ VEOLA_SERVER_PORT: 'eighty' }, 'VEOLA_SERVER_PORT: server.port must be a number'],
  [{ VEOLA_NTFY_TOKN: 'a' }, 'VEOLA_NTFY_TOKEN'],
  [{ VEOLA_NTFY_TOKEN_FILE: '/no/such/file' }, /^VEOLA_NTFY_TOKEN_FILE: .*no\/such\/file/],
  [{ VEOLA_NTFY_TOKEN: 'a', VEOLA_NTFY_TOKEN_FILE: 'b' }, 'not both'],
])('%j is refused by name', (variables, words) => expect(() => load(variables)).toThrow(words));
