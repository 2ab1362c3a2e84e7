/**
 * Remembers the result for the last arguments, so that a redraw asks the engine nothing twice.
 * @template {unknown[]} A, R
 * @param {(...args: A) => R} compute
 * @returns {(...args: A) => R}
 */
export function memo(compute) {
  /** @type {{ args: A, result: R } | undefined} */
  let last;
  return (...args) => {
    if (!last || args.some((arg, n) => arg !== last?.args[n]))
      last = { args, result: compute(...args) };
    return last.result;
  };
}
