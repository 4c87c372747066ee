/** The parsed value, or undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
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
