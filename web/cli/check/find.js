// Runs a student's file or command, and comes to a verdict or to the reason why there is none.
import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, extname, parse } from 'node:path';
import { MOST_CODE_LENGTH, examine, refused } from '../../check-code/finding.js';
import { CODE_LANGUAGES, EXTENSIONS } from '../../check-code/languages.js';
import { hostWith } from '../../check-code/run/host.js';
import { cleaned } from '../../check-code/source.js';
import { Unchecked, orRefusal } from '../../check-code/unchecked.js';
import { judgeTable } from '../../check-code/verdict/table.js';
import { list, message } from '../../messages/message.js';
import { decodeLeniently } from '../../platform/decode.js';
import { explain } from '../errors.js';
import { runCommand } from './run-command.js';
import { installedToolchain } from './toolchains.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Finding } from '../../check-code/finding.js' */
/** @import { CodeLanguage } from '../../check-code/languages.js' */
/** @import { Task } from '../../check-code/task.js' */
/** @import { Workspace } from './workspace.js' */

const MOST_BYTES = 4 * MOST_CODE_LENGTH;

/** @param {string} file */
export const languageOf = (file) =>
  CODE_LANGUAGES.find((id) => EXTENSIONS[id].includes(extname(file).toLowerCase()));

/** @param {string} file */
async function readCode(file) {
  const language = languageOf(file);
  const endings = list(
    CODE_LANGUAGES.map((id) => EXTENSIONS[id][0]),
    'list.or',
  );
  if (/\.[mc]?tsx?$/i.test(file)) throw new Unchecked(message('code.typescript'));
  if (!language) throw new Unchecked(message('code.unknown-language', { endings }));
  const bytes = await stat(file)
    .then(({ size }) => (size > MOST_BYTES ? undefined : readFile(file)))
    .catch(explain(`Cannot read ${file}`))
    .catch((error) =>
      Promise.reject(new Unchecked(message('error.other', { cause: error.message }))),
    );
  if (!bytes) throw new Unchecked(message('code.too-long', { limit: MOST_CODE_LENGTH }));
  return { language, source: cleaned(decodeLeniently(bytes)) };
}

/**
 * The files beside this one that every text names, as code would a class, a module or a header.
 * @param {string} file
 * @param {string[]} texts
 * @param {CodeLanguage} language
 */
async function neighboursNamed(file, texts, language) {
  const wordSets = texts.map((text) => new Set(text.match(/[\p{L}_$][\p{L}\w$]*/gu)));
  const endings = [...EXTENSIONS[language], ...(language === 'c' ? ['.h'] : [])];
  return (await readdir(dirname(file)).catch(() => [])).filter(
    (name) =>
      name !== basename(file) &&
      endings.includes(extname(name)) &&
      wordSets.every((words) => words.has(parse(name).name)),
  );
}

/**
 * @param {Engine} kmp
 * @param {string} file
 * @param {Workspace} workspace
 * @param {{ task: Task, name?: string }} choices
 */
export async function findInFile(kmp, file, workspace, choices) {
  const code = await orRefusal(readCode(file));
  if (code instanceof Unchecked) return refused(code, choices.task);
  const { source, language } = code;
  const host = hostWith(installedToolchain(workspace));
  const finding = await examine(kmp, source, language, host, choices);
  const [{ why }] = finding.parts;
  const names = why?.detail ? await neighboursNamed(file, [source, why.detail], language) : [];
  if (!why || !names.length) return finding;
  const alone = new Unchecked(message('code.one-file', { names: list(names) })).because(why);
  return refused(alone, choices.task, source);
}

/**
 * A command's steps cannot be counted, so its table is all that there is to judge.
 * @param {Engine} kmp
 * @param {string[]} command
 * @param {Workspace} workspace
 * @param {Task} task
 * @returns {Promise<Finding>}
 */
export async function findInCommand(kmp, command, workspace, task) {
  const runs = await orRefusal(runCommand(command, workspace));
  if (runs instanceof Unchecked) return refused(runs, task);
  const table = judgeTable(kmp, task, runs);
  return {
    verdict: table.verdict,
    task: 'table',
    parts: [table],
    judged: [],
    source: '',
    stated: task,
    command: command.join(' '),
  };
}
