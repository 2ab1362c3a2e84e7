// The shapes that everything here hands to a view.

/** @import { Message, Paragraph, Text } from '../messages/message.js' */
/** @import { Picture } from './picture.js' */

/**
 * @typedef {object} Grid
 * @property {Text[]} headings
 * @property {{ cells: Text[], marked?: boolean }[]} rows
 */

/**
 * An explanation is a list of these.
 * @typedef {Paragraph | Picture | Grid | { nested: Block[] }} Block
 */

/**
 * One moment of an animation.
 * @typedef {{ picture: Picture, sentence: Paragraph }} Frame
 */

/**
 * "Ask me first": what will this comparison lead to?
 * @typedef {object} Prediction
 * @property {Paragraph} prompt
 * @property {Message[]} choices
 * @property {number} right an index into `choices`
 */

/** @typedef {{ from: number, until: number, label: string, fallbacks: number }} Stretch of steps */

/** @typedef {{ label: Text, value: number }} Bar */

export {};
