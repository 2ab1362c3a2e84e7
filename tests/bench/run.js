// make bench. Name one part to run it alone: one of those below, or one of those in page.js.
import { cpus } from 'node:os';
import { benchCheck, benchClass } from './check.js';
import { benchEngine } from './engine.js';
import { benchMutants } from './mutants.js';
import { benchPage } from './page.js';
import { benchAgreement, benchRuntimes } from './runtimes.js';

const USUAL = {
  engine: benchEngine,
  check: benchCheck,
  class: benchClass,
  runtimes: benchRuntimes,
};
/** These are long, so they run only when named. */
const LONG = { mutants: benchMutants, agreement: benchAgreement };

const [only] = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
if (only) await ({ ...USUAL, ...LONG }[only] ?? benchPage)(only);
else for (const bench of [...Object.values(USUAL), benchPage]) await bench();
