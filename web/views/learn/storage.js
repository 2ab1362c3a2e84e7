// The learner's place in the browser. Even naming storage throws in a sandboxed frame.
import { allOf, readPlace, savedPlace } from './model/saved.js';

/** @import { Place } from './model/saved.js' */

const KEY = 'kmp-lab:lesson';

/**
 * Adds a place to the one that is stored, and so keeps the chapters that other tabs have finished.
 * @param {Place} place
 * @returns {Place & { isUnsaved: boolean }}
 */
function addToStored(place) {
  let merged = place;
  try {
    const stored = readPlace(localStorage.getItem(KEY));
    if (!stored) return { ...place, isUnsaved: true };
    merged = { ...stored, at: place.at ?? stored.at, done: allOf(stored.done, place.done) };
    localStorage.setItem(KEY, JSON.stringify(savedPlace(merged)));
    return { ...merged, isUnsaved: false };
  } catch {
    return { ...merged, isUnsaved: true };
  }
}

/**
 * The stored place is taken up once, so that another tab cannot turn this one's page.
 * @returns {import('../../state/keeper.js').ProgressStorage}
 */
export function openStorage() {
  let kept = addToStored({ done: [] });
  return {
    read: () => kept,
    write(place) {
      kept = { ...place, isUnsaved: addToStored(place).isUnsaved };
    },
  };
}
