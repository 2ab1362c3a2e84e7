import assert from 'node:assert/strict';
import { sweep } from '../support/suite.js';
import { checked, picked } from './check.js';
import { EXTENSION } from './functions.js';
import { SHAPES } from './shapes.js';

for (const [language, shapes] of Object.entries(SHAPES)) {
  for (const [what, convention, source] of shapes) {
    sweep(`${language}: ${what}`, async () => {
      const result = await checked(EXTENSION[language], source, '--task', 'table');
      const expected = { status: 0, verdict: 'right', convention };
      assert.deepEqual(picked(result, expected), expected, result.report);
      assert.ok(result.tested > 600);
    });
  }
}
