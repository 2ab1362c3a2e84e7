// A paste that names its pattern, its indices or what it holds is answered in those terms.
import assert from 'node:assert/strict';
import { english } from '../../web/messages/translator.js';
import { conventionOf } from '../../web/pictures/conventions.js';
import { feedbackFor } from '../../web/questions/by-kind.js';
import { prepareQuestion } from '../../web/questions/prepare.js';
import { checkedCells, checkedPaste } from '../../web/views/check/model/checked-paste.js';
import { kmp, openLab } from '../support/lab.js';
import { test } from '../support/suite.js';

const wordsOf = (blocks) => english.plain(blocks.filter(Array.isArray).flat());

/** What Check says of a paste, and of `cells` if the student then corrects it to those. */
function check(typed, { pattern = 'ababaca', convention = 'pi', cells } = {}) {
  const given = [kmp, kmp.characters(pattern), conventionOf(kmp, convention)];
  const paste = checkedPaste(...given, typed);
  const checked = cells ? checkedCells(...given, paste, cells.split(' ')) : paste;
  return { ...checked, said: wordsOf([checked.marked?.verdict, ...checked.blocks]) };
}

test('a paste about another pattern is not marked, and that pattern is offered', () => {
  for (const typed of [
    'P = aabaaab\npi = 0 1 0 1 2 2 3',
    'aabaaab\n0101223',
    'pattern: "aabaaab", text: abaabaaab\n0 1 0 1 2 2 3',
    '模式串：aabaaab\n0 1 0 1 2 2 3',
    'T a a b a a a b\nπ 0 1 0 1 2 2 3',
    'The table of aabaaab is 0 1 0 1 2 2 3',
    'lps("aabaaab") = [0, 1, 0, 1, 2, 2, 3]',
  ]) {
    const { marked, pattern } = check(typed);
    assert.deepEqual([marked, pattern], [undefined, 'aabaaab'], typed);
    assert.match(check(typed, { pattern }).said, /^Right\./, typed);
  }
  assert.equal(check('a a b a\n0 1 0 1').pattern, 'aaba');
  assert.equal(check('college\n0 0 0 0 0 0 0').pattern, 'college');
  assert.equal(check('Pattern: 0100101\nπ: 0 0 1 1 2 3 2').pattern, '0100101');
});

test('a title, a text or the table’s own name is not taken for a pattern', () => {
  for (const above of [
    'P = "ABABACA"',
    'T = abababacaba',
    'Tabelle',
    'example:',
    'borders',
    'p = 0012301',
  ])
    assert.match(check(`${above}\n0 0 1 2 3 0 1`).said, /^Right\./, above);
});

test('a wrong cell is named by the paste’s own indices, also after a correction', () => {
  const grid = (label) => `i 0 1 2 3 4 5 6\n${label} 0 0 1 2 3 1 1`;
  assert.match(check(grid('lps')).said, /wrong cell is lps\[5\]: it is 0/);
  assert.match(check(grid('')).said, /wrong cell is π\[5\]: it is 0/);
  assert.match(check(grid('lps'), { cells: '0 0 1 2 3 0 0' }).said, /wrong cell is lps\[6\]/);
  assert.match(check(grid('lps'), { convention: 'next' }).said, /wrong cell is lps\[5\]/);
  assert.match(check('0 0 1 2 3 1 1').said, /wrong cell is π\[6\]/);
  const slotZero = 'i 0 1 2 3 4 5 6 7\nπ 0 0 0 1 2 3 1 1';
  assert.match(check(slotZero).said, /wrong cell is π\[6\]/);
  const fromOne = 'j 1 2 3 4 5 6 7\nnext -1 0 0 1 2 3 1';
  assert.match(check(fromOne, { convention: 'shifted' }).said, /wrong cell is next\[7\]/);
});

test('a row that is called slides is marked as slides', () => {
  assert.match(
    check('slide: 1 1 2 2 2 3 6').said,
    /one wrong slide is at position 6: it is 2, where you have 3/,
  );
  assert.match(check('shift: 1 2 2 2 2 6 5').said, /last that matches.*position 7: it is 6/);
  assert.match(
    check('slides: 1 1 2 2 2 2 6').said,
    /^Right\. These numbers are the table of slides/,
  );
  assert.match(check('slides: 0 0 1 2 3 0 1').said, /^Not right yet/);
  assert.match(check('shift: 0 0 1 2 3 0 1').said, /^Right\. That is the table in π/);
});

test('a row that is called nextval or z is marked as that', () => {
  const asNext = (typed) => check(typed, { pattern: 'ababaa', convention: 'next' }).said;
  assert.match(asNext('nextval: 0 1 0 1 0 4'), /^Right\. That is the table in nextval/);
  assert.match(asNext('nextval: 0 1 1 2 3 4'), /first differ at nextval\[3\] = 0/);
  assert.match(asNext('z = 0 0 3 0 1 0'), /wrong cell is z\[5\]/);
});

test('a dry run may start at the loop’s first index', () => {
  for (const [convention, typed] of [
    ['lps', '1 0\n2 1\n3 2\n4 0'],
    ['lps', '1 0, 2 1, 3 2, 4 0'],
    ['lps', '| i | p[i] | lps[i] |\n|-|-|-|\n|1|o|0|\n|2|c|1|\n|3|o|2|\n|4|a|0|'],
    ['lps', 'lps[1] ← 0\nlps[2] ← 1\nlps[3] ← 2\nlps[4] ← 0'],
    ['pi', 'q 2 3 4 5\nπ 0 1 2 0'],
    ['next', 'next[2]=1, next[3]=1, next[4]=2, next[5]=3, next[6]=1'],
    ['last-index', 'j f\n1 -1\n2 0\n3 1\n4 -1'],
  ])
    assert.match(
      check(typed, { pattern: 'cocoa', convention }).said,
      /^Right\..*first cell.*filled in/,
      typed,
    );
  for (const [convention, typed] of [
    ['lps', 'i 0 1 2 3\nlps 0 0 1 2'],
    ['pi', 'q 1 2 3 4\nπ 0 0 1 2'],
    ['lps', '0 1 2 0'],
  ])
    assert.throws(() => check(typed, { pattern: 'cocoa', convention }), { code: 'wrong-count' });
});

test('checking again keeps a correction, until the paste changes', () => {
  const lab = openLab({ view: 'check', answer: '0 0 1 2 3 1 1' });
  lab.send('correctCells', [...'0012301']);
  lab.send('checkTable');
  assert.deepEqual(lab.state.checked.cells, [...'0012301']);
  lab.send('typeAnswer', '0 0 0 0 0 0 0');
  lab.send('checkTable');
  assert.equal(lab.state.checked.cells, undefined);
});

test('a wrong list of matches is told about its own wrong shift first', () => {
  const question = kmp.question({ kind: 'joined', pattern: 'aba', text: 'ababaccaba' });
  const lead = (typed) =>
    english.plain(
      feedbackFor(kmp, prepareQuestion(kmp, question), kmp.grade(question, typed)).blocks[0],
    );
  assert.match(lead('0 2 6'), /^There is no match at shift 6\. You left out shift 7\..* = 7\.$/);
  assert.match(lead('0 2 7'), /^π.* = 0\.$/);
});
