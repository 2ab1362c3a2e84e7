// Finding and ending processes that a test started, however far they have strayed from it.
import { existsSync, readFileSync, readdirSync } from 'node:fs';

function environmentOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/environ`, 'latin1');
  } catch {
    return '';
  }
}

/** The living processes that inherited `mark` in their environment. Only Linux tells. */
export const processesMarked = (mark) =>
  (existsSync('/proc/self') ? readdirSync('/proc') : [])
    .filter((name) => /^\d+$/.test(name) && environmentOf(name).includes(mark))
    .map(Number);

export function endProcess(pid) {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Ends the process group that `pid` leads, if it leads one. */
export const endGroup = (pid) => endProcess(-pid);
