import assert from 'node:assert/strict';
import { CONVENTIONS, MISTAKES, STOPS, loadEngine } from '../../web/engine/index.js';
import { conventionOf, searchVariable } from '../../web/pictures/conventions.js';
import { FORMS } from '../../web/pictures/listings/lines.js';
import { litSearchLine, searchListing } from '../../web/pictures/listings/search.js';
import { faultyListing, isOneLoopStrong, tableListing } from '../../web/pictures/listings/table.js';
import { SEARCH_METHODS } from '../../web/pictures/search/names.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { dryRun } from '../../web/pictures/table/dry-run.js';
import { workedTable } from '../../web/pictures/table/worked.js';
import { listingState } from '../../web/pictures/table/listing-state.js';
import { english } from '../../web/messages/translator.js';
import { namedCell, words } from '../support/oracle.js';
import { interpret } from '../support/pseudocode.js';
import { test } from '../support/suite.js';

const kmp = await loadEngine();
const PATTERNS = [...words('ab', 7), ...words('abc', 4), 'abcabdabcabeabcabdabcabc'];
const conventions = Object.fromEntries(CONVENTIONS.map((id) => [id, conventionOf(kmp, id)]));
const build = (run, { patternName, firstIndex }, p) =>
  run({ [patternName]: ' '.repeat(firstIndex) + p }, p.length);

/** The run passes through each state, in order. */
function assertReaches(log, states, what) {
  let at = 0;
  for (const { tag, variables } of states.filter((state) => state.tag)) {
    const fits = (entry) =>
      entry.tag === tag &&
      Object.entries(variables).every(([key, value]) => entry.variables[key] === value);
    while (at < log.length && !fits(log[at])) at++;
    assert.ok(at++ < log.length, `${what}: ${tag} ${JSON.stringify(variables)}`);
  }
}

/** The line of a step of a search, and the indices that the picture marks there. */
function searchState(worked, step, form) {
  const { convention, moves, p, t } = worked;
  const tag = litSearchLine(worked, step, form, false);
  const isMarked = step.kind !== 'found' && step.from < p.length && step.i < t.length;
  // A loop with a sentinel passes through that on its way to the indices that are marked.
  if (
    moves ||
    !isMarked ||
    (step.kind === 'advance' && tag === 'fall' && worked.method !== 'naive')
  )
    return { tag, variables: {} };
  const matched = step.k + convention.valueOffset;
  return {
    tag,
    variables: { i: step.i + convention.firstIndex, [searchVariable(convention)]: matched },
  };
}

for (const id of CONVENTIONS) {
  const convention = conventions[id];
  const { firstIndex: first, name } = convention;

  test(`${id}: the table's pseudocode reaches each step's lit line, with its values, in order`, () => {
    for (const form of FORMS) {
      const run = interpret(tableListing(convention, { form }));
      for (const p of PATTERNS) {
        const { tables, log } = build(run, convention, p);
        assert.deepEqual(tables[name].slice(first), kmp.cells(p, { convention: id }));
        const worked = workedTable(kmp, p, id);
        const states = [...worked.trace].map((_, n) => listingState(worked, n, form));
        const isMerged = isOneLoopStrong(convention, form);
        assert.ok(isMerged || states.every(({ tag }) => tag));
        const passes = isMerged ? [states.splice(0, worked.firstPass), states] : [states];
        for (const pass of passes) assertReaches(log, pass, `${form} ${p}`);
      }
    }
  });

  test(`${id}: the search's pseudocode does too, and stops when the engine does`, () => {
    const t = 'aababbabaaabacaba';
    for (const [n, p] of [...words('ab', 4), 'abaaabac'].entries()) {
      for (const method of SEARCH_METHODS) {
        const worked = workedSearch(kmp, p, t, { convention: id, method, stop: STOPS[n % 3] });
        const table = worked.convention;
        const padding = ' '.repeat(first);
        const given = {
          [table.patternName]: padding + p,
          [table.textName]: padding + t,
          [table.name]: [...padding, ...worked.cells],
          dfa: { a: [], b: [], c: [], ...Object.fromEntries(worked.moves ?? []) },
        };
        for (const row of Object.values(given.dfa)) while (row.length <= p.length) row.push(0);
        for (const form of FORMS) {
          const { log, reported } = interpret(searchListing(worked, { form }))(
            given,
            p.length,
            t.length,
          );
          assert.deepEqual(reported, worked.matches);
          const steps = [...worked.trace()];
          // The nested loop has no line for giving up, once the pattern no longer fits.
          const states = steps.map((step) => searchState(worked, step, form));
          assertReaches(
            log,
            worked.stop === 'last-window' ? states.slice(0, -1) : states,
            `${method} ${form} ${p}`,
          );
          if (form === 'single' && !worked.moves) {
            const isSentinel = ({ variables }) =>
              variables[searchVariable(table)] < table.valueOffset;
            const tests = log.filter((entry) => entry.tag === 'if' && !isSentinel(entry));
            assert.equal(tests.length, worked.comparisons);
          }
        }
      }
    }
  });

  test(`${id}: each test and each value in the dry run is true`, () => {
    for (const p of PATTERNS) {
      const worked = workedTable(kmp, p, id);
      const rows = dryRun(worked).map(({ cells }) => cells.map((cell) => english.plain(cell)));
      const tests = rows
        .map((row) => /\[(\d+)\] (.) .\[(\d+)\] \((.) . (.)\)/.exec(row[2]))
        .filter(Boolean);
      // The first row has the k that the listing starts with.
      assert.match(
        tableListing(convention)
          .find(({ text }) => text.includes('k ←'))
          .text.replace('−', '-'),
        new RegExp(`k ← ${rows[0][1]}$`),
      );
      assert.equal(tests.length, worked.trace.at(-1).comparisons);
      for (const [, a, sign, b, x, y] of tests)
        assert.deepEqual([p[a - first], p[b - first], x === y], [x, y, sign === '=']);
      for (const [, table, cell, value] of rows.flatMap((row) => [
        ...row[3].matchAll(/(\S+)\[(\d+)\] [←=] (?:\S+ = )?(-?\d+)/g),
      ])) {
        if (table !== 'sp′' || +cell) assert.equal(namedCell(p, table, +cell), +value);
      }
    }
  });
}

test('each faulty listing does what its wrong rule does', () => {
  for (const convention of CONVENTIONS.slice(0, 6).map((id) => conventions[id])) {
    const { name, firstIndex: first, cellOffset: lead, valueOffset: add } = convention;
    for (const mistake of MISTAKES.slice(0, 6)) {
      const run = interpret(faultyListing(convention, mistake));
      for (const p of words('ab', 7)) {
        assert.deepEqual(
          build(run, convention, p).tables[name].slice(first + lead),
          kmp.mistakenCells(p, mistake).map((k) => k + add),
          `${mistake} ${p}`,
        );
      }
    }
  }
});

test('the pseudocode stays true when the table is named like something else in it', () => {
  const [p, t] = ['abaaba', 'abaabaaba'];
  for (const id of CONVENTIONS) {
    for (const name of [...'pPtTkijqmnlr', 'next[j]', 'f(i)', 'next []']) {
      const named = conventionOf(kmp, id, name);
      const { tables } = build(interpret(tableListing(named)), named, p);
      const where = `${name} in ${id}`;
      assert.deepEqual(
        tables[named.name].slice(named.firstIndex),
        kmp.cells(p, { convention: id }),
        where,
      );
      assert.doesNotMatch(named.name, /^[ijklmnqr]$|[[(]/, where);

      const worked = workedSearch(kmp, p, t, { convention: id, name, method: 'kmp', stop: 'end' });
      const { patternName, textName, firstIndex, name: table } = worked.convention;
      const padding = ' '.repeat(firstIndex);
      const given = {
        [patternName]: padding + p,
        [textName]: padding + t,
        [table]: [...padding, ...worked.cells],
      };
      const { reported } = interpret(searchListing(worked))(given, p.length, t.length);
      assert.deepEqual(reported, [0, 3], where);
    }
  }
});
