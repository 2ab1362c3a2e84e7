// The Chinese catalogue against the English one, whose sentences the other tests prove.
import assert from 'node:assert/strict';
import { TYPE, parse } from '@formatjs/icu-messageformat-parser';
import english from '../../web/messages/en.json' with { type: 'json' };
import { spokenLanguage } from '../../web/messages/languages.js';
import chinese from '../../web/messages/zh-Hans.json' with { type: 'json' };
import { englishIn } from '../support/pseudo-locale.js';
import { NAMES_IN_CHINESE } from '../support/chinese.js';
import { test } from '../support/suite.js';

function* elementsOf(elements, counted) {
  for (const element of elements) {
    yield element.type === TYPE.pound ? { type: TYPE.argument, value: counted } : element;
    yield* elementsOf(element.children ?? [], counted);
    for (const { value } of Object.values(element.options ?? {}))
      yield* elementsOf(value, element.type === TYPE.plural ? element.value : counted);
  }
}

/** The values that a message shows, its tags, and the choices that it makes. Plurals are grammar. */
function shapeOf(text) {
  const parts = [...elementsOf(parse(text))].flatMap(({ type, value, options }) => {
    if (type === TYPE.select) return `${value}: ${Object.keys(options).sort()}`;
    if (type === TYPE.plural) return '=0' in options ? `${value}: 0` : [];
    return type === TYPE.literal ? [] : type === TYPE.tag ? `<${value}>` : value;
  });
  return [...new Set(parts)].sort();
}

const namesIn = (text) =>
  [...elementsOf(parse(text))]
    .filter(({ type }) => type !== TYPE.literal)
    .map(({ value }) => value);
const wordsOf = (text) =>
  [...elementsOf(parse(text))]
    .filter(({ type }) => type === TYPE.literal)
    .map(({ value }) => value)
    .join('\n');

test('every message is translated, with the same values, tags and choices', () => {
  assert.deepEqual(Object.keys(chinese).sort(), Object.keys(english).sort());
  const differing = Object.keys(english).filter(
    (id) => `${shapeOf(chinese[id])}` !== `${shapeOf(english[id])}`,
  );
  assert.deepEqual(differing, []);
  const unknown = Object.keys(english).filter((id) =>
    namesIn(chinese[id]).some((name) => !namesIn(english[id]).includes(name)),
  );
  assert.deepEqual(unknown, []);
});

test('no English is left but names and symbols', () => {
  const left = Object.entries(chinese).flatMap(([id, text]) =>
    englishIn(wordsOf(text), NAMES_IN_CHINESE).map((word) => `${id}: ${word}`),
  );
  assert.deepEqual(left, []);
});

test('Chinese text has Chinese punctuation', () => {
  const mixed = Object.keys(chinese).filter((id) =>
    /\p{Script=Han}[,.;:?!(]/u.test(wordsOf(chinese[id])),
  );
  assert.deepEqual(mixed, []);
});

test('a tag resolves by its language and script', () => {
  for (const tag of ['zh', 'zh-CN', 'zh_cn', 'ZH-hans', 'zh-SG', 'zh-Hans-HK'])
    assert.equal(spokenLanguage([tag]), 'zh-Hans', tag);
  assert.equal(spokenLanguage(['fr', 'en-GB', 'zh']), 'en');
  assert.equal(spokenLanguage(['zh-TW', 'zh']), 'zh-Hans');
  assert.equal(spokenLanguage(['zh-TW', 'de', '', 'not a tag']), undefined);
});
