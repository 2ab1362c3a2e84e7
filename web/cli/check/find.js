// Runs a student's file or command, and comes to a verdict or to the reason why there is none.
import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { MOST_CODE_LENGTH, examine, tableAlone } from '../../check-code/finding.js';
import { CODE_LANGUAGES, EXTENSIONS } from '../../check-code/languages.js';
import { cleaned } from '../../check-code/source.js';
import { Unchecked, orRefusal } from '../../check-code/unchecked.js';
import { resultOf } from '../../check-code/verdict/table-result.js';
import { list, message } from '../../messages/message.js';
import { decodeLeniently } from '../../platform/decode.js';
import { explain } from '../errors.js';
import { PATTERNS, runCommand } from './run-command.js';
import { installedTools } from './run-program.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Workspace } from './workspace.js' */

const MOST_BYTES = 4 * MOST_CODE_LENGTH;

/** @param {string} file */
async function readCode(file) {
  const extension = extname(file).toLowerCase();
  const language = CODE_LANGUAGES.find((id) => EXTENSIONS[id].includes(extension));
  const endings = list(
    CODE_LANGUAGES.map((id) => EXTENSIONS[id][0]),
    'list.or',
  );
  if (/^\.[mc]?tsx?$/.test(extension)) throw new Unchecked(message('code.typescript'));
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
 * @param {Engine} kmp
 * @param {string} file
 * @param {Workspace} workspace
 * @param {{ name?: string, convention?: ConventionId }} choices
 */
export async function findInFile(kmp, file, workspace, choices) {
  const code = await orRefusal(readCode(file));
  if (code instanceof Unchecked) return tableAlone(code);
  return examine(kmp, code.source, code.language, installedTools(workspace), choices);
}

/**
 * @param {Engine} kmp
 * @param {string[]} command
 * @param {Workspace} workspace
 * @param {ConventionId} [convention]
 */
export async function findInCommand(kmp, command, workspace, convention) {
  const context = { name: command[0], planned: PATTERNS.length, asked: convention };
  const judging = runCommand(command, workspace).then((attempts) =>
    resultOf(kmp, attempts, kmp.judge(attempts, { convention }), context),
  );
  return { ...tableAlone(await orRefusal(judging)), command: command.join(' ') };
}
