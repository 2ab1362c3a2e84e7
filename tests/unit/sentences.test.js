// Reads each sentence as a student would, and checks every number and substring in it against the
// definitions. A sentence with a number or a substring that no rule below accounts for fails.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CONVENTIONS, KINDS, METHODS, STOPS, loadEngine } from '../../web/engine/index.js';
import * as column from '../../web/lesson/column.js';
import { conventions } from '../../web/lesson/conventions.js';
import { costAt } from '../../web/lesson/cost.js';
import { wrongCellBlocks } from '../../web/lesson/diagnosis.js';
import {
  automatonRows,
  borderChain,
  periodBlocks,
  rotationRows,
} from '../../web/lesson/explore.js';
import { searchPrediction, tablePrediction } from '../../web/lesson/predictions.js';
import { hintsFor } from '../../web/lesson/hints.js';
import { feedbackFor } from '../../web/lesson/question-feedback.js';
import { pose } from '../../web/lesson/question-prompts.js';
import { joinedBlocks, searchFrame, skippedShifts } from '../../web/lesson/search-frame.js';
import { searchLesson } from '../../web/lesson/search-lesson.js';
import { raceVerdict } from '../../web/lesson/search-sentences.js';
import { tableFrame } from '../../web/lesson/table-frame.js';
import { tableLesson } from '../../web/lesson/table-lesson.js';
import { plainText } from '../../web/lesson/sentence.js';
import { unused, verify } from './claims.js';
import { border, namedCell, strongBorder, words } from './oracle.js';

const kmp = await loadEngine();
const PATTERNS = [
  ...words('ab', 5),
  'abacabab',
  'aabaabaaa',
  'aaaaaaab',
  'ababaca',
  'abcabcacab',
  'abaababaabaab',
];

function check(blocks, facts) {
  for (const block of blocks) {
    if (Array.isArray(block)) verify(block, facts);
    else if (block.nested) check(block.nested, facts);
  }
}

test('a small gain over the naive method is not put down to little rereading', () => {
  const options = { convention: 'lps', method: 'kmp', stop: 'end' };
  const lesson = searchLesson(kmp, 'aaaab', 'aaaac'.repeat(4), options);
  assert.equal(
    plainText(raceVerdict(lesson)),
    'KMP gains little here: it saves 14 of the naive method’s 50 comparisons. The strong table saves 12 more.',
  );
});

test('the rule that values rise by at most 1 names a table that it holds for', () => {
  for (const convention of CONVENTIONS) {
    const lesson = tableLesson(kmp, 'aaaabaaaa', convention);
    const [, name] = /each value of (\S+)/.exec(plainText(column.risesByOne(lesson, 4)[0]));
    for (let index = 2; index < 9; index++)
      assert.ok(
        namedCell('aaaabaaaa', name, index) <= namedCell('aaaabaaaa', name, index - 1) + 1,
        convention,
      );
  }
});

for (const convention of CONVENTIONS) {
  const { first, add } = conventions[convention];

  test(`${convention}: every sentence of the Table view is true`, () => {
    for (const p of PATTERNS) {
      const lesson = tableLesson(kmp, p, convention);
      for (let n = 0; n <= lesson.trace.length; n++) {
        const step = lesson.trace.at(n);
        const facts = { p, first, add, ...step };
        check([tableFrame(lesson, n).sentence, costAt(lesson, n).sentence], facts);
        if (step?.kind.endsWith('match')) {
          const { prompt, choices, right } = tablePrediction(lesson, n);
          const { i, k } = step;
          const same = p[i] === p[k];
          check([prompt], facts);
          assert.ok(choices.includes(right) && new Set(choices).size === choices.length);
          if (n >= lesson.firstPass) assert.match(right, same ? /^Same/ : /^Different/);
          else
            assert.equal(
              right,
              same ? `Grow to ${k + 1}` : k ? `Fall back to ${border(p, k)}` : 'Stay at 0',
            );
        }
        const i = lesson.columnAt(n);
        for (const explain of Object.values(column))
          check(explain(lesson, i, n), { p, first, add, i });
      }
    }
  });

  test(`${convention}: every sentence of the Search view is true`, () => {
    const t = 'abaabababbaaabacababacabbbbbbbbbba';
    ['abbbbbbbbbbb', 'bbbbbbbba', ...PATTERNS.filter((_, n) => n % 4 === 0 || n > 60)].forEach(
      (p, variant) => {
        for (const method of METHODS) {
          const stop = STOPS[variant % 3];
          const lesson = searchLesson(kmp, p, t, { convention, method, stop });
          // A strong search shows kmpNext where indices start at 0, and nextval where they start at 1.
          const base = { p, t, first, add: method === 'strong' ? first : add, method, stop };
          check([raceVerdict(lesson), searchFrame(lesson, Infinity).sentence], base);
          check(joinedBlocks(lesson, 1), { ...base, add, p: `${p}$${t}`, pattern: p });
          [...lesson.trace()].forEach((step, n, steps) => {
            const before = /fallback|advance/.test(step.kind) ? steps[n - 1] : step;
            const facts = { ...base, ...step, shift: before.i - before.k, matched: before.k };
            check([searchFrame(lesson, n).sentence, ...skippedShifts(lesson, step)], facts);
            if (!step.kind.endsWith('match')) return;
            const { prompt, choices, right } = searchPrediction(lesson, n);
            const by =
              method === 'naive'
                ? 1
                : step.k - (method === 'strong' ? strongBorder : border)(p, step.k);
            check([prompt], facts);
            assert.equal(right, t[step.i] === p[step.k] ? 'Stay put' : `Slide by ${by}`);
            assert.ok(choices.includes(right));
          });
        }
      },
    );
  });

  test(`${convention}: every sentence of Explore and of a diagnosis is true`, () => {
    for (const p of PATTERNS) {
      const characters = kmp.characters(p);
      for (const card of [borderChain, periodBlocks, rotationRows, automatonRows]) {
        check(card(kmp, characters, conventions[convention]), { p, first, add });
      }
      const right = kmp.table(p, { convention });
      for (let cell = 0; cell < p.length; cell++) {
        for (let given = -2; given <= cell + 3; given++) {
          const diagnosis = kmp.diagnose(p, right.with(cell, given), { convention });
          check(wrongCellBlocks(characters, conventions[convention], diagnosis), {
            p,
            first,
            add,
            cell,
            given,
          });
        }
      }
    }
  });

  test(`${convention}: every hint and every reason in Practice is true`, () => {
    for (const kind of KINDS) {
      for (let seed = 0; seed < 9; seed++) {
        const question = pose(kmp, kmp.question({ kind, level: 1 + (seed % 3), seed, convention }));
        const { pattern, text: t, answer, shift, matched, stop } = question;
        const facts = {
          p: pattern ?? answer,
          pattern,
          t,
          i: pattern?.length - 1,
          first,
          add,
          question,
          shift,
          matched,
          stop,
          method: 'kmp',
        };
        check(hintsFor(kmp, question), facts);
        const { blocks } = feedbackFor(kmp, question, kmp.grade(question, answer), `${answer}`);
        check(blocks, kind === 'joined' ? { ...facts, p: `${pattern}$${t}` } : facts);
      }
    }
  });
}

test('every rule was needed, and a false sentence fails', () => {
  assert.deepEqual([...unused].map(String), []);
  assert.throws(() => verify(['Write π[3] = 2.'], { p: 'aba' }));
  assert.throws(() => verify(['There are 7 of them.'], { p: 'aba' }));
});
