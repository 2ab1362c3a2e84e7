// What a mutant's table and search really are: right, wrong, or other. Other means exactly right in
// another accepted form, so that either verdict is fair.
import assert from 'node:assert/strict';
import { LAYOUTS, occurrences, tableOf, words } from '../../support/oracle.js';
import { unchanged } from './changes.js';
import { outputsOf } from './direct.js';

const PATTERNS = [...new Set([...words('abc', 6), ...words('ab', 8)])];
const TABLES = PATTERNS.map((pattern) => ({ text: pattern, pattern }));
const SEARCHES = [...words('ab', 5)].flatMap((pattern) =>
  [...words('ab', 8)].map((text) => ({ text, pattern, at: occurrences(pattern, text) })),
);
const NUMBERINGS = Object.keys(LAYOUTS).filter((numbering) => numbering !== 'z');

const valuesIn = (printed) =>
  printed.replace(/None|undefined/g, 'nothing').match(/-?\d+|true|false|nothing|NaN/gi) ?? [];

const holdsTables = (tables, numbering, first) =>
  PATTERNS.every(
    (pattern, n) =>
      `${valuesIn(tables[n]).slice(first, first + pattern.length)}` ===
      `${tableOf(pattern, numbering)}`,
  );

/** The original's cells show what the spare ones should hold, which no definition does. */
function tableTruth(tables, originals) {
  if (!tables) return 'wrong';
  if (tables.every((table, n) => table === originals[n])) return 'right';
  const fits = (numbering) => [0, 1].some((first) => holdsTables(tables, numbering, first));
  return NUMBERINGS.some(fits) ? 'other' : 'wrong';
}

const ANSWERS = {
  list: (at) => at,
  first: (at) => at[0] ?? -1,
  count: (at) => at.length,
  boolean: (at) => at.length > 0,
};
const OTHER_ANSWERS = [
  (at) => at.slice(0, 1),
  (at) => at[0] ?? 'nothing',
  // Fits only positions from 1, or else 0 would mean two things.
  (at, from) => at[0] ?? from - 1,
  (at) => at.length > 0 || 'nothing',
  (at) => +(at.length > 0),
];

function withoutOverlaps({ at, pattern }) {
  const kept = [];
  for (const shift of at) {
    if (!kept.length || shift >= kept.at(-1) + pattern.length) kept.push(shift);
  }
  return kept;
}

const ACCEPTED_FORMS = [...Object.values(ANSWERS), ...OTHER_ANSWERS].flatMap((answer) =>
  [({ at }) => at, withoutOverlaps].flatMap((matchesOf) =>
    [0, 1].map((from) => (search) => {
      const positions = matchesOf(search).map((shift) => shift + from);
      return answer(positions, from);
    }),
  ),
);

function searchTruth(answers, { answer }, searches = SEARCHES) {
  if (!answers) return 'wrong';
  const fits = (form) =>
    searches.every((search, n) => `${valuesIn(answers[n])}` === `${form(search)}`);
  if (fits(({ at }) => ANSWERS[answer](at))) return 'right';
  return ACCEPTED_FORMS.some(fits) ? 'other' : 'wrong';
}

/** Fails unless the unchanged program is right, since then the fault is in these tests. */
async function provenTablesOf(program) {
  const { name, numbering } = program;
  const outputs = await outputsOf(unchanged(program), { table: TABLES, search: SEARCHES });
  assert.ok(outputs?.table, `${name} does not run`);
  assert.ok(holdsTables(outputs.table, numbering, LAYOUTS[numbering].first), `${name}: table`);
  assert.equal(searchTruth(outputs.search, program), 'right', `${name}: search`);
  return outputs.table;
}

/** Whether the search really fails on one more pair, which may be longer than those above. */
export async function failsOn(mutant, { text, pattern }) {
  const searches = [...SEARCHES, { text, pattern, at: occurrences(pattern, text) }];
  const outputs = await outputsOf(mutant, { search: searches });
  return searchTruth(outputs.search, mutant.program, searches) === 'wrong';
}

const proven = new Map();

/** { table, search }, or null if the mutant does not compile. */
export async function truthOf(mutant) {
  const { program, part } = mutant;
  if (!proven.has(program)) proven.set(program, provenTablesOf(program));
  const originals = await proven.get(program);
  // The search's lines all come after the table is complete, so they cannot change it.
  const inputs = part === 'search' ? { search: SEARCHES } : { table: TABLES, search: SEARCHES };
  const outputs = await outputsOf(mutant, inputs);
  return (
    outputs && {
      table: inputs.table ? tableTruth(outputs.table, originals) : 'right',
      search: searchTruth(outputs.search, program),
    }
  );
}
