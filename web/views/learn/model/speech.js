// What is said aloud in a chapter. The eye takes in a whole page, so the ear is told what is new on it.
import { message, paragraph } from '../../../messages/message.js';

/** @import { Paragraph } from '../../../messages/message.js' */
/** @import { Page, Work } from './chapters/types.js' */

/** @typedef {{ page: Page, work: Work }} Moment */

/** @type {(now: Paragraph, before: Paragraph) => Paragraph} */
function newIn(now, before) {
  const old = new Set(before.map((sentence) => JSON.stringify(sentence)));
  return now.filter((sentence) => !old.has(JSON.stringify(sentence)));
}

/**
 * How a page's moves are made by keyboard.
 * @param {Page} page
 */
export const keysFor = ({ slide, cells, choices, takesPattern }) =>
  paragraph(
    cells ? message('learn.keys.cells') : choices && message('learn.keys.choices'),
    slide && message('learn.keys.slide'),
    takesPattern && message('learn.keys.type'),
  );

/**
 * @param {Moment} now
 * @param {Moment} [before] none if the chapter has just been opened
 * @returns {Paragraph}
 */
export function speechFor({ page, work }, before) {
  const { intro, task, reply, seen, summary, answer, code, slide } = page;
  if (work.isHeld) return [];
  const ending = !answer && paragraph(summary, code?.key, message('learn.ui.chapter-done'));
  if (!before) return paragraph(intro, reply, ending || paragraph(task, seen, keysFor(page)));

  const was = before.page;
  const isNewStep = work.step !== before.work.step;
  const newSight = newIn(paragraph(seen), isNewStep ? [] : paragraph(was.seen));
  // A wrong move is answered as often as it is made. A reply that merely stays on screen is not.
  const isStale = !isNewStep && newSight.length > 0 && !newIn(reply, was.reply).length;
  const said = paragraph(
    !isStale && reply,
    answer && paragraph(newIn(intro, was.intro), newIn([task], [was.task]), newSight),
    answer && newIn(keysFor(page), keysFor(was)),
    was.answer && ending,
  );
  return said.length || !slide ? said : [message('learn.moved', { shift: slide.shift })];
}
