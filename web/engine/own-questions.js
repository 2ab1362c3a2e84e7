// An instructor's own pattern and text: what each kind of question needs of them.
import { characters } from './characters.js';
import { KmpError, refusal } from './errors.js';
import { STOPS, codeOf } from './names.js';

/** @import { Call } from './core.js' */
/** @import { Traits } from './kinds.js' */
/** @import { Stop } from './names.js' */

/** @typedef {{ pattern: string, text?: string, stop?: Stop }} Material */

/** KMP_ROW_CAPACITY and KMP_LONGEST_OWN_PATTERN. */
export const ROW_CAPACITY = 48;
export const LONGEST_OWN_PATTERN = 24;

/** @param {Traits} traits */
export const materialTaken = ({ takesPattern, ownText, fields }) => ({
  takesPattern,
  takesText: ownText !== 'none',
  takesStop: ownText !== 'none' && fields.has('stop'),
});

/**
 * Only what the kind reads, in NFC.
 * @param {Traits} traits
 * @param {Material} given
 * @returns {Material}
 */
export function checkedMaterial(traits, { pattern, text = '', stop = 'end' }) {
  const { takesPattern, takesText, takesStop } = materialTaken(traits);
  const p = characters(pattern);
  if (!takesPattern) throw refusal('bad-argument', ['takes-no-pattern', {}]);
  if (p.length > LONGEST_OWN_PATTERN) {
    throw refusal('pattern-too-long', ['own-pattern-too-long', { limit: LONGEST_OWN_PATTERN }]);
  }
  if (!takesText) return { pattern: p.string };

  const t = characters(text, 'text');
  const limit = ROW_CAPACITY - (traits.ownText === 'joined' ? p.length + 2 : 0);
  if (!t.length) throw refusal('unsuited', ['needs-text', {}]);
  if (t.length > limit) throw refusal('text-too-long', ['own-text-too-long', { limit }]);
  return { pattern: p.string, text: t.string, ...(takesStop && { stop }) };
}

/**
 * A kmp_material, or NULL for a generated question.
 * @param {Call} call
 * @param {Material | undefined} own
 */
export function putMaterial(call, own) {
  if (!own) return 0;
  const strings = [characters(own.pattern), characters(own.text ?? '', 'text')];
  const words = strings.flatMap((string) => [call.symbols(string), string.length]);
  return call.put([...words, codeOf(STOPS, own.stop ?? 'end', 'stopping rule')]);
}

/**
 * @param {Traits} traits
 * @param {unknown} error from posing a question
 */
export const withNeedNamed = ({ need }, error) =>
  error instanceof KmpError && error.code === 'unsuited' ? refusal('unsuited', [need, {}]) : error;
