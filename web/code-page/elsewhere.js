// Has the student run C, C++ or Java in a compiler of their own, and paste back what it prints.
import { standAlone } from '../check-code/drivers/index.js';
import { readPasted } from '../check-code/output.js';
import { Unchecked } from '../check-code/unchecked.js';
import { message } from '../messages/message.js';

/** @import { Host } from '../check-code/finding.js' */
/** @import { CodeLanguage } from '../check-code/languages.js' */

/**
 * A program to run. `take` goes on with what it printed, or throws why that will not do.
 * @typedef {{ language: CodeLanguage, text: string, isFirst: boolean, take: (pasted: string) => void }} Errand
 */

/**
 * @param {(errand: Errand) => void} ask
 * @returns {Host}
 */
export const elsewhere = (ask) => (plan) => {
  let count = 0;
  return {
    run: (jobs) =>
      new Promise((resolve) => {
        const { text, mark } = standAlone(plan, jobs);
        const take = (/** @type {string} */ pasted) => resolve(readPasted(pasted, jobs, mark));
        ask({ language: plan.outline.language, text, isFirst: count++ === 0, take });
      }),
    // Code that the student's compiler has run is valid, whatever the grammar makes of it.
    async validate() {
      if (!count) throw new Unchecked(message('code.unreadable'));
    },
  };
};
