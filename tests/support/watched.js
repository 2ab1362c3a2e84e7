// Node's test runner, with the file that loads this under a watchdog: each test has a time limit, and
// no process outlives the file.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import { afterEach, beforeEach } from 'node:test';
import { fileURLToPath } from 'node:url';
import { endGroup } from './processes.js';

export { beforeEach, test } from 'node:test';

/** Far above what the slowest test takes on a busy machine, so that only a hang reaches it. */
const LIMIT_SECONDS = process.env.KMP_TEST_SECONDS ?? 300;
const WATCHDOG = fileURLToPath(new URL('watchdog.js', import.meta.url));

const mark = randomUUID();
// Detached, so that Ctrl+C leaves it to clean up. It shares stderr, so the runner waits for it.
const watchdog = spawn(process.execPath, [WATCHDOG, process.pid, mark, LIMIT_SECONDS], {
  detached: true,
  stdio: ['pipe', 'ignore', 'inherit'],
});
watchdog.unref();
const tell = (news) => watchdog.stdin.write(`${JSON.stringify(news)}\n`);

process.env.KMP_TEST_MARK = mark;
// Chromium writes over its environment, so children are also known by their process groups.
subscribe('child_process', ({ process: child }) =>
  child
    .once('spawn', () => tell({ started: child.pid }))
    .once('exit', () => {
      endGroup(child.pid);
      tell({ ended: child.pid });
    }),
);

tell({ doing: `loading ${process.argv[1]}` });
beforeEach(({ name }) => void tell({ doing: `the test “${name}”` }));
afterEach(({ name }) => void tell({ doing: `what follows the test “${name}”` }));
