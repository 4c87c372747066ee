import type { Listing } from '../../model/listing.js';
import { DAY } from '../../model/time.js';
import type { Actor } from '../actor.js';
import { type LookupReader, readInput } from './input.js';
import { ebayFlaggedSoldRow, ebayRow, ebaySoldRow, mercariRow, type RowOf, yahooRow } from './rows.js';

interface StandIn {
  name: string;
  site: string;
  rowOf: RowOf;
  isSold?: boolean;
  /** How far back its sales go, unless the input says. */
  days?: number;
  /** Without this, its rows cannot say that an accepted offer's price is not what was paid, so those are left out. */
  flagsOffers?: boolean;
}

const STAND_INS: StandIn[] = [
  { name: 'harvestlab/ebay-scraper', site: 'ebay', rowOf: ebayRow },
  { name: 'automation-lab/ebay-sold-scraper', site: 'ebay', rowOf: ebaySoldRow, isSold: true, days: 30 },
  { name: 'styleindexamerica/jp-yahooauctions-scraper', site: 'yahoo-auctions', rowOf: yahooRow },
  { name: 'contented_eyebrow/yafuoku-closedsearch-crawler', site: 'yahoo-auctions', rowOf: yahooRow, isSold: true },
  {
    name: 'caffein.dev/ebay-sold-listings',
    site: 'ebay',
    rowOf: ebayFlaggedSoldRow,
    isSold: true,
    days: 30,
    flagsOffers: true,
  },
  { name: 'fatihtahta/mercari-japan-scraper', site: 'mercari', rowOf: mercariRow },
];

/** Stand-ins for actors on Apify's store, in the shapes that programs written for them expect. */
export function standInActors(readLookup: LookupReader): Actor[] {
  return STAND_INS.map(({ name, site, rowOf, isSold = false, days: usualDays, flagsOffers }) => ({
    name,
    description: `Veola's own ${isSold ? 'sold' : 'running'} search on ${site}, answering under this name.`,
    tasksFor(input) {
      const { lookups, days, isInRange } = readInput(input, site, isSold, readLookup);
      const isKept = (listing: Listing, now: Date): boolean => {
        const isTooOld =
          now.getTime() - Date.parse(listing.soldAt ?? '') > ((days ?? usualDays ?? Number.NaN) + 1) * DAY;
        return isInRange(listing) && !isTooOld && (flagsOffers || !listing.bestOfferAccepted);
      };
      return lookups.map((lookup) => ({
        lookup,
        rowsOf: (listings, now) =>
          listings.filter((listing) => isKept(listing, now)).map((listing) => rowOf(listing, now, lookup)),
      }));
    },
  }));
}
