import { englishFor } from './error-messages.js';

/**
 * @typedef {'bad-argument' | 'pattern-too-long' | 'text-too-long' | 'empty-pattern'
 *   | 'automaton-too-large' | 'unreadable-answer' | 'ambiguous-answer' | 'wrong-count'
 *   | 'answer-too-long' | 'out-of-memory' | 'wasm-unavailable' | 'unsuited'} ErrorCode
 */

/** @typedef {import('./error-messages.js').Reason} Reason */

/** @import { PassedOver, Reading } from '../answers/types.js' */

/** What the engine throws. The message names the cause and can be shown to a student. */
export class KmpError extends Error {
  /**
   * @param {ErrorCode} code
   * @param {string} message
   * @param {ErrorOptions & { reasons?: Reason[] }} [options]
   */
  constructor(code, message, options) {
    super(message, options);
    this.name = 'KmpError';
    this.code = code;
    /** The message's sentences, for translation. Only a programmer's mistake has none. */
    this.reasons = options?.reasons ?? [];
    /** The ways to read a typed table, if it has several. */
    this.readings = /** @type {Reading[]} */ ([]);
    /** The pattern that a paste names, if it is not the one that was to be marked. */
    this.pattern = /** @type {string | undefined} */ (undefined);
    /** What else the paste then held. */
    this.passedOver = /** @type {PassedOver[]} */ ([]);
  }
}

/**
 * Someone's input, short enough for a message. A control character is spelt out, as a page would
 * hide it and a terminal would obey it.
 * @param {unknown} value
 */
export const shortened = (value) =>
  String(value)
    // 31 characters at the least, so that a huge input is not read to its end.
    .slice(0, 62)
    .replace(/^(.{30}).+/su, '$1…')
    .replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));

/**
 * An error that a user's input caused.
 * @param {ErrorCode} code
 * @param {Reason[]} given
 */
export function refusal(code, ...given) {
  const reasons = given.map(([id, values]) => {
    const entries = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'string' ? shortened(value) : value,
    ]);
    return /** @type {Reason} */ ([id, Object.fromEntries(entries)]);
  });
  return new KmpError(code, reasons.map(englishFor).join(' '), { reasons });
}
