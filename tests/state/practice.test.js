import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { KINDS, MISTAKES } from '../../web/engine/index.js';
import { english } from '../../web/messages/translator.js';
import { nextSpec, skillOf } from '../../web/state/practice/planner.js';
import { roundState } from '../../web/state/practice/progress.js';
import { fixedSpecs, scoreOf } from '../../web/state/practice/rounds.js';
import { fakeStorage, kmp, openPractice, openTab } from '../support/lab.js';
import { test } from '../support/suite.js';

test('a student with one mistake is found out within five questions, then asked about just that', () => {
  for (const rule of MISTAKES) {
    for (let student = 0; student < 12; student++) {
      const lab = openPractice({ convention: rule === 'follow-once' ? 'nextval' : 'pi' });
      lab.start();
      let asked = 1;
      while (!lab.answer(rule).mistakes.includes(rule)) assert.ok(++asked <= 5, rule);
      assert.ok(lab.answer(rule).mistakes.includes(rule), `follow-up for ${rule}`);
    }
  }
});

test('a student who is always right meets every kind and masters it', () => {
  const lab = openPractice();
  for (let round = 0; round < 7; round++) {
    lab.start();
    for (let n = 0; n < 10; n++) assert.ok(lab.answer().correct);
    assert.equal(scoreOf(lab.round), 1);
  }
  assert.deepEqual(
    KINDS.filter((kind) => !skillOf(lab.attempts, kind).mastered),
    [],
  );
});

test('hinted answers never master a skill, and a wrong one starts it again', () => {
  const attempt = (correct, hinted = false) => ({
    kind: 'shift',
    correct,
    hinted,
    mistakes: [],
    exposes: [],
  });
  const right = attempt(true);
  assert.equal(skillOf(Array(9).fill(attempt(true, true)), 'shift').mastered, false);
  assert.equal(skillOf([right, right, attempt(true, true), right], 'shift').mastered, true);
  assert.equal(skillOf([right, right, attempt(false), right], 'shift').streak, 1);
  assert.deepEqual(nextSpec([attempt(false)], {}, 5), { kind: 'shift', level: 1, seed: 5 });
  assert.deepEqual(nextSpec([attempt(false)], { kinds: ['chain'], level: 3 }, 5), {
    kind: 'chain',
    level: 3,
    seed: 5,
  });
});

test('a shared link keeps giving the same questions', () => {
  const rounds = [
    { seed: 7 },
    { seed: 4294967295, count: 39 },
    { seed: 0, kinds: ['bound', 'counterexample'], level: 2, count: 12 },
  ];
  const questions = rounds.map((options) => fixedSpecs(kmp, options).map(kmp.question));
  const gist = questions
    .flat()
    .map(({ kind, level, pattern, text, table, choices, answer }) => [
      kind,
      level,
      pattern,
      text,
      table,
      choices,
      answer,
    ]);
  assert.equal(
    createHash('sha256').update(JSON.stringify(gist)).digest('hex').slice(0, 16),
    '9304d0df7914c210',
  );
});

test('another convention, or an unfinished draft, is not marked', () => {
  const lab = openPractice({ patterns: ['ababaa'] });
  lab.submit(['0', '1', '1', '2', '3', '4']);
  assert.equal(lab.state.practice.setback.mark.verdict, 'other-convention');
  lab.submit(['0', '', '1']);
  assert.equal(english.plain(lab.state.practice.setback.problem), '4 cells still need one number.');
  assert.deepEqual([lab.round.scores, lab.attempts], [[], []]);
});

test('a retry never lowers the score, on this device or from another', () => {
  const [here, there] = [0, 1].map(() => openPractice({ patterns: ['aba', 'abaa'] }));
  for (const rule of [undefined, 'reset']) here.answer(rule);
  here.start();
  assert.deepEqual([here.round.at, scoreOf(here.round)], [0, 0.875]);
  for (let n = 0; n < 2; n++) there.answer();
  here.send('restoreRound', roundState(there.round));
  assert.equal(scoreOf(here.round), 1);
});

test('locked quizzes in different notations are different rounds', () => {
  const key = (convention, lock) => openPractice({ seed: 1, count: 1, convention, lock }).round.key;
  assert.notEqual(key('pi', true), key('nextval', true));
  assert.equal(key('pi', false), key('nextval', false));
});

test('an action from a view that another tab has left behind is dropped', () => {
  const storage = fakeStorage();
  const [ahead, behind] = [0, 1].map(() =>
    openPractice({ patterns: ['aba', 'aab'] }, openTab(storage)),
  );
  const place = behind.round;
  ahead.answer();
  ahead.send('editDraft', { place: ahead.round, draft: ['0', '1', '0'] });
  const stored = storage.stored();
  for (const type of [
    'editDraft',
    'submitAnswer',
    'takeHint',
    'showAnswer',
    'nextQuestion',
    'startRound',
    'pasteCells',
  ]) {
    behind.send(type, { place, draft: ['0', '0', '1'], hints: 1, blank: 0, text: '0 0 1' });
    assert.equal(storage.stored(), stored, type);
  }
  assert.deepEqual([behind.question.pattern, behind.round.draft], ['aab', ['0', '1', '0']]);
});

test('an action from an earlier try at the round is dropped', () => {
  const lab = openPractice({ patterns: ['aba'] });
  for (const tries of [2, 3]) {
    const place = lab.round;
    lab.answer();
    const summary = lab.round;
    lab.start();
    lab.send('submitAnswer', { place, draft: ['0', '0', '1'] });
    lab.send('startRound', { place: summary });
    assert.deepEqual([lab.round.tries, lab.round.scores], [tries, []]);
  }
});

test('an answer is recorded as hinted after even one hint, and only for that question', () => {
  const lab = openPractice({ patterns: ['aba', 'aab', 'abb'] });
  lab.answer();
  lab.send('takeHint', { place: lab.round, hints: 1 });
  lab.answer();
  lab.answer();
  assert.deepEqual(
    lab.attempts.map(({ hinted }) => hinted),
    [false, true, false],
  );
});

test('a marked answer keeps its draft and its notation', () => {
  const lab = openPractice({ patterns: ['aba'] });
  lab.submit(['0', '0', '1']);
  lab.set({ convention: 'next' });
  lab.send('editDraft', { place: lab.round, draft: ['9'] });
  assert.deepEqual([lab.round.draft, lab.question.convention], [['0', '0', '1'], 'pi']);
});

test('a course that takes the round over leaves this browser’s alone', () => {
  const storage = fakeStorage();
  openPractice({ seed: 1 }, openTab(storage)).answer();
  const stored = storage.stored();
  const lab = openPractice({ seed: 1 }, openTab(storage));
  lab.send('handOverRound', null);
  assert.equal(lab.round.at, 0);
  lab.answer();
  lab.send('resetProgress');
  assert.equal(storage.stored(), stored);
});
