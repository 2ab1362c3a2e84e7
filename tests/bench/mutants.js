// kmp-lab check on every mutant of the right programs. KMP_PROGRAM names one program, such as
// python-local, and KMP_EVERY=10 takes every tenth mutant.
import assert from 'node:assert/strict';
import { mutantsOf } from '../check-code/mutants/changes.js';
import { PROGRAMS } from '../check-code/mutants/programs.js';
import { PARTS, hasOutcome, summaryOf, trialOf } from '../check-code/mutants/trial.js';
import { heading, report } from './figures.js';

const AT_A_TIME = 2;

function chosenMutants() {
  const { KMP_PROGRAM, KMP_EVERY } = process.env;
  const programs = PROGRAMS.filter(({ name }) => !KMP_PROGRAM || name === KMP_PROGRAM);
  const names = PROGRAMS.map(({ name }) => name).join(', ');
  assert.ok(programs.length, `KMP_PROGRAM is “${KMP_PROGRAM}”. Use one of ${names}.`);
  const every = KMP_EVERY || '1';
  assert.match(every, /^[1-9]\d*$/, `KMP_EVERY is “${every}”. Use a whole number from 1.`);
  return programs
    .flatMap((program) => PARTS.flatMap((part) => mutantsOf(program, part)))
    .filter((_, n) => n % every === 0);
}

function reportCounts(title, trials) {
  heading(`${title}: ${trials.length} mutants that compile`);
  for (const part of PARTS) {
    for (const outcome of ['true', 'not checked', 'misjudged']) {
      const count = trials.filter(({ outcomes }) => outcomes[part] === outcome).length;
      report(`${part}, ${outcome}`, count, 'mutants');
    }
  }
}

export async function benchMutants() {
  const waiting = chosenMutants();
  const trials = [];
  heading(`Checking ${waiting.length} mutants`);
  async function work() {
    while (waiting.length) {
      const trial = await trialOf(waiting.shift());
      if (!trial) continue;
      trials.push(trial);
      const misjudged = hasOutcome(trial, 'misjudged');
      if (misjudged || hasOutcome(trial, 'not checked')) console.log(summaryOf(trial));
      if (misjudged) console.log(trial.report.replace(/^/gm, '    '));
    }
  }
  await Promise.all(Array.from({ length: AT_A_TIME }, work));

  const languageOf = ({ mutant }) => mutant.program.language;
  for (const language of new Set(trials.map(languageOf))) {
    const own = trials.filter((trial) => languageOf(trial) === language);
    reportCounts(language, own);
  }
  reportCounts('All languages', trials);
}
