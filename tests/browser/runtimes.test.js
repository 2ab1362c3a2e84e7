// code.html's runtimes: how they arrive, and that they judge as the command does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { CLANG, PYODIDE, hostedPath } from '../../web/check-code/runtimes.js';
import { checked } from '../check-code/check.js';
import { FINDINGS } from '../check-code/findings.js';
import { BUGS, EXTENSION, RIGHT_LOOPS, WRITERS } from '../check-code/functions.js';
import { RUNTIME_PROGRAMS, markedLine } from '../check-code/runtime-programs.js';
import { eventually } from '../support/eventually.js';
import { assertAccessible } from './axe.js';
import { DIST, HOSTED, SITE, labIn, replaceCode, serve } from './browsers.js';
import { checkInPage } from './code-page.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve();
after(server.close);

const LARGEST = `/${hostedPath(PYODIDE, PYODIDE.files.at(-1))}`;
const bytesOf = (path) => readFileSync(new URL(`.${path}`, HOSTED));
/** Every seventh, since each Python program waits for a new interpreter. */
const SAMPLE = Object.values(FINDINGS)
  .flat()
  .filter(([, language, , { task }]) => language !== 'java' && task)
  .filter((_, n) => n % 7 === 0);

inBrowsers(({ test, sweep, name, visit }) => {
  async function codePage(address) {
    const page = await visit(address, { stillClock: true });
    const lab = labIn(page, page, 'kmp-lab-code');
    await eventually(() => lab.text('.cm-content'), /./);
    const check = (code, source, more) =>
      lab.run(checkInPage, source, { code, task: 'table', ...more });
    return { ...lab, check };
  }

  test('Clang is fetched only for a check, and a step outside an array marks its line', async () => {
    const own = await serve();
    const lab = await codePage(`${own.origin}/code.html#code=c`);
    await eventually(() => lab.text('.runtime'), /^The first check downloads Clang \(27 MB\)/);
    // Only the smallest file has been asked after, to see that it is there.
    const asked = () => own.requests.filter((path) => path.startsWith('/runtimes/'));
    assert.deepEqual(asked(), [`/${hostedPath(CLANG, CLANG.files[0])}`]);

    const { report } = await lab.check(
      'c',
      WRITERS.c(RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m')),
    );
    assert.match(report, /The table’s code crashes on a\. .*out of bounds/);
    assert.match(await lab.text('.faulty'), /t\[i\] = k/);

    const count = asked().length;
    await lab.page.reload();
    await eventually(
      () => lab.text('.runtime').catch(String),
      /^Clang runs your code in this page/,
    );
    assert.equal(asked().length, count);
    own.close();
  });

  sweep('a download can be cancelled, and one that fails half way is never kept', async () => {
    const whole = bytesOf(LARGEST);
    const half = whole.subarray(0, whole.length / 2);
    const own = await serve({ [LARGEST]: (_, response) => response.writeHead(200).write(half) });
    const lab = await codePage(`${own.origin}/code.html#code=python`);
    const source = WRITERS.python(BUGS['if for while'][0]);
    await lab.run(replaceCode, source);
    await lab.click('Check my code', '.run');
    await eventually(() => lab.text('.runtime'), 'Downloading Pyodide: 4 of 6 MB');
    await assertAccessible(lab, 'a download');
    await lab.click('Cancel', '.run');
    await eventually(() => lab.text('.run'), 'Check my code');
    assert.equal(await lab.text('[role=alert]'), '');

    const failures = {
      'the connection drops': (_, response) =>
        response
          .writeHead(200, { 'content-length': whole.length })
          .write(half, () => response.destroy()),
      'the file ends early': { body: half },
      'a login page comes instead': '<html>Sign in</html>',
    };
    for (const [what, route] of Object.entries(failures)) {
      own.routes[LARGEST] = route;
      assert.equal((await lab.check('python', source)).verdict, undefined, what);
      assert.match(await lab.text('[role=alert]'), /Pyodide did not arrive whole/, what);
    }
    delete own.routes[LARGEST];
    assert.match((await lab.check('python', source)).report, /The table is wrong.* on aaab/);
    assert.equal(own.requests.filter((path) => path.endsWith('.zip.bin')).length, 1);
    own.close();
  });

  test('where a runtime cannot be had, the page says so and gives the command', async () => {
    const own = await serve({
      [`/${hostedPath(CLANG, CLANG.files[0])}`]: {
        body: '<html>Not found</html>',
        headers: { 'content-type': 'text/html' },
      },
    });
    for (const [address, words] of [
      [
        `${new URL('code.html', DIST)}#code=python`,
        /^Python cannot run here.*opened as a file.*kmp\.py/,
      ],
      [`${own.origin}/code.html#code=cpp`, /^C\+\+ cannot run here.*not hosted beside.*kmp\.cpp/],
    ]) {
      const lab = await codePage(`${address}&task=first&from=1`);
      await eventually(() => lab.text('.runtime'), words);
      assert.match(await lab.text('.command'), /^kmp-lab check \S+ --task first --from 1$/);
      assert.equal(await lab.text('.run'), '');
    }
    own.close();
  });

  sweep('Python runs on a site that is not secure, and cannot reach the network', async () => {
    const lab = await codePage(`${server.origin.replace('127.0.0.1', SITE)}/code.html`);
    const reaching = `    if p == "a":
        from pyodide.code import run_js
        try:
            run_js("{ const request = new XMLHttpRequest(); request.open('GET', '${server.origin}/reached', false); request.send(); }")
        except Exception:
            pass
    return`;
    const source = WRITERS.python(RIGHT_LOOPS.lps).replace('    return', reaching);
    assert.equal((await lab.check('python', source)).verdict, 'right');
    assert.ok(!server.requests.includes('/reached'));
  });

  sweep('one check leaves nothing in Python for the next', async () => {
    const lab = await codePage(`${server.origin}/code.html`);
    const source = WRITERS.python(RIGHT_LOOPS.lps);
    await lab.check(
      'python',
      source.replace('    return', '    import math; math.pi = 0\n    return'),
    );
    const asserting = source.replace('    return', '    import math; assert math.pi\n    return');
    assert.equal((await lab.check('python', asserting)).verdict, 'right');
  });

  for (const language of ['c', 'cpp', 'python', 'javascript']) {
    sweep(`${language}: each fault is seen, with its line, and each limit is named`, async () => {
      const lab = await codePage(`${server.origin}/code.html`);
      const programs = RUNTIME_PROGRAMS.filter(([, code]) => code === language);
      for (const [what, , source, verdict, words = /./] of programs.filter(
        (_, n) => name === 'chromium' || n % 4 === 0,
      )) {
        const { report, ...found } = await lab.check(language, source);
        assert.match(found.verdict, new RegExp(verdict), `${what}: ${report}`);
        assert.match(report, words, what);
        if (markedLine(source)) assert.equal(found.line, markedLine(source), what);
      }
    });
  }

  if (name === 'chromium') {
    sweep('the page finds what the command does', async () => {
      const lab = await codePage(`${server.origin}/code.html`);
      for (const [what, language, source, { verdict, task, from = 0 }, words = /./] of SAMPLE.sort(
        (a, b) => a[1].localeCompare(b[1]),
      )) {
        const found = await lab.check(language, source, { task, from });
        assert.equal(found.verdict, verdict, `${what}: ${found.report}`);
        assert.match(found.report, words, what);
      }
    });

    sweep('the command agrees on what 32-bit sizes and Clang could change', async () => {
      for (const [what, language, source, verdict] of RUNTIME_PROGRAMS)
        if (/long long|zeros|outlives/.test(what))
          assert.equal((await checked(EXTENSION[language], source)).verdict, verdict, what);
    });
  }
});
