// The main paths in WebKit. Puppeteer cannot drive it, so this speaks WebDriver directly.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { after, before } from 'node:test';
import { BUGS, WRITERS } from '../check-code/functions.js';
import { RUNTIME_PROGRAMS, markedLine } from '../check-code/runtime-programs.js';
import { runs, sweep } from '../support/suite.js';
import { eventually } from '../support/eventually.js';
import { DIST, findProgram, serve } from './browsers.js';
import { checkInPage } from './code-page.js';

const server = await serve();
let driver;
let base;

async function command(path, body, method = 'POST') {
  const { value } = await (
    await fetch(base + path, { method, body: body && JSON.stringify(body) })
  ).json();
  assert.ok(!value?.error, `${path}: ${value?.error} ${value?.message}`);
  return value;
}

const run = (body, ...args) =>
  command('/execute/sync', {
    script: `const root = document.querySelector('kmp-lab, kmp-lab-code, kmp-lab-builder')?.shadowRoot; ${body}`,
    args,
  });
/** The driver may answer before the page's script has run. */
const text = (selector) => () =>
  run(
    "return [...(root?.querySelectorAll(arguments[0]) ?? [])].map((node) => node.textContent.replaceAll('\\u00a0', ' ').trim()).join(' ')",
    selector,
  );

async function element(selector, label = '') {
  const found = await run(
    'return [...root.querySelectorAll(arguments[0])].find((node) => node.textContent.includes(arguments[1]))',
    selector,
    label,
  );
  return `/element/${Object.values(found)[0]}`;
}
const click = async (label) => command(`${await element('button', label)}/click`, {});
const type = (keys) =>
  command('/actions', {
    actions: [
      {
        type: 'key',
        id: 'keys',
        actions: [...keys].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]),
      },
    ],
  });

async function open(fragment) {
  await command('/url', { url: 'about:blank' });
  await command('/url', { url: `${server.origin}/index.html#${fragment}` });
  await eventually(text('h1'), 'KMP Lab');
  await eventually(text('.coming'), '');
}

async function startWebKit() {
  const binary =
    process.env.KMP_WEBKIT ??
    readdirSync('/usr/lib')
      .flatMap((folder) =>
        ['4.1', '4.0'].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
      )
      .find(existsSync);
  assert.ok(binary, 'MiniBrowser was not found. Install webkit2gtk-driver, or set KMP_WEBKIT.');
  const spare = await serve();
  base = spare.origin;
  spare.close();
  const program = findProgram('KMP_WEBKIT_DRIVER', 'WebKitWebDriver');
  driver = spawn('xvfb-run', ['-a', program, `--port=${new URL(base).port}`], {
    detached: true,
    stdio: 'ignore',
  });
  await eventually(() => fetch(`${base}/status`).then(({ ok }) => ok, String), true);
  const capabilities = {
    alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } },
  };
  base += `/session/${(await command('/session', { capabilities })).sessionId}`;
}

const stopWebKit = () => command('', undefined, 'DELETE').finally(() => process.kill(-driver.pid));

after(server.close);
if (runs('wide')) {
  before(startWebKit);
  after(stopWebKit);
}

sweep('WebKit: typing builds the table, and stepping explains it', async () => {
  await open('');
  await type('aabaa');
  await eventually(text('[part=narration]'), /^aabaa starts and ends with aa/);
  await eventually(text('[part=value]'), '0 1 0 1 2');
  await eventually(() => run('return root.host.settings.step'), null);
  await click('Back');
  await eventually(text('[part=narration]'), /^Write π\[5\] = 2/);
});

sweep('WebKit: the copy lies under the suffix that it equals', async () => {
  await open('step=9');
  const offset =
    "return Math.round(root.querySelector('.copy .prefix').getBoundingClientRect().x - root.querySelector('.letters :is(.both, .suffix)').getBoundingClientRect().x)";
  await eventually(() => run(offset), 0);
});

sweep('WebKit: search and explore', async () => {
  await open('view=search&pattern=%F0%9F%91%8D%F0%9F%8F%BD&text=a%F0%9F%91%8D%F0%9F%8F%BD');
  await eventually(text('[part=narration]'), /^1 match, at position 2 \(shift 1\)/);
  await open('pattern=abab');
  await click('Explore');
  await eventually(text('#borders p'), /every border of abab: ab/);
});

sweep('WebKit: a question is marked, and survives a reload', async () => {
  await open('view=practice&patterns=abaa');
  // WebKitWebDriver takes an input in a shadow root for covered, and will not click it.
  await run("root.querySelector('#blank-0').focus()");
  await type('0 0 1 0\ue007');
  await eventually(text('.feedback p'), /write length 0/);
  await command('/refresh', {});
  await eventually(text('.verdict'), /Partly right/);
});

sweep('WebKit: each runtime runs in code.html, and marks the line of a fault', async () => {
  await command('/url', { url: `${server.origin}/code.html` });
  await command('/timeouts', { script: null });
  const check = (source, code) =>
    run(`return (${checkInPage})(root, ...arguments)`, source, { code, task: 'table' });
  for (const language of ['c', 'cpp', 'python', 'javascript']) {
    const { report } = await check(WRITERS[language](BUGS['if for while'][0]), language);
    assert.match(report, /The table is wrong.* on aaab/);
    const programs = RUNTIME_PROGRAMS.filter(([, code]) => code === language);
    for (const [what, , source, , words] of programs
      .filter(([, , one]) => markedLine(one))
      .slice(0, 2)) {
      const found = await check(source, language);
      assert.match(found.report, words, what);
      assert.equal(found.line, markedLine(source), what);
    }
  }
});

sweep('WebKit: the lesson, Check, Present and the automaton, in Chinese', async () => {
  await open('view=learn&chapter=slide&lang=zh');
  await click('演示给我看');
  await eventually(text('.chapter'), /就是这里/);
  await open('view=check&pattern=abaa&answer=0010&lang=zh');
  await eventually(text('.result'), /每次失配都把长度直接记为 0/);
  await open('view=search&method=automaton&step=2&lang=zh');
  await click('投影');
  await eventually(text('.presenting'), /状态 3/);
});

sweep('WebKit: teach.html keeps its choices and finds the app, served or on a disk', async () => {
  for (const folder of [`${server.origin}/`, DIST.href]) {
    await command('/url', { url: `${folder}teach.html` });
    await eventually(text('.preview h3'), 'Question 1 of 10 Version 1 of 20');
    await eventually(text('.bar a'), 'Open the app');
    await run("root.querySelector('[name=where]:not(:checked)').click()");
    await eventually(() => run('return location.hash'), /where=canvas/);
    await command('/refresh', {});
    await eventually(text('.route .primary'), 'Download the Canvas quiz');
  }
});
