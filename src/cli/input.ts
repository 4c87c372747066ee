import { createReadStream } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { whyNotAPage } from '../extract/page.js';
import { VeolaError } from '../model/errors.js';
import { fileFault } from '../system/files.js';
import { decode } from '../text/decode.js';

const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

export const nameOf = (file: string): string => (file === '-' ? 'Standard input' : file);

/** A file, or standard input for "-". A gzipped one is unpacked. Reading stops once there are `enough` bytes. */
export async function readInput(file: string, enough = Number.POSITIVE_INFINITY): Promise<Buffer> {
  const chunks: Buffer[] = [];
  try {
    let size = 0;
    for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size >= enough) break;
    }
  } catch (error) {
    throw new VeolaError(`Cannot read ${file}: ${fileFault(error)}.`);
  }
  const bytes = Buffer.concat(chunks);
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
