import { createHash, timingSafeEqual } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import { VeolaError } from '../model/errors.js';
import type { Item } from '../model/item.js';
import type { Slice } from '../store/repository.js';
import type { Session } from '../store/sessions.js';
import type { Store } from '../store/store.js';
import type { User } from '../store/users.js';
import { Form, type FormValues } from '../text/form.js';

declare module 'fastify' {
  interface FastifyRequest {
    session: Session | null;
    /** What a form on this request's page must send back. */
    csrfToken: string;
  }
  interface FastifyContextConfig {
    /** Who may use a page. Unset means any signed-in user. `signed` has no session: its address is its permit. */
    access?: 'public' | 'admin' | 'signed';
  }
}

export const PUBLIC = { config: { access: 'public' } } as const;
export const ADMIN = { config: { access: 'admin' } } as const;

/** A request that will not be served, and why. */
export class Refusal extends VeolaError {
  override name = 'Refusal';

  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

export const bodyOf = (request: FastifyRequest): FormValues => (request.body ?? {}) as FormValues;

export const formOf = (request: FastifyRequest): Form => new Form(bodyOf(request));

export const queryOf = (request: FastifyRequest): Form => new Form(request.query as FormValues);

/** As typed: spaces at its ends are part of a password. */
export const passwordOf = (request: FastifyRequest, name: string): string => [bodyOf(request)[name]].flat()[0] ?? '';

export const paramOf = (request: FastifyRequest, name: string): string =>
  (request.params as Record<string, string>)[name] ?? '';

export const isHtmx = (request: FastifyRequest): boolean =>
  request.headers['hx-request'] === 'true' && !request.headers['hx-history-restore-request'];

export function idOf(request: FastifyRequest): number {
  const id = paramOf(request, 'id');
  if (!/^\d{1,15}$/.test(id)) throw new Refusal(404, 'There is no such page.');
  return Number(id);
}

export function userOf({ session }: FastifyRequest): User {
  if (!session) throw new Refusal(401, 'Sign in first.');
  return session.user;
}

export async function itemOf(request: FastifyRequest, store: Store): Promise<Item> {
  const item = await store.items.find(idOf(request));
  if (!item) throw new Refusal(404, 'There is no such item. It may have been deleted.');
  return item;
}

export interface Paged<Row> {
  rows: Row[];
  page: number;
  hasNext: boolean;
}

/** Asks for one row more than fits, which is cheaper than counting a million. */
export async function paged<Row>(
  request: FastifyRequest,
  size: number,
  load: (slice: Slice) => Promise<Row[]>,
): Promise<Paged<Row>> {
  const asked = queryOf(request).text('page');
  const page = /^[1-9]\d{0,6}$/.test(asked) ? Number(asked) : 1;
  const rows = await load({ limit: size + 1, offset: (page - 1) * size });
  return { rows: rows.slice(0, size), page, hasNext: rows.length > size };
}

/** Compares a secret in constant time. An empty one matches nothing. */
export function isSame(sent: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return expected !== '' && timingSafeEqual(digest(sent), digest(expected));
}

/** The dashboard's address, with no slash at its end. */
export function addressOf(request: FastifyRequest, baseUrl: string): string {
  return baseUrl.replace(/\/+$/, '') || `${request.protocol}://${request.host}`;
}
