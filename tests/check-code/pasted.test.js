// The program that code.html gives for Java, run as a student would run it.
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
import { fill, scan } from './kmp.js';
import { SHAPES } from './shapes.js';

const kmp = await loadEngine();
const { examine, elsewhere, programFor } = await importBundled('tests/check-code/page-parts.js');

function printedBy({ text }) {
  const file = saved('Main.java', text);
  const printed = execFileSync('java', ['Main.java'], {
    cwd: dirname(file),
    encoding: 'utf8',
    stdio: 'pipe',
  });
  // Online compilers cut longer output.
  assert.ok(printed.length < 32000, `${printed.length} bytes`);
  return printed;
}

/** `paste` gets each program that the page would give, and hands back its output. */
async function judged(source, task, paste = (errand) => errand.take(printedBy(errand))) {
  let programs = 0;
  const { verdict, parts } = await new Promise((resolve, reject) => {
    const host = elsewhere((errand) => (programs++, (async () => paste(errand))().catch(reject)));
    examine(kmp, source, 'java', host, { isPasted: true, task }).then(resolve, reject);
  });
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

sweep('the brief output exposes every kind of bug, and a write outside the table', async () => {
  const outside = [
    RIGHT_LOOPS.shifted.replace('i < m - 1', 'i < m'),
    { verdict: 'crash', pattern: 'a' },
  ];
  for (const [bug, [loop, expected]] of Object.entries({ ...BUGS, outside }))
    assert.deepEqual(picked(await judged(WRITERS.java(loop), TABLE), expected), expected, bug);
});

for (const subject of ['search', 'program']) {
  sweep(`each ${subject} is judged as by the command, in a few programs`, async () => {
    for (const [what, language, source, { verdict, task, from }] of FINDINGS[subject]) {
      if (language !== 'java') continue;
      const found = await judged(source, { id: task, from });
      assert.equal(found.verdict, verdict, `${what}: ${found.reasons}`);
      assert.ok(found.programs <= 3, what);
    }
  });
}

sweep('a program with long prompts and an output stream of its own is judged whole', async () => {
  const source = `public class Main {
  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out));
    out.println("Welcome to my string matching program. Please type the text to be searched:");
    String s = in.nextLine();
    out.println("Thank you. Now please type the pattern that should be looked for in it:");
    String p = in.nextLine();
    int n = s.length(), m = p.length();
    int[] f = new int[m];
    ${fill('java')}${scan('java', 'out.println("Found at " + (i - m + 1));')}
  }
}`;
  const found = await judged(source, { id: 'all', from: 0 });
  assert.deepEqual([found.verdict, found.reasons], ['right', '']);
});

test('output is read as people paste it, and refused if it is damaged or stale', async () => {
  const found = await judged(WRITERS.java(RIGHT_LOOPS.lps), TABLE, async (errand) => {
    const printed = printedBy(errand);
    const refused = (pasted, words) => assert.rejects(errand.take(pasted), words);
    await refused(printed.slice(0, 500), /output is missing/);
    await refused(printed.slice(500), /output is missing/);
    await refused(printed.replace(/\n.*\r\n/, '\n'), /damaged/);
    await refused(printed.replace(/@begin ./, '@begin x'), /another version/);
    await refused('error: expected ;', /not the program’s output/);
    // Before these is gzip's header, and after them its checksum.
    const places = fc
      .integer({ min: 40, max: printed.length - 30 })
      .filter((at) => /\w/.test(printed[at]));
    const property = fc.asyncProperty(places, (at) =>
      refused(
        printed.slice(0, at) + (printed[at] === 'A' ? 'B' : 'A') + printed.slice(at + 1),
        /damaged/,
      ),
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
    const wrapped = printed.replace(/.{33}/g, '$&\n').replaceAll('\n', '\u00a0\r\n\r\n  ');
    await errand.take(`@begin old\n$ java Main.java\n${wrapped}\n=== Done ===`);
  });
  const expected = { verdict: 'right', programs: 1 };
  assert.deepEqual(picked(found, expected), expected);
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
    run: async (jobs) => (assert.ok(programFor(plan)), jobs.map(() => [])),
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
