import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isLegalTopic, suggestTopic } from '../../src/text/topic.js';
import { holds } from '../support/property.js';

test('any name gives a legal topic', () => {
  holds(fc.string({ unit: 'grapheme', maxLength: 200 }), (name) => isLegalTopic(suggestTopic(name, 'veola')));
  expect([suggestTopic('ツインビー', 'veola'), suggestTopic('Pokémon Red', 'veola')]).toEqual([
    'veola',
    'veola-pokemon-red',
  ]);
});
