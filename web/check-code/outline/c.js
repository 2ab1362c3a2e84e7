// What a file in C or C++ declares.
import { replacement } from '../source.js';
import { reads } from './tokens.js';
import { around, byFunction, childOf, childrenOf, ofType } from './tree.js';

/** @import { Token } from './tokens.js' */
/** @import { Node } from './tree.js' */
/** @import { Declarations, Variable } from './types.js' */

const TYPE =
  /^(?:PrimitiveType|(?:Scoped)?TypeIdentifier|TemplateType|(?:SizedType|Struct|Class|Enum)Specifier|auto)$/;
const NAME = /^(?:Field|Type|Scoped)?Identifier$|^(?:Destructor|Operator)Name$/;
const DECLARATOR = new RegExp(`Declarator$|${NAME.source}`);
const CLASS = /^(?:Struct|Class|Union)Specifier$/;
const FUNCTION = /^FunctionDefinition$/;

/**
 * Lezer takes `int n{};` for a function, so it is shown `int n=0;`.
 * @param {Token[]} tokens
 */
export const plainValues = (tokens) =>
  tokens.flatMap((token) => {
    const { kind, text, previous } = token.previous;
    const isVariable =
      text === ']' ||
      (kind === 'name' && !/^(?:struct|class|union|enum|=|return)$/.test(previous.text));
    if (!isVariable || !reads(token, '{', '}', /^[,;]$/)) return [];
    return [replacement(token, '='), replacement(token.next, '0')];
  });

/**
 * A struct with no tag goes by the name that its typedef gives it.
 * @param {Node} node
 */
const className = (node) =>
  (childOf(node, /^TypeIdentifier$/) ?? childOf(node.parent, /^TypeIdentifier$/))?.text ?? '';

/** @param {Node | undefined} node */
const typeName = (node) =>
  node && (CLASS.test(node.type) ? className(node) : node.text.replace(/\s+/g, ' '));

/**
 * A declarator and those inside it, down to the name.
 * @param {Node} declarator
 */
function layersOf(declarator) {
  const layers = [];
  for (let /** @type {Node | undefined} */ layer = declarator; layer;) {
    layers.push(layer);
    layer = NAME.test(layer.type) ? undefined : childOf(layer, DECLARATOR);
  }
  return layers;
}

/**
 * @param {Node} declaration
 * @param {Node} [declarator]
 * @returns {Variable}
 */
function variableOf(declaration, declarator) {
  const layers = declarator ? layersOf(declarator) : [];
  const layer = (/** @type {RegExp} */ type) => layers.findLast((one) => type.test(one.type));
  const [name, array] = [layer(NAME), layer(/ArrayDeclarator/)];
  const next = declarator && declaration.children[declaration.children.indexOf(declarator) + 1];
  const value = (layer(/^InitDeclarator/) ?? layer(/^FunctionDeclarator/))?.children[1] ?? next;
  return {
    name: name?.text ?? '',
    at: name?.start,
    type: typeName(childOf(declaration, TYPE)),
    depth: layers.filter(({ type }) => /(?:Pointer|Array)Declarator/.test(type)).length,
    isArray: Boolean(array),
    size: array?.children.slice(2, -1)[0]?.text,
    isReference: Boolean(layer(/ReferenceDeclarator/)),
    isConstant: Boolean(childOf(declaration, /^const(?:expr)?$/)),
    value: /^,$|Comment$/.test(value?.type ?? '') ? undefined : value?.text,
  };
}

/**
 * The declarators of a statement. What follows one without a comma is its value.
 * @param {Node} declaration
 */
function declaratorsOf(declaration) {
  const type = childOf(declaration, TYPE);
  const parts = declaration.children.filter((part) => part.start >= (type?.end ?? 0));
  return parts.filter(
    (part, n) => DECLARATOR.test(part.type) && !DECLARATOR.test(parts[n - 1]?.type ?? ''),
  );
}

/**
 * @param {Node} node a function's definition
 * @param {Variable[]} locals
 * @returns {Declarations['routines']}
 */
function routineOf(node, locals) {
  const [declarator] = declaratorsOf(node);
  const layers = declarator ? layersOf(declarator) : [];
  const head = layers.find(({ type }) => type === 'FunctionDeclarator');
  const body = childOf(node, /^CompoundStatement$/);
  const returns = variableOf(node, declarator);
  if (!head || !body || !returns.name) return [];
  const qualifiers = returns.name.split(/\s*::\s*/);
  const name = qualifiers.pop() ?? '';
  const outer = around(node, /^NamespaceDefinition$|^(?:Struct|Class)Specifier$/).reverse();
  const names = outer.map((one) =>
    CLASS.test(one.type) ? className(one) : childOf(one, NAME)?.text,
  );
  const owner =
    qualifiers.at(-1) ?? (CLASS.test(outer.at(-1)?.type ?? '') ? names.at(-1) : undefined);
  const trailing = childOf(childOf(head, /^TrailingReturnType$/), TYPE);
  return [
    {
      name,
      start: node.parent?.type === 'TemplateDeclaration' ? node.parent.start : node.start,
      end: node.end,
      bodyStart: (childOf(node, /^FieldInitializerList$/) ?? body).start,
      path: [...names.flatMap((one) => one || []), ...qualifiers],
      owner,
      isConstructor: name === owner,
      isStatic: Boolean(childOf(node, /^static$/)),
      isNested: around(node, FUNCTION).length > 0,
      mustStay:
        /^(?:~|operator\b)/.test(name) ||
        Boolean(childOf(node, /^virtual$/) ?? childOf(head, /^Virtual/)),
      parameters: childrenOf(childOf(head, /^ParameterList$/), /ParameterDeclaration$/)
        .filter(({ text }) => text !== 'void')
        .map((parameter) => variableOf(parameter, declaratorsOf(parameter)[0])),
      returns: { ...returns, type: typeName(trailing) ?? returns.type ?? 'int', value: undefined },
      locals,
    },
  ];
}

/**
 * `vector<int> t(m)` reads like a prototype, which it is only where no variable can be meant.
 * @param {Node} declaration
 * @returns {Variable[]}
 */
function variablesOf(declaration) {
  const isPrototype = (/** @type {Node} */ declarator) =>
    layersOf(declarator).some(
      ({ type, children: [, list] }) =>
        type === 'FunctionDeclarator' &&
        !(
          declaration.type === 'Declaration' &&
          /^\([^\s()*&]+(?:,\s*\w+)?\)$/.test(list?.text) &&
          /vector|string/.test(declaration.text)
        ),
    );
  const [holder] = around(declaration, /^FunctionDefinition$|^(?:Struct|Class|Union)Specifier$/);
  const owner = holder && CLASS.test(holder.type) ? className(holder) : undefined;
  return declaratorsOf(declaration)
    .filter((declarator) => !isPrototype(declarator) && !declarator.text.startsWith('['))
    .map((declarator) => ({ ...variableOf(declaration, declarator), owner }));
}

/**
 * @param {Node} node a typedef or a using
 * @returns {Variable[]}
 */
function aliasesOf(node) {
  const meaning = childOf(node, /^TypeDescriptor$/);
  if (!meaning) return variablesOf(node);
  return [
    { ...variableOf(meaning, declaratorsOf(meaning)[0]), name: childOf(node, NAME)?.text ?? '' },
  ];
}

/**
 * @param {Node[]} nodes
 * @returns {Declarations}
 */
export function cDeclarations(nodes) {
  const variables = byFunction(
    ofType(nodes, /^(?:Field)?Declaration$|^ForRangeLoop$/),
    FUNCTION,
    variablesOf,
  );
  return {
    routines: ofType(nodes, FUNCTION).flatMap((node) => routineOf(node, variables.get(node) ?? [])),
    variables: variables.get(undefined),
    aliases: ofType(nodes, /^TypeDefinition$|^AliasDeclaration$/).flatMap(aliasesOf),
    classes: ofType(nodes, CLASS).flatMap((node) => {
      const body = childOf(node, /^FieldDeclarationList$/);
      const { start, end, children } = node;
      return body
        ? { name: className(node), start, end, bodyStart: body.start, head: children[0].text }
        : [];
    }),
  };
}
