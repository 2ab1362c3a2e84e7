// What a file in Java declares.
import { around, byFunction, childOf, childrenOf } from './tree.js';

/** @import { Node } from './tree.js' */
/** @import { Declarations, Variable } from './types.js' */

const TYPE = /^(?:PrimitiveType|(?:Scoped)?TypeName|GenericType|ArrayType|void|var)$/;
const CLASS = /^(?:Class|Interface|Enum)Declaration$/;
const FUNCTION = /^(?:Method|Constructor)Declaration$/;

/** @param {Node} node */
const nameOf = (node) => childOf(node, /^Definition$/)?.text ?? '';

/** @type {(node: Node, modifier: RegExp) => boolean} */
const has = (node, modifier) => Boolean(childOf(childOf(node, /^Modifiers$/), modifier));

/**
 * The class that was put around the whole file is left out.
 * @param {Node} node
 */
const classesAround = (node) => around(node, CLASS).filter(({ start }) => start >= 0);

/**
 * @param {Node} declaration
 * @param {Node} declarator
 * @returns {Variable}
 */
function variableOf(declaration, declarator) {
  const type = childOf(declaration, TYPE)?.text.replace(/\s+/g, '') ?? '';
  const element = type.replace(/(?:\[\])+$/, '');
  return {
    name: nameOf(declarator),
    at: childOf(declarator, /^Definition$/)?.start,
    type: element,
    depth: (type.length - element.length) / 2 + childrenOf(declarator, /^Dimension$/).length,
    isConstant: has(declaration, /^final$/),
    value: childOf(declarator, /^AssignOp$/) && declarator.children.at(-1)?.text,
  };
}

/** @param {Node} declaration */
function variablesOf(declaration) {
  if (declaration.type === 'ForSpec')
    return nameOf(declaration) ? [variableOf(declaration, declaration)] : [];
  const [holder] = declaration.type === 'FieldDeclaration' ? classesAround(declaration) : [];
  return childrenOf(declaration, /^VariableDeclarator$/).map((declarator) => ({
    ...variableOf(declaration, declarator),
    owner: holder && nameOf(holder),
  }));
}

/**
 * @param {Node} node
 * @param {Variable[]} locals
 * @returns {Declarations['routines']}
 */
function routineOf(node, locals) {
  const body = childOf(node, /^(?:Block|ConstructorBody)$/);
  if (!body || around(node, /^ObjectCreationExpression$/).length) return [];
  const classes = classesAround(node);
  const path = classes.map(nameOf).reverse();
  const inherits = childOf(classes[0], /^Super(?:class|Interfaces)$/);
  const isConstructor = node.type === 'ConstructorDeclaration';
  return [
    {
      name: nameOf(node),
      start: node.start,
      end: node.end,
      bodyStart: body.start,
      path,
      owner: path.at(-1),
      isConstructor,
      isStatic: has(node, /^static$/),
      isNested: around(node, FUNCTION).length > 0,
      // A constructor sets the final fields, and a method may be one that is inherited.
      mustStay: isConstructor || (Boolean(inherits) && !has(node, /^static$/)),
      parameters: childrenOf(childOf(node, /^FormalParameters$/), /Parameter$/).map((one) =>
        variableOf(one, childOf(one, /^VariableDeclarator$/) ?? one),
      ),
      returns: variableOf(node, node),
      locals,
    },
  ];
}

/**
 * @param {Node[]} nodes
 * @returns {Declarations}
 */
export function javaDeclarations(nodes) {
  const all = (/** @type {RegExp} */ type) =>
    nodes.filter((node) => type.test(node.type) && node.start >= 0);
  const variables = byFunction(
    all(/^(?:Field|LocalVariable)Declaration$|^ForSpec$/),
    FUNCTION,
    variablesOf,
  );
  return {
    routines: all(FUNCTION).flatMap((node) => routineOf(node, variables.get(node) ?? [])),
    variables: variables.get(undefined),
    classes: all(CLASS).map((node) => ({
      name: nameOf(node),
      start: node.start,
      end: node.end,
      bodyStart: node.children[node.children.length - 1].start,
      head: has(node, /^static$/) ? 'static' : classesAround(node).length ? 'inner' : 'outermost',
    })),
  };
}
