// Where a student's code is built and run: a temporary folder, and the sandbox around it.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import which from 'which';
import { killAll, runLimited } from './limits.js';
import { SCRATCH, SYSTEM_PATH, sandboxArguments } from './sandbox.js';

/** @import { Limits, Ran } from './limits.js' */
/** @import { Tool } from './sandbox.js' */

/** @typedef {{ tool: Tool, args: string[] }} Command */

/**
 * @typedef {object} RunOptions
 * @property {string} [input]
 * @property {Record<string, string>} [env]
 * @property {boolean} [isCompiler] it may write to the folder
 * @property {{ cwd: string, files: string[] }} [user] a folder of the user's to run in, and the files
 *   of theirs that it may read
 */

const SIGNAL_STATUSES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
/** Without a sandbox, tools need these to find their own files. No other variable is passed on. */
const PASSED_ON = /^(?:PATH|PATHEXT|HOME|USERPROFILE|SYSTEMROOT|JAVA_HOME|LD_LIBRARY_PATH)$/i;
const PYTHON_PLACES = 'import sys; print(sys.executable, sys.prefix, sys.base_prefix, sep="\\n")';
const TOOL_LIMITS = { totalMs: 15000 };

/** @param {string} name */
const pathOf = (name) => which.sync(name, { nothrow: true });

/**
 * What a Python says of itself. Its name may lead to a version manager's script, which needs the
 * user's variables, or on Windows to a stub that only offers to install Python.
 * @param {string} path
 * @returns {Promise<Tool | undefined>}
 */
async function askPython(path) {
  const { status, stdout } = await runLimited(
    [path, '-I', '-S', '-X', 'utf8', '-c', PYTHON_PLACES],
    {
      ...TOOL_LIMITS,
      env: process.env,
    },
  );
  const [executable, ...prefixes] = stdout.trim().split(/\r?\n/);
  // A virtual environment stands above its own link to Python.
  return status === 0
    ? { path: executable, prefixes: [...prefixes, dirname(dirname(executable))] }
    : undefined;
}

/**
 * @param {string} path
 * @returns {Tool}
 */
function installedAt(path) {
  const folder = dirname(realpathSync(path));
  return { path, prefixes: basename(folder) === 'bin' ? [dirname(folder)] : [] };
}

/**
 * The first of some tools that is installed.
 * @param {string[]} names
 * @returns {Promise<Tool | undefined>}
 */
export async function findTool(names) {
  for (const name of names) {
    const path = pathOf(name);
    // Asking runs it outside the sandbox, so a path, which may be a student's file, is never asked.
    const isPython = /^py(?:thon[\d.]*)?$/.test(name);
    const tool = path && (isPython ? await askPython(path) : installedAt(resolve(path)));
    if (tool) return tool;
  }
  return undefined;
}

/** @returns {Promise<string | undefined>} nothing if the sandbox works, or else bubblewrap's words */
export async function sandboxProblem() {
  const bwrap = process.platform === 'linux' && pathOf('bwrap');
  if (!bwrap) return '';
  const tool = installedAt('/bin/sh');
  const confining = sandboxArguments(tool, { cwd: SCRATCH, readable: [], writable: [] });
  const { status, stderr } = await runLimited([bwrap, ...confining, tool.path, '-c', ':'], {
    ...TOOL_LIMITS,
    env: {},
  });
  return status === 0 ? undefined : stderr.trim();
}

/**
 * Bubblewrap reports a signal as a shell does.
 * @param {Ran} ran
 * @returns {Ran}
 */
function withSignal(ran) {
  const [signal = ran.status] =
    Object.entries(constants.signals).find(([, number]) => ran.status === 128 + number) ?? [];
  return { ...ran, status: signal };
}

export class Workspace {
  #isSandboxed;

  /** @param {boolean} isSandboxed */
  constructor(isSandboxed) {
    this.#isSandboxed = isSandboxed;
    /** It goes when the command ends, however it ends. */
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), 'kmp-lab-check-')));
    process.on('exit', () => {
      killAll();
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    });
    for (const [signal, status] of Object.entries(SIGNAL_STATUSES))
      process.on(signal, () => process.exit(status));
  }

  /**
   * @param {Command} command
   * @param {Limits & RunOptions} options
   */
  async run({ tool, args }, { isCompiler, user, env: own, ...options }) {
    const { folder } = this;
    const scratch = this.#isSandboxed ? SCRATCH : folder;
    const cwd = user?.cwd ?? (isCompiler ? folder : scratch);
    const env = { TMPDIR: scratch, TMP: scratch, TEMP: scratch, LANG: 'C.UTF-8', ...own };
    if (!this.#isSandboxed) {
      const passed = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
      return runLimited([tool.path, ...args], {
        ...options,
        cwd,
        env: { ...Object.fromEntries(passed), ...env },
      });
    }
    const confining = sandboxArguments(tool, {
      cwd,
      readable: user?.files ?? (isCompiler ? [] : [folder]),
      writable: isCompiler ? [folder] : [],
    });
    return withSignal(
      await runLimited([pathOf('bwrap') ?? 'bwrap', ...confining, tool.path, ...args], {
        ...options,
        env: { PATH: `${dirname(tool.path)}:${SYSTEM_PATH}`, HOME: SCRATCH, ...env },
      }),
    );
  }
}
