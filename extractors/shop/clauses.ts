import { WORDS } from './wording.js';

/** A number with a currency beside it. The "100" of "/100g" has none. */
const MARKED =
  /(?:\b[A-Z]{1,3}\$|\p{Sc}|\b[A-Z]{3}(?<!VAT|GST|IVA|TTC|BTW|TAX)) ?\d(?:[\d.,]*\d)?|\d(?:[\d.,]|\s(?=\d{3}\b))* ?(?:\p{Sc}|円|원|zł|Kč|kr\b|[A-Z]{3}\b(?<!VAT|GST|IVA|TTC|BTW|TAX))/gu;
const AROUND_NUMBER = /^(.*?)(?:\p{Sc}|[A-Z]{3}|R\$)? ?\d[\d.,]*(?: ?(?:\p{Sc}|[A-Z]{3}\b|円))?(?=\D*$)(.*)$/u;
/** What plainly parts two amounts: a bracket that the second is in, or a word or a stroke between spaces. */
const BREAK = /[(（[［](?=[^)）\]］]*$)|\s(?:or|oder|ou|o|of|[|/])\s|[,;、]/;

/** The words before and after a text's amount. */
export function aroundAmount(text: string): [lead: string, tail: string] {
  const [only, other] = text.matchAll(MARKED);
  if (only && !other && /\d/.test(text.slice(endOf(only)))) return [text.slice(0, only.index), text.slice(endOf(only))];
  const [, lead = '', tail = ''] = AROUND_NUMBER.exec(text) ?? [];
  return [lead, tail];
}

/** "1,000円(税込1,100円)" and "$41.58/mo. or $499" each say two things. Any other text is one clause. */
export function clausesOf(text: string): string[] {
  const [first, second, third] = text.matchAll(MARKED);
  if (!first || !second || third) return [text];
  const found = BREAK.exec(text.slice(endOf(first), second.index));
  // With no break, each amount has its note on the side where the first has.
  const cut = found
    ? endOf(first) + found.index
    : /\p{L}/u.test(text.slice(0, first.index))
      ? endOf(first)
      : second.index;
  const clauses = [text.slice(0, cut), text.slice(cut + (found?.[0].length ?? 0))].map((clause) => clause.trim());
  return clauses.some(isQualified) ? clauses : [text];
}

function isQualified(clause: string): boolean {
  const [, tail] = aroundAmount(clause);
  return WORDS.withTax.test(clause) || WORDS.withoutTax.test(clause) || WORDS.perUnit.test(tail);
}

const endOf = (match: RegExpExecArray): number => match.index + match[0].length;
