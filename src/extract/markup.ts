import { StringDecoder } from 'node:string_decoder';
import { asUtf8, decode } from './decode.js';

/** Node decodes a run of ASCII many times faster than one with any other character in it, so short runs pay. */
const RUN_BYTES = 2048;
const RUNS_IN_A_CHUNK = 16;

/** A response's text, decoded only as far as it is read: decoding a whole page costs as much as parsing its results. */
export class Markup {
  /** For finding ASCII. Other characters may be garbled in it, and its offsets are what `from` takes. */
  readonly searchable: string;
  private readonly utf8: Buffer | null = null;
  private decoded: string | undefined;

  constructor(body: string | Uint8Array, contentType?: string) {
    if (typeof body !== 'string') this.utf8 = asUtf8(body, contentType);
    this.searchable = this.utf8?.toString('latin1') ?? (typeof body === 'string' ? body : decode(body, contentType));
  }

  get text(): string {
    this.decoded ??= [...this.from(0)].join('');
    return this.decoded;
  }

  *from(offset: number): Generator<string> {
    const { utf8 } = this;
    if (!utf8) return yield this.searchable.slice(offset);
    const decoder = new StringDecoder();
    for (let at = offset; at < utf8.length; ) {
      const runs: string[] = [];
      for (; runs.length < RUNS_IN_A_CHUNK && at < utf8.length; at += RUN_BYTES)
        runs.push(decoder.write(utf8.subarray(at, at + RUN_BYTES)));
      yield runs.join('');
    }
  }
}
