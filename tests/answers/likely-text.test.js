import assert from 'node:assert/strict';
import { likelyText } from '../../web/answers/likely-text.js';
import { test } from '../support/suite.js';

test('a pattern as books and programs print it is recognised', () => {
  for (const typed of [
    'a a a b',
    ' a\ta  a b\n',
    "'aaab'",
    '“aaab”',
    ...['‘’', '„“', '«»', '「」', '『』', '``', '{}', '()', '<>', '⟨⟩'].map(
      ([open, close]) => `${open}aaab${close}`,
    ),
    'a,a,a,b',
    'P = "aaab"',
    'P=aaab',
    'P = a a a b',
    '"a a a b"',
    'char p[] = "aaab";',
    'String pattern = "aaab";',
    'Pattern: aaab',
    '模式串：“aaab”。',
    "['a', 'a', 'a', 'b']",
    'a, a, a, b',
    '| a | a | a | b |',
    '$P = \\texttt{aaab}$',
  ]) {
    assert.equal(likelyText(typed), 'aaab', typed);
  }
  assert.equal(likelyText('T = "the theme"'), 'the theme');
  assert.equal(likelyText('"x=y"'), 'x=y');
});

test('ordinary input gets no offer', () => {
  for (const typed of [
    '',
    'aaab',
    'a ',
    'the theme',
    'a,b',
    '(a)(b)',
    '""',
    '"ab',
    'a=',
    'Note: this is a text',
    'ABC ABCDAB',
  ]) {
    assert.equal(likelyText(typed), undefined, typed);
  }
});
