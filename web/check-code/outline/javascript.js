// What a file in JavaScript defines.
import { around, childOf, childrenOf, namedParameters, ofType } from './tree.js';

/** @import { Node } from './tree.js' */
/** @import { Declarations } from './types.js' */

const FUNCTION =
  /^(?:Function(?:Declaration|Expression)|ArrowFunction|MethodDeclaration|Property)$/;
const NAME = /^(?:Variable|Property)Definition$/;
const ON_PROTOTYPE = /^([^.]+)\.prototype\.[^.]+$/;

/**
 * What a function or a class is given to, as in `const f = …` or `a.b = …`.
 * @param {Node} node
 */
function receiverOf(node) {
  const siblings = node.parent?.children ?? [];
  const at = siblings.indexOf(node);
  return /^[=:]$/.test(siblings[at - 1]?.text) ? siblings[at - 2] : undefined;
}

/** @param {Node} node */
const nameOf = (node) => (receiverOf(node) ?? childOf(node, NAME))?.text.split('.').at(-1) ?? '';

/**
 * @param {Node} node
 * @returns {Declarations['routines']}
 */
function routineOf(node) {
  const [name, list] = [nameOf(node), childOf(node, /^ParamList$/)];
  if (!name || !list) return [];
  const member = node.parent?.type === 'PropertyDeclaration' ? node.parent : node;
  const ownClass = member.parent?.type === 'ClassBody' ? member.parent.parent : undefined;
  const receiver = receiverOf(node);
  const outer = around(
    ownClass ?? node,
    /^(?!Script|Export|VariableDeclaration|Assignment|ExpressionStatement)/,
  );
  const isOwnConstructor = !ownClass && /^[A-Z]/.test(name) && /\bthis\./.test(node.text);
  const owner = ownClass
    ? nameOf(ownClass)
    : isOwnConstructor
      ? name
      : ON_PROTOTYPE.exec(receiver?.text ?? '')?.[1];
  return [
    {
      name,
      start: node.start,
      end: node.end,
      bodyStart: node.children[node.children.length - 1].start,
      path: owner ? [owner] : [],
      owner,
      isConstructor: name === 'constructor' || isOwnConstructor,
      isStatic: Boolean(childOf(member, /^static$/)),
      isNested: !owner && (outer.length > 0 || receiver?.type === 'MemberExpression'),
      parameters: namedParameters(list),
    },
  ];
}

/**
 * @param {Node} node
 * @returns {NonNullable<Declarations['statements']>[number]}
 */
function statementOf(node) {
  const { type, start, end, children } =
    (node.type === 'ExportDeclaration' && childOf(node, /Declaration$/)) || node;
  if (/^(?:Function|Class)Declaration$/.test(type)) return { start, end, kind: 'definition' };
  const assigned =
    children[0]?.type === 'AssignmentExpression' ? children[0].children.at(-1) : undefined;
  const sets = type === 'VariableDeclaration' || FUNCTION.test(assigned?.type ?? '');
  return { start, end, kind: sets ? 'setting' : 'other' };
}

/**
 * @param {Node[]} nodes
 * @returns {Declarations}
 */
export const javascriptDeclarations = (nodes) => ({
  routines: ofType(nodes, FUNCTION).flatMap(routineOf),
  statements: childrenOf(nodes[0], /^(?!Import|Hashbang|.*Comment)/)
    .map(statementOf)
    .filter(({ start }) => !nodes[0].text.startsWith('export', start)),
});
