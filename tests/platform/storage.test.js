// What is kept in the browser's storage, under keys that every release must go on reading.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { openStorage as openLessonStorage } from '../../web/views/learn/storage.js';
import { fakeStorage, openLab } from '../support/lab.js';
import { test } from '../support/suite.js';

/** A page in a browser that holds nothing. The module keeps state, so it is loaded afresh. */
async function freshPage() {
  const window = new EventTarget();
  const storages = { localStorage: fakeStorage(), sessionStorage: fakeStorage() };
  Object.assign(globalThis, storages, { addEventListener: window.addEventListener.bind(window) });
  return {
    window,
    ...storages,
    ...(await import(`../../web/views/practice/storage.js?${randomUUID()}`)),
  };
}

test('the place in the lesson keeps what other tabs have finished', async () => {
  const { localStorage } = await freshPage();
  const place = openLessonStorage();
  assert.deepEqual(place.read(), { at: undefined, done: [], isUnsaved: false });
  localStorage.items.set(
    'kmp-lab:lesson',
    '{"format":"kmp-lab-lesson","version":1,"done":["grow"]}',
  );
  place.write({ at: 'code', done: ['waste'] });
  assert.deepEqual(place.read(), { at: 'code', done: ['waste'], isUnsaved: false });
  assert.deepEqual(openLessonStorage().read(), {
    at: 'code',
    done: ['waste', 'grow'],
    earned: 1 / 9,
    isUnsaved: false,
  });
});

test('a place that cannot be read or written is left alone, and that is told', async () => {
  const { localStorage } = await freshPage();
  localStorage.items.set('kmp-lab:lesson', '{"version":2}');
  for (const fault of ['', 'blocked']) {
    localStorage.fault = fault;
    const place = openLessonStorage();
    assert.deepEqual(place.read(), { done: [], isUnsaved: true });
    place.write({ done: ['grow'] });
    assert.equal(place.read().isUnsaved, true);
  }
  assert.deepEqual([...localStorage.items.values()], ['{"version":2}']);
});

test('a tab remembers its round, if it may', async () => {
  const { sessionStorage, openStorage } = await freshPage();
  const storage = openStorage();
  storage.write({ ownKey: 'own-1' }, {});
  assert.deepEqual(
    [storage.read().tabKey, ...sessionStorage.items.keys()],
    ['own-1', 'kmp-lab:round'],
  );
  sessionStorage.fault = 'blocked';
  storage.write({ ownKey: 'own-2' }, {});
  assert.equal(storage.read().tabKey, null);
});

test('progress follows other tabs, and what storage refused is saved on leaving', async () => {
  const { window, localStorage, openStorage } = await freshPage();
  const lab = openLab({ view: 'practice', seed: 1 }, undefined, {
    models: { practice: { openStorage } },
  });
  localStorage.fault = 'full';
  lab.answer();
  localStorage.fault = '';
  window.dispatchEvent(new Event('pagehide'));
  const stored = localStorage.items.get('kmp-lab:progress');
  assert.equal(JSON.parse(stored).attempts.length, 1);

  const changed = (key) => window.dispatchEvent(Object.assign(new Event('storage'), { key }));
  localStorage.items.clear();
  changed(null);
  assert.equal(lab.attempts.length, 0);
  localStorage.items.set('kmp-lab:progress', stored);
  changed('kmp-lab:progress');
  assert.equal(lab.attempts.length, 1);
});
