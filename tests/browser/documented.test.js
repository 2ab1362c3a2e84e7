// The settings, panels, members, events and parts that docs/embedding.md names.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { eventually } from '../support/eventually.js';
import { serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const server = await serve({
  '/site.html':
    '<!doctype html><kmp-lab pattern="ababaca" convention="lps" embed></kmp-lab><script src="/kmp-lab.js"></script>',
});
after(server.close);

/** Settings, away from their defaults: as written, and as read back. */
const SETTINGS = {
  view: ['search', 'search'],
  pattern: ['aab', 'aab'],
  text: ['aaab aab', 'aaab aab'],
  convention: ['nextval', 'nextval'],
  step: ['3', 3],
  method: ['naive', 'naive'],
  stop: ['last-window', 'last-window'],
  match: ['2', 2],
  code: ['python', 'python'],
  speed: ['0.5', 0.5],
  ask: ['1', true],
  seed: ['4294967295', 4294967295],
  kinds: ['fill,chain', ['fill', 'chain']],
  level: ['3', 3],
  count: ['500', 500],
  patterns: ['ab\naa', ['ab', 'aa']],
  answer: ['0 0', '0 0'],
  theme: ['dark', 'dark'],
  embed: ['', true],
  panels: ['tabs,race', ['tabs', 'race']],
  open: ['race', ['race']],
  lock: ['true', true],
  autoplay: ['0', false],
  loop: ['1', true],
  from: ['1', 1],
  to: ['4', 4],
};
const column = (n) =>
  Object.fromEntries(Object.entries(SETTINGS).map(([key, forms]) => [key, forms[n]]));
const listed = (settings) =>
  Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, settings[key]]));

/** Each panel's link, and something that only that panel says. */
const PANELS = {
  'open=about': /both starts it/,
  'open=code&code=python': /def build/,
  'open=definition': /proper prefixes and suffixes of ababaca/,
  'open=tries&step=10': /k = π\[3\] = 1/,
  'open=cases': /Case 1: it grows/,
  'open=blocks&step=9': /A = C/,
  'open=rise&step=8': /there must be at least 2/,
  'open=cost': /k rises by at most 1 a column/,
  'open=dry-run': /3 > 0 and P\[4\] ≠ P\[6\]/,
  'open=export': /Download this frame as SVG/,
  'view=search&embed=1&panels=race': /How often each text character/,
  'view=search&step=6&open=skipped': /Shift 1 would put/,
  'view=search&open=joined': /Build one table/,
  'view=explore&embed=1&panels=borders': /every border of ababaca/,
  'view=explore&open=periods': /A period is a distance/,
  'view=explore&open=rotations': /1 rotation of 7/,
  'view=explore&open=automaton': /state 7 is a match/,
  'view=explore&open=conventions': /Your notation is/,
  'view=practice&open=check&answer=0': /Your table/,
  'view=practice&embed=1&panels=progress': /A skill is mastered/,
  'view=practice&seed=7&kinds=fill&convention=lps': /Fill in the lps table of baabbbbbc/,
};

inBrowsers(
  ({ test, open }) => {
    test('every URL key and every attribute is read', async () => {
      const linked = await open(`${new URLSearchParams(column(0))}`);
      assert.deepEqual(listed(await linked.run(({ host }) => host.settings)), column(1));
      assert.equal(await linked.text('[role=alert]'), '');

      const element = await open(`${server.origin}/site.html`);
      const [unset, settings] = await element.run(async ({ host }, attributes) => {
        const before = host.seed;
        for (const [key, value] of Object.entries(attributes)) host.setAttribute(key, value);
        await host.updateComplete;
        return [before, host.settings];
      }, column(0));
      assert.deepEqual([unset, listed(settings)], [null, column(1)]);
    });

    test('every panel’s link shows that panel', async () => {
      const lab = await open();
      for (const [fragment, words] of Object.entries(PANELS)) {
        await lab.page.evaluate((hash) => (location.hash = hash), fragment);
        await eventually(() => lab.text('.main'), words);
      }
    });

    test('the element’s members, events and parts', async () => {
      const lab = await open(`${server.origin}/site.html`);
      await lab.run(async ({ host }) => {
        window.seen = {};
        for (const type of ['step', 'answer', 'progress', 'change']) {
          document.addEventListener(`kmp-${type}`, ({ detail }) => (window.seen[type] = detail));
        }
        await host.ready;
        Object.assign(host, { step: 1, convention: 'strong', pattern: 'aab', speed: 4, to: 3 });
        host.play();
      });
      const seen = (type) => lab.run((_, name) => window.seen[name], type);
      await eventually(() => seen('step'), {
        view: 'table',
        step: 3,
        steps: 12,
        kind: 'mismatch',
        i: 2,
        k: 1,
        from: 1,
        comparisons: 2,
        matches: 0,
      });
      await lab.run(({ host }) => host.pause());
      await eventually(async () => (await seen('change')).step, 3);
      const parts = await lab.run((root) =>
        [...new Set([...root.querySelectorAll('[part]')].map((node) => node.part.value))].sort(),
      );
      assert.deepEqual(parts, [
        'extra-plain-value',
        'extra-value',
        'narration',
        'plain-value',
        'value',
      ]);

      await lab.set({ view: 'practice', seed: 7, convention: null });
      const restored = await lab.run(
        ({ host }, state) => Promise.all([host.restore('{'), host.restore(state)]),
        fixture('round-1.json'),
      );
      const { round } = JSON.parse(fixture('round-1.json'));
      assert.deepEqual(restored, [false, true]);
      await eventually(() => lab.text('.question h2'), `Question ${round.at + 1} of 10`);

      await lab.set({ seed: null, patterns: ['aba'], convention: 'pi' });
      await lab.type('#blank-0', '0');
      await eventually(async () => (await seen('progress'))?.state.round.draft, ['0']);
      await lab.page.keyboard.type(' 0 1\n');
      await eventually(() => seen('answer'), {
        kind: 'fill',
        level: 1,
        seed: 0,
        convention: 'pi',
        correct: true,
        score: 1,
        mistakes: [],
      });
      const { score, finished, state } = await seen('progress');
      assert.deepEqual(
        [score, finished, state.format, state.version],
        [1, true, 'kmp-lab-round', 1],
      );
    });
  },
  ['chromium'],
);
