import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { after, DAY, HOUR } from '../../src/model/time.js';
import { applyRetention } from '../../src/poll/housekeeping.js';
import { veola } from '../support/command.js';
import { unusedPort } from '../support/site.js';
import { SECURITY, standIns, startWorld, titles } from '../support/world.js';

const run = ({ configPath }, ...args) => veola(['--config', configPath, ...args]);

test('a backup made while running restores whole, but not over a running Veola, nor with another key', async () => {
  const world = await startWorld();
  world.market.ebay.add({ title: 'Gradius', price: 30 });
  const item = await world.track();
  const results = await world.results(item);
  const file = (await run(world, 'backup', world.folder)).stdout.trim();
  expect(await run(world, 'backup', file)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('exists already'),
  });
  await world.app.editor.remove(item.id);
  expect(await run(world, 'restore', file)).toMatchObject({ code: 1, stderr: expect.stringContaining('is in use') });

  await world.app.close();
  world.configure({ security: { ...SECURITY, encryption_key: 'x'.repeat(32) } });
  expect((await run(world, 'restore', file)).stderr).toContain(`is not the key that ${file} was made with`);
  world.configure({});
  expect((await run(world, 'restore', world.configPath)).stderr).toContain('not a database');
  writeFileSync(join(world.folder, 'veola.db'), 'ruined '.repeat(999));
  expect(await run(world, 'restore', file)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('before-restore'),
  });
  await world.restart();
  expect(await world.results(item)).toEqual(results);
  expect(await world.poll(item)).toEqual([]);
});

test('retention deletes old records, and a listing that returns is neither new nor told again', async () => {
  const world = await startWorld();
  const { store, config } = world.app;
  const items = [await world.track(), await world.track({ name: 'Cheap', target: '50', topic: 'other' })];
  const [old] = [
    world.market.ebay.add({ title: 'Gradius old', price: 30 }),
    world.market.ebay.add({ title: 'Gradius stays', price: 90 }),
  ];
  expect(await world.poll(...items)).toHaveLength(3);
  const before = (await world.results(items[0])).find(({ listing }) => listing.id === old.id);
  old.isUnlisted = true;
  await world.poll(...items);
  await world.app.editor.update(items[0].id, items[0]);

  world.skip(200 * DAY);
  await applyRetention(store, config.retention, world.clock());
  expect((await world.results(items[0])).map(({ listing }) => listing.title)).toEqual(['Gradius stays']);
  expect([await store.alerts.counts(), await store.domains.fetchesAfter(0, new Date(0))]).toEqual([[], []]);
  expect(await world.history(items[0])).toContain(30);

  Object.assign(old, { isUnlisted: false, listedAt: world.clock() });
  expect(await world.poll(...items)).toEqual([]);
  expect((await world.results(items[0]))[0]).toMatchObject({ foundAt: before.foundAt, isAlerted: true });
  old.price = 20;
  expect(titles(await world.poll(items[1]))).toEqual(['Price drop: Cheap']);
});

test('after downtime the overdue polls are spread out, the oldest first', async () => {
  const world = await startWorld();
  const items = [];
  for (let count = 0; count < 30; count += 1) items.push(await world.add({ name: `Item ${count}` }));
  world.skip(5 * HOUR);
  const started = world.clock();
  world.app.scheduler.start();
  await expect.poll(async () => (await world.item(items[0])).lastPolledAt).not.toBeNull();
  const last = await world.item(items.at(-1));
  expect(last.lastPolledAt).toBeNull();
  expect(last.nextPollAt >= after(started, 58_000)).toBe(true);
});

test('a lost password is reset, and the old one and its sessions stop working', async () => {
  const world = await startWorld();
  const { accounts } = world.app;
  const first = (await run(world, 'user', 'add', 'keeper')).stdout.trim();
  const session = await accounts.startSession(await accounts.verify('keeper', first));
  const second = (await run(world, 'user', 'reset', 'Keeper')).stdout.trim();
  expect([await accounts.verify('keeper', first), await accounts.resumeSession(session)]).toEqual([null, null]);
  expect(await accounts.verify('keeper', second)).toMatchObject({ role: 'admin' });
  expect(await run(world, 'user', 'reset', 'nobody')).toMatchObject({ code: 2 });
});

test('the doctor passes a sound set-up, and names each fault of a broken one with its cure', async () => {
  const outside = await standIns();
  const sound = await run(outside, 'doctor');
  expect(sound).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ok +Browser: Chromium \d.*ok +ntfy.*off +Redis.*ok +Mercari/s),
  });

  const nowhere = `127.0.0.1:${await unusedPort()}`;
  outside.ntfy.authorization = 'Bearer right';
  outside.market.yahoo.interrupt = () => ({ status: 403, body: 'no' });
  outside.configure({
    ntfy: { token: 'wrong' },
    crawler: { browser_path: '/no/such' },
    apify: { api_key: 'k', base_url: `http://${nowhere}` },
  });
  const { code, stdout } = await run(outside, 'doctor');
  expect(code).toBe(1);
  expect([...stdout.matchAll(/^FAIL +([^:]+):.*\n +Fix: /gm)].map(([, name]) => name)).toEqual([
    'Browser',
    'ntfy',
    expect.stringContaining('Yahoo'),
    'Apify',
  ]);

  outside.configure({ server: { prot: 1 } });
  expect((await run(outside, 'doctor')).stdout).toMatch(/^FAIL +Config.*Did you mean "port"/);
});
