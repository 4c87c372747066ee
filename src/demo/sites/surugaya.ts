import { escaped, type Incoming, type Outgoing, page } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

const yen = (amount: number): string => `￥${amount.toLocaleString('en')}`;

function card({ id, title, price, imageUrl }: Ware): string {
  return `<div class="item">
    <a href="/product/detail/${id}"><img src="${imageUrl}"><h3 class="product-name">${escaped(title)}</h3></a>
    <p class="price_teika">中古：<strong>${yen(price)}</strong> 税込</p>
    <p class="price_teika">定価：${yen(4900)}</p>
    <p>999円以上は送料無料</p>
  </div>`;
}

export function surugayaSite(shelf: Shelf, { url }: Incoming): Outgoing {
  if (url.pathname.startsWith('/product/')) {
    const ware = shelf.find(url.pathname.split('/').at(-1));
    if (!ware) return page('駿河屋', '', 404);
    const offer = ware.soldAt
      ? '<a class="waitbtn">入荷待ちリストに追加</a>'
      : `<span class="text-price-detail">中古 ${ware.price}円</span><button class="btn_buy">カートに入れる</button>`;
    return page(ware.title, `<h1>${escaped(ware.title)}</h1>${offer}`);
  }
  const params = url.searchParams;
  const wares = shelf.search(params.get('search_word') ?? '', false, /,(\d+)\]/.exec(params.get('price') ?? '')?.[1]);
  if (wares.length === 0) return page('駿河屋', '<p>検索結果はありませんでした。</p>');
  const { shown, number } = shelf.pageOf(wares, params.get('page'));
  const before = (number - 1) * shelf.pageSize;
  return page(
    '駿河屋',
    `<div class="hit">該当件数:${wares.length}件中 ${before + 1}-${before + shown.length}件</div>
    <div id="search_result">${shown.map(card).join('')}</div>`,
  );
}
