import { countOf } from '../../text/count.js';
import { didYouMean } from '../../text/suggest.js';
import type { Step } from '../context.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
import { quietly } from '../promised.js';
import { COLLECTING, READING } from './markup.js';
import { GATHERING, SELECTING } from './selecting.js';
import { TEXTUAL } from './text.js';
import { onText } from './values.js';

export const FILTERS: Record<string, (given: FilterArguments) => Step> = {
  ...SELECTING,
  ...GATHERING,
  ...READING,
  ...COLLECTING,
  ...TEXTUAL,
};

/** A TypeScript recipe's own filters. Each gets the text and the filter's argument. */
export type CustomFilters = Record<string, (text: string, argument: string) => unknown>;

const NEED_AN_ARGUMENT = [
  'containing',
  'has',
  'drop',
  'attr',
  'style',
  'match',
  'test',
  'prefix',
  'suffix',
  'path',
  'select',
];
/** For these a comma can be part of the one argument. */
const TAKE_FREE_TEXT = [
  'containing',
  'has',
  'drop',
  'select',
  'section',
  'match',
  'test',
  'prefix',
  'suffix',
  'trim',
  'join',
  'split',
  'number',
];
/** Any other filter takes one argument if its function does. */
const MOST_ARGUMENTS: Record<string, number> = { slice: 2, replace: 2, date: 3, map: Number.POSITIVE_INFINITY };

/** It is a warning and no error, since such a recipe does load and read. */
export function surplusIn(name: string, { list, isSeveral }: FilterArguments): string | null {
  const most = MOST_ARGUMENTS[name] ?? FILTERS[name]?.length ?? 0;
  const given = TAKE_FREE_TEXT.includes(name) && !isSeveral ? Math.min(1, list.length) : list.length;
  const takes = most === 0 ? 'no argument' : countOf(most, 'argument');
  return given > most ? `The filter ${name} takes ${takes}, and was given ${given}.` : null;
}

export function compileFilter(name: string, given: FilterArguments, custom: CustomFilters): Step {
  const own = Object.hasOwn(custom, name) ? custom[name] : undefined;
  if (own) return onText((text) => quietly(own(text, given.text)) ?? null);
  const filter = Object.hasOwn(FILTERS, name) ? FILTERS[name] : undefined;
  if (!filter)
    throw new ExpressionError(
      `There is no filter "${name}".${didYouMean(name, Object.keys({ ...FILTERS, ...custom }))}`,
    );
  try {
    if (NEED_AN_ARGUMENT.includes(name) && given.text === '')
      throw new ExpressionError(`It needs an argument, as in ${name}:value.`);
    return filter(given);
  } catch (error) {
    throw error instanceof ExpressionError
      ? new ExpressionError(`The filter ${name} is wrong. ${error.message}`)
      : error;
  }
}
