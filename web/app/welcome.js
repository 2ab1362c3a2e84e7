// The bare address: taking over from the first screen that the loader drew, and playing the example.

/** @import { KmpLab } from './kmp-lab.js' */

/**
 * What is typed before the app is drawn goes straight to its store.
 * @param {KmpLab} lab
 */
export function takeOverFirstScreen(lab) {
  const early = lab.querySelector('input');
  if (!early) return;
  const pass = () => lab.store.send('type', { pattern: early.value });
  early.addEventListener('input', pass);
  pass();
  // It has lost the focus again by the time that the app is drawn in its place.
  let wasInUse = document.activeElement === early;
  early.addEventListener('focus', () => (wasInUse = true));
  lab.ready.then(() => {
    const input = /** @type {HTMLInputElement | null} */ (lab.renderRoot.querySelector('#pattern'));
    if (wasInUse) {
      input?.focus({ preventScroll: true });
      input?.setSelectionRange(early.selectionStart, early.selectionEnd);
    }
    lab.replaceChildren();
  });
}

/**
 * It starts before the first frame is drawn, and any key or touch stops it.
 * @param {KmpLab} lab
 */
export function playIntro({ store }) {
  const unsubscribe = store.subscribe(() => {
    if (!store.getState().animation.value) return;
    unsubscribe();
    store.send('playIntro', undefined);
  });
  const listening = new AbortController();
  /** @param {Event} event */
  function stop(event) {
    listening.abort();
    unsubscribe();
    // Pause stops it by itself, and would otherwise start it again.
    const isPause = event
      .composedPath()
      .some((node) => node instanceof Element && node.matches('.play'));
    if (!isPause) store.send('stopIntro');
  }
  for (const type of ['keydown', 'pointerdown'])
    addEventListener(type, stop, { capture: true, signal: listening.signal });
}
