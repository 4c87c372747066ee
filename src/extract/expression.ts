import { VeolaError } from '../model/errors.js';

export class ExpressionError extends VeolaError {
  override name = 'ExpressionError';
}

/** `selector@attribute | filter | filter:argument`, taken apart. */
export interface Expression {
  /** CSS, a JSON path that starts with `$`, or empty for the current element. */
  selector: string;
  attribute: string | null;
  filters: { name: string; argument: string }[];
}

const CLOSERS: Record<string, string> = { '[': ']', '(': ')' };

export function parseExpression(source: string): Expression {
  const [head = '', ...steps] = splitAtPipes(source);
  const [, selector = head, attribute = null] = /^(?!\$)(.*?)\s*@([\w:.-]+)$/s.exec(head) ?? [];
  const filters = steps.map((step) => {
    const [, name, argument = ''] = /^(\w+)\s*(?::\s*(.*))?$/s.exec(step) ?? [];
    if (!name) throw new ExpressionError(`"${step}" is not a filter. Write name or name:argument.`);
    return { name, argument: /^(["'])(.*)\1$/s.exec(argument)?.[2] ?? argument };
  });
  return { selector, attribute, filters };
}

/** A pipe inside quotes or brackets belongs to the selector or the argument. */
function splitAtPipes(source: string): string[] {
  const parts = [''];
  const open: string[] = [];
  for (let at = 0; at < source.length; at += 1) {
    let character = source.charAt(at);
    const awaited = open.at(-1);
    const isQuoted = awaited === '"' || awaited === "'";
    if (character === '\\') character += source.charAt(++at);
    else if (character === awaited) open.pop();
    else if (!isQuoted && /["'[(]/.test(character)) open.push(CLOSERS[character] ?? character);
    if (character === '|' && open.length === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  if (open.length > 0) throw new ExpressionError(`A closing ${open.at(-1)} is missing.`);
  return parts.map((part) => part.trim());
}
