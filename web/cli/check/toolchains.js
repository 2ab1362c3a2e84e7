// Compiles a program with the tools that are installed, and says how to run it.
import { chmod, mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { STUDENT_FILE } from '../../check-code/drivers/c-files.js';
import { studentLine } from '../../check-code/drivers/javascript.js';
import { COMPILE_MS, compileError, errorIn } from '../../check-code/run/toolchain.js';
import { Unchecked } from '../../check-code/unchecked.js';
import { list, message } from '../../messages/message.js';
import { causeOfDeath } from './limits.js';
import { findTool } from './workspace.js';

/** @import { CodeLanguage } from '../../check-code/languages.js' */
/** @import { Launch, Toolchain } from '../../check-code/run/toolchain.js' */
/** @import { Command, Workspace } from './workspace.js' */

const ASAN_OPTIONS =
  'detect_leaks=0:quarantine_size_mb=64:handle_abort=1:alloc_dealloc_mismatch=0:detect_stack_use_after_return=1';
const SANITIZERS = ['-fsanitize=address,bounds', '-fno-sanitize-recover=all'];
/** Fills local variables that are never set, where the compiler can. */
const POISON = '-ftrivial-auto-var-init=pattern';
/**
 * Java then starts quickly, and asks for little address space.
 * @param {Workspace} workspace
 */
const leanJava = ({ megabytes }) => [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-XX:-UsePerfData',
  '-XX:MaxMetaspaceSize=128m',
  `-Xmx${megabytes / 2}m`,
];

/** @param {string[]} names */
async function requireTool(names) {
  const tool = await findTool(names);
  if (tool) return tool;
  throw new Unchecked(message('code.no-tool', { tools: list(names, 'list.or') }));
}

/** @type {(workspace: Workspace, names: string[], args: string[]) => ReturnType<Workspace['run']>} */
const runCompiler = async (workspace, names, args) =>
  workspace.run(
    { tool: await requireTool(names), args },
    { isCompiler: true, totalMs: COMPILE_MS },
  );

/** @type {(workspace: Workspace, command: Command) => Launch} */
const launcher =
  (workspace, command) =>
  async (input, { wantsLine = false, ...limits }) => {
    const env = { ASAN_OPTIONS: `${ASAN_OPTIONS}:symbolize=${Number(wantsLine)}` };
    const ran = await workspace.run(command, { ...limits, input, env });
    return { ...ran, cause: causeOfDeath(ran) };
  };

/**
 * @param {string} file
 * @param {string[]} tools
 * @param {string[]} flags
 * @returns {(workspace: Workspace) => Toolchain}
 */
const native = (file, tools, flags) => (workspace) => (program, outline, onlyValidates) => {
  /** @type {(extras: string[]) => Promise<Launch>} */
  async function compile(extras) {
    const path = join(workspace.folder, 'program');
    workspace.write(file, program);
    const args = [file, '-o', path, '-g1', '-w', ...flags, ...extras];
    const { status, stderr } = await runCompiler(workspace, tools, args);
    const isSanitized = extras.includes(SANITIZERS[0]);
    if (status !== 0) {
      const mayBeExtras = isSanitized && !stderr.includes(`${STUDENT_FILE}:`);
      if (mayBeExtras && stderr.includes('trivial-auto-var-init')) return compile(SANITIZERS);
      if (mayBeExtras && /asan|ubsan|sanitize/.test(stderr)) return compile([]);
      throw errorIn(stderr, outline);
    }
    const launch = launcher(workspace, { tool: { ...(await requireTool(tools)), path }, args: [] });
    /** @type {Launch | undefined} */
    let plain;
    return async (...given) => {
      const ran = await (plain ?? launch)(...given);
      // Sanitizers cannot start under some kernels and debuggers.
      const needsPlain = isSanitized && !plain && !ran.stdout.includes('@begin');
      return needsPlain ? (plain = await compile([]))(...given) : ran;
    };
  }
  return compile(onlyValidates ? ['-fsyntax-only'] : [...SANITIZERS, POISON]);
};

/** @type {Record<CodeLanguage, (workspace: Workspace) => Toolchain>} */
const TOOLCHAINS = {
  c: native('program.c', ['gcc', 'clang', 'cc'], ['-lm']),
  cpp: native('program.cpp', ['g++', 'clang++', 'c++'], ['-std=gnu++17']),

  java: (workspace) => async (program, outline, onlyValidates) => {
    const { folder } = workspace;
    workspace.write('Main.java', program);
    const flags = [...leanJava(workspace), '-Duser.language=en'].map((flag) => `-J${flag}`);
    // Joining strings by plain calls makes a class much quicker to load.
    const options = '-encoding UTF-8 -proc:none -nowarn -XDstringConcat=inline -cp .'.split(' ');
    const classes = onlyValidates ? await mkdtemp(join(folder, 'unused-')) : '.';
    // The compiler may run as another user.
    if (onlyValidates) await chmod(classes, 0o777);
    const args = [...flags, ...options, '-d', classes, 'Main.java'];
    const { status, stderr } = await runCompiler(workspace, ['javac'], args);
    if (status !== 0) throw errorIn(stderr, outline);
    return launcher(workspace, {
      tool: await requireTool(['java']),
      args: [...leanJava(workspace), '-Dfile.encoding=UTF-8', '-cp', folder, 'Main'],
    });
  },

  python: (workspace) => async (program, _, onlyValidates) => {
    const file = workspace.write(onlyValidates ? 'unused.py' : 'program.py', program);
    const tool = await requireTool(['python3', 'python', 'py']);
    return launcher(workspace, { tool, args: ['-B', '-X', 'utf8', file] });
  },

  javascript:
    (workspace) =>
    async (program, { text }, onlyValidates) => {
      const file = workspace.write(onlyValidates ? 'unused.cjs' : 'program.cjs', program);
      const { status, stderr } = await runCompiler(
        workspace,
        [process.execPath],
        ['--check', file],
      );
      const tool = await requireTool([process.execPath]);
      const args = [`--max-old-space-size=${workspace.megabytes / 2}`, file];
      if (status === 0) return launcher(workspace, { tool, args });
      const line = studentLine(Number(/\.cjs:(\d+)/.exec(stderr)?.[1]), text);
      throw compileError({ line, detail: /^SyntaxError.*/m.exec(stderr)?.[0] ?? '' });
    },
};

/**
 * It goes by the outline, since a .c file may turn out to be C++.
 * @type {(workspace: Workspace) => Toolchain}
 */
export const installedToolchain = (workspace) => (program, outline, onlyValidates) =>
  TOOLCHAINS[outline.language](workspace)(program, outline, onlyValidates);
