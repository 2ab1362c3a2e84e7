// What exams ask: the whole trace, slides, the automaton, Z, and the course's own code and names.
import assert from 'node:assert/strict';
import { CONVENTIONS } from '../../web/engine/index.js';
import { FORMS, LANGUAGES } from '../../web/pictures/listings/lines.js';
import { eventually } from '../support/eventually.js';
import { catchDownloads } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const own = (...questions) =>
  `view=practice&convention=shifted&questions=${encodeURIComponent(JSON.stringify(questions))}`;

inBrowsers(({ test, sweep, open }) => {
  test('earlier alignments stay, the line is lit, and the whole trace downloads', async () => {
    const lab = await open(
      'view=search&pattern=aabaac&text=aabaabaabaac&step=11&open=code,alignments',
    );
    assert.deepEqual(await lab.texts('.stage .trail .after'), [
      '6 compared, slide 3',
      '4 compared, slide 3',
    ]);
    assert.deepEqual(await lab.texts('.point, .arrow'), ['i = 9', 'q = π[5] = 2']);
    assert.deepEqual(await lab.texts('.stage .copy .used'), ['a', 'a']);
    assert.equal(await lab.text('.listing .lit'), 'q ← π[q]');
    const save = await catchDownloads(lab);
    assert.match(
      `${await save('Download')}`,
      /^s = 3 +\{a\} +\{a\} +b +a +a +\[c\] +2 +4 +mismatch$/m,
    );
    await lab.set({ embed: true });
    assert.equal((await lab.texts('.stage .trail')).length, 1);
    await lab.set({ pattern: 'abaabc', text: 'abaabaabcabaabc' });
    assert.match(await lab.text('.counts'), /^16 comparisons · found 2 of 2/);
  });

  sweep('no listing wraps at 1366 px', async () => {
    const lab = await open('open=code', { viewport: { width: 1366, height: 768 } });
    const wrapped = await lab.run(
      async (root, conventions, languages, forms) => {
        const found = [];
        for (const view of ['table', 'search'])
          for (const convention of conventions)
            for (const code of languages)
              for (const form of forms) {
                await Object.assign(root.host, { view, convention, code, form }).updateComplete;
                const lines = [...root.querySelectorAll('.listing li')];
                if (!lines.length) found.push(`nothing in ${view} ${convention} ${code}`);
                found.push(
                  ...lines.filter((line) => line.offsetHeight > 30).map((line) => line.textContent),
                );
              }
        return found;
      },
      CONVENTIONS,
      LANGUAGES,
      FORMS,
    );
    assert.deepEqual(wrapped, []);
  });

  test('the automaton is copied column by column, runs on the text, and is checked', async () => {
    const lab = await open('view=explore&pattern=ABABAC&text=ABABABAC&open=automaton');
    assert.match(await lab.text('#automaton'), /Column 3 is a copy of column 1.*B goes on to 4/);
    await lab.click('Later column');
    assert.match(await lab.text('#automaton'), /Column 4 is a copy of column 2/);
    await lab.click('Run it on a text');
    await lab.set({ step: 4, ask: true });
    await lab.click('Step');
    await lab.click('State 4');
    assert.match(await lab.narration(), /^Right\. State 4\. State 5 does not go on by B/);
    assert.deepEqual(await lab.texts('.states :is(.good, .prefix)'), ['B', '4']);
    await lab.set({ view: 'check', answer: 'A 1 1 3 1 5 1\nB 0 2 0 4 0 4\nC 0 0 0 0 0 6' });
    assert.match(await lab.text('.result'), /^Right\. That is the pattern’s automaton/);
  });

  test('the picker leads from “next” to the exam answers’ numbers, and the name stays', async () => {
    const lab = await open('pattern=abaabc');
    await lab.click('Notation');
    await lab.click('next', '.naming button');
    assert.match(await lab.text('.drawer'), /Books mean different tables by “next”/);
    await lab.click('-1 0 0 1 1 2', '.notations button');
    assert.match(await lab.text('#open-notation'), /next, -1 first/);
    for (const view of ['table', 'search', 'explore', 'learn']) {
      await lab.set({ view, chapter: 'code', name: '<u>F' });
      await eventually(() => lab.text('.main'), /<u>F\[/);
      assert.doesNotMatch(await lab.text('.main'), /mpNext/);
    }
  });

  test('z shows the Z algorithm and its window', async () => {
    const lab = await open('convention=z&pattern=aabcaabxaaz&step=15');
    assert.match(
      await lab.narration(),
      /^Use the window\. aab .* position 5 looks like position 1/,
    );
    assert.equal(await lab.text('.bracket'), 'window: l = 4, r = 7');
    assert.equal(await lab.text('.listing .lit'), 'k ← min(z[i−l], r−i)');
  });

  test('an instructor’s own questions are answered by placing, typing and pasting', async () => {
    const lab = await open(
      own(
        { kind: 'alignments', pattern: 'aabaac', text: 'aabaabaabaac' },
        { kind: 'resume', pattern: 'abaabc', text: 'abaabaabacacaabaabcc' },
        { kind: 'automaton', pattern: 'aab' },
      ),
    );
    await lab.click('Add this shift');
    await lab.click('Slide right');
    await lab.click('Add this shift');
    assert.deepEqual(await lab.texts('.trail .label'), ['s = 0', 's = 1']);
    await lab.click('Check', '.question button');
    assert.match(
      await lab.text('.feedback'),
      /After shift 0 comes 3, where you have 1.*go back in the text/,
    );
    await lab.click('Next question');
    await lab.type('.answers input', '5');
    await lab.type('.answers .field + .field input', '0');
    await lab.page.keyboard.press('Enter');
    assert.match(
      await lab.text('.feedback'),
      /Partly right: 50%.*falls to 2.*restart from scratch/,
    );
    await lab.click('Next question');
    await lab.paste('#blank-0', 'b 0 0 3 0\na 1 2 2 1');
    await lab.click('Check', '.question button');
    assert.equal(await lab.text('.verdict'), 'Right.');
  });
});
