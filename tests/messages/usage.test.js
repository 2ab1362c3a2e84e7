// Reads the source for its calls of `message` and `t`, and holds them against the catalogue.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import catalogue from '../../web/messages/en.json' with { type: 'json' };
import { namedIn } from '../../web/tools/messages.js';
import { ROOT } from '../support/command.js';
import { test } from '../support/suite.js';
import { placeholdersOf } from './placeholders.js';

const IDS = Object.keys(catalogue);

/** The ids that an expression spells out. */
function idsOf(node) {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(idsOf);
  return ts.isStringLiteral(node) ? IDS.filter((id) => id === node.text) : [];
}

const sources = readdirSync(join(ROOT, 'web'), { recursive: true })
  .filter((name) => name.endsWith('.js'))
  .map((name) => readFileSync(join(ROOT, 'web', name), 'utf8'));

const nodes = sources.flatMap((source) => {
  const found = [];
  const visit = (node) => void (found.push(node), ts.forEachChild(node, visit));
  visit(ts.createSourceFile('source.js', source, ts.ScriptTarget.Latest));
  return found;
});

test('every message is used, in a way that the build can see', () => {
  const tests = sources.map(namedIn);
  assert.deepEqual(
    IDS.filter((id) => !tests.some((isNamed) => isNamed(id))),
    [],
  );
});

test('a page carries its own messages in each language, and no other page’s', () => {
  const carried = (file) => {
    const page = readFileSync(join(ROOT, 'dist', file), 'utf8');
    return ['hint.chain', 'code.ui.title', 'teach.title'].map(
      (id) => page.split(`"${id}":`).length - 1,
    );
  };
  assert.deepEqual(['index.html', 'code.html'].map(carried), [
    [2, 0, 0],
    [0, 2, 0],
  ]);
});

test('a call that spells out its values gives every one that its message needs', () => {
  const calls = nodes.filter(
    (node) => ts.isCallExpression(node) && ['message', 't'].includes(node.expression.text),
  );
  const missing = calls.flatMap(({ arguments: [id, values] }) => {
    const isSpelledOut =
      !values ||
      (ts.isObjectLiteralExpression(values) && !values.properties.some(ts.isSpreadAssignment));
    if (!isSpelledOut) return [];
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
