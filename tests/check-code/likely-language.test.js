import assert from 'node:assert/strict';
import { CODE_LANGUAGES } from '../../web/check-code/languages.js';
import { plainlyOther } from '../../web/code-page/likely-language.js';
import { test } from '../support/suite.js';
import { FINDINGS } from './findings.js';
import { RIGHT_LOOPS, WRITERS } from './functions.js';
import { SHAPES } from './shapes.js';

test('code is never taken for another language than its own', () => {
  const programs = [
    ...Object.values(FINDINGS).flat(),
    ...CODE_LANGUAGES.flatMap((code) =>
      SHAPES[code].map(([what, , source]) => [what, code, source]),
    ),
  ];
  const mistaken = programs.filter(([, code, source]) => plainlyOther(source, code));
  assert.deepEqual(
    mistaken.map(([what, code]) => `${code}: ${what}`),
    [],
  );
});

test('a usual function is known under every other language, but C is also C++', () => {
  for (const code of CODE_LANGUAGES)
    for (const chosen of CODE_LANGUAGES.filter((other) => other !== code))
      assert.equal(
        plainlyOther(WRITERS[code](RIGHT_LOOPS.lps), chosen),
        code === 'c' && chosen === 'cpp' ? undefined : code,
        `${code} under ${chosen}`,
      );
});
