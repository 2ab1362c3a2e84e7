// From a student's code to one program that tries it on every pattern. Each prints lines like these:
//
//   @begin MARK       @ab 0 0      a table, from index 0; ? is no number
//   @way 0            @ab = 0      the last value alone
//   @error LINE why   @ab !none    @ab !hang LINE    @ab !crash LINE why
//   @end
import { message } from '../../messages/message.js';
import { outlineOf } from '../outline/index.js';
import { LONGEST, LONGEST_IN_FULL, LONGEST_NEEDED, patternsUpTo } from '../cases.js';
import { planOf } from '../plan/index.js';
import { Unchecked } from '../unchecked.js';
import { cProgram } from './c.js';
import { javaProgram } from './java.js';
import { javascriptProgram } from './javascript.js';
import { pythonProgram } from './python.js';

/** @import { CodeLanguage } from '../languages.js' */
/** @import { Outline } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Start } from '../plan/starts.js' */

/**
 * One way to call the function. `fill` is what a supplied array holds at first: a way with 1 shows
 * whether the function counts on zeros.
 * @typedef {{ start: Start, fill: number, longest: number, patterns: string[] }} Way
 */

/** @typedef {{ mark: string, ways: Way[], longestInFull: number }} Options */
/** @typedef {(outline: Outline, plan: Plan, options: Options) => string} Driver */
/** @typedef {Options & { language: CodeLanguage, plan: Plan, text: string, source: string }} Program */

export const MOST_CODE_LENGTH = 100000;

/** @type {Record<CodeLanguage, Driver>} */
const DRIVERS = {
  c: cProgram,
  cpp: cProgram,
  java: javaProgram,
  python: pythonProgram,
  javascript: javascriptProgram,
};

/**
 * A short hash, by which output from an older version of the code is known.
 * @param {string} text
 */
function markOf(text) {
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x1000193);
  return (hash >>> 0).toString(36);
}

/**
 * @param {string} source
 * @param {CodeLanguage} language
 * @param {{ name?: string, isBrief?: boolean }} [choices] a brief program, in C, C++ or Java, prints
 *   little enough for an online compiler
 * @returns {Program}
 */
export function programFor(source, language, { name, isBrief = false } = {}) {
  if (source.length > MOST_CODE_LENGTH)
    throw new Unchecked(message('code.too-long', { limit: MOST_CODE_LENGTH }));
  const outline = outlineOf(source, language);
  const plan = planOf(outline, name);
  /** @type {(fill: number, longest: number) => Way[]} */
  const waysWith = (fill, longest) =>
    plan.starts.map((start) => ({
      start,
      fill,
      longest,
      patterns: patternsUpTo(longest, isBrief),
    }));
  const { result, table, variables } = plan;
  const isGiven =
    result === 'parameter' || (!table.isArray && variables.some(({ role }) => role === 'table'));
  const getsBareArray = DRIVERS[language] === cProgram && isGiven && table.depth;
  const options = {
    mark: markOf(`${plan.routine.name} ${outline.text.trimEnd()}`),
    ways: [
      ...waysWith(plan.fill, isBrief ? LONGEST_NEEDED : LONGEST),
      ...(getsBareArray && !plan.fill ? waysWith(1, LONGEST_IN_FULL) : []),
    ],
    longestInFull: isBrief ? LONGEST_IN_FULL : LONGEST,
  };
  const text = DRIVERS[language](outline, plan, options);
  return { ...options, language: outline.language, plan, text, source: outline.text };
}
