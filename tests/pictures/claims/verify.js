// Checks every message in what a function returns, by its id and its values.
import assert from 'node:assert/strict';
import { english } from '../../../web/messages/translator.js';
import { AUTOMATON_CLAIMS } from './automaton.js';
import { CHAPTER_CLAIMS } from './chapters.js';
import { GENERAL } from './general.js';
import { valueIn } from './helpers.js';
import { QUESTION_CLAIMS } from './questions.js';
import { SEARCH_CLAIMS } from './search.js';
import { SEARCH_CHAPTER_CLAIMS } from './search-chapter.js';
import { SLIDE_CLAIMS } from './slides.js';
import { TABLE_CLAIMS } from './table.js';
import { Z_CLAIMS } from './z.js';

export const CLAIMS = {
  ...TABLE_CLAIMS,
  ...SEARCH_CLAIMS,
  ...QUESTION_CLAIMS,
  ...CHAPTER_CLAIMS,
  ...SEARCH_CHAPTER_CLAIMS,
  ...AUTOMATON_CLAIMS,
  ...SLIDE_CLAIMS,
  ...Z_CLAIMS,
};

/** The ids that have been checked so far. */
export const checked = new Set();

/** A piece becomes its characters, a list its items, and a message its id with its values. */
function decoded(value, facts) {
  if (typeof value !== 'object') return value;
  if (value.items) return value.items.map((item) => decoded(item, facts));
  if (value.id) return { ...valuesOf(value, facts), id: value.id };
  const shown = value.glyphs.join('');
  if (!shown.includes('…')) return shown;
  // A long piece is shown by its two ends, and knows its length.
  const [start, end] = shown.split('…');
  const whole = [...facts.p]
    .map((_, at) => facts.p.substr(at, value.length))
    .find((s) => s.length === value.length && s.startsWith(start) && s.endsWith(end));
  assert.ok(whole, `${shown} is not in ${facts.p}`);
  return whole;
}

const valuesOf = ({ values }, facts) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, decoded(value, facts)]));

function verifyMessage(said, facts) {
  const { id } = said;
  const values = valuesOf(said, facts);
  const isTrueCell = (value) =>
    !/^\S+\[\d+\] = -?\d+$/.test(value) || valueIn(value) === valueIn(value, facts.p);
  const holds = CLAIMS[id] ? CLAIMS[id](values, facts) : GENERAL.has(id);
  if (
    !holds ||
    !Object.values(values).every((value) => typeof value !== 'string' || isTrueCell(value))
  ) {
    assert.fail(`False or unchecked, ${id}: “${english.plain(said)}” for ${JSON.stringify(facts)}`);
  }
  // Formatting fails if the message wants a value that it was not given.
  if (!checked.has(id)) english.plain(said);
  checked.add(id);
  Object.values(said.values).forEach((value) => walk(value, facts));
}

function walk(node, facts) {
  if (typeof node !== 'object' || !node || node.glyphs) return;
  if (node.id) verifyMessage(node, facts);
  else Object.values(node).forEach((inner) => walk(inner, facts));
}

/** Checks may note things in the facts for the messages that follow, so they get a copy. */
export const verify = (said, facts) => walk(said, { ...facts });
