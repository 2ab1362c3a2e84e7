/**
 * Remembers the result for the last arguments, so that a redraw asks the engine nothing twice.
 * A refusal is remembered too: finding that a text is too long can mean splitting all of it.
 * @template {unknown[]} A, R
 * @param {(...args: A) => R} compute
 * @returns {(...args: A) => R}
 */
export function memo(compute) {
  /** @type {{ args: A, result?: R, error?: unknown } | undefined} */
  let last;
  return (...args) => {
    if (!last || args.some((arg, n) => arg !== last?.args[n])) {
      try {
        last = { args, result: compute(...args) };
      } catch (error) {
        last = { args, error };
      }
    }
    if (last.error) throw last.error;
    return /** @type {R} */ (last.result);
  };
}
