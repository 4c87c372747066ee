import { escaped, type Incoming, type Outgoing, page, scriptJson } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

function card({ id, title, price, imageUrl, soldAt }: Ware, total: number): string {
  return `<div class="item-box">
    <a href="https://item.fril.jp/${id}" title="${escaped(title)} の商品詳細ページへのリンク"
      data-rat-itemid="4200/${Number.parseInt(id.slice(-6), 16)}" data-rat-cp-totalresults="${total}">
      <img data-original="${imageUrl}">${soldAt ? '<div class="item-box__soldout_ribbon">SOLD OUT</div>' : ''}</a>
    <p class="item-box__item-name">${escaped(title)}</p>
    <p class="item-box__item-price"><span>¥</span><span>${price.toLocaleString('en')}</span></p>
  </div>`;
}

export function rakumaSearch(shelf: Shelf, { url }: Incoming): Outgoing {
  const params = url.searchParams;
  const wares = shelf.search(params.get('query') ?? '', params.get('transaction') === 'soldout', params.get('max'));
  if (wares.length === 0) return page('ラクマ', '<p>該当する商品が見つかりませんでした</p>', 404);
  const { shown, number, hasMore } = shelf.pageOf(wares, params.get('page'));
  const next = new URLSearchParams(params);
  next.set('page', String(number + 1));
  const pager = hasMore ? `<a rel="next" href="/s?${escaped(next.toString())}">次へ</a>` : '';
  return page('ラクマ', shown.map((ware) => card(ware, wares.length)).join('') + pager);
}

/** Its structured data goes on saying InStock after a sale, as the real site's is reported to. */
export function rakumaItem(shelf: Shelf, { url }: Incoming): Outgoing {
  const ware = shelf.find(url.pathname.slice(1));
  if (!ware) return page('ラクマ', '', 404);
  const offers = { price: ware.price, priceCurrency: 'JPY', availability: 'https://schema.org/InStock' };
  const product = { '@type': 'Product', name: ware.title, image: ware.imageUrl, offers };
  return page(
    ware.title,
    `<script type="application/ld+json">${scriptJson(product)}</script>
    <table><tr><th>商品の状態</th><td>やや傷や汚れあり</td></tr><tr><th>配送料の負担</th><td>送料込</td></tr></table>
    ${ware.soldAt ? '<div class="photo-box__soldout_ribbon">SOLD OUT</div>' : '<a class="btn_buy">購入に進む</a>'}`,
  );
}
