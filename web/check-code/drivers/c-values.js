// Statements in C or C++ that put a value in a variable.
import { recordOf, resolved } from './c-types.js';

/** @import { Outline, Variable } from '../outline/types.js' */
/** @import { Call } from '../plan/calls.js' */
/** @import { Slot } from '../plan/roles.js' */

const SPARE = 'kmp_lab_pattern.length + 2';
const SIZES = { empty: '0', exact: 'kmp_lab_pattern.size', spare: SPARE };
const NUMBERS = {
  length: 'kmp_lab_pattern.length',
  'text-length': 'kmp_lab_text.length',
  from: '(kmp_lab_job.start > 0)',
};

/**
 * A pointer gets a block of just the string's size, so that a sanitizer sees a read outside it,
 * unless the code joins strings in place.
 * @param {Outline} outline
 * @param {Variable} variable resolved
 * @param {string} place
 * @param {string} string the harness's
 * @returns {string[]}
 */
function stringInto(outline, { type, depth, isArray }, place, string) {
  const record = recordOf(outline, type);
  if (record) {
    const fieldOf = (/** @type {Variable} */ { name }) => `${place}${depth ? '->' : '.'}${name}`;
    return [
      ...(depth ? [`${place} = (${record.spelling} *)calloc(1, sizeof *${place});`] : []),
      ...stringInto(outline, record.letters, fieldOf(record.letters), string),
      ...record.lengths.map((field) => `${fieldOf(field)} = ${string}.length;`),
    ];
  }
  if (!depth) return [`${place}.assign(${string}.at, ${string}.at + ${string}.size);`];
  if (isArray) return [`KMP_LAB_COPY(${place}, ${string});`];
  const size = outline.tokens.some(({ text }) => text === 'strcat')
    ? '3 * KMP_LAB_LONGEST'
    : `${string}.size + 1`;
  return [
    `${place} = (${type} *)calloc(${size}, sizeof(${type}));`,
    `KMP_LAB_COPY((${type} *)${place}, ${string});`,
  ];
}

/**
 * A bare array gets far more room than it needs, since the function may clear a fixed amount. What
 * a declaration puts in an array stays.
 * @param {Call['tableSize']} tableSize
 * @param {Variable} variable resolved
 * @param {string} place
 */
function arrayInto(tableSize, { type = '', depth, isArray, value }, place) {
  if (isArray)
    return value
      ? []
      : [`KMP_LAB_FILL(${place}, ${SPARE} < sizeof ${place} / sizeof *${place} ? ${SPARE} : 0);`];
  if (!depth && /^\{|,/.test(value ?? '')) return [];
  if (!depth)
    return [
      /\barray\b/.test(type)
        ? `${place}.fill(0);`
        : `${place}.assign(${SIZES[tableSize]}, kmp_lab_job.fill);`,
    ];
  return [
    `{ static ${type} *kmp_lab_cells;`,
    `  if (!kmp_lab_cells) kmp_lab_cells = (${type} *)calloc(KMP_LAB_ARRAY_SIZE, sizeof(${type}));`,
    `  KMP_LAB_FILL(kmp_lab_cells, ${SPARE} + kmp_lab_text.length);`,
    `  ${place} = kmp_lab_cells; }`,
  ];
}

/**
 * @param {Outline} outline
 * @param {Call} call
 * @param {Slot} slot resolved
 * @param {string} place
 */
export function valueInto(outline, { tableSize, output }, slot, place) {
  const { role } = slot;
  if (role === 'pattern' || role === 'text')
    return stringInto(outline, slot, place, `kmp_lab_${role}`);
  if (role !== 'table' && role !== 'scratch') return [`${place} = ${NUMBERS[role]};`];
  return arrayInto(
    role === 'scratch' && slot.name === output?.name ? 'empty' : tableSize,
    slot,
    place,
  );
}

/**
 * What can be passed for a string whose declared type is a template's, or a view.
 * @param {Variable} variable
 */
function concreteType({ type = '', depth }) {
  if (/char|int|long|short|vector/.test(type)) return type.replace(/<\s*[A-Z]\w*\s*>/, '<char>');
  return depth && !/string$/.test(type) ? 'char' : 'std::string';
}

/**
 * A variable to pass for a parameter.
 * @param {Outline} outline
 * @param {Call} call
 * @param {Slot} parameter
 * @param {string} place
 */
export function argumentFor(outline, call, parameter, place) {
  const slot = { ...resolved(outline, parameter), isArray: false, value: undefined };
  const record = recordOf(outline, slot.type);
  const isString = (slot.role === 'pattern' || slot.role === 'text') && !record;
  // An int **, a string * or a vector<int> * points at the caller's own variable.
  const isObject = /(?<!_ptr)<|string$/.test(slot.type ?? '');
  const byAddress = (slot.depth ?? 0) > (isObject ? 0 : 1);
  if (byAddress) slot.depth = (slot.depth ?? 0) - 1;
  if (isString) slot.type = concreteType(slot);
  const type = record ? `static ${record.spelling}` : slot.type;
  return {
    slot,
    place,
    passed: byAddress ? `&${place}` : place,
    lines: [`${type} ${slot.depth ? '*' : ''}${place};`, ...valueInto(outline, call, slot, place)],
  };
}
