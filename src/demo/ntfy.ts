import { z } from 'zod';
import { escaped, type Incoming, json, type LocalServer, type Outgoing, page, serveLocally } from './http.js';

const RESERVED = ['docs', 'static', 'file', 'app', 'metrics', 'account', 'settings', 'signup', 'login', 'v1'];

const publishSchema = z.object({
  topic: z.string(),
  title: z.string().default(''),
  message: z.string().default('triggered'),
  priority: z.int().default(0),
  tags: z.array(z.string()).default([]),
  click: z.string().optional(),
  attach: z.string().optional(),
  actions: z.array(z.looseObject({ action: z.string(), label: z.string(), url: z.string().optional() })).optional(),
  sequence_id: z.string().optional(),
});

type Published = z.output<typeof publishSchema>;

/** A stand-in for an ntfy server that refuses what the real one refuses. */
export interface Ntfy extends LocalServer {
  pushes: Published[];
  /** When set, the Authorization header that publishing needs. */
  authorization: string | null;
  /** Answers in place of the server, unless it gives undefined. */
  interrupt: (() => Outgoing | undefined | Promise<Outgoing | undefined>) | null;
  onPush: ((push: Published) => void | Promise<void>) | null;
}

const refuse = (code: number, error: string): Outgoing =>
  json({ code, http: Math.floor(code / 100), error }, Math.floor(code / 100));

function faultIn({ topic, title, message, priority, tags, attach, actions = [] }: Published): Outgoing | null {
  if (!/^[\w-]{1,64}$/.test(topic)) return refuse(40009, 'invalid request: topic invalid');
  if (RESERVED.includes(topic)) return refuse(40010, 'invalid request: topic name is not allowed');
  if (priority < 0 || priority > 5) return refuse(40007, 'invalid priority parameter');
  if (attach !== undefined && !/^https?:\/\//.test(attach))
    return refuse(40013, 'invalid request: attachment URL is invalid');
  if (actions.length > 3 || actions.some(({ action, url }) => !['view', 'http'].includes(action) || !url))
    return refuse(40018, 'invalid request: actions invalid');
  if (Buffer.byteLength(message) >= 4096) return refuse(40014, 'invalid request: attachments not allowed');
  if (Buffer.byteLength(title) > 1024) return refuse(40057, 'invalid request: title too large');
  return Buffer.byteLength(tags.join()) > 512 ? refuse(40058, 'invalid request: tags too large') : null;
}

export async function startNtfy(): Promise<Ntfy> {
  const strangerIn = ({ authorization }: Incoming['headers']): Outgoing | null => {
    if (!ntfy.authorization || authorization === ntfy.authorization) return null;
    return authorization ? refuse(40101, 'unauthorized') : refuse(40301, 'forbidden');
  };
  const publish = async ({ url, headers, body }: Incoming): Promise<Outgoing> => {
    const refusal = strangerIn(headers);
    if (refusal) return refusal;
    // Anything sent to a path is published to that topic as plain text.
    if (url.pathname !== '/')
      return json({ event: 'message', topic: url.pathname.split('/')[1], message: body.toString() });
    if (body.length >= 8192) return refuse(41303, 'JSON body too large');
    const { data: push } = publishSchema.safeParse(JSON.parse(body.toString()));
    if (!push) return refuse(40024, 'invalid request: request body must be valid JSON');
    const fault = faultIn(push);
    if (fault) return fault;
    ntfy.pushes.push(push);
    await ntfy.onPush?.(push);
    return json({ id: String(ntfy.pushes.length), event: 'message', ...push });
  };
  const read = ({ url, headers }: Incoming): Outgoing => {
    if (url.pathname === '/v1/health') return json({ healthy: true });
    if (!url.pathname.endsWith('/auth')) return inbox(ntfy.pushes);
    return strangerIn(headers) ?? json({ success: true });
  };
  const server = await serveLocally(async (request) =>
    request.method === 'GET' ? read(request) : ((await ntfy.interrupt?.()) ?? publish(request)),
  );
  const ntfy: Ntfy = { ...server, pushes: [], authorization: null, interrupt: null, onPush: null };
  return ntfy;
}

function inbox(pushes: readonly Published[]): Outgoing {
  const entries = pushes.toReversed().map(({ title, message, actions = [] }) => {
    const links = actions.map(
      ({ label, url = '' }) => `<a href="${escaped(url)}" target="_blank">${escaped(label)}</a>`,
    );
    return `<h2>${escaped(title)}</h2><pre>${escaped(message)}</pre><p>${links.join(' · ')}</p>`;
  });
  return page(
    'Demo pushes',
    `<meta http-equiv=refresh content=3><h1>What your phone would get (demo)</h1>${entries.join('')}`,
  );
}
