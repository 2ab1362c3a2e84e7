// The projector layout, and the pictures for slides.
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { catchDownloads } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const PROJECTOR = { width: 1920, height: 1080 };

/** The number of frames in a GIF, by walking its blocks. */
function framesIn(gif) {
  const tableSize = (flags) => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let [at, frames] = [13 + tableSize(gif[10]), 0];
  while (gif[at] !== 0x3b) {
    assert.ok(gif[at] === 0x21 || gif[at] === 0x2c);
    if (gif[at] === 0x2c) frames++;
    at += gif[at] === 0x2c ? 11 + tableSize(gif[at + 9]) : 2;
    while (gif[at]) at += gif[at] + 1;
    at++;
  }
  return frames;
}

/** How many pixels have the colour of a suffix, as the browser decodes the file. */
const suffixPixels = (lab, bytes) =>
  lab.run(
    async (_, data) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data: rgba } = context.getImageData(0, 0, image.width, image.height);
      const isNear = (at) =>
        [255, 231, 196].every((value, n) => Math.abs(rgba[at + n] - value) < 9);
      return rgba.filter((_, at) => at % 4 === 0 && isNear(at)).length;
    },
    [...bytes],
  );

inBrowsers(({ test, open }) => {
  test('Present fills the screen without the Fullscreen API, and follows a clicker', async () => {
    const lab = await open('pattern=abcabdabcabc&step=22', { viewport: PROJECTOR });
    await lab.run(() => Object.defineProperty(document, 'fullscreenEnabled', { value: false }));
    await lab.click('Present');
    const measures = () =>
      lab.run((root) => ({
        isLarge: root.querySelector('[part=value]').offsetWidth > 100,
        isLegible: parseFloat(getComputedStyle(root.querySelector('.said')).fontSize) >= 40,
        scrolls: document.documentElement.scrollHeight > innerHeight,
      }));
    await eventually(measures, { isLarge: true, isLegible: true, scrolls: false });
    const { keyboard } = lab.page;
    for (const key of ['PageDown', 'ArrowRight', 'ArrowDown', 'PageUp', 'ArrowUp'])
      await keyboard.press(key);
    assert.match(await lab.narration(), /^Mismatch\. To grow, abcab needs d/);
    await lab.click('Code');
    assert.match(await lab.text('.listing .lit'), /^while/);
    await keyboard.press('Escape');
    await eventually(lab.focused, 'present');
    assert.equal(await lab.setting('step'), 23);
  });

  test('a pattern called out starts unsolved, and an answer is held back until the next click', async () => {
    const lab = await open('present=1&ask=1');
    await lab.type('#pattern', 'aab\n');
    assert.equal(await lab.values(), '0 _ _');
    await lab.page.keyboard.press('PageDown');
    assert.doesNotMatch(await lab.narration(), /Match/);
    assert.equal(await lab.text('.signs .good'), '');
    await lab.page.keyboard.press('PageDown');
    assert.match(await lab.narration(), /^Match/);
    await eventually(lab.focused, 'Step');
    await lab.page.keyboard.press('PageDown');
    assert.equal(await lab.values(), '0 1 _');
  });

  test('a frame is a PNG, and a column or the run a GIF with a frame for each beat', async () => {
    const lab = await open('pattern=abaa&open=export');
    const download = await catchDownloads(lab);
    const png = await download('as PNG');
    assert.equal(`${png.subarray(1, 4)}`, 'PNG');
    assert.ok((await suffixPixels(lab, png)) > 4000);
    const column = await download('This column as GIF');
    assert.equal(framesIn(column), 5);
    assert.ok((await suffixPixels(lab, column)) > 1000);
    assert.equal(framesIn(await download('whole run as GIF')), 11);
  });

  test('a GIF shows its progress and can be cancelled, and one past the limit is refused', async () => {
    const lab = await open(`pattern=${'ab'.repeat(45)}&open=export`);
    await catchDownloads(lab);
    // Cancel is pressed from inside the page, since a quick machine would finish before a real click.
    await lab.run((root) =>
      new MutationObserver(() => {
        if (!(root.querySelector('progress')?.value > 0)) return;
        [...root.querySelectorAll('button')]
          .find((node) => /Cancel/.test(node.textContent))
          .click();
        window.cancelled = true;
      }).observe(root, { subtree: true, attributes: true }),
    );
    await lab.click('whole run as GIF');
    await eventually(
      () =>
        lab.run((root) => [window.cancelled, root.querySelector('progress'), 'saved' in window]),
      [true, null, false],
    );
    await lab.set({ pattern: 'ab'.repeat(60) });
    await lab.click('whole run as GIF');
    assert.match(await lab.text('.alert'), /240 steps, and the limit is 200/);
    await lab.set({ pattern: 'ab' });
    assert.equal(await lab.text('.alert'), '');
  });

  test('a GIF in the making is finished when its panel is folded', async () => {
    const lab = await open('open=export');
    await catchDownloads(lab);
    await lab.run((root) => {
      [...root.querySelectorAll('button')]
        .find((node) => /whole run/.test(node.textContent))
        .click();
      root.querySelector('#export h2 button').click();
    });
    await eventually(
      () => lab.run(() => String.fromCharCode(...(window.saved ?? []).slice(0, 3))),
      'GIF',
    );
  });

  test('no key passes over a question or answers it, and a reload does not give it away', async () => {
    const lab = await open('present=1&ask=1&step=8');
    const choices = () => lab.text('.predictions');
    await (await lab.find('[type=range]')).press('ArrowRight');
    assert.match(await choices(), /^Grow to 4/);
    await eventually(() => lab.run(() => location.hash), /step=9/);
    await lab.page.reload();
    await lab.ready();
    assert.match(await choices(), /^Grow to 4/);
    await lab.set({ step: 8 });
    await (await lab.find('.forward')).press(' ');
    await eventually(lab.focused, /^Grow to 4.*Fall back/);
    await lab.page.keyboard.press(' ');
    assert.match(await lab.narration(), /^Mismatch/);
  });

  test('at 1024 × 768, the whole of Java’s listing and its variables are in view', async () => {
    const lab = await open('present=1&code=java&open=code&step=10', {
      viewport: { width: 1024, height: 768 },
    });
    const hidden = await lab.run((root) => {
      const { scrollHeight, clientHeight } = root.querySelector('.code');
      return scrollHeight - clientHeight;
    });
    assert.equal(hidden, 0);
  });
});
