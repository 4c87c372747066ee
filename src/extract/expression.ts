import { VeolaError } from '../model/errors.js';

export class ExpressionError extends VeolaError {
  override name = 'ExpressionError';
}

/** `selector@attribute | filter | filter:argument`, taken apart. */
export interface Expression {
  /** CSS, XPath, a JSON path that starts with `$`, or empty for the current element. */
  selector: string;
  attribute: string | null;
  filters: ({ name: string } & FilterArguments)[];
}

export interface FilterArguments {
  /** All that follows the colon, without its quotation marks. */
  text: string;
  /** The same, split at commas. */
  list: string[];
  /** It starts with a quoted text and a comma, so the comma is not part of one argument. */
  isSeveral: boolean;
}

const CLOSERS: Record<string, string> = { '[': ']', '(': ')' };

export function parseExpression(source: string): Expression {
  const [head = '', ...steps] = splitAt('|', source);
  const [, selector = head, attribute = null] = /^(?![$/(]|\.\.?\/|xpath:)(.*)@([\w:.-]+)$/s.exec(head) ?? [];
  const filters = steps.map((step) => {
    const [, name, argument = ''] = /^(\w+)\s*(?::\s*(.*))?$/s.exec(step) ?? [];
    if (!name) throw new ExpressionError(`"${step}" is not a filter. Write name or name:argument.`);
    const list = argument ? splitAt(',', argument).map(unquoted) : [];
    const isSeveral = /^("[^"]*"|'[^']*')\s*,/.test(argument) && list.length > 1;
    return { name, list, isSeveral, text: list.length === 1 ? (list[0] ?? '') : argument };
  });
  return { selector: selector.trim() === '.' ? '' : selector.trim(), attribute, filters };
}

const unquoted = (text: string): string => /^(["'])(.*)\1$/s.exec(text)?.[2]?.replace(/\\(["'])/g, '$1') ?? text;

/** A separator inside quotes or brackets belongs to the selector or the argument. */
function splitAt(separator: string, source: string): string[] {
  const parts = [''];
  const open: string[] = [];
  for (let at = 0; at < source.length; at += 1) {
    let character = source.charAt(at);
    const awaited = open.at(-1);
    const isQuoted = awaited === '"' || awaited === "'";
    if (character === '\\') character += source.charAt(++at);
    else if (character === awaited) open.pop();
    else if (!isQuoted && /["'[(]/.test(character)) open.push(CLOSERS[character] ?? character);
    if (character === separator && open.length === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  if (open.length > 0) throw new ExpressionError(`A closing ${open.at(-1)} is missing.`);
  return parts.map((part) => part.trim());
}
