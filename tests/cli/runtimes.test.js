// The runtimes' files, as the package names them and as the server and `make site` give them.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { PYODIDE, RUNTIMES, hostedPath } from '../../web/check-code/runtimes.js';
import { CLI, ROOT, scratch, serving } from '../support/command.js';
import { test } from '../support/suite.js';

const textOf = (file) => readFileSync(join(ROOT, file), 'utf8');

test('each runtime is an optional peer, with its true size and its licence', () => {
  const { peerDependencies, peerDependenciesMeta, devDependencies, scripts } = JSON.parse(
    textOf('package.json'),
  );
  for (const runtime of RUNTIMES) {
    const { npmName, version, files, megabytes } = runtime;
    assert.equal(peerDependencies[npmName], version);
    assert.ok(peerDependenciesMeta[npmName].optional && !devDependencies[npmName]);
    assert.ok(scripts.runtimes.includes(` ${npmName}@${version}`));
    const sizes = files.map(
      (file) => statSync(join(ROOT, 'build/site', hostedPath(runtime, file))).size,
    );
    assert.equal(Math.round(sizes.reduce((sum, size) => sum + size) / 1e6), megabytes);
    assert.ok(textOf('dist/licences.txt').includes(`\n${npmName}, by `));
  }
});

test('the server gives a runtime’s files gzipped, and nothing else from its package', async (context) => {
  const { address } = await serving(context, [CLI]);
  const response = await fetch(address + hostedPath(PYODIDE, 'pyodide.mjs'));
  assert.equal(
    `${gunzipSync(await response.arrayBuffer())}`,
    textOf('node_modules/pyodide/pyodide.mjs'),
  );
  assert.equal((await fetch(address + hostedPath(PYODIDE, 'package.json'))).status, 404);
});

test('the server names the runtimes that are missing, or of another version', async (context) => {
  const project = join(scratch, 'without-runtimes');
  mkdirSync(join(project, 'node_modules/pyodide'), { recursive: true });
  writeFileSync(join(project, 'node_modules/pyodide/package.json'), '{ "version": "0.1.0" }');
  cpSync(CLI, join(project, 'cli.mjs'));
  const { address, printed } = await serving(context, [join(project, 'cli.mjs')]);
  const wanted = RUNTIMES.map(({ npmName, version }) => `${npmName}@${version}`).join(' ');
  assert.ok(printed.includes(`npm install --save-dev ${wanted}\n`), printed);
  assert.equal((await fetch(address + hostedPath(PYODIDE, 'pyodide.mjs'))).status, 404);
});
