// What a declared type in C or C++ amounts to, and declarations for those that were not pasted.
import { macrosOf } from '../outline/preprocessor.js';
import { isMemberSign, isOwnName, reads, within } from '../outline/tokens.js';
import { callsIn } from '../plan/index.js';
import { isNumber } from '../plan/roles.js';
import { usageOf } from '../plan/usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Variable } from '../outline/types.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { Slot } from '../plan/roles.js' */
/** @import { Usage } from '../plan/usage.js' */

const KNOWN_TYPE =
  /^(?:void|bool|auto|float|double|char|(?:un)?signed|long|short|int)\b|_t$|::|<|^w?string(?:_view)?$/;
/** Any other unknown name is more likely misspelt, which is for the compiler to say. */
const OWN_TYPE = /^(?:[A-Z]\w*|ll|u(?:int|char)|[shq]string)$/;
const CONSTANT =
  /^(?:MAX\w*|Max(?:[A-Z_]\w*|size|len|n)|max(?:[A-Z_]\w*|size|len|[nm])|[NM]|[A-Z_]*(?:SIZE|LEN))$/;
/** The textbooks' names for results. */
const STATUSES = new Map([
  ['OK', 1],
  ['TRUE', 1],
  ['ERROR', 0],
  ['FALSE', 0],
]);
export const SUPPLIED_SIZE = 1024;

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
 * A typedef for a type that is used but not declared, shaped by how its variables are used.
 * @param {(Slot & { usage: Usage })[]} slots all of that type
 */
function typeFor(slots) {
  const [{ type, role, depth }] = slots;
  if (role !== 'pattern' && role !== 'text') return `typedef int ${type};`;
  const members = slots
    .flatMap(({ name, usage }) => usage.mentionsOf(name))
    .flatMap(({ next }) => (isMemberSign(next) ? next.next : []));
  if (members.some(({ next }) => next.text === '(')) return `typedef std::string ${type};`;
  if (!members.length) return `typedef char ${type}${depth ? '' : `[${SUPPLIED_SIZE}]`};`;
  const arrays = members.filter(({ next }) => next.text === '[').map(({ text }) => text);
  const fields = members.map(({ text }) =>
    arrays.includes(text) ? `char ${text}[${SUPPLIED_SIZE}];` : `int ${text};`,
  );
  return `typedef struct { ${[...new Set(fields)].join(' ')} } ${type};`;
}

/** @param {Slot & { usage: Usage }} slot */
function variableFor({ name, role, usage }) {
  const hasMethods = usage.isFollowedBy(name, '.');
  if (role === 'length' || role === 'text-length') return `int ${name};`;
  if (role === 'pattern' || role === 'text')
    return hasMethods ? `std::string ${name};` : `char ${name}[${SUPPLIED_SIZE}];`;
  if (hasMethods) return `std::vector<int> ${name};`;
  return usage.isAssigned(name) ? `int *${name};` : `int ${name}[${SUPPLIED_SIZE}];`;
}

/**
 * The globals and fields that the calls set and nothing declares, each with a function that uses it.
 * @param {Plan} plan
 */
export function missingVariables(plan) {
  const slots = callsIn(plan).flatMap(({ variables, reached }) =>
    variables
      .filter(({ type }) => !type)
      .map((slot) => {
        const usages = reached.map((routine) => usageOf(plan.outline, routine));
        return {
          ...slot,
          usage: usages.find((usage) => usage.mentionsOf(slot.name).length) ?? usages[0],
        };
      }),
  );
  // A name outside the functions is declared there, in some way that the outline missed.
  const { mentionsOf } = usageOf(plan.outline, plan.outline.top);
  return slots.filter(
    (slot, n) =>
      slots.findIndex(({ name }) => name === slot.name) === n && !mentionsOf(slot.name).length,
  );
}

/**
 * Constants that nothing declares, with their values.
 * @param {Plan} plan
 * @param {Token[]} kept the tokens that will be compiled
 */
export function missingConstants(plan, kept) {
  const { variables, routines, directives } = plan.outline;
  const all = [
    ...variables,
    ...missingVariables(plan),
    ...routines.flatMap(({ parameters, locals = [] }) => [...parameters, ...locals]),
  ];
  const listed = kept.flatMap((token) => {
    const opener = [token.next, token.next.next].find(({ text }) => text === '{');
    if (token.text === 'enum' && opener?.partner)
      return within(kept, { start: opener.start, end: opener.partner.end });
    return token.kind === 'keyword' && /^(?:int|size_t|class|typename)$/.test(token.text)
      ? token.next
      : [];
  });
  const declared = new Set([
    ...all.map(({ name }) => name),
    ...listed.map(({ text }) => text),
    ...macrosOf(directives).keys(),
  ]);
  const names = kept
    .filter((token) => isOwnName(token) && token.next.text !== '(')
    .map(({ text }) => text);
  return [...new Set(names)]
    .filter((name) => (CONSTANT.test(name) || STATUSES.has(name)) && !declared.has(name))
    .map((name) => ({ name, value: STATUSES.get(name) ?? SUPPLIED_SIZE }));
}

/**
 * Lines to put before the student's code.
 * @param {Plan} plan
 * @param {Token[]} kept the tokens that will be compiled
 */
export function missingDeclarations(plan, kept) {
  const { outline } = plan;
  const macros = macrosOf(outline.directives);
  const parameters = outline.tokens.filter(({ previous }) =>
    /^(?:class|typename)$/.test(previous.text),
  );
  const declared = new Set([
    ...[...outline.aliases, ...outline.classes].map(({ name }) => name),
    ...parameters.map(({ text }) => text),
  ]);
  const isMissing = (/** @type {Variable} */ { type = 'void' }) =>
    !KNOWN_TYPE.test(type) && OWN_TYPE.test(type) && !declared.has(type) && !macros.has(type);
  const typed = callsIn(plan)
    .flatMap(({ routine, parameters }) => {
      /** @type {Slot[]} */
      const slots = [...parameters, { name: '', ...routine.returns, role: 'length' }];
      return slots.map((slot) => ({ ...slot, usage: usageOf(outline, routine) }));
    })
    .filter(isMissing);
  // A project's own word before a function's type, as in `STATIC int f()`.
  const words = kept.filter(
    (token) =>
      /^[;{}]?$/.test(token.previous.text) &&
      reads(token, /^[A-Z_]{3,}$/, /^(?:void|int|size_t|const)$/),
  );
  return [
    ...new Set(words.filter(({ text }) => !macros.has(text)).map(({ text }) => `#define ${text}`)),
    ...missingConstants(plan, kept).map(({ name, value }) => `enum { ${name} = ${value} };`),
    ...[...new Set(typed.map(({ type }) => type))].map((type) =>
      typeFor(typed.filter((slot) => slot.type === type)),
    ),
    ...missingVariables(plan).map(variableFor),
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
