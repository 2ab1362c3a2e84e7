// The notation that a student last chose, for a visit that names none.
import { resolveSettings } from '../state/settings.js';
import { followStored, readStored, writeStored } from './storage.js';

/** @import { Notation } from '../pictures/table-names.js' */

const KEY = 'kmp-lab:notation';
/** A choice made in code.html, which holds there until a later one is made in the app. */
const CODE_PAGE_KEY = 'kmp-lab:code:convention';

/** @returns {Notation | undefined} */
export function rememberedNotation() {
  try {
    const { convention, name } = JSON.parse(readStored(KEY) ?? '{}');
    const { settings, problems } = resolveSettings({ convention, name });
    // A name without its own numbers would label π's.
    if (!convention || problems.length) return undefined;
    return { convention: settings.convention, name: settings.name };
  } catch {
    return undefined;
  }
}

/** @param {Notation} notation */
export function rememberNotation({ convention, name }) {
  writeStored(KEY, JSON.stringify({ convention, name }));
  writeStored(CODE_PAGE_KEY, null);
}

/** @param {() => void} listener is called when another tab has chosen */
export const followNotation = (listener) => followStored(KEY, listener);
