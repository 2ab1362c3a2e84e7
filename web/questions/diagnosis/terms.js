// A paste that says how it numbers its cells, or what they hold, is answered in those terms.
import { contentNamedBy, nameIn } from '../../answers/labels.js';
import { conventionOf } from '../../pictures/conventions.js';
import { notationsFor } from '../../pictures/table-names.js';

/** @import { Diagnosis } from '../../engine/diagnosis.js' */
/** @import { Reading, Terms } from '../../answers/types.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Convention } from '../../pictures/conventions.js' */

/** @type {Partial<Record<ConventionId, ConventionId>>} They differ only in their first index. */
const TWINS = { pi: 'lps', lps: 'pi' };

/**
 * A convention with the paste's indices, if it has others. It then takes the paste's name too, unless
 * books keep that name for another table.
 * @param {Engine} kmp
 * @param {Convention} convention
 * @param {Terms} terms
 * @returns {Convention}
 */
export function numberedAsPasted(kmp, convention, { label, firstIndex }) {
  if (firstIndex === null || firstIndex === convention.firstIndex) return convention;
  const id = TWINS[convention.id] ?? convention.id;
  const { name = convention.name } =
    notationsFor(nameIn(label) ?? null, { convention: id, name: null }).called.find(
      (notation) => notation.name && notation.convention === id,
    ) ?? {};
  return { ...conventionOf(kmp, id, name), firstIndex };
}

/**
 * The table to mark a row as: the one that was asked for, unless the row's name is of another kind.
 * @param {Engine} kmp
 * @param {number} m the pattern's length
 * @param {Convention} asked
 * @param {Diagnosis} diagnosis in the one that was asked for
 */
export function tableNamedBy(kmp, m, asked, { values, terms: { label }, verdict, nearest }) {
  const [content, name] = [contentNamedBy(label), nameIn(label)];
  if (!name || name.toLowerCase() === asked.name.toLowerCase()) return asked;
  // Code often calls any plain table lps, so numbers that fit another one come first.
  const fitsNone = verdict === 'wrong' && !nearest && values[0] >= 0 && values.length === m;
  if (content === 'lengths' && fitsNone && !TWINS[asked.id])
    return conventionOf(kmp, /^(?:π|pi)$/i.test(name) ? 'pi' : 'lps', name);
  if (content === 'z') return asked.id === 'z' ? asked : conventionOf(kmp, 'z');
  if (content !== 'strong' || asked.isStrong) return asked;
  const id = /^sp/i.test(name) ? 'sp-prime' : values[0] < 0 ? 'strong' : 'nextval';
  return conventionOf(kmp, id, name);
}

/**
 * Some courses call the table itself "shift", but no table starts as slides do, above 0.
 * @param {Convention} asked
 * @param {Pick<Reading, 'values' | 'terms'>} reading
 */
export const isCalledSlides = (asked, { values, terms: { label } }) =>
  contentNamedBy(label) === 'slides' &&
  label !== asked.name &&
  (values[0] > 0 || !/shift/i.test(label));
