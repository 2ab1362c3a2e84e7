// Thousands of seeded actions through the page's own controls, checked against the definition.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inBrowsers } from './in-browsers.js';

/** The oracle's functions, without its imports and exports, to run inside the page. */
const ORACLE = readFileSync(new URL('../support/oracle.js', import.meta.url), 'utf8').replace(
  /^import .*|^export /gm,
  '',
);

async function walk({ split, tableOf }, seed, actions) {
  const lab = document.querySelector('kmp-lab');
  const root = lab.shadowRoot;
  const random = (count) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * count);
  const pick = (list) => list[random(list.length)];
  const any = (selector) => pick([...root.querySelectorAll(selector)]);
  const settle = () => lab.updateComplete;
  const scene = () => lab.store.getState().scene.value;
  function edit(input, change, inputType) {
    if (!input) return;
    input.value = change(input.value);
    input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType }));
  }
  const letter = () => pick([...'aaaabbb $', 'é', '👍🏽', '\u0301']);
  const inMiddle = (text, at = random(text.length + 1)) =>
    text.slice(0, at) + letter() + text.slice(at + random(3));
  const typing = () =>
    edit(any('#pattern, #pattern, #text'), (text) => text.slice(-20) + letter(), 'insertText');
  const pressing = () =>
    any(
      '.stage button:not(.link), .example, .panel h2 button, .chip, .chapter .moves button, .show, .chapters button, .controls [type=checkbox]',
    )?.click();
  const moves = [
    typing,
    typing,
    typing,
    pressing,
    pressing,
    () => edit(any('#pattern'), (text) => text.slice(0, -1 - random(4)), 'deleteContentBackward'),
    () => edit(any('#pattern, #text'), inMiddle, 'insertFromPaste'),
    () => edit(any('[type=range]'), () => random((scene()?.length ?? 9) + 1)),
    () => any(pick(['.tabs :is(:nth-child(2), :nth-child(3))', '.tabs button']))?.click(),
    () => any('.question button, .question .checkbox, .start .primary, .summary .primary')?.click(),
    () => {
      const select = any('.stage select, #code select');
      if (select) select.selectedIndex = random(select.length);
      select?.dispatchEvent(new Event('change'));
    },
    () => any('#language')?.click(),
    () => {
      edit(
        any('kmp-lab-check textarea'),
        (text) => `${text.slice(-30)} ${pick([...'0012a\n', '-1', '０'])}`,
        'insertText',
      );
      any('kmp-lab-check .run, .watch, .cure, .presenting button, #present')?.click();
    },
    async () => {
      if (!any('#open-notation')) return;
      root.querySelector('#open-notation').click();
      await settle();
      any('.notations button').click();
    },
  ];

  let checked = 0;
  for (let action = 0; action < actions; action++) {
    await pick(moves)();
    await settle();
    if (action % 25 === 0) await new Promise(requestAnimationFrame);
    const { view, convention } = lab.settings;
    const cells = [...root.querySelectorAll('[part=value]')].map((cell) => cell.textContent.trim());
    const alert = root.querySelector('.main > .alert')?.textContent;
    if (alert) return `Action ${action}: ${alert}`;
    if (view !== 'table' && view !== 'search') continue;
    if (lab.settings.present && random(8) === 0) lab.present = null;
    const p = split(lab.settings.pattern);
    const label = root.querySelector('.beside .values .label')?.textContent.trim().split('[')[0];
    const shown = {
      π: 'pi',
      sp: 'pi',
      lps: 'lps',
      mpNext: 'shifted',
      border: 'shifted-zero',
      f: 'last-index',
      next: 'next',
      kmpNext: 'strong',
      nextval: 'nextval',
    }[label];
    if (view === 'search' && !shown) continue;
    const right = tableOf(p, shown ?? convention);
    const isFinished = scene()?.position === scene()?.length;
    if (
      cells.length !== p.length ||
      cells.some((text, j) => text !== `${right[j]}` && (isFinished || /\d/.test(text)))
    ) {
      return `Action ${action}: ${cells} for ${p} in ${convention}`;
    }
    checked++;
  }
  return checked;
}

inBrowsers(({ sweep, name, open }) => {
  sweep(
    'after each of 2,500 random actions the table on screen agrees with the definition',
    async () => {
      const lab = await open();
      let total = 0;
      for (let leg = 1; leg <= 5; leg++) {
        const checked = await lab.page.evaluate(
          `{ ${ORACLE}; (${walk})({ split, tableOf }, ${leg * 7919 + name.length}, 500) }`,
        );
        assert.equal(typeof checked, 'number', checked);
        total += checked;
      }
      assert.ok(total > 250, `${total}`);
    },
  );
});
