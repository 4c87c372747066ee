import { isAscii } from 'node:buffer';
import { StringDecoder } from 'node:string_decoder';
import { asUtf8, decode } from '../text/decode.js';

const CHUNK_BYTES = 32_768;
/** Node decodes a run of ASCII many times faster than one with any other character in it, so short runs pay. */
const RUN_BYTES = 2048;

/**
 * A response's text, decoded only as far as it is read: decoding a whole page costs as much as parsing
 * its results. Searches are for ASCII, and offsets mean something only to this object's own methods.
 */
export class Markup {
  private readonly source: Buffer | string;
  private decoded: string | undefined;

  constructor(body: string | Uint8Array, contentType?: string) {
    this.source = typeof body === 'string' ? body : (asUtf8(body, contentType) ?? decode(body, contentType));
  }

  get text(): string {
    this.decoded ??= [...this.from(0)].join('');
    return this.decoded;
  }

  indexOf(ascii: string, from = 0): number {
    return this.source.indexOf(ascii, from);
  }

  lastIndexOf(ascii: string, upTo: number): number {
    return upTo < 0 ? -1 : this.source.lastIndexOf(ascii, upTo);
  }

  /** Tries the start of the page first, where most of what is searched for stands. */
  search(pattern: RegExp): number {
    const early = this.ascii(0, 2 * CHUNK_BYTES).search(pattern);
    return early >= 0 ? early : this.ascii(0, this.source.length).search(pattern);
  }

  /** Any other character may be garbled. */
  ascii(start: number, end: number): string {
    return typeof this.source === 'string' ? this.source.slice(start, end) : this.source.toString('latin1', start, end);
  }

  *from(offset: number): Generator<string> {
    const { source } = this;
    if (typeof source === 'string') return yield source.slice(offset);
    const decoder = new StringDecoder();
    for (let at = offset; at < source.length; at += CHUNK_BYTES) {
      const chunk = source.subarray(at, at + CHUNK_BYTES);
      yield isAscii(chunk) ? chunk.toString('latin1') : inRuns(chunk, decoder);
    }
  }
}

function inRuns(chunk: Buffer, decoder: StringDecoder): string {
  const runs: string[] = [];
  for (let at = 0; at < chunk.length; at += RUN_BYTES) runs.push(decoder.write(chunk.subarray(at, at + RUN_BYTES)));
  return runs.join('');
}
