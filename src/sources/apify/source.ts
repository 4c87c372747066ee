import { asVariation } from '../../../extractors/ebay/urls.js';
import { BUILT_IN, marketplaceOf, Sites } from '../../../extractors/registry.js';
import { isWhole } from '../../../extractors/whole.js';
import type { ActorKey } from '../../config/apify.js';
import type { Config } from '../../config/schema.js';
import { isJsonObject } from '../../extract/json.js';
import { toListings } from '../../extract/listings.js';
import type { Finding } from '../../model/finding.js';
import type { Lookup } from '../../model/lookup.js';
import type { Clock } from '../../model/time.js';
import { type FindOptions, failure, PRICE_COMPARISON, RUN_NOTES, type Source, success } from '../source.js';
import { fillInput, isVeolaActor, mappingFor } from './mappings.js';
import { draftFrom, offersIn } from './rows.js';
import { ApifyError, type RunResult, runActor } from './run-actor.js';

const ACTORS_BY_SITE: Record<string, [running: ActorKey, sold?: ActorKey]> = {
  ebay: ['active_listings', 'sold_listings'],
  'yahoo-auctions': ['yahoo_auctions_jp', 'yahoo_auctions_jp_sold'],
  mercari: ['mercari_jp', 'mercari_jp_sold'],
  [PRICE_COMPARISON]: ['price_comparison'],
};

const ENDINGS: Record<string, string> = {
  FAILED: 'failed',
  'TIMED-OUT': 'did not finish within five minutes',
  ABORTED: 'was aborted',
};

const BLOCK_WORDS = /block|captcha|challenge|denied|refused|sign-in|browser check|paused until/i;

export class ApifySource implements Source {
  readonly name = 'apify';

  constructor(
    private readonly config: Config['apify'],
    private readonly token: () => Promise<string>,
    private readonly clock: Clock,
  ) {}

  async find(lookup: Lookup, { signal }: FindOptions = {}): Promise<Finding> {
    const token = await this.token();
    try {
      if (!token) throw new ApifyError('Apify needs an API key. Set it in Settings or in apify.api_key.');
      const actor = this.actorFor(lookup);
      const mapping = mappingFor(actor, this.config.mappings);
      if (!mapping)
        throw new ApifyError(`Veola does not know the actor ${actor}. Describe it under [apify.mappings."${actor}"].`);
      const template = lookup.url ? mapping.url_input : mapping.input;
      if (!template)
        throw new ApifyError(
          `The actor ${actor} has no ${lookup.url ? 'url_input' : 'input'} under [apify.mappings], so it cannot be asked this.`,
        );

      const account = { baseUrl: this.config.base_url, token, maxChargeUsd: this.config.max_charge_usd };
      const run = await runActor(account, actor, fillInput(template, placeholdersFor(lookup)), {
        maxRows: lookup.maxResults,
        clock: this.clock,
        signal,
      });
      const rows = offersIn(run.rows, mapping);
      if (rows.length === 0)
        return withNoRows({ ...run, statusMessage: run.statusMessage.replaceAll(token, '[token]') }, actor, lookup);

      const drafts = rows.map((row) => draftFrom(row, mapping, lookup));
      const { url } = lookup;
      const listings = toListings(url ? drafts.map((draft) => asVariation(draft, new URL(url))) : drafts);
      if (
        isVeolaActor(actor)
          ? listings.length > 0
          : isWhole(listings, new Set(drafts.map((draft) => draft.id ?? draft)).size)
      ) {
        const extent = run.statusMessage.includes(RUN_NOTES.partial)
          ? 'partial'
          : run.rows.length >= lookup.maxResults && !lookup.url
            ? 'capped'
            : 'whole';
        return {
          ...success('apify', listings, extent),
          isDegraded: run.statusMessage.includes(RUN_NOTES.degraded),
          problem: extent === 'partial' ? run.statusMessage : null,
        };
      }
      const seen = [...new Set(rows.flatMap((row) => (isJsonObject(row) ? Object.keys(row) : [])))]
        .slice(0, 40)
        .join(', ');
      return failure(
        'apify',
        'unreadable',
        `The rows of ${actor} do not map to listings with a title, address, price and currency. Their fields are: ${seen || 'none'}. Correct [apify.mappings."${actor}"].`,
      );
    } catch (error) {
      if (error instanceof ApifyError) return failure('apify', 'error', error.message);
      throw error;
    }
  }

  private actorFor({ site, sold, actors }: Lookup): string {
    const key = (ACTORS_BY_SITE[site] ?? ['other_sites'])[sold ? 1 : 0];
    const actor = key && (actors?.[key] || this.config.actors[key]);
    if (!actor)
      throw new ApifyError(
        key ? `No Apify actor is set for this. Set apify.actors.${key}.` : 'Apify has no sold search for this site.',
      );
    return actor.replace('{site}', site);
  }
}

function placeholdersFor({
  site,
  query,
  url,
  sold = false,
  listingType = 'all',
  maxResults,
  ...lookup
}: Lookup): Record<string, string | number | undefined> {
  const extractor = new Sites(BUILT_IN).find(site);
  const marketplace = extractor?.marketplaces.length ? marketplaceOf(extractor, lookup.marketplace) : undefined;
  const searchUrl = query
    ? extractor?.searchUrl({ query, sold, listingType, marketplace, maxResults }, { ignoresRobots: false }).href
    : url;
  return { query, url, searchUrl, marketplace, listingType, maxResults };
}

/** Some actors succeed with nothing when they were blocked, and say so only in their status message. */
function withNoRows({ status, statusMessage }: RunResult, actor: string, lookup: Lookup): Finding {
  const said = statusMessage ? `: ${statusMessage}` : '.';
  const isBlocked = BLOCK_WORDS.test(statusMessage);
  if (status !== 'SUCCEEDED')
    return failure(
      'apify',
      isBlocked ? 'blocked' : 'error',
      `The Apify run of ${actor} ${ENDINGS[status] ?? `ended as ${status}`}${said}`,
    );
  if (isBlocked) return failure('apify', 'blocked', `The Apify run of ${actor} found nothing${said}`);
  if (statusMessage.includes(RUN_NOTES.gone)) return { ...success('apify', []), outcome: 'gone' };
  const isOneListing =
    lookup.url !== undefined && new Sites(BUILT_IN).find(lookup.site)?.listingId(new URL(lookup.url));
  return isOneListing
    ? failure('apify', 'unreadable', `The Apify run of ${actor} gave no row for this listing${said}`)
    : success('apify', []);
}
