// Runs a program under limits on time, memory, output and the size of a file.
import { spawn } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { MOST_OUTPUT } from '../../check-code/run/toolchain.js';

/** @import { End, Limits } from '../../check-code/run/toolchain.js' */

const LOOK_EVERY_MS = 100;
const MOST_FILE_MEGABYTES = 64;
/** If memory runs out between two looks, Linux then kills the program, and not the checker. */
const DIE_FIRST = '{ echo 1000 > /proc/self/oom_score_adj; } 2> /dev/null';
/** Only a shell can set these limits. It counts in blocks of 512 bytes. */
const LIMITING_SHELL =
  process.platform === 'win32'
    ? []
    : [
        '/bin/sh',
        '-c',
        `ulimit -c 0; ulimit -f ${MOST_FILE_MEGABYTES * 2048}; ${DIE_FIRST}; exec "$@"`,
        'sh',
      ];

/** @typedef {{ end: End, status: number | string | null, stdout: string, stderr: string, megabytes: number }} Ran `megabytes` was its limit */

/** @type {Set<() => void>} */
const running = new Set();

/** Kills whatever is still running, for when the command itself is stopped. */
export const killAll = () => running.forEach((kill) => kill());

/**
 * The memory of a process and of all that it started. Only Linux tells.
 * @param {number | string} pid
 * @returns {number}
 */
function megabytesOf(pid) {
  const read = (/** @type {string} */ name) => readFileSync(`/proc/${pid}/${name}`, 'latin1');
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => read(`task/${thread}/children`).match(/\d+/g) ?? [],
    );
    const own = Number(/VmRSS:\s*(\d+)/.exec(read('status'))?.[1] ?? 0) / 1024;
    return children.reduce((sum, child) => sum + megabytesOf(child), own);
  } catch {
    return 0;
  }
}

/**
 * Why a program died, if one of the limits killed it. Otherwise its status.
 * @param {Ran} ran
 */
export function causeOfDeath({ end, status, megabytes }) {
  if (end === 'memory') return `out of memory (the limit is ${megabytes} MB)`;
  if (status === 'SIGXFSZ') return `File too large (the limit is ${MOST_FILE_MEGABYTES} MB)`;
  return typeof status === 'string' ? status : `exit status ${status}`;
}

/** @param {number} pid of its leader */
function killGroup(pid) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/**
 * @param {string[]} command
 * @param {Limits & { cwd?: string, env: NodeJS.ProcessEnv, input?: string, megabytes: number, uid?: number }} options
 * @returns {Promise<Ran>}
 */
export function runLimited(command, { cwd, env, input = '', megabytes, uid, ...limits }) {
  const { totalMs, startMs = totalMs, silenceMs = totalMs } = limits;
  const [program, ...args] = [...LIMITING_SHELL, ...command];
  const child = spawn(program, args, {
    cwd,
    env,
    uid,
    gid: uid,
    detached: process.platform !== 'win32',
  });
  /** @type {Ran} */
  const ran = { end: 'exited', status: null, stdout: '', stderr: '', megabytes };
  const started = performance.now();
  let [deadline, exitedAt] = [started + startMs, Infinity];

  function killFamily() {
    if (!child.pid) return;
    child.kill('SIGKILL');
    killGroup(child.pid);
  }
  /** @param {End} end */
  function stop(end) {
    if (ran.end === 'exited') ran.end = end;
    killFamily();
  }
  function enforceLimits() {
    const now = performance.now();
    // A process that has left the group may hold the pipes open for ever.
    if (now > exitedAt + LOOK_EVERY_MS)
      [child.stdout, child.stderr].forEach((pipe) => pipe.destroy());
    else if (megabytesOf(child.pid ?? 0) > megabytes) stop('memory');
    else if (now > deadline) stop('silence');
    else if (now > started + totalMs) stop('time');
  }

  for (const stream of /** @type {const} */ (['stdout', 'stderr'])) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      if (ran[stream].length > MOST_OUTPUT) return stop('output');
      ran[stream] += text;
      if (stream === 'stdout') deadline = performance.now() + silenceMs;
    });
  }
  // Output that waits in the pipe is read first, so that a busy machine is not taken for a hang.
  const watch = setInterval(() => setImmediate(enforceLimits), LOOK_EVERY_MS);
  running.add(killFamily);
  child.stdin.on('error', () => {}).end(input);
  child.on('error', ({ message }) => (ran.stderr += message));
  child.on('exit', () => {
    exitedAt = performance.now();
    killFamily();
  });
  return new Promise((resolve) => {
    child.on('close', (code, signal) => {
      clearInterval(watch);
      running.delete(killFamily);
      resolve({ ...ran, status: signal ?? code });
    });
  });
}
