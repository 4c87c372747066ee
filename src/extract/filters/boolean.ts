import { anyOf } from '../../text/any-of.js';
import { SOLD_OUT } from '../../text/stock-words.js';
import { SWITCHED_ON } from '../attribute.js';
import type { Step } from '../context.js';
import { forEach, plainText, selectionOf } from './values.js';

const NO = anyOf(
  '^(?:0|false|no|n|off|none|nein|non|nee|いいえ|なし|無し?|n/a|[×✗✘❌])[.!]?$',
  '^(?:no|nicht|kein\\p{L}*|pas|non|niet|geen)[ ,]|\\bnot\\b|\\bunavailable\\b|^0 (?:in stock|left|available)',
  // As schema.org and shops' feeds write it.
  '(?:out[-_]?of[-_]?stock|sold[-_]?out)$',
);

/** Any text is true unless it says no, or that the thing cannot be bought. */
export function booleanFilter(): Step<boolean | null> {
  return forEach((value) => {
    if (selectionOf(value).first === SWITCHED_ON) return true;
    const text = plainText(value);
    return text === null ? null : !NO.test(text) && !SOLD_OUT.test(text);
  });
}
