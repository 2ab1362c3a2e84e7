import assert from 'node:assert/strict';
import { sweep, test } from '../support/suite.js';
import { checked, picked } from './check.js';
import { FINDINGS } from './findings.js';
import { EXTENSION } from './functions.js';

const QUICK = [
  'a forgotten return',
  'if for while',
  'a table by the definition',
  'matches and then the table',
];
const STATUSES = { right: 0, wrong: 1, crash: 1, timeout: 1, slow: 1, unchecked: 2 };

for (const [subject, programs] of Object.entries(FINDINGS)) {
  for (const [what, language, source, expected, words = /./] of programs) {
    const isQuick = language === 'python' && QUICK.includes(what);
    (isQuick ? test : sweep)(`${subject}, ${language}: ${what}`, async () => {
      const stated =
        subject === 'no task' ? [] : ['--task', expected.task, '--from', `${expected.from ?? 0}`];
      const { search, report, status, ...rest } = await checked(
        EXTENSION[language],
        source,
        ...stated,
      );
      const found = {
        ...rest,
        slip: search?.slip,
        pair: `${search?.pattern} in ${search?.text}`,
        answers: [search?.expected, search?.got],
      };
      assert.deepEqual(picked(found, expected), expected, report);
      assert.equal(status, STATUSES[expected.verdict], report);
      assert.equal(/^[✕?]/m.test(report), status !== 0, report);
      assert.match(report, words);
    });
  }
}
