// The one way that is offered for each thing that an instructor gives, in each place.
import { message } from '../messages/message.js';

/** @import { FormatId } from '../export/formats.js' */
/** @import { Message } from '../messages/message.js' */

export const GIFTS = /** @type {const} */ (['lesson', 'practice', 'test']);
export const PLACES = /** @type {const} */ (['moodle', 'canvas', 'platform', 'web', 'paper']);

/** @typedef {typeof GIFTS[number]} Gift */
/** @typedef {typeof PLACES[number]} Place */
/** @typedef {FormatId | 'frame'} Way */
/** @typedef {'moodle-bank' | 'moodle-scorm' | 'canvas-bank' | 'canvas-scorm' | 'canvas-frame' | 'scorm' | 'frame' | 'file' | 'print'} Recipe */

/**
 * The catalogue has each recipe's steps, as `teach.steps.<recipe>.1` to `.3`.
 * @typedef {{ way: Way, recipe: Recipe, caution?: Message }} Route
 */

/** @type {(way: Way, recipe: Recipe, caution?: Message) => Route} */
const route = (way, recipe, caution) => ({ way, recipe, caution });

const UNTRIED = message('teach.caution.canvas');

/**
 * A file needs no web space, so it is preferred. Canvas takes SCORM only if its administrator has
 * turned that on, so the lesson, which needs no score, goes there in a frame.
 * @type {Record<Gift, Record<Place, Route>>}
 */
export const ROUTES = {
  lesson: {
    moodle: route('scorm', 'moodle-scorm'),
    canvas: route('frame', 'canvas-frame', UNTRIED),
    platform: route('scorm', 'scorm'),
    web: route('frame', 'frame'),
    paper: route('html', 'file', message('teach.caution.lesson-on-paper')),
  },
  practice: {
    moodle: route('scorm', 'moodle-scorm'),
    canvas: route('scorm', 'canvas-scorm', UNTRIED),
    platform: route('scorm', 'scorm'),
    web: route('frame', 'frame'),
    paper: route('worksheet', 'print'),
  },
  test: {
    moodle: route('moodle', 'moodle-bank'),
    canvas: route('qti', 'canvas-bank', UNTRIED),
    platform: route('scorm', 'scorm', message('teach.caution.forged')),
    web: route('frame', 'frame', message('teach.caution.no-marks')),
    paper: route('worksheet', 'print'),
  },
};
