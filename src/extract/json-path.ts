import type * as JsonP3 from 'json-p3';
import { messageOf } from '../model/errors.js';
import { loadOnce } from '../system/package.js';
import { ExpressionError } from './expression.js';
import { compilePattern } from './pattern.js';

const MAX_DEPTH = 512;

/** A descent, or brackets with a filter, single quotes, a union, a slice or an index from the end. */
const BEYOND_PLAIN = /\.\.|\[\s*(?:['?]|(?:""|\*)\s*,|[\d\s]*[-:,][-\d\s:,]*\])/;
const SEGMENT = /\[(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\[[^\]]*\]|[^\]"'[])*\]|(\.{0,2})([^.[\]]+)/g;

/**
 * Compiles a JSONPath (RFC 9535), whose `$` is optional. One that can have several matches gives a list.
 * A path that leads nowhere gives null.
 */
export function compilePath(path: string): (root: unknown) => unknown {
  const rest = path.replace(/^\$/, '');
  if (BEYOND_PLAIN.test(rest.replace(/"[^"]*"/g, '""'))) return compileFull(path, rest);
  // Most paths are plain, and need no library.
  const steps = [...rest.matchAll(/\["([^"]*)"\]|[^.[\]]+/g)].map((step) => step[1] ?? step[0]);
  return (root) => follow(root, steps, 0);
}

function follow(value: unknown, steps: string[], index: number): unknown {
  const step = steps[index];
  if (step === undefined) return value ?? null;
  if (typeof value !== 'object' || value === null) return null;
  if (step === '*') return Object.values(value).flatMap((member) => follow(member, steps, index + 1) ?? []);
  return Object.hasOwn(value, step) ? follow(Reflect.get(value, step), steps, index + 1) : null;
}

function compileFull(path: string, rest: string): (root: unknown) => unknown {
  const guarded = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw new ExpressionError(`"${path}" cannot be used as a JSONPath: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  };
  // People write `a.b-c` and `a.0`, where the standard wants brackets.
  const standard = rest.replace(SEGMENT, (segment, dots?: string, name?: string) =>
    name === undefined
      ? segment
      : `${dots === '..' ? dots : ''}[${/^(\*|\d+)$/.test(name) ? name : JSON.stringify(name)}]`,
  );
  const query = guarded(() => environment().compile(`$${standard.replace(/(?<!\.)\.(?=\[)/g, '')}`));
  return (root) => {
    const values = guarded(() => query.query(root as JsonP3.JSONValue).values());
    return query.singularQuery() ? (values[0] ?? null) : values;
  };
}

/** The library's own `match` and `search` use patterns that can backtrack for ever. */
function environment(): JsonP3.JSONPathEnvironment {
  const { JSONPathEnvironment, FunctionExpressionType: Type } = loadOnce<typeof JsonP3>('json-p3');
  const made = new JSONPathEnvironment({ maxRecursionDepth: MAX_DEPTH });
  for (const [name, method] of [
    ['match', 'matches'],
    ['search', 'find'],
  ] as const) {
    made.functionRegister.set(name, {
      argTypes: [Type.ValueType, Type.ValueType],
      returnType: Type.LogicalType,
      call: (text, pattern) =>
        typeof text === 'string' && typeof pattern === 'string' && compilePattern(pattern).matcher(text)[method](),
    });
  }
  return made;
}
