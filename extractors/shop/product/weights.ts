/**
 * Every number by which the shop reader chooses a price. Each place on the page gives its amount a weight, an
 * amount's weights add up to its score, and the best score must be high enough. One point is about what a class
 * name of "price" is worth.
 */
export const WEIGHTS = {
  /** An amount in the page's data. */
  stated: {
    /** Search engines check it against the page, so shops keep it right. */
    'json-ld': 3,
    /** The same, but it is spread through a template and breaks more easily. */
    microdata: 2.6,
    /** Sharing tags are checked by nobody. */
    meta: 2.5,
    /** The shop software's own data is right, but may be for another variant. */
    platform: 2,
    /** The address names this variant, which settles it. Such data is believed even when it is not shown. */
    namedVariant: 6,
    /** The same for an offer in JSON-LD or microdata, added to its source's weight. */
    namedOffer: 4,
    /** Of offers that differ, shops advertise the lowest. */
    lowestOffer: 2.4,
    /** Any other can still be the one that the page shows. */
    otherOffer: 1.5,
  },

  /** An amount that a shopper sees. */
  shown: {
    /** A price has an element to itself. A number with no currency can be anything. */
    form: { alone: 0.5, 'in words': 0, 'bare number': -0.5 },
    /** It, or a wrapper close by, is called a price. */
    namedPrice: 1,
    /** Called "current", "sale" or the like. */
    namedCurrent: 0.6,
    /** Called "regular" or "list", which is also what shops call a price that is not reduced. */
    namedFormer: -0.8,
    /** A lower amount stands right beside it. */
    reduced: -0.5,
    /** Sentences give thresholds and savings more often than prices. */
    inProse: -1.2,
    /** Most buyers pay the tax. */
    beforeTax: -0.8,
    /** For one piece or for members, with no other price beside it. */
    qualified: -0.3,
    /** A hidden amount is often another variant's. */
    hidden: -1.5,
    /** A class can say "hidden" for one screen size only. */
    namedHidden: -0.6,
    /** The price that a shop wants seen comes first. For the first and second plausible amounts. */
    order: [0.7, 0.25],
    /** Struck out, a fee or an add-on. It can still be picked by hand. */
    decoy: -1,
    /** In another product's part of the page. It is never offered. */
    elsewhere: -2,
  },

  /** How near a shown amount is to the product's landmarks, each from 0 to 1. */
  near: {
    title: 2,
    /** Less than the title, since add-ons and totals stand by the button too. */
    button: 1.3,
    /** Many pages have only one of the two. */
    either: 0.5,
    /** In pieces of text, how far the pull reaches. A price comes after the title and before the button. */
    titleReach: { before: 6, after: 30 },
    buttonReach: { before: 25, after: 6 },
    /** Reading order says more than sharing a wrapper does. */
    byOrder: 0.7,
    byWrapper: 0.3,
    /** In pieces of text, the size at which a shared wrapper is most of a page's main part. */
    wrapperReach: 120,
  },

  /** What a shown amount's weight says of it. */
  level: {
    /** Enough to count as the same price, shown again. */
    repeat: 1,
    /** It could be the price. */
    plausible: 1.5,
    /** Enough to show that the data is in cents. */
    good: 2,
    /** It is the price unless the page says otherwise. */
    clear: 3.5,
  },

  /** How an amount's weights add up. */
  sum: {
    /** A shop's data sources share one database, so a second adds little to the first. */
    furtherData: 0.3,
    /** A sticky bar or a phone layout repeats the price, and so do a few decoys. */
    eachRepeat: 0.2,
    allRepeats: 0.4,
    /** The share left to data that gives the price which the page has struck out. */
    struckData: 0.3,
    /** Data that the page does not show is often stale, or before tax. */
    unshownData: 0.65,
  },

  /** A wrong price is worse than none, so the best amount needs one of these scores, with that lead over the next. */
  sure: {
    product: [
      { score: 3.2, lead: 0 },
      { score: 2.4, lead: 0.15 },
      { score: 1.8, lead: 1 },
    ],
    /** With no other sign that the page sells something, a price must stand out more. */
    anyPage: [
      { score: 3.5, lead: 0 },
      { score: 3, lead: 0.5 },
    ],
  },

  /** Which of the products in a page's data is its own. Being named like the page gives from 0 to 1. */
  ownProduct: {
    /** With no names to compare, neither for nor against. */
    unnamed: 0.4,
    sameAddress: 0.5,
    /** Recommendations often have no offer. */
    hasOffer: 0.25,
    /** Among several, one that is not named like the page is a recommendation. */
    amongSeveral: 0.7,
  },

  /** Which element is the title. Being named like the page gives from 0 to 1. */
  title: {
    /** An h1 is enough by itself. */
    h1: 0.5,
    /** Breadcrumbs and sticky bars repeat the name. */
    aside: -0.35,
    least: 0.45,
  },
} as const;
