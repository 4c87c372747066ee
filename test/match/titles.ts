import { expect, test } from 'vitest';
import { matchListings } from '../../src/index.js';

const VERDICTS = { '+': 'match', '?': 'doubtful', '-': 'other' };

/**
 * One test for each search. A line is a query, or a title after its verdict: + match, ? doubtful, - other.
 * After "=>" comes a part of the reason. No title has a price, so the words alone decide.
 */
export function testSearches(table) {
  const searches = table
    .trim()
    .split(/\n\s*\n/)
    .map((block) => block.split('\n').map((line) => line.trim()));
  test.each(searches.map(([query, ...lines]) => [query, lines]))('%s', (query, lines) => {
    const cases = lines.map((line) => line.slice(2).split(' => '));
    const judged = matchListings(
      query,
      cases.map(([title]) => ({ title })),
    );
    const wrong = lines.flatMap((line, index) => {
      const { verdict, reason } = judged[index];
      const isRight = verdict === VERDICTS[line[0]] && (reason ?? '').includes(cases[index][1] ?? '');
      return isRight && (verdict === 'match') === (reason === null) ? [] : `${line} // ${verdict}: ${reason}`;
    });
    expect(wrong).toEqual([]);
  });
}
