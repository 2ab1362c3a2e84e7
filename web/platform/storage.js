// Text in the browser's storage. Even naming storage throws in a sandboxed frame.

/** @typedef {'localStorage' | 'sessionStorage'} Area */

/**
 * @param {string} key
 * @param {Area} [area]
 * @returns {string | null} null also if storage is blocked
 */
export function readStored(key, area = 'localStorage') {
  try {
    return globalThis[area].getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string | null} text null removes the key
 * @param {Area} [area]
 * @returns {boolean} false if storage is full or blocked
 */
export function writeStored(key, text, area = 'localStorage') {
  try {
    if (text === null) globalThis[area].removeItem(key);
    else globalThis[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Calls a listener whenever another tab may have changed a key that starts with `prefix`. A page
 * that comes back from the browser's cache has heard nothing while it was away.
 * @param {string} prefix
 * @param {() => void} listener
 */
export function followStored(prefix, listener) {
  addEventListener('storage', ({ key }) => (key ?? prefix).startsWith(prefix) && listener());
  addEventListener('pageshow', ({ persisted }) => persisted && listener());
}
