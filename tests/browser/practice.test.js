import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';
import { loadEngine } from '../../web/engine/index.js';
import { fixedSpecs } from '../../web/questions/rounds.js';
import { eventually } from '../support/eventually.js';
import { PHONE, labIn, serve, showAnswer } from './browsers.js';
import { passTimeUntil } from './clock.js';
import { inBrowsers } from './in-browsers.js';

const kmp = await loadEngine();
const server = await serve();
after(server.close);
const PRACTICE = `${server.origin}/index.html#view=practice`;
const SAMPLE = new URL('../fixtures/progress-1.json', import.meta.url);
const stored = (lab) => lab.run(() => localStorage.getItem('kmp-lab:progress'));
const cells = (lab) =>
  lab.run((root) => [...root.querySelectorAll('.blank input')].map(({ value }) => value).join());

/** Presses Tab until the focus is on something that fits. */
async function tabTo(lab, fits) {
  for (let presses = 0; !fits((await lab.focused()) ?? ''); presses++) {
    assert.ok(presses < 40, 'Tab never got there.');
    await lab.page.keyboard.press('Tab');
  }
}

async function answerByKeyboard(lab, question, rightly) {
  const { keyboard } = lab.page;
  const { kind, answer, choices, table } = question;
  await tabTo(lab, (name) =>
    choices ? name === `${choices[0]}` : /^(blank-0|Answer)$/.test(name),
  );
  if (choices) {
    for (const choice of choices) {
      await tabTo(lab, (name) => name === `${choice}`);
      if (answer.includes(choice) === rightly) await keyboard.press(' ');
    }
    return keyboard.press('Enter');
  }
  const wrong = {
    invent: answer === 'none' ? 'a'.repeat(table?.length) : 'none',
    counterexample: 'a',
  };
  const values = [
    rightly ? answer : (wrong[kind] ?? [answer].flat().map((value, n) => (n ? value : value + 40))),
  ].flat();
  if (kind !== 'next') return keyboard.type(`${values.join(' ')}\n`);
  await keyboard.type(`${values[0]}`);
  await tabTo(lab, (name) => name.startsWith('It matches'));
  await keyboard.press(' ');
  for (let n = 1; n < values[1]; n++) await keyboard.press('ArrowDown');
  return keyboard.press('Enter');
}

inBrowsers(({ test, open }) => {
  for (const [rightly, convention] of [
    [true, 'last-index'],
    [false, 'pi'],
  ]) {
    test(`every kind is answered ${rightly ? 'rightly' : 'wrongly'} by keyboard alone`, async () => {
      const lab = await open(`view=practice&seed=3&count=13&convention=${convention}`);
      for (const [n, spec] of fixedSpecs(kmp, { seed: 3, count: 13 }).entries()) {
        await eventually(() => lab.text('.question h2'), `Question ${n + 1} of 13`);
        await answerByKeyboard(lab, kmp.question({ ...spec, convention }), rightly);
        await eventually(() => lab.text('.verdict'), rightly ? /^Right/ : /^(Not|Partly) right/);
        if (!rightly) assert.ok((await lab.texts('.feedback p')).length > 1, spec.kind);
        await tabTo(lab, (label) => /^(Next question|See the summary)$/.test(label));
        await lab.page.keyboard.press('Enter');
      }
      assert.match(
        await lab.text('.summary h2'),
        rightly ? /scored 13 of 13/ : /scored [0-4]\.\d+ of 13/,
      );
    });
  }

  test('a mistake is named and proved, and watching its column loses nothing', async () => {
    const lab = await open('view=practice&patterns=aabaabaaa%0Aab&convention=lps', {
      viewport: PHONE,
      stillClock: true,
    });
    await lab.paste('#blank-3', 'lps = {0, 1, 0, 1, 2, 3, 4, 5, 0};');
    await lab.click('Check', '.question button');
    assert.match(
      await lab.text('.feedback'),
      /lps\[8\]: it is 2, where you have 0.*starts and ends with aa.*write length 0/,
    );
    await lab.click('Watch this column');
    await passTimeUntil(lab, lab.narration, /^Mismatch\. To grow, aabaa/);
    await passTimeUntil(lab, lab.narration, /^Write lps\[8\] = 2/);
    assert.equal(await lab.run(() => /[#&]pattern=/.test(location.hash)), false);
    await lab.click('Back to practice');
    assert.match(await lab.text('.question'), /Question 1 of 2.*Partly right/);
    assert.equal(await lab.setting('pattern'), 'ababaca');
  });

  test('another notation is told so, and can be switched to; -1 has a key', async () => {
    const lab = await open('view=practice&patterns=ababaa');
    await lab.type('#blank-0', '-1 0 0 1 2 3\n');
    assert.match(await lab.text('.hints'), /Right, in another notation.*not been marked/);
    await lab.click('Switch to mpNext');
    await lab.type('#blank-0', '');
    await lab.click('Enter -1');
    await lab.click('Check', '.question button');
    assert.equal(await lab.text('.verdict'), 'Right.');
  });

  test('one click starts a round; a reload and a second tab keep the question, draft and hints', async () => {
    const lab = await open(`${PRACTICE}&convention=next`);
    await lab.click('Start a round of ten');
    await eventually(lab.focused, 'blank-0');
    await lab.page.keyboard.type('0 1');
    await lab.click('Hint 1');
    const question = await lab.text('.question');
    await lab.page.reload();
    await lab.ready();
    const second = await open(`${PRACTICE}&convention=next`);
    for (const tab of [lab, second]) {
      await eventually(() => tab.text('.question'), question);
      assert.match(await cells(tab), /^0,1,,/);
    }
    for (const label of ['Hint 2', 'Hint 3', 'Show the answer']) await second.click(label);
    await eventually(() => lab.text('.verdict'), 'Here is the answer.');
    await second.click('Leave the round');
    await second.click('Start a round');
    await lab.page.bringToFront();
    await lab.page.reload();
    assert.equal(await (await lab.ready()).text('.verdict'), 'Here is the answer.');
  });

  test('two elements on one own round stay in step, and the progress opens again', async () => {
    server.routes['/two.html'] =
      `<!doctype html><kmp-lab view="practice" count="1" kinds="fill"></kmp-lab>
      <kmp-lab id="other" view="practice" count="1" kinds="fill"></kmp-lab><script src="/kmp-lab.js"></script>`;
    const one = await open(`${server.origin}/two.html`);
    const other = labIn(one.page, one.page, '#other');
    await one.click('Start a round');
    await one.page.reload();
    await Promise.all([one.ready(), other.ready()]);
    await showAnswer(one);
    assert.equal(await other.text('.verdict'), 'Here is the answer.');
    await one.click('See the summary');
    await one.click('Another round');
    assert.deepEqual(
      [await other.texts('.blank input'), await other.text('.summary h2')],
      [[], 'You scored 0 of 1'],
    );
    await one.page.reload();
    assert.equal(await (await one.ready()).text('.saving'), '');
    await one.click('Leave the round');
    assert.match(await one.text('.topics'), /Fill the table 0 of 3/);
  });

  test('a right choice that was missed gets no tick', async () => {
    const lab = await open('view=practice&seed=2&kinds=borders');
    await lab.click('caaa', '.answers label');
    await lab.click('Check', '.question button');
    const [missed, picked] = await lab.texts('.answers label');
    assert.deepEqual([missed, picked], ['ca right, but not picked', 'caaa ✗ wrong']);
  });

  test('a topic is practised alone, and no panel stands under a question unless it is named', async () => {
    const lab = await open('view=practice&count=1');
    assert.deepEqual(await lab.texts('.topic summary'), [
      '5 skills',
      '5 skills',
      '4 skills',
      '3 skills',
    ]);
    await lab.click('', '.topic:last-child button');
    for (const next of ['Another round', 'Back to the topics']) {
      assert.match(await lab.text('.kind'), /^(Pattern\$text|Rotations|The automaton)/);
      assert.deepEqual(await lab.texts('.topic, .panel'), []);
      await showAnswer(lab);
      await lab.click('See the summary');
      await lab.click(next);
    }
    for (const keys of ['open=progress,check', 'embed=1&panels=progress,check']) {
      const named = await open(`view=practice&seed=1&${keys}`);
      assert.match(await named.text('.column'), /^Question 1.*Your table.*Fill the table.*Export/);
    }
  });

  test('kinds and level can be chosen', async () => {
    const lab = await open('view=practice');
    await lab.click('Choose kinds', 'summary');
    await lab.click('Rotations');
    await (await lab.find('.start select')).select('3');
    await lab.click('Start');
    assert.match(await lab.text('.question'), /Rotations, level 3/);
  });

  test('“Check my table” diagnoses homework, and does not mark what it cannot read', async () => {
    const lab = await open('view=practice&open=check');
    const results = {
      '0012300': /π\[7\]: it is 1, where you have 0/,
      '0 0 1': /7 values. This answer has 3/,
      '0 1 1 2 3 4 1': /Right, in another notation/,
      '[0,0,1,2,3,0,1]': /^Right\./,
    };
    for (const [typed, result] of Object.entries(results)) {
      await lab.type('#check textarea', `${typed}\n`);
      assert.match(await lab.text('#check .result'), result);
    }
  });

  test('one slip in another notation is said first, and that notation can be switched to', async () => {
    const lab = await open('view=practice&open=check&pattern=aacaaaa');
    await lab.paste('#check textarea', 'j 0 1 2 3 4 5 6\nmeine Werte 0 0 1 0 1 2 1');
    await lab.click('Check my table', '.run');
    const result = () => lab.text('#check .result');
    assert.match(
      await result(),
      /^This looks like another notation.*border, 0 first.*row “meine Werte”.*border\[6\]: it is 2, where you have 1/,
    );
    await lab.click('Switch to border, 0 first');
    assert.match(await result(), /^Not right yet.*The one wrong cell is border\[6\]/);
  });

  test('two of three cells is the same share in the verdict and in the summary', async () => {
    const lab = await open('view=practice&patterns=aba');
    await lab.type('#blank-0', '003\n');
    assert.equal(await lab.text('.verdict'), 'Partly right: 67%.');
    await lab.click('See the summary');
    assert.match(await lab.text('.results'), /: 67%$/);
  });

  test('progress is imported, exported and reset; newer data is left alone', async () => {
    const lab = await open(PRACTICE);
    await lab.click('Export, import or reset');
    await (await lab.find('[type=file]')).uploadFile(fileURLToPath(SAMPLE));
    await eventually(() => lab.text('.column'), /Fill the table 1 of 3.*Added 3 answers/);
    await lab.run(() => {
      URL.createObjectURL = (blob) => (
        blob.text().then((text) => (window.saved = JSON.parse(text))),
        'about:blank'
      );
      HTMLAnchorElement.prototype.click = () => {};
    });
    await lab.click('Export', '#progress .row button');
    await eventually(() => lab.run(() => window.saved), JSON.parse(readFileSync(SAMPLE)));
    await lab.click('Reset');
    assert.match(await stored(lab), /mjf1k2a0/);
    await lab.click('Erase everything');
    assert.doesNotMatch(await stored(lab), /mjf1k2a0/);

    const newer = '{"format":"kmp-lab-progress","version":2}';
    await lab.run((_, text) => localStorage.setItem('kmp-lab:progress', text), newer);
    await lab.click('Start a round');
    await lab.type('#blank-0', '0');
    assert.match(await lab.text('.saving'), /format 2, from a newer KMP Lab.*not being saved/);
    assert.equal(await stored(lab), newer);
  });

  test('a row typed into its first cell without spaces is spread over the cells', async () => {
    for (const [convention, typed, row] of [
      ['next', '01122', '0,1,1,2,2'],
      ['shifted', '-10011', '-1,0,0,1,1'],
    ]) {
      const lab = await open(`view=practice&patterns=abaab&convention=${convention}`);
      await lab.type('#blank-0', typed);
      assert.equal(await cells(lab), row);
    }
  });

  test('a progress file is read however an editor saved it again', async () => {
    const lab = await open(`${PRACTICE}&open=progress`);
    const text = readFileSync(SAMPLE, 'utf8').replaceAll('\n', '\r\n');
    const marked = `\ufeff${text}`;
    const files = [
      Buffer.from(text),
      Buffer.from(marked),
      Buffer.from(marked, 'utf16le'),
      Buffer.from(marked, 'utf16le').swap16(),
    ];
    for (const bytes of files) {
      await lab.run(
        (root, numbers) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(numbers)], 'progress.json'));
          const input = Object.assign(root.querySelector('[type=file]'), { files: transfer.files });
          input.dispatchEvent(new Event('change'));
        },
        [...bytes],
      );
      await eventually(() => lab.text('#progress .outcome'), /^Added 3 answers/);
      await lab.click('Reset');
      await lab.click('Erase everything');
    }
  });
});
