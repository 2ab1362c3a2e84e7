// Bytes to text, for files as editors and spreadsheets save them.
import assert from 'node:assert/strict';
import { decode, decodeLeniently } from '../../web/platform/decode.js';
import { test } from '../support/suite.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

test('a byte-order mark says what the encoding is, whatever was named', () => {
  const little = Buffer.from('\ufeff模式串', 'utf16le');
  for (const bytes of [little, Buffer.from(little).swap16(), Buffer.from('\ufeff模式串')])
    assert.deepEqual([decode(bytes), decode(bytes, 'big5')], ['模式串', '模式串']);
});

test('any other encoding is refused with its line, and read once it is named', () => {
  for (const [encoding, bytes, text] of [
    ['gb18030', '\xd6\xd0\xce\xc4', '中文'],
    ['shift_jis', '\x82\xa0\x82\xa2', 'あい'],
    ['euc-kr', '\xb0\xa1\xb3\xaa', '가나'],
    ['cp1251', '\xe0\xe1\xe0', 'аба'],
    ['windows-1252', '\x9c\x80\xe9', 'œ€é'],
  ]) {
    const file = latin1(`ab\n${bytes}`);
    assert.throws(() => decode(file), /Line 2 has a character that is not valid UTF-8/);
    assert.equal(decode(file, encoding), `ab\n${text}`);
  }
  const unmarked = Buffer.from('ab', 'utf16le');
  assert.throws(() => decode(unmarked), /Line 1 has a zero byte/);
  assert.equal(decode(unmarked, 'utf-16le'), 'ab');
});

test('damaged Unicode is refused', () => {
  assert.throws(() => decode(Buffer.from('模式\n中文').subarray(0, -1)), /Line 2.*UTF-8/);
  assert.throws(() => decode(Buffer.from('\ufeffa\ud800', 'utf16le')), /not valid UTF-16LE/);
});

test('source code is always read', () => {
  assert.equal(decodeLeniently(Buffer.from('\ufeff# 前缀', 'utf16le')), '# 前缀');
  assert.equal(decodeLeniently(latin1('// \xff\nint k;')), '// \ufffd\nint k;');
});
