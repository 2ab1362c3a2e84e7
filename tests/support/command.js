// Runs the built kmp-lab command in a scratch folder.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { endGroup } from './processes.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(process.env.KMP_DIST ?? join(ROOT, 'dist'), 'cli.js');
export const scratch = mkdtempSync(join(tmpdir(), 'kmp-lab-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const kmpLab = (...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd: scratch, encoding: 'utf8' });

/** The file's text, or for a zip an object of texts. */
export function exported(format, patterns, ...options) {
  if (patterns) writeFileSync(join(scratch, 'list.txt'), patterns.join('\n'));
  const { status, stderr } = kmpLab(
    'export',
    format,
    ...(patterns ? ['list.txt'] : []),
    '--out',
    'out',
    ...options,
  );
  assert.equal(status, 0, stderr);
  const bytes = readFileSync(join(scratch, 'out'));
  if (format !== 'scorm' && format !== 'qti') return `${bytes}`;
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, data]) => [name, strFromU8(data)]),
  );
}

/**
 * Starts a server in a process group of its own, which is ended after the test. Gives the address
 * that it prints, or fails with what it said if it stops first.
 */
export function serving(context, [program, ...args], options) {
  const child = spawn(program, [...args, '--port', '0'], { detached: true, ...options });
  context.after(() => endGroup(child.pid));
  return new Promise((resolve, reject) => {
    let printed = '';
    function read(text) {
      printed += text;
      const [address] = /http:\S+(?=\s)/.exec(printed) ?? [];
      if (address) resolve({ address, child, printed });
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`${program} stopped before it served: ${printed}`)));
  });
}
