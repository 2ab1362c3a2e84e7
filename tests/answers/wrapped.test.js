// Any table, right or wrong and however it is wrapped, gives its own values or a question.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CONVENTIONS, loadEngine } from '../../web/engine/index.js';
import { conventionOf } from '../../web/pictures/conventions.js';
import { holds, wordOver } from '../support/oracle.js';
import { property } from '../support/suite.js';
import { anyWrapping, wrapped } from './wrappings.js';

const kmp = await loadEngine();

const anyTable = fc
  .record({
    pattern: wordOver('aab', 3, 12),
    convention: fc.constantFrom(...CONVENTIONS),
    hasExtraCell: fc.boolean(),
    hasSlot: fc.boolean(),
    slips: fc.array(fc.tuple(fc.nat(), fc.integer({ min: -1, max: 11 })), { maxLength: 2 }),
  })
  .map(({ pattern, convention, hasExtraCell, hasSlot, slips }) => {
    const { name, firstIndex } = conventionOf(kmp, convention);
    const values = kmp[hasExtraCell ? 'cells' : 'table'](pattern, { convention });
    for (const [cell, value] of slips) values[cell % values.length] = value;
    const slot = firstIndex && hasSlot ? [0] : [];
    const cells = [...slot, ...values];
    const letters = cells.map((_, n) => pattern[n - slot.length] ?? '');
    return {
      pattern,
      convention,
      values,
      slips,
      name,
      cells,
      letters,
      first: firstIndex - slot.length,
    };
  });

function outcomeOf({ pattern, convention }, text) {
  try {
    return kmp.diagnose(pattern, text, { convention });
  } catch (error) {
    assert.ok(error.readings?.length, `${error.message}\n${text}`);
    return { asked: error.readings };
  }
}

property(
  'a wrapped table gives its own values, or a question that offers them',
  6000,
  (runs, seed) => {
    let questions = 0;
    holds(
      [anyTable, anyWrapping],
      (table, wrapping) => {
        const { text, isIndexed } = wrapped(table, wrapping);
        const { asked, values, guesses, otherReadings } = outcomeOf(table, text);
        const isOwn = (reading) => `${reading.values}` === `${table.values}`;
        const said = `${text}\nwas read as ${values ?? asked.map((one) => one.values).join(' or ')}`;
        if (asked) {
          questions++;
          assert.ok(table.slips.length, `A right table needs no question.\n${said}`);
          return assert.ok(asked.some(isOwn), said);
        }
        if (isOwn({ values })) return;
        // Without indices, slot 0 and the extra cell can give the very same text. The guess is then
        // said, and the other reading offered.
        assert.ok(!isIndexed && table.cells.length > table.pattern.length, said);
        assert.ok(guesses.includes('slot-zero') || guesses.includes('extra-cell'), said);
        assert.ok(otherReadings.some(isOwn), said);
      },
      runs,
      seed,
    );
    assert.ok(questions < runs / 10, `${questions} of ${runs} were questions.`);
  },
);
