import { createHmac, timingSafeEqual } from 'node:crypto';
import type { PushButton } from '../model/alert.js';
import { DAY, SECOND } from '../model/time.js';

export const BUTTON_DAYS = 7;

/** `not-this` is said of a result, and `pause` of an item. */
export interface ButtonDeed {
  action: 'not-this' | 'pause';
  id: number;
}

const SIGNED_PATH = /^(\/act\/(not-this|pause)\/(\d{1,15})\/(\d{1,12}))\/([\w-]{27})$/;

/** Makes and checks the addresses of a push's buttons. Each does one thing, to one result or item, for a week. */
export class ButtonSigner {
  private readonly key: Buffer;

  constructor(
    sessionSecret: string,
    private readonly baseUrl: string,
  ) {
    // A key of its own, so that no signature made here is worth anything as a cookie's.
    this.key = createHmac('sha256', sessionSecret).update('push buttons').digest();
  }

  /** None without the dashboard's address. "Not this" needs a push that is about one result. */
  buttonsFor(about: { itemId: number; resultIds: readonly number[]; link?: string }, now: Date): PushButton[] {
    if (!this.baseUrl) return [];
    const posting = (label: string, deed: ButtonDeed): PushButton => ({
      action: 'http',
      label,
      url: this.address(deed, now),
    });
    const [resultId, another] = about.resultIds;
    return [
      ...(about.link ? [{ action: 'view', label: 'Open', url: about.link } as const] : []),
      ...(resultId && !another ? [posting('Not this', { action: 'not-this', id: resultId })] : []),
      posting('Pause item', { action: 'pause', id: about.itemId }),
    ];
  }

  read(path: string, now: Date): ButtonDeed | 'altered' | 'expired' {
    const [, signed, action, id, expires, signature] = SIGNED_PATH.exec(path) ?? [];
    if (!signed || !signature || !timingSafeEqual(Buffer.from(signature), Buffer.from(this.sign(signed))))
      return 'altered';
    if (Number(expires) * SECOND <= now.getTime()) return 'expired';
    return { action: action === 'pause' ? 'pause' : 'not-this', id: Number(id) };
  }

  private address({ action, id }: ButtonDeed, now: Date): string {
    const signed = `/act/${action}/${id}/${Math.floor((now.getTime() + BUTTON_DAYS * DAY) / SECOND)}`;
    return `${this.baseUrl.replace(/\/+$/, '')}${signed}/${this.sign(signed)}`;
  }

  private sign(text: string): string {
    return createHmac('sha256', this.key).update(text).digest().subarray(0, 20).toString('base64url');
  }
}
