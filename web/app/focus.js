// Moving the focus once a change has been drawn.

/** @import { FocusRequest } from '../views/shared/view-element.js' */

/** Long enough for a screen reader to take in the change, and shorter than the announcer waits. */
const PAUSE_MS = 300;

/**
 * If the focus leaves a control that vanishes straight for a text box, Orca does not notice, and
 * takes what is typed for its own commands. So the focus pauses on the heading, until a key is typed.
 * @param {HTMLElement} heading
 * @param {HTMLElement} box
 */
function focusByWayOf(heading, box) {
  const pause = new AbortController();
  const { signal } = pause;
  const arrive = () => signal.aborted || box.focus();
  heading.focus({ preventScroll: true });
  heading.addEventListener('blur', () => pause.abort(), { signal });
  heading.addEventListener('keydown', ({ key }) => key.length === 1 && arrive(), { signal });
  setTimeout(arrive, PAUSE_MS);
}

/**
 * @param {ShadowRoot} root
 * @param {FocusRequest} request
 * @param {Promise<unknown>} drawn
 */
export async function moveFocus(root, { targets, card }, drawn) {
  const byKeyboard = root.querySelector(':focus-visible');
  await drawn;
  const found = /** @type {HTMLElement | undefined} */ (
    targets.map((selector) => root.querySelector(selector)).find(Boolean)
  );
  const heading =
    byKeyboard?.isConnected === false &&
    found?.matches('[type=text]') &&
    found.closest('section')?.querySelector('h2[tabindex]');
  if (found && heading) focusByWayOf(/** @type {HTMLElement} */ (heading), found);
  else found?.focus({ preventScroll: Boolean(card) });
  const shown = card && root.querySelector(card);
  if (shown && shown.getBoundingClientRect().top < 0) shown.scrollIntoView();
}
