// What a student is asked next, from the attempts so far.
import assert from 'node:assert/strict';
import { KINDS } from '../../web/engine/index.js';
import { nextSpec, skillOf } from '../../web/views/practice/model/planner.js';
import { TEACHING_ORDER } from '../../web/questions/by-kind.js';
import { test } from '../support/suite.js';

const attempt = (kind, fields) => ({
  kind,
  correct: true,
  hinted: false,
  mistakes: [],
  exposes: [],
  ...fields,
});
const asked = (...kinds) => kinds.map((kind) => ({ kind }));

test('hinted answers never master a skill, and a wrong one starts it again', () => {
  const [right, hinted, wrong] = [{}, { hinted: true }, { correct: false }].map((fields) =>
    attempt('shift', fields),
  );
  assert.equal(skillOf(Array(9).fill(hinted), 'shift').mastered, false);
  assert.equal(skillOf([right, right, hinted, right], 'shift').mastered, true);
  assert.equal(skillOf([right, right, wrong, right], 'shift').streak, 1);
  assert.deepEqual(skillOf([right, wrong], 'fill'), {
    tried: 0,
    streak: 0,
    missed: false,
    mastered: false,
  });
  assert.deepEqual(nextSpec([wrong], {}, 5), { kind: 'shift', level: 1, seed: 5 });
  assert.deepEqual(nextSpec([wrong], { kinds: ['chain'], level: 3 }, 5), {
    kind: 'chain',
    level: 3,
    seed: 5,
  });
});

test('a kind is not asked three times running, unless it is the only one', () => {
  const after = (specs, kinds) =>
    nextSpec([attempt('shift', { correct: false })], { specs, kinds }, 1).kind;
  assert.equal(after(asked('chain', 'shift'), ['chain', 'shift']), 'shift');
  assert.equal(after(asked('chain', 'chain', 'shift', 'shift'), ['chain', 'shift']), 'chain');
  assert.equal(after(asked('shift', 'shift'), ['shift']), 'shift');
});

test('what was missed comes first, then what is new, what is begun, and what is mastered', () => {
  const attempts = [
    ...Array(4).fill(attempt('borders')),
    ...Array(3).fill(attempt('next')),
    attempt('slide', { correct: false }),
    ...Array(2).fill(attempt('blanks')),
    attempt('chain'),
  ];
  // What was missed comes round again before what is mastered.
  const order = ['slide', 'shift', 'resume', 'chain', 'blanks', 'slide', 'next', 'borders'];
  const specs = [];
  while (specs.length < order.length) specs.push(nextSpec(attempts, { specs, kinds: order }, 1));
  assert.deepEqual(
    specs.map(({ kind }) => kind),
    order,
  );
});

test('a wrong rule is probed for once a round, until an unhinted answer rules it out', () => {
  const probed = (attempts, specs) => nextSpec(attempts, { isStrong: true, specs }, 1).expose;
  const rule = ['follow-once'];
  const cleared = attempt('fill', { exposes: rule });
  const shown = attempt('blanks', { correct: false, mistakes: rule });
  assert.equal(probed([cleared]), undefined);
  assert.equal(probed([], [{ kind: 'fill', expose: rule }, { kind: 'next' }]), undefined);
  for (const attempts of [
    [{ ...cleared, hinted: true }],
    [{ ...cleared, correct: false }, attempt('next')],
    [cleared, shown, attempt('next')],
  ])
    assert.deepEqual(probed(attempts), rule);
});

test('each kind is offered once', () => {
  assert.deepEqual(TEACHING_ORDER.toSorted(), KINDS.toSorted());
});
