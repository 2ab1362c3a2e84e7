// A Lezer syntax tree as plain objects.

/** @import { LRParser } from '@lezer/lr' */
/** @import { Span } from '../source.js' */

/** @typedef {Span & { type: string, text: string, parent?: Node, children: Node[] }} Node */

const ERROR = '⚠';

/**
 * Every node, each before those inside it. Positions are those of `text` alone.
 * @param {LRParser} parser
 * @param {string} text
 * @param {string} [before] what the grammar needs around a fragment
 * @param {string} [after]
 */
export function nodesOf(parser, text, before = '', after = '') {
  const whole = before + text + after;
  /** @type {Node[]} */
  const nodes = [];
  /** @type {Node | undefined} */
  let parent;
  parser.parse(whole).iterate({
    enter({ name, from, to }) {
      const [start, end] = [from - before.length, to - before.length];
      const node = { type: name, start, end, text: whole.slice(from, to), parent, children: [] };
      parent?.children.push(node);
      nodes.push((parent = node));
    },
    leave: () => (parent = parent?.parent),
  });
  return nodes;
}

/** @param {Node[]} nodes */
export const hasErrors = (nodes) => nodes.some(({ type }) => type === ERROR);

/** @type {(nodes: Node[], type: RegExp) => Node[]} */
export const ofType = (nodes, type) => nodes.filter((node) => type.test(node.type));

/** @type {(node: Node | undefined, type: RegExp) => Node[]} */
export const childrenOf = (node, type) => ofType(node?.children ?? [], type);

/** @type {(node: Node | undefined, type: RegExp) => Node | undefined} */
export const childOf = (node, type) => childrenOf(node, type)[0];

/**
 * The nodes of some types around a node, from the nearest outwards.
 * @param {Node} node
 * @param {RegExp} type
 */
export function around(node, type) {
  const found = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (type.test(outer.type)) found.push(outer);
  }
  return found;
}

/**
 * The parameters of Python and JavaScript, which stand in one flat list.
 * @param {Node | undefined} list
 */
export function namedParameters(list) {
  const parts = childrenOf(list, /^(?![()]$)(?!.*Comment)/);
  return parts.flatMap((part, n) => {
    if (n > 0 && parts[n - 1].type !== ',') return [];
    if (!/^Variable|Pattern$/.test(part.type)) return [];
    const sign = parts[n + (parts[n + 1]?.type === 'TypeDef' ? 2 : 1)];
    return { name: part.text, value: sign?.text === '=' ? 'default' : undefined };
  });
}

/**
 * Sorts declared variables by the function that each is inside.
 * @template T
 * @param {Node[]} declarations
 * @param {RegExp} functionType
 * @param {(declaration: Node) => T[]} declaredBy
 * @returns {Map<Node | undefined, T[]>}
 */
export function byFunction(declarations, functionType, declaredBy) {
  const found = new Map();
  for (const declaration of declarations) {
    const [holder] = around(declaration, functionType);
    if (!found.has(holder)) found.set(holder, []);
    found.get(holder).push(...declaredBy(declaration));
  }
  return found;
}
