import { didYouMean } from '../../text/suggest.js';
import type { Step } from '../context.js';
import { ExpressionError, type FilterArguments } from '../expression.js';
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

const NEED_AN_ARGUMENT = ['containing', 'has', 'drop', 'attr', 'style', 'match', 'test', 'prefix', 'suffix', 'path'];

export function compileFilter(name: string, given: FilterArguments, custom: CustomFilters): Step {
  const own = Object.hasOwn(custom, name) ? custom[name] : undefined;
  if (own) return onText((text) => own(text, given.text) ?? null);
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
