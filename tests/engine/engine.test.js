import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { CONVENTIONS, KmpError, METHODS, STOPS, loadEngine } from '../../web/engine/index.js';
import {
  bordersOf,
  comparisonsOf,
  holds,
  occurrences,
  split,
  tableOf,
  wordOver,
} from '../support/oracle.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const refused = (action, code, message) =>
  assert.throws(
    action,
    (error) => error instanceof KmpError && error.code === code && message.test(error.message),
  );

test('published tables', () => {
  const known = [
    ['pi', 'ababaca', '0 0 1 2 3 0 1'],
    ['pi', 'ababbabbabbababbabb', '0 0 1 2 0 1 2 0 1 2 0 1 2 3 4 5 6 7 8'],
    ['lps', 'abcabdabcabeabcabdabcabc', '0 0 0 1 2 0 1 2 3 4 5 0 1 2 3 4 5 6 7 8 9 10 11 3'],
    ['lps', 'AAACAAAAAC', '0 1 2 0 1 2 3 3 3 4'],
    ['shifted', 'ABCDABD', '-1 0 0 0 0 1 2'],
    ['shifted', 'abababababb', '-1 0 0 1 2 3 4 5 6 7 8 0'],
    ['shifted-zero', 'ababaa', '0 0 0 1 2 3 1'],
    ['last-index', 'abcabcacab', '-1 -1 -1 0 1 2 3 -1 0 1'],
    ['next', 'ababaaababaa', '0 1 1 2 3 4 2 2 3 4 5 6'],
    ['nextval', 'abcabcacab', '0 1 1 0 1 1 0 5 0 1'],
    ['strong', 'gcagagag', '-1 0 0 -1 1 -1 1 -1 1'],
    ['sp-prime', 'bbccaebbcabd', '0 1 0 0 0 0 0 1 3 0 1 0'],
    ['z', 'ACBACDACBACBACDA', '0 0 0 2 0 0 5 0 0 7 0 0 2 0 0 1'],
  ];
  for (const [convention, pattern, values] of known) {
    const call = values.split(' ').length > pattern.length ? 'cells' : 'table';
    assert.equal(kmp[call](pattern, { convention }).join(' '), values);
  }
});

test('published searches, automata and rotations', () => {
  const counts = ['first', 'last-window', 'end'].map((stop) =>
    kmp.search('GCAGAGAG', 'GCATCGCAGAGAGTATACAGTACG', { stop }),
  );
  assert.deepEqual(
    counts,
    [14, 19, 27].map((comparisons) => ({ matches: [5], comparisons })),
  );
  assert.deepEqual(kmp.search('AABA', 'AABAACAADAABAABA').matches, [0, 9, 12]);
  assert.deepEqual(kmp.search('അ', 'അഅഅ').matches, [0, 1, 2]);
  assert.deepEqual(Object.fromEntries(kmp.automaton('ABABAC')), {
    A: [1, 1, 3, 1, 5, 1, 1],
    B: [0, 2, 0, 4, 0, 4, 0],
    C: [0, 0, 0, 0, 0, 6, 0],
  });
  assert.deepEqual(
    ['abcd', 'abab', 'aaa', 'abacd'].map((word) => kmp.rotationAmounts(word).length),
    [1, 2, 3, 1],
  );
  assert.deepEqual(
    [kmp.borders('ababa'), kmp.periods('ababa')],
    [
      [1, 3],
      [2, 4, 5],
    ],
  );
});

test('every convention, border and period is its definition', () => {
  holds([wordOver('aab', 0, 30), fc.constantFrom(...CONVENTIONS)], (pattern, convention) => {
    assert.deepEqual(kmp.table(pattern, { convention }), tableOf(pattern, convention));
    assert.deepEqual(kmp.borders(pattern), bordersOf(pattern).filter(Boolean).reverse());
    assert.deepEqual(
      kmp.periods(pattern),
      bordersOf(pattern).map((k) => pattern.length - k),
    );
  });
});

test('the trace of abaa', () => {
  const steps = [...kmp.trace('abaa')].map(
    ({ kind, i, k, comparisons }) => `${kind} ${i} ${k} ${comparisons}`,
  );
  assert.equal(
    steps.join(', '),
    'write 0 0 0, mismatch 1 0 1, write 1 0 1, match 2 0 2, write 2 1 2, mismatch 3 1 3, fallback 3 0 3, match 3 0 4, write 3 1 4',
  );
  assert.equal(kmp.trace('abaa').at(9), undefined);
});

test('appending changes no earlier step, and there are fewer than 2m comparisons', () => {
  holds([wordOver('aab', 1, 60), fc.constantFrom(...'abc')], (pattern, letter) => {
    const before = [...kmp.trace(pattern)];
    assert.deepEqual([...kmp.trace(pattern + letter)].slice(0, before.length), before);
    assert.ok(before.at(-1).comparisons < 2 * pattern.length);
  });
});

test('short and long searches agree with the definition and with their own traces', () => {
  const options = fc.record({
    method: fc.constantFrom(...METHODS),
    stop: fc.constantFrom(...STOPS),
  });
  holds(
    [wordOver('aab', 1, 5), wordOver('aaabé', 0, 40), fc.constantFrom(1, 90), options],
    (p, piece, times, how) => {
      const t = piece.repeat(times);
      const found = kmp.search(p, t, how);
      assert.deepEqual(
        found.matches,
        occurrences(p, t).slice(0, how.stop === 'first' ? 1 : undefined),
      );
      assert.equal(found.comparisons, comparisonsOf(p, t, how));
      assert.equal(kmp.traceSearch(p, t, how).at(-1)?.comparisons ?? 0, found.comparisons);
      assert.equal(
        kmp.reads(p, t, how).reduce((sum, n) => sum + n, 0),
        found.comparisons,
      );
    },
  );
});

test('a $ in the input is not the separator', () => {
  assert.deepEqual(kmp.joinedTable('a$a', 'a$a$a'), [0, 0, 1, 0, 1, 2, 3, 2, 3]);
  assert.deepEqual(kmp.joinedTable('a', 'a$a'), [0, 0, 1, 0, 1]);
});

const AWKWARD = [
  'a',
  'e\u0301',
  'é',
  '👩‍👩‍👧',
  '👍',
  '🏽',
  '🇫',
  '🇷',
  '\u200d',
  '\r',
  '\n',
  'क्षि',
  '中',
  'ᄀ',
  'ᅡ',
  '\ud83d',
  '\u0600',
  'א',
  '\t',
];

test('characters are grapheme clusters after NFC, across any chunk boundary', () => {
  assert.deepEqual(kmp.table('👩‍👩‍👧x👩‍👩‍👧'), [0, 0, 1]);
  assert.deepEqual(kmp.table('e\u0301é'), [0, 1]);
  assert.deepEqual(kmp.table('\ud800\ud801\ud800'), [0, 0, 1]);
  assert.deepEqual(kmp.search('🇫🇷', '🇩🇪\r\n🇫🇷').matches, [2]);
  holds(
    [wordOver(AWKWARD, 0, 400)],
    (string) => {
      const characters = kmp.characters(string);
      assert.deepEqual(
        Array.from({ length: characters.length }, (_, i) => characters.at(i)),
        split(string),
      );
    },
    60,
  );
  assert.equal(kmp.table(`a${'\u0301'.repeat(3000)}${'bc'.repeat(900)}`).length, 1801);
  assert.equal(kmp.table('🇫🇷'.repeat(999)).at(-1), 998);
});

test('the shortcut past the segmenter misses no character that joins', () => {
  for (let code = 0; code < 0xd800; code += 1) {
    // Ideographs and Hangul syllables are each one class, so a few stand for all.
    if (code > 0x3400 && code % 97 && (code < 0xa000 || (code > 0xac00 && code < 0xd7a0))) continue;
    const string = `a${String.fromCharCode(code).repeat(2)}a`;
    assert.equal(kmp.characters(string).length, split(string).length, code.toString(16));
  }
});

test('without Intl.Segmenter, accents, emoji and flags still stay whole', (context) => {
  const { Segmenter } = Intl;
  context.after(() => (Intl.Segmenter = Segmenter));
  Intl.Segmenter = undefined;
  assert.deepEqual(kmp.table('q\u0301👩‍👩‍👧🇫🇷👍🏽q\u0301'), [0, 0, 0, 0, 1]);
});

test('results are copies', () => {
  const trace = kmp.trace('abab');
  const reads = kmp.reads('ab', 'aab');
  const steps = [...trace];
  kmp.traceSearch('xy', 'x'.repeat(200000));
  assert.deepEqual([...trace], steps);
  assert.deepEqual([...reads], [1, 2, 1]);
});

test('empty input', () => {
  for (const convention of CONVENTIONS) assert.deepEqual(kmp.cells('', { convention }), []);
  assert.deepEqual(
    [kmp.trace('').length, kmp.borders(''), kmp.rotationAmounts(''), kmp.automaton('').size],
    [0, [], [], 0],
  );
  assert.deepEqual(kmp.search('a', ''), { matches: [], comparisons: 0 });
  refused(() => kmp.search('', 'abc'), 'empty-pattern', /empty/);
});

test('limits count characters, and what is past them is refused by name', () => {
  assert.equal(kmp.table('👍🏽'.repeat(10000)).at(-1), 9999);
  refused(() => kmp.table('👍🏽'.repeat(10001)), 'pattern-too-long', /10,000/);
  refused(() => kmp.trace('é'.repeat(5e6)), 'pattern-too-long', /10,000/);
  refused(() => kmp.search('a', 'a'.repeat(1e6 + 1)), 'text-too-long', /1,000,000/);
  const many = Array.from({ length: 1000 }, (_, n) => String.fromCharCode(0x4e00 + n)).join('');
  refused(() => kmp.automaton(many), 'automaton-too-large', /1,000,000/);
  assert.equal(kmp.automaton(many.slice(1)).size, 999);

  const worst = ['a'.repeat(10000), 'a'.repeat(1e6), { method: 'naive' }];
  assert.equal(kmp.search(...worst).comparisons, 9900010000);
  const { length, truncated } = kmp.traceSearch(...worst);
  assert.deepEqual([length, truncated], [1e6, true]);
  assert.equal(kmp.traceSearch('a', 'a'.repeat(1000)).truncated, false);
});

test('bad arguments are named', () => {
  refused(() => kmp.table('a', { convention: 'kmp' }), 'bad-argument', /convention “kmp”.*pi, lps/);
  refused(() => kmp.search('a', 'a', { stop: 'never' }), 'bad-argument', /stopping rule “never”/);
  refused(() => kmp.table(7), 'bad-argument', /pattern must be a string/);
  refused(() => kmp.question({ level: 4 }), 'bad-argument', /level.*1 to 3/);
  refused(() => kmp.question({ seed: -1 }), 'bad-argument', /seed/);
  refused(() => kmp.question({ version: 2 }), 'bad-argument', /version/);
});

test('when memory cannot grow, the call is refused and the engine goes on', () => {
  const script = `
    const kmp = await (await import(${JSON.stringify(import.meta.resolve('../../web/engine/index.js'))})).loadEngine();
    try { kmp.search('a', 'b'.repeat(1e6)); } catch (error) { console.log(error.code); }
    console.log(kmp.table('abab').join());`;
  const printed = execFileSync(process.execPath, [
    '--wasm-max-mem-pages=32',
    '--input-type=module',
    '-e',
    script,
  ]);
  assert.equal(`${printed}`, 'out-of-memory\n0,0,1,2\n');
});

test('the module imports nothing', () => {
  const module = new WebAssembly.Module(
    readFileSync(new URL('../../web/engine/kmp.wasm', import.meta.url)),
  );
  assert.deepEqual(WebAssembly.Module.imports(module), []);
});
