import { expect, test } from 'vitest';
import { json, page as sitePage } from '../../src/demo/http.js';
import { DAY, HOUR } from '../../src/model/time.js';
import { PASSWORD, useBrowser } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';
import { titles } from '../support/world.js';

const BOX = 'What are you looking for?';
const openTab = useBrowser();

test('a new user sets up, previews and tracks グラディウス on three sites, and gets the push for a later listing', async () => {
  const { address, market, ntfy, app, skip } = await startDashboard({
    users: [],
    ntfy: { base_url: '' },
    crawler: { domains: {} },
  });
  market.ebay.add({ title: 'Gradius グラディウス boxed', price: 80 });
  market.yahoo.add({ title: 'グラディウス 箱付', price: 12_000 });
  market.mercari.add({ title: 'グラディウス ソフト', price: 10_500 });
  app.scheduler.start();
  const { page, go, press, fill, sees, audit, signIn } = await openTab(address, { timezoneId: 'Asia/Tokyo' });

  await go('/items');
  await fill({ Username: 'admin', Password: 'short' });
  await press('Create account');
  await sees('at least 12 characters.');
  await audit();
  await fill({ Password: PASSWORD });
  await press('Create account');
  await sees('Your account is ready');
  await audit();
  await signIn();
  expect((await app.settings.current()).timeZone).toBe('Asia/Tokyo');

  await fill({ 'Ntfy Base URL': ntfy.url });
  await press('Use this server');
  await sees('subscribe to the topic deals');
  await audit();
  await fill({ [BOX]: 'グラディウス' });
  await press('Preview');
  await sees("Found 2 results for 'グラディウス'");
  await audit();
  await press('Ignore robots.txt for ebay.com');
  await sees('Prices range from ¥10,500 to');
  await sees('across 3 stores');
  await fill({ 'Target (USD)': '６０' });
  await press('Confirm and Track');
  await sees('Not enough history yet');
  await expect.poll(() => titles(ntfy.pushes)).toEqual(['Now watching: グラディウス']);

  const later = market.yahoo.add({ title: 'グラディウス 美品', price: 8000 });
  skip(HOUR);
  await expect
    .poll(() => ntfy.pushes[1])
    .toMatchObject({ topic: 'deals', click: `https://auctions.yahoo.co.jp/jp/auction/${later.id}` });
  await page.reload();
  await sees('All-time low');
  await expect
    .poll(() =>
      page.evaluate(() =>
        window.Chart?.getChart(document.querySelector('canvas'))?.data.datasets.map(({ label }) => label),
      ),
    )
    .toEqual(['eBay', 'Mercari Japan', 'Yahoo Auctions Japan', 'Target']);
});

test('the add panel keeps what was typed, shows progress, cancels, caches, and tracks despite a blocked site', async () => {
  const { address, market, app } = await startDashboard();
  for (let count = 0; count < 9; count += 1) market.mercari.add({ title: `パロディウス ${count}`, price: 900 + count });
  const { page, go, press, fill, sees, signIn, audit } = await openTab(address, {
    viewport: { width: 375, height: 800 },
  });
  await signIn('user');
  await press('Menu');
  await page.getByRole('link', { name: 'Items', exact: true }).click();
  await press('Add Item');
  await page.getByText('More', { exact: true }).click();
  await fill({ [BOX]: 'パロディウス', 'Target Price': '1.299' });
  await press('Preview');
  await sees('Is "1.299" 1299 or 1.30?');
  expect(await page.evaluate(() => document.activeElement.name)).toBe('target');
  await audit();

  market.ebay.interrupt = () => new Promise(() => {});
  await fill({ 'Target Price': '1.299,50' });
  await press('Preview');
  await sees('9 listings');
  await press('Cancel');
  expect(await page.getByLabel('Target Price').inputValue()).toBe('1299.5');

  market.ebay.interrupt = () => sitePage('Security Measure | eBay', '');
  await press('Preview');
  await sees('and 3 more');
  await sees('asked for a CAPTCHA');
  await audit();
  await press('Back');
  expect(await page.getByLabel(BOX).inputValue()).toBe('パロディウス');
  await press('Preview');
  await page.getByRole('button', { name: 'Confirm and Track' }).dblclick();
  await sees('Blocked');
  expect(market.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
  expect(await app.store.items.list()).toMatchObject([{ name: 'パロディウス', targetPrice: 1299.5 }]);
  await go('/sites');
  await sees('Open, retries at');
});

test('items are filtered, paused, run, edited and deleted, and listings sorted, paged and hidden', async () => {
  const { address, market, track, app } = await startDashboard();
  for (let price = 901; price <= 925; price += 1) market.mercari.add({ title: `ツインビー ${price}`, price });
  const item = await track({ name: 'ツインビー', query: 'ツインビー', sites: 'mercari', category: 'Famicom' });
  market.ebay.interrupt = () => sitePage('', '');
  await track({ name: 'Broken', category: 'Other' });
  const { page, go, press, fill, sees, signIn } = await openTab(address);
  await signIn('user');

  await go('/items');
  await press('Error');
  await sees('no sign of an empty search');
  await page.getByLabel('Category').selectOption('Famicom');
  await page.getByRole('link', { name: 'Broken', exact: true }).waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Pause' }).press('Enter');
  await sees('Paused');
  await page.keyboard.press('Enter');
  await sees('Active');
  market.mercari.add({ title: 'ツインビー 安い', price: 500 });
  await press('Run Now');
  await sees('¥500');

  await go(`/items/${item.id}/results`);
  await press('Hide ツインビー 安い');
  await sees('Filtered out (1)');
  expect(await page.locator('.headline').innerText()).toContain('¥901');
  await press('Next');
  await sees('ツインビー 925');
  await page.getByRole('link', { name: 'Price', exact: true }).click();
  await press('Price ↑');
  await expect.poll(() => page.locator('.result .title').first().innerText()).toBe('ツインビー 925');
  market.mercari.add({ title: 'ツインビー 高い', price: 5000 });
  await press('Run Now');
  await sees('ツインビー 高い');
  await press('Filtered out');
  await sees('Hidden by you');

  await press('Edit');
  await page.getByText('Filters', { exact: true }).click();
  await fill({ 'Excluded words': '901', 'Minimum price': 'cheap' });
  await press('Save');
  await sees('"cheap" is not an amount');
  await fill({ 'Minimum price': '' });
  await press('Save');
  await sees('Filtered out (2)');

  await go('/items');
  await press('Delete ツインビー');
  await expect.poll(async () => (await app.store.items.list()).map(({ name }) => name)).toEqual(['Broken']);
});

test('a button works from the moment that its row is redrawn', async () => {
  const { address, market, track } = await startDashboard();
  await track({ query: 'ツインビー', sites: 'mercari' });
  const { page, go, press, sees, signIn } = await openTab(address);
  await signIn('user');
  await go('/items');
  market.mercari.add({ title: 'ツインビー', price: 500 });
  await page.evaluate(() => {
    window.hasNotReloaded = true;
    const observer = new MutationObserver(() => {
      if (!document.getElementById('pause-1').textContent.includes('Resume')) return;
      observer.disconnect();
      document.getElementById('run-1').click();
    });
    observer.observe(document.getElementById('list'), { childList: true, subtree: true });
  });
  await press('Pause');
  await sees('¥500');
  expect(await page.evaluate(() => window.hasNotReloaded)).toBe(true);
});

test.each(['/items', '/items/1/results'])(
  'Run Now on %s is followed when pressed before scripts load',
  async (path) => {
    const { address, market, track } = await startDashboard();
    await track({ query: 'ツインビー', sites: 'mercari' });
    const { page, go, press, sees, signIn } = await openTab(address);
    await signIn('user');
    // The route stays, since Playwright can strand a request that is in flight when a route is taken away.
    let isWithheld = true;
    await page.route('**/htmx.min.js', (route) =>
      isWithheld ? route.fulfill({ contentType: 'text/javascript' }) : route.continue(),
    );
    await go(path);
    isWithheld = false;
    let answer;
    const asked = new Promise((resolve) => {
      answer = resolve;
    });
    market.mercari.interrupt = () => asked;
    market.mercari.add({ title: 'ツインビー', price: 500 });
    await press('Run Now');
    await sees('Searching');
    answer();
    await sees('¥500');
  },
);

test('"Not this" changes the best price at once, shows what was learnt, outlasts an edit and can be undone', async () => {
  const { address, market, track } = await startDashboard();
  market.ebay.add({ title: 'Gradius Famicom', price: 30 });
  market.ebay.add({ title: 'Gradius Archimendes', price: 20 });
  market.ebay.add({ title: 'Gradius, cracked', price: 9 });
  await track();
  const { page, go, press, sees, audit, signIn } = await openTab(address);
  const bestIs = (price) => page.locator('.headline').getByText(price).waitFor();
  await signIn('user');
  await go('/items/1/results');
  await bestIs('$20.00');
  await press('Not this Gradius Archimendes');
  await bestIs('$30.00');
  await sees('Titles with "Archimendes" are set aside');
  await audit();

  await press('Edit');
  await press('Save');
  await press('Undo');
  await bestIs('$20.00');
  await press('Worth a look (1)');
  await sees('May be damaged');
  await press('This is it');
  await bestIs('$9.00');
});

test('an admin changes settings, tests ntfy, retries an alert, resets a site and manages users', async () => {
  const { address, market, ntfy, track, app } = await startDashboard();
  ntfy.authorization = 'Bearer tk_secret';
  market.ebay.interrupt = () => sitePage('Security Measure | eBay', '');
  await track();
  const { page, go, press, fill, sees, signIn } = await openTab(address);
  await signIn();
  await press('See the alerts');
  await sees('Add a token');

  await go('/settings');
  await press('Test Ntfy');
  await sees('does not let Veola publish');
  await fill({ 'Access token': 'tk_secret' });
  await press('Test Ntfy');
  await sees('Check your phone');
  await press('Save Ntfy');
  await sees('Saved.');
  expect(await page.content()).not.toContain('tk_secret');
  await go('/alerts');
  await press('Retry eBay is failing');
  await expect.poll(() => titles(ntfy.pushes)).toEqual(['Veola test', 'eBay is failing']);

  await go('/sites');
  await page.getByText('failing page').click();
  const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
  expect(download.suggestedFilename()).toMatch(/^ebay\.com-\d+\.txt$/);
  await press('Reset');
  await sees('Closed');

  await go('/settings');
  await fill({ 'Manual exchange rates': 'USD is 150' });
  await press('Save Money');
  await sees('is not a rate');
  await fill({ 'Manual exchange rates': '1 USD = 150 JPY' });
  await press('Save Money');
  await sees('Saved.');
  await fill({ Username: 'friend', 'Initial password': PASSWORD });
  await press('Add User');
  await fill({ 'New password for friend': `${PASSWORD}!` });
  await page.getByRole('row', { name: 'friend' }).getByRole('button', { name: 'Reset Password' }).click();
  await expect.poll(() => app.accounts.verify('friend', `${PASSWORD}!`)).not.toBeNull();
  await press('Remove User friend');
  await expect.poll(() => app.store.users.findByName('friend')).toBeNull();
  await go('/settings');
  await fill({
    'Current Password': PASSWORD,
    'New Password': 'グラディウスとツインビー',
    'Confirm New Password': 'グラディウスとツインビー',
  });
  await press('Change password');
  await sees('Saved.');
  await press('Sign out');
  await signIn('admin', 'グラディウスとツインビー');
});

test.each([
  ['admin', 1280],
  ['user', 375],
])("every page is accessible to an %s at %d px, and strangers' text stays text", async (role, width) => {
  const { address, market, ntfy, track, poll, skip, clock } = await startDashboard();
  const markup = '<img src=x onerror=alert(1)>"><script>alert(2)</script>';
  market.mercari.add({ title: `グラディウス ${markup}`, price: 900, seller: markup, imageUrl: 'javascript:alert(3)' });
  market.yahoo.add({
    title: 'グラディウス'.repeat(20),
    price: 1,
    shipping: null,
    auction: { bids: 2, endsAt: new Date(+clock() + DAY), buyNow: 5000 },
  });
  market.ebay.interrupt = () => sitePage(markup, markup);
  const item = await track({
    name: markup,
    category: markup,
    query: 'グラディウス',
    sites: ['ebay', 'mercari', 'yahoo-auctions'],
    target: '60',
  });
  ntfy.interrupt = () => json({ error: markup }, 400);
  market.mercari.add({ title: 'グラディウス', price: 500 });
  skip(HOUR);
  await poll(item);

  const { go, sees, signIn, audit } = await openTab(address, { viewport: { width, height: 800 } });
  await signIn(role);
  for (const path of ['/', '/items', `/items/${item.id}/results`, `/items/${item.id}/edit`, '/results', '/alerts']) {
    await go(path);
    await sees(markup);
    await audit();
  }
  for (const path of ['/items/new', '/sites', '/settings', '/nowhere']) {
    await go(path);
    await audit();
  }
});
