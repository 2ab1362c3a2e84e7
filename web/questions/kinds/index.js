// Every kind of question, in teaching order.
import { alignments } from './alignments.js';
import { automaton } from './automaton.js';
import { blanks } from './blanks.js';
import { borders } from './borders.js';
import { bound } from './bound.js';
import { chain } from './chain.js';
import { comparisons } from './comparisons.js';
import { counterexample } from './counterexample.js';
import { fill } from './fill.js';
import { hiddenMiddle } from './hidden-middle.js';
import { invent } from './invent.js';
import { joined } from './joined.js';
import { next } from './next.js';
import { resume } from './resume.js';
import { rotations } from './rotations.js';
import { shift } from './shift.js';
import { slide } from './slide.js';

/** @type {Record<import('../../engine/names.js').Kind, import('./types.js').QuestionKind>} */
export const KIND_MODULES = {
  fill,
  borders,
  next,
  blanks,
  chain,
  shift,
  resume,
  slide,
  alignments,
  bound,
  'hidden-middle': hiddenMiddle,
  joined,
  invent,
  comparisons,
  rotations,
  counterexample,
  automaton,
};
