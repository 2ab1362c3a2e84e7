// The tests' own guards: a time limit that holds, and no process left behind.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { serving } from './command.js';
import { eventually } from './eventually.js';
import { processesMarked } from './processes.js';
import { test } from './suite.js';

const STRAYS = `
  spawn('sh', ['-c', 'sleep 999 & wait'], { detached: true, stdio: 'ignore' }).unref();
  spawnSync('sh', ['-c', 'sleep 999 &'], { stdio: 'ignore' });`;

/** Runs a file whose one test starts processes that stray, and then does `rest`. */
async function runFile(rest, seconds) {
  const mark = randomUUID();
  const source = `import { spawn, spawnSync } from 'node:child_process';
    import { test } from '${new URL('suite.js', import.meta.url)}';
    test('mine', async () => { ${STRAYS} ${rest} });`;
  const file = spawn(process.execPath, ['--input-type=module', '--eval', source], {
    env: { PATH: process.env.PATH, mark, ...(seconds && { KMP_TEST_SECONDS: seconds }) },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [said, [status, signal]] = await Promise.all([text(file.stderr), once(file, 'close')]);
  await eventually(() => processesMarked(mark), []);
  return { said, end: signal ?? status };
}

test('a test that hangs in any way is stopped, with all that it started', async () => {
  const hangs = [
    'await new Promise(() => setInterval(() => {}, 1000));',
    'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);',
    "spawnSync('sleep', ['999']);",
    'setInterval(() => {}, 1000);',
  ];
  for (const { said, end } of await Promise.all(hangs.map((hang) => runFile(hang, 1)))) {
    assert.equal(end, 'SIGKILL');
    assert.match(said, /^Stopped after 1 s: /);
  }
});

test('nothing is left when a file passes, fails or is interrupted', async () => {
  const endings = ['', 'throw new Error();', "process.kill(process.pid, 'SIGKILL');"];
  const results = await Promise.all(endings.map((rest) => runFile(rest)));
  assert.deepEqual(
    results.map(({ end }) => end),
    [0, 1, 'SIGKILL'],
  );
});

test('a server that stops before it serves is not waited for', async (context) => {
  await assert.rejects(serving(context, ['sh', '-c', 'sleep 999 & echo no port >&2']), /no port/);
});
