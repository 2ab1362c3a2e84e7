// What was not judged, so that the report can say it as loudly as what was.
import { list, message } from '../../messages/message.js';
import { usageOf } from '../plan/usage.js';
import { Unchecked, orRefusal } from '../unchecked.js';
import { entryToProbe } from './probing.js';
import { judgeShown } from './table.js';

/** @import { Message } from '../../messages/message.js' */
/** @import { Finding } from '../finding.js' */
/** @import { Routine } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Context } from '../jobs.js' */
/** @import { SearchResult } from './search-result.js' */
/** @import { TableFinding } from './table.js' */

/**
 * Something that was not judged, and why.
 * @typedef {{ what: Message, why?: Unchecked }} Gap
 */

/** @param {Routine} routine */
export const routineName = ({ name }) =>
  name ? message('code.name', { name }) : message('code.top-level');

/**
 * What becomes of a right table in code that does not search.
 * @param {Context} lab
 * @param {TableFinding} table
 * @returns {Promise<{ table?: TableFinding, gaps: Gap[] }>}
 */
export async function afterTable(lab, table) {
  const { builder, tableCalls } = lab.plan;
  if (!builder) return { gaps: [] };
  const programs = tableCalls.filter(({ isProgram }) => isProgram);
  const entry =
    table.source === 'local'
      ? table.entry
      : await entryToProbe(lab, builder, programs, () => {}).catch(() => undefined);
  if (!entry) return { gaps: programs.map(() => ({ what: message('code.gap.program') })) };
  const shown = await orRefusal(judgeShown(lab, builder, entry));
  if (typeof shown === 'object' && !(shown instanceof Unchecked)) return { table: shown, gaps: [] };
  const { unreached = [] } = table;
  const name = routineName(entry.call.routine);
  return {
    gaps: [
      ...(unreached.length
        ? [
            {
              what: message('code.gap.unreached', {
                name,
                count: unreached.length,
                pattern: unreached[0],
              }),
            },
          ]
        : []),
      ...(shown === 'same'
        ? []
        : [
            {
              what: entry.call.isProgram
                ? message('code.gap.program')
                : message('code.gap.result', { name }),
            },
          ]),
    ],
  };
}

/**
 * What else looks like KMP, and was not run as part of what was judged.
 * @param {Plan} plan
 * @param {Finding['table']} table
 * @param {SearchResult | undefined} search
 * @returns {Gap[]}
 */
export function othersIn({ outline, others, builder }, table, search) {
  const buildsTable = (/** @type {Routine} */ routine) =>
    usageOf(outline, routine).selfComparisons.length > 0;
  const passesTableOn = (/** @type {Routine} */ routine) =>
    builder?.direct?.output &&
    usageOf(outline, routine).returned.at(-1)?.length === 1 &&
    !(table instanceof Unchecked);
  const left = others.filter(
    (routine) =>
      buildsTable(routine) ||
      !(
        search?.entry.call.reached.includes(routine) ||
        (!routine.parameters[1] && passesTableOn(routine))
      ),
  );
  const lineOf = (/** @type {Routine} */ { tokens }) => tokens[0]?.line ?? 1;
  const names = left.map((routine) =>
    message('code.on-line', { name: routineName(routine), line: lineOf(routine) }),
  );
  return names.length
    ? [{ what: message('code.gap.others', { names: list(names), count: names.length }) }]
    : [];
}

/**
 * What a right search, or the program around it, gives besides its answer and a right table.
 * @param {Context} lab
 * @param {SearchResult} search
 * @param {Finding['table']} table
 * @returns {Gap[]}
 */
export function besideSearch({ kmp }, { givesMore, beside, programRefusal }, table) {
  const convention = table instanceof Unchecked ? undefined : (table.convention ?? undefined);
  const isOther = givesMore || (beside && kmp.judge(beside, { convention }).failures > 0);
  return [
    ...(isOther ? [{ what: message('code.gap.printed') }] : []),
    ...(programRefusal ? [{ what: message('code.gap.program'), why: programRefusal }] : []),
  ];
}
