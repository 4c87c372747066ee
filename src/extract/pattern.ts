import type * as Re2 from 're2js';
import { messageOf } from '../model/errors.js';
import { loadOnce } from '../system/package.js';
import { ExpressionError } from './expression.js';

/** RE2 takes time in proportion to the text, whatever the pattern, so a recipe cannot hang Veola. */
export function compilePattern(pattern: string): Re2.RE2JS {
  try {
    return loadOnce<typeof Re2>('re2js').RE2JS.compile(pattern);
  } catch (error) {
    throw new ExpressionError(`"${pattern}" is not a pattern that RE2 accepts: ${messageOf(error)}.`);
  }
}

/** The first group, or the whole match if the pattern has none. */
export function capture(pattern: Re2.RE2JS, text: string): string | null {
  const matcher = pattern.matcher(text);
  return matcher.find() ? matcher.group(Math.min(1, matcher.groupCount())) : null;
}
