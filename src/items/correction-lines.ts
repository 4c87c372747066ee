import { UsageError } from '../model/errors.js';
import type { Correction } from '../model/verdict.js';

const LINE = /^(this is it|not this)\s*(?:<([^>]+)>)?\s*:\s*(.+)$/i;

/** One a line, as a spreadsheet's cell can hold them: `Not this <ebay:123>: The title`. */
export function correctionLines(corrections: readonly Correction[]): string {
  return corrections
    .map(({ title, wanted, listing }) => {
      const key = listing ? ` <${listing.replace(/[%>\s]/g, encodeURIComponent)}>` : '';
      return `${wanted ? 'This is it' : 'Not this'}${key}: ${title.replace(/[\r\n\u2028\u2029]+/g, ' ')}`;
    })
    .join('\n');
}

export function readCorrections(text: string): Correction[] {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim());
  return lines.map((line) => {
    const [, said, key, title] = LINE.exec(line.trim()) ?? [];
    if (!said || !title)
      throw new UsageError(`"${line}" must start with "Not this:" or "This is it:", before a title.`);
    const listing = key?.replace(/%(25|3E|20)/g, decodeURIComponent);
    return { title, wanted: said.toLowerCase() === 'this is it', ...(listing && { listing }) };
  });
}
