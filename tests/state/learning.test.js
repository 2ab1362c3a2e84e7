// The lesson in the store: its place, its pattern, and the ways to and from it.
import assert from 'node:assert/strict';
import { MISTAKES } from '../../web/engine/index.js';
import { CHAPTER_IDS, curesFor } from '../../web/state/chapters.js';
import { addressSettings } from '../../web/state/changes.js';
import { readPlace, savedPlace } from '../../web/views/learn/model/saved.js';
import { chapterOf, chaptersOf, shareDone } from '../../web/views/learn/model/selectors.js';
import { settingsAsText } from '../../web/state/settings.js';
import { openLab } from '../support/lab.js';
import { test } from '../support/suite.js';

const patternIn = (lab) => lab.state.learning.opened.value.subject.p.string;
const linkOf = (lab) => Object.fromEntries(settingsAsText(addressSettings(lab.state)));

function openStored(settings, stored, written = []) {
  const openStorage = () => ({ read: () => stored, write: (place) => written.push(place) });
  return openLab({ view: 'learn', ...settings }, undefined, { models: { learn: { openStorage } } });
}

function finish(lab) {
  while (lab.state.learning.page.value.answer) lab.send('showMove');
}

test('any chapter can be entered, and counts once it is finished', () => {
  const lab = openLab({ view: 'learn', chapter: 'fallback' });
  lab.send('makeMove', { shift: 7 });
  assert.deepEqual(lab.state.learning.done, []);
  finish(lab);
  lab.send('turnToChapter', 'slide');
  finish(lab);
  lab.send('restartChapter');
  assert.ok(lab.state.learning.page.value.answer, 'There is a move to make again.');
  assert.deepEqual(lab.state.learning.done, ['slide', 'fallback']);
  assert.deepEqual(linkOf(lab), { view: 'learn', convention: 'pi', chapter: 'slide' });
});

test('work outlasts a visit to another view, and not a change of pattern', () => {
  const lab = openLab({ view: 'learn', chapter: 'table' });
  lab.send('showMove');
  lab.set({ view: 'table' });
  lab.set({ view: 'learn' });
  assert.equal(lab.state.learning.work.step, 1);
  lab.set({ pattern: 'abc' });
  assert.equal(lab.state.learning.work.step, 0);
});

test('the lesson takes a pattern that is given to it, and leaves the Table view’s until asked', () => {
  assert.equal(
    patternIn(openLab({ view: 'learn', chapter: 'borders', pattern: 'ababaca' })),
    'ababaca',
  );
  const lab = openLab({ pattern: 'xyxx', chapter: 'borders' });
  lab.set({ view: 'learn' });
  assert.deepEqual([patternIn(lab), linkOf(lab).pattern], ['ababa', undefined]);
  lab.send('useOwnPattern', true);
  assert.deepEqual([patternIn(lab), linkOf(lab).pattern], ['xyxx', 'xyxx']);
});

test('a pattern that a chapter cannot use is said to be passed over', () => {
  for (const [pattern, note] of [
    ['abc', 'learn.own.unsuited'],
    ['a'.repeat(20000), 'learn.own.too-long'],
    ['🇩a🇩', 'learn.own.too-long'],
  ]) {
    const lab = openLab({ view: 'learn', chapter: 'borders', pattern });
    assert.deepEqual(
      [patternIn(lab), lab.state.learning.opened.value.notes[0].id],
      ['ababa', note],
    );
  }
});

test('an embed is one chapter if it names one, and otherwise stays the whole lesson', () => {
  assert.deepEqual(chaptersOf(openLab({ view: 'learn', embed: true, chapter: 'grow' }).state), [
    'grow',
  ]);
  const whole = openLab({ view: 'learn', embed: true });
  whole.send('turnToChapter', 'grow');
  assert.deepEqual([chapterOf(whole.state), chaptersOf(whole.state)], ['grow', CHAPTER_IDS]);
});

test('the saved place is taken up unless a link names another', () => {
  for (const [chapter, shown] of [
    [null, 'code'],
    ['grow', 'grow'],
  ]) {
    const lab = openStored({ chapter }, { at: 'code', done: ['waste'] });
    assert.deepEqual([chapterOf(lab.state), lab.state.learning.done], [shown, ['waste']]);
  }
});

test('the browser keeps the place and says when it cannot, until a course takes over', () => {
  const written = [];
  const lab = openStored({}, { done: ['waste'], isUnsaved: true }, written);
  lab.send('turnToChapter', 'grow');
  assert.deepEqual(
    [lab.state.learning.isUnsaved, written],
    [true, [{ at: 'grow', done: ['waste'], earned: undefined }]],
  );
  lab.send('handOverLesson', { done: [] });
  lab.send('turnToChapter', 'code');
  assert.deepEqual(
    [lab.state.learning.isUnsaved, lab.state.learning.done, written.length],
    [false, [], 1],
  );
});

test('lesson format 1 opens, and what is damaged or newer does not', () => {
  const text = '{"format":"kmp-lab-lesson","version":1,"at":"grow","done":["waste","slide"]}';
  const place = { at: 'grow', done: ['waste', 'slide'], earned: 2 / 9 };
  assert.deepEqual(readPlace(text), place);
  assert.deepEqual(readPlace(JSON.stringify(savedPlace(place))), place);
  for (const bad of [
    '{',
    'null',
    text.replace('lesson', 'round'),
    text.replace(':1', ':3'),
    text.replace(':1', ':2,"earned":7'),
    text.replace('grow', 'other'),
  ])
    assert.equal(readPlace(bad), undefined, bad);
});

test('whoever finished the nine chapters has finished the lesson, but not a chapter that is new', () => {
  const done = CHAPTER_IDS.filter((id) => id !== 'search');
  const saved = (version) => readPlace(JSON.stringify({ format: 'kmp-lab-lesson', version, done }));
  assert.equal(shareDone(openStored({}, saved(1)).state), 1);
  assert.equal(shareDone(openStored({}, saved(2)).state), 0.9);
  assert.equal(shareDone(openStored({ embed: true, chapter: 'search' }, saved(1)).state), 0);
});

test('the search falls to a border, then to nothing, misses at once, and goes on after a match', () => {
  for (const [convention, choices] of [
    ['pi', [2, 0, -1, 3]],
    ['shifted-zero', [3, 1, -1, 4]],
    ['nextval', [3, 1, 0, 4]],
  ]) {
    const lab = openLab({ view: 'learn', chapter: 'search', convention });
    for (const choice of choices) lab.send('makeMove', { choice });
    const { page, done } = lab.state.learning;
    assert.deepEqual([done, page.value.bars.map(({ value }) => value)], [['search'], [12, 17]]);
  }
});

test('the lesson ends in a round, and gives the settings back afterwards', () => {
  const lab = openLab({ view: 'learn', chapter: 'uses', seed: 5 });
  lab.send('practiseLesson');
  assert.equal(`${lab.state.settings.kinds}`, 'borders,fill,next,chain,bound,rotations');
  while (lab.round.at < lab.round.count) {
    assert.ok(lab.state.settings.kinds.includes(lab.question.kind));
    assert.ok(lab.answer().correct);
  }
  lab.send('endReplay');
  const { view, kinds, seed } = lab.state.settings;
  assert.deepEqual({ view, kinds, seed }, { view: 'learn', kinds: null, seed: 5 });
});

test('each mistake in a plain table has a chapter, and the visit returns to the same question', () => {
  assert.deepEqual(
    MISTAKES.filter((id) => curesFor([id]).length !== 1),
    ['follow-once'],
  );
  const lab = openLab({ view: 'practice', seed: 3 });
  const { pattern } = lab.question;
  lab.send('visitChapter', 'fallback');
  finish(lab);
  lab.send('endReplay');
  lab.send('visitChapter', 'fallback');
  assert.equal(lab.state.learning.opened.value.id, 'fallback');
  assert.ok(lab.state.learning.page.value.answer, 'A second visit starts the chapter afresh.');
  lab.send('turnToChapter', 'code');
  lab.send('endReplay');
  assert.deepEqual([lab.state.settings.view, lab.question.pattern], ['practice', pattern]);
});

test('an answer in a link is checked at once, and a typed one only when asked', () => {
  const lab = openLab({ view: 'check', pattern: 'abaa', answer: '0 0 1 0' });
  assert.deepEqual(lab.state.checked, { pattern: 'abaa', answer: '0 0 1 0' });
  lab.send('typeAnswer', '0 0 1 1');
  assert.equal(lab.state.checked.answer, '0 0 1 0');
  lab.send('checkTable');
  assert.equal(lab.state.checked.answer, '0 0 1 1');
});

test('a link with an answer leads to its diagnosis, and an answer that is out of sight is not linked', () => {
  const opened = (raw) => {
    const lab = openLab();
    lab.send('openLink', { raw: { answer: '0 0', ...raw }, problems: [] });
    return [lab.state.settings.view, linkOf(lab).answer];
  };
  assert.deepEqual(opened({}), ['check', '0 0']);
  assert.deepEqual(opened({ view: 'practice' }), ['practice', '0 0']);
  assert.deepEqual(opened({ open: 'code,check' }), ['table', undefined]);
  assert.deepEqual(opened({ view: 'search' }), ['search', undefined]);
});

test('choosing an explanation closes the others that a link opened, and leaves the code', () => {
  const lab = openLab({ open: 'code,tries,blocks' });
  lab.send('chooseExplanation', 'definition');
  assert.deepEqual(lab.state.settings.open, ['code', 'definition']);
  lab.set({ open: 'rise' });
  lab.send('togglePanel', 'rise');
  assert.deepEqual(lab.state.settings.open, ['cost'], 'Folding it leaves its tab open.');
});

test('a notation that another tab chooses does not start a chapter again', () => {
  const lab = openLab({ view: 'learn' });
  lab.send('becamePage', { address: 'app' });
  const conventionAfter = (convention) => {
    lab.send('notationRemembered', { convention, name: null });
    return lab.state.settings.convention;
  };
  assert.equal(conventionAfter('lps'), 'lps');
  lab.send('showMove');
  const { work } = lab.state.learning;
  assert.deepEqual([conventionAfter('next'), lab.state.learning.work], ['lps', work]);
});
