import { html, startSite } from './site.js';

export const shopPage = (body, head = '') =>
  `<html lang="en"><head><title>Kettles | Brass & Co</title>${head}</head><body><header><a href="/"><img src="/logo.png"></a><a href="/cart">Cart $0.00</a></header><main>${body}</main><footer>Free shipping over $50</footer></body></html>`;

export const card = ({ id, title, price }) =>
  `<li class="tile"><a href="/wares/${id}-kettle?pos=${Math.random()}"><img src="/${id}.svg" alt=""><h3>${title}</h3></a><span class="cost">$${price}.00</span></li>`;

/** A shop at https://shop.example whose /search shows `wares`, three to a page. */
export async function startShop(wares) {
  const site = await startSite((request, response) => {
    const number = Number(new URL(request.url, 'https://shop.example').searchParams.get('page') ?? 1);
    const next =
      number * 3 < wares.length ? `<nav class="pagination"><a href="?page=${number + 1}">Next</a></nav>` : '';
    const rows = wares
      .slice(number * 3 - 3, number * 3)
      .map(card)
      .join('');
    html(shopPage(`<h1>Search</h1>${rows ? `<ul>${rows}</ul>` : '<p>No results found.</p>'}${next}`))(
      request,
      response,
    );
  });
  return Object.assign(site, { wares, tables: { crawler: { origins: { 'https://shop.example': site.url } } } });
}
