// The verdict on one function's tables, or a program's. The engine judges them; this decides whether
// what it judged was really the table.
import { list, message } from '../../messages/message.js';
import { conventionTitle } from '../../pictures/conventions.js';
import { Unchecked } from '../unchecked.js';
import { judgeIn, judgeInNotation } from './notation.js';
import { ENDINGS, excuseFor, fairOutcomes } from './outcomes.js';
import { tableReadings } from './tables.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Judgement } from '../../engine/judge.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { Task } from '../task.js' */
/** @import { TableReading } from './tables.js' */
/** @import { TablePart, TableRuns } from './types.js' */

/** @typedef {Pick<Outcome, 'pattern' | 'ending'> & { cells?: Cells, outcome: Outcome }} Table */

const SAMPLE = 'ababc';

/**
 * A function that ends the program in place of returning its table has crashed.
 * @param {TableRuns} runs
 * @param {Outcome[]} outcomes
 * @param {TableReading} reading
 * @param {(pattern: string) => number[]} [rightFor]
 * @returns {Table[]}
 */
export const tablesIn = ({ gives }, outcomes, { cellsOf }, rightFor) =>
  outcomes.flatMap((outcome) => {
    const { pattern, ending = gives && outcome.hasExited ? 'crashed' : undefined } = outcome;
    const cells = ending ? undefined : cellsOf(outcome, rightFor?.(pattern));
    return ending || cells ? { pattern, ending, cells, outcome } : [];
  });

/**
 * The short patterns settle the notation, and the other cases are then held to it.
 * @param {Engine} kmp
 * @param {Task} task
 * @param {TableRuns} runs
 * @param {TableReading} reading
 */
function judgeReading(kmp, task, runs, reading) {
  const short = tablesIn(runs, runs.short, reading);
  // Output that is always the same points to no notation, so the commonest explains it.
  const asked = task.convention ?? (reading.isConstant ? 'lps' : undefined);
  const judgement = judgeInNotation(kmp, runs, short, asked);
  const { convention, failures } = judgement;
  if (failures) return { ...reading, ...judgement, tables: short };
  const others = fairOutcomes(runs).slice(runs.short.length);
  const tables = [
    ...short,
    ...tablesIn(runs, others, reading, (pattern) => kmp.cells(pattern, { convention })),
  ];
  return {
    ...reading,
    ...judgement,
    ...judgeIn(kmp, runs, tables, convention),
    mistakes: [],
    isPlain: true,
    tables,
  };
}

/**
 * Why numbers that fail cannot be called a wrong table.
 * @param {Task} task
 * @param {TableRuns} runs
 * @param {ReturnType<typeof judgeReading>} judged
 */
function whyUnclear(task, runs, { tables, convention, isPlain, isClear, isConstant, source }) {
  const { name, fillsTable, isProgram, searches } = runs;
  const givesNothing = tables.every(({ cells = [] }) => cells.every((cell) => cell === null));
  if (isConstant && isProgram && !searches && task.id === 'table') return undefined;
  if (givesNothing && fillsTable) return undefined;
  const {
    pattern,
    cells = [],
    outcome,
  } = tables.find((one) => one.pattern === SAMPLE) ?? tables[0];
  if (givesNothing && !isProgram) return new Unchecked(message('code.no-table', { name }));
  if (!isPlain) {
    const detail = source === 'printed' ? outcome.printed : JSON.stringify(outcome.returned);
    return new Unchecked(
      message('code.not-a-table', { pattern, isPrinted: source === 'printed', isEmpty: !detail }),
    ).because({ detail });
  }
  if (isClear) return undefined;
  const values = list(
    (cells.length ? cells : [null]).slice(0, pattern.length + 1).map((cell) => cell ?? '?'),
    'list.comma',
  );
  return new Unchecked(
    message('code.no-notation', { pattern, values, title: conventionTitle(convention) }),
  );
}

/**
 * The right table beside the one that failed.
 * @param {Engine} kmp
 * @param {Table} table
 * @param {Judgement} judgement
 */
function comparison(kmp, { pattern, cells }, { convention, start, extra, firstWrong }) {
  const expected = kmp.cells(pattern, { convention }).slice(0, pattern.length + Number(extra));
  return {
    convention,
    expected,
    firstWrong,
    got: cells && expected.map((_, j) => cells[j + start] ?? null),
  };
}

/**
 * @param {Engine} kmp
 * @param {Task} task
 * @param {TableRuns} runs
 * @returns {TablePart}
 */
export function judgeTable(kmp, task, runs) {
  /** @type {TablePart} */
  const part = { about: 'table', runs, verdict: 'unchecked' };
  if (runs.refusal) return { ...part, why: runs.refusal };
  if (!runs.short.length)
    return {
      ...part,
      why: new Unchecked(runs.cutShort ?? message('code.no-table', { name: runs.name })),
    };
  const readings = tableReadings(runs).map((reading) => judgeReading(kmp, task, runs, reading));
  const judged =
    readings.find(({ failures }) => !failures) ??
    readings.find(({ isPlain }) => isPlain) ??
    readings[0];
  const { tables, source, convention, chosenBy, failures, mistakes, isConstant, start, extra } =
    judged;
  Object.assign(part, { source, chosenBy, isConstant, failures, tested: tables.length });
  if (!failures)
    return runs.cutShort
      ? { ...part, why: new Unchecked(runs.cutShort) }
      : { ...part, verdict: 'right', convention, spare: start + Number(extra) };

  // Tables that cannot be read are not called wrong, but a hang or a crash is.
  const unclear = whyUnclear(task, runs, judged);
  const failed = unclear ? tables.find(({ ending }) => ending) : tables[judged.first ?? 0];
  if (!failed) return { ...part, why: runs.doubt ? new Unchecked(runs.doubt) : unclear };
  const { outcome, ending } = failed;
  const why = excuseFor(runs, tables.find((one) => one.ending === 'crashed')?.outcome ?? outcome);
  if (why) return { ...part, why };
  Object.assign(part, {
    verdict: ending ? ENDINGS[ending] : 'wrong',
    outcome,
    isAgain: runs.again.includes(outcome),
  });
  if (unclear) return part;
  const freely = chosenBy !== 'guessed' && judgeIn(kmp, runs, tables);
  return {
    ...part,
    ...comparison(kmp, failed, judged),
    mistake: !runs.cutShort && mistakes.length === 1 ? mistakes[0] : undefined,
    rightIn: freely && !freely.failures ? freely.convention : undefined,
  };
}
