import { describe, expect, test } from 'vitest';
import { readResponse } from '../../extractors/read.js';
import { shop } from '../../extractors/shop/index.js';
import { offerId } from '../../extractors/shop/list/address.js';
import { card, shopPage } from '../support/made-up-shop.js';

const WARES = [
  { id: 1001, title: 'Copper kettle with whistle', price: 30 },
  { id: 1002, title: 'Iron teapot from Morioka', price: 45 },
  { id: 1003, title: 'Off-white enamel milk pan', price: 12 },
];
const OTHERS = [7, 8, 9, 10, 11].map((id) => ({ id, title: `Tea towel number ${id}`, price: 5 }));
const SEARCH = 'https://shop.example/search?q=kettle';
const each = (make, wares = WARES) => wares.map(make).join('');
const read = (body, { url = SEARCH, head, status = 200, ...options } = {}) =>
  readResponse(shop, { url, status, body: shopPage(body, head) }, new Date(), options);
const rowsOf = ({ listings }) => listings.map(({ title, price, currency }) => ({ title, price, currency }));
const EXPECTED = WARES.map(({ title, price }) => ({ title, price, currency: 'USD' }));
const script = (json, type = 'application/json') => `<script type="${type}">${JSON.stringify(json)}</script>`;
const row = ({ id, title, price }) => ({
  id,
  name: title,
  url: `/wares/${id}-x`,
  price: { amount: `${price}.00`, currency: 'USD' },
});

describe.each([SEARCH, 'https://shop.example/kitchen/kettles.html'])('at %s', (url) => {
  test.each([
    ['plain cards', `<ul>${each(card)}</ul>`],
    [
      'a table',
      `<table><tr><th>Name<th>Price</tr>${each(({ id, title, price }) => `<tr><td><a href="view.php?id=${id}&sid=${Math.random()}">${title}</a></td><td>$${price}</td></tr>`)}</table>`,
    ],
    [
      'rows of two',
      `<div class=row><ul>${each(card, WARES.slice(0, 2))}</ul></div><div class=row><ul>${card(WARES[2])}</ul></div>`,
    ],
    [
      'cards that are links',
      each(
        ({ id, title, price }) =>
          `<a class="x9f" href="/i/${id}"><img src="/a.jpg"><div>New</div><div>${title}</div><div>$${price}</div></a>`,
      ),
    ],
    [
      'names that only the picture has',
      each(
        ({ id, title, price }) =>
          `<div class=g><a href="/items/${id}"><img src="/a.jpg" alt="${title}"></a><p>M</p><p>$${price}.00</p></div>`,
      ),
    ],
    [
      'a seller above each',
      each(
        ({ id, title, price }) =>
          `<div class=g><a href="/member/${id}"><img src="/me.jpg"><span class=user-name>tea_lover${id}</span></a><a href="/items/${id}"><img src="/a.jpg" alt="${title}"></a><a href="/items/${id}">${title}</a><p>$${price}</p></div>`,
      ),
    ],
    [
      'a former price, an instalment and a saving first',
      each(
        ({ id, title, price }) =>
          `<article><h2><a href="/p/${id}">${title}</a></h2><span>Save $9</span><p>4 payments of <b>$2.50</b></p><del>$99.00</del> <ins>$${price}.00</ins></article>`,
      ),
    ],
    [
      'the searched word marked',
      each(
        ({ id, title, price }) =>
          `<div class=hit><a href="/p/${id}">${title.replace(/ (\w+) /, ' <em>$1</em> ')}</a><span>$${price}</span></div>`,
      ),
    ],
    [
      'a class of its own for each card',
      `<ul>${each(({ id, title, price }, n) => `<li class="${['first', '', 'last'][n]} post-${id} product"><a href="/product/k${id}/"><img src="/a.jpg"><h2>${title}</h2><span class=price>$${price}</span></a><a href="?add-to-cart=${id}">Add to cart</a></li>`)}</ul>`,
    ],
    [
      'price filters and more recommendations than results',
      `<div class=side><ul>${each((top) => `<li><a href="/kettles/under-${top}">Under $${top}</a></li>`, [10, 20, 50, 100])}</ul></div><ul>${each(card)}</ul><h2>You may also like</h2><ul>${each(card, OTHERS)}</ul>`,
    ],
    ['a carousel above', `<div class=swiper><ul>${each(card, OTHERS)}</ul></div><div><ul>${each(card)}</ul></div>`],
    [
      'filler in the same list',
      `<ul>${each(card)}<li><h2>Results matching fewer words</h2></li>${each(card, OTHERS)}</ul>`,
    ],
    ['a hidden word on no results', `<p class="empty hidden">No results found</p><ul>${each(card)}</ul>`],
    [
      'an ItemList',
      script(
        {
          '@type': 'ItemList',
          itemListElement: WARES.map(({ id, title, price }) => ({
            '@type': 'ListItem',
            item: { '@type': 'Product', name: title, url: `/p/${id}`, offers: { price, priceCurrency: 'USD' } },
          })),
        },
        'application/ld+json',
      ),
    ],
    [
      'embedded JSON beside recommendations',
      script({
        props: { recommended: OTHERS.map(row), results: { edges: WARES.map((ware) => ({ node: row(ware) })) } },
      }),
    ],
    [
      'state in a script',
      `<script>window.state = ${JSON.stringify(JSON.stringify({ hits: WARES.map(row) }))};</script>`,
    ],
    [
      'streamed data',
      `<script>self.__next_f.push(${JSON.stringify([1, `5:${JSON.stringify(['$', 'div', null, { items: WARES.map(row) }])}\n`])})</script>`,
    ],
    [
      'one card drawn, and the rest in cents',
      `<ul>${each(card, WARES.slice(0, 2))}</ul>${script({ items: WARES.map(({ id, title, price }) => ({ title, url: `/wares/${id}-kettle`, price: price * 100 })) })}`,
    ],
    [
      'a category that calls itself a product',
      `${script({ '@type': 'Product', name: 'Kettles', offers: { '@type': 'AggregateOffer', lowPrice: 12, priceCurrency: 'USD' } }, 'application/ld+json')}<ul>${each(card)}</ul>`,
    ],
  ])('%s give their rows', (_, body) => expect(rowsOf(read(`<h1>Kettles</h1>${body}`, { url }))).toEqual(EXPECTED));
});

test('a search with one result is a list of one', () => {
  const reading = read(`<h1>Search</h1><ul>${card(WARES[0])}</ul>`);
  expect([rowsOf(reading), reading.list?.url]).toEqual([EXPECTED.slice(0, 1), SEARCH]);
});

test('a card gives its picture, stock and shipping, and a bid is no price to pay', () => {
  const more = ['<p>Sold out</p>', '<p>+$4.50 shipping</p>', '<p>3 bids</p><p>Free shipping</p>'];
  const body = each((ware, n) =>
    card(ware).replace('</li>', `${more[n]}</li>`).replace('<img src', '<img src="data:," data-src'),
  );
  expect(read(`<ul>${body}</ul>`).listings).toMatchObject([
    { inStock: false, imageUrl: 'https://shop.example/1001.svg' },
    { price: 45, shippingPrice: 4.5, listingType: 'fixed' },
    { listingType: 'auction', bidsCount: 3, shippingPrice: 0 },
  ]);
});

test.each([
  ['<p>Sorry, no results for "kettle".</p>', 200],
  [`<p>Keine Treffer</p><h2>Unsere Tipps</h2><ul>${each(card)}</ul>`, 200],
  ['<p>該当する商品はありません</p>', 200],
  ["<p>We couldn't find any kettles.</p>", 404],
  ['<p>Showing <b>0</b> results</p>', 200],
])('%s is empty', (body, status) => expect(read(body, { status }).outcome).toBe('empty'));

test.each([
  ['<p>Something went wrong</p>', 'unreadable'],
  ['<p>10 results</p><div id=app></div><script src="/app.js"></script>', 'needs-browser'],
  ['<div class=mini-cart><p>No products in the cart.</p></div><p>Kettles</p>', 'unreadable'],
  [
    `${script({ items: WARES.map(({ id, title, price }) => ({ title, url: `/p/${id}`, price: price * 100 + 99, currency: 'USD' })) })}<script src="/app.js"></script>`,
    'needs-browser',
  ],
  ['<p>Please sign in to continue</p>', 'blocked'],
])('%s is not taken for no results', (body, outcome) => expect(read(body).outcome).toBe(outcome));

test.each([
  ['a button', '<p class=price>$80.00</p><button>Add to cart</button>', 80],
  ['only a price, as an advert has', '<p class=price>$80.00</p><p>Collection only.</p>', 80],
  ['no price, and sold out', '<p>Sold out</p>', null],
])('a product with %s is no list, whatever stands below it', (_, box, price) => {
  for (const url of ['https://shop.example/brass-kettle', 'https://shop.example/products/brass-kettle?q=kettle']) {
    const reading = read(`<div><h1>Brass kettle</h1>${box}</div><ul>${each(card, OTHERS)}</ul>`, { url });
    expect([reading.listings.map((listing) => listing.price), reading.list]).toEqual([[price], undefined]);
  }
});

test.each([
  ['/p/kettle-12?pos=3&sid=a', '/p/kettle-12?ref=grid'],
  ['/collections/all/products/kettle?variant=1', '/products/kettle'],
  ['/ad/old-kettle-for-sale/3431036662', '/ad/old-kettle-now-cheaper/3431036662'],
  ['/view.php?id=5&sid=1&pos=2', '/view.php?pos=9&id=5'],
  ['/index.php?main_page=product_info&products_id=5&zenid=k3j', '/index.php?products_id=5&zenid=9xq'],
  ['/info.php?products_id=5&osCsid=k3j', '/info.php?products_id=5&PHPSESSID=9xq'],
  ['/view.php?id=5&uid=9f86d081884c7d659a2feaa0', '/view.php?id=5&uid=c55ad015a3bf4f1b2b0b822c'],
  ['/rondo-copper-kettle?pid=grid', '/rondo-copper-kettle?pid=mail'],
])('%s and %s are one offer', (one, other) => {
  expect(offerId(new URL(one, SEARCH))).toBe(offerId(new URL(other, SEARCH)));
});

test.each([
  '/product-detail?id=',
  '/product/detail?id=',
  '/item/view?item_id=',
  '/shop2?pid=',
  '/de-de/view-product-details?productId=',
  '/lot.php?lot=1&aid=',
])('links to %s are one offer for each id', (path) => {
  const linked = ({ id, title, price }) => `<li><a href="${path}${id}"><h3>${title}</h3></a><b>$${price}</b></li>`;
  expect(rowsOf(read(`<ul>${each(linked)}</ul>`))).toEqual(EXPECTED);
});

test.each([
  ['<a rel="next" href="/search?page=2">2</a>', 'https://shop.example/search?page=2&q=kettle'],
  ['<nav class=pager><b>1</b><a href="/search/2?q=kettle">2</a></nav>', 'https://shop.example/search/2?q=kettle'],
  ['<a aria-label="Nächste" href="?q=kettle&from=24"></a>', 'https://shop.example/search?q=kettle&from=24'],
  ['<a href="/blog/tea">Next</a><a rel="next" href="https://elsewhere.example/2">2</a>', undefined],
])('the next page by %s is %s', (pager, next) => expect(read(`<ul>${each(card)}</ul>${pager}`).next).toBe(next));

// Far past the test's time limit if reading it is quadratic.
test('a list of 10,000 is read', () => {
  const wares = Array.from({ length: 10_000 }, (_, id) => ({ id, title: `Kettle ${id}`, price: 1 + id }));
  expect(read(`<h1>Kettles</h1><ul>${each(card, wares)}</ul>`).listings).toHaveLength(10_000);
});

test.each([
  ['<p>Something went wrong. No results could be loaded. Please try again later.</p>', 'unreadable'],
  ['<h2>Error 503: our search service is down.</h2><p>0 results</p>', 'unreadable'],
  ['<p>Please enable JavaScript to see results. 0 results</p>', 'unreadable'],
  [`<p>Ein Fehler aufgetreten. Keine Ergebnisse.</p><ul>${each(card, OTHERS)}</ul>`, 'unreadable'],
  ['<p>Please sign in to see products. No products to show.</p>', 'blocked'],
  ['<p>No results. Please try again with other words.</p><p>Sign in to save this search.</p>', 'empty'],
  ['<p>No results for "something went wrong"</p>', 'empty'],
  ['<p>No results</p><p hidden>Something went wrong</p>', 'empty'],
])('a search that says %s is %s', (body, outcome) => expect(read(`<h1>Search</h1>${body}`).outcome).toBe(outcome));

test('a category with one offer is a list at any address, and a product beside one card is not', () => {
  const url = 'https://shop.example/kettles';
  const one =
    '<ul><li><a href="/products/7"><img src="/7.jpg"><h3>Copper kettle</h3></a><span class=cost>$30.00</span></li></ul>';
  expect(read(`<h1>Kettles</h1>${one}`, { url })).toMatchObject({
    list: { url },
    listings: [{ title: 'Copper kettle' }],
  });
  expect(read(`<div><h1>Kettles</h1><p class=price>$80.00</p></div>${one}`, { url }).list).toBeUndefined();
});
