// The browser's Back and Forward.
import assert from 'node:assert/strict';
import { eventually } from '../support/eventually.js';
import { APP } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const go = (lab, by) => lab.run((_, entries) => history.go(entries), by);
const tab = (lab) => () => lab.text('[aria-current=page]');

inBrowsers(({ test, open }) => {
  test('they move between views and chapters, and back to the welcome', async () => {
    const lab = await open(APP);
    await lab.click('Learn it');
    await eventually(() => lab.text('.chapter h2'), /^1\./);
    await lab.click('Borders', '.chapters button');
    await lab.click('Search', '.tabs button');
    for (const [by, words] of [
      [-1, /^3\. Borders/],
      [-1, /^1\./],
      [-1, /^Search a text/],
      [2, /^3\. Borders/],
    ]) {
      await go(lab, by);
      await eventually(() => lab.text('.chapter h2, .welcome h2'), words);
    }
  });

  test('what was typed and chosen stays, also across a reload', async () => {
    const lab = await open('pattern=abab');
    await lab.click('Check', '.tabs button');
    await lab.type('textarea', '0 0 1');
    await lab.click('Notation');
    await lab.click('next, from 1');
    await go(lab, -1);
    await eventually(tab(lab), 'Table');
    assert.equal(await lab.values(), '0 1 1 2');
    await go(lab, 1);
    await eventually(tab(lab), 'Check');
    assert.equal(await lab.run((root) => root.querySelector('textarea').value), '0 0 1');
    await lab.page.reload();
    await lab.ready();
    await go(lab, -1);
    await eventually(tab(lab), 'Table');
    assert.equal(await lab.values(), '0 1 1 2');
  });

  test('Back ends a replay, and Forward returns to it', async () => {
    const lab = await open('view=practice&patterns=abaa');
    await lab.type('#blank-0', '0 0 1 0\n');
    await lab.click('Watch this column');
    await eventually(tab(lab), 'Table');
    await go(lab, -1);
    await eventually(() => lab.text('.feedback'), /where you have 0/);
    await go(lab, 1);
    await eventually(() => lab.text('.stage .letters td'), 'a b a a');
    await lab.click('Back to practice');
    await eventually(() => lab.text('.feedback'), /where you have 0/);
  });

  test('Back from another link opens the first again', async () => {
    const lab = await open('pattern=aa');
    await lab.click('Explore', '.tabs button');
    await lab.run(() => void (location.hash = 'pattern=ab'));
    await eventually(lab.values, '0 0');
    await go(lab, -2);
    await eventually(lab.values, '0 1');
  });

  test('typing and stepping add no entry, and an embed never does', async () => {
    const lab = await open('embed=1&panels=tabs');
    const entries = () => lab.run(() => history.length);
    const before = await entries();
    await lab.click('Search', '.tabs button');
    await lab.set({ embed: null });
    await lab.type('#pattern', 'aba');
    await lab.click('Step');
    assert.equal(await entries(), before);
  });
});
