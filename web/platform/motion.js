/** @type {MediaQueryList | undefined} */
let query;

export const prefersStillness = () =>
  (query ??= matchMedia('(prefers-reduced-motion: reduce)')).matches;
