// The built page in Chromium: weight, start-up, keystrokes, scrubbing, playback and memory.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { gzipSync } from 'node:zlib';
import { DESKTOP, DIST, labIn, launch, serve } from '../browser/browsers.js';
import { heading, median, percentile, randomText, report } from './figures.js';
import { rateInMotion, traced, workAfter } from './trace.js';

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const zipped = gzipSync(readFileSync(new URL('index.html', DIST)));

/** A new window keeps the browser busy for a while, which is no part of what is measured. */
async function machineIsQuiet() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0, before = -Infinity; tries < 30 && busy() - before > 50; tries++) {
    before = busy();
    await sleep(500);
  }
}

async function startUp(browser, server) {
  heading('Weight and start-up (1.6 Mbit/s, 150 ms, CPU slowed 4×, nothing cached)');
  const times = [];
  for (let run = 0; run < 15; run++) {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.setViewport(DESKTOP);
    await machineIsQuiet();
    await page.emulateNetworkConditions({ download: 200000, upload: 94000, latency: 150 });
    await page.emulateCPUThrottling(4);
    await page.evaluateOnNewDocument(() => {
      const afterPaint = () =>
        new Promise((resolve) =>
          requestAnimationFrame(() =>
            globalThis.scheduler.postTask(() => resolve(performance.now()), {
              priority: 'user-blocking',
            }),
          ),
        );
      // The input takes the focus once the table is drawn. The panels follow.
      window.painted = new Promise((resolve) =>
        addEventListener('focusin', async ({ target }) => {
          const panels = new Promise((drawn) =>
            new MutationObserver(drawn).observe(target.shadowRoot.querySelector('.side'), {
              childList: true,
              subtree: true,
            }),
          );
          resolve(await Promise.all([afterPaint(), panels.then(afterPaint)]));
        }),
      );
    });
    server.requests.length = 0;
    await page.goto(`${server.origin}/zipped.html`);
    times.push(await page.evaluate(() => window.painted));
    await context.close();
  }
  report('index.html, gzipped', zipped.length, 'bytes', { atMost: 65000 });
  report('requests', server.requests.length, '', { atMost: 1 });
  report(
    'until the table is painted and the input focused, median',
    median(times.map(([table]) => table)),
    'ms',
    {
      atMost: 1000,
    },
  );
  report('the slowest of those 15 loads', Math.max(...times.map(([table]) => table)), 'ms');
  report(
    'until the panels are painted too, median',
    median(times.map(([, panels]) => panels)),
    'ms',
  );
}

async function keystrokes(open) {
  heading('Work from key to paint, 95th percentile of 60 keys');
  const cases = [
    [40, 1, 16],
    [40, 4, 16],
    [10000, 4, 50],
    [40, 4],
    [10000, 4],
  ];
  for (const [length, slowdown, atMost] of cases) {
    const lab = await open();
    const { page } = lab;
    const pattern = randomText('aab', length - 1);
    await lab.set({ pattern });
    // What the browser itself spends on a key, which no page can go below.
    if (!atMost) {
      await page.evaluate((value) => {
        document.body.replaceChildren(Object.assign(document.createElement('input'), { value }));
        document.body.firstChild.focus();
      }, pattern);
    }
    await page.emulateCPUThrottling(slowdown);
    const events = await traced(page, async () => {
      for (const key of randomText('aab', 75, 9)) {
        await page.keyboard.press(key);
        await sleep(50 * slowdown);
        await page.keyboard.press('Backspace');
        await sleep(50 * slowdown);
      }
    });
    // Each character is followed by a Backspace, which keeps the length. The first 30 keys warm up.
    const keys = workAfter(events, 'keydown').filter((_, n) => n >= 30 && n % 2 === 0);
    const work = keys.map(({ toPaint }) => toPaint);
    const name = `${atMost ? '' : 'a bare <input>, '}${length} characters, CPU ${slowdown}× (median ${median(work).toFixed(1)})`;
    report(name, percentile(work, 0.95), 'ms', { atMost });
    report(
      '  all the work until the next key, median',
      median(keys.map(({ inAll }) => inAll)),
      'ms',
    );
    await page.close();
  }
}

async function scrubbing(open) {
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

async function playback(open) {
  heading('Playback at 40 characters, and rest');
  const lab = await open();
  await lab.set({ pattern: randomText('aab', 40), step: 30 });
  await lab.click('Play');
  for (const slowdown of [1, 4]) {
    await lab.page.emulateCPUThrottling(slowdown);
    const drawn = rateInMotion(await traced(lab.page, () => sleep(10000)), 450);
    report(`frames drawn a second in motion, CPU ${slowdown}×`, drawn, '', { atLeast: 59 });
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
  report('script, style and layout in 3 s at rest', (await work()) - before, 'ms', { atMost: 0 });
  await lab.page.close();
}

async function memory(open) {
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
    report(`${name}: heap`, (after.JSHeapUsedSize - before.JSHeapUsedSize) / 1000, 'KB', {
      atMost: 200,
    });
    report(
      `${name}: nodes and listeners`,
      after.Nodes + after.JSEventListeners - before.Nodes - before.JSEventListeners,
      '',
      { atMost: 20 },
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

export async function benchPage(only) {
  const server = await serve({
    '/zipped.html': { body: zipped, headers: { 'content-encoding': 'gzip' } },
  });
  const browser = await launch('chromium');
  console.log(`\n${await browser.version()}`);
  async function open() {
    const page = await browser.newPage();
    await page.setViewport(DESKTOP);
    await page.goto(`${server.origin}/index.html`);
    await machineIsQuiet();
    return labIn(page).ready();
  }
  const parts = { start: () => startUp(browser, server), keystrokes, scrubbing, playback, memory };
  try {
    for (const [name, part] of Object.entries(parts)) if (!only || only === name) await part(open);
  } finally {
    await browser.close();
    server.close();
  }
}
