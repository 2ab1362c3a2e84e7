// The element and the iframe inside the real reveal.js, MkDocs and Sphinx.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { ROOT, scratch } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { DIST, labIn, serve } from './browsers.js';
import { passTime, passTimeUntil } from './clock.js';
import { inBrowsers } from './in-browsers.js';

const reveal = (name) => readFileSync(join(ROOT, 'node_modules/reveal.js/dist', name));
const [app, site] = [
  await serve(),
  await serve({ '/reveal.js': reveal('reveal.js'), '/reveal.css': reveal('reveal.css') }),
];
after(() => [app, site].forEach((server) => server.close()));

/** Three pages with the element on the middle one, served under /docs/. */
function buildMkdocs() {
  const folder = join(scratch, 'mkdocs');
  mkdirSync(join(folder, 'docs'), { recursive: true });
  writeFileSync(
    join(folder, 'mkdocs.yml'),
    'site_name: Course\ntheme: { name: mkdocs, highlightjs: false }',
  );
  writeFileSync(join(folder, 'docs/index.md'), '# First');
  writeFileSync(
    join(folder, 'docs/kmp.md'),
    '# KMP\n\n<script src="/kmp-lab.js"></script>\n<div><kmp-lab embed></kmp-lab></div>',
  );
  writeFileSync(join(folder, 'docs/last.md'), '# Last');
  execFileSync('mkdocs', ['build', '--quiet'], { cwd: folder });
  publish(join(folder, 'site'), '/docs/');
}

/** A book made as the manual says, in the project that sphinx-quickstart gives, served under /book/. */
function buildSphinx() {
  const folder = mkdtempSync(join(scratch, 'sphinx-'));
  const manual = readFileSync(join(ROOT, 'docs/platforms.md'), 'utf8');
  const [, copy] = /copy `index\.html` to\s`(.*?)`/.exec(manual);
  const [, frame] = /```rst\n(.*?)```/s.exec(manual);
  execFileSync('sphinx-quickstart', ['--quiet', '--project=Course', '--author=Course', folder]);
  copyFileSync(new URL('index.html', DIST), join(folder, copy));
  writeFileSync(join(folder, 'index.rst'), 'Home\n====\n\n.. toctree::\n\n   kmp\n');
  writeFileSync(join(folder, 'kmp.rst'), `KMP\n===\n\n${frame}`);
  execFileSync('sphinx-build', ['-q', '-W', '.', '_build'], { cwd: folder });
  publish(join(folder, '_build'), '/book/');
}

function publish(folder, path) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const file = join(folder, name);
    if (statSync(file).isFile())
      site.routes[path + name.replace(/index\.html$/, '')] = readFileSync(file);
  }
}

/** The browser first needs a few frames to see what is on screen. */
async function assertNeverPlays(lab) {
  await lab.page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  await passTime(lab, 2000);
  assert.deepEqual([await lab.setting('step'), await lab.text('.play')], [null, 'Play']);
}

inBrowsers(({ sweep, name, visit }) => {
  async function deck(slides, { transition = 'slide', prepare } = {}) {
    site.routes['/deck.html'] = `<!doctype html><link rel="stylesheet" href="/reveal.css">
      <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join('')}</div></div>
      <script src="/kmp-lab.js"></script><script src="/reveal.js"></script>
      <script>Reveal.initialize({ transition: '${transition}' })</script>`;
    const page = await visit(`${site.origin}/deck.html`, { prepare, stillClock: true });
    await eventually(
      () => page.evaluate(() => (window.clock.tick(100), window.Reveal.isReady())),
      true,
    );
    return page;
  }
  const IFRAME = `<iframe width="750" height="450" src="${app.origin}/index.html#embed=1&autoplay=1"></iframe>`;
  const inIframe = async (page) =>
    labIn(await (await page.$('iframe')).contentFrame(), page).ready();
  const recordSteps = (lab) =>
    lab.run(({ host }) => {
      window.steps = [];
      host.addEventListener('kmp-step', ({ detail }) => window.steps.push(detail.step));
    });

  sweep(
    'in reveal.js, typing and pressing buttons leave the deck alone, and other keys still reach it',
    async () => {
      const page = await deck(['<kmp-lab embed></kmp-lab>', 'Next']);
      const lab = await labIn(page).ready();
      const state = () =>
        page.evaluate(() => [
          window.Reveal.getIndices().h,
          window.Reveal.isPaused(),
          window.Reveal.isOverview(),
        ]);
      await lab.type('#pattern', 'aab no');
      await (await lab.find('.forward')).press(' ');
      assert.deepEqual(
        [await lab.setting('pattern'), await state()],
        ['aab no', [0, false, false]],
      );
      await page.keyboard.press('n');
      assert.deepEqual(await state(), [1, false, false]);
    },
  );

  sweep('in MkDocs, typing does not turn the page', async () => {
    buildMkdocs();
    site.requests.length = 0;
    const page = await visit(`${site.origin}/docs/kmp/`);
    const lab = await labIn(page).ready();
    await lab.type('#pattern', 'bans?p');
    assert.equal(await lab.setting('pattern'), 'bans?p');
    await page.click('h1');
    await page.keyboard.press('n');
    await eventually(() => page.url(), `${site.origin}/docs/last/`);
    assert.deepEqual(
      site.requests.filter((path) => path.endsWith('/')),
      ['/docs/kmp/', '/docs/last/'],
    );
  });

  sweep(
    'in Sphinx, the manual’s recipe shows the table, and the book keeps its home page',
    async () => {
      buildSphinx();
      const page = await visit(`${site.origin}/book/`);
      assert.match(await page.$eval('.body h1', ({ textContent }) => textContent), /^Home/);
      await page.goto(await page.$eval('.toctree-wrapper a', ({ href }) => href));
      assert.equal(await (await inIframe(page)).values(), '0 0 1 2 3 0 1');
    },
  );

  sweep('an iframe with autoplay waits for its slide, and pauses when that is left', async () => {
    const page = await deck(['First', IFRAME, 'Last']);
    const lab = await inIframe(page);
    await assertNeverPlays(lab);
    await page.evaluate(() => window.Reveal.next());
    await eventually(() => lab.text('.play'), 'Pause');
    await page.evaluate(() => window.Reveal.next());
    await eventually(() => lab.text('.play'), 'Play');
    assert.notEqual(await lab.setting('step'), null);
  });

  sweep('on a slide that fades in, an iframe starts again and an element starts then', async () => {
    const page = await deck(['First', `${IFRAME}<kmp-lab embed autoplay></kmp-lab>`], {
      transition: 'fade',
    });
    const [framed, element] = [await inIframe(page), await labIn(page).ready()];
    await assertNeverPlays(element);
    await passTime(framed, 5000);
    await recordSteps(framed);
    await page.evaluate(() => window.Reveal.next());
    await eventually(() => framed.run(() => window.steps.at(-1)), 0);
    await passTimeUntil(framed, () => framed.run(() => window.steps.join()), /(^|,)0,1,2/);
    await passTimeUntil(element, () => element.text('.play'), 'Pause');
  });

  // Puppeteer can emulate this only through Chromium's own protocol.
  if (name !== 'chromium') return;
  sweep('with reduced motion, a slide’s start plays nothing', async () => {
    const prepare = (page) =>
      page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const page = await deck(['First', IFRAME.replace(app.origin, site.origin)], { prepare });
    const lab = await inIframe(page);
    await lab.run(() => addEventListener('message', ({ data }) => (window.told = data)));
    await page.evaluate(() => window.Reveal.next());
    await eventually(() => lab.run(() => window.told), 'slide:start');
    await assertNeverPlays(lab);
  });
});
