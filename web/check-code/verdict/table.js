// Judges the table: from its own function where that can be called, and as the file's own code
// gets it where that could differ.
import { list, message } from '../../messages/message.js';
import { LONGEST, LONGEST_NEEDED, inText, patternsUpTo } from '../cases.js';
import { textOf, within } from '../outline/tokens.js';
import { prints } from '../plan/accesses.js';
import { usageOf } from '../plan/usage.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { numbersIn } from './answers.js';
import { growthJob } from './growth.js';
import { entryToProbe, probed } from './probing.js';
import { judgeDirectly, suppliedTo } from './table-direct.js';
import { judged, resultOf } from './table-result.js';

/** @import { Message } from '../../messages/message.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Entry, Context, Job } from '../jobs.js' */
/** @import { Result } from './table-result.js' */

/**
 * Something that the checker supplied, without which the table is not right. `brokenOn` is a line
 * where the file's own code does otherwise.
 * @typedef {{ sentence: Message, brokenOn?: number }} Condition
 */

/**
 * @typedef {object} TableParts
 * @property {Entry} [entry] how it was reached
 * @property {'return' | 'last' | 'variable' | 'local' | 'shown'} [source] where it was read
 * @property {Condition[]} [conditions]
 * @property {boolean} [isRightAlone] it fails only as the file's own code calls it
 * @property {string[]} [unreached] patterns for which the code never builds it
 * @property {boolean} [isIdle] it stays all zeros
 * @property {boolean} [isExact] it was built for the pattern alone
 */

/** @typedef {Result & TableParts} TableFinding */

/** A second opinion has little room in pasted output. */
const LONGEST_IN_BRIEF_OPINION = 4;

/**
 * The table where it is complete, inside a search, a wrapper or a whole program.
 * @param {Context} lab
 * @param {Builder} builder
 * @param {Call[]} calls
 * @param {Promise<TableFinding | Unchecked>} [alone] what a call of its own function gives
 * @returns {Promise<TableFinding | undefined>}
 */
async function judgeAtProbe(lab, builder, calls, alone) {
  const isOnlyEvidence = !alone;
  const { kmp, plan, run, convention, isPasted, isMicroPython } = lab;
  /** @type {(entry: Entry) => Job} */
  const wayOf = (entry) => {
    const isFull = isOnlyEvidence && !isPasted && !entry.call.isProgram;
    const longest = isFull
      ? LONGEST
      : isPasted && !isOnlyEvidence
        ? LONGEST_IN_BRIEF_OPINION
        : LONGEST_NEEDED;
    return { ...entry, mode: 'probe', cases: patternsUpTo(longest, !isFull).map(inText) };
  };
  const expect = (/** @type {Entry} */ entry) => [
    run(wayOf(entry)),
    isOnlyEvidence && run(growthJob(lab, { ...entry, mode: 'probe' }, 'table')),
    !plan.search && (isOnlyEvidence || entry.call.isProgram) && run(shownJob(entry)),
  ];
  const entry = await entryToProbe(lab, builder, calls, expect);
  if (!entry) return undefined;
  const outcomes = (await expect(entry)[0]) || [];
  const { attempts: all, start, isExact } = probed(outcomes);

  // What goes wrong outside the table's function is for the search's verdict.
  const inside = within(plan.outline.tokens, builder.routine);
  const isInside = (/** @type {Outcome} */ { line }) =>
    line ? inside[0].line <= line && line <= inside[inside.length - 1].line : isOnlyEvidence;
  const attempts = all.filter((one) => !one.ending || isInside(one));
  if (
    !attempts.length ||
    (attempts.length < outcomes.length / 2 && !attempts.some(({ ending }) => ending))
  )
    return undefined;
  const planned = wayOf(entry).cases.length - (outcomes.length - attempts.length);
  const context = { name: entry.call.routine.name, planned, asked: convention, isMicroPython };
  const first = await alone;
  const meant =
    (first && !(first instanceof Unchecked) && !first.failure && first.convention) || undefined;
  const result = resultOf(
    kmp,
    attempts,
    judged(kmp, attempts, builder, start, convention ?? meant),
    context,
  );
  const unreached = outcomes
    .filter(({ held, ending }) => !held && !ending)
    .map(({ pattern }) => pattern);
  return {
    ...result,
    entry,
    source: 'local',
    isExact,
    isIdle: attempts.every(({ ending, cells = [] }) => !ending && cells.every((cell) => !cell)),
    unreached,
    conditions: result.failure ? [] : suppliedTo(plan, entry),
  };
}

/**
 * The file's own caller settles what the checker had to guess.
 * @param {boolean} isProbeFinal what the caller gets is just what the probe saw
 * @param {TableFinding} alone
 * @param {TableFinding} called
 * @returns {TableFinding}
 */
function settled(isProbeFinal, alone, called) {
  const [own, theirs] = [alone.failure, called.failure];
  if (!own && !theirs) return { ...alone, conditions: called.conditions };
  // The loop never ran, for want of a global that the checker had set.
  const supplied = alone.entry?.call.variables.filter(({ role }) => role === 'length') ?? [];
  if (!own && called.isIdle && supplied.length) {
    const sentence = message('code.if.set', { names: list(supplied.map(({ name }) => name)) });
    return {
      ...alone,
      conditions: [{ sentence, brokenOn: called.entry?.call.routine.tokens[0]?.line }],
    };
  }
  if (!own)
    return {
      ...called,
      isRightAlone: true,
      conditions: alone.conditions?.map(({ sentence }) => ({ sentence })),
    };
  if (theirs) return theirs.pattern.length < own.pattern.length ? called : alone;
  const isExcused = called.isExact && isProbeFinal && called.longest >= own.pattern.length;
  return isExcused ? { ...called, unreached: [] } : alone;
}

/**
 * @param {Context} lab
 * @param {Builder} builder
 * @returns {Promise<TableFinding>}
 */
export async function judgeTable(lab, builder) {
  const { direct, result, routine, refusal } = builder;
  const { tableCalls } = lab.plan;
  if (!direct || result === 'local') {
    const own = direct && builder.probe ? [direct] : [];
    // Alone, a search gets the pattern as its text too.
    const isSearchCalled = tableCalls.some((call) => call.routine === routine);
    const found = await judgeAtProbe(
      lab,
      builder,
      isSearchCalled ? tableCalls : [...own, ...tableCalls],
    );
    if (found) return found;
    throw tableCalls.some(({ isProgram }) => isProgram)
      ? new Unchecked(message('code.no-shape'))
      : (refusal ?? new Unchecked(message('code.no-table', { name: routine.name })));
  }
  const isGuessed = Boolean(direct.output) || `${direct.starts}` !== 'zero';
  const judging = orRefusal(judgeDirectly(lab, builder, direct));
  const called = isGuessed
    ? await orRefusal(judgeAtProbe(lab, builder, tableCalls, judging))
    : undefined;
  const alone = await judging;
  const opinion = called instanceof Unchecked ? undefined : called;
  const { returned } = usageOf(lab.plan.outline, routine);
  const isProbeFinal =
    Boolean(direct.output) || (returned.length === 1 && textOf(returned[0]) === builder.table.name);
  if (!(alone instanceof Unchecked)) return opinion ? settled(isProbeFinal, alone, opinion) : alone;
  if (opinion && (opinion.failure || (isProbeFinal && opinion.isExact && !lab.isPasted)))
    return opinion;
  throw alone;
}

/**
 * What code that does not search makes of a right table: what it returns or prints.
 * @param {Context} lab
 * @param {Builder} builder
 * @param {Entry} entry
 * @returns {Promise<TableFinding | 'same' | 'other'>} a finding if it shows the table wrongly
 */
export async function judgeShown({ kmp, plan, run, convention, isMicroPython }, builder, entry) {
  const outcomes = await run(shownJob(entry));
  if (!outcomes.length) return 'other';
  const shown = (/** @type {Outcome} */ { returned, printed = '' }) =>
    Array.isArray(returned)
      ? returned
      : numbersIn(typeof returned === 'string' ? returned : printed);
  /** @type {(part: (cells: (number | null)[], m: number) => (number | null)[]) => Parameters<typeof judged>[1]} */
  const readAs = (part) =>
    outcomes.map((one) => ({
      ...one,
      cells: one.ending ? undefined : part(shown(one), one.pattern.length),
    }));
  const whole = readAs((cells) => cells);
  const readings = [
    whole,
    readAs((cells, m) => cells.slice(-m)),
    readAs((cells, m) => cells.slice(-m - 1)),
  ];
  const hasOwnResult =
    new Set(
      outcomes.map(({ returned }) =>
        Array.isArray(returned) || numbersIn(`${returned}`).length > 1 ? '' : returned,
      ),
    ).size > 1;
  if (readings.some((attempts) => !kmp.judge(attempts).failures))
    return hasOwnResult ? 'other' : 'same';

  const { tokens } = plan.outline;
  const later = usageOf(plan.outline, builder.routine)
    .mentionsOf(builder.table.name)
    .filter(({ start }) => start >= (builder.probe?.statement.end ?? Infinity));
  const isOnlyPrinted =
    later.length > 0 &&
    later.every(({ line }) => tokens.some((token) => token.line === line && prints(token)));
  const isAsLong = whole.every(
    ({ pattern, cells }) => !cells || Math.abs(cells.length - pattern.length) <= 1,
  );
  const judgement = kmp.judge(whole, { convention });
  if (!isOnlyPrinted || !isAsLong || !judgement.isClear || whole.some(({ ending }) => ending))
    return 'other';
  const context = {
    name: builder.routine.name,
    planned: outcomes.length,
    asked: convention,
    isMicroPython,
  };
  return { ...resultOf(kmp, whole, judgement, context), entry, source: 'shown' };
}

/**
 * @param {Entry} entry
 * @returns {Job}
 */
const shownJob = (entry) => ({
  ...entry,
  mode: 'answer',
  cases: patternsUpTo(5, true).map(inText),
});
