// Builds and runs a mutant with the real compiler or runtime, and without the checker.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { scratch } from '../../support/command.js';
import { CPP_HEADER, SYNTAX_ERROR_STATUS, inHarness } from './harnesses.js';

const SANITIZED = [
  '-fsanitize=address,undefined',
  '-fno-sanitize-recover=all',
  '-D_GLIBCXX_ASSERTIONS',
  '-ftrivial-auto-var-init=pattern',
  '-w',
];
const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];
const HEADER = join(scratch, 'harness.h');
const LIMITS = {
  timeout: 60_000,
  killSignal: 'SIGKILL',
  maxBuffer: 2 ** 24,
  env: { ...process.env, ASAN_OPTIONS: 'detect_leaks=0:symbolize=0', PYTHONUNBUFFERED: '' },
};

/** A missing compiler is an error, or every mutant would be dropped in silence. */
const execute = ([command, ...args], cwd, input = '') =>
  new Promise((resolve, reject) => {
    const { stdin } = execFile(command, args, { cwd, ...LIMITS }, (error, stdout) =>
      error?.syscall ? reject(error) : resolve({ failed: !!error, status: error?.code, stdout }),
    );
    // A program that crashes leaves its input unread.
    stdin.on('error', () => {}).end(input);
  });

const succeeds = async (command, cwd) => !(await execute(command, cwd)).failed;

let precompiled;
function precompileHeader() {
  writeFileSync(HEADER, CPP_HEADER);
  return succeeds(['g++', ...SANITIZED, '-x', 'c++-header', HEADER], scratch);
}

const TOOLS = {
  c: {
    file: 'main.c',
    compiles: (cwd) => succeeds(['gcc', ...SANITIZED, 'main.c'], cwd),
    command: ['./a.out'],
  },
  cpp: {
    file: 'main.cpp',
    async compiles(cwd) {
      await (precompiled ??= precompileHeader());
      return succeeds(['g++', ...SANITIZED, '-include', HEADER, 'main.cpp'], cwd);
    },
    command: ['./a.out'],
  },
  java: {
    file: 'Harness.java',
    compiles: (cwd) =>
      succeeds(
        ['javac', ...QUICK_JVM.map((flag) => `-J${flag}`), '-proc:none', 'Harness.java'],
        cwd,
      ),
    command: ['java', ...QUICK_JVM, '-cp', '.', 'Harness'],
  },
  python: {
    file: 'main.py',
    compiles: async (cwd) =>
      (await execute([...TOOLS.python.command, 0], cwd)).status !== SYNTAX_ERROR_STATUS,
    command: ['python3', '-S', 'main.py'],
  },
  javascript: {
    file: 'main.cjs',
    compiles(cwd, source) {
      try {
        return !!new Script(source);
      } catch {
        return false;
      }
    },
    command: [process.execPath, 'main.cjs'],
  },
};

/**
 * What was printed for each { text, pattern }, or false after a crash or a hang. Gives null if the
 * code does not compile.
 */
export async function outputsOf(mutant, inputs) {
  const { language, reads = ['text', 'pattern'] } = mutant.program;
  const { file, compiles, command } = TOOLS[language];
  const source = inHarness(mutant);
  const cwd = mkdtempSync(join(scratch, 'mutant-'));
  try {
    writeFileSync(join(cwd, file), source);
    if (!(await compiles(cwd, source))) return null;
    const typed = inputs.map((input) => `${input[reads[0]]}\n${input[reads[1]]}\n`).join('');
    const { failed, stdout } = await execute([...command, inputs.length], cwd, typed);
    return !failed && stdout.split(';').slice(0, -1);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
