import { expect, test } from 'vitest';
import { extract, parsePrice } from '../../src/index.js';
import { shopPage } from '../support/made-up-shop.js';

const BUY = '<button>Add to cart</button>';
const usd = (price, more) => ({ price, priceCurrency: 'USD', ...more });
const data = (offers) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'Product', name: 'Over-ear headphones', offers })}</script>`;
const read = (box, head) =>
  extract({
    url: 'https://shop.example/headphones',
    body: shopPage(`<div><h1>Over-ear headphones</h1>${box}</div>`, head),
  }).listings[0];
const price = (text) => `<span class="price">${text}</span>`;

test.each([
  `${price('$80.00')}`,
  `<p>Pay monthly from ${price('$8.00')}</p><p>${price('$80.00')}</p>`,
  `<p>${price('$8.00')}/mo</p><p>${price('$80.00')}</p>`,
  `<p>Club price ${price('$60.00')}</p><p>Non-members ${price('$80.00')}</p>`,
  `<div><span>Member price</span>${price('$60.00')}<span>Standard price</span>${price('$80.00')}</div>`,
  `<p>${price('$60.00')} with code TEA</p><p>${price('$80.00')}</p>`,
  `<p>${price('$30.00')} with trade-in</p><p>Without trade-in ${price('$80.00')}</p>`,
  `<p>${price('$40.00')} each</p><p>${price('$80.00')}</p>`,
  `<p>${price('$80.00')} each</p>`,
  `<p>${price('$70.00')} before tax</p><p>${price('$80.00')} with tax</p>`,
  price('$<!-- -->8<!-- -->0<!-- -->.<!-- -->00'),
  '<p class="price"><span>80</span><span class="cents">00</span></p>',
])('what anyone pays today in %s is 80', (box) => expect(read(box + BUY).price).toBe(80));

test.each([
  ['1,000円(税込1,100円)', 1100],
  ['1,000円（税込 1,100円）', 1100],
  ['¥1,000 (税込価格 ¥1,100)', 1100],
  ['1,100円(税抜1,000円)', 1100],
  ['1,000円(税抜) 1,100円(税込)', 1100],
  ['税抜1,000円 税込1,100円', 1100],
  ['£100.00 (£120.00 inc VAT)', 120],
  ['£100.00 ex VAT £120.00 inc VAT', 120],
  ['£120.00 inc VAT / £100.00 ex VAT', 120],
  ['1 000,00 € HT (1 200,00 € TTC)', 1200],
  ['$41.58/mo. or $499.00', 499],
  ['$499.00 or $41.58/mo. for 12 mo.', 499],
  ['£4.50 (£1.80/100g)', 4.5],
  ['£1.80/100g</span> <span class="price">£4.50', 4.5],
  ['£9.00 per 100 ml</span> <span class="price">£4.50', 4.5],
  ['£1.80/75cl</span> <span class="price">£4.50', 4.5],
])('%s is %d, on a product and on a card', (text, amount) => {
  expect(read(price(text) + BUY).price).toBe(amount);
  const cards = [1, 2, 3].map((n) => `<li><a href="/p/${n}"><h3>Tea ${n}</h3></a>${price(text)}</li>`).join('');
  const { listings } = extract({ url: 'https://shop.example/search?q=tea', body: shopPage(`<ul>${cards}</ul>`) });
  expect(listings.map((listing) => listing.price)).toEqual([amount, amount, amount]);
});

test.each([
  [{ priceSpecification: [usd(60, { validForMemberTier: {} }), usd(80)] }],
  [usd(60, { priceSpecification: [usd(60, { validForMemberTier: { name: 'Gold' } }), usd(80)] })],
  [[usd(60, { validForMemberTier: { name: 'Gold' } }), usd(80)]],
  [{ priceSpecification: [usd(8, { priceComponentType: 'https://schema.org/Installment' }), usd(80)] }],
  [{ priceSpecification: [usd(70, { valueAddedTaxIncluded: false }), usd(80, { valueAddedTaxIncluded: true })] }],
])('and so it is in the data %j', (offers) => expect(read(BUY, data(offers)).price).toBe(80));

test.each([
  ['<p>All prices are in Australian dollars.</p>', 'AUD'],
  ['<p>Prices shown in NZD</p>', 'NZD'],
  ['<p>We ship to Canada.</p>', 'USD'],
])('%s makes the dollar %s', (note, currency) => expect(read(price('$80.00') + BUY + note).currency).toBe(currency));

test.each([
  ['<p>Out of stock</p>', false],
  ['<button>Tell me when it is back</button>', false],
  ['<p>Sold out</p><button>Email me when pre-orders open</button>', false],
  ['<p>Sold out</p><a href="/gift">Buy a gift card</a><button class="buy">Add to wishlist</button>', false],
  ...['Sin existencias', 'Loppuunmyyty', 'Εξαντλήθηκε', 'Hết hàng', 'สินค้าหมด', 'Elfogyott', '完売'].map((words) => [
    `<p>${words}</p>`,
    false,
  ]),
  [`<p>Sold out</p>${BUY}`, true],
  ['<p class="hidden">Sold out</p>', true],
  ['<ul class="sizes"><li>S: sold out</li><li>M</li></ul>', true],
  ['<button>Notify me when the price drops</button>', true],
  ['<p>Currently unavailable for pickup</p>', true],
])('against data that says in stock, %s gives %s', (box, inStock) => {
  expect(read(price('$80.00') + box, data(usd(80, { availability: 'InStock' }))).inStock).toBe(inStock);
});

const rate = (value) => ({ shippingRate: { value, currency: 'USD' } });

test.each([
  ['<p>Shipping: $12.00</p>', undefined, 12],
  ['<p>+ $4.50 delivery</p>', undefined, 4.5],
  ['<p>Free shipping</p>', undefined, 0],
  ['<p>Free shipping on orders over $100</p>', undefined, null],
  ['<p><b>Free delivery</b> for members</p>', undefined, null],
  ['', rate(7), 7],
  ['', [rate(7), rate(25)], null],
])('shipping by %s or %j is %s', (box, shippingDetails, shippingPrice) => {
  expect(read(price('$80.00') + BUY + box, data(usd(80, { shippingDetails })))).toMatchObject({
    price: 80,
    shippingPrice,
  });
});

test.each([
  ['89¢', 0.89, 'USD'],
  ['75p', 0.75, 'GBP'],
  ['₹1.25 lakh', 125_000, 'INR'],
  ['₹2.5 Cr', 25_000_000, 'INR'],
  ['12만 9000원', 129_000, 'KRW'],
  ['1억 2000만원', 120_000_000, 'KRW'],
  ['3万5千円', 35_000, 'JPY'],
  ['KD 12.500', 12.5, 'KWD'],
  ['999,000 TND', 999, 'TND'],
  ['£450k', 450_000, 'GBP'],
  ['€5k-€9k', 5000, 'EUR'],
  ['1,5 млн ₽', 1_500_000, 'RUB'],
  ['DT 990 Pro, 4K 60p: $159', 159, 'USD'],
  ['$5 M', 5, 'USD'],
])('%s is %d %s', (text, amount, currency) => expect(parsePrice(text)).toEqual({ amount, currency }));

const SMALL = usd(14, { sku: 'S-1', url: '/headphones?variant=4411' });
const shopify = (...variants) =>
  `<script type="application/json" data-product-json>${JSON.stringify({ variants })}</script>`;

test.each([
  ['?variant=4422', data([SMALL]), 'unreadable'],
  ['#variant=4422', data([SMALL]), 'unreadable'],
  ['?sku=L-2', data([SMALL, usd(20, { sku: 'M-1' })]), 'unreadable'],
  [
    '?variant=4422',
    `${shopify({ id: 4411, price: 1400 })}<meta name=url content="/headphones?variant=4422">`,
    'unreadable',
  ],
  ['?variant=4411', shopify({ id: 4411, price: 1400 }), 'ok'],
  ['?variant=4422', `${data([SMALL])}<input type=hidden name=id value="4422">`, 'ok'],
  ['?sku=feed-77', data(usd(14, { sku: 'S-1' })), 'ok'],
])('the variant %s on a page with %s is %s', (named, more, outcome) => {
  const body = shopPage(`<div><h1>Over-ear headphones</h1>${price('$14.00')}${BUY}</div>${more}`);
  expect(extract({ url: `https://shop.example/headphones${named}`, body }).outcome).toBe(outcome);
});
