// The program that code.html gives for C, C++ and Java, run as an online compiler would run it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { CODE_LANGUAGES } from '../../web/check-code/languages.js';
import { readPasted } from '../../web/check-code/output.js';
import { starterFor } from '../../web/check-code/starters.js';
import { Unchecked } from '../../web/check-code/unchecked.js';
import { verdictOf } from '../../web/check-code/verdict/table.js';
import { CONVENTIONS, loadEngine } from '../../web/engine/index.js';
import { english } from '../../web/messages/translator.js';
import { importBundled } from '../support/bundled.js';
import { sweep, test } from '../support/suite.js';
import { checked, picked, saved } from './check.js';
import { BUGS, EXTENSION, RIGHT_LOOPS, WRITERS } from './functions.js';
import { SHAPES } from './shapes.js';

const kmp = await loadEngine();
const { programFor } = await importBundled('web/check-code/drivers/index.js');

function ranElsewhere(language, source) {
  const program = programFor(source, language, { isBrief: true });
  const file = saved(`Main.${EXTENSION[program.language]}`, program.text);
  const run = (...command) =>
    execFileSync(command[0], command.slice(1), {
      cwd: dirname(file),
      encoding: 'utf8',
      stdio: 'pipe',
    });
  if (language === 'java') run('javac', file);
  else run(program.language === 'c' ? 'clang' : 'clang++', '-O1', file);
  return { program, printed: language === 'java' ? run('java', 'Main') : run('./a.out') };
}

function judged({ program, printed }) {
  const result = verdictOf(kmp, program, readPasted(printed, program));
  return { ...result, ...result.failure };
}

sweep('the brief output exposes every kind of bug', () => {
  for (const [bug, [loop, expected]] of Object.entries(BUGS))
    assert.deepEqual(picked(judged(ranElsewhere('c', WRITERS.c(loop))), expected), expected, bug);
  const [loop, expected] = BUGS['falls back through the wrong cell'];
  for (const language of ['cpp', 'java'])
    assert.deepEqual(
      picked(judged(ranElsewhere(language, WRITERS[language](loop))), expected),
      expected,
    );
});

sweep('every shape works without sanitizers, in under 32 KB of output', () => {
  for (const language of ['c', 'cpp']) {
    for (const [what, convention, source] of SHAPES[language]) {
      const ran = ranElsewhere(language, source);
      const expected = { verdict: 'right', convention };
      assert.deepEqual(picked(judged(ran), expected), expected, what);
      assert.ok(ran.printed.length < 32000, what);
    }
  }
});

sweep('a write outside the table is found without sanitizers', () => {
  for (const language of ['c', 'cpp', 'java']) {
    const source = WRITERS[language](RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m'));
    const expected = { verdict: 'crash', pattern: 'a' };
    assert.deepEqual(picked(judged(ranElsewhere(language, source)), expected), expected, language);
  }
});

test('output is read as people paste it, and never judged if it is cut or stale', () => {
  const { program, printed } = ranElsewhere('c', WRITERS.c(RIGHT_LOOPS.lps));
  const noisy = `$ ./a.out\n${printed.replaceAll('\n', ' \r\n\r\n').replaceAll(' ', '\u00a0')}\n=== Done ===`;
  assert.equal(judged({ program, printed: noisy }).verdict, 'right');
  for (const cut of [
    printed.slice(0, 5000),
    printed.slice(5000),
    printed.replace(/@abab .*\n/, ''),
  ])
    assert.throws(() => judged({ program, printed: cut }), /output is missing/);
  assert.throws(
    () => judged({ program, printed: printed.replace('@begin ', '@begin x') }),
    /another version/,
  );
  assert.throws(
    () => judged({ program, printed: 'error: expected ;' }),
    /not the program’s output/,
  );

  const lines = printed.split('\n');
  const damage = fc.array(
    fc.tuple(
      fc.nat(lines.length),
      fc.oneof(fc.string(), fc.constantFrom(...lines, '@a = x', '@way 9', '@aa !crash')),
    ),
  );
  const property = fc.property(damage, (changes) => {
    const pasted = Object.assign([...lines], Object.fromEntries(changes)).join('\n');
    try {
      assert.ok(judged({ program, printed: pasted }).tested > 0);
    } catch (error) {
      if (!(error instanceof Unchecked)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('damaged code gives a program or a reason, and never a fault', () => {
  const sources = CODE_LANGUAGES.flatMap((language) =>
    SHAPES[language].map(([, , source]) => [language, source]),
  );
  const signs = fc.string({
    unit: fc.constantFrom(...'(){}[]<>;,:=*&#"\'\\/\n @$é', 'do', 'class ', 'def '),
    maxLength: 3,
  });
  const property = fc.property(
    fc.constantFrom(...sources),
    fc.array(fc.tuple(fc.nat(), fc.nat(9), signs), { maxLength: 3 }),
    ([language, source], edits) => {
      const damaged = edits.reduce(
        (text, [at, cut, added]) =>
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
        source,
      );
      try {
        assert.ok(programFor(damaged, language, { isBrief: true }).text);
      } catch (error) {
        if (!error.sentences) throw error;
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

sweep('each starter can be called, and is wrong only for what is left to write', async () => {
  const pairs = [
    ...CONVENTIONS.map((id) => ['python', id]),
    ...CODE_LANGUAGES.flatMap((language) => [
      [language, 'next'],
      [language, 'lps'],
    ]),
  ];
  for (const [language, id] of pairs) {
    const result = await checked(
      EXTENSION[language],
      starterFor(kmp, language, id, english),
      '--convention',
      id,
    );
    assert.equal(result.verdict, 'wrong', `${language} ${id}: ${result.report}`);
    assert.ok([2, 3].includes(result.pattern.length), `${language} ${id}: ${result.report}`);
  }
});
