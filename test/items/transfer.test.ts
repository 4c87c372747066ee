import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { itemValues } from '../../src/items/form.js';
import { importItems } from '../../src/items/transfer/import.js';
import { veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { startWorld } from '../support/world.js';

const CLEAN =
  'name,query,target,currency,sites\nグラディウス,ファミコン ソフト,1299.50,EUR,"ebay, mercari"\nKite,kite,,,\n';
const ITEMS = [
  {
    name: 'グラディウス',
    query: 'ファミコン ソフト',
    targetPrice: 1299.5,
    currency: 'EUR',
    sites: ['ebay', 'mercari'],
  },
  { name: 'Kite', targetPrice: null, currency: 'USD', sites: ['ebay', 'yahoo-auctions', 'mercari'] },
];
const bring = ({ app }, file, isDryRun = false) => importItems(app, Buffer.from(file), { isDryRun });

test.each([
  ['clean', CLEAN],
  ['with a BOM and Windows line ends', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', iconv.encode(CLEAN, 'utf16le', { addBOM: true })],
  ['in Shift_JIS', iconv.encode(CLEAN, 'shift_jis')],
  [
    'from a German spreadsheet',
    'My list;;;;\n;;;;\nNAME;Search Query;Target Price;Currency;Sites\nグラディウス;ファミコン ソフト;1.299,50;EUR;ebay, mercari\n;;;;\nKite;kite;;;\n',
  ],
  ['in JSON', JSON.stringify([ITEMS[0], { Name: 'Kite', query: 'kite', target: null }])],
])('a file %s gives the same items, and nothing the second time', async (_, file) => {
  const world = await startWorld();
  expect((await bring(world, file, true)).added).toMatchObject(ITEMS);
  expect(await world.app.store.items.list()).toEqual([]);
  await bring(world, file);
  expect((await bring(world, file)).added).toEqual([]);
  expect((await world.app.store.items.list()).reverse()).toMatchObject(ITEMS);
});

test.each([
  ['name,query,target\nA,a,5\n\nB,b,cheap\n', 'Row 4, target: "cheap" is not an amount'],
  ['name,query,target\nA,a,1.299\n', 'Row 2, target: Is "1.299" 1299 or 1.30?'],
  ['name,query,target\nA,a,12,50\n', 'Row 2 has more cells than the header'],
  ['name,query,targett\nA,a,5\n', 'Did you mean "target"?'],
  ['name,query,poll interval (hours)\nA,a,5\n', '"hours" in "poll interval (hours)" is not understood'],
  ['name,query,target (€),currency\nA,a,5,USD\n', 'is not in USD'],
  ['name,query,traget (EUR)\nA,a,5\n', 'Did you mean "target"?'],
  ['name,query,active\nA,a,maybe\n', 'Row 2, active: Active must be yes or no'],
  ['[{"name":"A","query":"a"},{"name":"B"}]', 'Item 2, query: Give a search query or a URL.'],
  ['[{"name":"A",', 'not valid JSON'],
  [iconv.encode('name,query\nนาฬิกาข้อมือ,a\n', 'windows-874'), 'Name its encoding'],
])('%j is refused whole', async (file, message) => {
  const world = await startWorld();
  await expect(bring(world, file)).rejects.toThrow(message);
  expect(await world.app.store.items.list()).toEqual([]);
});

test('Shift_JIS with no kana is told from Western accents', async () => {
  const world = await startWorld();
  for (const [name, encoding] of [
    ['任天堂', 'shift_jis'],
    ['l’élève', 'windows-1252'],
  ]) {
    expect((await bring(world, iconv.encode(`name,query\n${name},a\n`, encoding))).added).toMatchObject([{ name }]);
  }
});

test('an edited row is reported and not added again', async () => {
  const world = await startWorld();
  await bring(world, 'name,query,target\nA,a,5\n');
  expect(await bring(world, 'name,query,target,my notes\nA,a,6,soon\n')).toEqual({
    added: [],
    encoding: 'UTF-8',
    skipped: [{ name: 'A', differs: true }],
    ignoredColumns: ['my notes'],
  });
});

test.each([
  ['Target ¥', 'JPY'],
  ['Target (円)', 'JPY'],
  ['Target£', 'GBP'],
  ['target_eur', 'EUR'],
  ['Target Price in EUR', 'EUR'],
  ['Price [$]', 'USD'],
  ['Target,Min price (EUR)', 'EUR'],
])('the heading %s gives amounts in %s', async (heading, currency) => {
  const { added } = await bring(await startWorld(), `Name,Query,${heading}\nKite,kite,3000\n`, true);
  expect(added).toMatchObject([{ targetPrice: 3000, currency }]);
});

test.each(['csv', 'json'])('an export in %s imports back unchanged', async (format) => {
  const [from, to] = [await startWorld(), await startWorld()];
  await from.add({
    name: '=HYPERLINK("x")',
    query: "'-a; b",
    target: '12.3450',
    excluded_words: '@a, b, 12"',
    blocked_sellers: '"Acme, Inc.", bob',
    marketplace_ebay: 'ebay.de',
    email: 'no',
  });
  await from.add({ name: '=HYPERLINK("x")', query: "'-a; b", target: '99' });
  const paused = await from.add({ name: 'List', query: '', wishlist: 'fennwick', email_to: 'a@example.org' });
  await from.app.editor.setActive(paused.id, false);
  const { stdout } = await veola(['--config', from.configPath, 'export', 'items', '--format', format]);
  expect(stdout).not.toMatch(/(^|,)"?[=@]/m);
  expect(await veola(['--config', to.configPath, 'import', '-'], { input: stdout })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Added 3 of 3'),
  });
  const itemsOf = async ({ app }) => (await app.store.items.list()).map((item) => [itemValues(item), item.isActive]);
  expect(await itemsOf(to)).toEqual(await itemsOf(from));
});

test('the dashboard checks and imports an upload, and exports results and history', async () => {
  const world = await startDashboard();
  const person = await world.visitor().signIn('user');
  const upload = async (fields) => {
    const form = new FormData();
    form.set('_csrf', /name="_csrf" value="([^"]+)"/.exec((await person.get('/items/transfer')).body)[1]);
    form.set('file', new Blob([iconv.encode(CLEAN, 'shift_jis')], { type: 'text/plain' }), 'list.txt');
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    return world.server.inject({ method: 'POST', url: '/items/import', cookies: person.cookies, payload: form });
  };
  expect((await upload({ dry_run: 'yes' })).body).toMatch(/Would add 2 of 2.*グラディウス/s);
  expect((await upload({ _csrf: 'wrong' })).statusCode).toBe(403);
  expect((await upload({})).body).toContain('Added 2 of 2');

  world.market.ebay.add({ title: '=Gradius', price: 30 });
  await world.track();
  expect((await person.get('/items/export?what=results&format=csv')).body).toMatch(
    /^\uFEFFid,itemId,.*\n1,3,ebay,\d+,'=Gradius,/,
  );
  expect((await person.get('/items/export?what=history&format=json')).json()).toMatchObject([{ itemId: 3, price: 30 }]);
});

test("Excel's Shift_JIS has its yen sign at the backslash", async () => {
  const file = iconv.encode('name,query,target\r\nｿﾆｰ,ウォークマン,"\\3,000"\r\n', 'shift_jis');
  expect((await bring(await startWorld(), file)).added).toMatchObject([
    { name: 'ｿﾆｰ', targetPrice: 3000, currency: 'JPY' },
  ]);
});

test('an encoding can be named to the command and in the form, and a file over a limit is refused by it', async () => {
  const { folder, server, visitor } = await startDashboard();
  const input = iconv.encode('name,query\nนาฬิกา,a\n', 'windows-874');
  const dryRun = (options, ...flags) => veola(['import', '-', '--dry-run', ...flags], { cwd: folder, ...options });
  expect(await dryRun({ input }, '--encoding', 'windows-874')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('นาฬิกา'),
  });
  const rows = (count) => Buffer.from(`name,query\n${'A kettle,copper kettle\n'.repeat(count)}`);
  expect(await dryRun({ input: rows(2_600_000) })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('limit of 10 MB'),
  });
  expect(await dryRun({ input: rows(400_000) })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('over 20,000 rows'),
  });

  const person = await visitor().signIn('user');
  const _csrf = /name="_csrf" value="([^"]+)"/.exec((await person.get('/items/transfer')).body)[1];
  const upload = async (file, encoding) => {
    const payload = new FormData();
    for (const [name, value] of Object.entries({ _csrf, file: new Blob([file]), encoding }))
      payload.append(name, value);
    return (await server.inject({ method: 'POST', url: '/items/import', cookies: person.cookies, payload })).body;
  };
  expect(await upload(iconv.encode('name,query\n手表,a\n', 'gbk'), 'GBK')).toContain('手表');
  expect(await upload(rows(600_000), '')).toContain('limit of 10 MB');
});
