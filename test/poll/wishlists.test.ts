import { ApifyClient } from 'apify-client';
import { expect, test } from 'vitest';
import { MINUTE } from '../../src/model/time.js';
import { veola } from '../support/command.js';
import { startDashboard } from '../support/dashboard.js';
import { html, startSite } from '../support/site.js';
import { startSmtp } from '../support/smtp.js';
import { startWorld, titles } from '../support/world.js';

const LIST = '1KETTLELIST0';
const CAPTCHA = '<html><body><form action="/errors/validateCaptcha"></form></body></html>';

/** An Amazon wishlist that comes two rows at a time. */
async function startWishlist(prices) {
  const list = { prices, secondPage: null };
  const row = ([name, price]) => {
    const id = name.replace(/\W/g, '').toUpperCase().padEnd(10, '0').slice(0, 10);
    const shown =
      price === null ? '' : `<span id="itemPrice_${id}"><span class="a-offscreen">$${price.toFixed(2)}</span></span>`;
    return `<li data-itemid="I${id}" data-price="99"><div id="itemImage_${id}"><img src="https://img.example/${id}.jpg"></div>
      <a id="itemName_${id}" href="/dp/${id}">${name.replaceAll('<', '&lt;')}</a>${shown}</li>`;
  };
  const site = await startSite((request, response) => {
    const from = Number(new URL(request.url, site.url).searchParams.get('lek') ?? 0);
    if (from > 0 && list.secondPage) return html(list.secondPage)(request, response);
    const rows = Object.entries(list.prices);
    const state = {
      lastEvaluatedKey: from + 2 < rows.length ? 'more' : '',
      showMoreUrl: `/hz/wishlist/slv/items?lid=${LIST}&lek=${from + 2}`,
    };
    html(`<html><body><ul>${rows
      .slice(from, from + 2)
      .map(row)
      .join('')}</ul>
      <script type="a-state" data-a-state='{"key":"scrollState"}'>${JSON.stringify(state)}</script>
      ${state.lastEvaluatedKey ? '' : '<div id="endOfListMarker"></div>'}</body></html>`)(request, response);
  });
  return Object.assign(list, { crawler: { origins: { 'https://www.amazon.com': site.url } } });
}

const WISH = { name: 'Birthday', query: '', wishlist: LIST };

test('a wishlist reports each change once, by push and by email, and no removal while page two is blocked', async () => {
  const list = await startWishlist({ Kettle: 100, Robot: 20, Kite: 8, Lamp: 50 });
  const smtp = await startSmtp();
  const world = await startDashboard({ crawler: list.crawler, email: smtp.config });
  const item = await world.add(WISH);
  expect(await world.poll(item)).toMatchObject([{ title: 'Now watching: Birthday', message: '4 listings on Amazon.' }]);
  expect(await world.poll(item)).toEqual([]);
  expect(smtp.mails).toEqual([]);

  list.prices = { Kettle: 75, Robot: 22, Lamp: null, 'Drum <b>': 12 };
  const [push, ...others] = await world.poll(item);
  expect(others).toEqual([]);
  expect(push.title).toBe('5 changes: Birthday');
  expect(push.message.split('\n')).toEqual([
    'Price changed: Kettle, $100.00 → $75.00 (-25%)',
    'Price changed: Robot, $20.00 → $22.00 (+10%)',
    'Availability changed: Lamp, $50.00 → Unavailable',
    'Added: Drum <b>, $12.00',
    'Removed: Kite, $8.00',
  ]);
  const [mail] = smtp.mails;
  expect(smtp.mails).toHaveLength(1);
  expect(mail).toMatchObject({ subject: '5 changes: Birthday', recipients: ['home@example.org'] });
  expect(mail.text).toContain('- Lamp\n  $50.00 → Unavailable\n  https://www.amazon.com/dp/LAMP000000');
  expect(mail.html).toMatch(/class="drop"[^>]*>\$75.00 \(-25%\).*class="rise"[^>]*>\$22.00 \(\+10%\)/s);
  for (const part of ['https://img.example/KETTLE0000.jpg', 'Drum &lt;b&gt;', 'prefers-color-scheme: dark'])
    expect(mail.html).toContain(part);
  const page = await (await world.visitor().signIn('user')).get(`/items/${item.id}/results`);
  expect(page.body).toContain('$100.00 → $75.00 (-25%)');

  list.secondPage = CAPTCHA;
  list.prices.Kettle = 60;
  expect((await world.poll(item)).map(({ message }) => message)).toEqual([
    'Price changed: Kettle, $75.00 → $60.00 (-20%)\nPart of the list could not be read, so no removals are reported.',
    expect.stringContaining('Deals there can be missed'),
  ]);
  expect((await world.item(item)).lastError).toContain('Page 2: amazon.com asked for a CAPTCHA');

  list.secondPage = null;
  list.prices.Lamp = 5;
  world.skip(31 * MINUTE);
  expect((await world.poll(item)).map(({ message }) => message)).toEqual([
    'Availability changed: Lamp, Unavailable → $5.00',
    'Veola is reading Amazon again.',
  ]);
  expect(smtp.mails).toHaveLength(3);
});

test('small steps add up to a change, and the rest of a list that was first read in part is not new', async () => {
  const list = await startWishlist({ Kettle: 100, Robot: 20, Kite: 8 });
  list.secondPage = '<html><body><p>Something went wrong</p></body></html>';
  const world = await startWorld({ crawler: list.crawler });
  const item = await world.track({ ...WISH, change_percent: '10' });
  list.secondPage = null;
  list.prices.Kettle = 94;
  expect(titles(await world.poll(item))).toEqual(['Amazon has recovered']);
  list.prices.Kettle = 89;
  expect(await world.poll(item)).toMatchObject([{ message: 'Price changed: Kettle, $100.00 → $89.00 (-11%)' }]);
});

test('any item can be emailed, only if it asks, and a mail that is put off arrives later without holding up the push', async () => {
  const smtp = await startSmtp();
  const world = await startWorld({ email: smtp.config });
  const items = [
    await world.track({ topic: 'quiet' }),
    await world.track({ email_to: 'a@example.org; b@example.org' }),
  ];
  smtp.refusal = 451;
  world.market.ebay.add({ title: 'Gradius boxed', price: 30 });
  expect(titles(await world.poll(...items))).toEqual(['New listing: Gradius', 'New listing: Gradius']);
  expect(smtp.mails).toEqual([]);
  smtp.refusal = null;
  world.skip(MINUTE);
  await world.pushes();
  expect(smtp.mails).toMatchObject([
    { recipients: ['a@example.org', 'b@example.org'], text: expect.stringContaining('Gradius boxed\n  $30.00') },
  ]);
  await expect(world.add({ email_to: 'a@example.org\nBcc: x' })).rejects.toThrow('"Bcc:" is not an email address');
});

test('a wishlist is named by its link, id or user on the command line and to an actor', async () => {
  const list = await startWishlist({ Kettle: 100, Robot: 20, Kite: 8 });
  const world = await startDashboard({ crawler: list.crawler });
  for (const given of [LIST, '@fennwick'])
    await veola(['--config', world.configPath, 'item', 'add', '--name', given, '--wishlist', given]);
  expect((await world.app.store.items.list()).map(({ url }) => url).sort()).toEqual([
    'https://throne.com/fennwick',
    `https://www.amazon.com/hz/wishlist/ls/${LIST}`,
  ]);
  await expect(world.add({ wishlist: 'https://shop.example/list' })).rejects.toThrow('is not an Amazon wishlist');

  const client = new ApifyClient({ baseUrl: world.address, token: await world.app.accounts.createToken('test') });
  const run = await client.actor('veola/amazon').call({ wishlist: LIST }, { log: null });
  expect((await client.dataset(run.defaultDatasetId).listItems()).items.map(({ price }) => price)).toEqual([
    100, 20, 8,
  ]);
});
