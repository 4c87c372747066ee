const ENTRY = /[^\S\r\n]*"((?:[^"]|"")*)"[^\S\r\n]*(?=[,、，\r\n]|$)|[^,、，\r\n]+/g;

/** A list as people type it: split at commas and line ends. An entry in double quotes can hold a comma. */
export function splitWords(text: string): string[] {
  return [...text.matchAll(ENTRY)]
    .map(([plain, quoted]) => (quoted?.replaceAll('""', '"') ?? plain).trim())
    .filter(Boolean);
}

export function joinWords(words: readonly string[]): string {
  return words.map((word) => (/^"|[,、，\r\n]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word)).join(', ');
}
