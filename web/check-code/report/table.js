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
import { lineSentence } from './call.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Convention } from '../../pictures/conventions.js' */
/** @import { Picture, Row } from '../../pictures/picture.js' */
/** @import { Piece } from '../../messages/message.js' */
/** @import { Block } from '../../pictures/types.js' */
/** @import { TablePart } from '../verdict/types.js' */
/** @import { Item } from './index.js' */

/** @typedef {TablePart & { pattern: string }} Failure */

const LONGEST_DRAWN = 24;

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
function wrongCellBlocks(kmp, convention, { pattern, expected, got, firstWrong = null }) {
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
 * @param {Failure} failure
 * @param {string | null} name
 * @returns {Block[]}
 */
function failureBlocks(kmp, failure, name) {
  const { convention: id, tested = 0, failures = 0, chosenBy, mistake, pattern, runs } = failure;
  const count = message('code.failures', { failures, tested });
  if (!id) return [[count]];
  const convention = conventionOf(kmp, id, name);
  const title = conventionTitle(id, name);
  const pictures = pattern.length <= LONGEST_DRAWN ? [tablesPicture(kmp, convention, failure)] : [];
  if (failure.isRemark) return pictures;
  if (failure.isConstant) return [...pictures, [message('code.as-example', { title })]];
  return [
    ...pictures,
    ...wrongCellBlocks(kmp, convention, failure),
    ...(mistake
      ? [[message('code.rule', { rule: wrongRule(mistake) }), mistakeCure(mistake)]]
      : []),
    [
      count,
      chosenBy === 'guessed'
        ? message('code.notation.guessed', { title })
        : message('code.notation', { title, isNamed: chosenBy === 'named', name: runs.name }),
      cellMeaning(convention),
    ],
  ];
}

/**
 * To the right run of the column that went wrong, and to the chapter that cures the mistake.
 * @param {Engine} kmp
 * @param {TablePart} part
 * @returns {NonNullable<Item['links']>}
 */
function tableLinks(kmp, { convention, outcome, firstWrong = null, mistake }) {
  if (!outcome || !convention) return [];
  const { pattern } = outcome;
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
 * @param {TablePart} part
 * @param {Piece} whole
 * @param {string | null} name
 */
function failureSentence(
  { verdict, outcome, chosenBy, convention = 'lps', got, isConstant, isRemark, rightIn },
  whole,
  name,
) {
  if (outcome?.hasExited && verdict === 'crash') return message('code.exits', { whole });
  if (verdict !== 'wrong')
    return message(verdict === 'crash' ? 'code.crash' : 'code.timeout', { whole });
  if (isRemark)
    return message('code.differs', {
      whole,
      isOther: Boolean(rightIn),
      title: conventionTitle(convention, name),
    });
  if (isConstant) return message('code.same-output', { isEmpty: !outcome?.printed });
  if (got?.every((cell) => cell === null)) return message('code.no-table-here', { whole });
  return chosenBy === 'guessed'
    ? message('code.wrong.in-any', { whole, title: conventionTitle(convention, name) })
    : message('code.wrong', { whole });
}

/**
 * @param {Engine} kmp
 * @param {TablePart} part
 * @param {string | null} name what the student calls it
 * @returns {Item}
 */
export function tableItem(kmp, part, name) {
  const { convention = 'lps', tested = 0, outcome, rightIn, source, isAgain, isRemark } = part;
  if (!outcome)
    return { lead: [message('code.right', { title: conventionTitle(convention, name), tested })] };
  const { pattern, printed } = outcome;
  const whole = piece(kmp.characters(pattern), 0, pattern.length);
  const lead = paragraph(
    failureSentence(part, whole, name),
    lineSentence(outcome),
    isAgain && message('code.again'),
    rightIn && message('code.right-in', { title: conventionTitle(rightIn) }),
    source === 'printed' && !outcome.ending && !part.isConstant && message('code.as-printed'),
    isRemark && message('code.table-aside'),
  );
  return {
    lead,
    cause: source === 'printed' && printed ? { detail: printed } : outcome,
    blocks: failureBlocks(kmp, { ...part, pattern }, name),
    links: tableLinks(kmp, part),
  };
}
