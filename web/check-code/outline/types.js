// What an outline finds in a file: enough to work out a call. Compilers say whether it is valid.

/** @import { CodeLanguage } from '../languages.js' */
/** @import { Span } from '../source.js' */
/** @import { Token } from './tokens.js' */

/**
 * A variable, a field, a parameter or a type's other name. Python and JavaScript give only `name`
 * and `value`.
 * @typedef {object} Variable
 * @property {string} name
 * @property {number} [at] where its name is declared
 * @property {string} [type] without qualifiers, stars or square brackets
 * @property {number} [depth] how many stars and pairs of square brackets it has
 * @property {boolean} [isArray] it has storage of its own
 * @property {string} [size] of that storage
 * @property {boolean} [isReference]
 * @property {boolean} [isConstant]
 * @property {string} [value] its initial or default value
 * @property {string} [owner] the class that it is a field of
 */

/**
 * @typedef {object} Signature
 * @property {string} name empty for the top level of Python or JavaScript
 * @property {string[]} path the namespaces and classes around it
 * @property {string} [owner] the class that it is a method of
 * @property {boolean} [isConstructor]
 * @property {boolean} [isStatic]
 * @property {boolean} [isNested] it is inside another function, or otherwise has no name to call
 * @property {boolean} [mustStay] its class does not compile without it
 * @property {Variable[]} parameters
 * @property {Variable} [returns]
 * @property {Variable[]} [locals] in C, C++ and Java
 * @property {number} bodyStart
 */

/**
 * `tokens` are those of its body, without the named functions inside it.
 * @typedef {Span & Signature & { tokens: Token[] }} Routine
 */

/**
 * What each language's grammar gives.
 * @typedef {object} Declarations
 * @property {(Span & Signature)[]} routines
 * @property {Variable[]} [variables] those outside functions
 * @property {Variable[]} [aliases] from typedef
 * @property {(Span & { name: string, bodyStart: number, head: string })[]} [classes]
 * @property {(Span & { kind: 'definition' | 'setting' | 'other' })[]} [statements] the outermost
 *   ones, in Python and JavaScript
 */

/**
 * @typedef {object} OutlineParts
 * @property {CodeLanguage} language
 * @property {string} text
 * @property {Token[]} tokens
 * @property {boolean} isBroken the grammar met something that it does not know
 * @property {Routine[]} routines
 * @property {Routine} top all that is outside functions
 * @property {Routine | undefined} main where the program starts
 * @property {Span[]} loops outermost first
 * @property {Span[][]} blocks the statements of each, outermost first
 * @property {(Span & { text: string })[]} directives lines for the preprocessor, imports and exports
 */

/** @typedef {Omit<Required<Declarations>, 'routines'> & OutlineParts} Outline */

export {};
