// A fixed sample of the mutants. `make bench PART=mutants` tries them all.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { sweep } from '../support/suite.js';
import { mutantsOf, unchanged } from './mutants/changes.js';
import { PROGRAMS } from './mutants/programs.js';
import { works } from './mutants/truth.js';
import { PARTS, checkedMutant, summaryOf, trialOf } from './mutants/trial.js';

const SEED = 1977;
const MUTANTS_OF_EACH_PART = 2;

/** By hash, so that a new kind of change leaves most of the sample as it was. */
const rankOf = ({ program, change }) =>
  createHash('sha256').update(`${SEED} ${program.name} ${change}`).digest().readUInt32BE();

async function sampleTrials(program, part) {
  const trials = [];
  for (const mutant of mutantsOf(program, part).sort((a, b) => rankOf(a) - rankOf(b))) {
    const trial = await trialOf(mutant);
    if (trial) trials.push(trial);
    if (trials.length === MUTANTS_OF_EACH_PART) break;
  }
  return trials;
}

const described = (trials) =>
  trials.map((trial) => `${summaryOf(trial)}\n${trial.report}`).join('\n\n');

for (const program of PROGRAMS) {
  sweep(`${program.name} is called right, and its mutants are not misjudged`, async () => {
    assert.equal(await works(unchanged(program)), true);
    const { verdict, report } = await checkedMutant(unchanged(program));
    assert.equal(verdict, 'right', report);

    const trials = (await Promise.all(PARTS.map((part) => sampleTrials(program, part)))).flat();
    const misjudged = trials.filter(({ isMisjudged }) => isMisjudged);
    assert.equal(misjudged.length, 0, described(misjudged));
    assert.ok(
      trials.some(({ status }) => status !== 2),
      `No mutant was checked.\n${described(trials)}`,
    );
  });
}
