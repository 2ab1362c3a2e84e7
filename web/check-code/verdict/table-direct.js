// Judges the table's own function, called with the pattern and whatever else it needs.
import { list, message } from '../../messages/message.js';
import { LONGEST, LONGEST_NEEDED, patternsUpTo } from '../cases.js';
import { POISON, fillOf, roomGiven, unpaddedOn } from '../plan/own-calls.js';
import { usageOf } from '../plan/usage.js';
import { Unchecked } from '../unchecked.js';
import { numbersIn } from './answers.js';
import { growthJob } from './growth.js';
import { LONGEST_IN_TRIAL, meritOf } from './probing.js';
import { judged, resultOf } from './table-result.js';

/** @import { Judgement } from '../../engine/judge.js' */
/** @import { Case } from '../cases.js' */
/** @import { Outcome } from '../output.js' */
/** @import { Builder } from '../plan/builder.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Start } from '../plan/starts.js' */
/** @import { Entry, Context } from '../jobs.js' */
/** @import { Condition, TableFinding } from './table.js' */
/** @import { Attempt } from './table-result.js' */

const LONGEST_WITH_POISON = 3;

/**
 * @param {Outcome[]} outcomes shortest pattern first
 * @param {boolean} mayGiveLast one number, or a string, stands for the last border
 */
function attemptsOf(outcomes, mayGiveLast) {
  /** @type {Map<string, Attempt>} */
  const attempts = new Map();
  /** @returns {Partial<Attempt>} */
  function tableIn(/** @type {Outcome} */ { pattern, ending, held, returned }) {
    if (ending) return {};
    const written =
      typeof returned === 'string'
        ? numbersIn(returned.replace(/^\d+$/, (digits) => [...digits].join(' ')))
        : [];
    const cells = held ?? (Array.isArray(returned) ? returned : written);
    if (cells.length) return { cells };
    const last = typeof returned === 'string' ? returned.length : returned;
    if (!mayGiveLast || typeof last !== 'number') return { cells: [], isEmpty: true };
    const earlier = attempts.get(pattern.slice(0, -1))?.cells ?? [];
    return {
      cells: [...Array.from({ length: pattern.length - 1 }, (_, j) => earlier[j] ?? null), last],
      isLast: true,
    };
  }
  for (const outcome of outcomes)
    attempts.set(outcome.pattern, { ...outcome, ...tableIn(outcome) });
  return [...attempts.values()];
}

/**
 * @param {Plan} plan
 * @param {Entry} entry
 * @returns {Condition[]}
 */
const paddingOf = (plan, { call, start }) =>
  start === 'zero'
    ? []
    : [
        {
          sentence: message(start === 'one' ? 'code.if.from-one' : 'code.if.counted'),
          brokenOn: unpaddedOn(plan.outline, call),
        },
      ];

/**
 * What the checker supplied to a call, other than an array.
 * @param {Plan} plan
 * @param {Entry} entry
 * @returns {Condition[]}
 */
export function suppliedTo(plan, entry) {
  const { outline } = plan;
  const isDeclared = (/** @type {Slot} */ { name, type, isField }) =>
    type ||
    isField ||
    [outline.top, ...outline.routines].some(
      (one) => !entry.call.reached.includes(one) && usageOf(outline, one).mentionsOf(name).length,
    );
  const names = entry.call.variables.filter((slot) => !isDeclared(slot)).map(({ name }) => name);
  return [
    ...paddingOf(plan, entry),
    ...(names.length
      ? [{ sentence: message('code.if.declared', { names: list(names), count: names.length }) }]
      : []),
  ];
}

/**
 * What a right function needs of the array that it is given, beyond m cells.
 * @param {Context} lab
 * @param {Call} call
 * @param {Attempt[]} attempts
 * @param {Attempt[]} poisoned a second go, in which a cell that it never sets shows
 * @param {Judgement} judgement
 * @returns {Condition[]}
 */
function arrayNeeds({ plan: { outline } }, call, attempts, poisoned, { convention, start, extra }) {
  const from = start + Number(convention === 'z');
  const tableIn = (/** @type {Attempt} */ { pattern, cells = [] }) =>
    `${cells.slice(from, start + pattern.length + Number(extra))}`;
  const needsZeros =
    !fillOf(outline, call, call.output?.name ?? '').isKnown &&
    poisoned.some((attempt, n) => tableIn(attempt) !== tableIn(attempts[n]));
  const past = (/** @type {Attempt} */ { pattern, cells = [] }) =>
    cells.findLastIndex((cell) => cell !== null && cell !== call.fill) + 1 - pattern.length;
  const zerosPast = (/** @type {Attempt} */ { pattern, cells = [] }) =>
    cells.findLastIndex((cell) => cell !== null) + 1 - pattern.length;
  const isSupplied =
    call.tableSize === 'spare' && call.parameters.some(({ role }) => role === 'table');
  const isGlobalPointer = call.variables.some(
    ({ role, depth, isArray }) => role === 'table' && depth && !isArray,
  );
  const count = Math.max(0, ...attempts.map(past), ...poisoned.map(zerosPast));
  const { tightOn, isRoomy } = roomGiven(outline, call);
  const needsRoom = (isSupplied || isGlobalPointer) && !isRoomy && count > (tightOn ? 0 : start);
  return [
    ...(needsZeros ? [{ sentence: message('code.if.zeros') }] : []),
    ...(needsRoom ? [{ sentence: message('code.if.room', { count }), brokenOn: tightOn }] : []),
  ];
}

/**
 * @param {Context} lab
 * @param {Builder} builder
 * @param {Call} call
 * @returns {Promise<TableFinding>}
 */
export async function judgeDirectly(lab, builder, call) {
  const { kmp, plan, run, convention, isPasted, isMicroPython } = lab;
  const { outline } = plan;
  const { routine, result, table, probe } = builder;
  const { name } = routine;
  const casesUpTo = (/** @type {number} */ longest) =>
    patternsUpTo(longest, isPasted).map((pattern) => ({ pattern }));
  const cases = casesUpTo(isPasted ? LONGEST_NEEDED : LONGEST);
  const mayGiveLast = result === 'last' || !usageOf(outline, routine).tables.length;
  const isBareArray =
    /^c/.test(outline.language) && call.output?.depth && (result === 'parameter' || !table.isArray);
  const hasSecondGo = isBareArray && !call.fill;

  /** @type {(start: Start, cases: Case[]) => Promise<Attempt[]>} */
  const attemptsFrom = async (start, cases) =>
    attemptsOf(await run({ call, start, mode: 'table', cases }), mayGiveLast);
  /** @param {Start} start */
  function askAhead(start) {
    run(growthJob(lab, { call, start, mode: 'table' }, 'table'));
    run({ call, start, mode: 'table', cases });
    return hasSecondGo
      ? run({
          call,
          start,
          mode: 'table',
          cases: casesUpTo(LONGEST_WITH_POISON),
          fill: POISON,
          isTrial: true,
        })
      : [];
  }
  /** @type {(starts: Start[], cases: Case[]) => Promise<{ start: Start, attempts: Attempt[], judgement: Judgement }>} */
  async function bestOf(starts, cases) {
    const all = await Promise.all(starts.map((start) => attemptsFrom(start, cases)));
    const [best, ...rest] = all
      .flatMap((attempts, n) =>
        attempts.length
          ? {
              start: starts[n],
              attempts,
              judgement: judged(kmp, attempts, builder, starts[n], convention),
            }
          : [],
      )
      .sort(
        (a, b) => meritOf(builder, b.start, b.judgement) - meritOf(builder, a.start, a.judgement),
      );
    if (best && (!best.judgement.failures || rest.length + 1 === starts.length)) return best;
    throw new Unchecked(message('code.cannot-run', { name }));
  }
  // Pasted output has room for only one start in full, so a trial chooses it.
  const hasTrial = isPasted && call.starts.length > 1;
  const trial = hasTrial && bestOf(call.starts, casesUpTo(LONGEST_IN_TRIAL));
  if (trial) askAhead(call.starts[0]);
  const starts = trial ? [(await trial).start] : call.starts;
  starts.forEach(askAhead);
  const { start, attempts, judgement } = await bestOf(starts, cases);
  const poisoned = attemptsOf(await askAhead(start), false);

  const losesTable = result === 'return' && Boolean(probe);
  const entry = { call, start };
  return {
    ...resultOf(kmp, attempts, judgement, {
      name,
      planned: cases.length,
      asked: convention,
      isMicroPython,
      losesTable,
    }),
    entry,
    source:
      result === 'parameter'
        ? 'variable'
        : attempts.some(({ isLast }) => isLast)
          ? 'last'
          : result === 'variable'
            ? result
            : 'return',
    conditions: judgement.failures
      ? []
      : [
          ...suppliedTo(plan, entry),
          ...(call.output ? arrayNeeds(lab, call, attempts, poisoned, judgement) : []),
        ],
  };
}
