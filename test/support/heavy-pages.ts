const product = (extra, head = '') =>
  `<html><head><title>Rondo kettle</title>${head}</head><body><h1>Rondo kettle</h1><p class="price">$100.00</p><button>Add to cart</button>${extra}</body></html>`;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const data = (json) => `<script type="application/ld+json">${JSON.stringify(json)}</script>`;
const offers = (count, availability) =>
  Array.from({ length: count }, (_, index) => ({
    '@type': 'Offer',
    price: 100 + index,
    priceCurrency: 'USD',
    availability: availability(index),
  }));

/** Product pages that grow in one way each. `count` is how many of the thing there are. */
export const HEAVY_PAGES = {
  rows: (count) => product(`<table>${times(count, (index) => `<tr><td>${index}</td><td>a</td></tr>`)}</table>`),
  offers: (count) =>
    product(
      '',
      data({
        '@type': 'Product',
        name: 'Rondo kettle',
        offers: offers(count, (index) => (index % 2 ? 'OutOfStock' : 'InStock')),
      }),
    ),
  variants: (count) =>
    product(
      '',
      data({
        '@type': 'ProductGroup',
        name: 'Rondo kettle',
        hasVariant: offers(count, () => 'InStock').map((offer) => ({ offers: offer })),
      }),
    ),
  products: (count) =>
    product(
      '',
      times(count, (index) => data({ '@type': 'Product', name: `Pan ${index}`, offers: { price: 5 } })),
    ),
  microdata: (count) =>
    product(
      `<div itemscope itemtype="https://schema.org/Product">${times(count, () => '<i itemprop="color">red</i>')}</div>`,
    ),
  prices: (count) => product(times(count, (index) => `<p>Part ${index} <b>$${index + 1}.50</b></p>`)),
  cards: (count) =>
    product(
      times(count, (index) => `<div class="c${index}"><a href="/${index}"><img></a><button>Buy now</button></div>`),
    ),
  attributes: (count) => product(`<p ${times(count, (index) => `a${index} `)}>`),
  'stray end tags': (count) => product(`${'<div>'.repeat(400)}${'</span>'.repeat(count)}`),
  'open brackets': (count) => product(`<script>${'<html <meta <title '.repeat(count)}</script>`),
  words: (count) => product(`<h2 class="title">${times(count, (index) => `w${index} `)}</h2>`),
  'platform variants': (count) =>
    product(
      `<script data-product-json>${JSON.stringify({ variants: Array.from({ length: count }, (_, id) => ({ id, price: 10_000 + id, available: id % 2 === 0 })) })}</script>`,
    ),
};
