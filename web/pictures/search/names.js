// The ways to search and to stop, by name.
import { METHODS } from '../../engine/names.js';
import { message } from '../../messages/message.js';

/** @import { Stop } from '../../engine/names.js' */

/** The engine's three, and the automaton, which compares nothing. */
export const SEARCH_METHODS = /** @type {const} */ ([...METHODS, 'automaton']);

/** @typedef {typeof SEARCH_METHODS[number]} SearchMethod */

/** @param {SearchMethod} method */
export const methodName = (method) => message(`method.${method}`);

/**
 * A phrase that says when a search stops.
 * @param {Stop} stop
 */
export const stopName = (stop) => message(`stop.${stop}`);
