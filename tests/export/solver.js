// Answers a printed question from its words and tables alone, by the definitions. It knows nothing of
// the engine's question, not even its kind.
import assert from 'node:assert/strict';
import {
  LAYOUTS,
  NAMED,
  alignmentsOf,
  border,
  comparisonsOf,
  occurrences,
  slideOf,
  stateAfter,
  tableOf,
  triesOf,
  words,
} from '../support/oracle.js';
import { interpret } from '../support/pseudocode.js';
import { isAsked } from './printed-question.js';

const STOPS = {
  'at the end of the text': 'end',
  'when the pattern no longer fits': 'last-window',
  'at the first match': 'first',
};

/** The table that the prompt names. In a bank, `next[3]` reads as next3. */
function namedIn({ words: prompt }) {
  const [, name] =
    /(?:the|its|this) (\S+) table/.exec(prompt) ?? /(?:What is|work out) (\D+?)\[?\d/.exec(prompt);
  const layout = LAYOUTS[NAMED[name][0]];
  const label = new RegExp(`^${name}\\[?[qij]\\]?$`);
  return { ...layout, name, label, method: layout.kind === 'strong' ? 'strong' : 'kmp' };
}

const patternIn = (question) => question.row(/^p$/i).cells.join('');
const textIn = (question) => question.row(/^text$/).cells.join('');
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

/** The values of the table's empty cells. Its indices, and each value that it shows, must be true. */
function missingCells(question, p) {
  const { id, first, label } = namedIn(question);
  if (!question.rows.some((row) => label.test(row.label))) return [];
  const { cells, indices } = question.row(label);
  const right = tableOf(p, id, cells.length);
  assert.deepEqual(
    indices.map(Number),
    upTo(cells.length).map((j) => j + first),
  );
  cells.forEach((cell, j) => isAsked(cell) || cell === '?' || assert.equal(+cell, right[j]));
  return right.filter((_, j) => isAsked(cells[j]));
}

/** A search whose table, if it is printed, is whole and true. */
function searchIn(question, p) {
  assert.deepEqual(missingCells(question, p), []);
  const stop = STOPS[/stopping (.*?)\./.exec(question.words)?.[1]];
  return { method: namedIn(question).method, stop };
}

/** How many match at a shift before one fails. */
function matchedAt(p, t, shift) {
  const matched = [...p].findIndex((character, j) => t[shift + j] !== character);
  assert.ok(matched >= 0 && shift + matched < t.length, 'Nothing fails at that shift.');
  return matched;
}

const followers = new Map();

/**
 * The border lengths that can come `distance` cells after `length`. Each is shown by a pattern: a
 * stem of any period, a break, the stem again and then any letters.
 */
function lengthsAfter(length, distance) {
  const key = `${length} ${distance}`;
  if (!followers.has(key)) {
    const stems = upTo(length + 1).map((run) =>
      `a${'b'.repeat(run)}`.repeat(length).slice(0, length),
    );
    const starts = stems.map((stem) => `${stem}c${stem}`);
    assert.ok(starts.every((start) => border(start) === length));
    const tails = [...words('abc', distance)].filter((tail) => tail.length === distance);
    followers.set(
      key,
      new Set(starts.flatMap((start) => tails.map((tail) => border(start + tail)))),
    );
  }
  return followers.get(key);
}

/** Tries every letter in use, and one more, at each place. */
function patternWith(table, id, start = '') {
  if (`${tableOf(start, id)}` !== `${table.slice(0, start.length)}`) return undefined;
  if (start.length === table.length) return start;
  for (const letter of 'abcdefghijklmnopqrstuvwxyz'.slice(0, new Set(start).size + 1)) {
    const found = patternWith(table, id, start + letter);
    if (found) return found;
  }
  return undefined;
}

/** The words of each prompt, and its answer. `accepts` stands where many answers are right. */
const SOLVERS = {
  fill: [
    /^Fill in the \S+ table of .* Indices start at (\d)/,
    (question, first) => {
      const [p] = question.strings;
      assert.deepEqual([patternIn(question), +first], [p, namedIn(question).first]);
      const cells = missingCells(question, p);
      assert.equal(cells.length, p.length);
      return { cells, ...(namedIn(question).id === 'z' && { firstMayBe: p.length }) };
    },
  ],
  blanks: [
    /^Fill in the missing cells/,
    (question) => ({ cells: missingCells(question, question.strings[0]) }),
  ],
  next: [
    /is added to .* What is \D+(\d+)/,
    (question, index) => {
      const [added, before] = question.strings;
      const { label } = namedIn(question);
      assert.equal(question.row(label).indices.at(-1), index);
      const k = border(before);
      const fails = k ? 'the border falls back' : 'there is no border to fall back from';
      return {
        cells: missingCells(question, before + added),
        outcome:
          before[k] === added
            ? 'It matches at once, and the border grows'
            : `It differs, and ${fails}`,
      };
    },
  ],
  'hidden-middle': [
    /^The middle of this pattern/,
    (question) => {
      const { id, add, label } = namedIn(question);
      const { cells } = question.row(label);
      const [head, tail] = patternIn(question).split('…');
      const k = cells.at(-2) - add;
      assert.ok(k < head.length && isAsked(cells.at(-1)), 'What is shown must force the answer.');
      // Before its last character, the pattern ends as it begins.
      const last = head[k] === tail.at(-1) ? k + 1 : border(head.slice(0, k) + tail.at(-1));
      const inHead = tableOf(head, id).filter((_, j) => isAsked(cells[j]));
      return { cells: [...inHead, last + add] };
    },
  ],
  chain: [
    /which border lengths are tried/,
    (question) => {
      const p = patternIn(question);
      assert.deepEqual([missingCells(question, p), question.strings], [[], [p.at(-1)]]);
      return { numbers: triesOf(p, p.length - 1) };
    },
  ],
  borders: [
    /both a proper prefix and a suffix/,
    ({ strings: [p], options }) => ({
      picked: options
        .map((option) => option.words)
        .filter((s) => s !== p && p.startsWith(s) && p.endsWith(s)),
    }),
  ],
  bound: [
    /stands a (-?\d+)\. Pick every value that can stand (?:just|(\d+) cells) (before|after)/,
    (question, value, cells = 1, side) => {
      const { add } = namedIn(question);
      const fits = (other) => {
        const [earlier, later] = side === 'after' ? [value, other] : [other, value];
        return lengthsAfter(earlier - add, +cells).has(later - add);
      };
      return { picked: question.options.map((option) => option.words).filter(fits) };
    },
  ],
  invent: [
    /^Give any pattern of (\d+) characters/,
    (question, m) => {
      const { id, label } = namedIn(question);
      const table = question.row(label).cells.map(Number);
      return {
        accepts: (p) =>
          p === 'none'
            ? !patternWith(table, id)
            : p.length === +m && `${tableOf(p, id)}` === `${table}`,
      };
    },
  ],
  shift: [
    /^At shift (\d+), (\d+) characters? matched/,
    (question, shift, matched) => {
      const p = patternIn(question);
      assert.equal(matchedAt(p, textIn(question), +shift), +matched);
      return { numbers: [+shift + slideOf(p, +matched, searchIn(question, p).method)] };
    },
  ],
  joined: [
    /table of pattern\$text(, with the text hidden)?/,
    (question, isHidden) => {
      const whole = question.row(/^joined$/).cells.join('');
      const [p, t] = whole.split('$');
      if (!isHidden) {
        assert.deepEqual(missingCells(question, whole), []);
        return { numbers: occurrences(p, t) };
      }
      const { add, lead, label } = namedIn(question);
      const afterSeparator = question.row(label).cells.slice(p.length + 1 + lead);
      const ends = upTo(t.length).filter((at) => afterSeparator[at] - add === p.length);
      return { numbers: ends.map((at) => at + 1 - p.length) };
    },
  ],
  rotations: [
    /rotations by 1 to (\d+)/,
    ({ strings: [p] }, most) => ({
      numbers: [upTo(+most).filter((n) => p.slice(n + 1) + p.slice(0, n + 1) === p).length],
    }),
  ],
  comparisons: [
    /How many comparisons/,
    (question) => {
      const [p] = question.strings;
      return { numbers: [comparisonsOf(p, textIn(question), searchIn(question, p))] };
    },
  ],
  counterexample: [
    /but it has a fault/,
    (question) => {
      const { id, name, first, lead } = namedIn(question);
      const run = interpret(question.listing);
      function accepts(p) {
        const padded = ' '.repeat(first) + p;
        const written = run({ p: padded, P: padded }, p.length).tables[name].slice(first);
        return `${written}` !== `${tableOf(p, id, p.length + lead)}`;
      }
      // A listing that was misread would go wrong on everything.
      assert.ok(!accepts('a'));
      return { accepts };
    },
  ],
  alignments: [
    /List in order every shift/,
    (question) => {
      const [p] = question.strings;
      const rows = alignmentsOf(p, textIn(question), searchIn(question, p));
      return { numbers: rows.map(({ shift }) => shift) };
    },
  ],
  slide: [
    /how far does the pattern slide|(longest) distance/,
    (question, isLongest) => {
      const [p] = question.strings;
      const { method } = searchIn(question, p);
      const slides = upTo(p.length).map((j) => slideOf(p, j, method));
      if (isLongest) return { numbers: [Math.max(...slides)] };
      const { cells } = question.row(/^slide/);
      return { cells: slides.filter((_, j) => isAsked(cells[j])) };
    },
  ],
  resume: [
    /text index (\d+) has just failed against pattern index (\d+).* counted from (\d)/,
    (question, i, j, from) => {
      const [p, t, first] = [patternIn(question), textIn(question), +from];
      assert.deepEqual(
        [matchedAt(p, t, i - j), +question.row(/^text$/).indices[0]],
        [j - first, first],
      );
      const shift = i - j + slideOf(p, j - first, searchIn(question, p).method);
      // The text is never read again, so the next comparison is where the failed one was, or later.
      const at = Math.max(shift, i - first);
      return { textIndex: at + first, patternIndex: at - shift + first };
    },
  ],
  automaton: [
    /^Fill in the automaton/,
    ({ strings: [p], rows }) => ({
      cells: rows
        .filter(({ label }) => label.startsWith('on '))
        .flatMap(({ label, cells }) =>
          cells.flatMap((cell, k) => {
            const to = stateAfter(p, p.slice(0, k) + label.slice(3));
            if (isAsked(cell)) return [to];
            assert.equal(+cell, to);
            return [];
          }),
        ),
    }),
  ],
};

export function solve(question) {
  const fitting = Object.entries(SOLVERS).filter(([, [prompt]]) => prompt.test(question.words));
  assert.equal(fitting.length, 1, `One solver must fit “${question.words}”`);
  const [[kind, [prompt, solver]]] = fitting;
  return { kind, answer: solver(question, ...prompt.exec(question.words).slice(1)) };
}
