// How a paste was read, in words.
import { shortened } from '../../engine/errors.js';
import { inputErrorMessage } from '../../messages/errors.js';
import { list, message, paragraph } from '../../messages/message.js';

/** @import { Choice, PassedOver, Reading, Source } from '../../answers/types.js' */
/** @import { KmpError } from '../../engine/errors.js' */
/** @import { Paragraph, Text } from '../../messages/message.js' */

/**
 * Readings to choose from.
 * @typedef {object} Offer
 * @property {Paragraph} prompt
 * @property {{ values: number[], terms: Reading['terms'], name: Text }[]} options
 * @property {Paragraph} note
 * @property {boolean} isQuestion nothing is marked until one is chosen
 */

const MOST_PLACES_NAMED = 6;

/** @param {Source} source */
const placeOf = ({ direction, label, number }) =>
  label
    ? message(`read.place.${direction}`, { label: shortened(label) })
    : message(`read.place.${direction}-number`, { number });

/** @param {PassedOver[]} passedOver */
function passedOverSentence(passedOver) {
  const places = passedOver.map(({ role, ...source }) =>
    role === 'other' ? placeOf(source) : message(`read.place.${role}`),
  );
  const distinct = [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
  return (
    distinct.length &&
    message('read.passed-over', { places: list(distinct, 'list.and', MOST_PLACES_NAMED) })
  );
}

/**
 * What was assumed. It could change the verdict, so it belongs in the verdict's line.
 * @param {Reading} reading
 */
export const guessSentences = ({ guesses, source }) =>
  guesses.map((guess) => message(`read.guess.${guess}`, source ? { place: placeOf(source) } : {}));

/**
 * Which part of the paste was read, and which parts were not.
 * @param {Choice} choice
 */
export const sourceSentences = ({ source, guesses, passedOver }) =>
  paragraph(
    source && !guesses.includes('label') && !guesses.includes('whole-row')
      ? message('read.from', { place: placeOf(source) })
      : false,
    passedOverSentence(passedOver),
  );

/**
 * Rows are told apart by their labels, and ways to read one row by what they assume.
 * @param {Reading[]} readings
 * @param {Reading} rival any reading that they stand beside
 */
function optionsFor(readings, rival) {
  const hasLabels = readings.some(({ source }) => source?.label !== rival.source?.label);
  return readings.map(({ values, source, terms, guesses }) => {
    const way = guesses.find((guess) => guess === 'slot-zero' || guess === 'extra-cell');
    const label = hasLabels && shortened(source?.label ?? '');
    return { values, terms, name: label || (way ? message(`read.way.${way}`) : '') };
  });
}

/**
 * The readings that were ruled out by a guess.
 * @param {Choice} choice
 * @returns {Offer | undefined}
 */
export function otherReadingsOffer(choice) {
  const options = optionsFor(choice.otherReadings, choice);
  if (!options.length) return undefined;
  return { prompt: [message('read.others')], options, note: [], isQuestion: false };
}

/**
 * The question to ask in place of an error that lists readings.
 * @param {KmpError} error
 * @returns {Offer}
 */
export function readingsOffer(error) {
  const { readings, passedOver } = error;
  const prompt =
    readings.length > 1
      ? [message('read.which')]
      : [...inputErrorMessage(error), message('read.if-slot-zero')];
  const note = paragraph(passedOverSentence(passedOver));
  return { prompt, options: optionsFor(readings, readings[0]), note, isQuestion: true };
}
