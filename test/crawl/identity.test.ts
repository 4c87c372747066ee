import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { Server } from 'proxy-chain';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import { isPublicAddress } from '../../src/crawl/guard/address-guard.js';
import { veola } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';
import { html, inTurn, startCrawler, startSite, unusedPort } from '../support/site.js';

async function httpProxy() {
  const asked = [];
  const prepareRequestFunction = ({ password, request }) => {
    asked.push(request.url);
    return { requestAuthentication: password !== 'secret' };
  };
  const server = new Server({ host: '127.0.0.1', port: 0, prepareRequestFunction });
  await server.listen();
  onTestFinished(() => server.close(true));
  return { url: `http://me:secret@127.0.0.1:${server.port}`, asked };
}

/** SOCKS5 with no login. It connects only to loopback. */
async function socksProxy() {
  const asked = [];
  const server = createServer(async (client) => {
    client.on('error', () => {});
    await once(client, 'data');
    client.write(Buffer.from([5, 0]));
    const [request] = await once(client, 'data');
    asked.push(request.readUInt16BE(request.length - 2));
    client.write(Buffer.from([5, 0, 0, 1, 0, 0, 0, 0, 0, 0]));
    client.pipe(connect(asked.at(-1), '127.0.0.1').on('error', () => {})).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `socks5://127.0.0.1:${server.address().port}`, asked };
}

test('a session keeps its headers and cookies, after its warm-up page and with the cookies that the user gave', async () => {
  const [site, other] = [
    await startSite(inTurn(html('', 200, { 'set-cookie': 'visit=1' }), html('fine'))),
    await startSite(),
  ];
  const { get } = startCrawler({
    domains: { [`127.0.0.1:${site.port}`]: { warm_up_url: `${site.url}/home`, cookies: 'login=me' } },
  });
  for (const url of [`${site.url}/a`, `${site.url}/b`, other.url]) await get(url);
  expect(site.hits.map(({ url, headers }) => [url, headers.cookie])).toEqual([
    ['/home', 'login=me'],
    ['/a', 'login=me; visit=1'],
    ['/b', 'login=me; visit=1'],
  ]);
  expect([...new Set(site.hits.map(({ headers }) => headers['user-agent']))]).toEqual([
    expect.stringMatching(/^Mozilla.* Chrome\//),
  ]);
  expect(other.hits[0].headers.cookie).toBeUndefined();
});

test.each([
  ['an HTTP', httpProxy],
  ['a SOCKS', socksProxy],
])('%s proxy carries robots.txt, HTTP and the browser', async (_, start) => {
  const [site, proxy] = [await startSite(), await start()];
  const { get } = startCrawler({ proxies: [proxy.url] });
  await get(site.url);
  expect(proxy.asked).toHaveLength(2);
  expect((await get(site.url, { via: 'browser' })).text).toContain('fine');
  expect(proxy.asked.length).toBeGreaterThan(2);
});

test.each(['http', 'browser'])('a dead proxy is benched and the next one serves (%s)', async (via) => {
  const [site, proxy] = [await startSite(), await httpProxy()];
  const { get } = startCrawler({
    proxies: [`http://127.0.0.1:${await unusedPort()}`, proxy.url],
    robots: 'ignore',
    max_retries: 1,
  });
  expect([await get(site.url, { via }), await get(site.url, { via })]).toMatchObject([
    { outcome: 'ok' },
    { outcome: 'ok' },
  ]);
});

test('with every proxy dead nothing goes out directly, and the error hides the password', async () => {
  const site = await startSite();
  const error = await startCrawler({ proxies: [`http://me:secret@127.0.0.1:${await unusedPort()}`] })
    .get(site.url)
    .catch((thrown) => thrown);
  expect(error.fault).toBe('proxy');
  expect(error.message).not.toContain('secret');
  expect([site.robotsHits, site.hits]).toEqual([0, []]);
});

test('a certificate is verified, and a trusted one is served over HTTP/2', async () => {
  const extensions = [{ name: 'subjectAltName', altNames: [{ type: 2, value: 'localhost' }] }];
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }], {
    extensions,
    algorithm: 'sha256',
  });
  const site = await startSite(html('<h1 class=srp-controls__count-heading>0 results</h1>'), {
    create: (handle) => createSecureServer({ cert, key }, handle),
  });
  const folder = scratchFolder();
  writeFileSync(join(folder, 'ca.pem'), cert);
  writeFileSync(
    join(folder, 'config.toml'),
    `[crawler]\nrobots = "ignore"\n[crawler.origins]\n"https://www.ebay.com" = "https://localhost:${site.port}"`,
  );
  const search = (env) => veola(['search', 'ebay', 'lamp'], { cwd: folder, env: { ...process.env, ...env } });
  expect(await search({})).toMatchObject({ code: 1, stderr: expect.stringContaining('TLS certificate') });
  expect(site.hits).toEqual([]);
  expect(await search({ NODE_EXTRA_CA_CERTS: join(folder, 'ca.pem') })).toMatchObject({ code: 0 });
});

test('only ordinary internet addresses are public', () => {
  const closed =
    '127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.0.9 100.64.0.1 198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1:: junk';
  expect(closed.split(' ').filter(isPublicAddress)).toEqual([]);
  expect(['93.184.216.34', '2606:2800:220:1::1', '::ffff:93.184.216.34'].map(isPublicAddress)).toEqual([
    true,
    true,
    true,
  ]);
});

test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'a server at %s is refused unless allowed',
  async (host) => {
    const site = await startSite();
    await expect(startCrawler({ allow_private_hosts: [] }).get(`http://${host}:${site.port}/`)).rejects.toMatchObject({
      fault: 'private-address',
    });
    expect([site.robotsHits, site.hits]).toEqual([0, []]);
  },
);

test.each(['http', 'browser'])('a redirect to a private address is refused (%s)', async (via) => {
  const inner = await startSite();
  const site = await startSite(html('', 302, { location: inner.url }));
  const { get } = startCrawler({ allow_private_hosts: [`127.0.0.1:${site.port}`] });
  await expect(get(site.url, { via })).rejects.toMatchObject({ fault: 'private-address' });
  expect([inner.robotsHits, inner.hits]).toEqual([0, []]);
});

test.each([
  ['Shift_JIS', 'ツインビー', '', 'text/html; charset=Shift_JIS'],
  ['Shift_JIS', 'ツインビー', '<meta charset="x-sjis">', 'text/html'],
  ['Shift_JIS', 'ツインビーの箱', '', 'text/html'],
  ['EUC-JP', 'ツインビー', '<meta http-equiv="Content-Type" content="text/html; charset=EUC-JP">', 'text/html'],
  ['windows-1252', '12 € café', '', 'text/html; charset=ISO-8859-1'],
  ['windows-1252', '12 € café', '<meta charset="utf-8">', 'text/html'],
  ['UTF-16LE', 'ツインビー', '\uFEFF', 'text/html; charset=utf-8'],
  ['UTF-16BE', 'ツインビー', '', 'text/html'],
  ['UTF-8', 'ツインビー', '\uFEFF<meta charset="Shift_JIS">', 'text/html'],
])('%s decodes (%s, %s, %s)', async (encoding, words, start, type) => {
  const site = await startSite(html(iconv.encode(`${start}<p>${words}</p>`, encoding), 200, { 'content-type': type }));
  expect((await startCrawler().get(site.url)).text).toBe(`${start.replace('\uFEFF', '')}<p>${words}</p>`);
});
