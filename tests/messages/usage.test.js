// Reads the source for its calls of `message` and `t`, and holds them against the catalogue.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import catalogue from '../../web/messages/en.json' with { type: 'json' };
import { ROOT } from '../support/command.js';
import { test } from '../support/suite.js';
import { placeholdersOf } from './placeholders.js';

const IDS = Object.keys(catalogue);

/** The ids that an expression can be. A template such as `kind.${kind}` can be several. */
function idsOf(node) {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(idsOf);
  if (ts.isStringLiteral(node)) return IDS.filter((id) => id === node.text);
  if (!ts.isTemplateExpression(node)) return [];
  const words = [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(
    ({ text }) => text,
  );
  if (!/^[\w.-]*\.[\w.-]*$/.test(words.join(''))) return [];
  const shape = new RegExp(`^${words.map((text) => text.replaceAll('.', '\\.')).join('[\\w-]+')}$`);
  return IDS.filter((id) => shape.test(id));
}

const nodes = readdirSync(join(ROOT, 'web'), { recursive: true })
  .filter((name) => name.endsWith('.js'))
  .flatMap((name) => {
    const found = [];
    const visit = (node) => void (found.push(node), ts.forEachChild(node, visit));
    visit(
      ts.createSourceFile(
        name,
        readFileSync(join(ROOT, 'web', name), 'utf8'),
        ts.ScriptTarget.Latest,
      ),
    );
    return found;
  });

test('every message is used', () => {
  const used = new Set(nodes.flatMap(idsOf));
  assert.deepEqual(
    IDS.filter((id) => !used.has(id)),
    [],
  );
});

test('a call that spells out its values gives every one that its message needs', () => {
  const calls = nodes.filter(
    (node) => ts.isCallExpression(node) && ['message', 't'].includes(node.expression.text),
  );
  const missing = calls.flatMap(({ arguments: [id, values] }) => {
    const isSpelledOut =
      !values ||
      (ts.isObjectLiteralExpression(values) && !values.properties.some(ts.isSpreadAssignment));
    if (!isSpelledOut || ts.isTemplateExpression(id)) return [];
    const given = values?.properties.map(({ name }) => name.text) ?? [];
    return idsOf(id).flatMap((one) =>
      placeholdersOf(one)
        .filter((name) => !given.includes(name))
        .map((name) => `${one}: ${name}`),
    );
  });
  assert.ok(calls.length > 400);
  assert.deepEqual(missing, []);
});
