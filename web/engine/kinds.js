// What each kind of question is like, as its entry in c/questions/kinds/ says.
import { Call } from './core.js';
import { KINDS, namesIn } from './names.js';

/** @import { Kind } from './names.js' */

// The enums of c/questions/kinds.h, in the same order.
const SHAPES = /** @type {const} */ ([
  'number',
  'list',
  'rising-list',
  'falling-list',
  'table',
  'cells',
  'slides',
  'indices',
  'pieces',
  'pattern',
  'pattern-or-none',
]);
const FIELDS = /** @type {const} */ ([
  'gap',
  'bound',
  'mismatch',
  'stop',
  'mistake',
  'moves',
  'expose',
]);
const TEXTS = /** @type {const} */ (['none', 'alone', 'joined']);
const NEEDS = /** @type {const} */ ([
  'needs-longer-pattern',
  'needs-middle',
  'needs-border',
  'needs-kept-border',
  'needs-match',
  'needs-room',
  'needs-mismatch',
]);
const DESCRIPTION_WORDS = 5;

/** @typedef {typeof SHAPES[number]} Shape of an answer */
/** @typedef {ReturnType<typeof traitsOf>} Traits */

/**
 * It is a call into C like any other, so it must not be made while another is being laid out.
 * An unknown kind gets the defaults, and is refused when the rest of its spec is checked.
 * @param {WebAssembly.Instance} instance
 * @param {Kind} kind
 */
export function traitsOf(instance, kind) {
  const call = new Call(instance);
  const description = call.put(new Int32Array(DESCRIPTION_WORDS));
  if (KINDS.includes(kind)) call.run('describe_kind', KINDS.indexOf(kind), description);
  const [shape, fields, text, need, refusesPattern] = call.words(description, DESCRIPTION_WORDS);
  return {
    shape: SHAPES[shape],
    fields: new Set(namesIn(FIELDS, fields)),
    takesPattern: !refusesPattern,
    ownText: TEXTS[text],
    need: NEEDS[need],
  };
}
