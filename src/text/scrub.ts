const REMOVED = 'REMOVED';
/** A shorter secret, such as a cookie's "1", would be found everywhere. */
const SHORTEST_SECRET = 5;

const PRIVATE_NAME = String.raw`[\w.-]{0,40}(?:token|csrf|xsrf|crumb|nonce|secret|passw|cookie|session|sessid|\bsid\b|auth(?!or(?!iz))|api_?key|signature|e-?mail|user_?(?:id|name)|(?:first|last|display|nick|full)_?name|visitor|guid|device_?id|post(?:al)?_?code|zip_?code)[\w.-]{0,40}`;
const QUOTE = String.raw`(?:\\{0,3}["']|&quot;)`;

/** Each keeps its first group, and replaces the rest. */
const PRIVATE_PARTS = [
  // "csrfToken": "abc", in JSON, in JSON inside a string, and as an attribute
  new RegExp(
    String.raw`(${QUOTE}?(?<![\w.-])${PRIVATE_NAME}${QUOTE}?\s{0,4}[:=]\s{0,4}${QUOTE})(?:(?!&quot;)[^"'\\<>]|\\[/u]){1,4000}`,
    'gi',
  ),
  new RegExp(String.raw`([?&;]${PRIVATE_NAME}=)[^&"'\\\s<>#]+`, 'gi'),
  /()\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g,
  /()(?<![\w.+-])[\w.+-]{1,64}@(?:[a-z\d-]{1,63}\.)+(?!png|jpe?g|webp|gif|svg|avif)[a-z]{2,24}\b/gi,
  /()(?<![\w./-])(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|1?\d?\d)(?![\w-]|\.\d)/g,
  /()(?<![\w:])[23][\da-f]{3}(?::[\da-f]{0,4}){2,7}(?![\w:])/gi,
];
const NAMED_FIELD = new RegExp(`\\s(?:name|id)=["']?${PRIVATE_NAME}`, 'i');

/** Takes out known secrets, and whatever looks like a token, an account's details or a network address. */
export function scrub(text: string, secrets: readonly string[]): string {
  const spellings = secrets
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, encodeURIComponent(secret), JSON.stringify(secret).slice(1, -1)])
    .sort((a, b) => b.length - a.length);
  const known = spellings.reduce((left, secret) => left.replaceAll(secret, REMOVED), text);
  const fields = known.replace(/<(?:input|meta)\b[^<>]{0,8000}>/gi, (tag) =>
    NAMED_FIELD.test(tag) || /type=["']?hidden/i.test(tag)
      ? tag.replace(/\b(value|content)=("[^"]*"|'[^']*'|[^\s>]+)/gi, `$1="${REMOVED}"`)
      : tag,
  );
  return PRIVATE_PARTS.reduce((left, pattern) => left.replace(pattern, `$1${REMOVED}`), fields);
}
