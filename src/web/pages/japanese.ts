import type { FastifyInstance } from 'fastify';
import { JAPANESE_SITES, siteLabel } from '../../../extractors/registry.js';
import {
  distinct,
  fromTable,
  fromTitles,
  isInLatin,
  nameIn,
  type Suggestion,
  withQualifiers,
} from '../../items/japanese-words.js';
import { findingsOf, type Job } from '../../items/jobs.js';
import { VeolaError } from '../../model/errors.js';
import { isSuccess } from '../../model/reading.js';
import { japaneseLabels } from '../../sources/wikidata.js';
import { countOf } from '../../text/count.js';
import { Form, type FormValues } from '../../text/form.js';
import { pastedLink } from '../../text/pasted-link.js';
import { splitWords } from '../../text/word-list.js';
import { bodyOf, formOf, queryOf, Refusal } from '../request.js';
import type { Web } from './web.js';

/** Less than any site's first page, so that a count is one request. */
const COUNTED = 20;
const LONGEST_QUERY = 200;

/** The Japanese words on offer for a form's query. */
export interface JapaneseOffer {
  query: string;
  /** Where they are counted. */
  site: string;
  suggestions: Suggestion[];
}

/** Null unless a query in Latin letters would go to a Japanese site. */
export function japaneseOffer(values: FormValues, preview?: Job | null): JapaneseOffer | null {
  const form = new Form(values);
  const queryOn = (site: string): string => form.text(`query_${site}`) || form.text('query');
  const site = form
    .list('sites')
    .flatMap(splitWords)
    .find((chosen) => JAPANESE_SITES.includes(chosen) && isInLatin(queryOn(chosen)));
  const query = site ? queryOn(site) : '';
  if (!site || query.length > LONGEST_QUERY || pastedLink(query, { mayBeWords: true })) return null;
  const titles = (preview ? findingsOf(preview) : [])
    .filter(({ lookup }) => JAPANESE_SITES.includes(lookup.key))
    .flatMap(({ finding }) => finding.listings.map(({ title }) => title));
  const accepted = form.text('japanese') ? [{ words: form.text('japanese'), origin: 'Your choice' }] : [];
  return { query, site, suggestions: distinct([...fromTable(query), ...fromTitles(query, titles), ...accepted]) };
}

export function japanesePages(server: FastifyInstance, { app, views }: Web): void {
  server.post('/items/japanese', async (request, reply) => {
    const form = formOf(request);
    const offer = japaneseOffer(bodyOf(request), app.jobs.find(form.text('preview')));
    let note: string | null = null;
    if (offer && form.text('wikidata')) {
      try {
        const labels = await japaneseLabels(nameIn(offer.query), app.config);
        const found = labels.map(({ label, about }) => ({
          words: withQualifiers(label, offer.query),
          origin: `Wikidata: ${about}`,
        }));
        offer.suggestions = distinct([...found, ...offer.suggestions]);
        if (labels.length === 0) note = `Wikidata has no Japanese name for "${nameIn(offer.query)}".`;
      } catch (error) {
        if (!(error instanceof VeolaError)) throw error;
        note = error.message;
      }
    }
    return views.render(reply, 'items/japanese', { title: 'Japanese words', offer, note, values: bodyOf(request) });
  });

  // The page asks for this once it shows the words. It never uses a paid source.
  server.get('/items/japanese/count', async (request, reply) => {
    const [site, query] = [queryOf(request).text('site'), queryOf(request).text('words')];
    if (!JAPANESE_SITES.includes(site) || !query)
      throw new Refusal(400, 'Give a Japanese site and the words to count.');
    const lookup = { site, recipe: (await app.recipes.sites()).find(site)?.recipe, query, maxResults: COUNTED };
    const { outcome, total, listings, extent } = await app.sources.find(
      lookup,
      { source: 'local' },
      { isUrgent: true },
    );
    if (isSuccess(outcome)) reply.header('cache-control', 'private, max-age=600');
    const least = total === undefined && extent !== 'whole' ? 'At least ' : '';
    const text = isSuccess(outcome)
      ? `${least}${countOf(total ?? listings.length, 'result')} on ${siteLabel(site)}`
      : `${siteLabel(site)} could not be asked`;
    return reply.type('text/plain; charset=utf-8').send(text);
  });
}
