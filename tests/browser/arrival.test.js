// index.html while it is still arriving, and when it never does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after } from 'node:test';
import { gzipSync } from 'node:zlib';
import { VIEWS } from '../../web/state/views.js';
import { eventually } from '../support/eventually.js';
import { DESKTOP, DIST, PHONE, catchDownloads, labIn, serve } from './browsers.js';
import { passTime } from './clock.js';
import { inBrowsers } from './in-browsers.js';

const FILE = readFileSync(new URL('index.html', DIST));
const within = (words) => {
  assert.ok(FILE.includes(words), words);
  return FILE.indexOf(words);
};
// Each cut falls between two characters, or Firefox would report the broken one.
const IN_FIRST_SCREEN = within('data-code="./page"') + 35;
/** Table and its panels come before Chinese, and the other views after it. */
const AFTER_TABLE = within('data-messages="built:zh-Hans"') + 35;
const IN_LAST_PART = within('<script type="text/plain" data-end>') - 12;
/** The most that may come before the first screen, gzipped. */
const FIRST_SCREEN_BYTES = 78000;
const CUT_OFF = /Part of this page did not arrive/;

/** Opens the page with only its first `length` bytes sent. */
async function partly(visit, length, fragment = '') {
  let held;
  const server = createServer((request, response) => {
    if (request.url !== '/') return void response.writeHead(404).end();
    held = response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.write(FILE.subarray(0, length));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  after(() => server.close().closeAllConnections());
  const page = await visit('about:blank');
  await page.evaluate(
    (address) => void (location.href = address),
    `http://127.0.0.1:${server.address().port}/#${fragment}`,
  );
  const lab = labIn(page);
  return {
    lab,
    /** A page that is still opening has no element to read. */
    text: (selector) => lab.text(selector).catch(() => ''),
    light: () =>
      page.evaluate(() => document.querySelector('kmp-lab')?.innerText ?? '').catch(() => ''),
    finish: () => held.end(FILE.subarray(length)),
    endEarly: () => held.end(),
    breakOff: () => held.socket.end(),
  };
}

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data:";
const strict = await serve({
  '/strict.html': { body: FILE, headers: { 'content-security-policy': POLICY } },
});
after(strict.close);

inBrowsers(({ test, visit, open }) => {
  test('the first screen works on the file’s first 78 KB, gzipped', async () => {
    const partStarts = [...FILE.toString('latin1').matchAll(/<script type="text\/plain"[^>]*>/g)];
    const length = partStarts
      .map(({ 0: tag, index }) => index + tag.length)
      .findLast((end) => gzipSync(FILE.subarray(0, end)).length <= FIRST_SCREEN_BYTES);
    const { lab } = await partly(visit, length);
    await eventually(() => lab.focused().catch(String), 'pattern');
    await lab.page.keyboard.type('aab');
    await eventually(lab.values, '0 1 0');
  });

  test('the name, the purpose and the input come before the app, which keeps what was typed', async () => {
    const { lab, light, finish } = await partly(visit, IN_FIRST_SCREEN);
    await eventually(light, /^KMP Lab[^]*Search a text without ever stepping back[^]*Pattern/);
    await lab.page.keyboard.type('aab');
    finish();
    await eventually(() => lab.focused().catch(String), 'pattern');
    await lab.page.keyboard.type('a');
    await eventually(lab.values, '0 1 0 1');
  });

  test('the app draws the first screen where the loader did', async () => {
    const places = (root) =>
      ['.brand', '.tabs', '.welcome h2', '.welcome p', '.ways', '.field input'].map((selector) => {
        const { x, y, height } = root.querySelector(selector).getBoundingClientRect();
        return [selector, ...[x, y, height].map(Math.round)];
      });
    for (const viewport of [DESKTOP, PHONE]) {
      const { lab, light, finish } = await partly(
        (url) => visit(url, { viewport }),
        IN_FIRST_SCREEN,
      );
      await eventually(light, /Pattern/);
      const early = await lab.page.evaluate(`(${places})(document)`);
      finish();
      await lab.ready();
      assert.deepEqual(await lab.run(places), early);
    }
  });

  test('a way in can be taken before the app has come', async () => {
    const { lab, light, text, finish } = await partly(visit, IN_FIRST_SCREEN);
    await eventually(light, /Revise/);
    await lab.page.click('.ways button');
    finish();
    await eventually(() => text('.chapter h2'), /^1\. /);
  });

  test('Table takes typing while the rest arrives, and keeps it', async () => {
    const { lab, finish } = await partly(visit, AFTER_TABLE);
    await lab.ready();
    await lab.page.keyboard.type('aab');
    await eventually(lab.values, '0 1 0');
    assert.equal(await lab.run(() => document.readyState), 'loading');
    finish();
    await eventually(() => lab.run(() => document.readyState), 'complete');
    await lab.page.keyboard.type('a');
    await eventually(lab.values, '0 1 0 1');
  });

  test('a linked view says that it is coming, and the others can be used meanwhile', async () => {
    const { lab, text, finish } = await partly(visit, AFTER_TABLE, 'view=practice&seed=1');
    await eventually(() => text('.coming'), /^Loading…/);
    assert.deepEqual([await text('[aria-current=page]'), await text('.sheet')], ['Practice', '']);
    await lab.click('Table', '.tabs button');
    await eventually(lab.values, '0 0 1 2 3 0 1');
    await lab.click('Practice', '.tabs button');
    finish();
    await eventually(() => text('.question h2'), 'Question 1 of 10');
  });

  test('a link in Chinese shows no English on the way', async () => {
    const early = await partly(visit, IN_FIRST_SCREEN, 'lang=zh');
    await eventually(early.light, 'KMP Lab 正在加载');
    const { text, finish } = await partly(visit, AFTER_TABLE, 'lang=zh');
    await eventually(() => text('.lab'), '正在加载…');
    finish();
    await eventually(() => text('#language'), 'EN');
  });

  test('a switch of language leaves the page in use until the language has come', async () => {
    const { lab, text, finish } = await partly(visit, AFTER_TABLE, 'view=table');
    await lab.ready();
    await lab.click('中文');
    await eventually(() => text('.coming'), /^正在加载…/);
    assert.equal(await lab.values(), '0 0 1 2 3 0 1');
    finish();
    await eventually(lab.focused, 'language');
    await eventually(() => text('#language, .coming'), 'EN');
  });

  test('“Download the file” waits for the end, and gives the whole page', async () => {
    const { lab, text, finish } = await partly(visit, IN_LAST_PART, 'lang=zh&theme=dark');
    await lab.ready();
    await lab.click('', '#open-share');
    await eventually(() => text('.sharing .alert button'), /./);
    const download = await catchDownloads(lab);
    const label = await text('.sharing .alert button');
    const saved = download(label);
    await eventually(() => text('.coming'), '正在加载…');
    finish();
    const fromLoader = (file) =>
      `${file}`.slice(`${file}`.indexOf('<body>')).replace('data-end=""', 'data-end');
    assert.ok(`${await saved}`.startsWith('<!doctype html>\n<html lang="en">'));
    assert.ok(
      fromLoader(await saved) === fromLoader(FILE),
      'It differs from the file that was served.',
    );
  });

  test('a file that is cut off says so, and what came still works', async () => {
    const first = await partly(visit, IN_FIRST_SCREEN);
    await eventually(first.light, /KMP Lab is loading$/);
    first.endEarly();
    await eventually(first.light, CUT_OFF);

    const { lab, text, endEarly } = await partly(visit, AFTER_TABLE, 'view=learn');
    await eventually(() => text('.coming'), /Loading/);
    endEarly();
    await eventually(() => text('[role=alert]'), CUT_OFF);
    await lab.run((root) => root.host.ready);
    await lab.click('Table', '.tabs button');
    await eventually(lab.values, '0 0 1 2 3 0 1');
    await lab.click('中文');
    await eventually(() => text('[role=alert]'), /没有加载成功/);
  });

  test('a connection that breaks or stalls ends in advice to reload', async () => {
    const clocked = (address) => visit(address, { stillClock: true });
    const first = await partly(clocked, IN_FIRST_SCREEN);
    await eventually(first.light, /KMP Lab is loading$/);
    first.breakOff();
    await passTime(first.lab, 10_000);
    await eventually(first.light, /reload the page/);

    const { lab, text, finish } = await partly(clocked, AFTER_TABLE, 'view=learn');
    await eventually(() => text('.coming'), 'Loading…');
    await passTime(lab, 10_000);
    await eventually(() => text('.coming'), /reload the page/);
    finish();
    await eventually(() => text('.coming, .chapter h2'), /^1\. /);
  });

  test('a file that is cut off is not offered as a download', async () => {
    const { lab, text, endEarly } = await partly(visit, IN_LAST_PART);
    await lab.ready();
    endEarly();
    await lab.click('', '#open-share');
    await eventually(() => text('.sharing .alert button'), 'Download the file');
    await lab.click('Download the file');
    await eventually(() => text('[role=alert]'), CUT_OFF);
  });

  test('an element that is removed while it waits still settles', async () => {
    const { lab, text, finish } = await partly(visit, AFTER_TABLE, 'open=export');
    await eventually(() => text('#export .coming'), 'Loading…');
    await lab.run(({ host }) => {
      window.settled = host.updateComplete;
      host.remove();
    });
    finish();
    assert.equal(await lab.page.evaluate(() => window.settled), true);
  });

  test('a browser that is too old is told so, on each page', async () => {
    const prepare = (page) => page.evaluateOnNewDocument(() => (CSS.supports = () => false));
    for (const name of ['index.html', 'teach.html', 'code.html']) {
      const page = await visit(new URL(name, DIST).href, { prepare });
      assert.match(
        await page.evaluate(() => document.body.innerText),
        /^This browser is too old.*Safari 16\.4.*system\.$/,
      );
    }
  });

  test('a part is not run before it is needed, if the page is never idle', async () => {
    const lab = await open('', {
      prepare: (page) => page.evaluateOnNewDocument(() => (window.requestIdleCallback = () => {})),
    });
    const defined = () =>
      lab.run(() =>
        ['question', 'chapter', 'frame-download'].filter((name) =>
          customElements.get(`kmp-lab-${name}`),
        ),
      );
    assert.deepEqual(await defined(), []);
    await lab.set({ view: 'learn' });
    assert.deepEqual(await defined(), ['chapter']);
  });

  test('every part runs under a policy without eval, blobs or requests', async () => {
    const lab = await open(`${strict.origin}/strict.html#open=export,alignments&lang=zh`);
    for (const view of VIEWS) {
      await lab.set({ view });
      assert.deepEqual(
        [await lab.text('.coming, [role=alert]'), (await lab.texts('.main section')).length > 0],
        ['', true],
        view,
      );
    }
    assert.deepEqual(new Set(strict.requests), new Set(['/strict.html']));
  });
});
