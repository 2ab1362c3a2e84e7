// The learner chooses the next character so that the border grows, and finds that it grows by only 1.
import { message, paragraph } from '../../../../messages/message.js';
import { consultedCell } from '../../../../pictures/conventions.js';
import { glyph } from '../../../../pictures/glyphs.js';
import { range } from '../../../../pictures/numbers.js';
import { indexRow } from '../../../../pictures/picture.js';
import { letter, prefixOf, wholeString } from '../../../../pictures/pieces.js';
import { progressRow } from '../../../../pictures/table/frame.js';
import { overlapOf, overlapRows } from './overlap.js';
import { strangerTo, subjectOf } from './subject.js';

/** @import { Chapter, Subject } from './types.js' */

/** The border is grown this often before the learner is asked to make it jump. */
const GROWTHS = 2;
const NONE = -1;

/**
 * The pattern's characters, and one that it does not have.
 * @param {Subject} subject
 */
const alphabetOf = ({ p }) => [...new Set(p), strangerTo(p)];

/** @type {(subject: Subject, character: string) => Subject} */
const extended = ({ kmp, p, plain }, character) => subjectOf(kmp, p.string + character, plain);

/**
 * The one character that makes the longest border longer.
 * @param {Subject} subject
 */
const growing = ({ p, border }) => p.at(border(p.length));

/**
 * @param {Subject} subject
 * @param {number} step
 */
const grownBy = (subject, step) =>
  range(0, Math.min(step, GROWTHS)).reduce((now) => extended(now, growing(now)), subject);

/** @type {(subject: Subject, step: number) => number} */
const rightChoice = (subject, step) =>
  step < GROWTHS ? alphabetOf(subject).indexOf(growing(grownBy(subject, step))) : NONE;

/** @type {Chapter} */
export const grow = {
  example: 'abcab',
  suits: ({ p }) => p.length <= 9,

  after(subject, work, { choice }) {
    if (work.step > GROWTHS) return work;
    return choice === rightChoice(subject, work.step)
      ? { tried: [], step: work.step + 1 }
      : { ...work, choice };
  },

  page(first, { step, choice }) {
    const alphabet = alphabetOf(first);
    const now = grownBy(first, step);
    const { kmp, p, plain } = now;
    const [m, k] = [p.length, now.border(p.length)];
    const picked = choice === undefined ? undefined : alphabet[choice];
    const next = extended(now, picked ?? growing(now));
    const isDone = step > GROWTHS;
    const outcome = picked === undefined ? 'asked' : picked === growing(now) ? 'good' : 'bad';
    const [upper, signs, copy] = overlapRows(now, overlapOf(now, m, m - k), [
      message('row.pattern'),
      message('row.copy'),
    ]);

    function reply() {
      if (isDone) return [message('learn.grow.at-most-one')];
      if (picked === undefined) {
        const cell = consultedCell(plain, m, k);
        return paragraph(step > 0 && message('learn.grow.grew', { border: prefixOf(p, k), cell }));
      }
      const values = { newest: letter(next.p, m), whole: wholeString(p) };
      return paragraph(
        message('learn.grow.gives', {
          ...values,
          length: next.border(m + 1),
          wanted: k + (step < GROWTHS ? 1 : 2),
        }),
        step < GROWTHS && message('learn.grow.look'),
      );
    }

    const letters = alphabet.map((character, n) => ({
      choice: n,
      label: letter(kmp.characters(character), 0),
    }));
    const none = step === GROWTHS ? [{ choice: NONE, label: message('learn.grow.none') }] : [];
    return {
      intro: [
        message('learn.grow.intro'),
        k
          ? message('learn.grow.has', { whole: wholeString(p), border: prefixOf(p, k), length: k })
          : message('learn.grow.has.none', { whole: wholeString(p) }),
      ],
      isIntroRead: step > 0,
      task:
        step < GROWTHS
          ? message('learn.grow.task', { length: k + 1 })
          : message('learn.grow.task.jump', { length: k + 2 }),
      picture: {
        caption: message('picture.prefix-table'),
        // The picture keeps its size as the pattern grows.
        columns: first.plainCells.length + GROWTHS + 1,
        focus: m,
        rows: [
          indexRow(plain.indexName, plain.firstIndex, undefined, next.plainCells.length),
          progressRow(next, plain, next.plainCells, {
            written: picked === undefined ? m : m + 1,
            asked: m + 1,
          }),
          {
            ...upper,
            cell: (at) =>
              at === m
                ? { text: picked === undefined ? '?' : glyph(picked), tone: outcome }
                : upper.cell(at),
          },
          signs,
          {
            ...copy,
            cell: (at) => (at === k ? { text: glyph(p.at(k)), tone: outcome } : copy.cell(at)),
          },
        ],
      },
      reply: reply(),
      ...(!isDone && {
        seen: message('learn.seen.next', { next: letter(p, k) }),
        choices: [...letters, ...none],
        answer: { choice: rightChoice(first, step) },
      }),
    };
  },
};
