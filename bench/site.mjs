// The site that every contestant crawls, in a process of its own. It sends its port to its parent.
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { productPage, SCRIPTED_LISTINGS, scriptedPage, searchPages } from './pages.mjs';

const pages = searchPages(process.argv[2]);
const pixel = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
const picture = Buffer.concat([pixel, randomBytes(20_000)]);

function answer({ pathname, searchParams }) {
  if (searchParams.has('copy'))
    return ['text/html; charset=utf-8', pages[searchParams.get('copy') % pages.length].body];
  const [, kind, number] = pathname.split('/');
  if (kind === 'product') return ['text/html; charset=utf-8', productPage(Number(number))];
  if (kind === 'scripted') return ['text/html; charset=utf-8', scriptedPage(Number(number))];
  if (kind === 'listings.json') return ['application/json', JSON.stringify(SCRIPTED_LISTINGS)];
  return kind === 'picture' ? ['image/gif', picture] : [];
}

const server = createServer((request, response) => {
  const [type, body] = answer(new URL(request.url, 'http://site'));
  if (!body) return response.writeHead(404).end();
  // A real page names scripts and pictures on other hosts, which no benchmark may fetch.
  response
    .writeHead(200, {
      'content-type': type,
      'content-security-policy': "default-src 'self' 'unsafe-inline'",
      'x-dns-prefetch-control': 'off',
    })
    .end(body);
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
