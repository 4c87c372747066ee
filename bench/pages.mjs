// The pages that the benchmarks read: generated at the size of real ones, or real ones from a folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('\n');

/** Menus, filters and scripts, which are most of any real page. */
function furniture(kilobytes) {
  const links = (count) =>
    repeat(
      count,
      (n) =>
        `<li class="Filter__item"><a class="Filter__link" href="/category/${n}" data-track="menu;position:${n}"><span class="Filter__name">カテゴリ ${n}</span> <span class="Filter__count">(${n})</span></a></li>`,
    );
  const state = repeat(
    kilobytes * 7,
    (n) => `window.state.push({ id: ${n}, slot: "module-${n}", shown: true, weight: ${n % 7} });`,
  );
  return `<nav><ul>${links(kilobytes)}</ul></nav><aside><ul>${links(kilobytes * 1.5)}</ul></aside><script>window.state = [];\n${state}</script>`;
}

function yahooCard(n) {
  const data = `data-auction-id="x${1_000_000_000 + n}" data-auction-title="グラディウス ${n}" data-auction-img="https://img.example/${n}.jpg" data-auction-price="${1000 + n}" data-cl-params="_cl_vmodule:aal;${'key:value;'.repeat(70)}"`;
  const link = `href="https://auctions.yahoo.co.jp/jp/auction/x${1_000_000_000 + n}" ${data}`;
  return `<li class="Product"><div class="Product__image"><a class="Product__imageLink" ${link}></a></div>
<div class="Product__detail"><div class="Product__bonus" data-auction-endtime="1900000000"></div><h3 class="Product__title"><a class="Product__titleLink" ${link}>グラディウス ${n}</a></h3>
<span class="Product__price"><span class="Product__label">現在</span><span class="Product__priceValue">${(1000 + n).toLocaleString('en')}円</span></span>
<p class="Product__postage">＋送料230円</p><dl><dt>入札</dt><dd class="Product__bid">${n % 9}</dd></dl>
${repeat(22, (part) => `<div class="Product__extra Product__extra--${part}"><span class="Product__icon">新着</span></div>`)}</div></li>`;
}

/** What a user of a general scraper would write for each layout. */
const LAYOUTS = [
  { card: 'li.Product', title: '.Product__titleLink', price: '.Product__priceValue', link: 'a.Product__titleLink' },
  { card: 'li.s-card', title: '.s-card__title', price: '.s-card__price', link: 'a' },
  { card: 'li.s-item', title: '.s-item__title', price: '.s-item__price', link: 'a.s-item__link' },
];

export function searchPages(folder) {
  if (!folder) {
    const body = `<!doctype html><html><head><meta charset="utf-8"><title>Search</title></head><body>${furniture(520)}<ul class="Products__items">${repeat(50, yahooCard)}</ul></body></html>`;
    const listings = Array.from({ length: 50 }, (_, n) => ({ id: `x${1_000_000_000 + n}`, price: 1000 + n }));
    return [
      {
        url: 'https://auctions.yahoo.co.jp/search/search?p=gradius',
        body: Buffer.from(body),
        listings,
        layout: LAYOUTS[0],
      },
    ];
  }
  const labelled = ['yahoo-auctions', 'ebay']
    .filter((set) => existsSync(join(folder, set)))
    .flatMap((set) =>
      readdirSync(join(folder, set))
        .filter((file) => file.includes('search') && file.endsWith('.json'))
        .map((file) => join(folder, set, file)),
    );
  return labelled.flatMap((path) => {
    const { url, listings = [] } = JSON.parse(readFileSync(path, 'utf8'));
    if (listings.length < 20) return [];
    const body = gunzipSync(readFileSync(path.replace(/json$/, 'html.gz')));
    const layout = LAYOUTS.find(({ card }) => new RegExp(`<li[^>]+class=["']?${card.slice(3)}[\\s"'>]`).test(body));
    return layout ? { url, body, listings, layout } : [];
  });
}

/** Veola must give exactly the labelled listings. A peer may add the adverts and fillers that its selector also matches. */
export function checkListings({ url, listings }, rows) {
  const isRight = (expected, index) =>
    'link' in rows[0]
      ? rows.some(({ link, title, price }) => link?.includes(expected.id) && title && price)
      : rows.length === listings.length && rows[index].id === expected.id && rows[index].price === expected.price;
  if (rows.length === 0 || !listings.every(isRight)) throw new Error(`The wrong listings were read from ${url}.`);
}

export const priceOf = (number) => 10 + (number % 500);

const SHOP_FURNITURE = furniture(380);

/** About 400 KB, and about as slow to read as the mean of real shops' pages. */
export function productPage(number) {
  const data = {
    '@type': 'Product',
    name: `Kettle ${number}`,
    offers: { price: priceOf(number), priceCurrency: 'USD' },
  };
  const others = repeat(
    12,
    (n) =>
      `<li><a href="/other/${n}"><img src="/${n}.jpg" alt="">Cup ${n}</a><span class="price">$${n + 3}.00</span></li>`,
  );
  return `<!doctype html><html><head><title>Kettle ${number}</title><script type="application/ld+json">${JSON.stringify(data)}</script></head>
<body>${SHOP_FURNITURE}<main><h1>Kettle ${number}</h1><p class="price">$${priceOf(number)}.00</p><button>Add to cart</button></main><ul class="related">${others}</ul></body></html>`;
}

export const SCRIPTED_LISTINGS = Array.from({ length: 60 }, (_, n) => ({ id: `m${100 + n}`, price: 500 + n }));

/** A grid that a script draws from an API's answer, with a picture for each listing, as on Mercari. */
export const scriptedPage = (number) => `<!doctype html><html><head><title>Search</title></head><body><ul></ul><script>
fetch('/listings.json').then((answer) => answer.json()).then((listings) => {
  document.querySelector('ul').innerHTML = listings.map(({ id, price }) =>
    '<li><a href="/item/' + id + '"><img width="200" src="/picture/${number}/' + id + '"><b>Kettle</b><i>' + price + '</i></a></li>').join('');
});
</script></body></html>`;
