import { isUtf8 } from 'node:buffer';
import { getEncoding } from 'encoding-sniffer/sniffer';
import { iconv } from './iconv.js';

const JAPANESE_ENCODINGS = ['Shift_JIS', 'EUC-JP'];
const HEAD_BYTES = 8192;

/** Turns a page's bytes into text, going by its byte-order mark, its header, its own declaration and its content. */
export function decode(bytes: Uint8Array, contentType?: string): string {
  const utf8 = asUtf8(bytes, contentType);
  if (utf8) return utf8.toString();
  const buffer = bufferOf(bytes);
  const declared = declaredEncoding(buffer, contentType);
  if (declared === 'ISO-2022-JP') return new TextDecoder(declared).decode(buffer);
  return declared !== 'UTF-8' && iconv().encodingExists(declared) ? iconv().decode(buffer, declared) : guess(buffer);
}

/** The bytes after any byte-order mark, if they are UTF-8. */
export function asUtf8(bytes: Uint8Array, contentType?: string): Buffer | null {
  const buffer = bufferOf(bytes);
  // Legacy text is almost never valid UTF-8, while a page saved as UTF-8 often keeps its old declaration.
  if (/^UTF-16|^ISO-2022-JP/.test(declaredEncoding(buffer, contentType)) || !isUtf8(buffer)) return null;
  return buffer.subarray(buffer.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0);
}

const bufferOf = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

function declaredEncoding(buffer: Buffer, contentType = ''): string {
  return (
    unmarkedUtf16(buffer) ??
    getEncoding(buffer, {
      transportLayerEncodingLabel: /charset=["']?([\w-]+)/i.exec(contentType)?.[1],
      defaultEncoding: 'UTF-8',
      maxBytes: HEAD_BYTES,
    })
  );
}

export function unmarkedUtf16([first, second, third, fourth]: Buffer): string | null {
  if (first && !second && third && fourth === 0) return 'UTF-16LE';
  return !first && second && !third && fourth ? 'UTF-16BE' : null;
}

function guess(buffer: Buffer): string {
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const asUtf8 = iconv().decode(buffer, 'UTF-8');
  if (count(asUtf8, /\uFFFD/g) * 4 < count(asUtf8, /[^\0-\x7F]/gu)) return asUtf8;
  for (const encoding of JAPANESE_ENCODINGS) {
    const text = iconv().decode(buffer, encoding);
    if (count(text, /[ぁ-ヶ]/g) > count(text, /\uFFFD/g) * 4) return text;
  }
  // Kanji with no kana. Western text does not have two of these first bytes in a row.
  const asShiftJis = iconv().decode(buffer, 'Shift_JIS');
  const hasKanji = /(?:[\x88-\x98][\x40-\xFC]){2}/.test(buffer.toString('latin1')) && !asShiftJis.includes('\uFFFD');
  return hasKanji ? asShiftJis : iconv().decode(buffer, 'windows-1252');
}
