import { characters } from './characters.js';
import { KmpError } from './errors.js';
import { questionCalls } from './questions.js';
import { searchCalls } from './searches.js';
import { tableCalls } from './tables.js';

/**
 * @typedef {{ characters: typeof characters }
 *   & ReturnType<typeof tableCalls>
 *   & ReturnType<typeof searchCalls>
 *   & ReturnType<typeof questionCalls>} Engine
 */

/**
 * @param {BufferSource} bytes the contents of kmp.wasm
 * @returns {Promise<Engine>}
 */
export async function createEngine(bytes) {
  let instance;
  try {
    ({ instance } = await WebAssembly.instantiate(bytes));
  } catch (cause) {
    // WebAssembly.validate says yes even when a policy forbids compiling, so only trying tells.
    const reason =
      typeof WebAssembly === 'undefined'
        ? 'it is turned off in this browser.'
        : `it was blocked here. If the site has a Content Security Policy, script-src needs 'wasm-unsafe-eval'. (${cause})`;
    throw new KmpError('wasm-unavailable', `KMP Lab needs WebAssembly, and ${reason}`, { cause });
  }
  return {
    characters,
    ...tableCalls(instance),
    ...searchCalls(instance),
    ...questionCalls(instance),
  };
}
