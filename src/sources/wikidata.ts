import { z } from 'zod';
import type { Config } from '../config/schema.js';
import { Origins } from '../crawl/origins.js';
import { messageOf, VeolaError } from '../model/errors.js';
import { SECOND } from '../model/time.js';
import { VERSION } from '../system/package.js';
import { withParams } from '../text/url.js';

const API = 'https://www.wikidata.org/w/api.php';
const MOST_ENTITIES = 5;

const term = z.object({ value: z.string() });
/** The API writes an empty object as an empty list. */
const byLanguage = <Value extends z.ZodType>(value: Value) =>
  z.object({ ja: value.optional() }).catch({ ja: undefined });

const searchSchema = z.object({
  search: z.array(z.object({ id: z.string(), label: z.string().optional(), description: z.string().optional() })),
});
const entitiesSchema = z.object({ entities: z.record(z.string(), z.object({ labels: byLanguage(term) })) });
const errorSchema = z.object({ error: z.object({ info: z.string() }) });

export interface JapaneseLabel {
  label: string;
  /** Which thing of that name it is, in English. */
  about: string;
}

/** The Japanese labels of the things with this English name, best known first. */
export async function japaneseLabels(name: string, config: Config): Promise<JapaneseLabel[]> {
  try {
    const wanted = { action: 'wbsearchentities', search: name, language: 'en', type: 'item', limit: MOST_ENTITIES };
    const { search } = await call(wanted, searchSchema, config);
    if (search.length === 0) return [];
    const ids = search.map(({ id }) => id).join('|');
    const { entities } = await call(
      { action: 'wbgetentities', ids, props: 'labels', languages: 'ja' },
      entitiesSchema,
      config,
    );
    return search.flatMap(({ id, label, description }) => {
      const japanese = entities[id]?.labels.ja?.value;
      return japanese ? [{ label: japanese, about: [label, description].filter(Boolean).join(', ') }] : [];
    });
  } catch (error) {
    throw new VeolaError(`Wikidata could not be asked: ${messageOf(error)}.`);
  }
}

async function call<Answer>(
  params: Record<string, string | number>,
  schema: z.ZodType<Answer>,
  { crawler, server }: Config,
): Promise<Answer> {
  const response = await fetch(new Origins(crawler.origins).target(withParams(API, { ...params, format: 'json' })), {
    // Wikimedia's policy asks for the program's name and a way to reach whoever runs it, and forbids posing as a browser.
    headers: { 'user-agent': `Veola/${VERSION} (${encodeURI(server.contact) || 'self-hosted deal tracker'})` },
    signal: AbortSignal.timeout(10 * SECOND),
  });
  if (!response.ok)
    throw new Error(
      `it answered HTTP ${response.status}${response.status === 403 && !server.contact ? ', and may want server.contact set' : ''}`,
    );
  const answer: unknown = await response.json().catch(() => null);
  const { data } = schema.safeParse(answer);
  if (data) return data;
  throw new Error(errorSchema.safeParse(answer).data?.error.info.replace(/\.$/, '') ?? 'its answer was not understood');
}
