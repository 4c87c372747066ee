import { type Incoming, json, type Outgoing } from '../http.js';

const ENTITIES = [
  { id: 'Q1', english: 'Gradius', about: 'video game', label: 'グラディウス' },
  { id: 'Q2', english: 'TwinBee', about: 'video game', label: 'ツインビー' },
  { id: 'Q3', english: 'Parodius', about: 'video game', label: 'パロディウス' },
  { id: 'Q4', english: 'Gradius (album)', about: 'album', label: null },
];

/** The two calls of its Action API that Veola makes. Like the real one, it refuses a caller that does not name itself. */
export function wikidataApi({ url: { searchParams: params }, headers }: Incoming): Outgoing {
  if (!/^\w+\/\d.*\(.+\)/.test(headers['user-agent'] ?? '')) return { status: 403, body: 'Please set a user-agent.' };
  if (params.get('action') === 'wbsearchentities') {
    const words = params.get('search')?.toLowerCase() ?? '';
    const hits = ENTITIES.filter(({ english }) => english.toLowerCase().startsWith(words));
    return json({ search: hits.map(({ id, english, about }) => ({ id, label: english, description: about })) });
  }
  const ids = params.get('ids')?.split('|');
  if (!ids?.[0]) return json({ error: { code: 'param-missing', info: 'A required parameter was missing.' } });
  const term = (value: string): { language: string; value: string } => ({ language: 'ja', value });
  const entities = ENTITIES.filter(({ id }) => ids.includes(id)).map(({ id, label }) => [
    id,
    { id, labels: label ? { ja: term(label) } : [] },
  ]);
  return json({ entities: Object.fromEntries(entities) });
}
