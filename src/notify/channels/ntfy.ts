import { z } from 'zod';
import type { Push } from '../../model/alert.js';
import { PRIORITIES } from '../../model/item.js';
import type { NtfyServer } from '../../model/settings.js';
import { type Clock, DAY, MINUTE, SECOND } from '../../model/time.js';
import { retryAfterMs } from '../../text/retry-after.js';
import { webUrl } from '../../text/url.js';
import { type Channel, DeliveryError } from './channel.js';
import { basicAuthorization, callChannel, waitAskedBy } from './http.js';

/** ntfy gives a visitor one more request every five seconds. */
const LEAST_WAIT_MS = 5 * SECOND;
/** These keep the message under ntfy's 4,096 bytes and the whole request under its 8,192, after JSON escaping. */
const MAX_BYTES = { title: 400, message: 3600, link: 1500, request: 8000 };

/** A message has a topic, and a refusal a code of five digits. Any other answer is from something in front of ntfy. */
const answerSchema = z
  .object({ topic: z.string(), code: z.int().min(10_000), error: z.string() })
  .partial()
  .catch({});

const DAILY_QUOTA = 42908;
export const QUOTA_SPENT =
  "ntfy's quota of messages for today is spent. Pushes wait until midnight UTC, and then come as one.";

const WRONG_LOGIN = 'ntfy refused the token or password. Correct it in Settings.';

export function ntfyChannel(server: NtfyServer, clock: Clock = () => new Date()): Channel<Push> {
  return { name: 'ntfy', send: (push, { uid }) => publish(server, push, uid, clock) };
}

/** Throws unless ntfy answers and takes the sign-in. It publishes nothing. */
export async function checkNtfy(server: NtfyServer): Promise<string> {
  if (!server.baseUrl) throw new DeliveryError('No address is set, so pushes wait.', null);
  const ask = (path: string): Promise<Response> => call(server, path, { method: 'GET' });
  const health = await ask('v1/health');
  const { healthy } = z
    .object({ healthy: z.boolean() })
    .catch({ healthy: false })
    .parse(await health.json().catch(() => null));
  if (health.status !== 401 && !healthy)
    throw new DeliveryError(`The address did not answer as ntfy does (HTTP ${health.status}).`, null);
  // This tests reading, which a token that may only publish is refused with a 403.
  const access = await ask(`${server.defaultTopic}/auth`);
  if (access.status === 401) throw new DeliveryError(WRONG_LOGIN, null);
  return `${new URL(server.baseUrl).host} answers${access.status === 403 ? `, but does not let Veola read "${server.defaultTopic}". Send a test push from Settings` : ''}`;
}

function call(server: NtfyServer, path: string, init: Pick<RequestInit, 'method' | 'body'>): Promise<Response> {
  return callChannel('ntfy', server.baseUrl.replace(/\/*$/, '/') + path, { ...init, headers: authorization(server) });
}

async function publish(server: NtfyServer, push: Push, uid: string, clock: Clock): Promise<void> {
  const topic = push.topic ?? server.defaultTopic;
  const fields = {
    topic,
    title: cut(push.title, MAX_BYTES.title),
    message: cut(push.message, MAX_BYTES.message),
    priority: PRIORITIES.indexOf(push.priority) + 1,
    tags: push.tags,
    click: link(push.click),
    attach: link(push.attach),
    // Newer servers replace a notification that has the same id, which hides a repeat.
    sequence_id: uid,
  };
  const actions = (push.buttons ?? []).flatMap((button) =>
    link(button.url) ? [{ ...button, url: link(button.url), clear: true }] : [],
  );
  // "Open" repeats the link that a tap opens, so it is the first to go when the request is too long.
  const body =
    [actions, actions.filter(({ action }) => action !== 'view')]
      .map((kept) => JSON.stringify({ ...fields, actions: kept.length > 0 ? kept : undefined }))
      .find((text) => Buffer.byteLength(text) <= MAX_BYTES.request) ?? JSON.stringify(fields);

  // JSON goes to the root. Sent to /<topic> it would be published as text.
  const response = await call(server, '', { method: 'POST', body });
  const answer = answerSchema.parse(await response.json().catch(() => null));
  if (!response.ok) throw refusal(response, answer, topic, clock());
  if (answer.topic === topic) return;
  // With a path in its address, ntfy publishes the whole request to the topic of that name.
  throw new DeliveryError(
    `${response.url} did not answer as ntfy does. The ntfy address must be the server's root, with no path.`,
    answer.topic === undefined ? LEAST_WAIT_MS : null,
  );
}

/** Only ntfy's own refusal is final. A proxy says all sorts of things while the server behind it restarts. */
function refusal(
  response: Response,
  { code, error }: z.output<typeof answerSchema>,
  topic: string,
  now: Date,
): DeliveryError {
  const { status, headers } = response;
  const said = `HTTP ${status}${error ? `, ${error.slice(0, 200)}` : ''}`;
  if (code && status === 401) return new DeliveryError(WRONG_LOGIN, null);
  if (code && status === 403)
    return new DeliveryError(`ntfy does not let Veola publish to "${topic}". Add a token or password that may.`, null);
  if (code && (status === 400 || status === 413)) return new DeliveryError(`ntfy refused the message (${said}).`, null);
  const asked = retryAfterMs(headers.get('retry-after'), now) ?? 0;
  // Just after midnight, the server's own day may not have turned yet.
  const untilReset = now.getTime() % DAY < 10 * MINUTE ? 0 : DAY - (now.getTime() % DAY);
  if (code === DAILY_QUOTA) return new DeliveryError(QUOTA_SPENT, Math.max(asked || untilReset, MINUTE));
  const wait = Math.max(waitAskedBy(response, now), LEAST_WAIT_MS);
  if (status < 400)
    return new DeliveryError(`The ntfy address redirects (${said}). Use the address that it leads to.`, wait);
  if (status === 429) return new DeliveryError(`ntfy is limiting messages (${said}).`, wait);
  return new DeliveryError(`${code ? 'ntfy' : 'ntfy, or a proxy before it,'} answered ${said}.`, wait);
}

function authorization({ token, username, password }: NtfyServer): Record<string, string> {
  if (token) return { authorization: `Bearer ${encodeURI(token.trim())}` };
  return username || password ? basicAuthorization(`${username}:${password}`) : {};
}

/** ntfy refuses the whole message over one bad link, so such a link is left out. */
function link(address: string | undefined): string | undefined {
  const href = webUrl(address)?.href;
  return href && href.length <= MAX_BYTES.link ? href : undefined;
}

/** Cuts between characters, counting bytes as they will be in JSON. */
function cut(text: string, maxBytes: number): string {
  let bytes = 0;
  let kept = '';
  for (const character of text) {
    bytes += Buffer.byteLength(JSON.stringify(character)) - 2;
    if (bytes > maxBytes) return `${kept}…`;
    kept += character;
  }
  return kept;
}
