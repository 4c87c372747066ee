import { promisify } from 'node:util';
import zlib from 'node:zlib';

type Unpack = (body: Buffer, options: zlib.ZlibOptions) => Promise<Buffer>;

const ENCODINGS = new Map<string, Unpack>([
  ['gzip', promisify(zlib.unzip)],
  ['x-gzip', promisify(zlib.unzip)],
  ['br', promisify(zlib.brotliDecompress)],
  // Some servers leave out the zlib header that the standard asks for.
  [
    'deflate',
    (body, options) => promisify(((body[0] ?? 0) & 15) === 8 ? zlib.inflate : zlib.inflateRaw)(body, options),
  ],
]);

/** For a Content-Encoding. Past `maxBytes` the function rejects with the code ERR_BUFFER_TOO_LARGE. */
export function decompressorFor(encoding: string): ((body: Buffer, maxBytes: number) => Promise<Buffer>) | undefined {
  const unpack = ENCODINGS.get(encoding.toLowerCase());
  return unpack && ((body, maxBytes) => unpack(body, { maxOutputLength: maxBytes }));
}
