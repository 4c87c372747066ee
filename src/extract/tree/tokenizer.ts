import { Tokenizer } from 'htmlparser2';

/** The private members of htmlparser2's tokenizer that are used here. package.json pins its version for this. */
interface Internals {
  buffer: string;
  /** Counted from the start of the page, as `offset` is for the start of `buffer`. */
  index: number;
  offset: number;
  stateText(code: number): void;
  stateInAttributeValueDoubleQuotes(code: number): void;
  stateInAttributeValueSingleQuotes(code: number): void;
  stateInAttributeValueNoQuotes(code: number): void;
  stateInAttributeName(code: number): void;
  fastForwardTo(code: number): boolean;
}

/** In each state, the characters that change nothing. */
const TEXT = /[^<&]*/y;
const DOUBLE_QUOTED = /[^"&]*/y;
const SINGLE_QUOTED = /[^'&]*/y;
const UNQUOTED = /[^\s>&]*/y;
const NAME = /[^\s=/>]*/y;

class Leaping extends (Tokenizer as unknown as new (...given: unknown[]) => Internals) {
  override stateText(code: number): void {
    super.stateText(code === 0x3c ? code : this.leap(TEXT));
  }

  override stateInAttributeValueDoubleQuotes(): void {
    super.stateInAttributeValueDoubleQuotes(this.leap(DOUBLE_QUOTED));
  }

  override stateInAttributeValueSingleQuotes(): void {
    super.stateInAttributeValueSingleQuotes(this.leap(SINGLE_QUOTED));
  }

  override stateInAttributeValueNoQuotes(): void {
    super.stateInAttributeValueNoQuotes(this.leap(UNQUOTED));
  }

  override stateInAttributeName(): void {
    super.stateInAttributeName(this.leap(NAME));
  }

  override fastForwardTo(code: number): boolean {
    const at = this.buffer.indexOf(String.fromCharCode(code), this.index - this.offset + 1);
    this.index = this.offset + (at < 0 ? this.buffer.length - 1 : at);
    return at >= 0;
  }

  /** Moves to the character after the run, or to the chunk's last, and gives it. */
  private leap(run: RegExp): number {
    run.lastIndex = this.index - this.offset;
    run.test(this.buffer);
    const at = Math.min(run.lastIndex, this.buffer.length - 1);
    this.index = this.offset + at;
    return this.buffer.charCodeAt(at);
  }
}

/** The stock tokenizer takes one turn of its loop for each character. This one leaps over texts, values and scripts. */
export const LeapingTokenizer = Leaping as unknown as typeof Tokenizer;
