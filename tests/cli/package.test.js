import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUGS, WRITERS } from '../check-code/functions.js';
import { CLI, ROOT, kmpLab, scratch, serving } from '../support/command.js';
import { sweep, test } from '../support/suite.js';

const run = (cwd, program, args, env) =>
  `${execFileSync(program, args, { cwd, env: { ...process.env, ...env }, stdio: 'pipe' })}`;
const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json')));

test('the command explains itself and its mistakes', () => {
  assert.equal(kmpLab('--version').stdout, `${version}\n`);
  assert.match(kmpLab('--help').stdout, /kmp-lab export FORMAT/);
  writeFileSync(join(scratch, 'a.txt'), 'aba');
  const cases = [
    ['--prot 1', 2, /--prot/],
    ['--port http', 2, /port must be a number/],
    ['serve', 2, /Unknown command/],
    ['export pdf --out x', 2, /Unknown format “pdf”/],
    ['export html', 2, /--out/],
    ['export moodle --lesson --out x', 2, /html or scorm/],
    ['export html --lesson --count 3 --out x', 2, /--count is for questions/],
    ['export html --chapter tenth --out x', 1, /chapter.*waste/],
    ['export html a.txt --out x --count 3', 2, /--count is for generated/],
    ['export html a.txt --out ./a.txt', 2, /would be lost/],
    ['export html b.txt --out x', 1, /Cannot read b.txt: there is no such file/],
    ['export html --out no/x', 1, /Cannot write no\/x/],
    ['export html --out x --convention kmp', 1, /“convention” is “kmp”/],
    ['export worksheet --out x --versions 0', 1, /versions/],
  ];
  for (const [line, status, message] of cases) {
    const result = kmpLab(...line.split(' '));
    assert.deepEqual([result.status, result.stderr.split('\n').length], [status, 2], line);
    assert.match(result.stderr, message);
  }
});

test('the student’s page carries no exporter', () => {
  const page = readFileSync(join(ROOT, 'dist/index.html'));
  assert.doesNotMatch(`${page}`, /imsmanifest|questestinterop|NUMERICAL|sharedStrings/);
  assert.match(`${page}`, /Google LLC/);
});

test('the server is on loopback, serves only the app, and explains a busy port', async (context) => {
  const { address } = await serving(context, [CLI]);
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const paths = [
    '',
    'teach.html',
    'kmp-lab.js?v=1',
    'cli.js',
    'package.json',
    '..%2fpackage.json',
    'types/',
  ];
  const statuses = await Promise.all(
    paths.map(async (path) => (await fetch(address + path, { method: 'HEAD' })).status),
  );
  assert.deepEqual(statuses, [200, 200, 200, 404, 404, 404, 404]);
  const second = kmpLab('--port', new URL(address).port);
  assert.equal(second.status, 1);
  assert.match(second.stderr, /already in use.*--port/);
});

/** A repository of the files as they are now, committed or not, with nothing built. */
function freshRepository(name) {
  const folder = join(scratch, name);
  for (const file of run(ROOT, 'git', ['ls-files', '-co', '--exclude-standard'])
    .trim()
    .split('\n')) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const git = (...args) =>
    run(folder, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args]);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return folder;
}

/** A PATH on which emcc fails, as on a machine without it. */
function withoutEmscripten() {
  const folder = join(scratch, 'bin');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'emcc'), '#!/bin/sh\nexit 127\n', { mode: 0o755 });
  return { PATH: `${folder}:${process.env.PATH}` };
}

const SOURCES = {
  'npm pack'() {
    const folder = freshRepository('to-pack');
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    run(folder, 'npm', ['pack'], withoutEmscripten());
    return join(folder, `kmp-lab-${version}.tgz`);
  },
  'a git URL': () => `git+${pathToFileURL(freshRepository('to-clone'))}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  sweep(
    `installed from ${name}, it serves, exports, checks code and imports with types`,
    async (context) => {
      const project = join(scratch, name.replaceAll(' ', '-'));
      mkdirSync(project);
      writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
      run(
        project,
        'npm',
        ['install', '--prefer-offline', '--no-audit', source()],
        withoutEmscripten(),
      );

      const command = join(project, 'node_modules/.bin/kmp-lab');
      const { address } = await serving(context, [command]);
      assert.match(await (await fetch(address)).text(), /<kmp-lab>/);
      assert.match(await (await fetch(`${address}code.html`)).text(), /<kmp-lab-code>/);
      writeFileSync(join(project, 'kmp.c'), WRITERS.c(BUGS['if for while'][0]));
      const { stdout } = spawnSync(command, ['check', 'kmp.c', '--json'], { cwd: project });
      const { pattern, link } = JSON.parse(stdout);
      assert.equal(pattern, 'aaab');
      assert.ok(existsSync(new URL(link)));
      run(project, command, ['export', 'moodle', '--out', 'bank.xml']);
      assert.match(readFileSync(join(project, 'bank.xml'), 'utf8'), /NUMERICAL/);

      const program = `import { loadEngine, type Step } from 'kmp-lab';
      const kmp = await loadEngine();
      const table: number[] = kmp.table('ababaca', { convention: 'next' });
      const steps: Step[] = [...kmp.trace('aa')];
      // @ts-expect-error there is no such convention
      const wrong = () => kmp.table('a', { convention: 'knuth' });
      console.log(table.join(' '), steps.length);`;
      writeFileSync(join(project, 'use.ts'), program);
      run(project, join(ROOT, 'node_modules/.bin/tsc'), [
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        'use.ts',
      ]);
      assert.equal(run(project, process.execPath, ['use.js']), '0 1 1 2 3 4 1 3\n');
      assert.equal(
        run(project, process.execPath, ['--conditions=browser', 'use.js']),
        '0 1 1 2 3 4 1 3\n',
      );
    },
  );
}

sweep('after make install, the example in the manual builds through pkg-config', () => {
  const prefix = join(scratch, 'prefix');
  run(ROOT, 'make', ['install', `PREFIX=${prefix}`]);
  writeFileSync(
    join(scratch, 'use.c'),
    /```c\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'))[1],
  );
  const flags = run(scratch, 'pkg-config', ['--cflags', '--libs', 'kmp'], {
    PKG_CONFIG_PATH: join(prefix, 'lib/pkgconfig'),
  });
  run(scratch, 'cc', ['-Wall', '-Werror', 'use.c', '-o', 'use', ...flags.trim().split(' ')]);
  assert.equal(run(scratch, './use', []).trim(), '0 0 1 2 3 0 1');
});
