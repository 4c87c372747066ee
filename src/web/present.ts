import { siteLabel } from '../../extractors/registry.js';
import { comparedCost, meetsTarget, payablePrice, type Tariff, totalCost } from '../deals/cost.js';
import { proxyLink } from '../deals/proxy-buyers.js';
import { conditionText } from '../match/plain-english/grade.js';
import { tagsOf } from '../match/plain-english/tags.js';
import type { Item, ItemInput } from '../model/item.js';
import type { Listing } from '../model/listing.js';
import { formatMoney, type Money, money } from '../model/money.js';
import type { Rates } from '../model/rates.js';
import type { Settings } from '../model/settings.js';
import { DAY, HOUR, MINUTE, SECOND } from '../model/time.js';
import { conversionOf, formatOf, partsOf, shippingOf } from '../notify/wording/phrases.js';
import { countOf } from '../text/count.js';
import { webUrl } from '../text/url.js';
import { formatMoment, wallClock } from '../text/wall-clock.js';
import { subscription } from './subscription.js';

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
  readonly subscription = subscription;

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

  /** "40 seconds", "3 minutes" or "2 hours". */
  span(milliseconds: number): string {
    const [unit, size] =
      milliseconds < 2 * MINUTE ? ['second', SECOND] : milliseconds < 2 * HOUR ? ['minute', MINUTE] : ['hour', HOUR];
    return countOf(Math.max(1, Math.round(milliseconds / size)), unit);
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

  /** What can be paid now, or else the figure that the listing shows. An early bid is never marked as meeting the target. */
  listingPrice(listing: Listing, item: ItemInput | null): ShownPrice | null {
    const price = this.leadingPrice(listing);
    return price && this.price(price, item, this.isHit(this.payable(listing), listing, item));
  }

  /** For an auction, what its leading price is, and its other one. */
  bidding(listing: Listing): string | null {
    if (listing.listingType !== 'auction') return null;
    const [bid, buyNow] = [money(listing.price, listing.currency), money(listing.buyNowPrice, listing.currency)];
    if (buyNow && this.leadingPrice(listing)?.amount === buyNow.amount)
      return bid && bid.amount !== buyNow.amount ? `Buy now, or outbid ${formatMoney(bid)}` : 'Buy now';
    return buyNow ? `Current bid, or buy now for ${formatMoney(buyNow)}` : 'Current bid';
  }

  total(listing: Listing, item: ItemInput | null): ShownPrice | null {
    const price = this.leadingPrice(listing);
    const total = price && totalCost(price, listing, this.tariff);
    const shown = total && this.price(total, item);
    return shown && listing.shippingPrice === null ? { ...shown, text: `${shown.text}+` } : shown;
  }

  costParts(listing: Listing): string[] {
    const price = this.leadingPrice(listing);
    return price ? partsOf(price, listing, { ...this.settings, rates: this.rates }) : [];
  }

  /** How far under the usual price it is, or else under the target. The usual price holds no shipping. */
  saving(listing: Listing, item: ItemInput, usual: Money | null): string | null {
    const price = this.payable(listing);
    if (!price) return null;
    const under = (amount: number | null | undefined, mark: number | null | undefined): number =>
      amount && mark ? Math.round(100 * (1 - amount / mark)) : 0;
    const underUsual = usual ? under(this.rates.convert(price, usual.currency)?.amount, usual.amount) : 0;
    if (underUsual > 0) return `${underUsual}% under usual`;
    const underTarget = under(comparedCost(price, listing, item, this.tariff), item.targetPrice);
    return underTarget > 0 ? `${underTarget}% under target` : null;
  }

  /** The best price against the target, as "12% over". */
  gap({ best, currency, targetPrice }: Item): string | null {
    const cost = best && this.rates.convert(best.total ?? best.price, currency)?.amount;
    if (!cost || !targetPrice) return null;
    const percent = Math.round(100 * Math.abs(cost / targetPrice - 1));
    return cost === targetPrice
      ? 'At'
      : `${percent > 0 ? `${percent}%` : 'Just'} ${cost < targetPrice ? 'under' : 'over'}`;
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

  private get tariff(): Tariff {
    return { rates: this.rates, fees: this.settings.fees };
  }

  private payable(listing: Listing): Money | null {
    return payablePrice(listing, this.now, this.settings.endingSoonMinutes);
  }

  private leadingPrice(listing: Listing): Money | null {
    return this.payable(listing) ?? money(listing.price, listing.currency);
  }

  private isHit(price: Money | null, listing: Listing, item: ItemInput | null): boolean {
    return item !== null && meetsTarget(price, listing, item, this.tariff);
  }
}
