import { border, namedCell } from '../../support/oracle.js';

export const longestBorder = (s) => s.slice(0, border(s));
export const isBorder = (s, of) => s.length < of.length && of.startsWith(s) && of.endsWith(s);
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** The value that `π[3] = 1` states or, given the pattern, the value that the cell really has. */
export function valueIn(equation, p) {
  const [, name, index, value] = /^(.+)\[(\d+)\] = (.+)$/.exec(equation);
  return p === undefined ? +value : namedCell(p, name, +index);
}

/** The last word of a phrase's id but one, or its last: `mistake.reset.rule` and `stop.end`. */
export const subjectOf = ({ id }) => id.split('.')[1];
