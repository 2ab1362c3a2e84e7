import { InputError } from '../messages/errors.js';

/** There can be no verdict. Its sentences say why, and what to do. */
export class Unchecked extends InputError {
  /** @type {number | null} */
  line = null;
  /** The words of a compiler or a runtime. */
  detail = '';

  /** @param {{ line?: number | null, detail?: string }} cause */
  because({ line = null, detail = '' }) {
    return Object.assign(this, { line, detail });
  }
}

/**
 * What a check finds, or why it cannot.
 * @template T
 * @param {Promise<T>} checking
 * @returns {Promise<T | Unchecked>}
 */
export const orRefusal = (checking) =>
  checking.catch((error) => {
    if (!(error instanceof InputError)) throw error;
    return error instanceof Unchecked ? error : new Unchecked(...error.sentences);
  });
