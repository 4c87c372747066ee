import { escaped, type Incoming, type Outgoing, page } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

function card({ id, title, price, imageUrl }: Ware): string {
  return `<div data-component-type="s-search-result" data-asin="${id}">
    <img class="s-image" src="${imageUrl}">
    <div data-cy="title-recipe"><a href="/dp/${id}"><h2>${escaped(title)}</h2></a></div>
    <div data-cy="price-recipe"><span class="a-price"><span class="a-offscreen">$${price.toFixed(2)}</span></span></div>
  </div>`;
}

/** Its search alone, on one page. */
export function amazonSite(shelf: Shelf, { url }: Incoming): Outgoing {
  if (url.pathname !== '/s') return page('Page Not Found', '', 404);
  const query = url.searchParams.get('k') ?? '';
  const wares = shelf.search(query, false, url.searchParams.get('high-price'));
  const nothing = `<div><span>No results for ${escaped(query)}</span></div>`;
  return page('Amazon.com', `<div class="s-main-slot">${wares.map(card).join('') || nothing}</div>`);
}
