// Sets the checker's verdict on a mutant beside the truth.
import { checked } from '../check.js';
import { EXTENSION } from '../functions.js';
import { sourceOf } from './margin.js';
import { works } from './truth.js';

export const PARTS = ['table', 'search'];

export const checkedMutant = ({ program, lines }, flags = ['--task', program.task]) =>
  checked(EXTENSION[program.language], sourceOf(lines), ...flags);

/** Null if the mutant does not compile. */
export async function trialOf(mutant) {
  const passes = await works(mutant);
  if (passes === null) return null;
  const { verdict, status, search, report } = await checkedMutant(mutant);
  // The checker may find a pair that the oracle was not asked about.
  const isWorking = passes && (!search?.text || (await works(mutant, [search])));
  const isMisjudged = isWorking ? status === 1 && verdict !== 'slow' : status === 0;
  return { mutant, isWorking, verdict, status, isMisjudged, report };
}

export const summaryOf = ({ mutant, isWorking, verdict }) =>
  `${mutant.program.name}, ${mutant.change}: ${isWorking ? 'works' : 'is broken'}, called ${verdict}`;
