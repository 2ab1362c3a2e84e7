// The entry of dist/index.html: one <kmp-lab>, tied to the address bar and to whatever holds the page.
import { visitorLanguage } from '../platform/language.js';
import { rememberNotation } from '../platform/notation.js';
import { followHeight } from '../platform/parent-window.js';
import { connectScorm } from '../platform/scorm.js';
import { connectSplice } from '../platform/splice.js';
import { isPresenting } from '../state/sharing.js';
import { followAddress } from './address-bar.js';
import { activityOf, courseFor } from '../views/practice/model/course-link.js';
import './define.js';
import { followSlides } from './slides.js';

const lab = /** @type {import('./kmp-lab.js').KmpLab} */ (document.querySelector('kmp-lab'));
const root = document.documentElement;
const isInIframe = parent !== window;
const isScormPackage = lab.dataset.course === 'scorm';

function matchSettings() {
  const { theme, lang } = lab.settings;
  root.className = `${theme} ${isInIframe ? '' : 'alone'}`;
  const language = lang ?? visitorLanguage();
  if (root.lang !== language) root.lang = language;
}

/** In the pattern, the first key replaces the example, but adds to a pattern that came in a link. */
function focusFirstControl() {
  const { settings, given } = lab.store.getState();
  if (isPresenting(settings))
    return /** @type {HTMLElement} */ (lab.renderRoot.querySelector('.presenting')).focus();
  if (settings.lock || settings.view !== 'table') return;
  const input = /** @type {HTMLInputElement | null} */ (lab.renderRoot.querySelector('#pattern'));
  input?.focus({ preventScroll: true });
  if (given.pattern === null) input?.select();
}

function keepChosenNotation() {
  let kept = lab.store.getState().chosenNotation;
  lab.store.subscribe(() => {
    const { chosenNotation } = lab.store.getState();
    if (chosenNotation && chosenNotation !== kept) rememberNotation((kept = chosenNotation));
  });
}

const page = {
  address: location.href.split('#')[0],
  source: `<!doctype html>${root.outerHTML}`,
  isExport: 'settings' in lab.dataset,
};
lab.store.send('becamePage', { page, deferPanels: !isInIframe });
// A host may know an embed by its address, and all the iframes on a page share Safari's limit on writes.
followAddress(lab, () => !isScormPackage && !(isInIframe && lab.settings.embed));
keepChosenNotation();
matchSettings();
lab.addEventListener('kmp-change', matchSettings);

if (isInIframe) {
  followHeight(lab);
  followSlides(lab);
}

lab.ready.then(() => {
  if (!lab.store.getState().kmp) return;
  if (isScormPackage) connectScorm(activityOf(lab));
  else if (isInIframe) connectSplice(courseFor(lab));
  if (!isInIframe) focusFirstControl();
});
