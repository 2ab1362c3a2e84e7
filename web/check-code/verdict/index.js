// One verdict for the whole program: the worst of its parts. It depends only on the task and on
// what the code did.
import { list, message } from '../../messages/message.js';
import { LIBRARY_NAMES, isSearchTask } from '../task.js';
import { Unchecked } from '../unchecked.js';
import { excuseFor } from './outcomes.js';
import { judgeSearch, taskOf } from './search.js';
import { judgeSpeed } from './speed.js';
import { judgeTable } from './table.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Task, TaskId } from '../task.js' */
/** @import { Evidence, Part, SearchPart, TablePart, Verdict } from './types.js' */

/**
 * `parts` are the worst first, and remarks last. `judged` has every function's own verdict, whether or not it counts.
 * @typedef {{ verdict: Verdict, task?: TaskId, parts: Part[], judged: (SearchPart | TablePart)[] }} Judgement
 */

/** @type {Record<Verdict, number>} the exit status */
export const STATUSES = { right: 0, wrong: 1, crash: 1, timeout: 1, slow: 1, unchecked: 2 };

/** @param {Part | undefined} part */
export const fails = (part) => part !== undefined && STATUSES[part.verdict] === 1;

/** @param {Part | undefined} part */
const isRight = (part) => part?.verdict === 'right';

/** @type {(why: Unchecked, isRemark?: boolean) => Part} */
const gap = (why, isRemark) => ({ about: 'other', verdict: 'unchecked', why, isRemark });

/** @param {Part} part */
function rankOf({ verdict, isRemark }) {
  if (isRemark) return 4;
  if (verdict === 'right') return 3;
  return verdict === 'unchecked' ? 2 : Number(verdict === 'slow');
}

/**
 * The one that is held to the task comes first: the program, or else a function that does the task.
 * The functions that it uses are its own affair, and any other must fit a task of its own.
 * @param {SearchPart[]} all
 * @returns {SearchPart[]}
 */
function searchParts(all) {
  const answer =
    all.find((one) => one.runs.isProgram) ??
    all.find(isRight) ??
    all.find((one) => !one.runs.refusal) ??
    all[0];
  if (!answer || fails(answer)) return answer ? [answer] : [];
  const others = all
    .filter((other) => other !== answer)
    .flatMap((other) => {
      const { runs, rightAs, isAgain, task } = other;
      // A program may well print positions from 1 that its function counts from 0.
      const doesOwnTask = rightAs && (answer.runs.isProgram || taskOf(rightAs) !== task);
      if (isRight(other) || doesOwnTask) return [];
      if (isAgain || !isRight(answer)) return other.outcome ? other : [];
      const onlyUsesAnswer = task && !fails(other) && runs.uses?.includes(answer.runs.name);
      if (answer.runs.uses?.includes(runs.name) || onlyUsesAnswer) return [];
      return { ...other, verdict: /** @type {const} */ ('unchecked') };
    });
  return [answer, ...others];
}

/**
 * The table as the answer. What a program prints outranks a call of ours, which may be a wrong one.
 * @param {Task} task
 * @param {TablePart | undefined} own
 * @param {TablePart[]} shown
 * @returns {TablePart[]}
 */
function tableParts(task, own, shown) {
  const right = shown.find(isRight);
  if (!isRight(own) && right && (right.runs.isProgram || !fails(own)) && !own?.isAgain)
    return [right, ...shown.filter(fails)];
  if (!own || !isRight(own)) {
    const all = [...(own ? [own] : []), ...shown];
    return [all.find(fails) ?? all.find(({ runs }) => !runs.refusal) ?? all[0]].flatMap(
      (one) => one ?? [],
    );
  }
  const hasOtherWork = (/** @type {TablePart} */ { runs }) =>
    task.id && (runs.searches || !runs.isProgram);
  return [own, ...shown.filter((one) => fails(one) || (!isRight(one) && !hasOtherWork(one)))];
}

/**
 * The table that a right search prints beside its answer.
 * @param {Engine} kmp
 * @param {SearchPart} search
 * @returns {TablePart | undefined}
 */
function printedTable(kmp, { runs, tables: short = [] }) {
  const part = judgeTable(
    kmp,
    {},
    { name: runs.name, entry: runs.entry, short, long: [], again: [] },
  );
  return part.verdict === 'unchecked' ? undefined : { ...part, source: 'printed' };
}

/**
 * The table beside a search, which decides. A wrong one explains a failure, and is otherwise a remark,
 * unless it is printed or may be what was asked for.
 * @param {Task} task
 * @param {SearchPart} search
 * @param {TablePart | undefined} own
 * @param {TablePart | undefined} printed
 * @returns {Part[]}
 */
function tableBeside(task, search, own, printed) {
  if (!own || own.verdict === 'unchecked' || fails(printed)) return printed ? [printed] : [];
  if (isRight(own) || fails(search)) return [own];
  if (!isRight(search)) return [{ ...own, isRemark: Boolean(task.id) }];
  if (task.id || LIBRARY_NAMES.test(search.runs.name)) return [{ ...own, isRemark: true }];
  return task.convention
    ? [own]
    : [
        { ...own, isRemark: true },
        gap(new Unchecked(message('code.which-counts'), message('code.state-task'))),
      ];
}

/**
 * @param {Evidence} evidence
 * @returns {Part[]}
 */
function mainParts({ main, unpaddedOn }) {
  if (unpaddedOn) return [{ about: 'main', verdict: 'wrong', unpaddedOn }];
  if (!main) return [];
  const [outcome] = main.short;
  if (outcome && !outcome.ending) return [];
  const why =
    main.refusal ??
    // It may be a long test of its own, or be waiting for a key.
    (outcome?.ending === 'crashed'
      ? excuseFor(main, outcome)
      : new Unchecked(main.cutShort ?? message('code.main.too-long')));
  return [{ about: 'main', runs: main, verdict: why ? 'unchecked' : 'crash', why, outcome }];
}

/**
 * Functions that were not run count if they may be what the task asks for.
 * @param {Task} task
 * @param {Evidence['others']} others
 * @returns {Part[]}
 */
function otherParts({ id }, others) {
  /** @param {Evidence['others']} some */
  const valuesFor = (some) => ({
    count: some.length,
    names: list(
      some.map(({ name, line }) => message('code.on-line', { name, line, isTop: !name })),
    ),
  });
  const rivals = others.filter(({ isTable }) => !id || isTable === (id === 'table'));
  const searches = others.filter(({ isTable }) => id === 'table' && !isTable);
  return [
    ...(rivals.length ? [gap(new Unchecked(message('code.others', valuesFor(rivals))))] : []),
    ...(searches.length
      ? [gap(new Unchecked(message('code.not-asked', valuesFor(searches))), true)]
      : []),
  ];
}

/**
 * @param {Engine} kmp
 * @param {Task} task
 * @param {Evidence} evidence
 * @returns {Judgement}
 */
export function verdictOf(kmp, task, evidence) {
  const searches = evidence.searches.map((runs) => judgeSearch(kmp, task, runs));
  const shown = evidence.shown.map((runs) => judgeTable(kmp, task, runs));
  const own = evidence.table && judgeTable(kmp, task, evidence.table);
  const inside = evidence.inside && {
    ...judgeTable(kmp, task, evidence.inside),
    source: /** @type {const} */ ('inside'),
  };

  const counted = searchParts(searches);
  const [search] = counted;
  const tables = search || isSearchTask(task.id) ? [] : tableParts(task, own, shown);
  const answer = search ?? tables[0];
  /** @type {Part[]} */
  const parts = search
    ? [...counted, ...tableBeside(task, search, own, printedTable(kmp, search))]
    : [...tables];
  if (!answer)
    parts.push(
      gap(new Unchecked(message(isSearchTask(task.id) ? 'code.no-search' : 'code.no-function'))),
    );

  // A look inside never earns a tick, and never fails code whose answers are right.
  if (
    inside &&
    fails(inside) &&
    !parts.some((part) => part.about === 'table' && part.verdict !== 'unchecked')
  )
    parts.push({ ...inside, isRemark: !fails(answer) });
  if (answer && isRight(answer)) {
    const used = search
      ? searches.filter(
          (one) => search.runs.uses?.includes(one.runs.name) && (isRight(one) || one.rightAs),
        )
      : shown.filter(isRight);
    parts.push(
      ...judgeSpeed(
        answer.about,
        [answer, ...used].map(({ runs }) => runs),
      ),
    );
  }
  const counts = (/** @type {Part} */ part) => fails(part) && !part.isRemark;
  if (!parts.some(counts)) parts.push(...mainParts(evidence));
  if (!parts.some(counts)) parts.push(...otherParts(task, evidence.others));

  // One reason, such as code that does not compile, is given once.
  const distinct = parts
    .filter(
      ({ why }, n) => !why || parts.findIndex((one) => one.why?.message === why.message) === n,
    )
    .sort((a, b) => rankOf(a) - rankOf(b));
  const [{ verdict }] = distinct;
  return {
    verdict,
    task:
      task.id ??
      (search ? search.task : answer?.verdict === 'unchecked' ? undefined : answer && 'table'),
    parts: distinct,
    judged: [...searches, ...(own ? [own] : []), ...(inside ? [inside] : [])],
  };
}
