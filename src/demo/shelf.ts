import type { Outgoing } from './http.js';

/** A made-up listing. Its price is in dollars on eBay and Amazon, and in yen elsewhere. */
export interface Ware {
  id: string;
  title: string;
  price: number;
  shipping: number | null;
  seller: string;
  imageUrl: string;
  listedAt: Date;
  auction?: { bids: number; endsAt: Date; buyNow?: number };
  soldAt?: Date;
  offerAccepted?: boolean;
  /** It has its own page, but no search finds it. */
  isUnlisted?: boolean;
}

/** One stand-in site's listings, and ways to make the site misbehave. */
export class Shelf {
  wares: Ware[] = [];
  pageSize = 50;
  /** Answers in place of the site, for everything but robots.txt, unless it gives undefined. */
  interrupt: ((url: URL) => Outgoing | undefined | Promise<Outgoing | undefined>) | null = null;
  /** Answers in place of its robots.txt. */
  robots: Outgoing | null = null;
  private made = 0;

  constructor(
    private readonly idOf: (serial: number) => string,
    private readonly pictureOf: (serial: number) => string,
    private readonly now: () => Date,
  ) {}

  add(details: Pick<Ware, 'title' | 'price'> & Partial<Ware>): Ware {
    this.made += 1;
    const usual = {
      id: this.idOf(this.made),
      imageUrl: this.pictureOf(this.made),
      shipping: 0,
      seller: 'retro_attic',
      listedAt: this.now(),
    };
    const ware = { ...usual, ...details };
    this.wares.unshift(ware);
    return ware;
  }

  remove(ware: Ware): void {
    this.wares = this.wares.filter((other) => other !== ware);
  }

  find(id: string | null | undefined): Ware | undefined {
    return this.wares.find((ware) => ware.id === id);
  }

  /** One page of a search, by its number from 1. */
  pageOf(wares: readonly Ware[], asked: string | null): { shown: Ware[]; number: number; hasMore: boolean } {
    const number = Number(asked) || 1;
    const end = number * this.pageSize;
    return { shown: wares.slice(end - this.pageSize, end), number, hasMore: end < wares.length };
  }

  /** As loose as a real site: any one word is a match. */
  search(query: string, sold: boolean, maxPrice?: number | string | null): Ware[] {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    return this.wares.filter(
      ({ title, price, soldAt, isUnlisted }) =>
        !isUnlisted &&
        price <= (Number(maxPrice) || price) &&
        Boolean(soldAt) === sold &&
        words.some((word) => title.toLowerCase().includes(word)),
    );
  }
}
