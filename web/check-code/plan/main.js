// The file's own main: whether there is one, and where it gets its strings.
import { isTyped } from '../languages.js';
import { reads } from '../outline/tokens.js';
import { readsInput } from './accesses.js';
import { reachedFrom } from './reach.js';
import { isNumber } from './roles.js';
import { usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Call } from './calls.js' */

const FILES = /^(?:fopen|[io]?fstream|File(?:s|Reader|Writer|InputStream)?|Paths?|argparse)$/;
const NUMBER_READERS =
  /^(?:getchar|ato[il]+|sto[il]+|strtol|next(?:Int|Long|Token)|parse(?:Int|Long)|valueOf|Number|eval)$/;

/**
 * A function that reads the input stands in for a main that was not pasted.
 * @param {Outline} outline
 * @returns {Call | undefined}
 */
export function mainCall(outline) {
  const { main, top, routines, statements, language } = outline;
  const readsIn = (/** @type {Routine} */ { tokens }) => tokens.some(readsInput);
  const loopsIn = (/** @type {Routine} */ routine) =>
    usageOf(outline, routine).accesses.length > 0 && usageOf(outline, routine).strings.length > 0;
  const roots = routines.filter(
    ({ parameters, owner, isNested }) => !parameters.length && !owner && !isNested,
  );
  const reader = [...(main ? [main] : []), ...(outline.tokens.some(readsInput) ? roots : [])].find(
    (routine) => {
      const reached = reachedFrom(outline, [routine]);
      return (reached.some(readsIn) || (routine === main && readsIn(top))) && reached.some(loopsIn);
    },
  );
  const routine = reader ?? main;
  if (!routine) return undefined;
  const reached = reachedFrom(outline, [routine]);
  const onlyDefines =
    !isTyped(language) && reached.length === 1 && statements.every(({ kind }) => kind !== 'other');
  if (!reader && onlyDefines) return undefined;
  return {
    routine,
    parameters: [],
    reached,
    isProgram: true,
    readsStrings: Boolean(reader),
    variables: [],
    tableSize: 'spare',
    fill: 0,
    starts: ['zero'],
  };
}

/** @type {(outline: Outline, call: Call) => Token[]} */
const tokensIn = ({ top }, { reached }) => [top, ...reached].flatMap(({ tokens }) => tokens);

/**
 * Whether a program uses files or arguments, which it is not given.
 * @param {Outline} outline
 * @param {Call} call
 */
export function needsMoreThanInput(outline, call) {
  const words = call.routine.parameters.at(-1)?.name ?? 'argv';
  return tokensIn(outline, call).some(
    (token) =>
      FILES.test(token.text) ||
      reads(token, words, /^[[.]$/) ||
      reads(token, '.', 'argv') ||
      reads(token, 'open', '(', /^(?!0$)/),
  );
}

/**
 * Whether a program may read a number, which could be anything from a length to a menu's choice.
 * @param {Outline} outline
 * @param {Call} call
 */
export function readsNumbers(outline, call) {
  const numbers = [...outline.variables, ...call.reached.flatMap(({ locals = [] }) => locals)]
    .filter(isNumber)
    .map(({ name }) => name);
  return tokensIn(outline, call).some(
    (token) =>
      NUMBER_READERS.test(token.text) ||
      reads(token, /scanf/, '(', /%\w*[diu]/) ||
      (outline.language === 'python' && reads(token, 'int', /^[(,]$/)) ||
      (token.text === '>>' && numbers.includes(token.next.text)),
  );
}
