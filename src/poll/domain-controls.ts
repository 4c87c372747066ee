import { CLOSED } from '../crawl/manners/breaker.js';
import { browserRefusalKey, type CrawlState } from '../crawl/state.js';
import { UsageError } from '../model/errors.js';
import type { PollParts } from './parts.js';

/** What an admin can do about a domain that holds polls up. */
export class DomainControls {
  constructor(
    private readonly parts: Pick<PollParts, 'store' | 'clock'>,
    private readonly domains: CrawlState,
  ) {}

  /** Closes the domain's breaker and forgets how the browser fared there. */
  async reset(domain: string): Promise<void> {
    await this.domains.update(checked(domain), (state) => ({
      ...state,
      breaker: CLOSED,
      browserUntil: null,
    }));
    await this.domains.remember?.(browserRefusalKey(domain), '');
    await this.pollAgain(domain);
  }

  async setIgnoresRobots(domain: string, ignoresRobots: boolean): Promise<void> {
    await this.domains.update(checked(domain), (state) => ({ ...state, ignoresRobots }));
    if (ignoresRobots) await this.pollAgain(domain);
  }

  /** Makes due the items that this domain held up. */
  async pollAgain(domain: string): Promise<void> {
    const { store, clock } = this.parts;
    for (const id of await store.lookups.itemsHeldUpBy(domain))
      await store.items.schedule(id, { pollAt: clock(), soldAt: clock() });
  }
}

function checked(domain: string): string {
  if (/^[\w.:[\]-]+$/.test(domain) && URL.canParse(`https://${domain}`)) return domain;
  throw new UsageError(`"${domain}" is not a domain.`);
}
