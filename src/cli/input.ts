import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { whyNotAPage } from '../extract/page.js';
import { VeolaError } from '../model/errors.js';
import { readUserFile } from '../system/files.js';
import { decode } from '../text/decode.js';

const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

export const nameOf = (file: string): string => (file === '-' ? 'Standard input' : file);

/** A file, or standard input for "-". A gzipped one is unpacked. */
export async function readInput(file: string): Promise<Buffer> {
  const bytes = file === '-' ? await buffer(process.stdin) : readUserFile(file);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED_BYTES });
  } catch {
    throw new VeolaError(`${nameOf(file)} is a gzip file that is damaged or too large.`);
  }
}

/** The same, refusing what cannot be a web page. */
export async function readPageInput(file: string): Promise<Buffer> {
  const bytes = await readInput(file);
  const fault = whyNotAPage(decode(bytes.subarray(0, 65_536)));
  if (fault) throw new VeolaError(`${nameOf(file)} is not a web page: it is ${fault}.`);
  return bytes;
}
