import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { constants } from 'node:os';
import { ROOT, serving } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { processesMarked } from '../support/processes.js';
import { sweep, test } from '../support/suite.js';

sweep('npm run dev serves both pages, with source maps and a reload on change', async (context) => {
  const { address } = await serving(context, ['npm', 'run', 'dev', '--'], { cwd: ROOT });
  const textAt = async (path) => (await fetch(address + path)).text();
  for (const [name, source] of [
    ['index', 'app/kmp-lab.js'],
    ['teach', 'teach/builder.js'],
  ]) {
    assert.match(await textAt(`${name}.html`), new RegExp(`${name}\\.js.*EventSource`, 's'));
    assert.ok(
      JSON.parse(await textAt(`${name}.js.map`)).sources.some((path) => path.endsWith(source)),
    );
  }
});

for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) {
  test(`${signal} ends the development server and its esbuild`, async (context) => {
    const mark = randomUUID();
    // In no group of its own, so that nothing but the server can end esbuild.
    const options = { cwd: ROOT, env: { ...process.env, mark }, detached: false };
    const { child } = await serving(context, [process.execPath, 'web/tools/dev.js'], options);
    child.kill(signal);
    assert.deepEqual(await once(child, 'exit'), [128 + constants.signals[signal], null]);
    await eventually(() => processesMarked(mark), []);
  });
}
