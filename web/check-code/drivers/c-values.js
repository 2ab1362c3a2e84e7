// Statements in C or C++ that put a value in a variable, or take the table out of one.
import { recordOf, resolved } from './c-types.js';

/** @import { Outline, Variable } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */

const SIZES = { empty: '0', exact: 'kmp_lab_size', spare: 'kmp_lab_m + 2' };

/** @param {Variable} variable */
const isContainer = ({ type = '', depth }) =>
  /(?<!_ptr)</.test(type) || (type === 'auto' && !depth);

/**
 * A pointer gets a block of just the pattern's size, so that a sanitizer sees a read outside it.
 * @param {Outline} outline
 * @param {Variable} variable resolved
 * @param {string} place
 * @returns {string[]}
 */
function patternInto(outline, { type, depth, isArray }, place) {
  const record = recordOf(outline, type);
  if (record) {
    const fieldOf = (/** @type {Variable} */ { name }) => `${place}${depth ? '->' : '.'}${name}`;
    return [
      ...(depth ? [`${place} = (${record.spelling} *)calloc(1, sizeof *${place});`] : []),
      ...patternInto(outline, record.letters, fieldOf(record.letters)),
      ...record.lengths.map((field) => `${fieldOf(field)} = kmp_lab_m;`),
    ];
  }
  if (!depth) return [`${place}.assign(kmp_lab_text, kmp_lab_text + kmp_lab_size);`];
  if (isArray) return [`KMP_LAB_COPY(${place});`];
  return [
    `${place} = (${type} *)calloc(kmp_lab_size + 1, sizeof(${type}));`,
    `KMP_LAB_COPY((${type} *)${place});`,
  ];
}

/**
 * A bare array gets far more room than it needs, since the function may clear a fixed amount.
 * @param {Plan} plan
 * @param {Variable} variable resolved
 * @param {string} place
 */
function tableInto({ room }, { type = '', depth, isArray, value }, place) {
  // Values that the declaration gives are noted before the first call, and put back for each.
  if (isArray && value) return [`KMP_LAB_RESTORE(${place}, sizeof ${place} / sizeof ${place}[0]);`];
  if (!depth && /vector/.test(type) && /^\{|,/.test(value ?? ''))
    return [
      `{ static const auto kmp_lab_first = ${place};`,
      `  ${place}.assign(kmp_lab_first.begin(), kmp_lab_first.begin() + (kmp_lab_first.size() < 99 ? kmp_lab_first.size() : 99)); }`,
    ];
  if (isArray) return [`KMP_LAB_FILL(${place}, kmp_lab_m + 2);`];
  if (!depth)
    return [
      /\barray\b/.test(type)
        ? `${place}.fill(0);`
        : `${place}.assign(${SIZES[room]}, kmp_lab_fill);`,
    ];
  return [
    `{ static ${type} *kmp_lab_room;`,
    `  if (!kmp_lab_room) kmp_lab_room = (${type} *)calloc(KMP_LAB_ROOM, sizeof(${type}));`,
    `  KMP_LAB_FILL(${place} = kmp_lab_room, KMP_LAB_MOST); }`,
  ];
}

/**
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {Slot} slot resolved
 * @param {string} place
 */
export function valueInto(outline, plan, slot, place) {
  if (slot.role === 'pattern') return patternInto(outline, slot, place);
  if (slot.role === 'length') return [`${place} = kmp_lab_m;`];
  return slot.role === 'zero' ? [`${place} = 0;`] : tableInto(plan, slot, place);
}

/**
 * What can be passed for a pattern whose declared type is a template's, or a view.
 * @param {Variable} variable
 */
function concreteType({ type = '', depth }) {
  if (/char|int|long|short|vector/.test(type)) return type.replace(/<\s*[A-Z]\w*\s*>/, '<char>');
  return depth ? 'char' : 'std::string';
}

/**
 * A variable to pass for a parameter.
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {Slot} parameter
 * @param {string} place
 */
export function argumentFor(outline, plan, parameter, place) {
  const slot = { ...resolved(outline, parameter), isArray: false, value: undefined };
  const record = recordOf(outline, slot.type);
  const isText = slot.role === 'pattern' && !record;
  // An int **, a string * or a vector<int> * points at the caller's own variable.
  const isObject = isContainer(slot) || /string$/.test(slot.type ?? '');
  const byAddress = (slot.depth ?? 0) > (isObject ? 0 : 1);
  if (byAddress) slot.depth = (slot.depth ?? 0) - 1;
  if (isText) slot.type = concreteType(slot);
  const type = record ? `static ${record.spelling}` : slot.type;
  return {
    slot,
    place,
    passed: byAddress ? `&${place}` : place,
    lines: [`${type} ${slot.depth ? '*' : ''}${place};`, ...valueInto(outline, plan, slot, place)],
  };
}

/**
 * A pointer does not tell its array's size, so the harness looks that up.
 * @param {Variable} variable resolved
 * @param {string} place
 */
export function takeFrom(variable, place) {
  if (isContainer(variable)) {
    const table = variable.depth ? `(*${place})` : place;
    return `KMP_LAB_TAKE(${table}, kmp_lab_count < (int)${table}.size());`;
  }
  const isThere = variable.isArray
    ? `kmp_lab_count < (int)(sizeof ${place} / sizeof ${place}[0])`
    : `(kmp_lab_count + 1) * sizeof ${place}[0] <= kmp_lab_bytes`;
  const measuring = variable.isArray
    ? ''
    : `size_t kmp_lab_bytes = ${place} ? kmp_lab_bytes_at(&${place}[0]) : 0; `;
  return `${measuring}KMP_LAB_TAKE(${place}, ${isThere});`;
}
