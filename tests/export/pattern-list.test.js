import assert from 'node:assert/strict';
import fc from 'fast-check';
import Papa from 'papaparse';
import { loadEngine } from '../../web/engine/index.js';
import { DoubtfulList } from '../../web/export/list-doubts.js';
import { readPatternList } from '../../web/export/pattern-list.js';
import { InputError } from '../../web/messages/errors.js';
import { english } from '../../web/messages/translator.js';
import { decode } from '../../web/platform/decode.js';
import { holds, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const kmp = await loadEngine();
const patternsIn = (source, name, usual) =>
  readPatternList(kmp, decode(Buffer.from(source)), name, usual).patterns;
const LITERAL = { literal: true };
const CLEAN = ['abab', 'café', 'a,b;a', 'œ€œ'];

test('a list reads the same however it was saved', () => {
  const texts = [
    'abab\ncafé\na,b;a\nœ€œ',
    '\r\nabab  \r\n\r\n café\r\na,b;a\r\nœ€œ\r\n\r\n',
    'abab\rcafé\ra,b;a\rœ€œ\r',
    'Pattern\nabab\ncafé\n"a,b;a"\nœ€œ\n',
    'Week 3 list\n\nPATTERN\nabab\ncafé\na,b;a\nœ€œ\n',
    'id,pattern,note\n1,abab,\n2,café,"two\nlines"\n,,\n3,"a,b;a",x\n4,œ€œ\n',
    'sep=;\nThe 5" list;;\n;;\n Pattern ;Id;\nabab;1;\ncafé;2;\n"a,b;a";3;\nœ€œ;4;\n',
    'Patterns,\nid,"pattern"\n1,abab\n2,café\nid,pattern\n3,"a,b;a"\n4,œ€œ',
    '| No | Pattern string |\n|---|:--|\n|1|abab|\n|2|café|\n|3|a,b;a|\n|4|œ€œ|',
    'id\tpattern\r\n1\tabab\r\n2\tcafé\r\n3\ta,b;a\r\n4\tœ€œ\r\n',
  ];
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text.normalize('NFD')}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  ];
  for (const text of texts)
    for (const encode of encodings)
      assert.deepEqual(patternsIn(encode(text)), CLEAN, `${text} by ${encode}`);
});

test('joined files, an old end-of-file mark and a spreadsheet’s quotes are not part of a pattern', () => {
  assert.deepEqual(patternsIn('ab\n\ufeffba\n \n\x1a'), ['ab', 'ba']);
  assert.deepEqual(patternsIn('"a""b"\n""\n"a"b', 'list.csv', LITERAL), ['a"b', '"a"b']);
  assert.deepEqual(patternsIn('id,pattern\n1,--\n , \n-,-', 'list.csv'), ['--', '-']);
  assert.deepEqual(patternsIn('Week3\n \npattern\nab'), ['ab']);
  assert.equal(patternsIn(`${'a'.repeat(100)}\n`.repeat(500)).length, 500);
});

test('what was passed over is said', () => {
  const notes = (source) => english.plain(readPatternList(kmp, source).notes);
  assert.match(notes('ab\naba '), /removed, first on line 2/);
  assert.match(notes('My list\npattern\nab'), /Line 2 is the header/);
  assert.equal(notes('ab\naba'), '');
});

const doubtIn = (text) => {
  try {
    return readPatternList(kmp, text).patterns;
  } catch (error) {
    assert.ok(error instanceof DoubtfulList, error);
    return error.message;
  }
};

test('a list marker, quotation marks or a name never become part of a question', () => {
  const dressed = `1. abab|12) abab|(3) abab|4、abab|5.abab|Q6: abab|7 abab|b) abab|iv. abab|① abab|- abab
    * abab|• abab|- [ ] abab|"abab"|“abab”|'abab',|"abab|P = "abab"|1. P = "abab"|**abab**|\`abab\`
    a b a b|abab;|abab (easy)|abab # two borders|1. a b a b|<b>abab</b>&nbsp;|\x1b[32mabab\x1b[0m`;
  for (const line of dressed.split(/\||\n */)) {
    const asked = `Line 3 has “${line.replaceAll('\x1b', '\\u001b')}”. If you mean “abab”, write just that.`;
    assert.equal(doubtIn(`aab\nabb\n${line}`), asked);
    assert.equal(doubtIn(`id\tpattern\n1\taab\n2\t${line.replace(/^"(.*)/, ' "$1')}`), asked);
  }
  assert.match(doubtIn('pattern,kind,text\nab,shift,a a b'), /^Line 2 has “a a b”/);
  assert.match(doubtIn('pattern,kind,text\nab,shift,"aab\nmore"'), /“aab\\nmore”.* “aab”/);
});

test('nor does a title, a header or a line of several things', () => {
  assert.match(doubtIn('Week 3\nabab'), /^Line 1, “Week 3”, looks like a title/);
  assert.match(doubtIn('Strings\nabab'), /^Line 1, “Strings”, looks like a title/);
  assert.match(doubtIn('abab\nharder:\naab'), /^Line 2, “harder:”, looks like a title/);
  assert.match(doubtIn('abab, aab, abaa'), /^Line 1.*seems to hold several things/);
  assert.match(doubtIn('week3\npattern\nabab'), /^Line 2 could be a header/);
});

test('ordinary patterns are not asked about', () => {
  const plain = [
    'ABCDABD',
    'PARTICIPATE IN PARACHUTE',
    '0101',
    '1.1.1',
    'a-b-a',
    'ab$ab',
    'a,b',
    '--',
    'aA',
  ];
  assert.deepEqual(doubtIn(plain.join('\n')), plain);
});

test('a list can be taken literally', () => {
  const odd = [
    '</script>',
    ']]>',
    '{1:NM:=1}',
    '[p0]',
    '=A1',
    '"a"',
    '007',
    'pattern',
    '#a',
    'a b a',
  ];
  assert.deepEqual(patternsIn(odd.join('\n'), 'list.txt', LITERAL), odd);
  assert.deepEqual(patternsIn('aba␣'), ['aba ']);
});

test('a fault names its line and its cause', () => {
  const cases = [
    ['id,pattern\n1,ab\n2,a,b', /Line 3 has more cells.*“,”/],
    ['id,pattern,note\n1,ab,"x\ny"\n2,,', /Line 4 has nothing/],
    ['pattern,id\nab,1\n"ab,2\nab,3', /Line 3 has a quotation mark/],
    ['pattern,id\n"a\nb",1', /Line 2 has a line break/],
    ['pattern,Pattern\na,b', /Line 1 has two/],
    ['id,word\n1,ab', /Line 1 has several columns, and none is headed/],
    ['Week 3\nid,word\n1,ab', /Line 2 has several columns/],
    [`ab\n${'a'.repeat(101)}`, /Line 2.*limit of 100/],
    ['ab\n'.repeat(501), /Line 501.*limit of 500/],
    ['a'.repeat(1e6 + 1), /1 MB/],
    ['pattern\n\n', /no patterns/],
    ['id,pattern\n1, ', /Line 2 has nothing/],
    ['abababab\nabab\0abab', /Line 2 has a zero byte/],
    [Buffer.concat([Buffer.from('é\na'), Buffer.from([0xe9])]), /Line 2.*not valid UTF-8/],
  ];
  for (const [source, message] of cases)
    assert.throws(() => patternsIn(source, 'list.csv'), message);
  assert.throws(() => patternsIn('1\tab\n2\tba', 'list.txt'), /Line 1 has several columns/);
});

property('whatever a spreadsheet writes is read back', 400, (runs, seed) => {
  const patterns = fc.array(wordOver([...'ab,;"|=é', '👍'], 1, 6), { minLength: 1 });
  holds(
    [patterns, fc.constantFrom(',', ';', '\t'), fc.boolean()],
    (list, delimiter, alone) => {
      const rows = [['Pattern', 'Note'], ...list.map((pattern) => [pattern, 'x'])].map((row) =>
        alone ? row.slice(0, 1) : row,
      );
      assert.deepEqual(patternsIn(Papa.unparse(rows, { delimiter }), 'list.csv', LITERAL), list);
    },
    runs,
    seed,
  );
});

property('any bytes give patterns or a clear refusal', 2000, (runs, seed) => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    wordOver([...'a,;"\t\n\r ', 'pattern', '\ufeff'], 0, 14).map((text) => Buffer.from(text)),
  );
  holds(
    [bytes, fc.constantFrom('a.txt', 'a.csv')],
    (source, name) => {
      try {
        assert.ok(patternsIn(source, name).every((pattern) => pattern && !pattern.includes('\n')));
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    },
    runs,
    seed,
  );
});

test('“kind” and “text” columns set the questions', () => {
  const read = (text, usual) => {
    const { questions, notes } = readPatternList(kmp, text, 'list.csv', usual);
    return [questions, notes.map(({ id }) => id)];
  };
  assert.throws(() => read('pattern,kind\nab,chian'), /Line 2 has the kind “chian”.* chain, /);
  assert.deepEqual(read('pattern,text\nab,Week 1'), [undefined, ['patterns.texts-ignored']]);
  assert.deepEqual(
    read('Text;PATTERN; Kind: \n a␣b ;ab;Next shift\n;aa;', { kind: 'alignments', text: 'aaa' }),
    [
      [
        { kind: 'shift', pattern: 'ab', text: 'a b' },
        { kind: 'alignments', pattern: 'aa', text: 'aaa', stop: 'end' },
      ],
      [],
    ],
  );
  assert.throws(
    () => read('pattern,kind\nab,fill\naa,slid'),
    /Line 3 has the kind “slid”.* fill, /,
  );
  assert.deepEqual(read('pattern,kind,text,stop\nab,alignments,abab, Last  window ')[0], [
    { kind: 'alignments', pattern: 'ab', text: 'abab', stop: 'last-window' },
  ]);
  assert.throws(
    () => read('pattern,kind,text,stop\nab,alignments,abab,soon'),
    /Line 2 has the stopping rule “soon”/,
  );
});

test('a Markdown fence is markup, and what stands outside a pair is passed over with a note', () => {
  for (const text of [
    '```\nabab\naab\n```',
    '```text\r\nabab\r\naab\r\n```\r\n',
    '~~~csv\nid,pattern\n1,abab\n2,aab\n~~~',
    '```\nabab\n```\n\n```\naab',
    'abab\naab\n```',
  ])
    assert.deepEqual(readPatternList(kmp, text), { patterns: ['abab', 'aab'], notes: [] }, text);
  const { patterns, notes } = readPatternList(kmp, '```\nabab\n```\nGood luck');
  assert.deepEqual(patterns, ['abab']);
  assert.match(english.plain(notes), /Line 4 is the first that was passed over/);
  assert.deepEqual(patternsIn('~~~\na`a'), ['~~~', 'a`a']);
});
