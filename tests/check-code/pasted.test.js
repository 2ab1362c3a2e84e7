// The program that code.html gives for C, C++ and Java, run as an online compiler would run it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { CODE_LANGUAGES } from '../../web/check-code/languages.js';
import { starterFor } from '../../web/check-code/starters.js';
import { TASKS } from '../../web/check-code/task.js';
import { CONVENTIONS, loadEngine } from '../../web/engine/index.js';
import { english } from '../../web/messages/translator.js';
import { importBundled } from '../support/bundled.js';
import { sweep, test } from '../support/suite.js';
import { checked, picked, saved } from './check.js';
import { FINDINGS } from './findings.js';
import { BUGS, EXTENSION, RIGHT_LOOPS, WRITERS } from './functions.js';
import { SHAPES } from './shapes.js';

const kmp = await loadEngine();
const { examine, elsewhere, standAlone } = await importBundled('tests/check-code/page-parts.js');

function printedBy({ language, text }) {
  const file = saved(`Main.${EXTENSION[language]}`, text);
  const run = (...command) =>
    execFileSync(command[0], command.slice(1), {
      cwd: dirname(file),
      encoding: 'utf8',
      stdio: 'pipe',
    });
  if (language === 'java') run('javac', '-encoding', 'UTF-8', file);
  else run(language === 'c' ? 'clang' : 'clang++', '-O1', file);
  const printed = language === 'java' ? run('java', 'Main') : run('./a.out');
  assert.ok(printed.length < 32000, `${printed.length} bytes`);
  return printed;
}

/** `paste` gets each program that the page would give, and hands back its output. */
async function judged(language, source, task, paste = (errand) => errand.take(printedBy(errand))) {
  let programs = 0;
  const host = elsewhere((errand) => (programs++, paste(errand)));
  const { verdict, parts } = await examine(kmp, source, language, host, { isPasted: true, task });
  const table = parts.find(({ about }) => about === 'table');
  return {
    verdict,
    convention: table?.convention,
    tested: table?.tested,
    pattern: table?.outcome?.pattern,
    mistake: table?.mistake ?? null,
    reasons: parts.flatMap(({ why }) => why?.message ?? []).join(),
    programs,
  };
}

const TABLE = { id: 'table' };

sweep('the brief output exposes every kind of bug', async () => {
  for (const [bug, [loop, expected]] of Object.entries(BUGS))
    assert.deepEqual(picked(await judged('c', WRITERS.c(loop), TABLE), expected), expected, bug);
  const [loop, expected] = BUGS['falls back through the wrong cell'];
  for (const language of ['cpp', 'java'])
    assert.deepEqual(
      picked(await judged(language, WRITERS[language](loop), TABLE), expected),
      expected,
    );
});

sweep('every shape works without sanitizers', async () => {
  for (const language of ['c', 'cpp']) {
    // A search that needs what was not pasted is for the student's compiler to name.
    for (const [what, convention, source] of SHAPES[language].filter(
      ([, , code]) => !/Missing|helper/.test(code),
    )) {
      const expected = { verdict: 'right', convention };
      assert.deepEqual(picked(await judged(language, source, TABLE), expected), expected, what);
    }
  }
});

for (const subject of ['search', 'program']) {
  sweep(`each ${subject} is judged as by the command, in a few programs`, async () => {
    for (const [what, language, source, { verdict, task, from }] of FINDINGS[subject]) {
      // Only a sanitizer sees a read outside an array.
      if (!/^(?:c|cpp|java)$/.test(language) || verdict === 'crash' || /arguments/.test(what))
        continue;
      const found = await judged(language, source, { id: task, from });
      assert.equal(found.verdict, verdict, `${what}: ${found.reasons}`);
      assert.ok(found.programs <= 3, what);
    }
  });
}

sweep('a write outside the table is found without sanitizers', async () => {
  for (const language of ['c', 'cpp', 'java']) {
    const source = WRITERS[language](RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m'));
    const expected = { verdict: 'crash', pattern: 'a' };
    assert.deepEqual(picked(await judged(language, source, TABLE), expected), expected, language);
  }
});

test('output is read as people paste it, and never judged if it is cut or stale', async () => {
  const source = WRITERS.c(RIGHT_LOOPS.lps);
  let printed;
  const found = await judged('c', source, TABLE, (errand) => {
    printed = printedBy(errand);
    for (const cut of [
      printed.slice(0, 5000),
      printed.slice(5000),
      printed.replace(/@40\|.*\n/, ''),
    ])
      assert.throws(() => errand.take(cut), /output is missing/);
    assert.throws(() => errand.take(printed.replace('@begin ', '@begin x')), /another version/);
    assert.throws(() => errand.take('error: expected ;'), /not the program’s output/);
    errand.take(
      `$ ./a.out\n${printed.replaceAll('\n', ' \r\n\r\n').replaceAll(' ', '\u00a0')}\n=== Done ===`,
    );
  });
  const expected = { verdict: 'right', programs: 1 };
  assert.deepEqual(picked(found, expected), expected);

  const lines = printed.split('\n');
  const junk = fc.oneof(fc.string(), fc.constantFrom('|v x', '|x crash', '|t', '|s 1 2', '|n x'));
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(lines.length - 1), junk)),
    async (changes) => {
      const pasted = [...lines];
      for (const [n, words] of changes) pasted[n] = pasted[n].replace(/\|.*/, () => words);
      const { verdict, tested } = await judged('c', source, TABLE, (errand) =>
        errand.take(pasted.join('\n')),
      );
      assert.ok(verdict === 'unchecked' || tested > 0);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('damaged code gives a program or a reason, and never a fault', async () => {
  const sources = [
    ...CODE_LANGUAGES.flatMap((language) =>
      SHAPES[language].map(([, , source]) => [language, source]),
    ),
    ...Object.values(FINDINGS)
      .flat()
      .map(([, language, source]) => [language, source]),
  ];
  const signs = fc.string({
    unit: fc.constantFrom(...'(){}[]<>;,:=*&#"\'\\/\n @$é', 'do', 'class ', 'def '),
    maxLength: 3,
  });
  const buildsOnly = (plan) => ({
    run: async (jobs) => (assert.ok(standAlone(plan, jobs).text), jobs.map(() => [])),
  });
  const property = fc.asyncProperty(
    fc.constantFrom(...sources),
    fc.array(fc.tuple(fc.nat(), fc.nat(9), signs), { maxLength: 3 }),
    async ([language, source], edits) => {
      const damaged = edits.reduce(
        (text, [at, cut, added]) =>
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
        source,
      );
      const { verdict, parts } = await examine(kmp, damaged, language, buildsOnly, {
        isPasted: true,
      });
      assert.ok(verdict !== 'right' && (parts[0].why || parts[0].unpaddedOn));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

sweep(
  'each starter for a search has a right table, and a search that finds nothing yet',
  async () => {
    const starters = [
      ...CONVENTIONS.map((id) => ['python', id, 'all']),
      ...CODE_LANGUAGES.flatMap((language) =>
        TASKS.slice(1).map((task) => [language, 'next', task]),
      ),
    ];
    for (const [language, id, task] of starters) {
      const starter = starterFor(kmp, language, id, english, { id: task });
      const { table, search, report } = await checked(EXTENSION[language], starter, '--task', task);
      // In C it prints its matches, so until it prints one there is no telling how it will.
      const verdict = language === 'c' && task === 'all' ? 'unchecked' : 'wrong';
      assert.deepEqual(
        [table, search.verdict, search.text],
        ['right', verdict, 'a'],
        `${language} ${id} ${task}: ${report}`,
      );
    }
  },
);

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
