export const anyOf = (...words: string[]): RegExp => new RegExp(words.join('|'), 'iu');
