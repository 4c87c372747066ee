import { expect, test } from 'vitest';
import { HOUR } from '../../src/model/time.js';
import { useBrowser } from '../support/browser.js';
import { startDashboard } from '../support/dashboard.js';
import { titles } from '../support/world.js';

const openTab = useBrowser();
const LONG = '【激レア・完品】グラディウス ファミコン コナミ 箱・説明書付き 動作確認済み 当時物 昭和レトロ '.repeat(2);

test.each([390, 1280])(
  'at %i px three actions on the keyboard lead from the empty dashboard to a saved item',
  async (width) => {
    const { address, market, app, pushes, clock } = await startDashboard();
    market.ebay.add({ title: 'Gradius NES cartridge', price: 45 });
    for (const dollars of [30, 34, 38, 40, 44])
      market.yahoo.add({ title: 'Gradius NES', price: dollars * 150, soldAt: clock() });
    const { page, sees, signIn, audit } = await openTab(address, { viewport: { width, height: 844 } });
    await signIn();
    await audit();

    await page.getByLabel('What are you looking for?').fill('gradius nes');
    await page.keyboard.press('Enter');
    await sees('a quarter of 5 recent sales');
    await page.locator('.best img').waitFor();
    await audit();
    await page.getByRole('button', { name: 'Confirm and Track' }).press('Enter');
    await page.waitForURL(/results/);
    expect(await app.store.items.list()).toMatchObject([
      { name: 'Gradius NES', query: 'gradius nes', targetPrice: 34 },
    ]);
    expect(titles(await pushes())).toEqual(['Now watching: Gradius NES']);
    expect(market.requests.filter(({ url }) => /_nkw/.test(url) && !/LH_Sold/.test(url))).toHaveLength(1);
  },
);

test("the first deal is on a small phone's screen, and can be bought, archived and watched again", async () => {
  const { address, market, track, poll, clock, item: reread, history } = await startDashboard();
  market.yahoo.add({ title: LONG, price: 1, auction: { bids: 0, endsAt: new Date(+clock() + 9 * HOUR) } });
  market.mercari.add({ title: LONG, price: 4500 });
  const item = await track({
    name: LONG,
    query: 'グラディウス',
    sites: ['ebay', 'mercari', 'yahoo-auctions'],
    target: '40',
  });
  market.ebay.interrupt = () => ({ status: 403, body: '' });
  await poll(item);
  const { page, go, press, fill, sees, signIn, audit } = await openTab(address, {
    viewport: { width: 390, height: 664 },
  });
  await signIn('user');
  for (const path of ['/', '/items/1/results']) {
    await go(path);
    const price = page.locator('.result .price').first();
    expect(await price.innerText()).toContain('¥4,500');
    const { y, height } = await price.boundingBox();
    expect(y + height, path).toBeLessThan(664);
    await audit();
  }

  await go('/');
  await press('Bought it');
  expect(await page.getByLabel('Price paid').inputValue()).toBe('4500');
  await audit();
  await fill({ 'Price paid': 'a song' });
  await press('Archive');
  await sees('is not an amount');
  await fill({ 'Price paid': '4,200' });
  await press('Archive');
  await sees('¥4,200');
  await audit();
  expect(await reread(item)).toMatchObject({ isActive: false, purchase: { price: { amount: 4200, currency: 'JPY' } } });
  expect(await history(item)).toEqual([4500, 4500]);
  await go('/');
  await sees('Nothing can be bought');

  await go('/items/1/results');
  await press('Watch again');
  await expect.poll(() => reread(item)).toMatchObject({ isActive: true, purchase: null });
});

test('the app can be installed, and a share or the bookmarklet fills the box and saves nothing', async () => {
  const { address, app } = await startDashboard();
  const { page, go, signIn } = await openTab(address);
  await signIn('user');
  const { url, data, errors } = await (await page.context().newCDPSession(page)).send('Page.getAppManifest');
  const { share_target: share, icons } = JSON.parse(data);
  expect(errors).toEqual([]);
  for (const { src } of icons) expect((await fetch(new URL(src, url))).headers.get('content-type')).toBe('image/png');

  const shared = new URLSearchParams({
    title: 'Mercari',
    text: 'グラディウス\nhttps://jp.mercari.com/item/m123 を見つけました',
  });
  await page.goto(`${new URL(share.action, url)}?${shared}`);
  expect(await page.inputValue('#query')).toBe('https://jp.mercari.com/item/m123');

  const script = await page.locator('a[href^="javascript:"]').getAttribute('href');
  const opened = [];
  const link = 'https://shop.example/kettle?size=2&colour=red#top';
  new Function('open', 'location', script.replace('javascript:', ''))((to) => opened.push(to), { href: link });
  await go(opened[0].replace(address, ''));
  expect(await page.inputValue('#query')).toBe(link);
  expect(await app.store.items.list()).toEqual([]);
});
