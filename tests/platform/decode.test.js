// Bytes to text, for files as editors and spreadsheets save them.
import assert from 'node:assert/strict';
import { english } from '../../web/messages/translator.js';
import { decode, decodeCode } from '../../web/platform/decode.js';
import { test } from '../support/suite.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
/** 中文 and 前缀 in GB18030. */
const [CHINESE, PREFIX] = ['\xd6\xd0\xce\xc4', '\xc7\xb0\xd7\xba'];

test('UTF-16 is known by its mark, or by its zeros', () => {
  for (const text of ['\ufeff模式串', 'ab\n模式']) {
    const little = Buffer.from(text, 'utf16le');
    for (const bytes of [little, Buffer.from(little).swap16()])
      assert.deepEqual(decode(bytes), { text: text.replace('\ufeff', ''), notes: [] });
  }
});

test('Chinese from an older editor is read, with a note of where the guess began', () => {
  const { text, notes } = decode(latin1(`ab\n${CHINESE}\na${PREFIX}b\nc`));
  assert.equal(text, 'ab\n中文\na前缀b\nc');
  assert.match(english.plain(notes), /Line 2.*GB18030/);
});

test('Western accents are not taken for Chinese, or for a byte-order mark', () => {
  for (const word of [
    'GRÖßE',
    'ééa',
    'étéa',
    'ação',
    'ÄÖa',
    'aÄÖ',
    'ÿa',
    'þa',
    'aþ',
    'aÿ',
    'ÄÖ éè àù',
  ])
    assert.equal(decode(latin1(word)).text, word);
});

test('damaged Unicode is refused, and not guessed at', () => {
  for (const [bytes, message] of [
    [Buffer.from('模式串串\n中文').subarray(0, -1), /Line 2 is not valid UTF-8/],
    [latin1(`\xef\xbb\xbf${CHINESE}`), /not valid UTF-8/],
    [Buffer.from('\ufeffa\ud800', 'utf16le'), /not valid UTF-16LE/],
    [latin1('\xd0\xcf\x11\xe0'), /Save it as CSV/],
  ])
    assert.throws(() => decode(bytes), message);
});

test('source code is always read, and a two-byte character stays whole', () => {
  assert.equal(decodeCode(Buffer.from('\ufeff# 前缀', 'utf16le')), '# 前缀');
  assert.equal(decodeCode(Buffer.from('# 前缀')), '# 前缀');
  // Its second byte is a backslash, which would join the next line to the comment.
  assert.match(decodeCode(latin1('// \x95\x5c\nint k;')), /^\/\/ \p{Script=Han}\nint k;$/u);
  assert.equal(decodeCode(latin1('// \xff\nint k;')), '// \ufffd\nint k;');
});
