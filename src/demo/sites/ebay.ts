import { DateTime } from 'luxon';
import { formatDuration } from '../../text/wall-clock.js';
import { escaped, type Incoming, type Outgoing, page, scriptJson } from '../http.js';
import type { Shelf, Ware } from '../shelf.js';

export const EBAY_ROBOTS = 'User-agent: *\nDisallow: /sch/\n';

const dollars = (amount: number): string => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });
const row = (content: string): string => `<div class=s-card__attribute-row>${content}</div>`;
const price = (amount: number, struck = false): string =>
  row(`<span class="s-card__price${struck ? ' strikethrough' : ''}">${dollars(amount)}</span>`);
const shipping = (cost: number | null): string =>
  cost === null ? 'Shipping not specified' : cost === 0 ? 'Free delivery' : `+${dollars(cost)} delivery`;

function card(ware: Pick<Ware, 'id' | 'title' | 'price'> & Partial<Ware>, now: Date): string {
  const { auction, soldAt } = ware;
  const soldOn = soldAt?.toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
  const left =
    auction && !soldAt
      ? `<span class=s-card__time-left>${formatDuration(auction.endsAt.getTime() - now.getTime())} left</span>`
      : '';
  const listed =
    ware.listedAt &&
    DateTime.fromJSDate(ware.listedAt, { zone: 'America/Los_Angeles' }).toFormat('LLL-d HH:mm', { locale: 'en-US' });
  const link = `https://www.ebay.com/itm/${ware.id}?hash=${Math.random()}`;
  return `<li class=s-card data-listingid=${ware.id}>
    <a href="${link}"><img src="${ware.imageUrl ?? ''}" alt="${escaped(ware.title)}"></a>
    ${soldOn ? `<div class=s-card__caption>Sold ${soldOn}</div>` : ''}
    <a href="${link}"><div class=s-card__title><span class="su-styled-text primary">${escaped(ware.title)}</span></div></a>
    <div class=s-card__subtitle>Pre-Owned</div>
    <div class=su-card-container__attributes__primary>
      ${price(ware.price, ware.offerAccepted)}
      ${row(auction ? `<span>${auction.bids} bids</span> · ${left}` : ware.offerAccepted ? 'Best offer accepted' : 'Buy It Now')}
      ${auction?.buyNow ? price(auction.buyNow) + row('Buy It Now') : ''}
      ${row(shipping(ware.shipping ?? null))}
    </div>
    <div class=su-card-container__attributes__secondary>${row(`${ware.seller} 99.1% positive (212)`)}${listed ? row(listed) : ''}</div>
  </li>`;
}

function itemPage(ware: Ware): Outgoing {
  const { auction, soldAt } = ware;
  const amount = (value: number): string => `<div class=x-price-primary>US ${dollars(value)}</div>`;
  const status = { listingStatus: soldAt ? 'ENDED' : 'ACTIVE', endDate: auction?.endsAt, bidCount: auction?.bids };
  return page(
    `${ware.title} | eBay`,
    `<h1 class=x-item-title__mainTitle><span>${escaped(ware.title)}</span></h1>
    ${auction ? `<div class=x-bid-price>${amount(ware.price)}</div><div class=x-bid-count>${auction.bids} bids</div>` : amount(ware.price)}
    ${auction?.buyNow ? amount(auction.buyNow) : ''}
    <div class=ux-labels-values--shipping>${shipping(ware.shipping)}</div>
    <script>window.SEMANTIC_DATA = ${scriptJson(status)}</script>`,
  );
}

export function ebaySite(shelf: Shelf, { url }: Incoming, now: Date): Outgoing {
  if (url.pathname !== '/sch/i.html') {
    const ware = shelf.find(/^\/itm\/(\d+)$/.exec(url.pathname)?.[1]);
    return ware ? itemPage(ware) : page('Not found | eBay', '', 404);
  }
  const query = url.searchParams.get('_nkw') ?? '';
  const wares = shelf.search(query, url.searchParams.has('LH_Sold'), url.searchParams.get('_udhi'));
  const number = Number(url.searchParams.get('_pgn') ?? 1);
  const shown = wares.slice((number - 1) * shelf.pageSize, number * shelf.pageSize);
  const next = `<a class=pagination__next href="/sch/i.html?_nkw=${encodeURIComponent(query)}&_pgn=${number + 1}">Next</a>`;
  return page(
    `${query} for sale | eBay`,
    `<h1 class=srp-controls__count-heading><span>${wares.length}</span> results for ${escaped(query)}</h1>
    <ul hidden>${card({ id: '123456', title: 'Shop on eBay', price: 20 }, now)}</ul>
    <ul class=srp-results>${shown.map((ware) => card(ware, now)).join('')}</ul>
    ${number * shelf.pageSize < wares.length ? next : ''}`,
  );
}
