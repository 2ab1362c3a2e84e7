// How one character is shown, so that nothing in a pattern is invisible or taken for another.
import { message } from '../messages/message.js';

/** @type {Map<string, string>} */
const SIGNS = new Map([
  [' ', '␣'],
  ['\t', '⇥'],
  ['\n', '↵'],
  ['\r\n', '↵'],
]);

/** Each group is a Latin letter or sign, then what passes for it: Cyrillic, Greek, digits. */
const LOOK_ALIKE =
  'aаα cс dԁ eе hһ iі jј oоο pрρ sѕ vν xх yу AАΑ BВΒ CС EЕΕ HНΗ IІΙl1| JЈ KКΚ MМΜ NΝ OОΟ0 PРΡ SЅ TТΤ XХΧ YУΥ ZΖ -‐–—− \'‘’ "“”'.split(
    ' ',
  );

/** @param {string} character */
const codePoints = (character) =>
  [...character]
    .map((point) => `U+${point.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`)
    .join(' ');

/** @param {string} character */
export function glyph(character) {
  if (character.length === 1 && character > ' ' && character <= '~') return character;
  const isBlank = /^[\p{C}\p{Z}\p{DI}\u2800]+$/u.test(character) || /\p{Cs}/u.test(character);
  return (
    SIGNS.get(character) ??
    (isBlank ? codePoints([...character][0]) : character.replace(/^(?=\p{M})| /u, '◌'))
  );
}

/** @param {string} character */
function outline(character) {
  const bare = glyph(character)
    .normalize('NFKD')
    .replace(/\p{DI}/gu, '');
  return bare.replace(
    /^./,
    (base) => LOOK_ALIKE.find((group) => group.includes(base))?.[0] ?? base,
  );
}

/**
 * A remark on two different characters, if a student may take them for the same.
 * @param {string} a
 * @param {string} b
 */
export function differenceNote(a, b) {
  if (a.toLowerCase() === b.toLowerCase()) return message('note.case');
  return (
    outline(a) === outline(b) &&
    message('note.look-alike', { one: codePoints(a), other: codePoints(b) })
  );
}
