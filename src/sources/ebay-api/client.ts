import { z } from 'zod';
import { marketplaceAt } from '../../../extractors/ebay/urls.js';
import type { Config } from '../../config/schema.js';
import { codeOf, messageOf, VeolaError } from '../../model/errors.js';
import { type Clock, MINUTE, SECOND } from '../../model/time.js';
import { wallClock } from '../../text/wall-clock.js';
import { type Quota, takeOne } from '../quota.js';

/** eBay's daily quota starts again at midnight here. */
const QUOTA_ZONE = 'America/Los_Angeles';

const tokenSchema = z.object({ access_token: z.string(), expires_in: z.number() });
const errorSchema = z.object({ errors: z.array(z.object({ errorId: z.number().optional(), message: z.string() })) });

export class EbayApiError extends VeolaError {
  override name = 'EbayApiError';

  constructor(
    message: string,
    readonly status: number | null = null,
    readonly errorId?: number,
  ) {
    super(message);
  }
}

/** Calls the Browse API with an application token, within the day's quota. */
export class BrowseClient {
  private token: Promise<{ value: string; expiresAt: number }> | undefined;

  constructor(
    private readonly config: Config['ebay_api'],
    private readonly toTarget: (url: URL) => URL,
    private readonly quota: Quota,
    private readonly clock: Clock,
  ) {}

  /** Where the buyer is, or empty if that is not set. */
  get country(): string {
    return this.config.country;
  }

  /** Looks may use the first half of the day's calls, so that polls never run out for their sake. */
  async hasCallsToSpare(): Promise<boolean> {
    return (await this.quota.add('ebay-api', this.today, 0)) < this.config.daily_calls / 2;
  }

  private get today(): string {
    return wallClock(this.clock(), QUOTA_ZONE).date;
  }

  /** `page` is an address on the national site to ask. */
  async get(path: string, params: URLSearchParams, page: URL, signal?: AbortSignal, isRetry = false): Promise<unknown> {
    const authorization = `Bearer ${await this.accessToken()}`;
    if (!(await takeOne(this.quota, 'ebay-api', this.today, this.config.daily_calls))) {
      throw new EbayApiError(
        `Today's ${this.config.daily_calls} calls to eBay's API are used up (ebay_api.daily_calls).`,
        429,
      );
    }
    const { status, body } = await this.send(
      `/buy/browse/v1${path}?${params}`,
      { headers: { authorization, ...this.headersFor(page) } },
      signal,
    );
    if (status === 200) return body;
    if (status === 401 && !isRetry) {
      this.token = undefined;
      return this.get(path, params, page, signal, true);
    }
    const { message: said, errorId } = errorSchema.safeParse(body).data?.errors[0] ?? {};
    throw new EbayApiError(
      status === 429
        ? "eBay's API says that its quota is used up."
        : `eBay's API answered HTTP ${status}${said ? `: ${said}` : '.'}`,
      status,
      errorId,
    );
  }

  /** The API quotes shipping only for a place that it is told of. */
  private headersFor(page: URL): Record<string, string> {
    const ending = marketplaceAt(page)?.split('.').at(-1) ?? 'com';
    const own = { com: 'US', uk: 'GB' }[ending] ?? ending.toUpperCase();
    const { country, postal_code } = this.config;
    const location = `country=${country || own}${country && postal_code ? `,zip=${postal_code}` : ''}`;
    return {
      'x-ebay-c-marketplace-id': `EBAY_${own}`,
      'x-ebay-c-enduserctx': `contextualLocation=${encodeURIComponent(location)}`,
    };
  }

  private async accessToken(): Promise<string> {
    const held = this.token;
    const token = await held?.catch(() => undefined);
    if (token && token.expiresAt > this.clock().getTime()) return token.value;
    if (this.token === held || !this.token) this.token = this.signIn();
    return (await this.token).value;
  }

  private async signIn(): Promise<{ value: string; expiresAt: number }> {
    const { client_id, client_secret } = this.config;
    if (!client_id || !client_secret)
      throw new EbayApiError("eBay's API needs ebay_api.client_id and ebay_api.client_secret in the config.");
    const { status, body } = await this.send('/identity/v1/oauth2/token', {
      method: 'POST',
      headers: { authorization: `Basic ${Buffer.from(`${client_id}:${client_secret}`).toString('base64')}` },
      body: new URLSearchParams({ grant_type: 'client_credentials', scope: 'https://api.ebay.com/oauth/api_scope' }),
    });
    const { data } = tokenSchema.safeParse(body);
    if (data)
      return { value: data.access_token, expiresAt: this.clock().getTime() + data.expires_in * SECOND - MINUTE };
    throw new EbayApiError(
      status === 400 || status === 401
        ? 'eBay refused ebay_api.client_id and ebay_api.client_secret. A new keyset stays disabled until you subscribe to, or opt out of, account-deletion notices on its page.'
        : `eBay's sign-in answered HTTP ${status}.`,
    );
  }

  private async send(
    path: string,
    init: RequestInit,
    signal?: AbortSignal,
  ): Promise<{ status: number; body: unknown }> {
    const timeout = AbortSignal.timeout(30 * SECOND);
    try {
      const response = await fetch(this.toTarget(new URL(path, this.config.base_url)), {
        ...init,
        signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
      });
      return { status: response.status, body: await response.json().catch(() => null) };
    } catch (error) {
      signal?.throwIfAborted();
      throw new EbayApiError(`eBay's API could not be reached (${codeOf(error) ?? messageOf(error)}).`);
    }
  }
}
