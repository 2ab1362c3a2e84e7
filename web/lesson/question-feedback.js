// The reasons that follow an answer.
import { METHODS, STOPS } from '../engine/names.js';
import { NO_PATTERN } from '../engine/questions.js';
import { threeCases, tries } from './column.js';
import { cellEquation } from './conventions.js';
import { mistakeBlocks, overlayPicture, proofBlocks, wrongCellBlocks } from './diagnosis.js';
import { borderChain, rotationRows } from './explore.js';
import { MISTAKE_TEXTS } from './mistakes.js';
import { tablePicture, valueRow } from './picture.js';
import { CASE_NAMES, placedPicture } from './question-prompts.js';
import { STOP_NAMES, searchLesson } from './search-lesson.js';
import { joinedSentence, shiftFormula } from './search-sentences.js';
import { bold, listed, piece, say } from './sentence.js';
import { tableLesson } from './table-lesson.js';

/** @import { Mark } from '../engine/diagnosis.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Block } from './column.js' */
/** @import { Posed } from './question-prompts.js' */

/**
 * An animation that shows the answer being worked out.
 * @typedef {object} Watch
 * @property {string} pattern
 * @property {number} [length] in the table: watch the value for this many characters
 * @property {string} [text] in a search
 * @property {import('../engine/names.js').Stop} [stop]
 */

/** @typedef {{ blocks: Block[], watch?: Watch }} Feedback */

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutCells(kmp, q, mark) {
  const { p, c, kind, pattern } = q;
  const last = p.length - 1;
  const lesson = tableLesson(kmp, p, c.id);
  const blocks = wrongCellBlocks(p, c, mark);
  if (kind === 'hidden-middle') {
    blocks.unshift(
      say`One pattern that fits is ${piece(p, 0, p.length, '', 24)}, with m = ${p.length}, and every other gives the same two values.`,
    );
  }
  if (kind === 'next') {
    const rightCase = /** @type {number[]} */ (q.answer)[1];
    if (!mark.correct && mark.values[1] !== rightCase)
      blocks.push(
        say`The first comparison goes this way: ${bold(`${CASE_NAMES[rightCase - 1]}.`)}`,
      );
    blocks.push(...threeCases(lesson, last));
  }
  return {
    blocks,
    watch: {
      pattern,
      length: mark.proof?.prefix ?? (kind === 'fill' || kind === 'blanks' ? 0 : p.length),
    },
  };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} typed
 * @returns {Feedback}
 */
function aboutInventing(kmp, { c, answer, table }, { correct, proof, firstWrong }, typed) {
  /** @type {Block[]} */
  const blocks = [];
  /** @type {Watch | undefined} */
  let watch = answer === NO_PATTERN ? undefined : { pattern: `${answer}` };
  if (proof && firstWrong !== null) {
    const own = kmp.characters(
      kmp.characters(typed).length === table.length ? typed : typed.trim(),
    );
    blocks.push(
      say`Your pattern has ${bold(cellEquation(c, proof.prefix, proof.actual), 'bad')}, but the table asks for ${table[firstWrong] ?? ''}.`,
      ...proofBlocks(own, c, proof),
    );
    watch = { pattern: own.string, length: proof.prefix };
  }
  if (answer === NO_PATTERN) {
    blocks.push(
      say`No pattern has this table. Each border forces a character, and a new letter is safest where there is none. The pattern built that way gets a different table.`,
    );
  } else if (!correct) {
    const example = kmp.characters(`${answer}`);
    blocks.push(say`One pattern that has it is ${piece(example, 0, example.length, '', 24)}.`);
  }
  return { blocks, watch };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} typed
 * @returns {Feedback}
 */
function aboutCounterexample(kmp, { c, mistake, answer }, { correct }, typed) {
  const p = kmp.characters(correct ? typed.trim() : `${answer}`);
  const right = kmp.cells(p, { convention: c.id });
  const faulty = [
    ...(c.lead ? [c.start] : []),
    ...kmp.mistakenTable(p, mistake).map((k) => k + c.add),
  ];
  const wrong = right.findIndex((value, column) => value !== faulty[column]);
  const picture = tablePicture(p, c, right);
  picture.rows.splice(
    2,
    0,
    valueRow('faulty', faulty, (column) => faulty[column] !== right[column] && { tone: 'bad' }),
  );
  const { did, instead } = MISTAKE_TEXTS[mistake];
  const goes =
    wrong < faulty.length ? `writes ${faulty[wrong]} in place of ${right[wrong]}` : 'never ends';
  return {
    blocks: [
      say`${!correct && typed ? 'The code happens to get your pattern right. ' : ''}Its fault is to ${bold(did)}. ${instead}`,
      say`On ${piece(p, 0, p.length)} it ${goes} at index ${wrong + c.first}.`,
      { ...picture, focus: wrong },
    ],
    watch: { pattern: p.string, length: wrong + 1 - c.lead },
  };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutComparisons(kmp, { p, t, c, pattern, text, stop, answer }, { correct, values }) {
  const reads = kmp.reads(p, t, { stop });
  const gives = (/** @type {import('../engine/searches.js').SearchOptions} */ options) =>
    !correct && kmp.search(p, t, options).comparisons === values[0];
  const otherStop = STOPS.find((other) => gives({ stop: other }));
  const otherMethod = METHODS.find((method) => gives({ method, stop }));
  /** @type {Block[]} */
  const blocks = [
    say`It makes ${bold(`${answer}`)}. Under each text character is how often it is compared.`,
  ];
  if (otherStop) blocks.push(say`Yours is the count when stopping ${STOP_NAMES[otherStop]}.`);
  else if (otherMethod)
    blocks.push(
      say`Yours is the count of the ${otherMethod === 'naive' ? 'naive method' : 'strong table'}.`,
    );
  const { rows, ...picture } = placedPicture(/** @type {Posed} */ ({ p, t, c }), 0, 0);
  blocks.push({
    ...picture,
    caption: 'Comparisons',
    spoken: { used: '' },
    rows: [
      ...rows.slice(0, 2),
      valueRow('times', reads, (at) => reads[at] > 1 && { tone: 'used' }),
    ],
  });
  return { blocks, watch: { pattern, text, stop } };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @returns {Feedback}
 */
function aboutBorders(kmp, { p, c, pattern, choices, answer }, mark) {
  const borders = /** @type {string[]} */ (answer);
  const picked = mark.values.map((choice) => `${choices[choice]}`);
  const wrong = picked.find((choice) => !borders.includes(choice));
  const missed = borders.find((border) => !picked.includes(border));
  const m = p.length;
  const blocks = mistakeBlocks(mark);
  if (wrong) {
    const offset = kmp.table(p, { convention: 'z' })[m - wrong.length];
    const kind = wrong.length === m ? 'not-proper' : 'not-a-border';
    blocks.push(
      ...proofBlocks(p, c, { kind, prefix: m, claimed: wrong.length, actual: 0, offset }),
    );
  } else if (missed && picked.length) {
    blocks.push(
      say`You left out ${piece(p, 0, missed.length, 'prefix')}.`,
      overlayPicture(p, c, m, missed.length),
    );
  }
  return { blocks: [...blocks, ...borderChain(kmp, p, c)], watch: { pattern, length: m } };
}

/**
 * @param {Engine} kmp
 * @param {Posed} q
 * @param {Mark} mark
 * @param {string} [typed] the pattern that the student gave, in the kinds that take one
 * @returns {Feedback}
 */
export function feedbackFor(kmp, q, mark, typed = '') {
  const { p, t, c, kind, pattern, text } = q;
  const answers = /** @type {number[]} */ ([q.answer].flat());
  const m = p.length;
  switch (kind) {
    case 'chain': {
      const lesson = tableLesson(kmp, p, c.id);
      const tried = say`The lengths tried are ${bold(answers.join(', '))}. Each is the longest border of the one before.`;
      return {
        blocks: [...mistakeBlocks(mark), tried, ...tries(lesson, m - 1, -1)],
        watch: { pattern, length: m },
      };
    }
    case 'borders':
      return aboutBorders(kmp, q, mark);
    case 'bound': {
      const limit = `${q.distance < 0 ? 'at least' : 'at most'} ${q.value + q.distance}`;
      return {
        blocks: [
          say`Drop the last character from a border and a border remains, so a value rises by at most 1 a cell. It can fall by any amount. So the value must be ${bold(limit)}: ${listed(answers)}.`,
        ],
      };
    }
    case 'invent':
      return aboutInventing(kmp, q, mark, typed);
    case 'shift': {
      const kept = q.shift + q.matched - answers[0];
      const reason = say`The longest border of ${piece(p, 0, q.matched, 'suffix')} is ${piece(p, 0, kept, 'prefix')}, so the next shift is ${shiftFormula(c, q.shift, q.matched, kept)}.`;
      const slid =
        !mark.correct && mark.values[0] === q.matched - kept
          ? [say`Yours is how far the pattern slides. Add it to the old shift.`]
          : [];
      return {
        blocks: [reason, ...slid, placedPicture(q, answers[0], kept)],
        watch: { pattern, text, length: q.shift + q.matched },
      };
    }
    case 'joined': {
      const lesson = searchLesson(kmp, p, t, {
        convention: q.convention,
        method: 'kmp',
        stop: 'end',
      });
      return {
        blocks: answers.map((shift) => joinedSentence(lesson, shift)),
        watch: { pattern, text },
      };
    }
    case 'rotations':
      return { blocks: rotationRows(kmp, p) };
    case 'comparisons':
      return aboutComparisons(kmp, q, mark);
    case 'counterexample':
      return aboutCounterexample(kmp, q, mark, typed);
    default:
      return aboutCells(kmp, q, mark);
  }
}

/** @param {Mark} mark */
export function verdictSentence({ correct, score }) {
  if (correct) return [bold('Right.', 'good')];
  return [bold(score > 0 ? `Partly right: ${Math.floor(score * 100)}%.` : 'Not right.', 'bad')];
}
