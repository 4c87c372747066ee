/** Makes deals on the stand-in sites, and keeps its own account of what should be told. It asks Veola nothing. */
export class Account {
  #deals = [];
  #links = [];

  constructor(market, ntfy) {
    this.market = market;
    this.ntfy = ntfy;
  }

  /** The items to track, as rows of an import. Each has a target of 50. */
  items() {
    this.#links = [1, 2].map((number) =>
      this.market.ebay.add({ title: `Tin robot r${number}x`, price: 100, isUnlisted: true }),
    );
    return [
      { name: 'Gradius', query: 'gradius', sites: 'ebay', target: '50' },
      { name: 'TwinBee', query: 'twinbee', sites: 'mercari', target: '50', currency: 'JPY' },
      ...this.#links.map(({ id, title }) => ({ name: title, url: `https://www.ebay.com/itm/${id}`, target: '50' })),
    ];
  }

  /** Lists a deal or a dear listing, or moves a link's price. A summary names only so many, so deals do not pile up. */
  step(random) {
    if (this.untold().length >= 8) return;
    const serial = this.#deals.length + 1;
    const link = this.#links[Math.floor(random() * 4)];
    if (link) return this.#moveLink(link, serial);
    const [shelf, name] = random() < 0.5 ? [this.market.ebay, 'Gradius'] : [this.market.mercari, 'TwinBee'];
    const isDeal = random() < 0.7;
    const ware = shelf.add({ title: `${name} ${isDeal ? `copy${serial}x` : 'dear'}`, price: isDeal ? 40 : 60 });
    if (isDeal) this.#deals.push({ ware, isIn: ({ message }) => message.includes(ware.title) });
    const told = this.#deals.filter((deal) => deal.ware && this.#alertsOf(deal).size > 0);
    for (const { ware: sold } of told.slice(0, -10)) shelf.remove(sold);
  }

  /** A sale ends only once it has been told. The next starts only once Veola has surely stored that it ended. */
  #moveLink(link, serial) {
    if (link.price < 100 && this.#alertsOf(link.deal).size > 0) link.price = 100;
    else if (link.price === 100 && link.isSettled) {
      const price = 30 + serial / 100;
      link.deal = { isIn: ({ message }) => message.includes(link.title) && message.includes(`$${price.toFixed(2)}`) };
      Object.assign(link, { price, isSettled: false });
      this.#deals.push(link.deal);
    }
  }

  /** Called when every item has been polled twice with no fault. */
  settle() {
    for (const link of this.#links) link.isSettled = link.price === 100;
  }

  #alertsOf({ isIn }) {
    return new Set(this.ntfy.pushes.filter(isIn).map((push) => push.sequence_id));
  }

  untold() {
    return this.#deals.filter((deal) => this.#alertsOf(deal).size === 0);
  }

  /** `excused` holds the ids of pushes that ntfy had taken just before a kill, or whose answer was cut. */
  figures(excused) {
    const ids = this.ntfy.pushes.map((push) => push.sequence_id);
    const repeats = ids.filter((id, index) => ids.indexOf(id) < index);
    const isFalse = (push) =>
      /^Veola Alert|^Price drop|more alert/.test(push.title) && !this.#deals.some(({ isIn }) => isIn(push));
    return {
      deals: this.#deals.length,
      lost: this.untold().length,
      toldTwice: this.#deals.filter((deal) => this.#alertsOf(deal).size > 1).length,
      falseDeals: this.ntfy.pushes.filter(isFalse).length,
      excusedRepeats: repeats.filter((id) => excused.has(id)).length,
      otherRepeats: repeats.filter((id) => !excused.has(id)).length,
    };
  }
}
