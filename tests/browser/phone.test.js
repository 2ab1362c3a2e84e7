// What must be large, and what must be in view, on a phone and at a high zoom.
import assert from 'node:assert/strict';
import { CHAPTER_IDS } from '../../web/state/chapters.js';
import { PANELS } from '../../web/state/settings.js';
import { eventually } from '../support/eventually.js';
import { APP, PHONE } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const touch = (size) => ({ viewport: { ...size, hasTouch: true, isMobile: true } });
/** What a browser's bars leave of a common phone. */
const SKETCHED_PHONE = { width: 390, height: 664 };
const LARGER_PHONE = { width: 390, height: 780 };

/** The selectors that have nothing on screen, or whose first element is cut off or covered. */
const outOfView = (lab, ...selectors) =>
  lab.run(
    (root, all) =>
      all.filter((selector) => {
        const node = root.querySelector(selector);
        const { top, bottom, left, right } = node?.getBoundingClientRect() ?? {};
        const isInside = top >= -1 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
        return !isInside || !node.contains(root.elementFromPoint((left + right) / 2, bottom - 4));
      }),
    selectors,
  );

const narrowestCell = (lab) =>
  lab.run((root) =>
    Math.min(
      ...[
        ...root.querySelectorAll(':is(.chapter, .stage) :is(.letters, .values, .hanging) .cell'),
      ].map((cell) => cell.offsetWidth),
    ),
  );

inBrowsers(
  ({ test, open }) => {
    test('every chapter’s cells are at least 30 px wide, and an example does not scroll', async () => {
      const lab = await open('view=learn', touch(LARGER_PHONE));
      for (const settings of [
        { convention: 'pi' },
        { convention: 'next' },
        { pattern: 'abcabdabcabc' },
      ]) {
        for (const chapter of CHAPTER_IDS) {
          await lab.set({ ...settings, chapter });
          for (let isOpen = true; isOpen;) {
            const where = `${chapter}, ${JSON.stringify(settings)}`;
            await eventually(async () => (await narrowestCell(lab)) >= 30 || where, true);
            if (!settings.pattern && (await lab.text('.show')))
              assert.deepEqual(await lab.texts('[more-left], [more-right]'), [], where);
            isOpen = await lab.run((root) => {
              const show = root.querySelector('.show');
              show?.click();
              return root.host.updateComplete.then(() => Boolean(show));
            });
          }
        }
      }
    });

    test('the code’s picture, lit line and choices share the first screen', async () => {
      for (const link of ['', 'convention=lps', 'convention=next&lang=zh']) {
        const lab = await open(`view=learn&chapter=code&${link}`, touch(PHONE));
        while (await lab.text('.show')) {
          assert.deepEqual(await outOfView(lab, '.sheet', '.lit', '.choices'), [], link);
          await lab.run((root) => (root.querySelector('.show').click(), root.host.updateComplete));
        }
      }
    });

    test('the cell that a sentence cites is in view, however far back it lies', async () => {
      const lab = await open('pattern=abcabdabcabeabcabdabcabc&step=52', touch(PHONE));
      assert.match(await lab.narration(), /π\[11\] = 5/);
      assert.deepEqual(await lab.texts('.stage .pinned i'), ['11', '5', 'b']);
      await eventually(() => outOfView(lab, '.letters .used', '[part=narration]', '.forward'), []);
      await lab.set({ step: 9 });
      assert.deepEqual(await lab.texts('.pinned'), []);
    });

    test('Search has large cells, its table in view, and one row of controls', async () => {
      const lab = await open('view=search&step=6', touch(PHONE));
      assert.match(await lab.narration(), /π\[5\] = 3/);
      await eventually(() => outOfView(lab, '.hanging .used', '[part=narration]', '.more'), []);
      assert.ok((await narrowestCell(lab)) >= 27);
      const rowsOfControls = () =>
        lab.run((root) => {
          const controls = [...root.querySelectorAll('.controls :is(button, select, input)')];
          const shown = controls.filter((control) => control.checkVisibility());
          const middles = shown
            .map((control) => control.getBoundingClientRect())
            .map(({ y, height }) => Math.round(y + height / 2));
          return new Set(middles).size;
        });
      assert.equal(await rowsOfControls(), 1);
      await lab.click('', '.more');
      await eventually(() => outOfView(lab, '.pace', '.options'), []);
    });

    test('the picture, its sentence and the controls fit 390 × 664 at every step', async () => {
      for (const address of [APP, 'convention=nextval', 'view=search', 'view=search&lang=zh']) {
        const lab = await open(address, { ...touch(SKETCHED_PHONE), stillClock: true });
        const steps = await lab.run((root) => +root.querySelector('[type=range]').max);
        for (let step = 0; step <= steps; step++) {
          await lab.set({ step });
          assert.deepEqual(
            await outOfView(lab, '.brand', '.stage kmp-lab-picture', '.narration', '.play'),
            [],
            `${address}, ${step}`,
          );
        }
      }
    });

    test('Search opens on its start and first mismatch, and a first match shows its own start', async () => {
      const lab = await open('view=search', touch(SKETCHED_PHONE));
      await eventually(() => outOfView(lab, '.letters td', '.trail .bad'), []);
      await lab.set({ stop: 'first', text: `${'c'.repeat(20)}ababaca` });
      await eventually(() => outOfView(lab, '.starts-match'), []);
    });

    test('no label of a row runs into the next', async () => {
      const lab = await open(
        `view=explore&pattern=aabaaabaabaaab&open=${PANELS}`,
        touch(SKETCHED_PHONE),
      );
      const overflowing = await lab.run((root) =>
        [...root.querySelectorAll('th.label')]
          .filter((label) => {
            const ink = new Range();
            ink.selectNodeContents(label);
            return ink.getBoundingClientRect().height > label.offsetHeight + 5;
          })
          .map(({ textContent }) => textContent),
      );
      assert.deepEqual(overflowing, []);
    });

    test('at 200% and 400% zoom, stepping keeps the current column in view', async () => {
      for (const viewport of [
        { width: 960, height: 480 },
        { width: 640, height: 360 },
        { width: 320, height: 256 },
      ]) {
        for (const link of ['pattern=abcabdabcabeabcabdabcabc&step=20', 'view=search&step=6']) {
          const lab = await open(link, { viewport });
          await (await lab.find('.forward')).focus();
          for (let steps = 0; steps < 4; steps++) {
            await lab.page.keyboard.press('Enter');
            await eventually(() => outOfView(lab, '.stage .index .new', '.forward'), []);
          }
        }
      }
    });
  },
  // These need Chromium's emulation of a phone.
  ['chromium'],
);
