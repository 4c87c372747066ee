import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { DAY } from '../../src/model/time.js';
import { PASSWORD } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';

const PUBLIC = /^\/(login|setup|healthz|static\/.*|feeds\/.*)$/;
const concrete = (url) => url.replace(/:\w+/g, '1');
const isRefused = ({ statusCode, headers }, access) =>
  statusCode === (access === 'signed' ? 403 : 401) || (statusCode === 303 && headers.location.startsWith('/login'));

test('every route but the public ones refuses a stranger, and every changing one a missing token', async () => {
  const { routes, visitor, track } = await startDashboard();
  await track();
  const closed = routes.filter(({ url }) => !PUBLIC.test(url));
  expect(closed.length).toBeGreaterThan(40);
  const stranger = visitor();
  await stranger.get('/login');
  for (const { method, url, access } of closed) {
    const response = await (method === 'POST' ? stranger.post(concrete(url)) : stranger.send(method, concrete(url)));
    expect(isRefused(response, access), `${method} ${url}`).toBe(true);
  }

  const admin = await visitor().signIn('admin');
  for (const { method, url } of routes.filter((route) => !['GET', 'HEAD'].includes(route.method))) {
    for (const fields of [{}, { _csrf: 'wrong' }]) {
      expect([401, 403], `${method} ${url}`).toContain((await admin.send(method, concrete(url), fields)).statusCode);
    }
  }
});

test('a user can change items and their own account, and nothing else', async () => {
  const { routes, visitor } = await startDashboard();
  const user = await visitor().signIn('user');
  const own = /^\/(items(?!.*robots)|jobs|results|alerts|settings\/(password|time-zone)|login|logout|setup)/;
  const others = routes.filter(({ method, url }) => method === 'POST' && !own.test(url));
  expect(others.length).toBeGreaterThan(7);
  for (const { url } of others) expect([401, 403], url).toContain((await user.post(concrete(url))).statusCode);
  expect((await user.get('/sites/pages/1')).statusCode).toBe(403);
});

test('two set-ups at once make one admin, and then the page is gone', async () => {
  const { visitor, app } = await startDashboard({ users: [] });
  const people = [visitor(), visitor()];
  for (const person of people) await person.get('/setup');
  const answers = await Promise.all(
    people.map((person, index) => person.post('/setup', { username: `admin${index}`, password: PASSWORD })),
  );
  expect(answers.map(({ statusCode }) => statusCode).sort()).toEqual([303, 404]);
  expect(await app.store.users.list()).toHaveLength(1);
  expect((await people[0].get('/setup')).statusCode).toBe(404);
});

test('a session is renewed by use, and ends with time, sign-out, a new password or removal', async () => {
  const { visitor, skip } = await startDashboard();
  const isIn = async (person) => (await person.get('/items')).statusCode === 200;
  const [idle, busy] = [await visitor().signIn('admin'), await visitor().signIn('admin')];
  skip(6 * DAY);
  await busy.get('/');
  skip(2 * DAY);
  expect([await isIn(idle), await isIn(busy)]).toEqual([false, true]);

  const [elsewhere, user, leaver, thief] = [
    await visitor().signIn('admin'),
    await visitor().signIn('user'),
    await visitor().signIn('user'),
    visitor(),
  ];
  Object.assign(thief.cookies, leaver.cookies);
  await leaver.post('/logout');
  expect(await isIn(thief)).toBe(false);
  await busy.post('/users/2/delete');
  await busy.post('/settings/password', {
    current_password: PASSWORD,
    new_password: `${PASSWORD}2`,
    confirm_password: `${PASSWORD}2`,
  });
  expect([await isIn(busy), await isIn(elsewhere), await isIn(user)]).toEqual([true, false, false]);
});

test('the last admin cannot be removed', async () => {
  const { visitor } = await startDashboard();
  expect(await (await visitor().signIn('admin')).post('/users/1/delete')).toMatchObject({
    statusCode: 400,
    body: expect.stringContaining('last admin'),
  });
});

test('guessing a password is throttled, and the error does not say which field was wrong', async () => {
  const { visitor } = await startDashboard();
  const guesser = visitor();
  await guesser.get('/login');
  expect((await guesser.post('/login', { username: 'nobody', password: 'x' })).body).toContain(
    'Invalid username or password',
  );
  const guesses = await Promise.all(
    Array.from({ length: 7 }, () => guesser.post('/login', { username: 'admin', password: 'x' })),
  );
  expect(guesses.filter(({ statusCode }) => statusCode === 429)).toHaveLength(2);
  expect((await guesser.post('/login', { username: 'ADMIN', password: PASSWORD })).statusCode).toBe(429);
});

test('no stored secret comes back in a page, and saving the form leaves it as it was', async () => {
  const { visitor, app } = await startDashboard({
    ntfy: { base_url: 'http://me:hush@127.0.0.1:9', token: 'hush', password: 'hush' },
    apify: { api_key: 'hush' },
  });
  const admin = await visitor().signIn('admin');
  const refused = await admin.post('/settings', { ntfy_token: 'hush', ntfy_default_topic: 'ツインビー' });
  const pages = [refused, await admin.get('/settings'), await admin.get('/')];
  expect(pages.map(({ statusCode, body }) => [statusCode, body.includes('hush')])).toEqual([
    [422, false],
    [200, false],
    [200, false],
  ]);
  await admin.post('/settings', { ntfy_token: '', ntfy_base_url: 'http://127.0.0.1:9' });
  expect((await app.settings.current()).ntfy).toMatchObject({ token: 'hush', baseUrl: 'http://me:hush@127.0.0.1:9/' });
});

test.each(['', '/veola'])(
  'behind an https proxy every link, redirect and cookie is under the sub-path (sent as "%s")',
  async (kept) => {
    const { visitor, track } = await startDashboard({ server: { base_url: 'https://home.example/veola/' } });
    await track();
    const admin = visitor();
    expect((await admin.get(`${kept}/items`)).headers.location).toBe('/veola/login?next=%2Fitems');
    await admin.get(`${kept}/login`);
    const signedIn = await admin.post(`${kept}/login`, {
      username: 'admin',
      password: PASSWORD,
      next: '//elsewhere.example',
    });
    expect(signedIn.headers.location).toBe('/veola/');
    expect(signedIn.cookies.at(-1)).toMatchObject({ path: '/veola', secure: true, httpOnly: true, sameSite: 'Lax' });
    for (const path of [
      '/',
      '/items',
      '/items/new',
      '/items/1/results',
      '/results',
      '/alerts',
      '/sites',
      '/settings',
    ]) {
      const { body, headers } = await admin.get(kept + path);
      const links = [...body.matchAll(/(?:href|src|action|hx-get|hx-post)="(\/[^"]*)"/g)].map(([, link]) => link);
      expect(links.length).toBeGreaterThan(8);
      expect(links.filter((link) => !link.startsWith('/veola/'))).toEqual([]);
      expect(headers['content-security-policy']).toMatch(/^default-src 'self';(?!.*unsafe)/);
    }
    expect((await admin.get(`${kept}/static/htmx/htmx.min.js`)).statusCode).toBe(200);
  },
);

test('"today" and the date filter follow the zone of the user', async () => {
  const { visitor, track, market, skip, clock } = await startDashboard();
  const tomorrow = new Date(+clock() + DAY).toISOString().slice(0, 10);
  skip(new Date(`${tomorrow}T14:00:00Z`) - clock());
  market.ebay.add({ title: 'Gradius boxed', price: 30 });
  await track();
  skip(DAY / 12);
  const user = await visitor().signIn('user');
  const resultsToday = async (own_time_zone) => {
    await user.post('/settings/time-zone', { own_time_zone });
    return /Results Today<\/dt><dd[^>]*>(\d+)/.exec((await user.get('/')).body)[1];
  };
  expect([await resultsToday('UTC'), await resultsToday('Asia/Tokyo')]).toEqual(['1', '0']);
  const isFoundOn = async () =>
    (await user.get(`/results?from=${tomorrow}&to=${tomorrow}`)).body.includes('Gradius boxed');
  expect(await isFoundOn()).toBe(true);
  await resultsToday('Pacific/Auckland');
  expect(await isFoundOn()).toBe(false);
});

test('the chart of years of history has a bounded number of points, and keeps the lowest', async () => {
  const { visitor, track, app, clock } = await startDashboard();
  const item = await track();
  const point = (hour) => ({
    kind: 'asking',
    site: 'ebay',
    store: 'eBay',
    listingId: null,
    price: { amount: hour === 777 ? 5 : 50, currency: 'USD' },
    at: new Date(clock() - hour * 3_600_000),
  });
  await app.store.history.add(
    item.id,
    Array.from({ length: 20_000 }, (_, hour) => point(hour)),
  );
  const { body } = await (await visitor().signIn('user')).get(`/items/${item.id}/results`);
  const [{ points }] = JSON.parse(/data-chart="([^"]*)"/.exec(body)[1].replaceAll('&quot;', '"')).series;
  expect(points.length).toBeLessThanOrEqual(300);
  expect(points.map(({ y }) => y)).toContain(5);
});

test('a server error gives a friendly page with no detail', async () => {
  const { visitor, app } = await startDashboard();
  const admin = await visitor().signIn('admin');
  new Sqlite(app.config.server.db_path).exec('DROP TABLE alert_results; DROP TABLE alerts').close();
  const { statusCode, body } = await admin.get('/');
  expect([statusCode, body.includes('The cause is in its log'), /no such table/.test(body)]).toEqual([
    500,
    true,
    false,
  ]);
});
