import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KmpError, loadEngine } from '../../web/engine/index.js';
import { conventionOf } from '../../web/pictures/conventions.js';
import { checkedPaste } from '../../web/views/check/model/checked-paste.js';
import { english } from '../../web/messages/translator.js';
import { holds, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const kmp = await loadEngine();
function said(p, typed, convention = 'lps') {
  const { marked, offer, blocks } = checkedPaste(
    kmp,
    kmp.characters(p),
    conventionOf(kmp, convention),
    typed,
  );
  return [marked?.verdict, offer?.prompt, ...blocks]
    .filter(Array.isArray)
    .map((block) => english.plain(block))
    .join(' ');
}

test('an automaton is read across or down, with or without state m', () => {
  for (const [p, typed] of [
    ['ABABAC', 'A 1 1 3 1 5 1\nB 0 2 0 4 0 4\nC 0 0 0 0 0 6'],
    [
      'ABABAC',
      'j 0 1 2 3 4 5\npat.charAt(j) A B A B A C\nA 1 1 3 1 5 1\ndfa[][j] B 0 2 0 4 0 4\nC 0 0 0 0 0 6',
    ],
    [
      'ABABAC',
      "dfa['C'] = [0,0,0,0,0,6,0]\r\ndfa['A'] = [1,1,3,1,5,1,1]\r\ndfa['B'] = [0,2,0,4,0,4,0]",
    ],
    [
      'aab',
      '| state | a | b | P |\n|---|---|---|---|\n| 0 | 1 | 0 | a |\n| 1 | 2 | 0 | a |\n| 2 | 2 | 3 | b |\n| 3 | 1 | 0 | |',
    ],
    ['aab', '\ta\tb\nq0\tq1\tq0\nq1\tq2\tq0\nq2\tq2\tq3'],
    ['aab', 'ａ：１，２，２\nｂ：０，０，３'],
    ['001', '  0 1 2\n0 1 2 2\n1 0 0 3'],
    ['jij', 'j 0 1 2\nj 1 1 3\ni 0 2 0'],
    ['aaa', 'a 1 2 3 3'],
  ])
    assert.match(said(p, typed), /^Right\. That is the pattern’s automaton\.$/, typed);
});

test('a wrong cell is proved, and no row is dropped in silence', () => {
  assert.match(
    said('ABABAC', 'A 1 1 3 1 5 1\nB 0 2 0 4 0 0\nC 0 0 0 0 0 6\nX 0 0 0 1 2 3'),
    /one cell is wrong.*State 5 on B leads to 4, where you have 0.*ends ABABAB is ABAB.*restart from scratch.*not marked: X/,
  );
  assert.throws(() => said('ABABAC', 'A 1 1 3 1 5 1\nB 0 2 0 4 0 4'), /no row for “C”/);
  assert.throws(
    () => said('abab', 'a 1 1 3 1\nb 0 2 0'),
    /row “b” cannot be read. It has 3 values/,
  );
  assert.throws(() => said('abab', 'a 1 1 3 1\nb 0 2 0 4\na 1 1 1 1'), /two rows for “a”/);
  assert.throws(() => said('abab', 'a 1 1 3 1\nb 0 2 ? 4'), /row “b” cannot be read/);
});

test('a table whose labels are among the pattern’s letters is still a table', () => {
  assert.match(said('ifi', 'i 0 1 2\nf 0 0 1'), /^Right\. That is the table/);
  assert.match(said('abab', 'a 0\nb 0\na 1\nb 1'), /^Not right yet\. The one wrong cell/);
});

test('a table of slides is called that', () => {
  assert.match(
    said('aabaab', '1 1 1 3 3 3'),
    /^These numbers are the table of slides\. .*when that character fails/,
  );
  assert.match(
    said('aabaab', '1 2 1 4 5 4', 'nextval'),
    /^These numbers are the table of slides, by the strong/,
  );
});

property('any paste is marked, or refused with a cause', 2000, (runs, seed) => {
  holds(
    [
      wordOver('ab0', 1, 4),
      fc.array(fc.constantFrom(...'ab0123 \n|,q?-', ' ', '\n'), { size: 'large' }),
    ],
    (p, keys) => {
      try {
        assert.ok(said(p, keys.join('')));
      } catch (error) {
        assert.ok(error instanceof KmpError && error.reasons.length, error);
      }
    },
    runs,
    seed,
  );
});
