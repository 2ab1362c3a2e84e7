// A page links to another only where that one is there: on a web space, on a disk and in an export.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { BUGS, WRITERS } from '../check-code/functions.js';
import { exported, scratch } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { DIST, labIn, replaceCode, serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const PAGES = ['index.html', 'teach.html', 'code.html'];
const fileOf = (name) => readFileSync(new URL(name, DIST));
const server = await serve();
after(server.close);

/** Each gives the address of a page that has no others beside it. */
const ALONE = {
  'on a web space'(name) {
    server.routes[`/${name}.d/${name}`] = fileOf(name);
    return `${server.origin}/${name}.d/${name}`;
  },
  'among a site’s own pages of those names'(name) {
    for (const other of PAGES) server.routes[`/site/${other}`] = '<!doctype html><h1>Home</h1>';
    server.routes['/site/kmp.html'] = {
      body: fileOf(name),
      headers: { 'cache-control': 'no-store' },
    };
    return `${server.origin}/site/kmp.html`;
  },
  'on a disk'(name) {
    const folder = join(scratch, `${name}.d`);
    mkdirSync(folder, { recursive: true });
    copyFileSync(new URL(name, DIST), join(folder, name));
    return pathToFileURL(join(folder, name)).href;
  },
};
const TOGETHER = {
  'on a web space': (name) => `${server.origin}/${name}`,
  'on a disk': (name) => new URL(name, DIST).href,
};

const linksOn = (lab) =>
  lab.run((root) => [
    ...new Set([...root.querySelectorAll('a')].map((link) => link.pathname.split('/').pop())),
  ]);

/** Keeps a promise for each answer about another page, so that a missing link is known to stay so. */
function watchQuestions() {
  window.questions = [];
  const settled = (promise) => promise.then(() => new Promise((resolve) => setTimeout(resolve)));
  const { fetch } = window;
  window.fetch = (...args) => {
    const response = fetch(...args);
    window.questions.push(settled(response.then((one) => one.clone().text())));
    return response;
  };
  new MutationObserver((changes) => {
    for (const node of changes.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node.rel !== 'preload') continue;
      const answer = new Promise((resolve) =>
        ['load', 'error'].forEach((type) => node.addEventListener(type, resolve)),
      );
      window.questions.push(settled(answer));
    }
  }).observe(document, { childList: true, subtree: true });
}

inBrowsers(({ test, visit }) => {
  async function opened(address, tag) {
    const page = await visit(address, {
      prepare: (one) => one.evaluateOnNewDocument(watchQuestions),
    });
    return labIn(page, page, tag).ready();
  }

  /** Goes to every place that has a link, and checks the links there. */
  async function tour(addressOf, areTogether) {
    async function expect(lab, ...names) {
      await lab.run(() => Promise.all(window.questions));
      if (areTogether) await eventually(() => linksOn(lab), names);
      else assert.deepEqual(await linksOn(lab), []);
    }
    const app = await opened(`${addressOf('index.html')}#view=check`);
    await expect(app, 'code.html');
    await app.set({ view: 'learn', chapter: 'uses' });
    await app.ready();
    await app.click('Share');
    await eventually(() => app.text('.sharing .note'), /use teach\.html/);
    await expect(app, 'teach.html', 'code.html');

    await expect(await opened(addressOf('teach.html'), 'kmp-lab-builder'), 'index.html');

    const code = await opened(`${addressOf('code.html')}#code=javascript`, 'kmp-lab-code');
    await eventually(() => code.text('.run'), /./);
    const source = WRITERS.javascript(BUGS['if for while'][0]);
    await code.run(replaceCode, source);
    await code.click('', '.run');
    await eventually(() => code.text('.lead'), /aaab/);
    await expect(code, 'index.html');
    assert.equal(Boolean(await code.text('.onward')), areTogether);
  }

  for (const [place, addressOf] of Object.entries(ALONE))
    test(`a page alone ${place} has no link`, () => tour(addressOf, false));
  for (const [place, addressOf] of Object.entries(TOGETHER))
    test(`pages together ${place} link to each other`, () => tour(addressOf, true));

  test('an exported lesson has no link, and asks for no other file', async () => {
    server.routes['/lesson.html'] = exported('html', null, '--lesson');
    const lab = await opened(`${server.origin}/lesson.html#chapter=uses&panels=chapters`);
    assert.match(await lab.text('.chapter h2'), /Further uses/);
    assert.deepEqual([await linksOn(lab), await lab.run(() => window.questions.length)], [[], 0]);
  });
});
