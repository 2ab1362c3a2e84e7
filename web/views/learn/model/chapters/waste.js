// The learner runs the naive search by hand, and finds the same text being read again and again.
import { message, paragraph } from '../../../../messages/message.js';
import { differenceNote } from '../../../../pictures/glyphs.js';
import { range } from '../../../../pictures/numbers.js';
import { letterRow, signRow, valueRow } from '../../../../pictures/picture.js';
import { letter, wholeString } from '../../../../pictures/pieces.js';
import { isComparison } from '../../../../pictures/steps.js';
import { badCase } from './bad-case.js';

/** @import { Chapter, Subject } from './types.js' */

const [EQUAL, DIFFERENT] = [0, 1];
const UNTIL_FOUND = /** @type {const} */ ({ stop: 'first' });

/** @param {Subject} subject */
function searchOf(subject) {
  const { kmp, p } = subject;
  const t = kmp.characters(`${badCase(subject, 0)?.lead.repeat(2)}${p.string}`);
  const steps = [...kmp.traceSearch(p, t, { method: 'naive', ...UNTIL_FOUND })];
  return { t, comparisons: steps.filter(isComparison) };
}

/** @param {{ kind: string }} comparison */
const rightChoice = ({ kind }) => (kind === 'match' ? EQUAL : DIFFERENT);

/** @type {Chapter} */
export const waste = {
  example: 'aaab',
  suits: (subject) => subject.p.length <= 7 && Boolean(badCase(subject, 0)),

  after(subject, work, { choice }) {
    const asked = searchOf(subject).comparisons[work.step];
    if (!asked) return work;
    return choice === rightChoice(asked) ? { tried: [], step: work.step + 1 } : { ...work, choice };
  },

  page(subject, { step, choice }) {
    const { kmp, p } = subject;
    const { t, comparisons } = searchOf(subject);
    const asked = comparisons[step];
    const { i, k } = asked ?? comparisons[step - 1];
    const [shift, matched] = [i - k, asked ? k : p.length];
    const pair = { upper: letter(t, i), lower: letter(p, k) };
    const made = comparisons.slice(0, step);
    const reads = range(0, t.length).map((at) => made.filter((one) => one.i === at).length);
    const tone = (/** @type {number} */ offset) =>
      offset >= 0 && offset < matched ? 'good' : asked && offset === k ? 'asked' : '';

    function reply() {
      if (!asked) {
        const fewer = kmp.search(p, t, UNTIL_FOUND).comparisons;
        return [
          message('learn.waste.found', { count: step, n: t.length, most: Math.max(...reads) }),
          message('learn.waste.kmp', { count: fewer }),
        ];
      }
      if (choice !== undefined) {
        return paragraph(
          message(choice === EQUAL ? 'learn.waste.different' : 'learn.waste.equal', pair),
          choice === EQUAL && differenceNote(t.at(i), p.at(k)),
        );
      }
      return paragraph(
        step > 0 && message(k ? 'learn.waste.goes-on' : 'learn.waste.starts-again'),
        reads[i] > 0 && message('learn.waste.again', { time: reads[i] + 1 }),
      );
    }

    return {
      intro: [message('learn.waste.intro', { whole: wholeString(p) })],
      task: message('learn.waste.task'),
      picture: {
        caption: message('learn.waste.caption'),
        columns: t.length,
        focus: i,
        rows: [
          valueRow(message('row.times-read'), reads, (at) => reads[at] > 1 && { tone: 'suffix' }),
          letterRow(message('row.text'), t, (at) => tone(at - shift)),
          signRow(shift, shift + matched, asked && 'asked'),
          letterRow(message('row.pattern'), p, tone, {
            type: 'copy',
            shift,
            note: message('learn.moved', { shift }),
          }),
        ],
      },
      reply: reply(),
      ...(asked && {
        seen: message('learn.seen.pair', pair),
        answer: { choice: rightChoice(asked) },
        choices: [
          { choice: EQUAL, label: message('learn.waste.choose-equal') },
          { choice: DIFFERENT, label: message('learn.waste.choose-different') },
        ],
      }),
    };
  },
};
