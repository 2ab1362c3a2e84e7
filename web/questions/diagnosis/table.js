// The diagnosis of a table, in words.
import { list, message, paragraph } from '../../messages/message.js';
import { cellMeaning, conventionOf, conventionTitle } from '../../pictures/conventions.js';
import { tablePicture } from '../../pictures/picture.js';
import { introduced } from './lead.js';
import { mistakeBlocks, wrongRule } from './mistakes.js';
import { proofBlocks } from './proof.js';
import { isSlides, slidesBlocks } from './slides.js';
import { numberedAsPasted } from './terms.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Diagnosis } from '../../engine/diagnosis.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Convention } from '../../pictures/conventions.js' */
/** @import { Block } from '../../pictures/types.js' */

/** @param {ConventionId[]} ids */
const titlesOf = (ids) =>
  list(
    ids.map((id) => message('convention.quoted', { title: conventionTitle(id) })),
    'list.or',
  );

/**
 * The first wrong cell, its proof, the wrong rules that fit, and what the other wrong cells show.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {Diagnosis} diagnosis
 * @returns {Block[]}
 */
export function wrongCellBlocks(
  p,
  convention,
  { proof, firstWrong, wrongCells, carried, mistakes },
) {
  if (!proof || firstWrong === null) return [];
  const { name, firstIndex, valueOffset } = convention;
  const count = wrongCells - 1;
  const blocks = [
    ...introduced(
      message(count ? 'diagnosis.first-wrong' : 'diagnosis.one-wrong', {
        target: `${name}[${firstWrong + firstIndex}]`,
        right: proof.actual + valueOffset,
        given: proof.claimed + valueOffset,
      }),
      proofBlocks(p, convention, proof),
    ),
    ...mistakeBlocks(mistakes),
  ];
  // A wrong rule already accounts for every cell.
  if (!count || mistakes.length) return blocks;
  if (carried) blocks.push([message('diagnosis.carried', { count })]);
  else {
    // Only in a plain table does the engine work on from the slip.
    blocks.push([
      message(convention.plain ? 'diagnosis.others' : 'diagnosis.others.separate', { count }),
    ]);
  }
  return blocks;
}

/**
 * The student's values, right up to the first wrong cell. Each can be drawn as an input.
 * @param {Characters} p
 * @param {Convention} convention
 * @param {Diagnosis} diagnosis
 */
function studentPicture(p, convention, { values, firstWrong }) {
  const picture = tablePicture(p, convention, values, (column) => ({
    blank: column,
    tone: column === firstWrong ? 'bad' : column < (firstWrong ?? Infinity) ? 'good' : '',
  }));
  return { ...picture, caption: message('diagnosis.caption'), focus: firstWrong ?? 0 };
}

/**
 * A wrong table as it looks in the convention that it is nearest to. The convention that was asked
 * for gets one sentence, since a proof against a notation that was not meant teaches nothing.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis
 * @returns {Block[] | undefined}
 */
export function nearestBlocks(kmp, p, asked, diagnosis) {
  const { nearest, equallyNear, values, wrongCells, carried } = diagnosis;
  if (!nearest) return undefined;
  const convention = numberedAsPasted(kmp, conventionOf(kmp, nearest.convention), diagnosis.terms);
  const there = kmp.diagnose(p, values, { convention: convention.id });
  const title = conventionTitle(convention.id);
  return [
    paragraph(
      equallyNear.length
        ? message('diagnosis.nearest.tie', {
            titles: titlesOf([nearest.convention, ...equallyNear]),
            count: nearest.wrongCells,
          })
        : message('diagnosis.nearest', { title, count: nearest.wrongCells }),
      message(carried ? 'diagnosis.nearest.asked.carried' : 'diagnosis.nearest.asked', {
        title: conventionTitle(asked.id, asked.name),
        count: wrongCells,
      }),
      message('diagnosis.nearest.reading', { title }),
    ),
    studentPicture(p, convention, there),
    ...wrongCellBlocks(p, convention, there),
  ];
}

/**
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis
 */
export const otherConventionSentence = (asked, { conventions, mistakes }) =>
  paragraph(
    message('diagnosis.other-convention', {
      titles: titlesOf(conventions),
      title: conventionTitle(asked.id, asked.name),
    }),
    cellMeaning(asked, true),
    mistakes.length &&
      message('diagnosis.other-convention.rule', {
        rules: list(mistakes.map(wrongRule), 'list.or'),
      }),
  );

/**
 * "Check my table": everything that there is to say about a whole table. The verdict comes first,
 * and then the student's cells.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis
 * @returns {Block[]}
 */
export function checkedTableBlocks(kmp, p, asked, diagnosis) {
  const { verdict, proof, firstWrong } = diagnosis;
  const title = conventionTitle(asked.id, asked.name);
  if (isSlides(asked, diagnosis)) return slidesBlocks(kmp, p, asked, diagnosis);
  if (verdict === 'other-convention') {
    const other = numberedAsPasted(
      kmp,
      conventionOf(kmp, diagnosis.conventions[0]),
      diagnosis.terms,
    );
    /** @type {Block[]} */
    const blocks = [
      paragraph(
        otherConventionSentence(asked, diagnosis),
        diagnosis.slides.length && message('slides.also'),
      ),
      studentPicture(p, other, { ...diagnosis, firstWrong: null }),
    ];
    if (proof && firstWrong !== null) {
      const cell = `${asked.name}[${firstWrong + asked.firstIndex}] = ${proof.actual + asked.valueOffset}`;
      blocks.push([message('diagnosis.other-convention.differs', { title, cell })]);
    }
    return blocks;
  }
  return (
    nearestBlocks(kmp, p, asked, diagnosis) ?? [
      [proof ? message('diagnosis.not-right') : message('diagnosis.right', { title })],
      studentPicture(p, asked, diagnosis),
      ...wrongCellBlocks(p, asked, diagnosis),
    ]
  );
}

/**
 * The conventions that a student may want to switch to after this diagnosis. π and lps have the
 * same numbers, so one of them is enough for a table that is right.
 * @param {Diagnosis} diagnosis
 * @returns {ConventionId[]}
 */
export function conventionsToOffer({ verdict, conventions, nearest, equallyNear }) {
  if (verdict === 'other-convention') return conventions.slice(0, 1);
  return nearest ? [nearest.convention, ...equallyNear] : [];
}
