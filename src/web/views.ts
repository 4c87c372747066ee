import { STATUS_CODES } from 'node:http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../app.js';
import { FieldError } from '../model/errors.js';
import { Presenter } from './present.js';
import { isHtmx } from './request.js';

type Data = Record<string, unknown>;

/** Renders templates. An htmx request gets the template alone, and any other gets it inside the layout. */
export class Views {
  constructor(
    private readonly app: Pick<App, 'settings' | 'rates' | 'clock'>,
    private readonly basePath: string,
    private readonly isDemo: boolean,
  ) {}

  async presenter(request: FastifyRequest): Promise<Presenter> {
    const settings = await this.app.settings.current();
    const rates = await this.app.rates.stored(settings.manualRates);
    return new Presenter(settings, rates, this.app.clock(), request.session?.user.timeZone ?? settings.timeZone);
  }

  async render(reply: FastifyReply, template: string, data: Data & { title: string }): Promise<FastifyReply> {
    return this.send(reply, template, { show: data.show ?? (await this.presenter(reply.request)), ...data });
  }

  /** Needs no database, since that may be what failed. */
  async error(reply: FastifyReply, status: number, message: string): Promise<FastifyReply> {
    reply.code(status);
    if (isHtmx(reply.request)) return reply.type('text/plain; charset=utf-8').send(message);
    return this.send(reply, 'error', { title: STATUS_CODES[status] ?? 'Error', message });
  }

  redirect(reply: FastifyReply, path: string): FastifyReply {
    const address = this.basePath + path;
    return isHtmx(reply.request) ? reply.header('hx-redirect', address).send() : reply.redirect(address, 303);
  }

  private async send(reply: FastifyReply, template: string, data: Data): Promise<FastifyReply> {
    const { request } = reply;
    const here = new URL(request.url.replace(/^\/+/, '/'), 'http://veola');
    const context = {
      values: {},
      errors: {},
      ...data,
      isDemo: this.isDemo,
      user: request.session?.user,
      isAdmin: request.session?.user.role === 'admin',
      csrfToken: request.csrfToken,
      path: here.pathname,
      to: (path: string): string => this.basePath + path,
      /** This page with some of its query changed. */
      here: (changes: Record<string, string | number> = {}): string => {
        const params = new URLSearchParams(here.search);
        for (const [name, value] of Object.entries(changes)) params.set(name, String(value));
        return this.basePath + here.pathname + (params.size > 0 ? `?${params}` : '');
      },
    };
    const body = await reply.viewAsync(template, context);
    const html = isHtmx(request) ? body : await reply.viewAsync('layout', { ...context, body });
    return reply.header('vary', 'hx-request').type('text/html; charset=utf-8').send(html);
  }
}

/** Runs a form's action. If fields were wrong, `showAgain` draws the form with their errors. */
export async function submit(
  reply: FastifyReply,
  action: () => Promise<FastifyReply>,
  showAgain: (errors: Record<string, string>) => Promise<FastifyReply>,
): Promise<FastifyReply> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    // Browsers log an error for any 4xx that a script gets, and a typing slip is not one.
    reply.code(isHtmx(reply.request) ? 200 : 422);
    return showAgain(error.fields);
  }
}
