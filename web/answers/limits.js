/** In UTF-16 units. A table of 10,000 cells, with its index and pattern, has 450,000 as HTML. */
export const LONGEST_ANSWER = 1_000_000;
