// What a declared type in C or C++ amounts to, and declarations for those that were not pasted.
import { STORAGE_MACRO, localsIn } from '../outline/declarations.js';
import { isNumber } from '../plan/roles.js';
import { mentions, word } from '../source.js';

/** @import { Outline, Variable } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */

const KNOWN_TYPE =
  /^(?:void|bool|auto|float|double|char|(?:un)?signed|long|short|int)\b|_t$|::|<|^w?string(?:_view)?$/;
/** Any other unknown name is more likely misspelt, which is for the compiler to say. */
const OWN_TYPE = /^(?:[A-Z]\w*|ll|u(?:int|char)|[shq]string)$/;
const CONSTANT =
  /\b(?:MAX\w*|Max(?:[A-Z_]\w*|size|len|n)|max(?:[A-Z_]\w*|size|len|[nm])|[NM]|[A-Z_]*(?:SIZE|LEN)|OK|ERROR|TRUE|FALSE)\b(?!\s*\()/g;
export const SUPPLIED_SIZE = 256;

/**
 * Follows typedefs, so that a `String` that is a `char[100]` is seen as an array of char.
 * @template {Variable} T
 * @param {Outline} outline
 * @param {T} variable
 * @returns {T}
 */
export function resolved(outline, variable) {
  const alias = outline.aliases.find(({ name }) => name === variable.type);
  if (!alias) return variable;
  const depth = (variable.depth ?? 0) + (alias.depth ?? 0);
  const isArray = variable.isArray || (alias.isArray && !variable.depth);
  const others = { ...outline, aliases: outline.aliases.filter((one) => one !== alias) };
  return resolved(others, { ...variable, type: alias.type, depth, isArray });
}

/**
 * A typedef for a type that is used but not declared, shaped by how its variable is used.
 * @param {Plan} plan
 * @param {Slot} slot
 */
function typeFor({ usage }, { type, name, role, depth }) {
  if (role !== 'pattern') return `typedef int ${type};`;
  const member = String.raw`${word(name)}\s*(?:\.|->)\s*(\w+)\s*([[(]?)`;
  const members = [...usage.body.matchAll(new RegExp(member, 'g'))];
  if (members.some(([, , sign]) => sign === '(')) return `typedef std::string ${type};`;
  if (!members.length) return `typedef char ${type}${depth ? '' : `[${SUPPLIED_SIZE}]`};`;
  const arrays = members.filter(([, , sign]) => sign).map(([, field]) => field);
  const fields = members.map(([, field]) =>
    arrays.includes(field) ? `char ${field}[${SUPPLIED_SIZE}];` : `int ${field};`,
  );
  return `typedef struct { ${[...new Set(fields)].join(' ')} } ${type};`;
}

/**
 * @param {Plan} plan
 * @param {Slot} slot
 */
function variableFor({ usage }, { name, role }) {
  const hasMethods = usage.isFollowedBy(name, '\\.');
  if (role === 'length') return `int ${name};`;
  if (role === 'pattern')
    return hasMethods ? `std::string ${name};` : `char ${name}[${SUPPLIED_SIZE}];`;
  if (hasMethods) return `std::vector<int> ${name};`;
  return usage.isAssigned(name) ? `int *${name};` : `int ${name}[${SUPPLIED_SIZE}];`;
}

/**
 * Size constants that nothing declares.
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {string} kept the masked code that will be compiled
 */
export function missingConstants({ text, variables, routines }, plan, kept) {
  const declared = [
    ...variables,
    ...plan.variables,
    ...routines.flatMap(({ parameters }) => parameters),
    ...localsIn(kept),
  ].map(({ name }) => name);
  const isDefined = (/** @type {string} */ name) =>
    new RegExp(String.raw`(?:#\s*define\s+|\benum\b[^}]*|\btemplate\s*<[^>]*)${word(name)}`).test(
      text,
    );
  return [...new Set(kept.match(CONSTANT))].filter(
    (name) => !declared.includes(name) && !isDefined(name),
  );
}

/**
 * Lines to put before the student's code.
 * @param {Outline} outline
 * @param {Plan} plan
 * @param {string} kept the masked code that will be compiled
 */
export function missingDeclarations(outline, plan, kept) {
  const { routine, parameters, variables } = plan;
  const head = outline.code.slice(routine.start, routine.bodyStart);
  const isMissing = (/** @type {Variable} */ { type = 'void' }) =>
    !KNOWN_TYPE.test(type) &&
    OWN_TYPE.test(type) &&
    ![...outline.aliases, ...outline.classes].some(({ name }) => name === type) &&
    !mentions(/template\s*<[^>]*/.exec(head)?.[0] ?? '', type) &&
    !new RegExp(String.raw`#\s*define\s+${word(type)}`).test(outline.text);
  /** @type {Slot[]} */
  const typed = [...parameters, { name: '', ...routine.returns, role: 'zero' }];
  const types = typed.filter(isMissing);
  const [macro] = STORAGE_MACRO.exec(head) ?? [];
  return [
    ...(macro ? [`#define ${macro}`] : []),
    ...missingConstants(outline, plan, kept).map((name) => `enum { ${name} = ${SUPPLIED_SIZE} };`),
    ...types
      .filter((slot, n) => types.findIndex(({ type }) => type === slot.type) === n)
      .map((slot) => typeFor(plan, slot)),
    ...variables.filter(({ type }) => !type).map((slot) => variableFor(plan, slot)),
  ];
}

/**
 * A struct that holds a string, such as a textbook's SString.
 * @param {Outline} outline
 * @param {string} [type]
 */
export function recordOf(outline, type = '') {
  const fields = outline.variables
    .filter(({ owner }) => owner === type)
    .map((field) => resolved(outline, field));
  const letters = fields.find(({ depth }) => depth);
  const isAlias = outline.aliases.some(({ name }) => name === type);
  const spelling = outline.language === 'c' && !isAlias ? `struct ${type}` : type;
  return letters && { letters, lengths: fields.filter(isNumber), spelling };
}
