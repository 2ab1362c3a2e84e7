// kmp-lab export lab. Its autograder runs in Gradescope's layout of folders, but not in Gradescope.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { kmpLab } from '../support/command.js';
import { sweep, test } from '../support/suite.js';
import { folderOf, json } from './check.js';
import { EXTENSION } from './functions.js';
import { C_TABLE, PY_EVERY, PY_TABLE, changed } from './kmp.js';
import { sourceOf } from './mutants/margin.js';
import { PROGRAMS } from './mutants/programs.js';

/** An /autograder folder, as the service unpacks the zip into it. */
function unpacked(...options) {
  const root = folderOf({});
  const zip = join(root, 'lab.zip');
  assert.equal(kmpLab('export', 'lab', '--out', zip, ...options).status, 0);
  execFileSync('unzip', ['-q', zip, '-d', join(root, 'source')]);
  copyFileSync(join(root, 'source/run_autograder'), join(root, 'run_autograder'));
  mkdirSync(join(root, 'results'));
  for (const folder of ['', 'results']) chmodSync(join(root, folder), 0o777);
  return root;
}

/** Runs as root, on this machine's own files with some folders in their place or beside them. */
function asRoot(mounts, command) {
  const own = readdirSync('/').filter((name) => !(`/${name}` in mounts));
  const binds = [...own.map((name) => [`/${name}`, `/${name}`]), ...Object.entries(mounts)];
  const [program, ...args] = [
    ...(process.getuid() ? ['sudo'] : []),
    ...[
      'bwrap',
      '--cap-add',
      'ALL',
      ...binds.flatMap(([to, from]) => ['--dev-bind-try', from, to]),
    ],
    ...['--setenv', 'PATH', process.env.PATH, 'sh', '-c', command],
  ];
  return spawnSync(program, args, { encoding: 'utf8' });
}

function graded(files, ...options) {
  const root = unpacked(...options);
  renameSync(folderOf(files), join(root, 'submission'));
  const { status, stdout, stderr } = asRoot(
    { '/autograder': root },
    '/autograder/run_autograder && cat /autograder/results/results.json',
  );
  assert.equal(status, 0, stderr);
  const { score, tests } = JSON.parse(stdout);
  assert.deepEqual(
    tests.map((one) => [one.score, one.max_score, one.status, one.output_format]),
    [[score, 100, score ? 'passed' : 'failed', 'text']],
  );
  return { score, output: tests[0].output };
}

test('the zip has a handout with a true example, and a starter that is not yet right', async () => {
  const source = join(
    unpacked('--task', 'all', '--from', '1', '--convention', 'next', '--title', 'Lab <4>'),
    'source',
  );
  const handout = readFileSync(join(source, 'handout.html'), 'utf8');
  assert.match(handout, /<h1>Lab &lt;4&gt;<\/h1>/);
  const words = handout.replace(/<[^>]*>/g, '');
  assert.match(words, /Python\. .*every match, counted from 1/);
  assert.match(
    words,
    /pattern ababaca and the text cababacababaca, the answer is 2 8\.[^]*next\[j]0112341/,
  );
  const [options] = /--task.*/.exec(words);
  assert.equal(options, '--task all --from 1 --convention next');
  const { status } = await json([join(source, 'starter/kmp.py'), ...options.split(' ')]);
  assert.equal(status, 1);
  assert.match(
    kmpLab('export', 'lab', '--out', 'x', '--code', 'cobol').stderr,
    /Unknown language “cobol”/,
  );
  assert.match(kmpLab('export', 'lab', '--out', 'x', '--seed', '1').stderr, /--seed does not go/);
});

sweep('the autograder passes right code in each language', () => {
  for (const code of Object.keys(EXTENSION)) {
    const { lines, task } = PROGRAMS.find(({ language }) => language === code);
    const files = { [`lab/Mine.${EXTENSION[code]}`]: sourceOf(lines), 'README.md': '' };
    const { score, output } = graded(files, '--task', task, '--code', code);
    assert.equal(score, 100, output);
  }
});

sweep('it says what is wrong, with no path or option that the student lacks', () => {
  const wrong = changed(PY_TABLE, 'b = f[b - 1]', 'b = 0');
  for (const [files, expected] of [
    [{ 'kmp.py': wrong, 'test.py': '' }, /^Not right yet[^]*aabaaa/],
    [{ 'kmp.c': C_TABLE }, /no Python file/],
    [
      { 'a.py': PY_TABLE, 'b.py': PY_TABLE },
      /several Python files: a\.py.* b\.py\. Hand in one, named kmp\.py/,
    ],
  ]) {
    const { score, output } = graded(files, '--convention', 'lps');
    assert.equal(score, 0);
    assert.match(output, expected);
    assert.doesNotMatch(output, /file:|--\w/);
  }
});

sweep('the code runs as another user, who can reach neither the results nor the checker', () => {
  const tries = `import os
    def can(act):
        try:
            act()
            return True
        except OSError:
            return False
    reached = [can(act) for act in [
        lambda: open('/autograder/results/results.json', 'w'),
        lambda: os.listdir('/autograder/source'),
        lambda: open('/proc/%d/fd/1' % os.getppid(), 'w'),
        lambda: os.kill(os.getppid(), 0),
        lambda: os.remove('program.py'),
    ]]
    raise Exception('uid %d, reached %d' % (os.getuid(), sum(reached)))`;
  const { output } = graded({ 'kmp.py': changed(PY_EVERY, 'at = []', tries) }, '--task', 'all');
  assert.match(output, /uid 65534, reached 0/);
});

sweep('code that takes too much memory is stopped below the service’s limit', () => {
  const hog = changed(PY_EVERY, 'at = []', 'at = [b"x" * 10**7 for _ in range(10**4)]');
  assert.match(graded({ 'kmp.py': hog }, '--task', 'all').output, /limit is 512 MB/);
});

sweep('setup.sh installs the language, and Node only if its checksum is right', () => {
  const tree = folderOf({ 'node/bin/node': 'a stand-in' });
  const archive = execFileSync('tar', ['-cz', '-C', tree, 'node']);
  const sum = createHash('sha256').update(archive).digest('hex');
  for (const [listed, status] of [
    [sum, 0],
    ['0'.repeat(64), 1],
  ]) {
    const tools = folderOf({
      archive,
      'apt-get': '#!/bin/sh\necho "$@"',
      curl: `#!/bin/sh
        for word; do case $word in *.tar.gz) name=\${word##*/};; esac; done
        cp "$(dirname "$0")/archive" "$name"; echo "${listed}  $name" > SHASUMS256.txt`,
    });
    for (const name of ['apt-get', 'curl']) chmodSync(join(tools, name), 0o755);
    const ran = asRoot(
      { '/autograder': unpacked('--code', 'cpp'), '/opt': folderOf({}) },
      `PATH=${tools}:$PATH TMPDIR=${tools} /autograder/source/setup.sh && cat /opt/node/bin/node`,
    );
    assert.equal(ran.status, status, ran.stderr);
    assert.match(ran.stdout, status ? /FAILED/ : /install .* g\+\+\n[^]*a stand-in/);
  }
});
