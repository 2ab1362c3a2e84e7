/**
 * @typedef {'bad-argument' | 'pattern-too-long' | 'text-too-long' | 'empty-pattern'
 *   | 'automaton-too-large' | 'unreadable-answer' | 'ambiguous-answer' | 'wrong-count'
 *   | 'out-of-memory' | 'wasm-unavailable'} ErrorCode
 */

/** What the engine throws. The message names the cause and can be shown to a student. */
export class KmpError extends Error {
  /**
   * @param {ErrorCode} code
   * @param {string} message
   * @param {ErrorOptions} [options]
   */
  constructor(code, message, options) {
    super(message, options);
    this.name = 'KmpError';
    this.code = code;
  }
}

/**
 * 1234567 as 1,234,567. Intl would cost tens of milliseconds at start-up on a slow phone.
 * @param {number} number
 */
export const grouped = (number) => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun, plural = `${noun}s`) =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

/**
 * Someone's input, short enough for a message.
 * @param {unknown} value
 */
export const quoted = (value) => `“${String(value).replace(/^(.{30}).+/su, '$1…')}”`;
