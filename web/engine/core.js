// The only code that touches WebAssembly memory.
import { FIRST_CLUSTER } from './characters.js';
import { KmpError, refusal } from './errors.js';
import { LIMITS } from './names.js';

/** @import { Characters } from './characters.js' */

/** @type {Record<number, () => KmpError>} by kmp_status */
const FAILURES = {
  5: () => refusal('empty-pattern', ['empty-pattern', {}]),
  6: () => refusal('automaton-too-large', ['automaton-too-large', { limit: LIMITS.automaton }]),
  7: () => new KmpError('wrong-count', 'The answer has the wrong number of values.'),
  9: () => new KmpError('unsuited', 'There is nothing to ask here.'),
};
const NEVER_ENDS = 8;
/** KMP_BLANK: a cell that a question withholds. */
export const BLANK = -(2 ** 31);
const encoder = new TextEncoder();

/** @param {BufferSource} bytes of a module */
export async function instantiate(bytes) {
  try {
    return (await WebAssembly.instantiate(bytes)).instance;
  } catch (cause) {
    // WebAssembly.validate says yes even when a policy forbids compiling, so only trying tells.
    const error = refusal(
      'wasm-unavailable',
      typeof WebAssembly === 'undefined'
        ? ['wasm-off', {}]
        : ['wasm-blocked', { cause: /** @type {Error} */ (cause) }],
    );
    throw Object.assign(error, { cause });
  }
}

/**
 * One call into C. It lays its buffers out from the start of the heap, over those of the call
 * before, so results must be copied out. Methods return addresses unless they say otherwise.
 */
export class Call {
  #exports;
  #memory;
  #end;
  /** @type {Map<string, number>} one numbering of clusters for all the strings in the call */
  #clusters = new Map();

  /** @param {WebAssembly.Instance} instance */
  constructor(instance) {
    this.#exports = /** @type {Record<string, (...args: number[]) => number>} */ (instance.exports);
    this.#memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
    this.#end = this.#exports.heap_start();
  }

  /** @param {number} words */
  reserve(words) {
    const address = this.#end;
    this.#end += Math.ceil(words / 2) * 8;
    if (this.#exports.reach(this.#end)) return address;
    throw refusal('out-of-memory', ['out-of-memory', {}]);
  }

  /**
   * A view, which is good only until the next `reserve`.
   * @param {number} address
   * @param {number} count
   */
  words(address, count) {
    return new Int32Array(this.#memory.buffer, address, count);
  }

  /**
   * A struct or an array with these words.
   * @param {ArrayLike<number>} values
   */
  put(values) {
    const address = this.reserve(values.length);
    this.words(address, values.length).set(values);
    return address;
  }

  /** @param {Characters} string */
  symbols(string) {
    const { length, codes, clusters } = string;
    const address = this.reserve(length);
    if (!codes) {
      const bytes = this.reserve(length / 4);
      encoder.encodeInto(string.string, new Uint8Array(this.#memory.buffer, bytes, length));
      this.#exports.widen(bytes, address, length);
      return address;
    }
    const shared = [...clusters.keys()].map((cluster) => {
      if (!this.#clusters.has(cluster)) this.#clusters.set(cluster, this.#clusters.size);
      return FIRST_CLUSTER + /** @type {number} */ (this.#clusters.get(cluster));
    });
    const symbols = this.words(address, length);
    symbols.set(codes.subarray(0, length));
    for (let i = 0; shared.length && i < length; i++) {
      if (symbols[i] >= FIRST_CLUSTER) symbols[i] = shared[symbols[i] - FIRST_CLUSTER];
    }
    return address;
  }

  /**
   * A kmp_string.
   * @param {Characters} string
   */
  string(string) {
    return this.put([this.symbols(string), string.length]);
  }

  /**
   * A kmp_numbers, or with a larger `size` a kmp_trace.
   * @param {number} capacity
   * @param {number} [size] words in each item
   */
  output(capacity, size = 1) {
    return this.put([this.reserve(capacity * size), capacity, 0, 0]);
  }

  /**
   * A kmp_work of KMP_WORK(m) and `more`.
   * @param {number} m
   */
  work(m, more = 0) {
    return this.output(6 * (m + 1) + more);
  }

  /**
   * A copy of what C wrote to an output.
   * @param {number} output
   */
  read(output, size = 1) {
    const [address, , length] = this.words(output, 3);
    return this.words(address, length * size).slice();
  }

  /**
   * The uint64_t values at an address. They all stay below 2^53.
   * @param {number} address
   * @param {number} count
   */
  readCounts(address, count) {
    const halves = new Uint32Array(this.#memory.buffer, address, 2 * count);
    return Array(count)
      .fill(0)
      .map((_, i) => halves[2 * i] + halves[2 * i + 1] * 2 ** 32);
  }

  /**
   * Calls kmp_<name>, and throws if it fails. A rule that never ends is a result, not a failure.
   * @param {string} name
   * @param {number[]} args
   */
  run(name, ...args) {
    const status = this.#exports[`kmp_${name}`](...args);
    if (status === 0 || status === NEVER_ENDS) return;
    throw FAILURES[status]?.() ?? new KmpError('bad-argument', `kmp_${name} refused its input.`);
  }
}

/**
 * A plain array of the same numbers. Array.from is ten times slower on a typed array.
 * @param {Int32Array} numbers
 */
export function plain(numbers) {
  /** @type {number[]} */
  const array = new Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) array[i] = numbers[i];
  return array;
}
