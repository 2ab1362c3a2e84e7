// What must be large, and what must be in view, on a phone and at a high zoom.
import assert from 'node:assert/strict';
import { CHAPTER_IDS } from '../../web/state/chapters.js';
import { eventually } from '../support/eventually.js';
import { PHONE } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const touch = (size) => ({ viewport: { ...size, hasTouch: true, isMobile: true } });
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
      const lab = await open('pattern=abcabdabcabeabcabdabcabc&step=51', touch(PHONE));
      assert.match(await lab.narration(), /π\[11\] = 5/);
      assert.deepEqual(await lab.texts('.stage .pinned i'), ['11', '5', 'b']);
      await eventually(() => outOfView(lab, '.letters .bad', '[part=narration]', '.forward'), []);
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
          const controls = [...root.querySelectorAll('.stage :is(button, select, input)')];
          const shown = controls.filter((control) => control.checkVisibility());
          return new Set(shown.map((control) => control.getBoundingClientRect().top)).size;
        });
      assert.equal(await rowsOfControls(), 1);
      await lab.click('', '.more');
      await eventually(() => outOfView(lab, '.pace', '.options'), []);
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
