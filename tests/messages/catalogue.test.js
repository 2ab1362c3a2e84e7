import assert from 'node:assert/strict';
import { characters } from '../../web/engine/characters.js';
import { ERROR_MESSAGES } from '../../web/engine/error-messages.js';
import { refusal } from '../../web/engine/errors.js';
import { inputErrorMessage } from '../../web/messages/errors.js';
import { FIRST_WORDS } from '../../web/messages/first-words.js';
import { list, message } from '../../web/messages/message.js';
import { english } from '../../web/messages/translator.js';
import { TRANSLATORS } from '../../web/messages/translators.js';
import { wholeString } from '../../web/pictures/pieces.js';
import { test } from '../support/suite.js';
import { placeholdersOf } from './placeholders.js';

test('the catalogue says each of the engine’s errors in the engine’s words', () => {
  for (const id of Object.keys(ERROR_MESSAGES)) {
    for (const number of [1, 2, 3, 11, 1022]) {
      const names = placeholdersOf(`error.${id}`);
      const error = refusal('wrong-count', [
        id,
        Object.fromEntries(names.map((name, n) => [name, number + n])),
      ]);
      assert.equal(english.plain(inputErrorMessage(error)), error.message);
    }
  }
});

test('the words that come before a catalogue are that catalogue’s', () => {
  for (const [language, translator] of Object.entries(TRANSLATORS)) {
    for (const id of Object.keys(FIRST_WORDS.en))
      assert.equal(FIRST_WORDS[language][id], translator.plain(message(id)));
  }
});

test('lists are joined, and cut when they are long', () => {
  const said = (count) =>
    english.plain(
      list(
        Array.from({ length: count }, (_, n) => n),
        'list.and',
        3,
      ),
    );
  assert.deepEqual([1, 2, 3, 9].map(said), ['0', '0 and 1', '0, 1 and 2', '0, 1, 2 and 6 more']);
});

test('a user’s text is never read as a tag or a placeholder', () => {
  const label = '<b>{read}</b>';
  assert.deepEqual(english.parts(message('read.place.row', { label, read: 1 })), [
    `the row “${label}”`,
  ]);
});

test('a string is spelt for speech, with its signs named and its case kept', () => {
  const spelt = (string) => wholeString(characters(string));
  const said = (text) => english.spoken(text);
  assert.deepEqual(['aab', 'aabb', 'GCA', 'aA', 'a b.', '\u200b$'].map(spelt).map(said), [
    'a, a, b',
    'a, a, b, b',
    'G, C, A',
    'a, capital A',
    'a, space, b, dot',
    'U+200B, $',
  ]);
  assert.equal(said(list(['aba', 'ab', 'a'].map(spelt))), 'a, b, a; then a, b, and a');
});
