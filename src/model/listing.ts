/** One offer on one site. What the page does not say is null. Times are ISO 8601, or a bare date. */
export type Listing = Readonly<{
  site: string;
  id: string;
  title: string;
  url: string;
  imageUrl: string | null;
  price: number | null;
  currency: string | null;
  buyNowPrice: number | null;
  shippingPrice: number | null;
  listingType: 'auction' | 'fixed' | null;
  bidsCount: number | null;
  endsAt: string | null;
  soldAt: string | null;
  bestOfferAccepted: boolean | null;
  inStock: boolean | null;
  condition: string | null;
  seller: string | null;
  sponsored: boolean | null;
  listedAt: string | null;
  rating: number | null;
  description: string | null;
}>;

/** A listing as read from a page, before it is checked. */
export type ListingDraft = { [Key in keyof Listing]?: Listing[Key] | null };

/** What a listing costs, and whether it can be bought. */
export type ListingTerms = Pick<
  Listing,
  'site' | 'price' | 'currency' | 'buyNowPrice' | 'shippingPrice' | 'listingType' | 'endsAt' | 'inStock'
>;
