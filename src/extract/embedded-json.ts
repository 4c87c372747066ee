import { parseJson } from './json.js';

/** Where a script gives a value to a variable, or hands a text to JSON.parse. */
const VALUE_START = /(?:[\w$\]]\s*=\s*|JSON\.parse\(\s*)(?=[[{"])/g;
/** Next.js streams its data as lines of text, in pieces. */
const STREAMED = /^\s*self\.__next_f\.push\((.*)\);?\s*$/s;
const SHORTEST = 80;

/** Where the bracket or quote that opens at `start` closes. Null if it never does. */
function endOfValue(text: string, start: number): number | null {
  let [depth, quote] = [0, ''];
  for (let at = start; at < text.length; at += 1) {
    const sign = text.charAt(at);
    if (quote && sign === '\\') at += 1;
    else if (quote) quote = sign === quote ? '' : quote;
    else if (sign === '"' || sign === "'" || sign === '`') quote = sign;
    else if (sign === '{' || sign === '[') depth += 1;
    else if (sign === '}' || sign === ']') depth -= 1;
    if (depth === 0 && !quote) return at + 1;
  }
  return null;
}

/** The JSON values that a page's scripts hold. No script is run. */
export function* embeddedJson(scripts: readonly string[]): Generator<unknown> {
  let stream = '';
  for (const script of scripts) {
    const piece = parseJson(STREAMED.exec(script)?.[1] ?? '');
    const whole = piece ?? (/^\s*[[{]/.test(script) ? parseJson(script) : undefined);
    if (Array.isArray(piece)) stream += typeof piece[1] === 'string' ? piece[1] : '';
    else if (whole === undefined) yield* assignedIn(script);
    else yield whole;
  }
  for (const line of stream.split('\n')) if (line.length > SHORTEST) yield parseJson(line.replace(/^\w+:/, ''));
}

function* assignedIn(script: string): Generator<unknown> {
  const starts = new RegExp(VALUE_START);
  while (starts.test(script)) {
    const end = endOfValue(script, starts.lastIndex);
    if (end === null) return;
    const value = end - starts.lastIndex > SHORTEST ? parseJson(script.slice(starts.lastIndex, end)) : undefined;
    if (value) yield typeof value === 'string' ? parseJson(value) : value;
    starts.lastIndex = end;
  }
}
