import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_IN } from '../../extractors/registry.js';
import { extract } from '../../src/index.js';

const fixtures = readdirSync('fixtures', { recursive: true })
  .filter((file) => /\.(html|body\.json)$/.test(file))
  .map((file) => {
    const name = file.replace(/\.(html|body\.json)$/, '');
    return {
      name,
      body: readFileSync(`fixtures/${file}`),
      ...JSON.parse(readFileSync(`fixtures/${name}.json`, 'utf8')),
    };
  });

const ownersOf = (url) => BUILT_IN.filter((extractor) => extractor.owns(new URL(url))).map(({ site }) => site);

const known = (listing) => Object.fromEntries(Object.entries(listing).filter(([, value]) => value !== null));

test.each(fixtures)('$name: $trap', ({ url, status, fetchedAt, body, expected }) => {
  const extraction = extract({ url, status, body, now: new Date(fetchedAt) });
  expect({ ...extraction, listings: extraction.listings.map(known) }).toEqual(expected);
});

test.each(fixtures)('the address of $name belongs to its own site, before the reader for any shop', ({ name, url }) => {
  expect(ownersOf(url)).toEqual([...new Set([name.split(/[/\\]/)[0], 'shop'])]);
});

test('a host that only looks like a site is not that site', () => {
  const owners = ['https://ebay.com.example.org/itm/110000000001', 'https://notebay.com/'].flatMap(ownersOf);
  expect(owners).toEqual(['shop', 'shop']);
});

test('a page nested without end is refused and not followed', () => {
  expect(extract({ url: 'https://www.ebay.com/sch/i.html', body: '<div>'.repeat(100_000) })).toMatchObject({
    outcome: 'unreadable',
    reason: expect.stringContaining('nested'),
  });
});

test('a page reads the same from bytes as from text, wherever its characters fall', () => {
  const { url, body, fetchedAt } = fixtures.find(
    ({ name, expected }) => name.startsWith('yahoo') && expected.listings.length > 1,
  );
  for (let padding = 0; padding < 40; padding += 1) {
    const text = body.toString().replace('<li', `${'<i>€😀</i>'.repeat(2200 + padding * 7)}<li`);
    const [fromText, fromBytes] = [text, Buffer.from(text)].map((form) =>
      extract({ url, body: form, now: new Date(fetchedAt) }),
    );
    expect(fromText.outcome).toBe('ok');
    expect(fromBytes).toEqual(fromText);
  }
});

test('a script that opens the page is found', () => {
  const { url, body, expected } = fixtures.find(({ name }) => name.endsWith('hidden-items'));
  const fragment = body.subarray(body.indexOf('<script'));
  expect(extract({ url, body: fragment }).listings.map(known)).toEqual(expected.listings);
});
