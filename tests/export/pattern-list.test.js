import assert from 'node:assert/strict';
import fc from 'fast-check';
import Papa from 'papaparse';
import { loadEngine } from '../../web/engine/index.js';
import { readPatternList } from '../../web/export/pattern-list.js';
import { InputError } from '../../web/messages/errors.js';
import { english } from '../../web/messages/translator.js';
import { holds, wordOver } from '../support/oracle.js';
import { property, test } from '../support/suite.js';

const kmp = await loadEngine();
const patternsIn = (source, name) =>
  readPatternList(kmp, typeof source === 'string' ? Buffer.from(source) : source, name).patterns;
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
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text.replaceAll('œ', '\x9c').replaceAll('€', '\x80'), 'latin1'),
  ];
  for (const text of texts)
    for (const encode of encodings)
      assert.deepEqual(patternsIn(encode(text)), CLEAN, `${text} by ${encode}`);
});

test('joined files, an old end-of-file mark and a spreadsheet’s quotes are not part of a pattern', () => {
  assert.deepEqual(patternsIn('ab\n\ufeffba\n \n\x1a'), ['ab', 'ba']);
  assert.deepEqual(patternsIn('"a""b"\n""\n"a"b', 'list.csv'), ['a"b', '"a"b']);
  assert.deepEqual(patternsIn('id,pattern\n1,--\n , \n-,-', 'list.csv'), ['--', '-']);
  assert.deepEqual(patternsIn('Week3\n \npattern\nab'), ['ab']);
  assert.equal(patternsIn(`${'a'.repeat(100)}\n`.repeat(500)).length, 500);
});

test('what was assumed is said', () => {
  const notes = (source) => english.plain(readPatternList(kmp, source).notes);
  assert.match(notes('ab\na a b'), /line 2 was taken as “a a b”. If you meant “aab”/);
  assert.match(notes(Buffer.from('ab\ncaf\xe9', 'latin1')), /Line 2.*Windows-1252/);
  assert.match(notes('ab\naba '), /removed, first on line 2/);
  assert.match(notes('My list\npattern\nab'), /Line 2 is the header/);
  assert.match(notes('id,word\n1,abab'), /each whole line is one, such as “id,word”/);
  assert.match(notes('Week3\npattern\nabab'), /Line 2 was taken as a pattern/);
  assert.match(notes('pattern,kind,text\nab,shift,a a b\nab,fill,'), /line 2 was taken as “a a b”/);
  assert.equal(notes('ab\naba'), '');
  assert.equal(notes('ab\naba\na,b'), '');
});

test('a plain list is taken literally', () => {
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
  assert.deepEqual(patternsIn(odd.join('\n'), 'list.txt'), odd);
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
    ['PK\x03\x04', /Save it as CSV/],
    [Buffer.concat([Buffer.from('é\na'), Buffer.from([0xe9])]), /Line 2 is not valid UTF-8/],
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
      assert.deepEqual(patternsIn(Papa.unparse(rows, { delimiter }), 'list.csv'), list);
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

test('“kind” and “text” columns set the questions, unless they are about something else', () => {
  const read = (text, usual) => {
    const { questions, notes } = readPatternList(kmp, text, 'list.csv', usual);
    return [questions, notes.map(({ id }) => id)];
  };
  assert.deepEqual(read('pattern,kind\nab,easy'), [undefined, ['patterns.kinds-ignored']]);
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
