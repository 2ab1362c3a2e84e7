// The built page in Chromium.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { DESKTOP, DIST, labIn, launch, serve } from '../browser/browsers.js';
import { heading, machineIsQuiet, median, randomText, report, sleep } from './figures.js';
import { hugePaste, interactions, keystrokes, linkedViews, startUp } from './ratios.js';
import { FIRST_RELEASE, LAST_RELEASE, releasedPage } from './release.js';
import { rateInMotion, traced, workAfter } from './trace.js';

const BARE_PAGE = '<!doctype html><h1>A name</h1><p>A purpose</p><input autofocus value="ababaca">';

async function scrubbing({ open }) {
  heading('Scrubbing 10,000 characters, median work for a jump');
  const lab = await open();
  await lab.set({ pattern: randomText('aab', 10000) });
  const events = await traced(lab.page, async () => {
    for (let n = 0; n < 90; n++) {
      await lab.run(
        (root, share) => {
          const slider = root.querySelector('[type=range]');
          slider.value = share * slider.max;
          slider.dispatchEvent(new Event('input'));
        },
        0.02 + 0.46 * (n % 3) + n / 3000,
      );
      await sleep(100);
    }
  });
  const work = workAfter(events, 'input').map(({ toPaint }) => toPaint);
  ['start', 'middle', 'end'].forEach((place, at) =>
    report(`near the ${place}`, median(work.filter((_, n) => n % 3 === at)), 'ms'),
  );
  await lab.page.close();
}

async function playback({ open }) {
  heading('Playback at 40 characters, and rest');
  const lab = await open();
  await lab.set({ pattern: randomText('aab', 40), step: 30 });
  await lab.click('Play');
  for (const slowdown of [1, 4]) {
    await lab.page.emulateCPUThrottling(slowdown);
    const drawn = rateInMotion(await traced(lab.page, () => sleep(10000)), 450);
    report(`frames drawn a second in motion, CPU ${slowdown}×`, drawn, '');
    const frames = await lab.run(async () => {
      const times = [];
      while (!(times.at(-1) - times[0] > 10000))
        times.push(await new Promise(requestAnimationFrame));
      return times;
    });
    const rate = (1000 * (frames.length - 1)) / (frames.at(-1) - frames[0]);
    report(`main-thread frames a second over 10 s, CPU ${slowdown}×`, rate, '');
  }
  await lab.click('Pause');
  await sleep(2500);
  const work = async () => {
    const { ScriptDuration, LayoutDuration, RecalcStyleDuration } = await lab.page.metrics();
    return 1000 * (ScriptDuration + LayoutDuration + RecalcStyleDuration);
  };
  const before = await work();
  await sleep(3000);
  report('script, style and layout in 3 s at rest', (await work()) - before, 'ms');
  await lab.page.close();
}

async function memory({ open }) {
  heading('Growth of the JavaScript heap and the DOM after garbage collection, once warm');
  const lab = await open();
  const client = await lab.page.createCDPSession();
  async function growthOver(name, action, warmUp, count) {
    const measure = async (times) => {
      await lab.run(action, times);
      await sleep(1200);
      for (let pass = 0; pass < 3; pass++) await client.send('HeapProfiler.collectGarbage');
      return lab.page.metrics();
    };
    const [before, after] = [await measure(warmUp), await measure(count)];
    report(`${name}: heap`, (after.JSHeapUsedSize - before.JSHeapUsedSize) / 1000, 'KB');
    report(
      `${name}: nodes and listeners`,
      after.Nodes + after.JSEventListeners - before.Nodes - before.JSEventListeners,
      '',
    );
  }
  async function edit(root, times) {
    const input = root.querySelector('#pattern');
    for (let n = 1; n <= times; n++) {
      input.value = 'abaabab👍'.repeat(5).slice(0, n % 40);
      input.dispatchEvent(new InputEvent('input', { inputType: 'insertText' }));
      await (n % 50 ? root.host.updateComplete : new Promise(requestAnimationFrame));
    }
  }
  async function addAndRemove(root, times) {
    for (let n = 0; n < times; n++) {
      const element = document.body.appendChild(
        Object.assign(document.createElement('kmp-lab'), { autoplay: true, loop: true }),
      );
      await element.ready;
      await new Promise(requestAnimationFrame);
      element.remove();
    }
  }
  await growthOver('10,000 edits', edit, 1000, 10000);
  await growthOver('100 elements added and removed', addAndRemove, 50, 100);
}

const PARTS = {
  start: startUp,
  views: linkedViews,
  keystrokes,
  interactions,
  paste: hugePaste,
  scrubbing,
  playback,
  memory,
};

export async function benchPage(only) {
  if (only && !(only in PARTS))
    throw new Error(`The page has no part “${only}”. It has ${Object.keys(PARTS).join(', ')}.`);
  const zipped = {
    today: gzipSync(readFileSync(new URL('index.html', DIST))),
    [FIRST_RELEASE]: gzipSync(releasedPage(FIRST_RELEASE)),
    [LAST_RELEASE]: gzipSync(releasedPage(LAST_RELEASE)),
  };
  const server = await serve(
    Object.fromEntries(
      Object.entries({ ...zipped, bare: gzipSync(BARE_PAGE) }).map(([name, body]) => [
        `/${name}.html`,
        { body, headers: { 'content-encoding': 'gzip' } },
      ]),
    ),
  );
  const addressOf = (name) => `${server.origin}/${name}.html`;
  const browser = await launch('chromium');
  console.log(`\n${await browser.version()}`);

  /** Each page has storage of its own, so that none finds another's round. */
  async function open(name = 'today') {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    page.once('close', () => context.close().catch(() => {}));
    await page.setViewport(DESKTOP);
    await page.goto(addressOf(name));
    await machineIsQuiet();
    return labIn(page).ready();
  }
  const sizes = Object.fromEntries(
    Object.entries(zipped).map(([name, { length }]) => [name, length / 1000]),
  );
  try {
    for (const [name, part] of Object.entries(PARTS))
      if (!only || only === name) await part({ browser, addressOf, sizes, open });
  } finally {
    await browser.close();
    server.close();
  }
}
