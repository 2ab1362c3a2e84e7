import { automatonCalls } from './automata.js';
import { characters } from './characters.js';
import { instantiate } from './core.js';
import { judgeCalls } from './judge.js';
import { patternCalls } from './patterns.js';
import { questionCalls } from './questions.js';
import { searchCalls } from './searches.js';
import { tableCalls } from './tables.js';

/**
 * @typedef {{ characters: typeof characters }
 *   & ReturnType<typeof tableCalls>
 *   & ReturnType<typeof patternCalls>
 *   & ReturnType<typeof searchCalls>
 *   & ReturnType<typeof automatonCalls>
 *   & ReturnType<typeof judgeCalls>
 *   & ReturnType<typeof questionCalls>} Engine
 */

/**
 * @param {BufferSource} bytes the contents of kmp.wasm
 * @returns {Promise<Engine>}
 */
export async function createEngine(bytes) {
  const instance = await instantiate(bytes);
  return {
    characters,
    ...tableCalls(instance),
    ...patternCalls(instance),
    ...searchCalls(instance),
    ...automatonCalls(instance),
    ...judgeCalls(instance),
    ...questionCalls(instance),
  };
}
