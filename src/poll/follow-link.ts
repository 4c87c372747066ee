import { isListAddress } from '../../extractors/shop/list/address.js';
import { mentions, subjectOf } from '../../extractors/shop/list/subject.js';
import { isSameProduct } from '../match/same-product.js';
import type { Finding, Findings } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import { listingKey } from '../model/result.js';
import type { Past } from './recall.js';

/**
 * The findings, with the item's link held to the product or the list that it was watching. Under a new address that
 * product keeps its identity. Another product in its place is as good as gone.
 */
export function followLink(findings: Findings, past: Past): Findings {
  const watched = past.link;
  return findings.map(({ lookup, finding }) => {
    const [listing] = finding.listings;
    if (lookup.isOneListing && finding.list)
      return { lookup, finding: diverted(finding, `a list of offers at ${finding.list.url}`) };
    if (finding.list && isAnotherList({ lookup, finding }, past))
      return { lookup, finding: diverted(finding, `another page, ${finding.list.url}`) };
    if (!watched || !listing || !lookup.isOneListing) return { lookup, finding };
    const before = watched.listing;
    const hasMoved = listingKey(listing) !== listingKey(before);
    // A marketplace's id names one listing, whatever its seller calls it.
    if (!hasMoved && listing.site !== 'shop') return { lookup, finding };
    if (!isSameProduct(before, listing, { hasMoved }))
      return { lookup, finding: diverted(finding, `another product, "${listing.title}" at ${listing.url}`) };
    const isRenamed = listing.site === 'shop' && before.site === 'shop' && !isMoreExact(listing, before);
    return { lookup, finding: isRenamed ? { ...finding, listings: [{ ...listing, id: before.id }] } : finding };
  });
}

/** A list's address redirects to the front page, or to offers that have nothing in common with it. */
function isAnotherList({ lookup, finding: { list, listings } }: Findings[number], { states, results }: Past): boolean {
  if (!lookup.url || !list) return false;
  const [asked, reached] = [new URL(lookup.url), new URL(list.url)];
  const pathOf = ({ pathname }: URL): string => pathname.replace(/\/$/, '');
  // A share link's path says nothing.
  if (asked.host !== reached.host && !isListAddress(asked)) return false;
  if (reached.pathname + reached.search === '/') return asked.pathname + asked.search !== '/';
  const state = states.find(({ key }) => key === lookup.key);
  const hasBeenAList = state?.gonePolls || [...results.values()].some(({ lookupKey }) => lookupKey === lookup.key);
  const subject = subjectOf(asked);
  if (pathOf(asked) === pathOf(reached) || !state?.watchedSince || !hasBeenAList || subject.length === 0) return false;
  return !(
    mentions(reached.pathname + reached.search, subject) ||
    listings.some((listing) => results.has(listingKey(listing))) ||
    2 * listings.filter(({ title }) => mentions(title, subject)).length >= listings.length
  );
}

/** The same page, now read for one variant. The prices that it had were another's. */
const isMoreExact = (listing: Listing, before: Listing): boolean => listing.id.startsWith(`${before.id}#`);

function diverted(finding: Finding, place: string): Finding {
  const problem = `The link now leads to ${place}. To watch that, add it as a new item.`;
  return { ...finding, outcome: 'gone', listings: [], isDiverted: true, problem };
}
