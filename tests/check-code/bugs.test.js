import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import which from 'which';
import { tableOf } from '../support/oracle.js';
import { sweep, test } from '../support/suite.js';
import { checked, folderOf, json, picked, saved } from './check.js';
import { BUGS, EXTENSION, RIGHT_LOOPS, WRITERS } from './functions.js';

/**
 * One judge reads every language's tables, so one language meets every bug. The others need only show
 * that their drivers bring back a wrong table, and stop an inner loop and an outer one.
 */
const DRIVER_BUGS = ['if for while', 'falls back through the wrong cell', 'i++ is missing'];

for (const [language, write] of Object.entries(WRITERS)) {
  const isQuick = language === 'javascript';
  for (const bug of isQuick ? Object.keys(BUGS) : DRIVER_BUGS) {
    const [loop, expected] = BUGS[bug];
    (isQuick || bug === DRIVER_BUGS[0] ? test : sweep)(`${language}: ${bug}`, async () => {
      const result = await checked(EXTENSION[language], write(loop));
      assert.deepEqual(picked(result, expected), expected, result.report);
      assert.equal(result.status, 1);
      assert.deepEqual(result.expected, tableOf([...expected.pattern], expected.convention));
      if (expected.verdict === 'wrong') assert.notDeepEqual(result.got, result.expected);
      else assert.match(write(loop).split('\n')[result.line - 1], /while/);
    });
  }

  (isQuick ? test : sweep)(`${language}: a strong table is right`, async () => {
    const result = await checked(EXTENSION[language], write(RIGHT_LOOPS.strong));
    const expected = { verdict: 'right', convention: 'strong', tested: 9893 };
    assert.deepEqual(picked(result, expected), expected, result.report);
  });

  // JavaScript lets an array grow, so it has no such fault.
  if (language === 'javascript') continue;
  sweep(`${language}: going out of bounds is a crash, with its line`, async () => {
    const source = write(RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m'));
    const result = await checked(EXTENSION[language], source);
    const expected = { status: 1, verdict: 'crash', pattern: 'a' };
    assert.deepEqual(picked(result, expected), expected, result.report);
    assert.match(source.split('\n')[result.line - 1], /t\[i\] = k/);
  });
}

sweep(
  'a compiler without sanitizers still judges, and finds a write outside the table',
  async () => {
    const refusing = (name) => `#!/bin/sh
case "$*" in *-fsanitize*) echo 'cannot find -lasan' >&2; exit 1;; esac
exec ${which.sync(name)} "$@"`;
    const folder = folderOf({ gcc: refusing('gcc'), 'g++': refusing('g++') });
    for (const name of ['gcc', 'g++']) chmodSync(join(folder, name), 0o755);
    const env = { ...process.env, PATH: `${folder}:${process.env.PATH}` };
    for (const language of ['c', 'cpp']) {
      const verdictOf = async (loop) =>
        (await json([saved(`kmp.${language}`, WRITERS[language](loop)), '--no-sandbox'], { env }))
          .verdict;
      assert.equal(await verdictOf(RIGHT_LOOPS.shifted), 'right', language);
      assert.equal(
        await verdictOf(RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m')),
        'crash',
        language,
      );
    }
  },
);
