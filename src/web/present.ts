import { siteLabel } from '../../extractors/registry.js';
import { meetsTarget, payablePrice, totalCost } from '../deals/cost.js';
import { proxyLink } from '../deals/proxy-buyers.js';
import { conditionText } from '../match/plain-english/grade.js';
import { tagsOf } from '../match/plain-english/tags.js';
import type { Item, ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import { formatMoney, type Money, money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import type { Settings } from '../model/settings.js';
import { DAY, HOUR, MINUTE } from '../model/time.js';
import { conversionOf, formatOf, partsOf, shippingOf } from '../notify/wording/phrases.js';
import { countOf } from '../text/count.js';
import { webUrl } from '../text/url.js';
import { formatMoment, wallClock } from '../text/wall-clock.js';

const RELATIVE = new Intl.RelativeTimeFormat('en', { numeric: 'always' });

export interface ShownPrice {
  text: string;
  /** The conversion, or that there is no rate for one. */
  beside: string | null;
  isHit: boolean;
}

/** Turns values into the words that templates show, for one viewer at one moment. */
export class Presenter {
  readonly money = formatMoney;
  readonly count = countOf;
  readonly site = siteLabel;
  readonly condition = conditionText;
  readonly tags = tagsOf;

  constructor(
    readonly settings: Settings,
    readonly rates: Rates,
    readonly now: Date,
    readonly timeZone: string,
  ) {}

  get hasPushChannel(): boolean {
    const { ntfy, webhookUrl, appriseUrl } = this.settings;
    return Boolean(ntfy.baseUrl || webhookUrl || appriseUrl);
  }

  /** A stranger's address, if it is safe to link to. */
  link(address: string | null): string | null {
    return webUrl(address)?.href ?? null;
  }

  /** In the viewer's zone. */
  exact(moment: Date): string {
    const { date, time } = wallClock(moment, this.timeZone);
    return `${date} ${time}`;
  }

  clock(moment: Date): string {
    return formatMoment(moment, this.now, this.timeZone);
  }

  relative(moment: Date): string {
    const distance = moment.getTime() - this.now.getTime();
    if (Math.abs(distance) < MINUTE) return distance > 0 ? 'in a moment' : 'just now';
    const [unit, size] =
      Math.abs(distance) < HOUR
        ? (['minute', MINUTE] as const)
        : Math.abs(distance) < 2 * DAY
          ? (['hour', HOUR] as const)
          : (['day', DAY] as const);
    return RELATIVE.format(Math.trunc(distance / size), unit);
  }

  /** A price in the item's own currency is shown in the home currency, and any other in the item's. */
  price(price: Money, item: ItemInput | null, isHit = false): ShownPrice {
    const currency = item && item.currency !== price.currency ? item.currency : this.settings.homeCurrency;
    return { text: formatMoney(price), beside: conversionOf(price, currency, this.rates), isHit };
  }

  target(item: ItemInput): ShownPrice | null {
    const target = money(item.targetPrice, item.currency);
    return target && this.price(target, item);
  }

  best(item: Item): ShownPrice | null {
    if (!item.best) return null;
    const cost = this.rates.convert(item.best.total ?? item.best.price, item.currency)?.amount;
    return this.price(
      item.best.price,
      item,
      cost !== undefined && item.targetPrice !== null && cost <= item.targetPrice,
    );
  }

  /** The figure that the listing shows. An early bid is never marked as meeting the target. */
  listingPrice(listing: Listing, item: ItemInput | null): ShownPrice | null {
    const price = money(listing.price, listing.currency);
    const payable = payablePrice(listing, this.now, this.settings.endingSoonMinutes);
    return price && this.price(price, item, payable?.amount === price.amount && this.isHit(payable, listing, item));
  }

  /** An auction's buy-now price. */
  buyNow(listing: Listing, item: ItemInput | null): ShownPrice | null {
    const price = listing.listingType === 'auction' ? money(listing.buyNowPrice, listing.currency) : null;
    return price && this.price(price, item, this.isHit(price, listing, item));
  }

  total(listing: Listing, item: ItemInput | null): ShownPrice | null {
    const price = money(listing.price, listing.currency);
    const total = price && totalCost(price, listing, { rates: this.rates, fees: this.settings.fees });
    const shown = total && this.price(total, item);
    return shown && listing.shippingPrice === null ? { ...shown, text: `${shown.text}+` } : shown;
  }

  costParts(listing: Listing): string[] {
    const price = money(listing.price, listing.currency);
    return price ? partsOf(price, listing, { ...this.settings, rates: this.rates }) : [];
  }

  shipping(listing: Listing): string {
    return shippingOf(listing, this.settings);
  }

  proxyLink(listing: Listing): { label: string; url: string } | null {
    return proxyLink(listing, this.settings.proxyBuyer);
  }

  format(listing: Listing): string | null {
    return formatOf(listing, this.now);
  }

  private isHit(price: Money, listing: Listing, item: ItemInput | null): boolean {
    return item !== null && meetsTarget(price, listing, item, { rates: this.rates, fees: this.settings.fees });
  }
}
