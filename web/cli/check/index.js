// kmp-lab check: whether a student's own table and search are right, and linear.
import { reportOf } from '../../check-code/report/index.js';
import { tableLinks } from '../../check-code/report/table.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { loadEngine } from '../../engine/inline.js';
import { CONVENTIONS } from '../../engine/names.js';
import { translatorFor } from '../../messages/translators.js';
import { writeFragment } from '../../platform/fragment.js';
import { UsageError } from '../errors.js';
import { findInCommand, findInFile } from './find.js';
import { reportText } from './print.js';
import { Workspace } from './workspace.js';

/** @import { Finding } from '../../check-code/finding.js' */
/** @import { SearchResult } from '../../check-code/verdict/search-result.js' */
/** @import { LanguageId } from '../../messages/languages.js' */
/** @import { Settings } from '../../state/settings.js' */

const STATUSES = { right: 0, wrong: 1, crash: 1, timeout: 1, unchecked: 2 };

/** @type {Record<string, (finding: Finding) => number>} the exit status for what --require names */
const REQUIREMENTS = {
  search: ({ search }) => STATUSES[search?.verdict ?? 'unchecked'],
  linear: ({ linear }) => STATUSES[linear === null ? 'unchecked' : linear ? 'right' : 'wrong'],
};

/** @param {string[]} lists each of names between commas */
function requirementsIn(lists) {
  return lists
    .flatMap((list) => list.split(','))
    .map((word) => {
      const name = word.trim().toLowerCase();
      if (Object.hasOwn(REQUIREMENTS, name)) return REQUIREMENTS[name];
      throw new UsageError(
        `Unknown requirement “${word}”. Use ${Object.keys(REQUIREMENTS).join(', ')} or both.`,
      );
    });
}

/**
 * An answer as a program would hold it: a list, one number, or true or false.
 * @param {(number | null)[] | null | undefined} numbers
 * @param {SearchResult} search
 */
function answerData(numbers, { manner }) {
  if (!numbers || !manner) return null;
  if (manner.answer.includes('every') || numbers.length > 1) return numbers;
  const [number = null] = numbers;
  return manner.answer === 'whether' && (number === 0 || number === 1) ? number === 1 : number;
}

/** @param {SearchResult} search */
const searchData = (search) => ({
  verdict: search.verdict,
  function: search.entry.call.routine.name || null,
  text: search.failure?.text ?? null,
  pattern: search.failure?.pattern ?? null,
  expected: answerData(search.failure?.expected, search),
  got: answerData(search.failure?.got, search),
});

/**
 * @param {string[]} files
 * @param {string[]} command what follows --
 * @param {{ function?: string, convention?: string, require?: string[], json?: boolean, lang?: LanguageId }} options
 * @param {URL} app
 */
export async function runCheck(files, command, { function: name, json, lang, ...options }, app) {
  if (files.length + Math.sign(command.length) !== 1)
    throw new UsageError('Give one file to check, or a command after --.');
  if (name && command.length) throw new UsageError('--function is for a file, not for a command.');
  const convention = CONVENTIONS.find((id) => id === options.convention?.trim().toLowerCase());
  if (options.convention !== undefined && !convention)
    throw new UsageError(
      `Unknown convention “${options.convention}”. Use ${CONVENTIONS.join(', ')}.`,
    );
  const requirements = requirementsIn(options.require ?? []);
  if (requirements.length && command.length)
    throw new UsageError('--require is for a file, not for a command.');

  const kmp = await loadEngine();
  const workspace = new Workspace(true);
  const finding = command.length
    ? await findInCommand(kmp, command, workspace, convention)
    : await findInFile(kmp, files[0], workspace, { name, convention });
  const { table, search, linear } = finding;
  const result = table instanceof Unchecked ? undefined : table;
  const translator = translatorFor(lang);
  const linkTo = (/** @type {Partial<Settings>} */ settings) =>
    `${app}#${writeFragment({ ...settings, lang })}`;
  const [watch] = result ? tableLinks(kmp, result) : [];
  const report = reportOf(kmp, finding);
  const { pattern, expected, got, mistake } = result?.failure ?? {};
  const verdict = result?.verdict ?? 'unchecked';
  const data = {
    verdict,
    convention: result?.convention ?? null,
    tested: result?.tested ?? 0,
    ...(pattern && {
      pattern,
      expected,
      got,
      mistake,
      link: watch ? linkTo(watch.settings) : null,
    }),
    line: (table instanceof Unchecked ? table.line : table.failure?.line) || null,
    search: search ? searchData(search) : null,
    linear,
    notChecked: report.items
      .filter(({ mark }) => mark === 'unchecked')
      .map(({ lead }) => translator.plain(lead)),
    report: reportText(report, translator, linkTo),
  };
  console.log(json ? JSON.stringify(data) : data.report);
  // A failure says more than something that was not checked.
  const statuses = requirements.map((statusOf) => statusOf(finding));
  process.exitCode =
    STATUSES[verdict] ||
    (statuses.includes(STATUSES.wrong) ? STATUSES.wrong : Math.max(0, ...statuses));
}
