// The kinds that are asked when nobody has chosen any. A new kind joins none of these by itself.

/** @import { Kind } from '../engine/names.js' */

/** @type {Kind} Asked where no kind is named, and the only one that can be made to expose mistakes. */
export const BASIC_KIND = 'fill';

/** @type {Kind[]} For an instructor's quiz. Every format can mark these. */
export const DEFAULT_KINDS = ['fill', 'borders', 'next', 'blanks', 'chain', 'shift'];

/** @type {readonly Kind[]} For a link that names no kinds. Shared links depend on this list. */
export const LINKED_KINDS = [
  'fill',
  'borders',
  'next',
  'blanks',
  'chain',
  'shift',
  'bound',
  'hidden-middle',
  'joined',
  'invent',
  'comparisons',
  'rotations',
  'counterexample',
];
