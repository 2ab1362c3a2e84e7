// What the pictures mark, what they leave out, and what feedback leads with.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KINDS, MISTAKES, loadEngine } from '../../web/engine/index.js';
import { elided } from '../../web/pictures/elision.js';
import { feedbackFor } from '../../web/questions/by-kind.js';
import { splitLead } from '../../web/questions/diagnosis/lead.js';
import { prepareQuestion } from '../../web/questions/prepare.js';
import { equalBlocks } from '../../web/pictures/table/column.js';
import { tableFrame } from '../../web/pictures/table/frame.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { holds, tableOf, wordOver, words } from '../support/oracle.js';
import { test } from '../support/suite.js';
import { cellsByRule } from '../support/wrong-rules.js';

const kmp = await loadEngine();
const cellsOf = (row, columns) => Array.from({ length: columns }, (_, at) => row.cell(at) || {});

test('the stage marks a true suffix over the copy, and both ends where a cell is written', () => {
  holds([wordOver('aab', 2, 14)], (p) => {
    const worked = workedTable(kmp, p, 'pi');
    [...worked.trace].forEach(({ kind, k }, n) => {
      const row = tableFrame(worked, n).picture.rows.find(({ type }) => type === 'letters');
      const marked = (tone) =>
        cellsOf(row, p.length)
          .map((cell) => (cell.tone === tone || cell.tone === 'both' ? cell.text : ''))
          .join('');
      assert.equal(marked(kind === 'fallback' ? 'used' : 'suffix'), p.slice(0, k));
      assert.equal(marked('prefix'), kind === 'write' ? p.slice(0, k) : '');
    });
  });
});

test('a long comparison keeps both sides in view, and equal blocks still look equal', () => {
  const p = 'abcabdabcabeabcabdabcabc';
  holds([fc.integer({ min: 12, max: 30 })], (room) => {
    const [picture] = equalBlocks(workedTable(kmp, p, 'pi'), p.length - 1, Infinity);
    const { rows, columns } = elided(picture, room);
    const [, , prefix, suffix, a, b, c] = rows.map((row) =>
      cellsOf(row, columns)
        .map(({ text = '' }) => text)
        .join(''),
    );
    assert.ok(columns <= room && a.startsWith('a'));
    assert.deepEqual([suffix, b, c], [prefix, a, a]);
    if (room >= 24) assert.equal(prefix, 'abcabdabcab');
  });
});

test('feedback leads with one paragraph and at most one picture, and loses nothing', () => {
  holds(
    [fc.constantFrom(...KINDS), fc.nat(999), fc.integer({ min: 1, max: 3 })],
    (kind, seed, level) => {
      const question = prepareQuestion(kmp, kmp.question({ kind, seed, level }));
      const { blocks } = feedbackFor(
        kmp,
        question,
        kmp.grade(question, question.answer),
        `${question.answer}`,
      );
      const { lead, rest } = splitLead(blocks);
      assert.deepEqual([...lead, ...rest], blocks);
      assert.deepEqual(lead.map(Array.isArray), [true, false].slice(0, lead.length));
    },
  );
});

test('a wrong “one more character” leads with the cell and its proof, not with the rules', () => {
  const question = prepareQuestion(kmp, kmp.question({ kind: 'next', seed: 1, level: 3 }));
  const { lead, rest } = splitLead(feedbackFor(kmp, question, kmp.grade(question, [0, 3])).blocks);
  assert.deepEqual(
    lead[0].map(({ id }) => id),
    ['diagnosis.one-wrong', 'proof.missed'],
  );
  assert.equal(lead[1].caption.id, 'proof.caption');
  assert.ok(rest.length > 1);
});

test('each rule’s counterexample breaks it, and no shorter pattern does', () => {
  for (const rule of MISTAKES) {
    const convention = rule === 'follow-once' ? 'nextval' : 'lps';
    const breaks = (p) =>
      `${cellsByRule(p, rule, convention).slice(0, p.length)}` !== `${tableOf(p, convention)}`;
    const example = kmp.counterexample(rule);
    assert.ok(breaks(example), rule);
    const shorter = [...words('abcde', example.length - 1)];
    assert.equal(
      shorter.find((p) => p && breaks(p)),
      undefined,
      rule,
    );
  }
  const question = prepareQuestion(
    kmp,
    kmp.question({ kind: 'counterexample', seed: 2, level: 3 }),
  );
  const { replay } = feedbackFor(kmp, question, kmp.grade(question, 'x'), 'x');
  assert.equal(replay.pattern, kmp.counterexample(question.mistake));
});
