// What a student's code can reach, and what it leaves behind. It is tried only against files and a
// server that these tests make.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { CLI, scratch } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { endProcess, processesMarked } from '../support/processes.js';
import { sweep, test } from '../support/suite.js';
import { checked, json, saved } from './check.js';
import { RIGHT_LOOPS, WRITERS } from './functions.js';
import { C_TABLE, PY_TABLE, changed, indented } from './kmp.js';

const pathOf = (tool) =>
  execFileSync('sh', ['-c', `command -v ${tool}`], { encoding: 'utf8' }).trim();
const withEnv = (more) => ({ env: { ...process.env, ...more } });

/** A right table, whose function first runs some lines for the pattern ab. */
const doing = (lines) =>
  `import os, socket, subprocess, sys\n${changed(PY_TABLE, '    f =', `    if p == "ab":\n${indented(indented(lines))}\n    f =`)}`;

/** It crashes, with the names of the attempts that worked. */
const trying = (attempts) =>
  doing(`worked = []
for name, attempt in {${Object.entries(attempts).map(([name, code]) => `"${name}": lambda: ${code}`)}}.items():
    try:
        worked += [name] if attempt() else []
    except OSError:
        pass
assert not worked, " ".join(worked)`);

function script(folder, name, text) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`);
  chmodSync(join(folder, name), 0o755);
}

test('no variable, file, process or server of the user’s is in reach, except with --no-sandbox', async (context) => {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  context.after(() => server.close());
  const secret = saved('answers.txt', 'secret');
  const file = join(dirname(secret), 'kmp.py');
  const written = join(dirname(secret), 'written');
  writeFileSync(
    file,
    trying({
      variable: 'os.environ.get("GRADER_TOKEN")',
      read: `open("${secret}").read()`,
      write: `open("${written}", "w").write("x")`,
      process: `os.path.exists("/proc/${process.pid}/cmdline")`,
      server: `socket.create_connection(("127.0.0.1", ${server.address().port}))`,
    }),
  );
  const options = { ...withEnv({ GRADER_TOKEN: 'secret' }), cwd: dirname(file) };
  const confined = await json([file], options);
  assert.equal(confined.verdict, 'right', confined.report);
  assert.ok(!existsSync(written));
  assert.match(
    (await json([file, '--no-sandbox'], options)).report,
    /AssertionError: read write process server\n/,
  );
});

sweep('the compiler is confined too', async () => {
  const header = saved('answers.h', '#define FIRST 0');
  const source = `#define SECRET "${header}"\n# /**/ include SECRET\n${changed(C_TABLE, 'f[0] = 0', 'f[0] = FIRST')}`;
  assert.match((await checked('c', source)).report, /answers\.h: No such file/);
  assert.equal((await checked('c', source, '--no-sandbox')).verdict, 'right');
});

sweep('a command sees the files that it names, and no others', async () => {
  const file = saved(
    'kmp.py',
    `${trying({ read: 'open("answers.txt").read()' })}for p in sys.stdin.read().split(): print(borders(p))`,
  );
  writeFileSync(join(dirname(file), 'answers.txt'), 'secret');
  const verdictWith = async (...flags) =>
    (await json([...flags, '--', 'python3', 'kmp.py'], { cwd: dirname(file) })).verdict;
  assert.deepEqual([await verdictWith(), await verdictWith('--no-sandbox')], ['right', 'crash']);
});

sweep('a toolchain in the user’s home is in reach, and nothing beside it', async () => {
  const home = mkdtempSync(join(scratch, 'home-'));
  execFileSync('python3', ['-m', 'venv', '--without-pip', home]);
  const [version] = readdirSync(join(home, 'lib'));
  writeFileSync(join(home, 'lib', version, 'site-packages', 'course.py'), '');
  writeFileSync(join(home, 'answers.txt'), 'secret');
  const source = `import course\n${trying({ read: `course and open("${home}/answers.txt").read()` })}`;
  const { verdict, report } = await json(
    [saved('kmp.py', source)],
    withEnv({ PATH: `${home}/bin:${process.env.PATH}` }),
  );
  assert.equal(verdict, 'right', report);
});

sweep('one file, and all files together, have a limit', async () => {
  const endless = changed(
    C_TABLE,
    'f[0] = 0;',
    'if (m > 4) {\nFILE *log = fopen("log", "w");\nstatic char block[4096];\nfor (;;) fwrite(block, 1, sizeof block, log);\n}\nf[0] = 0;',
  );
  const { status, report } = await checked('c', endless);
  assert.equal(status, 1);
  assert.match(report, /File too large \(the limit is 64 MB\)/);

  const fills = (folder) =>
    `[open("${folder}/%d" % n, "wb").write(bytes(10**7)) for n in range(15)]`;
  const many = trying({
    scratch: fills('.'),
    root: fills(''),
    devices: fills('/dev'),
    shared: fills('/dev/shm'),
  });
  assert.equal((await checked('py', many)).verdict, 'right');
});

test('nothing outlives the run, even a process that leaves its group', async (context) => {
  const [temporary, mark] = [mkdtempSync(join(scratch, 'tmp-')), randomUUID()];
  context.after(() => processesMarked(mark).forEach(endProcess));
  const file = saved(
    'kmp.py',
    doing(
      `open("litter", "w").write("x")\nsubprocess.Popen(["/bin/sleep", "999"], env={"MARK": "${mark}"}, start_new_session=True)`,
    ),
  );
  assert.equal((await json([file], withEnv({ TMPDIR: temporary }))).verdict, 'right');
  await eventually(() => processesMarked(mark).length, 0);
  // Without the sandbox it does live on, but the command does not wait for it.
  assert.equal(
    (await json([file, '--no-sandbox'], withEnv({ TMPDIR: temporary }))).verdict,
    'right',
  );
  assert.ok(processesMarked(mark).length > 0);
  assert.deepEqual(readdirSync(temporary), []);
  assert.ok(!existsSync(join(scratch, 'litter')));
});

test('where there is no sandbox it refuses, or at a terminal asks', async () => {
  const tools = mkdtempSync(join(scratch, 'bin-'));
  script(tools, 'bwrap', 'echo "bwrap: No permissions to create new namespace" >&2; exit 1');
  const ran = join(tools, 'ran');
  const file = saved('kmp.py', doing(`open("${ran}", "w").close()`));
  const options = withEnv({ PATH: `${tools}:${process.env.PATH}` });
  const { status, report } = await json([file], options);
  assert.equal(status, 2);
  assert.match(report, /no sandbox here.*add --no-sandbox.*No permissions/s);

  const terminal = `import os, pty, sys
pid, screen = pty.fork()
if not pid: os.execv(sys.argv[2], sys.argv[2:])
shown = b""
while b"[y/N]" not in shown: shown += os.read(screen, 999)
os.write(screen, sys.argv[1].encode() + b"\\r")
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;
  const statusAfter = (answer) =>
    spawnSync('python3', ['-c', terminal, answer, process.execPath, CLI, 'check', file], options)
      .status;
  assert.deepEqual([statusAfter(''), existsSync(ran)], [2, false]);
  assert.deepEqual([statusAfter('y'), existsSync(ran)], [0, true]);
});

test('a python3 that only offers to install Python is passed over', async () => {
  const tools = join(mkdtempSync(join(scratch, 'stub-')), 'bin');
  mkdirSync(tools);
  script(tools, 'python3', 'echo "Python was not found; install it from the Store"; exit 49');
  symlinkSync(
    execFileSync('python3', ['-c', 'import sys; print(sys.executable, end="")']),
    join(tools, 'py'),
  );
  symlinkSync(pathOf('bwrap'), join(tools, 'bwrap'));
  assert.equal(
    (await json([saved('kmp.py', PY_TABLE)], withEnv({ PATH: tools }))).verdict,
    'right',
  );
});

sweep('it works under a limit on address space', () => {
  for (const [name, language, kilobytes] of [
    ['kmp.py', 'python', 1e6],
    ['kmp.c', 'c', 4e6],
    ['Kmp.java', 'java', 4e6],
  ]) {
    const file = saved(name, WRITERS[language](RIGHT_LOOPS.lps));
    const limited = [
      '-c',
      `ulimit -v ${kilobytes}; exec "$@"`,
      'sh',
      process.execPath,
      CLI,
      'check',
      file,
    ];
    const { status, stdout, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
    assert.equal(status, 0, `${name}: ${stdout}${stderr}`);
  }
});
