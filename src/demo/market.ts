import { type Handler, type Incoming, type LocalServer, type Outgoing, serveLocally } from './http.js';
import { Shelf } from './shelf.js';
import { amazonSite } from './sites/amazon.js';
import { EBAY_ROBOTS, ebaySite } from './sites/ebay.js';
import { FLEAMARKET_ROBOTS, fleamarketSite } from './sites/fleamarket.js';
import { mercariApi, mercariSite } from './sites/mercari.js';
import { rakumaItem, rakumaSearch } from './sites/rakuma.js';
import { surugayaSite } from './sites/surugaya.js';
import { wikidataApi } from './sites/wikidata.js';
import { YAHOO_ROBOTS, yahooSite } from './sites/yahoo.js';

const COLOURS = ['#e84040', '#00a4e4', '#f5c400', '#00b884', '#f08030'];

/** Local stand-ins for the marketplaces, Wikidata and the exchange rates. The demo and the tests share them. */
export interface Market {
  ebay: Shelf;
  yahoo: Shelf;
  mercari: Shelf;
  rakuma: Shelf;
  fleamarket: Shelf;
  surugaya: Shelf;
  amazon: Shelf;
  /** Null makes the rates fail. */
  perEuro: Record<string, number> | null;
  /** For `[crawler.origins]`. */
  origins: Record<string, string>;
  /** Every request so far, by the real site's address. */
  requests: (Incoming & { at: number })[];
  close(): Promise<void>;
}

export async function startMarket(now: () => Date = () => new Date()): Promise<Market> {
  const pictures = await serveLocally(({ url }) => cartridge(Number(url.pathname.replace(/\D/g, ''))));
  const shelf = (idOf: (serial: number) => string): Shelf =>
    new Shelf(idOf, (serial) => `${pictures.url}/${serial}.svg`, now);
  const servers: LocalServer[] = [pictures];
  const market: Market = {
    ebay: shelf((serial) => String(100_000_000_000 + serial)),
    yahoo: shelf((serial) => `x${1_000_000_000 + serial}`),
    mercari: shelf((serial) => `m${10_000_000_000 + serial}`),
    rakuma: shelf((serial) => serial.toString(16).padStart(32, '0')),
    fleamarket: shelf((serial) => `z${100_000_000 + serial}`),
    surugaya: shelf((serial) => String(100_000_000 + serial)),
    amazon: shelf((serial) => `B${String(serial).padStart(9, '0')}`),
    perEuro: { USD: 1.2, JPY: 180, GBP: 0.9 },
    origins: {},
    requests: [],
    close: async () => void (await Promise.all(servers.map((server) => server.close()))),
  };

  const add = async (origin: string, robots: string | null, stock: Shelf | null, handle: Handler): Promise<void> => {
    const server = await serveLocally(async (request) => {
      const url = new URL(request.url.pathname + request.url.search, origin);
      market.requests.push({ ...request, url, at: performance.now() });
      if (url.pathname === '/robots.txt')
        return stock?.robots ?? { status: robots === null ? 404 : 200, body: robots ?? '' };
      return (await stock?.interrupt?.(url)) ?? handle(request);
    });
    servers.push(server);
    market.origins[origin] = server.url;
  };
  const { ebay, yahoo, mercari, rakuma, fleamarket, surugaya, amazon } = market;
  await add('https://www.ebay.com', EBAY_ROBOTS, ebay, (request) => ebaySite(ebay, request, now()));
  await add('https://auctions.yahoo.co.jp', YAHOO_ROBOTS, yahoo, (request) => yahooSite(yahoo, request));
  await add('https://jp.mercari.com', 'User-agent: *\nDisallow: /mypage/\n', mercari, (request) =>
    mercariSite(mercari, request),
  );
  await add('https://api.mercari.jp', null, mercari, (request) => mercariApi(mercari, request));
  await add('https://fril.jp', null, rakuma, (request) => rakumaSearch(rakuma, request));
  await add('https://item.fril.jp', null, rakuma, (request) => rakumaItem(rakuma, request));
  await add('https://paypayfleamarket.yahoo.co.jp', FLEAMARKET_ROBOTS, fleamarket, (request) =>
    fleamarketSite(fleamarket, request),
  );
  await add('https://www.suruga-ya.jp', 'User-agent: *\nDisallow: /search/\n', surugaya, (request) =>
    surugayaSite(surugaya, request),
  );
  await add('https://www.amazon.com', null, amazon, (request) => amazonSite(amazon, request));
  await add('https://www.wikidata.org', null, null, wikidataApi);
  await add('https://www.ecb.europa.eu', null, null, () => ratesFile(market.perEuro, now()));
  return market;
}

function ratesFile(perEuro: Market['perEuro'], now: Date): Outgoing {
  if (!perEuro) return { status: 503, body: '' };
  const rates = Object.entries(perEuro).map(([currency, rate]) => `<Cube currency='${currency}' rate='${rate}'/>`);
  return {
    body: `<gesmes:Envelope><Cube><Cube time='${now.toISOString().slice(0, 10)}'>${rates.join('')}</Cube></Cube></gesmes:Envelope>`,
  };
}

function cartridge(serial: number): Outgoing {
  const colour = COLOURS[serial % COLOURS.length];
  return {
    headers: { 'content-type': 'image/svg+xml' },
    body: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><path d="M0 0h64v64H0z" fill="#e8ecf5"/>
      <rect x="7" y="15" width="50" height="34" rx="3" fill="${colour}"/><path d="M13 20h38v18H13z" fill="#1b1b2b"/>
      <path d="m20 25 16 4-16 4 3-4zm20 3h6v2h-6z" fill="#fff"/></svg>`,
  };
}
