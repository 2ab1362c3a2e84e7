// All that one check found: a result, or the reason why there is none.
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { callSentences, headline } from './report/table.js';
import { Unchecked } from './unchecked.js';
import { verdictOf } from './verdict/table.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId } from '../engine/names.js' */
/** @import { Program } from './drivers/index.js' */
/** @import { Output } from './output.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Result } from './verdict/table.js' */

/** @typedef {{ source: string, call: Paragraph, result?: Result, refusal?: Unchecked }} Finding */

/**
 * @param {(finding: Finding) => void | Promise<void>} check fills the finding in as far as it gets
 * @returns {Promise<Finding>}
 */
export async function findingOf(check) {
  /** @type {Finding} */
  const finding = { source: '', call: [] };
  try {
    await check(finding);
    return finding;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const refusal = error instanceof Unchecked ? error : new Unchecked(...error.sentences);
    return { ...finding, refusal };
  }
}

/**
 * The call is noted first, so that it is told even if there can be no verdict.
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {Program} program
 * @param {Output} output
 * @param {ConventionId} [convention]
 */
export function noteVerdict(kmp, finding, program, output, convention) {
  finding.call = callSentences(program.plan);
  finding.result = verdictOf(kmp, program, output, convention);
  finding.call = callSentences(program.plan, finding.result);
}

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 */
export const leadOf = (kmp, { result, refusal }) =>
  result ? headline(kmp, result) : [message('code.unchecked'), ...(refusal?.sentences ?? [])];

/**
 * The student's line, and a tool's words about it, with no control characters.
 * @param {Finding} finding
 */
export function causeLines({ source, result, refusal }) {
  const { line, detail = '' } = refusal ?? result?.failure ?? {};
  const quoted = line ? [`${line} | ${source.split('\n')[line - 1]?.trim() ?? ''}`] : [];
  return [...quoted, ...detail.split('\n')]
    .filter(Boolean)
    .map((text) => text.replace(/\p{Cc}/gu, ' '));
}
