// What Check says of a paste, and of the cells once the student has corrected them.
import { looksLikeAutomaton } from '../../../answers/automaton.js';
import { NO_TERMS } from '../../../answers/report.js';
import { numbersIn } from '../../../answers/values.js';
import { KmpError } from '../../../engine/errors.js';
import { inputErrorMessage } from '../../../messages/errors.js';
import { message, paragraph } from '../../../messages/message.js';
import { checkedAutomatonBlocks } from '../../../questions/diagnosis/automaton.js';
import { tablePicture } from '../../../pictures/picture.js';
import { conventionTitle } from '../../../pictures/conventions.js';
import { isSlides } from '../../../questions/diagnosis/slides.js';
import { checkedTableBlocks } from '../../../questions/diagnosis/table.js';
import { numberedAsPasted, tableNamedBy } from '../../../questions/diagnosis/terms.js';
import {
  guessSentences,
  otherReadingsOffer,
  readingsOffer,
  sourceSentences,
} from '../../../questions/diagnosis/reading.js';

/** @import { Terms } from '../../../answers/types.js' */
/** @import { Characters } from '../../../engine/characters.js' */
/** @import { Diagnosis } from '../../../engine/diagnosis.js' */
/** @import { Engine } from '../../../engine/engine.js' */
/** @import { Paragraph } from '../../../messages/message.js' */
/** @import { Convention } from '../../../pictures/conventions.js' */
/** @import { Picture } from '../../../pictures/picture.js' */
/** @import { Block } from '../../../pictures/types.js' */
/** @import { Offer } from '../../../questions/diagnosis/reading.js' */

/**
 * @typedef {object} Marked
 * @property {Paragraph} verdict with any guess that it rests on
 * @property {Picture} picture the cells that were marked
 * @property {number[]} values those cells
 * @property {Paragraph} note where they came from
 * @property {Terms} terms what the paste calls them
 * @property {Convention} convention that they were marked in
 * @property {Diagnosis} [diagnosis] if they were marked as the pattern's table
 */

/**
 * `blocks` is the rest. `pattern` is the one that the paste is about, if that is another.
 * @typedef {{ marked?: Marked, offer?: Offer, blocks: Block[], pattern?: string }} Checked
 */

/**
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {Diagnosis} asAsked
 * @param {Paragraph} caveats
 * @returns {Checked}
 */
function checkedTable(kmp, p, asked, asAsked, caveats) {
  const { values, terms } = asAsked;
  const named = tableNamedBy(kmp, p.length, asked, asAsked);
  const convention = numberedAsPasted(kmp, named, terms);
  const diagnosis =
    named === asked ? asAsked : { ...kmp.diagnose(p, values, { convention: named.id }), terms };
  const [verdict, picture, ...blocks] = checkedTableBlocks(kmp, p, convention, diagnosis);
  const byName =
    named !== asked && message('read.as-named', { title: conventionTitle(named.id, named.name) });
  const byIndices =
    convention !== named && message('read.numbered', { first: convention.firstIndex });
  const marked = {
    verdict: paragraph(/** @type {Paragraph} */ (verdict), byName, caveats),
    picture: /** @type {Picture} */ (picture),
    values,
    note: paragraph(sourceSentences(asAsked), byIndices, message('read.change')),
    terms,
    convention,
    ...(!isSlides(convention, diagnosis) && { diagnosis }),
  };
  return { marked, blocks };
}

/**
 * Throws if there is no way to read it.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {string} typed
 * @returns {Checked}
 */
export function checkedPaste(kmp, p, asked, typed) {
  const mayBeAutomaton = p.length > 1 && looksLikeAutomaton(typed, [...p]);
  try {
    const diagnosis = kmp.diagnose(p, typed, { convention: asked.id, name: asked.name });
    // A table's rows can be headed by the pattern's own letters, so a right one comes first.
    if (!mayBeAutomaton || diagnosis.verdict === 'correct') {
      const checked = checkedTable(kmp, p, asked, diagnosis, guessSentences(diagnosis));
      return { ...checked, offer: otherReadingsOffer(diagnosis) };
    }
  } catch (error) {
    if (error instanceof KmpError && error.pattern && !mayBeAutomaton)
      return { blocks: [inputErrorMessage(error)], pattern: error.pattern };
    if (!(error instanceof KmpError) || !(mayBeAutomaton || error.readings.length)) throw error;
    if (!mayBeAutomaton) return { offer: readingsOffer(error), blocks: [] };
  }
  return { blocks: checkedAutomatonBlocks(kmp, p, kmp.diagnoseAutomaton(p, typed)) };
}

/**
 * The student has chosen a reading or changed a cell. The paste's readings stay on offer.
 * @param {Engine} kmp
 * @param {Characters} p
 * @param {Convention} asked
 * @param {Checked} paste
 * @param {string[]} cells
 * @returns {Checked}
 */
export function checkedCells(kmp, p, asked, paste, cells) {
  if (`${cells}` === `${paste.marked?.values}`) return paste;
  const { offer } = paste;
  const chosen = offer?.options.find(({ values }) => `${values}` === `${cells}`);
  const terms = (chosen ?? paste.marked ?? offer?.options[0])?.terms ?? NO_TERMS;
  try {
    const values = numbersIn(cells);
    const diagnosis = { ...kmp.diagnose(p, values, { convention: asked.id }), terms };
    return { ...checkedTable(kmp, p, asked, diagnosis, [message('read.corrected')]), offer };
  } catch (error) {
    // The cells stay, unmarked, while one is being typed.
    const convention = paste.marked?.convention ?? asked;
    const picture = tablePicture(p, convention, cells.map(Number), (blank) => ({ blank }));
    const note = [message('read.change')];
    return {
      marked: { verdict: inputErrorMessage(error), picture, values: [], note, terms, convention },
      offer,
      blocks: [],
    };
  }
}
