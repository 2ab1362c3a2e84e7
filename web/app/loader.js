// The first script of index.html. It draws the first screen, and starts the app as its parts arrive,
// or says why it cannot.
import { FIRST_WORDS, LATE_MS } from '../messages/first-words.js';
import { linkedLanguage, visitorLanguage } from '../platform/language.js';
import { textWidth } from '../platform/text-width.js';
import { load } from './file-parts.js';

const lab = /** @type {HTMLElement} */ (document.querySelector('kmp-lab'));
const language =
  linkedLanguage(location.hash) ?? linkedLanguage(lab.dataset.settings ?? '') ?? visitorLanguage();
let placeholder = /** @type {HTMLElement} */ (lab.querySelector('p'));
placeholder.textContent = FIRST_WORDS[language]['page.loading'];

/** A link, a frame and an exported quiz each have something else to show. */
function drawFirstScreen() {
  const template = document.querySelector(`template[lang="${language}"]`);
  if (!(template instanceof HTMLTemplateElement) || location.hash || parent !== window) return;
  document.documentElement.className = 'alone';
  lab.prepend(template.content);
  for (const button of lab.querySelectorAll('button'))
    button.addEventListener('click', () => (location.hash = `view=${button.value}`));
  // A phone would only show the selection.
  if (matchMedia('(pointer: coarse)').matches) return;
  lab.querySelector('input')?.focus();
  lab.querySelector('input')?.select();
}

/** @param {import('../messages/first-words.js').FirstWords} id */
function say(id) {
  const alert = Object.assign(document.createElement('p'), {
    textContent: FIRST_WORDS[language][id],
  });
  alert.setAttribute('role', 'alert');
  placeholder.replaceWith(alert);
  placeholder = alert;
}

/** The first use of Intl and of each font is slow, and the processor is idle while the parts arrive. */
function warmUp() {
  new Intl.Locale(Intl.NumberFormat.supportedLocalesOf(language)[0]);
  new Intl.NumberFormat(language).format(new Intl.PluralRules(language).select(1).length);
  for (const font of ['13px system-ui', 'bold 20px system-ui', '20px ui-monospace, monospace'])
    textWidth('π ≠ ↶ 中', font);
}

async function start() {
  for (const name of ['./libraries', './engine', './page']) await load(name);
  placeholder.remove();
}

drawFirstScreen();
requestAnimationFrame(() => setTimeout(warmUp));
const lateness = setTimeout(() => say('page.late'), LATE_MS);
start()
  .catch((error) => {
    if (error.name !== 'NetworkError') throw error;
    say('page.cut-off');
  })
  .finally(() => clearTimeout(lateness));
