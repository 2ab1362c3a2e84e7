// What to tell a student about each wrong rule.

/** @type {Record<import('../engine/names.js').Mistake, { did: string, instead: string }>} */
export const MISTAKE_TEXTS = {
  reset: {
    did: 'go back to length 0 at every mismatch',
    instead: 'A shorter border may survive, so fall back and compare again.',
  },
  'retry-first': {
    did: 'retry only the first character after a mismatch',
    instead: 'Try every shorter border first, longest to shortest.',
  },
  'fall-once': {
    did: 'fall back only once, and keep that length even if it fails',
    instead: 'Keep falling back until a border grows or none is left: while, not if.',
  },
  'step-down': {
    did: 'shorten the border by 1 after a mismatch',
    instead: 'That length need not be a border. The table gives the next one that is.',
  },
  'wrong-cell': {
    did: 'fall back through the cell one too far right',
    instead: 'Use the cell for the characters that matched, without the one that failed.',
  },
  'compare-ahead': {
    did: 'compare with the character one too far right',
    instead: 'Compare the new character with the one straight after the border.',
  },
  'whole-string': {
    did: 'count a string as its own border',
    instead: 'A border must be shorter than the string.',
  },
  'no-overlap': {
    did: 'forbid prefix and suffix to overlap',
    instead: 'They may overlap: aaa has the border aa.',
  },
  mirror: {
    did: 'read the suffix backwards',
    instead: 'Read prefix and suffix both from left to right.',
  },
};
