// What is said of the automaton. `f.moves` is the one that the student gave.
import { border, stateAfter } from '../../support/oracle.js';

const move = (f, from, read) => stateAfter(f.p, f.p.slice(0, from) + read);
const lettersOf = (f) => [...new Set(f.p)];
const copies = (f, state, source) =>
  source === border(f.p, state) &&
  lettersOf(f).every((c) => c === f.p[state] || move(f, state, c) === move(f, source, c));
const wrongCells = (f) =>
  [...f.moves].flatMap(([read, row]) => row.filter((to, state) => to !== move(f, state, read)));

export const AUTOMATON_CLAIMS = {
  'row.on': ({ character }, f) => f.p.includes(character),
  'automaton.moves': ({ m }, f) => m === f.p.length,
  'automaton.cut': ({ shown, count }, f) => count === lettersOf(f).length && shown < count,
  'automaton.column': ({ state, source, next, onward }, f) =>
    copies(f, state, source) && next === f.p[state] && onward === move(f, state, next),
  'automaton.column.first': ({ next }, f) => next === f.p[0],
  'automaton.column.last': ({ state, source }, f) =>
    state === f.p.length && copies(f, state, source),
  'automaton.move.forward': ({ read, from, to }, f) => read === f.p[from] && to === from + 1,
  'automaton.move.stays': ({ read, next }, f) => next === f.p[0] && read !== next,
  'automaton.move.copied': ({ read, from, source, to, isWhole }, f) =>
    read !== f.p[from] &&
    isWhole === (from === f.p.length) &&
    source === border(f.p, from) &&
    to === move(f, from, read) &&
    to === move(f, source, read),
  'automaton.move.ends-with': ({ matched, read, prefix }, f) =>
    prefix === f.p.slice(0, stateAfter(f.p, matched + read)),
  'automaton.move.ends-with-none': ({ matched, read }, f) => !stateAfter(f.p, matched + read),
  'automaton.run.move': ({ to }, f) => to === stateAfter(f.p, f.t.slice(0, f.i)),
  'automaton.run.found': ({ m }, f) => m === f.p.length && f.t.slice(0, f.i).endsWith(f.p),
  'automaton.predict': ({ from, read }, f) =>
    from === stateAfter(f.p, f.t.slice(0, f.i - 1)) && read === f.t[f.i - 1],
  'automaton.predict.state': ({ to }, f) => to === stateAfter(f.p, f.t.slice(0, f.i)),
  'automaton.wrong-cell': ({ state, read, right, given }, f) =>
    right === move(f, state, read) && given === f.moves.get(read)[state] && given !== right,
  'automaton.right': (_, f) => !wrongCells(f).length,
  'automaton.not-right': ({ count }, f) => count === wrongCells(f).length && count > 0,
};
