// The diagnosis of a table of slides, in words.
import { list, message, paragraph } from '../../messages/message.js';
import { tablePicture, valueRow } from '../../pictures/picture.js';
import { wrongRule } from './mistakes.js';
import { isCalledSlides } from './terms.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Diagnosis } from '../../engine/diagnosis.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { Convention } from '../../pictures/conventions.js' */
/** @import { Block } from '../../pictures/types.js' */

/**
 * Whether the values are called slides, or are right as slides and wrong as any table.
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis
 */
export function isSlides(asked, diagnosis) {
  const { verdict, slides } = diagnosis;
  const isTable = verdict === 'correct' || verdict === 'other-convention';
  return isCalledSlides(asked, diagnosis) || (slides.length > 0 && !isTable);
}

/**
 * The verdict, the slides under the right table, and what there is to add.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis
 * @returns {Block[]}
 */
export function slidesBlocks(kmp, p, asked, diagnosis) {
  const { slides, wrongSlides, values, mistakes } = diagnosis;
  const table = tablePicture(p, asked, kmp.table(p, { convention: asked.id }));
  const yours = valueRow(message('row.slides'), values, (blank) => ({
    blank,
    tone: blank === wrongSlides?.firstWrong ? 'bad' : '',
  }));
  const columns = Math.max(table.columns, values.length);
  const picture = { ...table, columns, rows: [...table.rows, yours] };

  if (wrongSlides) {
    const { listing, firstWrong, wrongCells: count, right } = wrongSlides;
    const cell = { position: firstWrong + asked.firstIndex, right, given: values[firstWrong] };
    return [
      [message('diagnosis.not-right'), message('slides.nearest', { listing })],
      { ...picture, focus: firstWrong },
      [message('slides.wrong', { ...cell, count }), message('slides.rule')],
    ];
  }
  const fits = message(`slides.${slides[0]}`);
  if (isCalledSlides(asked, diagnosis)) return [[message('verdict.right'), fits], picture];
  const rules = list(mistakes.map(wrongRule), 'list.or');
  const alsoWrong = paragraph(
    mistakes.length && message('diagnosis.other-convention.rule', { rules }),
  );
  return [
    [fits, message('slides.right', { table: asked.name })],
    picture,
    ...(alsoWrong.length ? [alsoWrong] : []),
  ];
}
