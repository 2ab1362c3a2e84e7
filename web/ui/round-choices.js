// Choosing what a round asks, for the student's start card and the instructor's page.
import { TEACHING_ORDER } from '../practice/rounds.js';
import { choice, tick } from './parts.js';

/** @import { Kind } from '../engine/names.js' */

/**
 * @param {Kind[]} kinds those ticked
 * @param {(kind: Kind) => unknown} label
 * @param {(kinds: Kind[]) => void} change gets them in teaching order
 */
export const kindTicks = (kinds, label, change) =>
  TEACHING_ORDER.map((kind) =>
    tick(label(kind), kinds.includes(kind), (checked) =>
      change(TEACHING_ORDER.filter((other) => (other === kind ? checked : kinds.includes(other)))),
    ),
  );

/**
 * @param {string} unset what happens when no level is chosen
 * @param {number | null} level
 * @param {(level: number | null) => void} change
 */
export function levelChoice(unset, level, change) {
  /** @type {Record<string, string>} */
  const levels = { 0: unset, 1: '1: a border', 2: '2: a fallback', 3: '3: several fallbacks' };
  return choice('Level', levels, `${level ?? 0}`, (chosen) => change(+chosen || null));
}
