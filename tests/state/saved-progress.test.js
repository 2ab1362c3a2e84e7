import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { KINDS } from '../../web/engine/index.js';
import {
  UnreadableProgress,
  mergeProgress,
  readProgress,
  readRoundState,
  roundState,
} from '../../web/views/practice/model/progress.js';
import { fakeStorage, openPractice, openTab } from '../support/lab.js';
import { holds } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const SAVED = fixture('progress-1.json');
const openOn = (storage, settings) => openPractice(settings, openTab(storage));

test('the saved samples of format 1 open whole', () => {
  assert.deepEqual(readProgress(`\ufeff${SAVED}`), JSON.parse(SAVED));
  const own = openOn(fakeStorage(SAVED));
  assert.deepEqual(
    [own.question.pattern, own.round.draft, own.round.hints],
    ['bcabbcabcabbabcc', ['0', '0', '0'], 1],
  );
  assert.equal(openOn(fakeStorage(SAVED), { seed: 7 }).round.at, 1);

  const [same, other] = [7, 8].map((seed) => openPractice({ seed }));
  for (const lab of [same, other]) lab.send('restoreRound', fixture('round-1.json'));
  assert.deepEqual(
    [same.round, other.round.scores],
    [JSON.parse(fixture('round-1.json')).round, []],
  );
});

test('progress that the first release damaged opens again, from storage and from a file', () => {
  const text = fixture('progress-1-keyless-round.json');
  const { attempts, rounds } = JSON.parse(text);
  const keyless = rounds.filter(({ key }) => !key);
  assert.ok(attempts.length && keyless.length);

  const storage = fakeStorage(text);
  const [stored, imported] = [openOn(storage), openPractice()];
  imported.send('importProgress', readProgress(text));
  for (const lab of [stored, imported]) {
    const { progress } = lab.state.saved;
    assert.deepEqual(
      [lab.problem, progress.attempts, progress.rounds.length, progress.setAside],
      ['', attempts, rounds.length - 1, keyless],
    );
  }
  stored.answer();
  assert.deepEqual(
    [JSON.parse(storage.stored()).attempts.length, JSON.parse(storage.stored()).setAside],
    [attempts.length + 1, keyless],
  );
});

test('progress that could not be read again is never written', () => {
  const tab = openTab(fakeStorage(SAVED));
  const { progress } = tab.progressStore.read();
  assert.throws(
    () => tab.progressStore.write({ ...progress, rounds: [{ draft: ['0'] }] }),
    TypeError,
  );
  assert.equal(tab.storage.stored(), SAVED);
});

test('full or blocked storage is reported, and nothing is lost once it works again', () => {
  for (const [fault, problem] of [
    ['full', /not being saved.*full/],
    ['blocked', /blocks storage/],
    ['unreadable', /blocks storage/],
  ]) {
    const storage = Object.assign(fakeStorage(SAVED), { fault });
    const lab = openOn(storage, { seed: 1 });
    lab.answer();
    assert.match(lab.problem, problem);
    assert.equal(storage.stored(), SAVED);
    storage.fault = '';
    lab.answer();
    assert.deepEqual(
      [lab.problem, lab.round.at, readProgress(storage.stored()).attempts.length],
      ['', 2, 5],
    );
  }
});

test('damaged or newer data is reported and never overwritten', () => {
  const cases = [
    [SAVED.slice(0, 200), /not JSON/],
    ['', /not JSON/],
    [SAVED.replace('"version": 1', '"version": 2'), /format 2, from a newer/],
    [JSON.stringify({ ...JSON.parse(SAVED), rounds: 7 }), /damaged in “rounds”/],
    ['null', /not in KMP Lab’s format/],
  ];
  for (const [text, message] of cases) {
    const storage = fakeStorage(text);
    const lab = openOn(storage, { seed: 1 });
    lab.answer();
    assert.match(lab.problem, message);
    assert.deepEqual([lab.round.at, storage.stored()], [1, text]);
    lab.send('resetProgress');
    const [key] = [...storage.items].find(([, value]) => value === text);
    assert.match(key, /^kmp-lab:progress:unreadable:\d+$/);
    assert.deepEqual([lab.attempts, lab.problem], [[], '']);
  }
});

test('importing merges, and importing twice adds nothing', () => {
  const lab = openPractice({ seed: 1 });
  lab.answer();
  const once = mergeProgress(lab.state.saved.progress, readProgress(SAVED));
  assert.deepEqual([once.attempts.length, once.rounds.length], [4, 3]);
  assert.deepEqual(mergeProgress(once, readProgress(SAVED)), once);

  // Mastery is judged from the latest attempts, so they must stand in the order of time.
  const times = mergeProgress(readProgress(SAVED), once).attempts.map(({ time }) => time);
  assert.deepEqual(
    times,
    times.toSorted((a, b) => a - b),
  );
});

test('only the older finished own rounds are dropped', () => {
  const storage = fakeStorage();
  openOn(storage, { seed: 1, count: 1 }).answer();
  const lab = openOn(storage, { count: 1 });
  const keys = [0, 1, 2, 3, 4, 5].map((n) => {
    lab.start();
    if (n) lab.answer();
    return lab.round.key;
  });
  const [fixed, ...own] = readProgress(storage.stored()).rounds.map(({ key }) => key);
  assert.match(fixed, /^fixed/);
  assert.deepEqual(own, keys.toSpliced(1, 1));
  assert.equal(lab.attempts.length, 6);
});

test('a round that could give a false score, or no question, is refused', () => {
  const { round } = JSON.parse(fixture('round-1.json'));
  const spec = { kind: 'fill', level: 1, seed: 1 };
  const own = (last) => ({ specs: [spec, spec, { ...spec, ...last }] });
  assert.ok(readRoundState(roundState({ ...round, ...own({ expose: ['reset'] }) })));
  for (const damage of [
    { scores: [1, 1.5] },
    { scores: [1, '1'] },
    { scores: [1, 1, 1, 1] },
    { best: 2 },
    { draft: [3] },
    { specs: [spec] },
    own({ seed: 2 ** 32 }),
    own({ kind: 'chain', expose: ['reset'] }),
  ])
    assert.throws(() => readRoundState(roundState({ ...round, ...damage })), /damaged/);
});

test('each reset can be undone after a reload, and what was done since stays', () => {
  const storage = fakeStorage(SAVED);
  const ids = (lab) => lab.attempts.map(({ id }) => id);
  const first = openOn(storage);
  const saved = ids(first);
  first.send('resetProgress');
  assert.deepEqual(JSON.parse(storage.stored()).attempts, []);
  first.start();
  first.answer();
  const since = ids(first);
  for (let presses = 0; presses < 2; presses++) first.send('resetProgress');

  const reloaded = openOn(storage);
  reloaded.send('undoReset');
  assert.deepEqual(ids(reloaded), since);
  reloaded.send('undoReset');
  assert.deepEqual(ids(openOn(storage)).sort(), [...saved, ...since].sort());
  assert.deepEqual([storage.items.size, reloaded.state.saved.backup], [1, undefined]);
});

test('a reset that storage has no room to back up leaves the stored progress as it is', () => {
  const storage = fakeStorage(SAVED);
  const { setItem } = storage;
  storage.setItem = (key, text) => (key.endsWith('earlier') ? assert.fail() : setItem(key, text));
  const lab = openOn(storage);
  lab.send('resetProgress');
  lab.start();
  assert.deepEqual([lab.attempts, storage.stored()], [[], SAVED]);
  assert.match(lab.problem, /not being saved/);
});

test('an undo that storage refuses can be made again after a reload', () => {
  const storage = fakeStorage(SAVED);
  const lab = openOn(storage);
  const { length } = lab.attempts;
  lab.send('resetProgress');
  storage.fault = 'full';
  lab.send('undoReset');
  storage.fault = '';
  const reloaded = openOn(storage);
  reloaded.send('undoReset');
  assert.equal(reloaded.attempts.length, length);
});

property(
  'any change to saved data is either refused or safe to practise with',
  400,
  (runs, seed) => {
    const paths = (value) =>
      Object.entries(value ?? {}).flatMap(([key, inner]) => [
        [key],
        ...(typeof inner === 'object' ? paths(inner).map((path) => [key, ...path]) : []),
      ]);
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.integer({ min: -1, max: 12 }),
      fc.constantFrom(undefined, ...KINDS),
    );
    holds(
      [fc.constantFrom(...paths(JSON.parse(SAVED))), junk],
      (path, value) => {
        const data = JSON.parse(SAVED);
        path.slice(0, -1).reduce((inner, key) => inner[key], data)[path.at(-1)] = value;
        const lab = openOn(fakeStorage(JSON.stringify(data)));
        if (!lab.round) lab.start();
        lab.answer();
        assert.ok(lab.round.at > 0);
      },
      runs,
      seed,
    );
    holds([fc.anything()], (state) =>
      assert.throws(() => readRoundState(state), UnreadableProgress),
    );
  },
);
