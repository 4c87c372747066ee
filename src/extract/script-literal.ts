import type * as Acorn from 'acorn';
import { loadOnce } from '../system/package.js';
import { parseJson } from './json.js';

/** Each try parses to the end of an expression, so a script full of false starts would take long. */
const MAX_TRIES = 50;
const MAX_LENGTH = 5_000_000;

const LITERAL_START = String.raw`(?=[[{]|JSON\.parse\()`;

/**
 * The value that a script gives to `name`, as a variable, a property or a call's first argument.
 * With no name, its first object or array. Nothing is run: whatever is not a literal is null.
 */
export function literalIn(script: string, name: string): unknown {
  const starts = name
    ? String.raw`(?<![\w$])${name.replace(/[^\w]/g, '\\$&')}(?:["']\]?)?\s*(?:=(?![=>])|[:(])\s*`
    : String.raw`(?:^|[=(])\s*${LITERAL_START}`;
  let [tries, blank]: [number, unknown] = [0, null];
  for (const { index, 0: lead } of script.length > MAX_LENGTH ? [] : script.matchAll(new RegExp(starts, 'g'))) {
    tries += 1;
    if (tries > MAX_TRIES) break;
    try {
      const value = literalOf(firstExpression(script.slice(index + lead.length)));
      // `state = {}` often comes before the line that fills it.
      if (value !== null && (typeof value !== 'object' || Object.keys(value as object).length > 0)) return value;
      blank ??= value;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    }
  }
  return blank;
}

/** It ends where its brackets close, so that what follows it, such as the next property, need not parse. */
function firstExpression(source: string): Acorn.Expression {
  const { parseExpressionAt, tokenizer } = loadOnce<typeof Acorn>('acorn');
  const options = { ecmaVersion: 'latest' } as const;
  let [depth, end] = [0, 0];
  for (const token of tokenizer(source, options)) {
    const { label } = token.type;
    if (depth === 0 && [',', ';', ')', ']', '}'].includes(label)) break;
    depth += Number(['(', '[', '{', '${'].includes(label)) - Number([')', ']', '}'].includes(label));
    end = token.end;
    if (depth === 0 && [')', ']', '}'].includes(label)) break;
  }
  return parseExpressionAt(source.slice(0, end), 0, options);
}

function literalOf(node: Acorn.AnyNode | null): unknown {
  switch (node?.type) {
    case 'Literal':
      return node.regex || node.bigint ? (node.bigint ?? null) : node.value;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : null;
    case 'ArrayExpression':
      return node.elements.map(literalOf);
    case 'ObjectExpression':
      return Object.fromEntries(node.properties.flatMap(entryOf));
    case 'UnaryExpression':
      return unary(node.operator, literalOf(node.argument));
    case 'AssignmentExpression':
      return literalOf(node.right);
    case 'CallExpression':
      return isJsonParse(node.callee) ? (parseJson(String(literalOf(node.arguments[0] ?? null))) ?? null) : null;
    default:
      return null;
  }
}

function entryOf(property: Acorn.Property | Acorn.SpreadElement): [string, unknown][] {
  if (property.type !== 'Property' || property.computed) return [];
  const { key, value } = property;
  return [[key.type === 'Identifier' ? key.name : String(literalOf(key)), literalOf(value)]];
}

/** Minifiers write true as `!0`. */
function unary(operator: Acorn.UnaryOperator, operand: unknown): unknown {
  if (typeof operand !== 'number') return null;
  return operator === '!' ? !operand : operator === '-' ? -operand : operator === '+' ? operand : null;
}

const isJsonParse = (callee: Acorn.AnyNode): boolean =>
  callee.type === 'MemberExpression' &&
  callee.object.type === 'Identifier' &&
  callee.object.name === 'JSON' &&
  callee.property.type === 'Identifier' &&
  callee.property.name === 'parse';
