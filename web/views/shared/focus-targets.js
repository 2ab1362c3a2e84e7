/** Where the focus goes when a round moves on: the first of these that is on screen. */
export const ROUND_START = ['.question input', '.question h2', '.summary h2', '.start .primary'];
