import { z } from 'zod';
import { didYouMean } from './suggest.js';

const TYPES: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a table',
  record: 'a table',
};

function formatPath(path: readonly PropertyKey[]): string {
  const step = (key: PropertyKey): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w-]+$/.test(String(key)) ? `.${String(key)}` : `."${String(key)}"`;
  };
  return path.map(step).join('').replace(/^\./, '');
}

/** Checks data that a person wrote. A fault is one sentence that names the key, and never shows its value. */
export function check<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  fail: (sentence: string) => Error,
): z.output<Schema> {
  const result = schema.safeParse(data, { error: phrase });
  if (result.success) return result.data;
  // A misspelt key also makes the right one missing, and the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (issue?.code === 'unrecognized_keys') {
    throw fail(`${formatPath([...issue.path, issue.keys[0] ?? ''])} ${issue.message}`);
  }
  const message = issue?.code === 'invalid_key' ? issue.issues[0]?.message : issue?.message;
  throw fail(`${formatPath(issue?.path ?? []) || 'The top level'} ${message}.`);
}

function phrase(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return `is not a known key.${didYouMean(issue.keys[0] ?? '', known)}`;
    }
    case 'invalid_type':
      return issue.input === undefined ? 'is missing' : `must be ${TYPES[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
    case 'too_small':
      if (issue.origin === 'string' || issue.origin === 'array') return 'must not be empty';
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `must be at most ${issue.maximum}${issue.origin === 'string' ? ' characters' : ''}`;
    default:
      return undefined;
  }
}
