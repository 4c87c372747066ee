import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type * as Chardet from 'chardet';
import { UsageError, VeolaError } from '../model/errors.js';
import { CODE_PAGES, soundCodePages } from './code-pages.js';
import { unmarkedUtf16 } from './decode.js';
import { iconv } from './iconv.js';

/** A file's bytes cannot be turned into text with any confidence. The message completes "The file ...". */
export class EncodingError extends VeolaError {
  override name = 'EncodingError';
}

export const ENCODINGS = [
  { name: 'UTF-8', label: 'Unicode' },
  { name: 'UTF-16', label: 'Unicode' },
  ...CODE_PAGES.map(({ name, label }) => ({ name, label })),
];

/** The detector's names, where they differ. */
const DETECTED_AS: Record<string, string> = {
  'ISO-8859-1': 'windows-1252',
  'ISO-8859-2': 'windows-1250',
  GB18030: 'GBK',
  'EUC-KR': 'CP949',
};
/** The detector gives every valid double-byte reading of a short text 10, which says nothing. */
const LEAST_CONFIDENCE = 11;
const MOST_LINES = 0.8;
const SAMPLE_BYTES = 64 * 1024;

/** A text file that a person brought. An encoding is found or refused, and never guessed. */
export function decodeUserFile(file: Uint8Array, given?: string): { text: string; encoding: string } {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.byteLength);
  if (given && !iconv().encodingExists(given))
    throw new UsageError(
      `"${given}" is not an encoding. The usual ones are ${ENCODINGS.map(({ name }) => name).join(', ')}.`,
    );
  const encoding = given || unicodeOf(bytes) || legacyOf(bytes);
  const text = iconv().decode(bytes, encoding);
  if (text.includes('\uFFFD') && !(isUtf8(bytes) && encoding === 'UTF-8' && !given))
    throw new EncodingError(`is not valid ${encoding}`);
  return { text, encoding };
}

/** For a config file or a recipe, which have no way to name their encoding. */
export function decodeSourceFile(file: Uint8Array, path: string): string {
  try {
    return decodeUserFile(file).text;
  } catch (error) {
    throw error instanceof EncodingError ? new VeolaError(`${path} ${error.message}. Save it in UTF-8.`) : error;
  }
}

function unicodeOf(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 3);
  if (/^(fffe|feff)/.test(start)) return 'UTF-16';
  return unmarkedUtf16(bytes) ?? (start === 'efbbbf' || isUtf8(bytes) ? 'UTF-8' : null);
}

function legacyOf(bytes: Buffer): string {
  // Only the lines with something beyond ASCII tell one encoding from another.
  const lines = bytes
    .toString('latin1')
    .split(/[\r\n]+/)
    .filter((line) => /[\x80-\xFF]/.test(line));
  const joined = lines.join('\n');
  const cut = joined.length > SAMPLE_BYTES ? joined.lastIndexOf('\n', SAMPLE_BYTES) : -1;
  const sample = Buffer.from(cut > 0 ? joined.slice(0, cut) : joined, 'latin1');
  const asUtf8 = sample.toString();
  if (asUtf8.split('\uFFFD').length * 4 < (asUtf8.match(/[^\0-\x7F]/gu)?.length ?? 0)) return 'UTF-8';
  const sound = soundCodePages(sample);
  const usual = sound.length === 0 && mostlySound(sample);
  if (usual) return usual;
  const [first = ''] = sound;
  if (sound.every((name) => iconv().decode(sample, name) === iconv().decode(sample, first)) && first) return first;
  // Accents that make Western words are taken for Western, as a spreadsheet would take them.
  const hasMacLetters = /[\x81-\x84\x86-\x89\x8B-\x90\x9B-\x9F]/.test(joined);
  if (first === 'windows-1252' && !sound.includes('Shift_JIS') && !hasMacLetters) return first;
  const { analyse }: typeof Chardet = createRequire(import.meta.url)('chardet');
  const [best, next] = analyse(sample)
    .map(({ name, confidence }) => ({ name: DETECTED_AS[name] ?? name, confidence }))
    .filter(({ name }) => sound.includes(name));
  if (best && best.confidence >= LEAST_CONFIDENCE && best.confidence > (next?.confidence ?? 0)) return best.name;
  if (first === 'Shift_JIS' && /[ぁ-ヶｰﾞﾟ]/.test(iconv().decode(sample, first))) return first;
  throw new EncodingError(
    sound.length > 0 ? `could be in ${sound.join(' or ')}` : 'is in an encoding that is not known',
  );
}

/** A long list has a few odd names in it. */
function mostlySound(sample: Buffer): string | undefined {
  const lines = sample.toString('latin1').split('\n');
  const verdicts = lines.map((line) => soundCodePages(Buffer.from(line, 'latin1')));
  return CODE_PAGES.find(
    ({ name }) => verdicts.filter((sound) => sound.includes(name)).length >= lines.length * MOST_LINES,
  )?.name;
}
