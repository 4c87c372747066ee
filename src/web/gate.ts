import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomToken, SESSION_LIFETIME } from '../accounts/accounts.js';
import type { App } from '../app.js';
import { SECOND } from '../model/time.js';
import type { User } from '../store/users.js';
import { formOf, isHtmx, isSame, Refusal } from './request.js';
import type { Views } from './views.js';

const SESSION_COOKIE = 'veola_session';
/** Holds the CSRF token of someone who is not signed in yet. */
const GUEST_COOKIE = 'veola_guest';

/** Decides who is asking and whether they may. A route is closed to strangers unless it says otherwise. */
export class Gate {
  private readonly cookie: CookieSerializeOptions;

  constructor(
    private readonly app: Pick<App, 'accounts' | 'store' | 'baseUrl'>,
    private readonly views: Views,
    basePath: string,
  ) {
    const secure = app.baseUrl.startsWith('https:');
    this.cookie = {
      path: basePath || '/',
      httpOnly: true,
      sameSite: 'lax',
      secure,
      signed: true,
      maxAge: SESSION_LIFETIME / SECOND,
    };
  }

  guard(server: FastifyInstance): void {
    server.decorateRequest('session', null);
    server.decorateRequest('csrfToken', '');
    server.addHook('onRequest', (request, reply) => this.admit(request, reply));
    server.addHook('preHandler', async (request) => {
      if (request.method === 'GET' || request.method === 'HEAD' || request.routeOptions.config.access === 'signed')
        return;
      const sent = formOf(request).text('_csrf') || String(request.headers['x-csrf-token'] ?? '');
      if (!isSame(sent, request.csrfToken))
        throw new Refusal(403, 'This form has expired. Reload the page and try again.');
    });
  }

  /** Always a new session, so that an id from before the sign-in is worth nothing. */
  async signIn(reply: FastifyReply, user: User): Promise<void> {
    await this.signOut(reply);
    reply.setCookie(SESSION_COOKIE, await this.app.accounts.startSession(user), this.cookie);
  }

  async signOut(reply: FastifyReply): Promise<void> {
    const id = readCookie(reply.request, SESSION_COOKIE);
    if (id) await this.app.accounts.endSession(id);
    reply.clearCookie(SESSION_COOKIE, { ...this.cookie, signed: false });
  }

  private async admit(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply | undefined> {
    reply.header('cache-control', 'no-store');
    const { access } = request.routeOptions.config;
    if (access === 'signed') return undefined;
    const id = readCookie(request, SESSION_COOKIE);
    request.session = id ? await this.app.accounts.resumeSession(id) : null;

    if (id && request.session) {
      request.csrfToken = request.session.csrfToken;
      reply.setCookie(SESSION_COOKIE, id, this.cookie);
      if (access === 'admin' && request.session.user.role !== 'admin')
        throw new Refusal(403, 'Only an admin can do that.');
      return undefined;
    }
    if (request.routeOptions.url !== '/setup' && !(await this.app.store.users.any()))
      return this.views.redirect(reply, '/setup');
    if (access !== 'public') {
      const canReturn = request.method === 'GET' && request.url !== '/' && !isHtmx(request);
      return this.views.redirect(reply, canReturn ? `/login?${new URLSearchParams({ next: request.url })}` : '/login');
    }
    request.csrfToken = readCookie(request, GUEST_COOKIE) ?? randomToken();
    reply.setCookie(GUEST_COOKIE, request.csrfToken, this.cookie);
    return undefined;
  }
}

function readCookie(request: FastifyRequest, name: string): string | null {
  const signed = request.cookies[name];
  return signed ? request.unsignCookie(signed).value : null;
}
