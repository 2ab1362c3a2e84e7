// kmp-lab check: whether a student's code does its task, and in linear time.
import { createInterface } from 'node:readline/promises';
import { refused } from '../../check-code/finding.js';
import { reportOf } from '../../check-code/report/index.js';
import { TASKS } from '../../check-code/task.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { STATUSES } from '../../check-code/verdict/index.js';
import { loadEngine } from '../../engine/inline.js';
import { CONVENTIONS } from '../../engine/names.js';
import { message } from '../../messages/message.js';
import { translatorFor } from '../../messages/translators.js';
import { writeFragment } from '../../platform/fragment.js';
import { oneOf } from '../../state/settings.js';
import { UsageError } from '../errors.js';
import { findInCommand, findInFile } from './find.js';
import { findingData } from './json.js';
import { reportText } from './print.js';
import { Workspace, sandboxProblem } from './workspace.js';

/** @import { Task } from '../../check-code/task.js' */
/** @import { LanguageId } from '../../messages/languages.js' */
/** @import { Translator } from '../../messages/translator.js' */
/** @import { Settings } from '../../state/settings.js' */

/** @typedef {{ task?: string, from?: string, convention?: string, function?: string, json?: boolean, 'no-sandbox'?: boolean }} Options */

/**
 * @template {string | number} T
 * @param {readonly T[]} values
 * @param {string | undefined} given
 * @param {string} what
 */
function optionAmong(values, given, what) {
  const value = given === undefined ? given : oneOf(values).read(given);
  if (given === undefined || value !== undefined) return value;
  throw new UsageError(`Unknown ${what} “${given}”. Use ${values.join(', ')}.`);
}

/**
 * Code runs outside the sandbox only if the user says so.
 * @param {Translator} translator
 * @returns {Promise<Workspace | Unchecked>}
 */
async function safeWorkspace(translator) {
  const detail = await sandboxProblem();
  if (detail === undefined) return new Workspace(true);
  const problem = message('code.sandbox.none');
  if (process.stdin.isTTY && process.stderr.isTTY) {
    const terminal = createInterface(process.stdin, process.stderr);
    const question = [detail, translator.plain([problem, message('code.sandbox.ask')])];
    const answer = await terminal
      .question(`${question.filter(Boolean).join('\n')} `)
      .catch(() => '');
    terminal.close();
    if (/^\s*y(?:es)?\s*$/i.test(answer)) return new Workspace(false);
  }
  return new Unchecked(problem, message('code.sandbox.refused')).because({ detail });
}

/**
 * @param {string[]} files
 * @param {string[]} command what follows --
 * @param {Options} options
 * @param {LanguageId | undefined} lang
 * @param {URL} app
 */
export async function runCheck(files, command, options, lang, app) {
  const { function: name, json } = options;
  if (files.length + Math.sign(command.length) !== 1)
    throw new UsageError('Give one file to check, or a command after --.');
  /** @type {Task} */
  const task = {
    id: optionAmong(TASKS, options.task, 'task'),
    from: optionAmong([0, 1], options.from, 'first position'),
    convention: optionAmong(CONVENTIONS, options.convention, 'convention'),
  };
  if (command.length && name) throw new UsageError('--function is for a file, not for a command.');
  if (command.length && (task.id ?? 'table') !== 'table')
    throw new UsageError('Only the table of a command can be checked.');

  const translator = translatorFor(lang);
  const [kmp, workspace] = await Promise.all([
    loadEngine(),
    options['no-sandbox'] ? new Workspace(false) : safeWorkspace(translator),
  ]);
  const finding =
    workspace instanceof Unchecked
      ? refused(workspace, task)
      : command.length
        ? await findInCommand(kmp, command, workspace, task)
        : await findInFile(kmp, files[0], workspace, { task, name });
  const linkTo = (/** @type {Partial<Settings>} */ settings) =>
    `${app}#${writeFragment({ ...settings, lang })}`;
  const report = reportOf(kmp, finding);
  const text = reportText(report, translator, linkTo);
  console.log(
    json
      ? JSON.stringify({ ...findingData(finding, report, translator, linkTo), report: text })
      : text,
  );
  process.exitCode = STATUSES[finding.verdict];
}
