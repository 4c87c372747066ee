export { CrawlError, type CrawlFault } from './crawl/errors.js';
export type { Fetcher } from './crawl/http/fetcher.js';
export { type CleanOptions, cleanHtml, createHtmlCleaner } from './extract/clean.js';
export type { Problem } from './extract/context.js';
export type { Field, Fields } from './extract/field-types.js';
export { type ExtractInput, type Extraction, extract, extractData } from './library/extract.js';
export { type Listings, type Scraped, ScrapeError } from './library/results.js';
export {
  type Batch,
  type BatchOptions,
  createScraper,
  type ScrapeOptions,
  type Scraper,
  type ScraperOptions,
  scrape,
} from './library/scraper.js';
export { type MatchListing, type MatchOptions, matchListings } from './match/match-listings.js';
export { UsageError, VeolaError } from './model/errors.js';
export type { Listing } from './model/listing.js';
export type { Logger } from './model/logger.js';
export type { Outcome } from './model/reading.js';
export type { Correction, Judgement, Verdict } from './model/verdict.js';
export { loadRecipe, parseRecipe } from './recipes/load.js';
export { defineRecipe, type Recipe, RecipeError } from './recipes/recipe.js';
export { type Price, type PriceHints, parsePrice } from './text/price.js';
