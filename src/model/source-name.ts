export const SOURCE_NAMES = ['local', 'apify', 'ebay-api'] as const;
export type SourceName = (typeof SOURCE_NAMES)[number];
