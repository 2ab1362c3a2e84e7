// A verdict in words and pictures, for the page and the command alike.
import { curesFor } from '../../lesson/chapters/names.js';
import { cellMeaning, conventionOf, conventionTitle } from '../../lesson/conventions.js';
import { indexRow, letterRow, valueRow } from '../../lesson/picture.js';
import { piece } from '../../lesson/pieces.js';
import { introduced } from '../../lesson/questions/lead.js';
import { mistakeCure, wrongRule } from '../../lesson/questions/mistakes.js';
import { proofBlocks } from '../../lesson/questions/proof.js';
import { tableLesson } from '../../lesson/table/lesson.js';
import { list, message, paragraph } from '../../messages/message.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Convention } from '../../lesson/conventions.js' */
/** @import { Picture, Row } from '../../lesson/picture.js' */
/** @import { Block } from '../../lesson/types.js' */
/** @import { Paragraph } from '../../messages/message.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Failure, Result } from '../verdict/table.js' */

/** @param {Slot} slot */
const shownArgument = ({ role, name }) =>
  role === 'pattern' ? '"…"' : role === 'length' ? 'm' : name;

/**
 * How the function was called.
 * @param {Plan} plan
 * @param {Result} [result]
 */
export function callSentences(plan, result) {
  const { routine, maker, table, others } = plan;
  const written = (/** @type {Slot[]} */ slots) => `(${slots.map(shownArgument).join(', ')})`;
  const owner = routine.owner ? (routine.path.at(-1) ?? '') : '';
  const object = routine.isStatic || !owner ? owner : owner + written(maker?.parameters ?? []);
  const method = plan.isCalledByMaker ? '' : routine.name + written(plan.parameters);
  const call = [object, method].filter(Boolean).join('.');
  const holders = plan.variables.filter(({ role }) => role === 'pattern' || role === 'length');
  const source = result?.isLast ? 'last' : plan.result === 'parameter' ? 'variable' : plan.result;
  const start = result?.start ?? 'zero';
  return paragraph(
    message(`code.call.${source}`, { call, table: table.name }),
    holders.length && message('code.call.set', { names: list(holders.map(({ name }) => name)) }),
    plan.fill < 0 && message('code.call.filled'),
    start !== 'zero' && message(start === 'one' ? 'code.call.from-one' : 'code.call.counted'),
    others.length && message('code.call.others', { names: list(others), count: others.length }),
  );
}

/**
 * @param {Engine} kmp
 * @param {Convention} convention
 * @param {Failure} failure
 * @returns {Picture}
 */
function tablesPicture(kmp, convention, { pattern, expected, got, firstWrong }) {
  const right = expected ?? [];
  /** @type {Row} */
  const yours = {
    type: 'values',
    label: message('row.yours'),
    cell: (j) => ({
      text: `${got?.[j] ?? '?'}`,
      tone: j === firstWrong ? 'bad' : j < (firstWrong ?? 0) ? 'good' : '',
    }),
  };
  return {
    caption: message('code.tables'),
    columns: right.length,
    focus: firstWrong ?? 0,
    rows: [
      indexRow(convention.indexName, convention.firstIndex),
      letterRow(convention.patternName, kmp.characters(pattern)),
      valueRow(message('code.row.right'), right),
      ...(got ? [yours] : []),
    ],
  };
}

/**
 * @param {Engine} kmp
 * @param {Convention} convention
 * @param {Failure} failure
 * @returns {Block[]}
 */
function wrongCellBlocks(kmp, convention, { pattern, expected, got, firstWrong, isEmpty }) {
  if (isEmpty) return [[message('code.no-table-here')]];
  if (!expected || !got || firstWrong === null) return [];
  const target = `${convention.name}[${firstWrong + convention.firstIndex}]`;
  const [right, given] = [expected[firstWrong], got[firstWrong]];
  if (given === null) return [[message('code.cell.unset', { target, right })]];
  const p = kmp.characters(pattern);
  const answer = expected.map((cell, j) => (j === firstWrong ? given : cell));
  const { proof } = kmp.diagnose(p, answer, { convention: convention.id });
  const sentence = message('diagnosis.first-wrong', { target, right, given });
  return proof ? introduced(sentence, proofBlocks(p, convention, proof)) : [[sentence]];
}

/**
 * @param {Engine} kmp
 * @param {Result} result
 * @returns {Paragraph}
 */
export function headline(kmp, { verdict, tested, longest, failure, rightIn }) {
  if (!failure) return [message('code.right', { tested, longest })];
  const { pattern, line } = failure;
  const whole = piece(kmp.characters(pattern), 0, pattern.length);
  if (verdict === 'wrong')
    return paragraph(
      message('code.wrong', { whole }),
      rightIn && message('code.right-in', { title: conventionTitle(rightIn) }),
    );
  return verdict === 'crash'
    ? paragraph(
        message('code.crash', { whole }),
        line !== null && message('code.crash.line', { line }),
      )
    : paragraph(
        message('code.timeout', { whole }),
        line !== null && message('code.timeout.line', { line }),
      );
}

/**
 * What follows the headline.
 * @param {Engine} kmp
 * @param {Result} result
 * @param {string | null} [name] what the student calls the result's table
 * @returns {Block[]}
 */
export function findingBlocks(kmp, result, name) {
  const { failure, tested, failures, needsZeros, cellsPast } = result;
  const count = failure && message('code.failures', { failures, tested });
  if (!result.convention) return [paragraph(count)];
  const convention = conventionOf(kmp, result.convention, name);
  const title = conventionTitle(convention.id, name);
  const notation = paragraph(
    message(failure && !result.isAsked ? 'code.notation.guessed' : 'code.notation', { title }),
    cellMeaning(convention),
  );
  if (!failure) {
    const notes = paragraph(
      needsZeros && message('code.needs-zeros'),
      cellsPast && message('code.needs-room', { count: cellsPast }),
    );
    return notes.length ? [notation, notes] : [notation];
  }
  const { mistake } = failure;
  return [
    tablesPicture(kmp, convention, failure),
    ...wrongCellBlocks(kmp, convention, failure),
    ...(mistake
      ? [[message('code.rule', { rule: wrongRule(mistake) }), mistakeCure(mistake)]]
      : []),
    paragraph(notation, count),
  ];
}

/**
 * The settings that play the right run of the column that went wrong, and those of the chapter
 * that cures the mistake.
 * @param {Engine} kmp
 * @param {Result} result
 * @returns {{ watch?: Partial<Settings>, learn?: Partial<Settings> }}
 */
export function linksOf(kmp, { convention, failure }) {
  if (!failure || !convention) return {};
  const { pattern, firstWrong, mistake } = failure;
  const lesson = tableLesson(kmp, pattern, convention);
  const { cellOffset, isStrong, id } = lesson.convention;
  const length = firstWrong === null ? pattern.length : Math.max(1, firstWrong + 1 - cellOffset);
  const [from, to] = lesson.stepsFor(length, isStrong && firstWrong !== null);
  const [chapter] = curesFor(mistake ? [mistake] : []);
  return {
    watch: { pattern, convention: id, step: from, from, to, autoplay: true },
    learn: chapter && { view: 'learn', convention: id, chapter },
  };
}
