// The arguments that make bubblewrap run a program with no network, a process list of its own, a
// small scratch folder, and no files but the toolchain and those that it is given.
import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

/**
 * An installed program. `prefixes` are the folders that it is installed under.
 * @typedef {{ path: string, prefixes: string[] }} Tool
 */

/**
 * @typedef {object} Access
 * @property {string} cwd
 * @property {string[]} readable
 * @property {string[]} writable
 */

export const SCRATCH = '/tmp';
export const SYSTEM_PATH = '/usr/local/bin:/usr/bin:/bin';
const SCRATCH_BYTES = 128 * 2 ** 20;
const SYSTEM_PREFIXES = ['/usr', '/usr/local', '/'];
/** A prefix may be a home or a project, so only these parts of it are shown. */
const TOOL_PARTS = /^(?:bin|lib(?:32|64|exec)?|include|conf|pyvenv\.cfg|\w+-\w+-linux-gnu)$/;
const SYSTEM_SETTINGS = /^(?:alternatives$|crypto-policies$|ld\.so\.|java|python)/;

/** @type {(folder: string, names: RegExp) => string[]} */
const pathsIn = (folder, names) =>
  (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => names.test(name))
    .map((name) => join(folder, name));

/**
 * A link stays a link, since a compiler finds its headers from where it stands.
 * @param {string} path
 */
const mount = (path) =>
  lstatSync(path).isSymbolicLink()
    ? ['--symlink', readlinkSync(path), path]
    : ['--ro-bind', path, path];

/** @param {Tool} tool */
function toolchainMounts({ path, prefixes }) {
  const real = realpathSync(path);
  const shown = [
    ...[...new Set([...SYSTEM_PREFIXES, ...prefixes])].flatMap((prefix) =>
      pathsIn(prefix, TOOL_PARTS),
    ),
    ...pathsIn('/usr', /^share$/),
    ...pathsIn('/etc', SYSTEM_SETTINGS),
  ];
  const isShown = (/** @type {string} */ file) => shown.some((one) => file.startsWith(`${one}/`));
  return [
    ...shown.flatMap(mount),
    ...(isShown(real) ? [] : mount(real)),
    ...(isShown(path) || path === real ? [] : ['--symlink', real, path]),
  ];
}

/**
 * @param {Tool} tool
 * @param {Access} access
 */
export const sandboxArguments = (tool, { cwd, readable, writable }) => [
  ...['--unshare-all', '--unshare-user', '--disable-userns', '--cap-drop', 'ALL'],
  ...['--die-with-parent', '--new-session'],
  ...['--proc', '/proc', '--dev', '/dev', '--size', `${SCRATCH_BYTES}`, '--tmpfs', SCRATCH],
  ...toolchainMounts(tool),
  ...readable.flatMap((path) => ['--ro-bind', path, path]),
  ...writable.flatMap((path) => ['--bind', path, path]),
  ...['--dir', cwd, '--chdir', cwd],
  // Both are held in memory, and have no limit on their size.
  ...['--remount-ro', '/', '--remount-ro', '/dev'],
];
