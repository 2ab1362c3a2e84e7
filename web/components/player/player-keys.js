/** @import { PlayerRequests } from './player-controls.js' */

/**
 * Keys for the player. In a text field, only those that do nothing there.
 * @param {KeyboardEvent} event
 * @param {PlayerRequests} requests
 * @param {Record<string, () => void>} [more] further keys, for outside inputs
 */
export function handlePlayerKey(event, { back, forward, toggle, seek, leap }, more = {}) {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  const target = /** @type {Element} */ (event.target);
  if (altKey || ctrlKey || metaKey || target.matches('select, textarea')) return;
  /** @type {Record<string, (() => void) | false>} */
  const actions = {
    PageUp: back,
    PageDown: forward,
    ...(!target.matches('input:not([type=range])') && {
      ArrowLeft: shiftKey ? () => leap(-1) : back,
      ArrowRight: shiftKey ? () => leap(1) : forward,
      Home: () => seek(0),
      End: () => seek(Infinity),
      ' ': !target.matches('button') && toggle,
      ...more,
    }),
  };
  const action = actions[key];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
