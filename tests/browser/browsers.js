// Launching the browsers, serving files to them, and reaching into <kmp-lab>.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { eventually } from '../support/eventually.js';

/** KMP_DIST points the tests at another build, such as the last release's. */
export const DIST = process.env.KMP_DIST
  ? pathToFileURL(`${process.env.KMP_DIST}/`)
  : new URL('../../dist/', import.meta.url);
/** What `make site` writes. */
export const HOSTED = new URL('../../build/site/', import.meta.url);
export const APP = new URL('index.html', DIST).href;
/** The browsers send this name to loopback, and the pages take it for a site that others can open. */
export const SITE = 'course.test';
export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 360, height: 740 };

/** A missing browser is a failure, not a reason to skip. */
export function findProgram(setting, ...names) {
  const folders = process.env.PATH.split(delimiter);
  const found =
    process.env[setting] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  assert.ok(found, `${names[0]} is not on PATH. Install it, or set ${setting}.`);
  return found;
}

const NO_TIME_LIMIT = { timeout: 0, protocolTimeout: 0 };

/** Each browser is kept from preparing spare pages for every window, which costs more than a test. */
export function launch(name, args = []) {
  if (name === 'firefox') {
    return puppeteer.launch({
      ...NO_TIME_LIMIT,
      browser: 'firefox',
      executablePath: findProgram('KMP_FIREFOX', 'firefox-esr', 'firefox'),
      extraPrefsFirefox: {
        'dom.ipc.processPrelaunch.enabled': false,
        'browser.newtab.preload': false,
        'network.dns.localDomains': SITE,
      },
    });
  }
  return puppeteer.launch({
    ...NO_TIME_LIMIT,
    executablePath: findProgram('KMP_CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome'),
    args: [
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess',
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      `--host-resolver-rules=MAP ${SITE} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...args,
    ],
  });
}

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.bin': 'application/octet-stream' };

/** Serves dist/ and the runtimes on loopback, and `routes`: a path's text, { body, headers } or handler. */
export async function serve(routes = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    requests.push(path);
    if (typeof routes[path] === 'function') return routes[path](request, response);
    const file = new URL(`.${path}`, path.startsWith('/runtimes/') ? HOSTED : DIST);
    const route = routes[path] ?? (/\.\w+$/.test(path) && existsSync(file) && readFileSync(file));
    const type = TYPES[extname(path)] ?? 'text/html';
    response.writeHead(route ? 200 : 404, { 'content-type': type, ...route.headers });
    return response.end(route.body ?? (route || ''));
  });
  // Unreferenced, since a file with no test in this suite runs no hook that would close it.
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, routes, requests, close };
}

/** Reads and drives the first <kmp-lab> of a page or frame, as a user would. */
export function labIn(frame, page = frame, tag = 'kmp-lab') {
  const run = (action, ...args) =>
    frame.evaluate(
      `(${action})(document.querySelector('${tag}').shadowRoot, ...${JSON.stringify(args)})`,
    );
  const lab = {
    page,
    frame,
    run,
    async ready() {
      const isReady = (name) => {
        window.clock?.tick(0);
        const host = document.querySelector(name);
        // The panels come a frame after the table. The selector is the last release's sign of that.
        const main = host?.shadowRoot?.querySelector('.main:not(:has(.panels:empty))');
        const isComing = host?.shadowRoot?.querySelector('.coming');
        const defers = host?.panelTimer?.defersPanels ?? host?.store?.getState().deferPanels;
        return Boolean(main) && !isComing && !defers;
      };
      // A frame that is still loading refuses to evaluate.
      await eventually(() => frame.evaluate(isReady, tag).catch(String), true);
      return lab;
    },
    texts: (selector) =>
      run(
        (root, s) =>
          [...root.querySelectorAll(s)].map((node) => node.textContent.replace(/\s+/g, ' ').trim()),
        selector,
      ),
    text: async (selector) => (await lab.texts(selector)).join(' '),
    /** A link to another page appears once that page has been found. */
    async href(selector) {
      await eventually(async () => (await lab.texts(selector)).length > 0, true);
      return run((root, s) => root.querySelector(s).href, selector);
    },
    values: async () => (await lab.texts('[part=value]')).map((text) => text || '_').join(' '),
    narration: () => lab.text('[part=narration]'),
    setting: (key) => run((root, name) => root.host.settings[name], key),
    set: (properties) =>
      run((root, values) => Object.assign(root.host, values).updateComplete, properties),
    focused: () =>
      run(
        ({ activeElement: node }) =>
          node && (node.id || node.textContent.trim() || node.closest('label')?.textContent.trim()),
      ),
    async find(selector, label = '') {
      const handle = await frame.evaluateHandle(
        (name, s, words) =>
          [...document.querySelector(name).shadowRoot.querySelectorAll(s)].find((node) =>
            node.textContent.replace(/\s+/g, ' ').includes(words),
          ),
        tag,
        selector,
        label,
      );
      assert.ok(handle.asElement(), `There is no ${selector} with "${label}".`);
      return handle;
    },
    click: async (label, selector = 'button, label') => (await lab.find(selector, label)).click(),
    async type(selector, text) {
      await run(
        (root, s) => (root.querySelector(s).focus(), root.querySelector(s).select()),
        selector,
      );
      await (text ? page.keyboard.type(text) : page.keyboard.press('Backspace'));
    },
    /** Sends what the browser sends for a paste, without needing the system's clipboard. */
    paste: (selector, text) =>
      run(
        (root, s, data) => {
          const target = root.querySelector(s);
          target.focus();
          const event = new Event('paste', { bubbles: true, cancelable: true });
          event.clipboardData = { getData: () => data };
          if (target.dispatchEvent(event)) document.execCommand('insertText', false, data);
        },
        selector,
        text,
      ),
  };
  return lab;
}

/** Takes every hint, and then the answer. */
export async function showAnswer(lab) {
  for (let presses = 0; !(await lab.text('.verdict')); presses++) {
    assert.ok(presses < 5, 'The answer was never shown.');
    await lab.click('', '.question .primary + button');
  }
}

/** Keeps downloads in the page. Gives a function that presses a button and returns its file. */
export async function catchDownloads(lab) {
  await lab.run(() => {
    URL.createObjectURL = (blob) => (
      blob.arrayBuffer().then((bytes) => (window.saved = [...new Uint8Array(bytes)])),
      'about:blank'
    );
    HTMLAnchorElement.prototype.click = () => {};
  });
  return async (label) => {
    await lab.run(() => delete window.saved);
    await lab.click(label, 'button');
    await eventually(() => lab.run(() => 'saved' in window), true);
    return Buffer.from(await lab.run(() => window.saved));
  };
}

/** Runs in code.html, and edits as its editor would. */
export function replaceCode(root, text) {
  const editor = root.querySelector('kmp-lab-editor');
  editor.onInput(text, editor.text);
}
