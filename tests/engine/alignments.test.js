// The search as exams ask about it.
import assert from 'node:assert/strict';
import { loadEngine } from '../../web/engine/index.js';
import { searchFrame } from '../../web/views/search/model/frame.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { english } from '../../web/messages/translator.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();

test('the alignments of a published grid, and of a text that runs out', () => {
  assert.deepEqual(kmp.alignments('aabaac', 'aabaabaabaac'), [
    { shift: 0, kept: 0, comparisons: 6, outcome: 'mismatch' },
    { shift: 3, kept: 2, comparisons: 4, outcome: 'mismatch' },
    { shift: 6, kept: 2, comparisons: 4, outcome: 'match' },
  ]);
  assert.deepEqual(kmp.alignments('👍🏽b', '👍🏽'), [
    { shift: 0, kept: 0, comparisons: 1, outcome: 'unfinished' },
  ]);
  assert.deepEqual(kmp.alignments('ab', 'a', { stop: 'last-window' }), []);
  assert.deepEqual(kmp.alignments('ab', ''), []);
  assert.throws(() => kmp.alignments('', 'a'), { code: 'empty-pattern' });
});

test('the slides of a published exam question', () => {
  assert.deepEqual(kmp.slides('aabaab'), [1, 1, 1, 3, 3, 3]);
  assert.deepEqual(kmp.slides('aabaab', { method: 'strong' }), [1, 2, 1, 4, 5, 4]);
  assert.deepEqual(kmp.slides(''), []);
  assert.throws(() => kmp.slides('a', { method: 'fast' }), /method/);
});

test('a finished search gives the count to its first match too, and a fallback lights its slide', () => {
  const options = { convention: 'shifted', method: 'kmp', stop: 'end' };
  const lesson = workedSearch(kmp, 'abaabc', 'abaabaabcabaabc', options);
  assert.match(english.plain(searchFrame(lesson, Infinity).sentence), /16.*first match took 10/);
  const slidesAt = (n) => searchFrame(lesson, n).table.rows.at(-1);
  assert.deepEqual(slidesAt(6).cell(5), { text: '3', tone: 'used' });
  assert.deepEqual(slidesAt(5).cell(5), { text: '3' });
});
