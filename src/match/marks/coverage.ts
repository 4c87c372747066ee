import { underThreshold } from '../confidence.js';
import { type Contender, isOfFamily } from '../hits.js';
import type { Need, NeedKind } from '../query.js';
import type { Survey } from '../survey.js';
import { isJapanese, type Script } from '../title/spelling.js';
import { type Mark, mark } from './mark.js';

/** How much of the query each kind of word is. Sellers often leave out all but the name and the model. */
const WEIGHTS: Record<NeedKind, number> = {
  key: 1,
  model: 1.5,
  maker: 0.3,
  class: 0.4,
  choice: 0.4,
  amount: 0.4,
  detail: 0.3,
};
/** Up to this multiple of the threshold, a missing word is still cause for doubt. */
const DOUBT_BAND = 1.5;
/** A code this long names the product by itself. */
const TELLING_CODE = 4;

/** A shorter search shows too little of how the site chose its results. */
const FEWEST_FOR_CATEGORY = 10;

const familyOf = (script: Script): Script => (isJapanese(script) ? 'han' : script);

/** Whether the title has the query's words. `threshold` is the share of them that it needs. */
export function coverageMarks(contender: Contender, survey: Survey, threshold: number): Mark[] {
  const missing = survey.needs.filter((need) => !isMet(contender, need));
  const [first] = missing.toSorted((a, b) => WEIGHTS[b.kind] - WEIGHTS[a.kind]);
  if (!first) return [];
  const weigh = (needs: readonly Need[]): number => needs.reduce((sum, { kind }) => sum + WEIGHTS[kind], 0);
  const share = 1 - weigh(missing) / weigh(survey.needs);
  if (share >= threshold * DOUBT_BAND) return [];
  const [cause, lacks] = [`lacks ${missing.map(({ shown }) => shown).join()}`, `The title lacks "${first.shown}"`];
  const essential = missing.filter((need) => survey.subject.includes(need));
  // A laptop's title need not say that it is one.
  if (essential.every(({ kind }) => kind === 'class'))
    return missing.every(({ kind }) => kind === 'maker') ? [] : [mark('weak', cause, lacks)];
  if (isNamedAnyway(survey, missing, share >= threshold) || mayBeOfFranchise(contender, survey, essential))
    return [mark('weak', cause, lacks)];

  const hasCompanions = essential.every((need) =>
    contender.words.some(({ name }) => survey.companions.get(need)?.has(name)),
  );
  if (essential.every((need) => mayBeTranslated(contender, need)))
    return [mark(hasCompanions ? 'weak' : 'doubt', cause, lacks)];
  if (share >= threshold) return [mark('doubt', cause, lacks)];
  const reason = underThreshold(share, threshold);
  return [mark(hasCompanions || share > 0 || !survey.isOneProduct ? 'strong' : 'sure', cause, reason)];
}

/** A game's every word counts. Other things are known by their number, or by their kind and part of their name. */
function isNamedAnyway({ needs, scope }: Survey, missing: readonly Need[], hasMost: boolean): boolean {
  const met = needs.filter((need) => !missing.includes(need));
  const keys = (among: readonly Need[]): number => among.filter(({ kind }) => kind === 'key').length;
  if (missing.some(({ kind }) => kind === 'model')) return false;
  if (keys(met) >= 2 && missing.every(({ kind, word }) => kind !== 'key' || word.role === 'franchise')) return true;
  if (scope === 'game' || missing.some(({ word }) => word.role === 'franchise')) return false;
  const models = met.filter(({ kind }) => kind === 'model');
  if (models.some(({ forms: [form = ''] }) => form.length >= TELLING_CODE) || (models.length > 0 && hasMost))
    return true;
  return met.some(({ kind }) => kind === 'class') && keys(met) > 0 && keys(met) >= keys(missing);
}

/** "Neo Geo" will do for "Neo Geo AES". */
function isMet({ hits, words }: Contender, need: Need): boolean {
  const isFamily =
    need.word.role === 'platform' &&
    words.some(({ role, name }) => role === 'platform' && isOfFamily(need.word.name, name));
  return isFamily || (hits.get(need)?.length ?? 0) > 0;
}

/** The title has words in another script, one of which may be the missing one. */
function mayBeTranslated({ words, own }: Contender, need: Need): boolean {
  return (
    need.kind !== 'model' &&
    words.some(
      (word) =>
        word.role === null &&
        !own.has(word) &&
        word.script !== 'digit' &&
        word.text.length > 1 &&
        familyOf(word.script) !== familyOf(need.word.script),
    )
  );
}

/** A franchise's goods go by the names of its characters, and the site has found them by their category. */
function mayBeOfFranchise({ words }: Contender, { isOneProduct, size }: Survey, missing: readonly Need[]): boolean {
  const isAlone = !isOneProduct && missing.every(({ word }) => word.role === 'franchise');
  return isAlone && size >= FEWEST_FOR_CATEGORY && !words.some(({ role }) => role === 'franchise');
}
