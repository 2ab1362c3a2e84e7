// What the store does for a view that is not open, or has not arrived.
import assert from 'node:assert/strict';
import { roundState } from '../../web/views/practice/model/progress.js';
import { restore } from '../../web/views/practice/model/course-link.js';
import { fakeStorage, openLab, openTab } from '../support/lab.js';
import { test } from '../support/suite.js';

/** Opens a lab without one view, and gives the function that lets it arrive. */
function lacking(view, settings) {
  const missing = new Set([view]);
  const lab = openLab(settings, undefined, { missing });
  return [lab, () => (missing.clear(), lab.store.takeIn(view))];
}

test('an action derives only what the open view needs', () => {
  const derived = [];
  const spy = (view) => ({ derive: (state) => (derived.push(view), state) });
  const lab = openLab({ view: 'check' }, undefined, {
    models: { check: spy('check'), explore: spy('explore') },
  });
  lab.set({ view: 'explore' });
  derived.length = 0;
  lab.set({ pattern: 'abc' });
  assert.deepEqual([derived, Object.keys(lab.state.models)], [['explore'], ['check', 'explore']]);
});

test('storage is left alone until its view is needed', () => {
  const storage = fakeStorage();
  let reads = 0;
  const lab = openLab({}, openTab({ ...storage, getItem: () => (reads++, null) }));
  lab.set({ view: 'search' });
  assert.equal(reads, 0);
  lab.set({ view: 'practice' });
  assert.ok(reads > 0);
});

test('a view reads its progress again when it is opened again', () => {
  const storage = fakeStorage();
  const [here, there] = [1, 2].map(() => openLab({ view: 'practice', seed: 1 }, openTab(storage)));
  here.set({ view: 'table' });
  there.answer();
  here.set({ view: 'practice' });
  assert.equal(here.round.at, 1);
});

test('a host can restore a round before Practice has ever been open', () => {
  const earlier = openLab({ view: 'practice', seed: 1 });
  earlier.answer();
  const lab = openLab({ seed: 1 });
  assert.equal(restore(lab, roundState(earlier.round)), true);
  assert.deepEqual([lab.state.settings.view, lab.round.scores], ['table', [1]]);
});

test('a view that arrives late hears what was meant for it', () => {
  const [replay, searchArrives] = lacking('search', { view: 'check' });
  replay.send('replayAnswer', { pattern: 'ab', text: 'aab', length: 2, convention: 'pi' });
  assert.deepEqual([replay.state.settings.view, replay.state.playback.playing], ['search', false]);
  searchArrives();
  const { animation, settings, playback } = replay.state;
  assert.deepEqual([animation.value.trace.at(settings.step).i, playback.playing], [2, true]);

  const [linked, lessonArrives] = lacking('learn', {
    view: 'learn',
    chapter: 'borders',
    pattern: 'xyxx',
  });
  lessonArrives();
  assert.equal(linked.state.learning.opened.value.subject.p.string, 'xyxx');

  const [learner, practiceArrives] = lacking('practice', { view: 'learn' });
  learner.send('practiseLesson');
  practiceArrives();
  assert.equal(learner.round.count, 6);
});

test('what was meant for a view is dropped if the user has moved on', () => {
  const [lab, practiceArrives] = lacking('practice', { view: 'learn' });
  lab.send('practiseLesson');
  lab.send('chooseView', 'table');
  practiceArrives();
  lab.send('chooseView', 'practice');
  assert.deepEqual([lab.round, lab.state.settings.kinds], [undefined, null]);
});
