// Every test is declared through this, and so is watched and belongs to one suite: `test` to the
// quick one and `sweep` to the wide one. KMP_SUITE names the suite to run; without it, both run.
import assert from 'node:assert/strict';

const runner = await import('it' in globalThis ? '../mutation/in-mocha.js' : './watched.js');

const chosen = process.env.KMP_SUITE || 'both';
assert.match(chosen, /^(quick|wide|both)$/, `KMP_SUITE is “${chosen}”. Use quick or wide.`);

export const runs = (suite) => chosen === suite || chosen === 'both';

const leaveOut = () => {};

export const { beforeEach } = runner;
export const test = runs('quick') ? runner.test : leaveOut;
export const sweep = runs('wide') ? runner.test : leaveOut;

/** A long property test: a tenth of its runs are quick, and the rest, from another seed, are wide. */
export function property(name, count, check) {
  test(name, () => check(count / 10, 1977));
  sweep(`${name}: many more runs`, () => check(count - count / 10, 1978));
}
