// Where a student's code is built and run: a temporary folder, and the sandbox around it.
import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import which from 'which';
import { killAll, runLimited } from './limits.js';
import { SCRATCH, SYSTEM_PATH, sandboxArguments } from './sandbox.js';

/** @import { Limits } from '../../check-code/run/toolchain.js' */
/** @import { Ran } from './limits.js' */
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
export const USUAL_MEGABYTES = 1024;
const TOOL_LIMITS = { totalMs: 15000, megabytes: USUAL_MEGABYTES };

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

/** @type {Map<string, ReturnType<typeof askPython>>} */
const pythons = new Map();

/** @param {string} path */
const pythonAt = (path) => pythons.get(path) ?? pythons.set(path, askPython(path)).get(path);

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
    const tool = path && (isPython ? await pythonAt(path) : installedAt(resolve(path)));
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

/**
 * @typedef {object} Confinement
 * @property {boolean} [isSandboxed]
 * @property {number} [uid] of a user to compile and run as, in place of a sandbox
 * @property {number} [megabytes] of memory
 */

/** @type {Set<Workspace> | undefined} */
let open;

/** Whatever is open goes when the command ends, however it ends. */
function openWorkspaces() {
  if (open) return open;
  process.on('exit', () => {
    killAll();
    open?.forEach((workspace) => workspace.close());
  });
  for (const [signal, status] of Object.entries(SIGNAL_STATUSES))
    process.on(signal, () => process.exit(status));
  return (open = new Set());
}

export class Workspace {
  #confinement;

  /** @param {Confinement} confinement */
  constructor(confinement) {
    this.#confinement = confinement;
    this.megabytes = confinement.megabytes ?? USUAL_MEGABYTES;
    this.folder = realpathSync(mkdtempSync(join(tmpdir(), 'kmp-lab-check-')));
    // As in /tmp, the other user can then add files, but cannot replace ours.
    if (confinement.uid) chmodSync(this.folder, 0o1777);
    openWorkspaces().add(this);
  }

  close() {
    openWorkspaces().delete(this);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /**
   * Writes a new file, and never through a link that the code has left in its place.
   * @param {string} name
   * @param {string} text
   */
  write(name, text) {
    const file = join(this.folder, name);
    rmSync(file, { force: true });
    writeFileSync(file, text, { flag: 'wx' });
    return file;
  }

  /**
   * @param {Command} command
   * @param {Limits & RunOptions} options
   */
  async run({ tool, args }, { isCompiler, user, env: own, ...options }) {
    const { folder, megabytes } = this;
    const { isSandboxed, uid } = this.#confinement;
    const scratch = isSandboxed ? SCRATCH : folder;
    const cwd = user?.cwd ?? (isCompiler ? folder : scratch);
    const env = { TMPDIR: scratch, TMP: scratch, TEMP: scratch, LANG: 'C.UTF-8', ...own };
    if (!isSandboxed) {
      const passed = Object.entries(process.env).filter(([name]) => PASSED_ON.test(name));
      return runLimited([tool.path, ...args], {
        ...options,
        megabytes,
        uid,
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
        megabytes,
        env: { PATH: `${dirname(tool.path)}:${SYSTEM_PATH}`, HOME: SCRATCH, ...env },
      }),
    );
  }
}
