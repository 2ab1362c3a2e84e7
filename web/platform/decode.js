// Bytes to text. Nothing is guessed: a wrong guess would turn a pattern into another one.
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';

/** @type {[bytes: number[], encoding: string][]} */
const BYTE_ORDER_MARKS = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

/** @type {(bytes: Uint8Array, first: number[]) => boolean} */
export const startsWith = (bytes, first) => first.every((byte, n) => bytes[n] === byte);

/** @param {Uint8Array} bytes */
const markedEncoding = (bytes) => BYTE_ORDER_MARKS.find(([mark]) => startsWith(bytes, mark))?.[1];

/**
 * @param {string} text
 * @param {number} at
 */
export const lineAt = (text, at) => text.slice(0, at).split(/\r\n|\r|\n/).length;

/**
 * Each invalid byte becomes U+FFFD. A byte-order mark overrules `encoding`.
 * @param {Uint8Array} bytes
 * @param {string} [encoding]
 */
export function decodeLeniently(bytes, encoding) {
  const decoder = new TextDecoder(markedEncoding(bytes) ?? encoding);
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The bytes are not text in the encoding that was tried. */
export class WrongEncoding extends InputError {}

/**
 * A U+FFFD that was in the file already is a character that some earlier program lost, and a zero
 * is most often half of a UTF-16 character. Both are refused too.
 * @param {Uint8Array} bytes
 * @param {string} [encoding]
 */
export function decode(bytes, encoding = 'utf-8') {
  const text = decodeLeniently(bytes, encoding);
  const fault = /[\0\ufffd]/.exec(text);
  if (!fault) return text;
  throw new WrongEncoding(
    message(fault[0] === '\0' ? 'file.zero-byte' : 'file.invalid', {
      line: lineAt(text, fault.index),
      encoding: (markedEncoding(bytes) ?? encoding).toUpperCase(),
    }),
  );
}
