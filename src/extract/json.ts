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
