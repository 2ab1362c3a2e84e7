// One verdict for the whole program: the worst of its parts. It depends only on the task and on
// what the code did.
import { list, message } from '../../messages/message.js';
import { isSearchTask } from '../task.js';
import { Unchecked } from '../unchecked.js';
import { excuseFor } from './outcomes.js';
import { isStatedByName, judgeSearch, taskOf } from './search.js';
import { judgeSpeed } from './speed.js';
import { judgeTable } from './table.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Task, TaskId } from '../task.js' */
/** @import { Evidence, Part, SearchPart, TablePart, Verdict } from './types.js' */

/**
 * `parts` are the worst first, and remarks last. `judged` has each function's own verdict, whether
 * or not it counts.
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
 * The table as the answer, the deciding one first.
 * @param {Task} task
 * @param {TablePart | undefined} own
 * @param {TablePart[]} shown
 * @returns {TablePart[]}
 */
function tableParts(task, own, shown) {
  // A program that is right where its function failed shows that our call was a wrong one.
  const clears = (/** @type {TablePart} */ { runs }) =>
    runs.isProgram &&
    !own?.isAgain &&
    runs.short.some(({ pattern }) => pattern === own?.outcome?.pattern);
  const all = own ? [own, ...shown] : shown;
  const right = all.find((one) => isRight(one) && (!fails(own) || clears(one)));
  if (!right) {
    const telling = all.find(fails) ?? all.find(({ runs }) => !runs.refusal) ?? all.at(0);
    return telling ? [telling] : [];
  }
  // Under a stated task, a wrapper or a program that searches may have other work. With none, a
  // function is beside the point only if the table already comes out of the code around it.
  const isOpen = (/** @type {TablePart} */ { verdict, runs }) =>
    verdict === 'unchecked' &&
    (task.id ? runs.isProgram && !runs.searches : runs.isProgram || right === own);
  return [right, ...shown.filter((one) => fails(one) || isOpen(one))];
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
  if (task.id || isStatedByName(task, search.runs)) return [{ ...own, isRemark: true }];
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
      ? excuseFor({ ...main, isDemo: true }, outcome)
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
 * A look inside never earns a tick, and never fails code whose answer is not wrong.
 * @param {TablePart | undefined} inside
 * @param {Part[]} parts the answer first
 * @returns {Part[]}
 */
function insideParts(inside, parts) {
  const isTableJudged = parts.some(({ about, why }) => about === 'table' && !why);
  return inside && fails(inside) && !isTableJudged
    ? [{ ...inside, source: 'inside', isRemark: !fails(parts[0]) }]
    : [];
}

/**
 * A right answer must be linear, and so must the right code that it uses.
 * @param {Part} answer
 * @param {SearchPart[]} searches
 * @param {TablePart[]} shown
 */
function speedParts(answer, searches, shown) {
  if (!isRight(answer) || (answer.about !== 'search' && answer.about !== 'table')) return [];
  const used =
    answer.about === 'search'
      ? searches.filter(
          (one) => answer.runs.uses?.includes(one.runs.name) && (isRight(one) || one.rightAs),
        )
      : shown.filter(isRight);
  return judgeSpeed(answer.about, [answer.runs, ...used.map(({ runs }) => runs)]);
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
  const [own, inside] = [evidence.table, evidence.inside].map(
    (runs) => runs && judgeTable(kmp, task, runs),
  );

  const [search, ...others] = searchParts(searches);
  const wantsSearch = isSearchTask(task.id);
  /** @type {Part[]} */
  const parts = search
    ? [search, ...others, ...tableBeside(task, search, own, printedTable(kmp, search))]
    : wantsSearch
      ? []
      : tableParts(task, own, shown);
  const answer = (parts[0] ??= gap(
    new Unchecked(message(wantsSearch ? 'code.no-search' : 'code.no-function')),
  ));
  parts.push(...insideParts(inside, parts), ...speedParts(answer, searches, shown));
  // A wrong table can look like a slip in the search, whose cure would not help.
  if (parts.some((part) => part.about === 'table' && fails(part)))
    for (const part of parts) if (part.about === 'search') part.slip = undefined;
  // One fault is enough to mend, and often causes the next.
  if (!parts.some((part) => fails(part) && !part.isRemark))
    parts.push(...mainParts(evidence), ...otherParts(task, evidence.others));

  // One reason, such as code that does not compile, is given once.
  const distinct = parts
    .filter(
      ({ why }, n) => !why || parts.findIndex((one) => one.why?.message === why.message) === n,
    )
    .sort((a, b) => rankOf(a) - rankOf(b));
  return {
    verdict: distinct[0].verdict,
    task: task.id ?? (search || answer.why ? search?.task : 'table'),
    parts: distinct,
    judged: [...searches, own, inside].flatMap((part) => part ?? []),
  };
}
