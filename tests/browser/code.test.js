// dist/code.html: the editor, its drafts, the sandbox, and Java's pasted output.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { after } from 'node:test';
import { TASKS } from '../../web/check-code/task.js';
import { saved } from '../check-code/check.js';
import { BUGS, RIGHT_LOOPS, WRITERS } from '../check-code/functions.js';
import { PY_FIRST } from '../check-code/kmp.js';
import { assertAccessible } from './axe.js';
import { eventually } from '../support/eventually.js';
import { DIST, PHONE, labIn, serve } from './browsers.js';
import { passTime, passTimeUntil } from './clock.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve();
after(server.close);
const FILE = new URL('code.html', DIST).href;
/** JavaScript needs no runtime, and so no server. */
const ADDRESSES = { python: `${server.origin}/code.html`, javascript: FILE };
/** The page's own limits on time cannot then mistake a slow machine for a hang. */
const UNHURRIED = { stillClock: true };

inBrowsers(({ test, sweep, visit, open }) => {
  async function codePage(address, options) {
    const page = await visit(address, options);
    const lab = labIn(page, page, 'kmp-lab-code');
    const code = () => lab.run((root) => root.querySelector('kmp-lab-editor')?.text ?? '');
    await eventually(code, /./);
    async function write(source) {
      await lab.click('', '.cm-content');
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
      await lab.paste('.cm-content', source);
      await eventually(code, source);
    }
    async function check(source) {
      await write(source);
      await lab.click('', '.run');
      await eventually(() => lab.run(({ host }) => Boolean(host.finding)), true);
      return lab.text('.finding');
    }
    const choose = async (key, value) => (await lab.find(`.${key} select`)).select(value);
    const chooseTask = (id) => lab.click('', `.answers label:nth-child(${TASKS.indexOf(id) + 1})`);
    return { ...lab, code, write, check, choose, chooseTask };
  }

  for (const language of ['python', 'javascript']) {
    const write = WRITERS[language];

    test(`${language} runs, and a fault leads to the right run of its column`, async () => {
      const lab = await codePage(`${ADDRESSES[language]}#code=${language}`, UNHURRIED);
      assert.match(
        await lab.check(write(BUGS['if for while'][0])),
        /^✕ Not right yet .*The table is wrong.* on aaab.*fall back only once/,
      );
      await assertAccessible(lab, language);
      assert.match(await lab.text('.spoken'), /^Not right yet\. The table is wrong.* on aaab\.$/);

      const link = await lab.href('.onward a');
      const app = await open(link, { stillClock: true });
      await passTimeUntil(app, app.narration, /^Write lps\[3\] = 0/);
    });

    (language === 'python' ? sweep : test)(
      `${language}: a right table, a hang and a syntax error`,
      async () => {
        const lab = await codePage(`${ADDRESSES[language]}#code=${language}`, UNHURRIED);
        assert.match(
          await lab.check(write(RIGHT_LOOPS.shifted)),
          /^✓ Right ✓ The table is right, as “mpNext.*9,893/,
        );
        assert.match(
          await lab.check(write(BUGS['i++ is missing'][0])),
          /The table’s code does not finish on ab\./,
        );
        assert.match(await lab.text('.faulty'), /^while/);
        assert.match(
          await lab.check(write(RIGHT_LOOPS.lps).replace('k + 1', 'k +* 1 1')),
          /^\? Not checked.*\d \| .*\+\*/,
        );
      },
    );
  }

  test('the code cannot reach the network or the page’s storage', async () => {
    const lab = await codePage(`${server.origin}/code.html#code=javascript`, UNHURRIED);
    const attempts = `if (p === 'a') {
      const url = '${server.origin}/reached';
      fetch(url, { mode: 'no-cors' }).catch(() => {});
      import(url).catch(() => {});
      const tries = [
        () => importScripts(url),
        () => { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); },
        () => indexedDB.open('x'),
        () => localStorage.length,
        () => document.title,
      ];
      const worked = tries.filter((attempt) => { try { attempt(); return true; } catch { return false; } });
      if (worked.length || origin !== 'null') throw new RangeError(origin + worked);
    }`;
    const source = WRITERS.javascript(RIGHT_LOOPS.lps).replace('return t', `${attempts}\nreturn t`);
    assert.match(await lab.check(source), /✓ The table is right/);
    assert.ok(!server.requests.includes('/reached'));
  });

  test('a run can be stopped, and a hang outside any loop is found', async () => {
    const lab = await codePage(`${FILE}#code=javascript`, UNHURRIED);
    const source = WRITERS.javascript(RIGHT_LOOPS.lps).replace(
      'return t',
      "if (p === 'ab') Array.prototype.includes.call({ length: 2 ** 50 }, 1);\nreturn t",
    );
    await lab.write(source);
    await lab.click('Check my code', '.run');
    await lab.click('Stop', '.run');
    await eventually(() => lab.text('.lead'), /You stopped it/);
    assert.equal(await lab.page.$('iframe'), null);

    await lab.run(() => {
      window.MessageChannel = class extends MessageChannel {
        constructor() {
          super();
          this.port1.addEventListener('message', ({ data }) => (window.printed += data?.printed));
        }
      };
    });
    await lab.click('Check my code', '.run');
    await eventually(() => lab.run(() => `${window.printed}`), /^@3\|/m);
    await passTime(lab, 7000);
    await eventually(() => lab.text('.lead'), /The table’s code does not finish on ab\./);
  });

  test('each language’s draft survives a reload, and does not run by itself', async () => {
    const lab = await codePage(`${server.origin}/code.html#code=java&convention=next`, {
      viewport: PHONE,
    });
    assert.match(await lab.code(), /next\[1\] = 0;/);
    await lab.choose('language', 'javascript');
    await lab.write('// <b>mine</b>');
    await lab.choose('convention', 'lps');
    await lab.page.reload();
    await eventually(lab.code, '// <b>mine</b>');
    assert.match(await lab.text('.finding'), /The verdict will appear here/);
    await assertAccessible(lab, 'a phone');
    await lab.click('Go back to the starter');
    await eventually(lab.code, /lps\[0\] = 0;/);
    await lab.click('Bring my code back');
    await eventually(lab.code, '// <b>mine</b>');
  });

  sweep('Java is judged from what its test program prints', async () => {
    const lab = await codePage(`${FILE}#code=java`, { viewport: PHONE });
    await lab.write(`${'\n'.repeat(200)}${WRITERS.java(BUGS['falls back by 1'][0])}`);
    await lab.click('Make the test program');
    await eventually(
      () => lab.text('.elsewhere'),
      /java Main\.java.*kmp-lab check kmp\.java --task table/,
    );
    const isInView = (root) => {
      const { top, bottom } = root.querySelector('.elsewhere').getBoundingClientRect();
      return top >= 0 && bottom <= innerHeight;
    };
    await eventually(() => lab.run(isInView), true);
    const file = saved('Main.java', await lab.run((root) => root.host.errand.text));
    const printed = execFileSync('java', ['Main.java'], { cwd: dirname(file), encoding: 'utf8' });
    await lab.paste('#output', printed.slice(0, 1000));
    await eventually(() => lab.text('.elsewhere'), /Some of the output is missing/);
    await lab.type('#output', '');
    await lab.paste('#output', printed);
    await eventually(
      () => lab.text('.finding'),
      /✕ The table is wrong.* on ababb.*shorten the border by just 1/,
    );
    await assertAccessible(lab, 'pasted output');
  });

  test('code goes along to the language that it is in, and otherwise stays where it was', async () => {
    const lab = await codePage(`${server.origin}/code.html#code=cpp`);
    await lab.write('// my own');
    await lab.choose('language', 'python');
    await eventually(() => lab.text('.advice'), /^Your C\+\+ code is kept/);

    await lab.write('# mine');
    const source = WRITERS.cpp(RIGHT_LOOPS.lps);
    await lab.write(source);
    await eventually(() => lab.text('.advice'), /^This looks like C\+\+\./);
    await lab.click('Switch to C++');
    await eventually(() => lab.text('.advice'), '');
    assert.equal(await lab.code(), source);
    await lab.click('Show my earlier code');
    await eventually(lab.code, '// my own');

    await lab.choose('language', 'python');
    await eventually(lab.code, /^def /m);
    await lab.click('Bring my code back');
    await eventually(lab.code, '# mine');
    await lab.write(WRITERS.java(RIGHT_LOOPS.lps));
    await lab.choose('language', 'java');
    await eventually(() => lab.text('.run'), 'Make the test program');
    assert.equal(await lab.code(), WRITERS.java(RIGHT_LOOPS.lps));
  });

  test('code that the starter replaced comes back after a reload, version by version', async () => {
    const lab = await codePage(`${server.origin}/code.html`);
    for (const source of ['# first', '# second']) {
      await lab.write(source);
      await lab.click('Go back to the starter');
    }
    await lab.page.reload();
    await eventually(() => lab.code().catch(String), /^def /m);
    await lab.click('Bring my code back');
    await eventually(lab.code, '# second');
    for (const source of ['# first', '# second']) {
      await lab.click('Show my earlier code');
      await eventually(lab.code, source);
    }
  });

  test('a second tab shows the first one’s code, and cannot write over it unseen', async () => {
    const address = `${server.origin}/code.html`;
    const deaf = (page) =>
      page.evaluateOnNewDocument(() =>
        addEventListener('storage', (event) => event.stopImmediatePropagation()),
      );
    const [stale, follower] = [await codePage(address, { prepare: deaf }), await codePage(address)];
    await (await codePage(address)).write('# work');
    await eventually(follower.code, '# work');

    await stale.page.bringToFront();
    await eventually(() => stale.run(() => localStorage.getItem('kmp-lab:code:python')), '# work');
    await stale.click('', '.cm-content');
    await stale.page.keyboard.type('§');
    await eventually(stale.code, '# work');
    assert.match(await stale.text('[role=alert]'), /Another tab had changed this code/);
    await stale.click('Show my earlier code');
    await eventually(stale.code, /§/);
  });

  sweep('the task chooses the starter, keeps one’s own code, and decides the verdict', async () => {
    const lab = await codePage(`${server.origin}/code.html#code=python`, UNHURRIED);
    await lab.chooseTask('all');
    await eventually(lab.code, /def search\(p, t, lps\)/);
    assert.match(
      await lab.check(await lab.code()),
      /^✕ Not right yet .*The search misses a match.*✓ The table is right/,
    );
    await assertAccessible(lab, 'a wrong search');
    assert.match(await lab.href('.onward a'), /#view=search&pattern=a&text=a&/);
    assert.match(await lab.href('.onward a'), /convention=lps/);

    assert.match(await lab.check(PY_FIRST), /^✕ .*right for another task: the first match/);
    await lab.chooseTask('first');
    assert.equal(await lab.code(), PY_FIRST);
    assert.match(await lab.check(PY_FIRST), /^✓ Right/);
    await lab.choose('from', '1');
    await lab.page.reload();
    await eventually(() => lab.code().catch(String), PY_FIRST);
    assert.match(await lab.check(PY_FIRST), /^✕ .*1 too small/);
  });

  test('a link sets the task, can lock what it sets, and says what it cannot use', async () => {
    const lab = await codePage(`${server.origin}/code.html#task=first&from=1&code=java&lock`);
    const controls = () =>
      lab.run((root) => [...root.querySelectorAll('.answers input, .choices select')].length);
    assert.match(await lab.code(), /counted from 1.*\n *\n *return -1;/);
    // One radio button, and the notation, which the link left open.
    assert.equal(await controls(), 2);
    await lab.choose('convention', 'next');
    await lab.page.reload();
    await eventually(() => lab.code().catch(String), /static int search\(.*int\[\] next/s);
    assert.equal(await controls(), 2);
    await assertAccessible(lab, 'a locked task');

    await lab.page.goto(`${server.origin}/code.html#task=last`);
    await eventually(
      () => lab.text('[role=alert]'),
      /“task” is “last”, but it must be one of table, first/,
    );
    assert.equal(await controls(), 7);
  });

  test('drafts that were stored apart for the table and the search all come back', async () => {
    const lab = await codePage(`${server.origin}/code.html`);
    await lab.run(() => {
      const stored = {
        task: 'search',
        python: '# table',
        'python-search': '# search',
        'python-search:earlier': '["# older"]',
        'c-search': '// only',
      };
      for (const [key, value] of Object.entries(stored))
        localStorage.setItem(`kmp-lab:code:${key}`, value);
    });
    for (let visit = 0; visit < 2; visit++) {
      await lab.page.reload();
      await eventually(() => lab.code().catch(String), '# search');
    }
    assert.equal(await lab.text('.answers label:has(input:checked)'), 'Every match');
    for (const source of ['# older', '# table', '# search']) {
      await lab.click('Show my earlier code');
      await eventually(lab.code, source);
    }
    await lab.choose('language', 'c');
    await eventually(lab.code, '// only');
  });

  test('Check links to it, in the chosen notation', async () => {
    const app = await open('view=check&convention=nextval&code=cpp');
    const lab = await codePage(await app.href('.to-code'));
    assert.match(await lab.code(), /vector<int> nextval/);
  });
});
