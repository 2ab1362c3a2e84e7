// The outline of a student's file, from the grammars that the editor uses.
import { parser as cpp } from '@lezer/cpp';
import { parser as java } from '@lezer/java';
import { parser as javascript } from '@lezer/javascript';
import { parser as python } from '@lezer/python';
import { message } from '../../messages/message.js';
import { isTyped } from '../languages.js';
import { cleaned, edited, holds, without } from '../source.js';
import { Unchecked } from '../unchecked.js';
import { cDeclarations, plainValues } from './c.js';
import { javaDeclarations } from './java.js';
import { javascriptDeclarations } from './javascript.js';
import { liveCode, plainLoops } from './preprocessor.js';
import { pythonDeclarations } from './python.js';
import { reads, tokensOf, within } from './tokens.js';
import { childrenOf, hasErrors, nodesOf, ofType } from './tree.js';

/** @import { CodeLanguage } from '../languages.js' */
/** @import { Node } from './tree.js' */
/** @import { Declarations, Outline } from './types.js' */

/**
 * `code` is the text as the grammar may see it, with every position kept.
 * @typedef {{ text: string, code: string, nodes: Node[], directives: Node[], declared: Declarations }} Parsed
 */

const MOST_DEPTH = 200;
const LOOP = /^(?:(?:Enhanced)?For|While|Do)Statement$|^ForRangeLoop$/;
const MODULE_SYNTAX = /^(?:ImportDeclaration|Hashbang)$/;
const BLOCK = /^(?:CompoundStatement|Block|ConstructorBody|Body|Script)$/;

/** @type {(text: string) => Parsed} */
function parsedC(text) {
  const first = nodesOf(cpp, text);
  const directives = ofType(first, /^PreprocDirective$/);
  const code = liveCode(text, directives);
  const tokens = tokensOf(code, first);
  const plain = edited(code, [...plainLoops(code, directives, tokens), ...plainValues(tokens)]);
  const nodes = plain === text ? first : nodesOf(cpp, plain);
  return { text, code, nodes, directives, declared: cDeclarations(nodes) };
}

/** @type {Record<CodeLanguage, (text: string) => Parsed>} */
const PARSERS = {
  c: parsedC,
  cpp: parsedC,

  // The driver puts the file inside a class too, so that a method may be pasted alone.
  java(text) {
    const directives = ofType(nodesOf(java, text), /^(?:Package|Import)Declaration$/);
    const code = without(text, directives);
    const nodes = nodesOf(java, code, 'class YourCode {', '\n}');
    return { text, code, nodes, directives, declared: javaDeclarations(nodes) };
  },

  python(text) {
    const nodes = nodesOf(python, text);
    return { text, code: text, nodes, directives: [], declared: pythonDeclarations(nodes) };
  },

  javascript(text) {
    const nodes = nodesOf(javascript, text);
    const typed = nodesOf(javascript.configure({ dialect: 'ts' }), text);
    if (ofType(typed, /^(?:TypeAnnotation|InterfaceDeclaration)$/).length && !hasErrors(typed))
      throw new Unchecked(message('code.typescript'));
    const inClass = `class Solution { ${text}\n}`;
    if (hasErrors(nodes) && !hasErrors(nodesOf(javascript, inClass)))
      return PARSERS.javascript(inClass);
    // A private name becomes one that the driver can reach.
    const openings = ofType(nodes, /^Private/).map(({ start }) => ({
      start,
      end: start + 1,
      text: '_',
    }));
    if (openings.length) return PARSERS.javascript(edited(text, openings));
    const directives = nodes.filter(
      ({ type, parent }) =>
        MODULE_SYNTAX.test(type) ||
        (parent?.type === 'ExportDeclaration' && !/Declaration$|Expression$|Function$/.test(type)),
    );
    return { text, code: text, nodes, directives, declared: javascriptDeclarations(nodes) };
  },
};

/**
 * How deep its brackets go. Lezer's stack overflows at some thousands.
 * @param {string} source
 */
function depthOf(source) {
  let [depth, deepest] = [0, 0];
  for (const sign of source) {
    depth = Math.max(0, depth + Number('([{'.includes(sign)) - Number(')]}'.includes(sign)));
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

/**
 * Textbooks that teach in C still pass by reference, and students save that as .c.
 * @param {Omit<Outline, 'language'>} outline
 */
const needsCpp = ({ routines, tokens }) =>
  routines.some(({ parameters }) => parameters.some(({ isReference }) => isReference)) ||
  tokens.some(
    (token) =>
      reads(token, 'using', 'namespace') ||
      reads(token, 'std', '::') ||
      reads(token, 'new', /^\w/, '['),
  );

/**
 * @param {string} source
 * @param {CodeLanguage} language
 * @returns {Outline}
 */
export function outlineOf(source, language) {
  if (depthOf(source) > MOST_DEPTH)
    throw new Unchecked(message('code.too-deep', { limit: MOST_DEPTH }));
  const { text, code, nodes, directives, declared } = PARSERS[language](cleaned(source));
  const tokens = tokensOf(code, nodes);
  const unclaimed = new Set(tokens);
  // Inner functions come later, and claim their tokens first.
  const routines = [...declared.routines]
    .reverse()
    .map((routine) => ({
      ...routine,
      tokens: within(tokens, routine).filter(
        (token) => unclaimed.delete(token) && token.start >= routine.bodyStart,
      ),
    }))
    .reverse();
  const whole = { start: 0, end: text.length };
  const top = {
    ...whole,
    name: '',
    path: [],
    parameters: [],
    bodyStart: 0,
    tokens: [...unclaimed],
  };
  const outline = {
    variables: declared.variables ?? [],
    aliases: declared.aliases ?? [],
    classes: declared.classes ?? [],
    statements: declared.statements ?? [],
    text,
    tokens,
    isBroken: hasErrors(nodes),
    routines,
    top,
    main: isTyped(language) ? routines.find(({ name }) => /^(?:_t)?main$/.test(name)) : top,
    loops: ofType(nodes, LOOP),
    blocks: ofType(nodes, BLOCK)
      .filter((block) => holds(whole, block))
      .map((block) => childrenOf(block, /(?:Statement|Declaration|Definition|Loop|Block)$/)),
    directives,
  };
  return { ...outline, language: language === 'c' && needsCpp(outline) ? 'cpp' : language };
}
