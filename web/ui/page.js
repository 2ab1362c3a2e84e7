// The entry of dist/index.html: one <kmp-lab>, tied to the address bar and to whatever frames it.
import { html, render } from 'lit-html';
import { download } from '../host/files.js';
import { fragmentWriter, linkable, readFragment, writeFragment } from '../host/fragment.js';
import { followHeight, listenToParent } from '../host/frame.js';
import { KEYS } from '../host/settings.js';
import { connectSplice } from '../host/splice.js';
import './define.js';

/** @import { Course, Report } from '../host/splice.js' */
/** @import { Lab, Page } from './lab.js' */

const lab = /** @type {Lab} */ (document.querySelector('kmp-lab'));
const root = document.documentElement;
const source = `<!doctype html>${root.outerHTML}`;
const isFramed = parent !== window;
const { practice } = lab.views;
/** @type {typeof connectSplice | undefined} there only in a SCORM package */
const connectPackage = Reflect.get(window, 'kmpLabCourse');

/** @type {Page} */
const page = {
  address: location.href.split('#')[0],
  problems: [],
  download: () => download('kmp-lab.html', source),
  print(title, grids) {
    const sheet = document.body.appendChild(document.createElement('article'));
    const table = (/** @type {string[][]} */ rows) =>
      html`<table>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </table>`;
    render(
      html`<h1>${title}</h1>
        ${grids.map(table)}`,
      sheet,
    );
    document.querySelectorAll('article').forEach((old) => old === sheet || old.remove());
    addEventListener('afterprint', () => sheet.remove(), { once: true });
    print();
  },
};

/** An exported file carries its settings in data-settings. The fragment goes on top of them. */
function readAddress() {
  const built = readFragment(lab.dataset.settings ?? '');
  const linked = readFragment(location.hash);
  page.problems = [...built.problems, ...linked.problems];
  lab.detour.home = undefined;
  for (const key of KEYS) lab.raw[key] = linked.raw[key] ?? built.raw[key] ?? null;
  root.className = `${lab.settings.theme} ${isFramed ? '' : 'alone'}`;
}

function connectCourse() {
  /** @type {Course} */
  const course = {
    restore: (state) => practice.handOver(state),
    say(note) {
      practice.courseNote = note;
      lab.requestUpdate();
    },
  };
  const report = (connectPackage ?? connectSplice)(course);
  lab.addEventListener('kmp-progress', (event) =>
    report(/** @type {CustomEvent<Report>} */ (event).detail),
  );
}

lab.page = page;
readAddress();
addEventListener('hashchange', readAddress);

if (isFramed) {
  followHeight(lab);
  listenToParent(({ subject }) => {
    if (subject === 'slide:stop') lab.pause();
    if (subject === 'slide:start' && lab.settings.autoplay) lab.play();
  });
} else lab.hurry(0);

// A host may know an embed by its address, and all the frames on a page share Safari's limit.
const write = fragmentWriter(() => writeFragment(linkable(lab.moment)));
lab.addEventListener('kmp-change', () => {
  if (page.problems.length) {
    page.problems = [];
    lab.requestUpdate();
  }
  if (!connectPackage && !(isFramed && lab.settings.embed)) write();
});

lab.ready.then(() => {
  if (lab.kmp && (connectPackage || isFramed)) connectCourse();
  if (isFramed || lab.settings.lock || lab.settings.view !== 'table') return;
  const input = /** @type {HTMLInputElement | null} */ (lab.renderRoot.querySelector('#pattern'));
  input?.focus({ preventScroll: true });
  // The first key replaces the example, but adds to a pattern that came in a link.
  if (lab.raw.pattern === null) input?.select();
});
