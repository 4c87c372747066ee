import { codeOf, messageOf } from '../../model/errors.js';
import { HOUR, SECOND } from '../../model/time.js';
import { retryAfterMs } from '../../text/retry-after.js';
import { DeliveryError } from './channel.js';

const TIMEOUT_MS = 15 * SECOND;
/** A longer Retry-After is more likely a proxy's slip. */
const LONGEST_RETRY_AFTER = 6 * HOUR;
const PERCENT_ESCAPES = /(%[\da-f]{2})+/gi;

/** Sends to a channel's server and follows no redirect. A user name and password in the address sign in. */
export function callChannel(
  name: string,
  address: string,
  init: RequestInit & { headers?: Record<string, string> },
): Promise<Response> {
  const url = new URL(address);
  const login = `${url.username}:${url.password}`.replace(PERCENT_ESCAPES, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
  url.username = url.password = '';
  const headers = {
    'content-type': 'application/json',
    ...(login !== ':' && basicAuthorization(login)),
    ...init.headers,
  };
  return fetch(url, { ...init, headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    (error) => {
      const cause = error?.name === 'TimeoutError' ? 'no answer' : (codeOf(error) ?? messageOf(error.cause ?? error));
      throw new DeliveryError(`${name} at ${url.host} could not be reached (${cause}).`, 0);
    },
  );
}

export function basicAuthorization(login: string): { authorization: string } {
  return { authorization: `Basic ${Buffer.from(login).toString('base64')}` };
}

/** How long an answer asks to be left alone. */
export function waitAskedBy({ headers }: Response, now: Date): number {
  return Math.min(retryAfterMs(headers.get('retry-after'), now) ?? 0, LONGEST_RETRY_AFTER);
}

/** Only a refusal of this one message is final. A proxy says 403 or 404 while the server behind it restarts. */
export function refusalBy(name: string, response: Response, now: Date): DeliveryError {
  const { status } = response;
  if ([400, 413, 415, 422].includes(status))
    return new DeliveryError(`${name} refused the message (HTTP ${status}).`, null);
  const advice =
    status < 400
      ? ' Use the address that it redirects to.'
      : [401, 403, 404, 405].includes(status)
        ? ' Check its address in Settings.'
        : '';
  return new DeliveryError(`${name} answered HTTP ${status}.${advice}`, waitAskedBy(response, now));
}
