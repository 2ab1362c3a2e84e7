import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { CONVENTIONS, KINDS, MISTAKES, STOPS, loadEngine } from '../../web/engine/index.js';
import {
  LAYOUTS,
  alignmentsOf,
  border,
  bordersOf,
  comparisonsOf,
  occurrences,
  slideOf,
  stateAfter,
  tableOf,
  triesOf,
  words,
} from '../support/oracle.js';
import { test } from '../support/suite.js';
import { cellsByRule } from '../support/wrong-rules.js';

const kmp = await loadEngine();
const PLAIN = CONVENTIONS.slice(0, 6);
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function* questions(kind, count = 20) {
  for (const level of [1, 2, 3]) {
    for (const seed of seeds(count))
      yield kmp.question({ kind, level, seed, convention: CONVENTIONS[seed % 10] });
  }
}

const blanksOf = ({ pattern, table, tableConvention }) =>
  tableOf(pattern, tableConvention, table.length).filter((_, j) => table[j] === null);

const methodOf = ({ tableConvention }) =>
  LAYOUTS[tableConvention].kind === 'strong' ? 'strong' : 'kmp';

const BY_DEFINITION = {
  fill: blanksOf,
  blanks: blanksOf,
  'hidden-middle': blanksOf,
  next({ pattern: p, ...rest }) {
    const k = border(p, p.length - 1);
    return [...blanksOf({ pattern: p, ...rest }), p[k] === p.at(-1) ? 1 : k ? 3 : 2];
  },
  chain: ({ pattern }) => triesOf(pattern, pattern.length - 1),
  borders: ({ pattern }) =>
    bordersOf(pattern)
      .filter(Boolean)
      .reverse()
      .map((k) => pattern.slice(0, k)),
  bound: ({ choices, value, distance }) =>
    choices.filter((other) =>
      distance > 0 ? other <= value + distance : value <= other - distance,
    ),
  shift({ pattern, text, shift, matched }) {
    assert.equal(text.slice(shift, shift + matched), pattern.slice(0, matched));
    assert.notEqual(text[shift + matched], pattern[matched]);
    return shift + matched - border(pattern, matched);
  },
  joined({ pattern, text, table, tableConvention }) {
    assert.deepEqual(table, tableOf(`${pattern}$${text}`, tableConvention, table.length));
    return occurrences(pattern, text);
  },
  rotations: ({ pattern }) => occurrences(pattern, pattern + pattern).length - 1,
  comparisons: ({ pattern, text, stop }) => comparisonsOf(pattern, text, { stop }),
  alignments: (q) =>
    alignmentsOf(q.pattern, q.text, { method: methodOf(q), stop: q.stop }).map(
      ({ shift }) => shift,
    ),
  slide(q) {
    const slides = [...q.pattern].map((_, j) => slideOf(q.pattern, j, methodOf(q)));
    return q.slides ? slides : Math.max(...slides);
  },
  resume(q) {
    const rows = alignmentsOf(q.pattern, q.text, { method: methodOf(q) });
    const { shift, kept } = rows[rows.findIndex((row) => row.shift === q.shift) + 1];
    return [shift + kept, kept].map((index) => index + LAYOUTS[q.tableConvention].first);
  },
  automaton: ({ pattern, letters, moves }) =>
    moves.flatMap((row, n) =>
      row.flatMap((to, k) => {
        const right = stateAfter(pattern, pattern.slice(0, k) + letters[n]);
        assert.equal(to ?? right, right);
        return to === null ? [right] : [];
      }),
    ),
};

for (const kind of KINDS) {
  test(`${kind}: the answer is right, short and plain JSON, and marking agrees`, () => {
    for (const question of questions(kind)) {
      const { pattern = '', text = '', table = [], answer, tableConvention } = question;
      assert.deepEqual(JSON.parse(JSON.stringify(question)), question);
      assert.ok(pattern.length <= 20 && text.length <= 34);
      if (kind in BY_DEFINITION) assert.deepEqual(answer, BY_DEFINITION[kind](question));
      if (pattern && kind !== 'joined') {
        tableOf(pattern, tableConvention, table.length).forEach((value, j) =>
          assert.equal(table[j] ?? value, value),
        );
      }
      for (const given of [answer, [answer].flat().join(' ')]) {
        const { correct, score, verdict } = kmp.grade(question, given);
        assert.deepEqual([correct, score, verdict], [true, 1, 'correct']);
      }
      const wrong =
        {
          borders: () => answer.slice(1),
          invent: () => (answer === 'none' ? 'a'.repeat(table.length) : 'none'),
          counterexample: () => 'a',
        }[kind]?.() ?? [answer].flat().map((value, n) => (n ? value : value + 30));
      const mark = kmp.grade(question, wrong);
      assert.ok(
        !mark.correct && mark.score >= 0 && mark.score < 1,
        JSON.stringify([question, wrong]),
      );
    }
  });
}

test('patterns meet their level, and do not change with the convention', () => {
  for (const question of KINDS.flatMap((kind) => [...questions(kind)]).filter(
    ({ pattern }) => pattern,
  )) {
    const { pattern, level } = question;
    const b = tableOf(pattern);
    assert.ok(b.some(Boolean));
    if (level > 1)
      assert.ok(
        b.some((k, i) => k > 1 && k < b[i - 1]),
        pattern,
      );
    if (level > 2)
      assert.ok(
        b.some((_, i) => triesOf(pattern, i).length > 2),
        pattern,
      );
    const { kind, seed } = question;
    assert.equal(kmp.question({ kind, level, seed }).pattern, pattern);
  }
});

test('200 seeds give at least 150 different level-3 tables', () => {
  for (const convention of PLAIN) {
    const tables = new Set(
      seeds(200).map(
        (seed) => `${kmp.question({ kind: 'fill', level: 3, seed, convention }).answer}`,
      ),
    );
    assert.ok(tables.size >= 150, `${convention}: ${tables.size}`);
  }
});

test('generator 1 never changes, and is the same as in native C', () => {
  let digest = 0;
  for (const kind of KINDS) {
    if (kind === 'alignments') assert.equal(digest, 0x46f0fbf1);
    for (const n of seeds(30)) {
      const {
        pattern = '',
        text = '',
        table = [],
      } = kmp.question({ kind, level: 1 + (n % 3), seed: Math.imul(n, 2654435761) >>> 0 });
      for (const value of [...Buffer.from(pattern + text), ...table])
        digest = (Math.imul(digest, 31) + (value ?? 2 ** 31)) >>> 0;
    }
  }
  assert.equal(digest, 0x28d33533);
  assert.equal(kmp.question({ kind: 'fill', level: 3, seed: 1 }).pattern, 'bcabbcabcabbabcc');
});

test('where several answers are right, all are accepted', () => {
  for (const question of questions('invent', 6)) {
    const renamed = question.answer.replace(
      /[abc]/g,
      (letter) => ({ a: '👍🏽', b: 'é', c: ' ' })[letter],
    );
    assert.ok(kmp.grade(question, renamed).correct);
  }
  const small = kmp.question({
    kind: 'invent',
    seed: seeds(50).find((seed) => kmp.question({ kind: 'invent', seed }).answer.length === 6),
  });
  for (const word of [...words('abc', 6)].filter(({ length }) => length === 6)) {
    assert.equal(kmp.grade(small, word).correct, `${tableOf(word)}` === `${small.table}`);
  }
  for (const question of questions('counterexample', 3)) {
    for (const word of words('ab', 6)) {
      assert.equal(
        kmp.grade(question, word).correct,
        `${kmp.mistakenCells(word, question.mistake)}` !== `${tableOf(word)}`,
      );
    }
  }
  for (const question of ['joined', 'bound', 'borders'].flatMap((kind) => [
    ...questions(kind, 4),
  ])) {
    assert.ok(kmp.grade(question, [...question.answer, question.answer[0]].reverse()).correct);
  }
  const z = kmp.question({ convention: 'z' });
  assert.ok(kmp.grade(z, z.answer.with(0, z.pattern.length)).correct);
  const shifted = kmp.question({ convention: 'shifted' });
  assert.ok(kmp.grade(shifted, kmp.cells(shifted.pattern, { convention: 'shifted' })).correct);
});

test('each wrong rule is named, over many patterns in each convention that it is about', () => {
  for (const mistake of MISTAKES) {
    for (const seed of seeds(60)) {
      const convention = mistake === 'follow-once' ? CONVENTIONS[6 + (seed % 3)] : PLAIN[seed % 6];
      const question = kmp.question({ level: 1 + (seed % 3), seed, convention, expose: [mistake] });
      const mark = kmp.grade(
        question,
        cellsByRule(question.pattern, mistake, convention).slice(0, question.pattern.length),
      );
      assert.equal(mark.verdict, 'mistake');
      assert.ok(mark.mistakes.includes(mistake));
    }
  }
});

test('aaabaaaabb tells the rules apart; a short pattern lists all that fit', () => {
  for (const mistake of MISTAKES.filter((id) => id !== 'wrong-cell' && id !== 'follow-once')) {
    const { mistakes } = kmp.diagnose('aaabaaaabb', kmp.mistakenCells('aaabaaaabb', mistake), {
      convention: 'lps',
    });
    assert.deepEqual(mistakes, [mistake]);
  }
  assert.deepEqual(kmp.mistakenCells('aab', 'wrong-cell'), [0, 1]);
  assert.deepEqual(kmp.diagnose('aaaa', '0 1 2 3').mistakes, []);
  assert.deepEqual(kmp.diagnose('aaab', '0 1 2 1').mistakes, ['fall-once']);
  assert.deepEqual(kmp.diagnose('ababaa', '0 0 1 2 3 3').mistakes, [
    'step-down',
    'wrong-cell',
    'write-then-reset',
  ]);
});

test('a right table in another convention is told so', () => {
  for (const other of CONVENTIONS.slice(2)) {
    const { verdict, conventions } = kmp.diagnose('ababaa', tableOf('ababaa', other), {
      convention: 'lps',
    });
    assert.deepEqual([verdict, conventions], ['other-convention', [other]]);
  }
  assert.equal(kmp.diagnose('ababaa', '-1 0 0 1 2 3 1').verdict, 'other-convention');
  assert.deepEqual(kmp.diagnose('ababaa', '0 0 1 2 3 1').conventions, ['pi', 'lps']);
});

test('a plain wrong cell gets its proof', () => {
  const missed = kmp.diagnose('ababaca', '0 0 1 2 3 0 0');
  assert.deepEqual(
    [missed.verdict, missed.firstWrong, missed.proof.kind, missed.proof.actual],
    ['wrong', 6, 'missed', 1],
  );
  const claimed = kmp.diagnose('ababaca', '0 0 1 2 3 4 1').proof;
  assert.deepEqual([claimed.kind, claimed.offset], ['not-a-border', 3]);
});

test('wrong rules are named in chains, borders and single cells too', () => {
  const chain = kmp.question({ kind: 'chain', level: 3, seed: 1 });
  assert.deepEqual(kmp.grade(chain, chain.answer.slice(0, 2)).mistakes, ['fall-once']);
  const borders = kmp.question({ kind: 'borders', level: 2, seed: 1 });
  assert.deepEqual(kmp.grade(borders, [...borders.answer, borders.pattern]).mistakes, [
    'whole-string',
  ]);
  const next = kmp.question({ kind: 'next', level: 2, seed: 1 });
  assert.ok(kmp.grade(next, [0, 3]).mistakes.includes('reset'));
});

test('questions made to expose the first nine rules never change', () => {
  const patterns = seeds(511).flatMap((n) => {
    const expose = MISTAKES.filter((_, rule) => ((n + 1) >> rule) & 1);
    return [1, 2, 3].map((level) => kmp.question({ level, seed: 7 * n, expose }).pattern);
  });
  assert.equal(
    createHash('sha256').update(`${patterns}`).digest('hex').slice(0, 16),
    '981ede544052198f',
  );
});

test('nor do those made to expose the later four, alone or with all the others', () => {
  const patterns = [...MISTAKES.slice(9).map((id) => [id]), MISTAKES.slice(0, 13)].map(
    (expose) => kmp.question({ level: 2, seed: 5, expose }).pattern,
  );
  assert.deepEqual(patterns, [
    'accaaccacc',
    'cccacacccacccc',
    'accaaccacc',
    'cccacacccacccc',
    'acaacaacacacaaa',
  ]);
});

test('each wrong rule gives what a student’s code would, from scratch and from the cells shown', () => {
  for (const p of [...words('ab', 7), ...words('abc', 4)]) {
    for (const convention of CONVENTIONS) {
      const shown = tableOf(p, convention).map((value, j) => (j % 3 ? null : value));
      for (const rule of MISTAKES) {
        assert.deepEqual(
          kmp.mistakenCells(p, rule, { convention }),
          cellsByRule(p, rule, convention),
        );
        assert.deepEqual(
          kmp.mistakenCells(p, rule, { convention, shown }),
          cellsByRule(p, rule, convention, shown),
        );
      }
    }
  }
  assert.throws(() => kmp.mistakenCells('aab', 'reset', { shown: [0, 7] }), {
    code: 'bad-argument',
  });
});

test('the rules from students’ code and notes are named', () => {
  for (const [rule, pattern, table, convention] of [
    ['add-to-previous', 'abaa', [0, 0, 1, 2], 'lps'],
    ['skip-write', 'aaaba', [0, 1, 2, 0, 2], 'lps'],
    ['write-then-reset', 'aab', [0, 1, 1], 'lps'],
    ['follow-once', 'aaab', [0, 0, 1, 3], 'nextval'],
  ]) {
    assert.deepEqual(
      kmp.mistakenCells(pattern, rule, { convention }).slice(0, pattern.length),
      table,
    );
    assert.ok(kmp.diagnose(pattern, table, { convention }).mistakes.includes(rule), rule);
  }
});

test('one slip in another notation is found there, and the other fields keep their meaning', () => {
  const { verdict, wrongCells, nearest, equallyNear } = kmp.diagnose('aacaaaa', '0 0 1 0 1 2 1');
  assert.deepEqual(
    [verdict, wrongCells, nearest, equallyNear],
    [
      'wrong',
      5,
      { convention: 'shifted-zero', firstWrong: 6, wrongCells: 1, mistakes: ['retry-first'] },
      [],
    ],
  );
  const tie = kmp.diagnose('aacaaaa', '0 1 0 1 2 2 5', { convention: 'next' });
  assert.deepEqual([tie.nearest.convention, tie.equallyNear], ['pi', ['lps']]);
  assert.equal(
    kmp.grade(kmp.question({ pattern: 'aacaaaa' }), '0010121').nearest.convention,
    'shifted-zero',
  );
});

test('a table is not sent to another notation for a slip, a rule or a guess in its own', () => {
  for (const [pattern, answer] of [
    ['ababaca', '0 0 1 2 3 0 1'],
    ['ababaca', '0 1 1 2 3 4 1'],
    ['ababaca', '0 0 0 0 0 0 0'],
    ['ababaca', '0 0 0 2 3 0 0'],
    ['abcabcabcd', '0 0 0 0 0 0 1 2 3 0'],
    ['aaaaaa', '1 2 3 4 5 6'],
  ]) {
    assert.equal(kmp.diagnose(pattern, answer).nearest, null, answer);
  }
});

test('a slip of -1 in mpNext is carried on as the loop would carry it', () => {
  assert.equal(kmp.diagnose('abaab', '-1 0 -1 0 1', { convention: 'shifted' }).carried, true);
  assert.equal(kmp.diagnose('abaab', '0 1 0 1 2', { convention: 'next' }).carried, true);
});

test('a question on an instructor’s own strings has the answer that the definitions give', () => {
  for (const [n, pattern] of [...words('ab', 6)].entries()) {
    for (const kind of Object.keys(BY_DEFINITION).filter((id) => id !== 'bound')) {
      const convention = CONVENTIONS[n % 10];
      const spec = { kind, pattern, text: 'aababbabaaabbbab', convention, stop: STOPS[n % 3] };
      let question;
      try {
        question = JSON.parse(JSON.stringify(kmp.question(spec)));
      } catch (error) {
        assert.match(`${error.code} ${error.message}`, /^unsuited This kind of question needs/);
        continue;
      }
      assert.deepEqual(question.answer, BY_DEFINITION[kind](question), `${kind} ${pattern}`);
      assert.ok(kmp.grade(question, question.answer).correct);
    }
  }
});

test('published exam problems, set as own questions', () => {
  const answer = (spec) => kmp.question(spec).answer;
  assert.deepEqual(
    answer({ kind: 'alignments', pattern: 'aabaac', text: 'aabaabaabaac' }),
    [0, 3, 6],
  );
  const of2015 = {
    kind: 'resume',
    pattern: 'abaabc',
    text: 'abaabaabacacaabaabcc',
    convention: 'shifted',
  };
  assert.deepEqual(answer(of2015), [5, 2]);
  assert.equal(
    answer({ kind: 'comparisons', pattern: 'abaabc', text: 'abaabaabcabaabc', stop: 'first' }),
    10,
  );
  const of2024 = { kind: 'slide', pattern: 'aabaab', convention: 'strong' };
  assert.deepEqual([answer(of2024), answer({ ...of2024, level: 3 })], [[1, 2, 1, 4, 5, 4], 5]);
  assert.equal(answer({ kind: 'automaton', pattern: 'ABABAC' }).join(''), '113151020404000006');

  const slips = (given) => kmp.grade(kmp.question(of2015), given).slips;
  assert.deepEqual(
    ['i = 5, j = 2', 'j=2，i=5', '5 0', '1 0', '5 3', '6 2', '6 3', '9 9'].map(slips),
    [[], [], ['restart'], ['go-back'], ['one-off'], ['skip'], ['numbering'], []],
  );
  assert.ok(kmp.grade(kmp.question(of2015), 'j=2，i=5').correct);
});

test('own strings may be any characters, and what does not suit is refused with its cause', () => {
  const family = '👨‍👩‍👧';
  const borders = kmp.question({ kind: 'borders', pattern: `${family}é${family}` });
  assert.deepEqual(borders.answer, [family]);
  assert.ok(kmp.grade(kmp.question({ kind: 'borders', pattern: '10101' }), ['1', '101']).correct);
  assert.deepEqual(
    kmp.question({ kind: 'joined', pattern: family, text: `a${family}` }).answer,
    [1],
  );
  assert.equal(kmp.question({ kind: 'automaton', pattern: 'abracadabra' }).answer.length, 45);
  for (const [spec, cause] of [
    [{ kind: 'borders', pattern: 'ab' }, /has a border/],
    [{ kind: 'resume', pattern: 'ab' }, /needs a text\./],
    [{ kind: 'resume', pattern: 'ab', text: 'bbbb' }, /mismatch after a partial match/],
    [{ kind: 'joined', pattern: 'ab', text: 'a'.repeat(45) }, /up to 44 characters/],
    [{ kind: 'slide', pattern: 'a'.repeat(25) }, /up to 24 characters/],
    [{ kind: 'bound', pattern: 'a' }, /no given pattern/],
    [{ kind: 'shift', text: 'a' }, /goes with a pattern/],
  ])
    assert.throws(() => kmp.question(spec), cause);
});

test('materialOf says which of its own strings a question keeps', () => {
  const own = { pattern: 'abaabcacbbab', text: 'abaababaabcacbbab', stop: 'first' };
  for (const kind of KINDS) {
    const { takesPattern, takesText, takesStop } = kmp.materialOf(kind);
    if (!takesPattern) {
      assert.throws(() => kmp.question({ kind, ...own }), { code: 'bad-argument' }, kind);
      assert.deepEqual([takesText, takesStop], [false, false], kind);
      continue;
    }
    const { text, stop } = kmp.question({ kind, ...own });
    assert.deepEqual([text === own.text, stop === own.stop], [takesText, takesStop], kind);
  }
  assert.throws(() => kmp.materialOf('essay'), { code: 'bad-argument' });
});
