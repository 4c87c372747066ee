import type { Contender } from '../hits.js';
import { MACHINE_CODE } from '../query.js';
import { isTelling, type Survey } from '../survey.js';
import { beside, isDenied, isGoods, thingOf, type Word } from '../title/title.js';
import { isIncluded } from './belonging.js';
import { type Mark, mark } from './mark.js';

/** A game's title names its console and seldom says that it is a game. A console's says little else. */
export function consoleMarks(contender: Contender, survey: Survey): Mark[] {
  if (survey.scope !== 'console') return [];
  const { words, own, spelling } = contender;
  const isSign = (word: Word): boolean =>
    (word.name === 'console' || word.role === 'unit' || word.name === 'GB' || word.name === 'TB') &&
    !isDenied(contender, word) &&
    thingOf(beside(contender, word))?.sort !== 'accessory';
  if (words.some(isSign) || MACHINE_CODE.test(spelling.source)) return [];
  const others = words.filter((word) => !own.has(word) && !isIncluded(contender, word));
  const goods = others.find((word) => isGoods(word) && !isDenied(contender, word));
  if (goods) return [mark('strong', goods.name, `${thingOf(goods)?.label} for it`)];
  const names = others.filter(isTelling);
  const platform = words.findIndex((word) => own.has(word) && word.role === 'platform');
  const isVariant = words[platform + 1]?.role === 'suffix' || words[platform + 1]?.role === 'edition';
  if (names.length === 0) return [];
  const isTitled = names.length > 1 || (names[0]?.index ?? 0) < platform;
  return [mark(isVariant ? 'weak' : isTitled ? 'strong' : 'likely', 'game', 'A game or an accessory for it')];
}
