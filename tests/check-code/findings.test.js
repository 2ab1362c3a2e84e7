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

for (const [subject, programs] of Object.entries(FINDINGS)) {
  for (const [what, language, source, expected, words = /./] of programs) {
    const isQuick = language === 'python' && QUICK.includes(what);
    (isQuick ? test : sweep)(`${subject}, ${language}: ${what}`, async () => {
      const { search, notChecked, report, ...rest } = await checked(EXTENSION[language], source);
      const found = {
        ...rest,
        gaps: notChecked.length,
        search: search?.verdict ?? null,
        pair: `${search?.pattern} in ${search?.text}`,
        answers: [search?.expected, search?.got],
      };
      assert.deepEqual(picked(found, expected), expected, report);
      assert.match(report, words);
    });
  }
}
