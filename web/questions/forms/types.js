// What a way of answering tells Practice, the question banks and the worksheet.

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Message, MessageId } from '../../messages/message.js' */
/** @import { Translator } from '../../messages/translator.js' */
/** @import { PreparedQuestion } from '../prepare.js' */

/**
 * @typedef {object} Form
 * @property {'cells' | 'choices' | 'line' | 'pair'} type of its inputs in Practice
 * @property {(draft: string[]) => PreparedQuestion['answer']} read refuses an unfinished draft
 * @property {(number | null)[]} [cells] of the picture that is filled in; null for each blank
 * @property {(cell: number) => number} [highest] the most that one of those could hold, for any pattern
 * @property {boolean} [isTable] its cells are those of the pattern's table
 * @property {(pasted: string) => number[]} [readPaste] where a paste is not one row of cells
 * @property {Message[]} [cases] of which one is picked after the cell
 * @property {string[]} [choices] of which any are picked
 * @property {MessageId[]} [labels] of its fields in Practice
 * @property {boolean} [isPattern] a pattern is typed, perhaps with quotation marks to take off
 * @property {boolean} [offersNone] the answer may be that there is no such pattern
 * @property {boolean} [placesPattern] shifts can be given by moving the pattern under the text
 * @property {(kmp: Engine, translator: Translator) => Blank[]} [bankBlanks] default: one for each number
 * @property {MessageId[]} [bankLabels] of the blanks that follow the cells
 * @property {MessageId[]} [printedLines] the labels of a worksheet's answer lines
 */

/** @typedef {(question: PreparedQuestion) => Form} FormMaker */

/**
 * @typedef {object} Blank
 * @property {'number' | 'yes-no' | 'ticks'} type
 * @property {string[]} accepted any one of them; for ticks, all of them together
 * @property {string[]} [options] to choose from, in order
 * @property {Map<number, string>} [mistakes] feedback for wrong values that known rules give
 */

export {};
