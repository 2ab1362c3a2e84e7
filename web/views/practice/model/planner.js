// What a student knows, judged from their attempts, and what to ask them next.
import { TEACHING_ORDER } from '../../../questions/by-kind.js';
import { BASIC_KIND } from '../../../questions/selections.js';

/** @import { Kind, Mistake } from '../../../engine/names.js' */
/** @import { QuestionSpec } from '../../../engine/questions.js' */
/** @import { Attempt } from './progress.js' */
/** @import { Round } from '../../../questions/rounds.js' */

export const STREAK_TO_MASTER = 3;

/** @type {Mistake[][]} Wrong rules that one short pattern can expose together, commonest first. */
const PROBES = [
  [
    'reset',
    'compare-ahead',
    'whole-string',
    'no-overlap',
    'mirror',
    'add-to-previous',
    'write-then-reset',
  ],
  ['retry-first', 'fall-once', 'skip-write'],
  ['step-down', 'wrong-cell'],
];

/** @type {Mistake[][]} The other rules cannot be told from a strong table. */
const STRONG_PROBES = [['follow-once']];

/**
 * A hinted right answer neither adds to the streak nor breaks it.
 * @param {Attempt[]} attempts
 * @param {Kind} kind
 */
export function skillOf(attempts, kind) {
  let tried = 0;
  let streak = 0;
  let missed = false;
  for (const attempt of attempts) {
    if (attempt.kind !== kind) continue;
    tried++;
    missed = !attempt.correct;
    streak = missed ? 0 : streak + (attempt.hinted ? 0 : 1);
  }
  return { tried, streak, missed, mastered: streak >= STREAK_TO_MASTER };
}

/**
 * The rules that the student has shown they do not follow: an unhinted right answer to a question
 * that would have exposed the rule, with no sign of it since.
 * @param {Attempt[]} attempts
 */
function ruledOut(attempts) {
  const cleared = new Set();
  for (const { correct, hinted, exposes, mistakes } of attempts) {
    if (correct && !hinted) exposes.forEach((rule) => cleared.add(rule));
    mistakes.forEach((rule) => cleared.delete(rule));
  }
  return cleared;
}

/**
 * @param {Attempt[]} attempts
 * @param {Pick<Round, 'specs' | 'kinds' | 'level'> & { isStrong?: boolean }} round
 * @param {number} seed
 * @returns {QuestionSpec}
 */
export function nextSpec(attempts, { specs = [], kinds, level, isStrong }, seed) {
  const chosen = TEACHING_ORDER.filter((kind) => !kinds?.length || kinds.includes(kind));
  // Never the same kind three times running, unless it is the only one.
  const isStale = (/** @type {Kind} */ kind) =>
    specs.at(-1)?.kind === kind && specs.at(-2)?.kind === kind;
  const open = chosen.filter((kind) => chosen.length === 1 || !isStale(kind));

  /** @type {(kind: Kind, expose?: Mistake[]) => QuestionSpec} */
  const ask = (kind, expose) => ({
    kind,
    level: level ?? Math.min(3, 1 + skillOf(attempts, kind).streak),
    seed,
    ...(expose && { expose }),
  });

  const last = attempts.at(-1);
  const canExpose = open.includes(BASIC_KIND);
  if (last && !last.correct) {
    if (last.mistakes.length && canExpose) return ask(BASIC_KIND, last.mistakes.slice(0, 2));
    if (open.includes(last.kind)) return ask(last.kind);
  }

  const cleared = ruledOut(attempts);
  const asked = new Set(specs.flatMap(({ expose = [] }) => expose));
  const probe = (isStrong ? STRONG_PROBES : PROBES)
    .map((rules) => rules.filter((rule) => !cleared.has(rule) && !asked.has(rule)))
    .find((rules) => rules.length);
  if (probe && canExpose && specs.length % 2 === 0) return ask(BASIC_KIND, probe);

  // Lowest first: what was missed, then what is new, then what is begun, and last what is mastered.
  const wait = (/** @type {Kind} */ kind) => {
    const { tried, missed, mastered } = skillOf(attempts, kind);
    const inRound = specs.filter((spec) => spec.kind === kind).length;
    return 4 * inRound + (missed ? -1 : mastered ? 3 + tried / (tried + 1) : tried / (tried + 1));
  };
  return ask(open.reduce((best, kind) => (wait(kind) < wait(best) ? kind : best)));
}
