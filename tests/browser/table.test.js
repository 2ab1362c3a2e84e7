import assert from 'node:assert/strict';
import { after } from 'node:test';
import { CONVENTIONS } from '../../web/engine/index.js';
import { split, tableOf } from '../support/oracle.js';
import { eventually } from '../support/eventually.js';
import { APP, PHONE, serve } from './browsers.js';
import { passTime, passTimeUntil } from './clock.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve();
after(server.close);

const right = (pattern, convention) => tableOf(split(pattern), convention).join(' ');

async function withKey(keyboard, modifier, key) {
  await keyboard.down(modifier);
  await keyboard.press(key);
  await keyboard.up(modifier);
}

inBrowsers(({ test, name, open }) => {
  test('it opens ready, in one request, and typing replaces the example', async () => {
    server.requests.length = 0;
    const lab = await open(`${server.origin}/index.html`);
    await eventually(lab.focused, 'pattern');
    const attributes = await lab.run((root) =>
      ['autocorrect', 'autocapitalize', 'spellcheck'].map((key) =>
        root.activeElement.getAttribute(key),
      ),
    );
    assert.deepEqual(attributes, ['off', 'none', 'false']);
    await lab.page.keyboard.type('aabaa');
    await eventually(lab.values, '0 1 0 1 2');
    assert.deepEqual(server.requests, ['/index.html']);
  });

  test('a key shows at once, completes the columns before it, and animates only its own', async () => {
    const lab = await open('pattern=abab', { stillClock: true });
    await lab.run((root) => {
      window.seen = [];
      root.host.addEventListener('kmp-step', ({ detail }) =>
        window.seen.push(`${detail.i ?? ''} ${detail.kind ?? 'done'}`.trim()),
      );
      root.addEventListener(
        'transitionrun',
        ({ target }) => (window.slid ||= target.matches('.copy .slider')),
      );
    });
    await eventually(lab.focused, 'pattern');
    await lab.page.keyboard.type('ac');
    assert.equal(await lab.text('.stage .letters td'), 'a b a b a c');
    assert.match(await lab.values(), /^0 0 1 2 3 /);
    const lastColumn = () =>
      lab.run(() => window.seen.filter((step) => !step.startsWith('4')).join(', '));
    await passTimeUntil(
      lab,
      lastColumn,
      /5 mismatch, 5 fallback, 5 mismatch, 5 fallback, 5 mismatch, 5 write, done$/,
    );
    await eventually(() => lab.run(() => window.slid), true);
  });

  test('the panels wait while a key is painted, then catch up by themselves', async () => {
    const lab = await open('pattern=abab&open=definition,cost');
    const atOnce = await lab.run(async (root) => {
      const input = Object.assign(root.querySelector('#pattern'), { value: 'aba' });
      input.dispatchEvent(new InputEvent('input', { inputType: 'deleteContentBackward' }));
      await root.host.updateComplete;
      return ['[part=narration]', '.why h2'].map((s) => root.querySelector(s).textContent.trim());
    });
    assert.match(atOnce.join(), /aba starts and ends with a,.*Why column 4/);
    await eventually(() => lab.text('#definition'), /^The proper prefixes and suffixes of aba:/);
    assert.match(await lab.text('#cost'), /m = 3 times/);
    await lab.type('#pattern', '');
    await lab.page.keyboard.type('x');
    await eventually(() => lab.text('#definition'), /^x has no shorter/);
  });

  test('backspace, edits in the middle, paste and undo leave the right table', async () => {
    const lab = await open('pattern=ababa');
    const { keyboard } = lab.page;
    await eventually(lab.focused, 'pattern');
    await keyboard.press('Backspace');
    assert.equal(await lab.values(), right('abab'));
    await keyboard.press('Home');
    await keyboard.type('b');
    await eventually(lab.values, right('babab'));
    await lab.paste('#pattern', 'aba');
    assert.equal(await lab.values(), right('babaabab'));
    await withKey(keyboard, 'Control', 'z');
    const undone = await lab.run((root) => root.querySelector('#pattern').value);
    assert.notEqual(undone, 'babaabab');
    await eventually(lab.values, right(undone));
    await lab.type('#pattern', '');
    assert.match(await lab.narration(), /Type a pattern/);
  });

  test('the player works by mouse and by keys, and keys in the input only type', async () => {
    const lab = await open('step=8', { stillClock: true });
    const { keyboard } = lab.page;
    await lab.click('Step');
    assert.match(await lab.narration(), /^Mismatch.*aba needs b/);
    assert.deepEqual(
      [await lab.values(), await lab.text('.listing .lit'), await lab.text('.variables')],
      ['0 0 1 2 3 ? _', 'while k > 0 and P[k+1] ≠ P[q]', 'm = 7 q = 6 k = 3'],
    );
    for (const [key, step] of [
      ['ArrowRight', 10],
      ['ArrowLeft', 9],
      ['Home', 0],
      ['PageDown', 1],
      ['End', null],
    ]) {
      await keyboard.press(key);
      assert.equal(await lab.setting('step'), step);
    }
    await lab.click('Back');
    await (await lab.find('[type=range]')).press('ArrowLeft');
    assert.equal(await lab.setting('step'), 15);
    await (await lab.find('.controls select')).select('4×');
    await lab.click('Play');
    await passTimeUntil(lab, lab.narration, /^ababaca starts/);

    await lab.click('4', '.stage .index th');
    await passTimeUntil(
      lab,
      () => lab.run((root) => [root.host.store.getState().playback.playing, root.host.step]),
      [false, 6],
    );
    await withKey(keyboard, 'Shift', 'ArrowRight');
    await passTimeUntil(lab, lab.narration, /^Write π\[5\] = 3/);
    await (await lab.find('#pattern')).press('ArrowLeft');
    assert.equal(await lab.setting('step'), 8);
  });

  test('the scrubber marks the columns that fall back; a tap plays one, and a drag scrubs', async () => {
    const lab = await open('pattern=ababaca', { stillClock: true });
    const marks = await lab.run((root) =>
      [...root.querySelectorAll('.scrubber i')].map(
        ({ dataset }) => `${dataset.label}:${dataset.falls}`,
      ),
    );
    assert.equal(marks.join(' '), '1:0 2:0 3:0 4:0 5:0 6:2 7:0');
    await lab.click('', '.scrubber .falls');
    assert.equal(await lab.setting('step'), 9);
    await passTime(lab, 60000);
    assert.equal(await lab.setting('step'), 14);
    const { x, y, width } = await (await lab.find('.scrubber')).boundingBox();
    const { mouse } = lab.page;
    await mouse.move(x + width / 2, y + 20);
    await mouse.down();
    await mouse.move(x + 2, y + 20, { steps: 3 });
    assert.equal(await lab.setting('step'), 0);
    await mouse.up();
  });

  test('under a strong table, each row of values replays its own pass', async () => {
    const lab = await open('pattern=abab&convention=nextval', { stillClock: true });
    await lab.click('', '[part=plain-value][data-column="3"]');
    assert.match(await lab.narration(), /^Match/);
    await lab.click('', '[part=value][data-column="2"]');
    assert.match(await lab.narration(), /^Same character/);
  });

  test('the picker shows each notation on this pattern, and switching keeps the moment', async () => {
    const lab = await open('pattern=ababaa&step=10');
    await lab.click('Notation');
    assert.deepEqual(
      await lab.texts('.notations code'),
      CONVENTIONS.map((id) => right('ababaa', id)),
    );
    await lab.click('next, from 1');
    assert.deepEqual([await lab.setting('step'), await lab.values()], [10, '0 1 1 2 3 4']);
    assert.match(await lab.narration(), /next\[4\] = 2, which means length 1/);
    assert.equal(await lab.text('.listing .lit'), 'k ← next[k]');
    await lab.set({ convention: 'nextval', step: 18 });
    assert.match(
      await lab.narration(),
      /^Copy nextval\[3\] = nextval\[1\] = 0.*skips the comparison/,
    );
    await lab.set({ convention: 'lps' });
    assert.deepEqual([await lab.values(), await lab.text('.alert')], [right('ababaa'), '']);
  });

  test('three tabs hold every explanation, and the address brings the same moment back', async () => {
    const lab = await open('pattern=aabaabaaa&step=18');
    const tabs = {
      'By definition': [
        /The longest that is both is aa/,
        { 'what is it for': /Knuth-Morris-Pratt/ },
      ],
      'The cost': [/k rises by at most 1 a column/, { rises: /at least 1/ }],
      Tries: [
        /5aabaab ≠ ak = π\[5\] = 2/,
        { 'three cases': /Case 3.*Case 3.*Case 1/, 'fallback is right': /A = C: aa/ },
      ],
    };
    for (const [tab, [lead, folded]] of Object.entries(tabs)) {
      await lab.click(tab, '.why .chip');
      assert.match(
        (await lab.texts('.explanation')).join('|'),
        new RegExp(`^[^|]*${lead.source}[^|]*$`),
      );
      for (const [title, words] of Object.entries(folded)) {
        await lab.click(title, '.why h2 button');
        assert.match(await lab.text('.why'), words);
      }
    }
    await lab.set({ step: 2 });
    assert.match(await lab.text('#blocks'), /does not fall back, so here is column 3/);
    await lab.click('dry run', 'h2 button');
    await eventually(() => lab.run(() => location.hash), /step=2.*dry-run/);
    const again = await open(await lab.run(() => location.href));
    assert.match(await again.text('#dry-run'), /5 > 0 and P\[6\] ≠ P\[9\]/);
    await again.page.evaluate(() => (location.hash = 'pattern=aa'));
    await eventually(again.values, '0 1');
  });

  test('a new link is followed even if the address is written before its event arrives', async () => {
    const lab = await open('pattern=ab');
    await lab.run(() => {
      location.hash = 'pattern=aaa';
      history.replaceState(null, '', '#pattern=ab');
    });
    await eventually(lab.values, '0 1 2');
  });

  test('on a phone, a long fallback shows both of its sides without scrolling', async () => {
    const lab = await open('pattern=abcabdabcabeabcabdabcabc&open=blocks', { viewport: PHONE });
    const [, , prefix, suffix, a, b, c] = await lab.run((root) =>
      [...root.querySelectorAll('#blocks tr')].map((row) =>
        [...row.querySelectorAll('td')]
          .filter((cell) => cell.getBoundingClientRect().right <= innerWidth)
          .map((cell) => cell.textContent.trim())
          .join(''),
      ),
    );
    assert.match(prefix, /^a.*…/);
    assert.deepEqual([suffix, b, c], [prefix, a, a]);
  });

  test('copies, downloads and the printed dry run hold the table', async () => {
    const lab = await open('pattern=a%26a&open=export,dry-run');
    await lab.run(() => {
      URL.createObjectURL = (blob) => (
        blob.text().then((text) => (window.saved = text)),
        'about:blank'
      );
      HTMLAnchorElement.prototype.click = window.print = () => {};
    });
    await (await lab.find('#export select')).select('tex');
    await lab.click('Download', '#export .row button');
    await eventually(() => lab.run(() => window.saved ?? ''), /P & a & \\& & a.*\n.*0 & 0 & 1/);
    await lab.click('SVG');
    await eventually(() => lab.run(() => window.saved), /^<svg.*a&amp;a starts and ends with a/);
    await lab.click('Print');
    assert.match(
      await lab.run(() => document.querySelector('article').textContent),
      /P\[1\] ≠ P\[2\] \(a ≠ &\)/,
    );
  });

  test('“Ask me first” stops before each comparison', async () => {
    const lab = await open('step=8&ask=1&speed=4&open=tries');
    await lab.click('Play');
    await eventually(
      () => lab.texts('.predictions button'),
      ['Grow to 4', 'Fall back to 0', 'Fall back to 1', 'Fall back to 2'],
    );
    assert.doesNotMatch(await lab.text('.main'), /≠/);
    await lab.click('Fall back to 1');
    await eventually(lab.narration, /length 1, and c is about to be compared with b/);
    await eventually(lab.focused, /^Grow to 2/);
    await lab.page.keyboard.press('Tab');
    await lab.page.keyboard.press('Enter');
    assert.match(await lab.narration(), /^No\. The answer is “Fall back to 0”\. Mismatch/);
  });

  test('every script is counted and drawn in index order', async () => {
    const lab = await open();
    for (const pattern of [
      '中文中文中',
      'क्षिकक्षि',
      'سلسلة',
      'אבאבג',
      'e\u0301xé',
      '👩‍👩‍👧🇫🇷👩‍👩‍👧',
      'a\ta\t',
      '\u200ba\u200b',
      '\ud800x\ud800',
      '<b>&<b>',
    ]) {
      await lab.set({ pattern });
      assert.equal(await lab.values(), right(pattern));
      const cells = await lab.run((root) =>
        [...root.querySelectorAll('.stage .letters td')].map((cell) => {
          const ink = new Range();
          ink.selectNodeContents(cell);
          return ink.getBoundingClientRect().toJSON();
        }),
      );
      assert.equal(cells.length, split(pattern).length);
      assert.ok(
        cells.every(({ x, width }, n) => width > 3 && width < 92 && (!n || x > cells[n - 1].x)),
        pattern,
      );
    }
    await lab.set({ pattern: '\ud800\ud801\ufffd\ud800' });
    assert.equal(await lab.values(), '0 0 0 1');
    assert.equal(await lab.text('.stage .letters td'), 'U+D800 U+D801 \ufffd U+D800');
    await lab.set({ pattern: 'אבאבג' });
    const lefts = await lab.run((root) =>
      [...root.querySelector('[part=narration] code').querySelectorAll('bdi')].map(
        (box) => box.getBoundingClientRect().x,
      ),
    );
    assert.equal(lefts.length, 5);
    assert.deepEqual(
      lefts,
      lefts.toSorted((a, b) => a - b),
    );
  });

  test('a long pattern draws only what is visible, follows the action, and can be scrolled', async () => {
    const lab = await open('', { viewport: PHONE });
    await lab.set({ pattern: 'ab'.repeat(5000) });
    await eventually(lab.values, /9998$/);
    assert.ok((await lab.texts('[part=value]')).length < 60);
    await lab.run((root) =>
      root.querySelector('.stage .scroller').scrollTo({ left: 0, behavior: 'instant' }),
    );
    await eventually(lab.values, /^0 0 1 2 3/);
    assert.equal(await lab.run(() => document.documentElement.scrollWidth <= innerWidth), true);
  });

  test('bad input is named, kept, and recovered from', async () => {
    const lab = await open('pattern=%E4%B8&convention=knuth&step=99');
    assert.match(
      await lab.text('[role=alert]'),
      /link is broken.*“convention” is “knuth”.*no step 99/,
    );
    assert.equal(await lab.values(), right('ababaca'));
    await lab.type('#pattern', '');
    await lab.paste('#pattern', 'a'.repeat(10001));
    assert.match(await lab.text('[role=alert]'), /limit of 10,000/);
    assert.equal(await lab.run((root) => root.querySelector('#pattern').value.length), 10001);
    await lab.page.keyboard.press('Backspace');
    await eventually(lab.values, /9999$/);
  });

  test('blocked WebAssembly is explained', async () => {
    const page = await (await fetch(`${server.origin}/index.html`)).text();
    server.routes['/blocked.html'] = {
      body: page,
      headers: { 'content-security-policy': "script-src 'unsafe-inline'" },
    };
    assert.match(
      await (await open(`${server.origin}/blocked.html`)).text('[role=alert]'),
      /needs WebAssembly.*wasm-unsafe-eval/,
    );
    const off = await open(APP, {
      prepare: (tab) => tab.evaluateOnNewDocument(() => delete window.WebAssembly),
    });
    assert.match(await off.text('[role=alert]'), /turned off/);
  });

  test('it goes on when the address cannot be written', async () => {
    const prepare = (page) =>
      page.evaluateOnNewDocument(() => {
        history.replaceState = () => {
          window.tried = true;
          throw new DOMException('Too many calls', 'SecurityError');
        };
      });
    const lab = await open('', { prepare });
    await lab.type('#pattern', 'aaa');
    await eventually(lab.values, '0 1 2');
    await eventually(() => lab.run(() => window.tried), true);
  });

  // Puppeteer can drive these only through Chromium's own protocol.
  if (name !== 'chromium') return;

  test('IME composition leaves the right table', async () => {
    const lab = await open('pattern=%E4%B8%AD');
    await eventually(lab.focused, 'pattern');
    const client = await lab.page.createCDPSession();
    for (const text of ['z', 'zh', 'zhong'])
      await client.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await client.send('Input.insertText', { text: '中' });
    await eventually(lab.values, '0 1');
  });

  test('by touch, with reduced motion, values appear at once and stepping works', async () => {
    const prepare = (page) =>
      page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const lab = await open('', { prepare, viewport: { ...PHONE, hasTouch: true, isMobile: true } });
    await lab.type('#pattern', 'abaa');
    assert.equal(await lab.values(), '0 0 1 1');
    await (await lab.find('button', 'Back')).tap();
    await eventually(() => lab.setting('step'), 8);
    assert.equal(await lab.run((root) => root.getAnimations().length), 0);
  });

  test('an idle or hidden page sets no timers', async () => {
    const lab = await open('loop=1', { stillClock: true });
    async function assertQuiet() {
      await passTime(lab, 2000);
      const asked = await lab.run(async () => {
        const nextFrame = requestAnimationFrame;
        let frames = 0;
        window.requestAnimationFrame = (draw) => (frames++, nextFrame(draw));
        for (let n = 0; n < 3; n++) await new Promise(nextFrame);
        return { timers: window.clock.countTimers(), frames };
      });
      assert.deepEqual(asked, { timers: 0, frames: 0 });
    }
    const setHidden = (hidden) =>
      lab.run((_, value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, hidden);
    await assertQuiet();
    await lab.click('Play');
    await setHidden(true);
    await assertQuiet();
    await setHidden(false);
    await passTimeUntil(lab, () => lab.setting('step'), 5);
  });
});
