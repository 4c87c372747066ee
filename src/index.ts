export { UsageError, VeolaError } from './model/errors.js';
export type { Listing } from './model/listing.js';
export { type Price, type PriceHints, parsePrice } from './model/price.js';
export type { Outcome } from './model/reading.js';
export { type ExtractInput, type Extraction, extract } from './sources/extract.js';
