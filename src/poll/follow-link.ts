import { isSameProduct } from '../match/same-product.js';
import type { Finding, Findings } from '../model/finding.js';
import type { Listing } from '../model/listing.js';
import type { Result } from '../model/result.js';
import { listingKey } from '../model/result.js';

/**
 * The findings, with the item's link held to the product that it was watching. Under a new address that
 * product keeps its identity. Another product in its place is as good as gone.
 */
export function followLink(findings: Findings, watched: Result | null): Findings {
  return findings.map(({ lookup, finding }) => {
    const [listing] = finding.listings;
    if (lookup.isOneListing && finding.list)
      return { lookup, finding: diverted(finding, `a list of offers at ${finding.list.url}`) };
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

/** The same page, now read for one variant. The prices that it had were another's. */
const isMoreExact = (listing: Listing, before: Listing): boolean => listing.id.startsWith(`${before.id}#`);

function diverted(finding: Finding, place: string): Finding {
  const problem = `The link now leads to ${place}. To watch that, add it as a new item.`;
  return { ...finding, outcome: 'gone', listings: [], isDiverted: true, problem };
}
