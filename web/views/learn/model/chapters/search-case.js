// The search that the learner runs: its text, and the moments at which there is something to decide.
import { range } from '../../../../pictures/numbers.js';
import { workedSearch } from '../../../../pictures/search/worked.js';
import { strangerTo } from './subject.js';

/** @import { Subject } from './types.js' */

/**
 * The text has a false start, which keeps a border if any can, and then a character that the pattern
 * lacks. So the pattern falls back to nothing and misses at its first character. Two matches follow,
 * as close together as can be.
 * @param {Subject} subject
 */
function textFor({ p, border }) {
  const m = p.length;
  const falseStart = range(1, m).findLast((length) => border(length) > 0) ?? m - 1;
  return p.slice(0, falseStart) + strangerTo(p) + p.string + p.slice(border(m), m);
}

/** @param {Subject} subject */
export function searchCase(subject) {
  const { kmp, p, plain } = subject;
  const worked = {
    ...workedSearch(kmp, p, textFor(subject), { convention: plain.id, method: 'kmp', stop: 'end' }),
    plain,
    convention: plain,
  };
  // The last is the match that ends the text, which leaves nothing to decide.
  const halts = [...worked.trace()].filter(({ kind }) => kind === 'mismatch' || kind === 'found');
  return { worked, halts };
}
