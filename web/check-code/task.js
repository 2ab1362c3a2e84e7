// What the code is asked to give.

/** @import { ConventionId } from '../engine/names.js' */

export const TASKS = /** @type {const} */ (['table', 'first', 'all', 'count', 'contains']);

/** A function with one of these names promises the first match, counted from 0, or -1. */
export const LIBRARY_NAMES = /^(?:str_?str|index_?of)$/i;

/** @typedef {typeof TASKS[number]} TaskId */

/**
 * Whatever is left out was not stated.
 * @typedef {object} Task
 * @property {TaskId} [id]
 * @property {number} [from] the first position: 0 or 1. With an `id`, it is 0 unless it is given
 * @property {ConventionId} [convention] of the table
 */

/** @param {TaskId} [id] */
export const isSearchTask = (id) => id !== undefined && id !== 'table';

/** @param {TaskId} [id] */
export const hasPositions = (id) => id === 'first' || id === 'all';
