import { once } from 'node:events';
import { createServer } from 'node:http';
import { Crawler } from '../../src/crawl/crawler.js';
import { decode } from '../../src/text/decode.js';
import { closedAfterTest } from './scratch.js';

/** A raw server, for misbehaving in ways that the stand-in sites cannot. `hits` leaves robots.txt out. */
export async function startSite(
  handle = (_, response) => response.end('fine'),
  { robots = '', create = createServer } = {},
) {
  const site = {
    handle,
    robots,
    hits: [],
    robotsHits: 0,
    url: '',
    port: 0,
    close: () => {
      server.close();
      server.closeAllConnections?.();
    },
  };
  const server = create((request, response) => {
    if (request.url === '/robots.txt') {
      site.robotsHits += 1;
      response.statusCode = typeof site.robots === 'number' ? site.robots : 200;
      return response.end(String(site.robots));
    }
    site.hits.push({ url: request.url, headers: request.headers, at: performance.now() });
    site.handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.port = server.address().port;
  site.url = `http://127.0.0.1:${site.port}`;
  return closedAfterTest(site);
}

export function html(body, status = 200, headers = {}) {
  return (_, response) => response.writeHead(status, { 'content-type': 'text/html', ...headers }).end(body);
}

/** Answers with each handler once, and with the last one from then on. */
export function inTurn(...handlers) {
  return (request, response) => (handlers.length > 1 ? handlers.shift() : handlers[0])(request, response);
}

const MARKS = {
  BLOCKED: { outcome: 'blocked', block: 'refusal', reason: 'asked for a CAPTCHA' },
  CHECKING: { outcome: 'blocked', block: 'check', reason: 'asked for a browser check' },
  SIGN_IN: { outcome: 'blocked', block: 'sign-in', reason: 'wants a sign-in' },
  SHELL: { outcome: 'needs-browser', reason: 'needs scripts' },
  NOTHING: { outcome: 'empty' },
  REMOVED: { outcome: 'gone' },
};

/** Takes a page's outcome from a word in capitals. */
const reader = {
  name: 'test',
  read({ body, contentType, status, captured }) {
    const text = typeof body === 'string' ? body : decode(body, contentType);
    const mark = MARKS[Object.keys(MARKS).find((word) => text.includes(word))];
    const byStatus = status === 429 ? MARKS.BLOCKED : { outcome: status === 200 ? 'ok' : 'unreadable' };
    return { ...(mark ?? byStatus), listings: [], text, captured };
  },
};

export function startCrawler(settings = {}, parts = {}) {
  const crawler = new Crawler(
    { requests_per_second: 5000, allow_private_hosts: ['127.0.0.1'], ...settings },
    { retryDelayMs: 5, ...parts },
  );
  const get = async (url, request = {}, options = {}) => {
    const { reading, ...fetched } = await crawler.fetch({ url, ...request }, reader, options);
    return { ...reading, ...fetched, url: fetched.response.url };
  };
  return closedAfterTest({ crawler, get, close: () => crawler.close() });
}

export async function unusedPort() {
  const site = await startSite();
  site.close();
  return site.port;
}
