// What a chapter of the lesson is. Its page is a pure function of the pattern and the learner's work.

/** @import { Engine } from '../../../../engine/engine.js' */
/** @import { Message, Paragraph, Text } from '../../../../messages/message.js' */
/** @import { Line } from '../../../../pictures/listings/lines.js' */
/** @import { Bar } from '../../../../pictures/types.js' */
/** @import { Picture } from '../../../../pictures/picture.js' */
/** @import { WorkedTable } from '../../../../pictures/table/worked.js' */

/**
 * The pattern's plain table, in the learner's notation. `z` says how far each shift of it agrees.
 * @typedef {WorkedTable & { kmp: Engine, z: number[], isOwn?: boolean }} Subject
 */

/**
 * @typedef {object} Work
 * @property {number} step how far through the chapter
 * @property {number[]} tried the places or cells tried in this step
 * @property {number} [shift] where the learner has put the copy
 * @property {boolean} [isHeld] it is being dragged, and is not judged yet
 * @property {number} [choice] the last one made, while it is still being answered
 * @property {string} [typed]
 */

/** @typedef {{ shift?: number, isHeld?: boolean, choice?: number, typed?: string }} Move */

/** @typedef {{ lines: Line[], lit: (string | undefined)[] }} Listing `lit` has the lit lines' tags */

/**
 * @typedef {object} Page
 * @property {Paragraph} intro
 * @property {boolean} [isIntroRead] so a phone may give its room to the rest
 * @property {Message} task
 * @property {Picture} picture
 * @property {Paragraph} reply to the last move
 * @property {Message} [summary] of what was learnt
 * @property {Move} [answer] a right move from here; none once the chapter is done
 * @property {{ shift: number, least: number, most: number }} [slide] the copy can be moved
 * @property {{ label: Text, choice: number }[]} [choices]
 * @property {number[]} [cells] the columns whose cells are choices
 * @property {boolean} [takesPattern] the learner types one
 * @property {Listing} [listing] the code that is being run
 * @property {Listing & { key: Message }} [code] that sums the chapter up, and what its names mean
 * @property {Bar[]} [bars] beside the summary
 * @property {Message} [tally] of the work so far
 * @property {Message | Paragraph} [seen] what the picture shows that the task needs, for those who only hear it
 */

/**
 * @typedef {object} Chapter
 * @property {string} example
 * @property {(subject: Subject) => boolean} suits whether a learner's own pattern can show the idea
 * @property {boolean} [asksLast] each task follows from the last reply, and so stands beneath it
 * @property {(subject: Subject, work: Work) => Page} page
 * @property {(subject: Subject, work: Work, move: Move) => Work} after
 */

export {};
