// The releases, each built from its own commit, to measure beside.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';

export const [FIRST_RELEASE, LAST_RELEASE] = ['e7c6d21', '50d86c5'];

export function releasedPage(commit) {
  const folder = join(ROOT, 'build', `release-${commit}`);
  const page = join(folder, 'dist/index.html');
  if (!existsSync(page)) {
    mkdirSync(folder, { recursive: true });
    execSync(`git archive ${commit} | tar -x -C "${folder}"`, { cwd: ROOT });
    execSync('npm ci', { cwd: folder, stdio: 'ignore' });
  }
  return readFileSync(page);
}
