// Runs a student's file or command, and comes to a verdict or to the reason why there is none.
import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { MOST_CODE_LENGTH, examine, tableAlone } from '../../check-code/finding.js';
import { CODE_LANGUAGES, EXTENSIONS } from '../../check-code/languages.js';
import { cleaned } from '../../check-code/source.js';
import { Unchecked, orRefusal } from '../../check-code/unchecked.js';
import { resultOf } from '../../check-code/verdict/table-result.js';
import { list, message } from '../../messages/message.js';
import { decodeLeniently } from '../../platform/decode.js';
import { explain } from '../errors.js';
import { killAll } from './limits.js';
import { PATTERNS, runCommand } from './run-command.js';
import { installedTools } from './run-program.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */

const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
const MOST_BYTES = 4 * MOST_CODE_LENGTH;

/** A folder that goes when the command ends, however it ends. */
function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kmp-lab-check-'));
  process.on('exit', () => {
    killAll();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const [signal, status] of Object.entries(SIGNAL_STATUSES))
    process.on(signal, () => process.exit(status));
  return folder;
}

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
 * @param {{ name?: string, convention?: ConventionId }} choices
 */
export async function findInFile(kmp, file, choices) {
  const code = await orRefusal(readCode(file));
  if (code instanceof Unchecked) return tableAlone(code);
  return examine(kmp, code.source, code.language, installedTools(temporaryFolder()), choices);
}

/**
 * A command runs in the user's own folder, since its arguments may name files there.
 * @param {Engine} kmp
 * @param {string[]} command
 * @param {ConventionId} [convention]
 */
export async function findInCommand(kmp, command, convention) {
  const context = { name: command[0], planned: PATTERNS.length, asked: convention };
  const judging = runCommand(command, { TMPDIR: temporaryFolder() }).then((attempts) =>
    resultOf(kmp, attempts, kmp.judge(attempts, { convention }), context),
  );
  return { ...tableAlone(await orRefusal(judging)), command: command.join(' ') };
}
