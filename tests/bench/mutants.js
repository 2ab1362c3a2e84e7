// kmp-lab check on every mutant of the right programs. KMP_PROGRAM names one program, such as
// python-local, and KMP_EVERY=10 takes every tenth mutant.
import assert from 'node:assert/strict';
import { mutantsOf } from '../check-code/mutants/changes.js';
import { PROGRAMS } from '../check-code/mutants/programs.js';
import { PARTS, checkedMutant, summaryOf, trialOf } from '../check-code/mutants/trial.js';
import { heading, report } from './figures.js';

const AT_A_TIME = 2;

export function chosenMutants() {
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

export async function benchMutants() {
  const waiting = chosenMutants();
  const counts = new Map();
  const count = (key) => counts.set(key, (counts.get(key) ?? 0) + 1);
  heading(`Checking ${waiting.length} mutants`);
  async function work() {
    while (waiting.length) {
      const trial = await trialOf(waiting.shift());
      if (!trial) continue;
      const { mutant, isWorking, verdict, status, isMisjudged } = trial;
      const unstated = await checkedMutant(mutant, []);
      const truth = isWorking ? 'working' : 'broken';
      count(`with its task, ${truth}, status ${status}`);
      count(`with no task, ${truth}, status ${unstated.status}`);
      if (status !== Number(!isWorking)) console.log(summaryOf(trial));
      if (isMisjudged) console.log(trial.report.replace(/^/gm, '    '));
      if (unstated.status === Number(isWorking) && unstated.verdict !== verdict)
        console.log(`With no task: ${summaryOf({ ...trial, verdict: unstated.verdict })}`);
    }
  }
  await Promise.all(Array.from({ length: AT_A_TIME }, work));
  heading('Mutants that compile');
  for (const key of [...counts.keys()].sort()) report(key, counts.get(key), 'mutants');
}
