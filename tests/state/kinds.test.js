import assert from 'node:assert/strict';
import { KINDS } from '../../web/engine/index.js';
import { KIND_MODULES } from '../../web/questions/kinds/index.js';
import { test } from '../support/suite.js';

test('every kind of the engine is listed with the module that bears its name', async () => {
  for (const kind of KINDS) {
    const exported = await import(`../../web/questions/kinds/${kind}.js`);
    assert.deepEqual(Object.values(exported), [KIND_MODULES[kind]], kind);
  }
});
