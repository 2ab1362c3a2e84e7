// kmp-lab check: the shortest pattern on which a student's own function goes wrong.
import { causeLines, leadOf } from '../../check-code/finding.js';
import { findingBlocks, linksOf } from '../../check-code/report/table.js';
import { loadEngine } from '../../engine/inline.js';
import { CONVENTIONS } from '../../engine/names.js';
import { translatorFor } from '../../messages/languages.js';
import { message, paragraph } from '../../messages/message.js';
import { writeFragment } from '../../platform/fragment.js';
import { UsageError } from '../errors.js';
import { findInCommand, findInFile } from './find.js';
import { blocksText } from './print.js';

/** @import { Finding } from '../../check-code/finding.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { LanguageId } from '../../messages/languages.js' */
/** @import { Translator } from '../../messages/translator.js' */

const STATUSES = { right: 0, wrong: 1, crash: 1, timeout: 1, unchecked: 2 };

/** @type {Partial<Record<string, string>>} how to do what a refusal asks */
const FLAGS = { 'code.no-notation': '--convention', 'code.which-function': '--function' };

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {Translator} translator
 * @param {string | null} link
 */
function reportText(kmp, finding, translator, link) {
  const flag = FLAGS[finding.refusal?.sentences[0].id ?? ''];
  const parts = [
    translator.plain(
      paragraph(leadOf(kmp, finding), flag !== undefined && message('code.use-flag', { flag })),
    ),
    causeLines(finding)
      .map((line) => `  ${line}`)
      .join('\n'),
    ...blocksText(finding.result ? findingBlocks(kmp, finding.result) : [], translator),
    translator.plain(finding.call),
    link ? `${translator.plain(message('code.watch'))}\n${link}` : '',
  ];
  return parts.filter(Boolean).join('\n\n');
}

/**
 * @param {string[]} files
 * @param {string[]} command what follows --
 * @param {{ function?: string, convention?: string, json?: boolean, lang?: LanguageId }} options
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

  const kmp = await loadEngine();
  const finding = command.length
    ? await findInCommand(kmp, command, convention)
    : await findInFile(kmp, files[0], { name, convention });
  const { result, refusal } = finding;
  const { watch } = result ? linksOf(kmp, result) : {};
  const link = watch ? `${app}#${writeFragment({ ...watch, lang })}` : null;
  const report = reportText(kmp, finding, translatorFor(lang), link);
  const { pattern, expected, got, mistake, line } = result?.failure ?? {};
  const verdict = result?.verdict ?? 'unchecked';
  const data = {
    verdict,
    convention: result?.convention ?? null,
    tested: result?.tested ?? 0,
    ...(pattern && { pattern, expected, got, mistake, link }),
    line: line ?? refusal?.line ?? null,
    report,
  };
  console.log(json ? JSON.stringify(data) : report);
  process.exitCode = STATUSES[verdict];
}
