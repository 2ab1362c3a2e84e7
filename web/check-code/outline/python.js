// What a file in Python defines, or a method that was pasted with its indentation.
import { around, childOf, childrenOf, namedParameters } from './tree.js';

/** @import { Node } from './tree.js' */
/** @import { Declarations } from './types.js' */

/** The class that the driver makes for methods that were pasted without theirs. */
export const LOOSE_METHODS = 'self';

/** @param {Node} node */
const nameOf = (node) => childOf(node, /^VariableName$/)?.text ?? '';

/**
 * @param {Node} node
 * @returns {Declarations['routines']}
 */
function routineOf(node) {
  const body = childOf(node, /^Body$/);
  if (!body) return [];
  const outer = around(node, /^(?:Class|Function)Definition$|^(?!Decorated).*Statement$/);
  const owner =
    outer.length === 1 && outer[0].type === 'ClassDefinition' ? nameOf(outer[0]) : undefined;
  const parameters = namedParameters(childOf(node, /^ParamList$/));
  const takesSelf = /^(?:self|cls)$/.test(parameters[0]?.name);
  return [
    {
      name: nameOf(node),
      start: node.start,
      end: node.end,
      bodyStart: body.start,
      path: owner ? [owner] : [],
      owner: owner ?? (takesSelf ? LOOSE_METHODS : undefined),
      isConstructor: nameOf(node) === '__init__',
      isStatic: Boolean(owner) && !takesSelf,
      isNested: !owner && outer.length > 0,
      parameters: parameters.slice(takesSelf ? 1 : 0),
    },
  ];
}

/** @param {string} type of a statement */
const kindOf = (type) =>
  /Definition$|^Decorated/.test(type)
    ? 'definition'
    : /^(?:Import|Assign)/.test(type)
      ? 'setting'
      : 'other';

/**
 * @param {Node[]} nodes
 * @returns {Declarations}
 */
export const pythonDeclarations = (nodes) => ({
  routines: nodes.filter(({ type }) => type === 'FunctionDefinition').flatMap(routineOf),
  statements: childrenOf(nodes[0], /^(?!Comment)/).map(({ type, start, end }) => ({
    start,
    end,
    kind: kindOf(type),
  })),
});
