// Declares a file's tests for each browser. They share that browser, and each has a context of its own.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { sweep, test } from '../support/suite.js';
import { APP, DESKTOP, labIn, launch } from './browsers.js';
import { stopClock } from './clock.js';

function declareFor(name, suite) {
  let browser;
  let context;
  let errors;
  after(() => browser?.close());

  /** Any uncaught error in a page fails its test. */
  const inContext = (declare) => (title, body) =>
    declare(`${name}: ${title}`, async () => {
      browser ??= await launch(name);
      [context, errors] = [await browser.createBrowserContext(), []];
      await body().finally(() => context.close());
      assert.deepEqual(errors, []);
    });

  async function visit(url, { viewport = DESKTOP, prepare, stillClock } = {}) {
    const page = await context.newPage();
    // The watchdog is the only limit on time.
    page.setDefaultTimeout(0);
    // Firefox reports a policy's refusals here too. Tests that set a policy watch for those.
    page.on(
      'pageerror',
      ({ message }) => /^Content-Security-Policy/.test(message) || errors.push(message),
    );
    await page.setViewport(viewport);
    if (stillClock) await stopClock(page);
    await prepare?.(page);
    await page.goto(url);
    return page;
  }

  const open = async (address = '', options) =>
    labIn(
      await visit(address.includes('://') ? address : `${APP}#${address || 'view=table'}`, options),
    ).ready();

  const usual = name === 'chromium' ? test : sweep;
  suite({ name, visit, open, test: inContext(usual), sweep: inContext(sweep) });
}

/** A `test` is in the quick suite in Chromium, and in the wide one in Firefox. */
export function inBrowsers(suite, names = ['chromium', 'firefox']) {
  for (const name of names) declareFor(name, suite);
}
