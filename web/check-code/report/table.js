// A table's verdict in words and pictures.
import { chapterTitle, curesFor } from '../../state/chapters.js';
import { cellMeaning, conventionOf, conventionTitle } from '../../pictures/conventions.js';
import { indexRow, letterRow, valueRow } from '../../pictures/picture.js';
import { piece } from '../../pictures/pieces.js';
import { introduced } from '../../questions/diagnosis/lead.js';
import { mistakeCure, wrongRule } from '../../questions/diagnosis/mistakes.js';
import { proofBlocks } from '../../questions/diagnosis/proof.js';
import { workedTable } from '../../pictures/table/worked.js';
import { message, paragraph } from '../../messages/message.js';
import { routineName } from '../verdict/gaps.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Convention } from '../../pictures/conventions.js' */
/** @import { Picture, Row } from '../../pictures/picture.js' */
/** @import { Block } from '../../pictures/types.js' */
/** @import { Paragraph } from '../../messages/message.js' */
/** @import { Condition, TableFinding } from '../verdict/table.js' */
/** @import { Failure, Result } from '../verdict/table-result.js' */
/** @import { Item } from './index.js' */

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
function wrongCellBlocks(kmp, convention, { pattern, expected, got, firstWrong }) {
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

/** @param {Condition[]} conditions */
export const conditionSentences = (conditions) =>
  conditions.flatMap(({ sentence, brokenOn }) =>
    paragraph(sentence, brokenOn && message('code.if.broken', { line: brokenOn })),
  );

/**
 * @param {Result['verdict']} verdict
 * @param {number | null} [line]
 */
export const lineSentence = (verdict, line) =>
  verdict !== 'wrong' && line
    ? message(verdict === 'crash' ? 'code.crash.line' : 'code.timeout.line', { line })
    : false;

/**
 * @param {Engine} kmp
 * @param {Result} result
 * @param {string | null} name what the student calls the table
 * @returns {Paragraph[]}
 */
export const notationSentence = (kmp, { convention }, name) =>
  convention ? [[cellMeaning(conventionOf(kmp, convention, name))]] : [];

/**
 * @param {Engine} kmp
 * @param {Result} result
 * @param {Failure} failure
 * @param {string | null} name
 * @returns {Block[]}
 */
function failureBlocks(kmp, { convention: id, tested, failures, isAsked }, failure, name) {
  const count = message('code.failures', { failures, tested });
  if (failure.isEmpty) return [[message('code.no-table-here'), count]];
  if (!id) return [[count]];
  const convention = conventionOf(kmp, id, name);
  const { mistake } = failure;
  return [
    tablesPicture(kmp, convention, failure),
    ...wrongCellBlocks(kmp, convention, failure),
    ...(mistake
      ? [[message('code.rule', { rule: wrongRule(mistake) }), mistakeCure(mistake)]]
      : []),
    [
      message(isAsked ? 'code.notation' : 'code.notation.guessed', {
        title: conventionTitle(id, name),
      }),
      cellMeaning(convention),
      count,
    ],
  ];
}

/**
 * To the right run of the column that went wrong, and to the chapter that cures the mistake.
 * @param {Engine} kmp
 * @param {Result} result
 * @returns {NonNullable<Item['links']>}
 */
export function tableLinks(kmp, { convention, failure }) {
  if (!failure || !convention) return [];
  const { pattern, firstWrong, mistake } = failure;
  const worked = workedTable(kmp, pattern, convention);
  const { cellOffset, isStrong, id } = worked.convention;
  const length = firstWrong === null ? pattern.length : Math.max(1, firstWrong + 1 - cellOffset);
  const [from, to] = worked.stepsFor(length, isStrong && firstWrong !== null);
  return [
    {
      label: message('code.watch'),
      settings: { pattern, convention: id, step: from, from, to, autoplay: true },
    },
    ...curesFor(mistake ? [mistake] : [])
      .slice(0, 1)
      .map((chapter) => ({
        label: message('learn.ui.cure', { title: chapterTitle(chapter) }),
        settings: /** @type {const} */ ({ view: 'learn', convention: id, chapter }),
      })),
  ];
}

/**
 * @param {Engine} kmp
 * @param {TableFinding} table
 * @param {string | null} name what the student calls it
 * @returns {Item}
 */
export function tableItem(kmp, table, name) {
  const { verdict, convention, tested, longest, failure, rightIn, entry, conditions = [] } = table;
  if (!failure) {
    const title = conventionTitle(convention ?? 'lps', name);
    return {
      mark: conditions.some(({ brokenOn }) => brokenOn) ? 'warning' : 'right',
      lead: paragraph(
        message('code.right', { title, tested, longest }),
        conditionSentences(conditions),
      ),
    };
  }
  const whole = piece(kmp.characters(failure.pattern), 0, failure.pattern.length);
  return {
    mark: 'wrong',
    lead: paragraph(
      message(
        verdict === 'crash' ? 'code.crash' : verdict === 'timeout' ? 'code.timeout' : 'code.wrong',
        { whole },
      ),
      lineSentence(verdict, failure.line),
      rightIn && message('code.right-in', { title: conventionTitle(rightIn) }),
      table.source === 'shown' && message('code.wrongly-shown'),
      table.isRightAlone &&
        entry &&
        message('code.right-alone', { name: routineName(entry.call.routine) }),
      conditionSentences(conditions),
    ),
    cause: failure,
    blocks: failureBlocks(kmp, table, failure, name),
    links: tableLinks(kmp, table),
  };
}
