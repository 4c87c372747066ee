import { expect, test } from 'vitest';
import { ShopReader } from '../../dist/src/sources/shop-reader.js';
import { readResponse } from '../../extractors/read.js';
import { shop } from '../../extractors/shop/index.js';
import { childrenOf } from '../support/command.js';
import { HEAVY_PAGES } from '../support/heavy-pages.js';
import { closedAfterTest } from '../support/scratch.js';

const ADDRESS = 'https://shop.example/products/kettle';
const BUY = '<button>Add to cart</button>';

const data = (thing) => `<script type="application/ld+json">${JSON.stringify(thing)}</script>`;
const offering = (offers) => data({ '@type': 'Product', name: 'Copper kettle', offers });
const usd = (price, more = {}) => ({ price, priceCurrency: 'USD', ...more });
const kettle = (body) => `<title>Copper kettle</title><main><h1>Copper kettle</h1>${body}</main>`;
const cards = (button = BUY) =>
  `<ul>${['Tin kettle', 'Iron kettle', 'Glass kettle', 'Clay kettle']
    .map(
      (name, n) =>
        `<li class="card"><a href="/products/${n}"><img src="/${n}.jpg"></a><h2>${name}</h2><span class="price">$${n + 11}.00</span>${button}</li>`,
    )
    .join('')}</ul>`;
const read = (body, { query = '', pick } = {}) =>
  readResponse(shop, { url: ADDRESS + query, status: 200, body }, new Date(), { pick });

test.each([
  [
    'a sold-out product does not take the price of the cards below it',
    kettle(`<p>Sold out</p>${cards()}`),
    { price: null, inStock: false },
  ],
  [
    'nor of one recommendation',
    kettle(`<p>Sold out</p><div class="related"><b>Mug</b><span class="price">$9.00</span>${BUY}</div>`),
    { price: null, inStock: false },
  ],
  [
    'nor of its replacement',
    kettle('<p>Discontinued</p><div><h2>Replacement model</h2><span class="price">$199.00</span></div>'),
    { price: null, inStock: false },
  ],
  [
    "a card's badge is not the product's",
    kettle(`<p class="price">$49.00</p>${cards('<i>Sold out</i>')}`),
    { price: 49, inStock: null },
  ],
  [
    'a button can be off by its class',
    kettle('<p class="price">$49.00</p><p>Out of stock</p><button class="btn disabled">Add to cart</button>'),
    { inStock: false },
  ],
  [
    'a sold-out button outranks stale data',
    kettle(`${offering(usd(49, { availability: 'InStock' }))}<button aria-disabled="true">Sold out</button>`),
    { price: 49, inStock: false },
  ],
  [
    "a sold-out variant's price is not offered as in stock",
    kettle(
      `${offering([usd(149, { availability: 'OutOfStock' }), usd(159, { availability: 'InStock' }), usd(179, { availability: 'InStock' })])}<p class="price">From $149.00</p>${BUY}`,
    ),
    { price: 159, inStock: true },
  ],
  ['three decimals in dollars are decimals', kettle(offering(usd('49.990'))), { price: 49.99 }],
  ['an unrounded price is rounded', kettle(offering(usd(16.658))), { price: 16.66 }],
  [
    'the page settles three decimals as thousands',
    kettle(`${offering({ price: '1.299', priceCurrency: 'EUR' })}<p class="price">1.299,00 €</p>`),
    { price: 1299 },
  ],
  [
    'or as decimals',
    kettle(`${offering({ price: '16.658', priceCurrency: 'EUR' })}<p class="price">16,66 €</p>${BUY}`),
    { price: 16.66 },
  ],
  [
    'tax is included in Japanese',
    kettle(`<p class="price"><b>3,000円</b><span>(税込3,300円)</span></p>${BUY}`),
    { price: 3300 },
  ],
  [
    'tax is included when the data leaves it out',
    kettle(
      `${offering({ price: 100, priceCurrency: 'GBP' })}<p class="price">£100.00 <i>ex VAT</i></p><p class="price">£120.00 <i>inc VAT</i></p>${BUY}`,
    ),
    { price: 120 },
  ],
  [
    'a fifth off is not a price before tax',
    kettle(`<p class="price"><b>80,00 €</b><b>100,00 €</b><i>inkl. MwSt.</i></p>${BUY}`),
    { price: 80 },
  ],
  [
    'a dash for no cents keeps the currency',
    kettle(`<p class="price">1.299,– €</p>${BUY}`),
    { price: 1299, currency: 'EUR' },
  ],
  [
    'a used offer does not undercut the new one',
    kettle(offering([usd(80), usd(35, { itemCondition: 'https://schema.org/UsedCondition' })])),
    { price: 80 },
  ],
  [
    'a sale beside the regular price outranks stale data',
    kettle(
      `${offering(usd(120))}<p class="price"><span class="price--regular">$120.00</span><span class="price--sale">$90.00</span></p>${BUY}`,
    ),
    { price: 90 },
  ],
])('%s', (_, body, listing) => {
  expect(read(body).listings).toMatchObject([listing]);
});

test.each([
  [
    'a maintenance page',
    '<title>Maintenance</title><h1>We will be back</h1><p>The shop is temporarily unavailable.</p>',
  ],
  ['three decimals in euros that nothing settles', kettle(offering({ price: '1.299', priceCurrency: 'EUR' }))],
  ['an add-on', kettle(`<label><input type="checkbox"> Gift wrap <span class="price">$5.00</span></label>${BUY}`)],
  ['a price on request', kettle(`<p>Call for price</p><p>Descaler <span class="price">$5.00</span></p>${BUY}`)],
])('%s gives no price', (_, body) => {
  expect(read(body)).toMatchObject({ outcome: 'unreadable', listings: [] });
});

test('the address chooses a WooCommerce variation', () => {
  const variations = [
    { attributes: { attribute_pa_size: 'small' }, display_price: 20, is_in_stock: true },
    { attributes: { attribute_pa_size: 'large' }, display_price: 45, is_in_stock: false },
  ];
  const body = kettle(
    `${offering({ lowPrice: 20, priceCurrency: 'USD', availability: 'InStock' })}<p class="price">$20.00 – $45.00</p>
    <form class="variations_form" data-product_variations='${JSON.stringify(variations)}'>${BUY}</form>`,
  );
  expect(read(body).listings).toMatchObject([{ price: 20, inStock: true }]);
  expect(read(body, { query: '?attribute_pa_size=large' }).listings).toMatchObject([
    { price: 45, currency: 'USD', inStock: false },
  ]);
});

test('a picked offer stays the same offer when others sell out, and has its own stock', () => {
  const sizes = (...stocks) =>
    kettle(offering(stocks.map((availability, n) => usd(20 + 10 * n, { sku: `size-${n}`, availability }))));
  const { key: pick } = read(sizes('InStock', 'InStock', 'InStock')).choices.find(({ amount }) => amount === 30);
  expect(read(sizes('OutOfStock', 'InStock', 'InStock'), { pick }).listings).toMatchObject([
    { price: 30, inStock: true },
  ]);
  expect(read(sizes('InStock', 'OutOfStock', 'InStock'), { pick }).listings).toMatchObject([
    { price: 30, inStock: false },
  ]);
});

test.each([
  ['a category', `<title>Kettles</title><h1>Kettles</h1>${cards()}`],
  [
    'a category with sold-out products',
    `<title>Kettle</title><h1>Kettle</h1><label><input type="checkbox">Out of stock <i>(1)</i></label>${cards('<i>Sold out</i>')}`,
  ],
  ['a category with no heading', `<title>Tin kettle and more</title>${cards()}`],
  [
    'a category with the data of its products',
    `<title>Kettle</title><h1>Kettle</h1>${data({ '@type': 'Product', name: 'Tin kettle', offers: usd(11) })}${cards('')}`,
  ],
])('%s is a list, and no product', (_, body) => {
  expect(read(body).listings.map(({ price }) => price)).toEqual([11, 12, 13, 14]);
});

// Each of these is far past the test's time limit if reading it is quadratic.
test.each(Object.keys(HEAVY_PAGES))('a page with a great many %s is read', (kind) => {
  expect(read(HEAVY_PAGES[kind](30_000)).listings).toMatchObject([{ price: 100 }]);
});

test('a page that would take too long is refused by the stated limit, and the next is read', async () => {
  const reader = closedAfterTest(new ShopReader(0.001));
  const task = (body) => ({ response: { url: ADDRESS, status: 200, body }, now: new Date() });
  expect((await reader.read(task(HEAVY_PAGES.rows(30_000)))).reason).toContain('within the limit of');
  expect((await reader.read(task(HEAVY_PAGES.rows(1)))).outcome).toBe('ok');
});

test('a rush of pages is read in a second process, and none is lost if that is killed', async () => {
  const reader = closedAfterTest(new ShopReader());
  const helpers = () => childrenOf(process.pid, /node|MainThread/);
  const pricesOf = async (amounts) => {
    const bodies = amounts.map((amount) => Buffer.from(kettle(offering(usd(amount)))));
    const readings = bodies.map((body) =>
      reader.read({ response: { url: ADDRESS, status: 200, body }, now: new Date() }),
    );
    return (await Promise.all(readings)).map(({ listings }) => listings[0].price);
  };
  expect(await pricesOf([1, 2])).toEqual([1, 2]);
  expect(helpers()).toEqual([]);
  expect(await pricesOf([3, 4, 5, 6])).toEqual([3, 4, 5, 6]);
  const [helper] = helpers();
  process.kill(helper, 'SIGSTOP');
  const interrupted = pricesOf([7, 8, 9, 10]);
  setTimeout(() => process.kill(helper, 'SIGKILL'), 100);
  expect(await interrupted).toEqual([7, 8, 9, 10]);
  expect(await pricesOf([11, 12, 13, 14])).toEqual([11, 12, 13, 14]);
});
