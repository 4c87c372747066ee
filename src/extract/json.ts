/** Each takes some twenty times its three bytes once parsed. */
const MAX_CONTAINERS = 1_000_000;

function isTooLarge(text: string): boolean {
  let count = 0;
  for (const sign of text.length > 2 * MAX_CONTAINERS ? '{[' : '')
    for (let at = text.indexOf(sign); at >= 0 && count <= MAX_CONTAINERS; at = text.indexOf(sign, at + 1)) count += 1;
  return count > MAX_CONTAINERS;
}

/** The parsed value, or undefined if the text is not JSON or would not fit in memory. */
export function parseJson(text: string): unknown {
  if (isTooLarge(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Compiles a path such as `items[0].name`, `items[*].name` or `cache["a.b"]`. A path that leads nowhere gives null. */
export function compilePath(path: string): (root: unknown) => unknown {
  const steps = [...path.replace(/^\$/, '').matchAll(/\["([^"]*)"\]|[^.[\]]+/g)].map((step) => step[1] ?? step[0]);
  return (root) => follow(root, steps, 0);
}

function follow(value: unknown, steps: string[], index: number): unknown {
  const step = steps[index];
  if (step === undefined) return value ?? null;
  if (typeof value !== 'object' || value === null) return null;
  if (step === '*') return Object.values(value).flatMap((member) => follow(member, steps, index + 1) ?? []);
  return Object.hasOwn(value, step) ? follow(Reflect.get(value, step), steps, index + 1) : null;
}
