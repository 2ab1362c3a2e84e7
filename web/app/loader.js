// The first script of index.html. It starts the app as its parts arrive, or says why it cannot.
import { FIRST_WORDS, LATE_MS } from '../messages/first-words.js';
import { linkedLanguage, visitorLanguage } from '../platform/language.js';
import { textWidth } from '../platform/text-width.js';
import { load } from './file-parts.js';

const lab = /** @type {HTMLElement} */ (document.querySelector('kmp-lab'));
const language =
  linkedLanguage(location.hash) ?? linkedLanguage(lab.dataset.settings ?? '') ?? visitorLanguage();
const placeholder = /** @type {HTMLElement} */ (lab.querySelector('span'));
placeholder.textContent = FIRST_WORDS[language]['page.loading'];

/** @param {import('../messages/first-words.js').FirstWords} id */
function say(id) {
  const alert = Object.assign(document.createElement('p'), {
    textContent: FIRST_WORDS[language][id],
  });
  alert.setAttribute('role', 'alert');
  lab.replaceChildren(alert);
}

/** The first use of Intl and of a canvas is slow, and the processor is idle while the parts arrive. */
function warmUp() {
  new Intl.Locale(Intl.NumberFormat.supportedLocalesOf(language)[0]);
  new Intl.NumberFormat(language).format(new Intl.PluralRules(language).select(1).length);
  textWidth('π[q]', '13px system-ui, sans-serif');
}

async function start() {
  for (const name of ['./libraries', './engine', './page']) await load(name);
}

setTimeout(warmUp);
const lateness = setTimeout(() => say('page.late'), LATE_MS);
start()
  .catch((error) => {
    if (error.name !== 'NetworkError') throw error;
    say('page.cut-off');
  })
  .finally(() => clearTimeout(lateness));
