// Sets the checker's verdicts on a mutant beside the truth.
import { checked } from '../check.js';
import { EXTENSION } from '../functions.js';
import { sourceOf } from './margin.js';
import { failsOn, truthOf } from './truth.js';

export const PARTS = ['table', 'search'];

export const checkedMutant = ({ program, lines }) =>
  checked(EXTENSION[program.language], sourceOf(lines));

function outcomeOf(truth, verdict) {
  if (verdict === 'unchecked') return 'not checked';
  return truth === 'other' || (truth === 'right') === (verdict === 'right') ? 'true' : 'misjudged';
}

/** Null if the mutant does not compile. */
export async function trialOf(mutant) {
  const truth = await truthOf(mutant);
  if (!truth) return null;
  const { verdict, search, report } = await checkedMutant(mutant);
  if (truth.search === 'right' && search?.text && (await failsOn(mutant, search)))
    truth.search = 'wrong';
  const verdicts = { table: verdict, search: search?.verdict ?? 'unchecked' };
  const outcomes = Object.fromEntries(
    PARTS.map((part) => [part, outcomeOf(truth[part], verdicts[part])]),
  );
  return { mutant, truth, verdicts, outcomes, report };
}

export const hasOutcome = ({ outcomes }, outcome) => Object.values(outcomes).includes(outcome);

export const summaryOf = ({ mutant, truth, verdicts, outcomes }) =>
  [
    `${mutant.program.name}, ${mutant.change}`,
    ...PARTS.map(
      (part) => `  ${part}: ${outcomes[part]} (is ${truth[part]}, called ${verdicts[part]})`,
    ),
  ].join('\n');
