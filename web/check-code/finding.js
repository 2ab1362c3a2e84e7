// All that one check finds: the table, the search, their speed, and what it could not judge.
import { message } from '../messages/message.js';
import { outlineOf } from './outline/index.js';
import { noBuilder } from './plan/choose.js';
import { planOf } from './plan/index.js';
import { Unchecked, orRefusal } from './unchecked.js';
import { afterTable, besideSearch, othersIn, routineName } from './verdict/gaps.js';
import { measureGrowth } from './verdict/growth.js';
import { judgeSearch } from './verdict/search.js';
import { judgeTable } from './verdict/table.js';
import { batched } from './jobs.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { CodeLanguage } from './languages.js' */
/** @import { Plan } from './plan/index.js' */
/** @import { Gap } from './verdict/gaps.js' */
/** @import { Growth } from './verdict/growth.js' */
/** @import { SearchResult } from './verdict/search-result.js' */
/** @import { TableFinding } from './verdict/table.js' */
/** @import { Context, Runner, Setting } from './jobs.js' */

/**
 * @typedef {object} Finding
 * @property {string} source
 * @property {TableFinding | Unchecked} table
 * @property {Plan} [plan]
 * @property {string} [command] that was run in place of a file
 * @property {SearchResult} [search]
 * @property {Growth[]} growth
 * @property {boolean | null} linear
 * @property {Gap[]} gaps
 */

/**
 * Runs the code of a plan. `validate` throws the compiler's words if the code is not valid.
 * @typedef {(plan: Plan) => { run: Runner, validate?: () => Promise<void> }} Host
 */

export const MOST_CODE_LENGTH = 100000;

/** @type {(table: Finding['table'], source?: string) => Finding} */
export const tableAlone = (table, source = '') => ({
  source,
  table,
  growth: [],
  linear: null,
  gaps: [],
});

/**
 * The speed of what is right. A search's steps include those of its table.
 * @param {Context} lab
 * @param {Finding['table']} table
 * @param {SearchResult | Unchecked | undefined} search
 */
async function speedOf(lab, table, search) {
  const rightTable = table instanceof Unchecked || table.failure ? undefined : table;
  const rightSearch = search instanceof Unchecked || search?.failure ? undefined : search;
  const measured = await Promise.all([
    rightTable?.entry &&
      orRefusal(
        measureGrowth(
          lab,
          { ...rightTable.entry, mode: rightTable.source === 'local' ? 'probe' : 'table' },
          'table',
        ),
      ),
    rightSearch &&
      orRefusal(measureGrowth(lab, { ...rightSearch.entry, mode: 'answer' }, 'search')),
  ]);
  const growth = measured.flatMap((one) => (one && !(one instanceof Unchecked) ? one : []));
  const slow = growth.find(({ isLinear }) => !isLinear);
  const why = measured.find((one) => one instanceof Unchecked);
  const part = measured[0] instanceof Unchecked ? 'table' : 'search';
  if (slow) return { growth: [slow], linear: false, gaps: [] };
  return {
    growth,
    linear: (growth.length > 0 && !why) || null,
    gaps: why ? [{ what: message('code.gap.growth', { part }), why }] : [],
  };
}

/**
 * A search that passes with a wrong table may still fail on longer strings.
 * @param {Plan} plan
 * @param {Finding['table']} table
 * @param {SearchResult | Unchecked | undefined} search
 */
function restsOnWrongTable({ builder }, table, search) {
  if (!builder || !search || search instanceof Unchecked || table instanceof Unchecked)
    return false;
  return (
    table.failure &&
    !table.rightIn &&
    !search.failure &&
    search.entry.call.reached.includes(builder.routine)
  );
}

/**
 * @param {Context} lab
 * @returns {Promise<Omit<Finding, 'source'>>}
 */
async function findingIn(lab) {
  const { plan } = lab;
  const { builder, outline } = plan;
  const [built, answered] = await Promise.all([
    builder ? orRefusal(judgeTable(lab, builder)) : noBuilder(outline),
    orRefusal(judgeSearch(lab)),
  ]);
  const searched = restsOnWrongTable(plan, built, answered)
    ? new Unchecked(message('code.search.wrong-table'))
    : answered;
  const search = searched instanceof Unchecked ? undefined : searched;
  const isRight = !(built instanceof Unchecked) && !built.failure;
  const after = isRight && !search && !plan.search ? await afterTable(lab, built) : { gaps: [] };
  const table = after.table ?? built;
  const speed = await speedOf(lab, table, searched);
  // One reason, such as code that does not compile, is given once.
  const isNews =
    searched instanceof Unchecked &&
    !(table instanceof Unchecked && table.message === searched.message);
  return {
    plan,
    table,
    search,
    ...speed,
    gaps: [
      ...(isNews && plan.search
        ? [{ what: message('code.gap.search', { name: routineName(plan.search) }), why: searched }]
        : []),
      ...after.gaps,
      ...(search ? besideSearch(lab, search, table) : []),
      ...othersIn(plan, table, search),
      ...speed.gaps,
    ],
  };
}

/**
 * @param {Engine} kmp
 * @param {string} source as `cleaned` leaves it
 * @param {CodeLanguage} language
 * @param {Host} host
 * @param {Setting & { name?: string }} [choices] `name` is that of the function to check
 * @returns {Promise<Finding>}
 */
export async function examine(kmp, source, language, host, { name, ...setting } = {}) {
  async function examined() {
    if (source.length > MOST_CODE_LENGTH)
      throw new Unchecked(message('code.too-long', { limit: MOST_CODE_LENGTH }));
    const outline = outlineOf(source, language);
    const planned = await orRefusal((async () => planOf(outline, name))());
    const plan =
      planned instanceof Unchecked
        ? { outline, tableCalls: [], searchCalls: [], others: [] }
        : planned;
    const { run, validate } = host(plan);
    const found =
      planned instanceof Unchecked
        ? tableAlone(planned)
        : await findingIn({ ...setting, kmp, plan, run: batched(plan, run) });
    // A slip such as a missing bracket can hide a function from the outline.
    if (outline.isBroken && found.table instanceof Unchecked && !found.table.line && !found.search)
      await validate?.();
    return found;
  }
  const found = await orRefusal(examined());
  return found instanceof Unchecked ? tableAlone(found, source) : { ...found, source };
}
