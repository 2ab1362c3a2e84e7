// A search's verdict in words and a picture. It states only where the pattern occurs and what the
// code gave, which hold whatever the code was meant to do.
import { list, message, paragraph } from '../../messages/message.js';
import { indexRow, letterRow } from '../../pictures/picture.js';
import { piece } from '../../pictures/pieces.js';
import { hasPositions } from '../task.js';
import { taskOf } from '../verdict/search.js';
import { lineSentence, writtenCall } from './call.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Manner } from '../../engine/judge.js' */
/** @import { Picture, Row } from '../../pictures/picture.js' */
/** @import { Cells, Outcome } from '../output.js' */
/** @import { Task } from '../task.js' */
/** @import { SearchPart } from '../verdict/types.js' */
/** @import { Item } from './index.js' */

/** @typedef {{ at: number, kind: 'found' | 'missed' | 'false' | 'match' }} Placing */

const LONGEST_DRAWN = 20;
const MOST_LISTED = 8;
const MOST_ROWS = 4;
const TONES = /** @type {const} */ ({ found: 'prefix', match: 'prefix', missed: 'bad', false: '' });

/** @param {Manner} manner */
const taskName = (manner) =>
  message('code.task', {
    task: taskOf(manner),
    from: manner.base,
    skipsOverlaps: manner.skipsOverlaps,
  });

/**
 * The positions in an answer, counted from 0.
 * @param {Cells} numbers
 * @param {Manner} manner
 * @param {number} n the text's length
 */
function positionsIn(numbers, { answer, none, base }, n) {
  const positions = numbers.slice(
    Number(answer === 'count-then-every'),
    answer === 'every-then-count' ? -1 : undefined,
  );
  const isNone = `${numbers}` === `${{ 'minus-one': -1, zero: 0, length: n, nothing: '' }[none]}`;
  return isNone
    ? []
    : positions.flatMap((one) => (Number.isInteger(one) ? Number(one) - base : []));
}

/**
 * The matches, and if the code was asked for their positions, what it made of each.
 * @param {SearchPart} part
 * @param {number[]} matches
 * @param {number} n
 * @returns {Placing[]}
 */
function placingsOf({ task, manner, expected, got }, matches, n) {
  if (!hasPositions(task) || !manner || !expected || !got)
    return matches.map((at) => ({ at, kind: 'match' }));
  const [wanted, given] = [expected, got].map((numbers) => positionsIn(numbers, manner, n));
  return [...new Set([...wanted, ...given])]
    .sort((a, b) => a - b)
    .map((at) => ({
      at,
      kind: !matches.includes(at) ? 'false' : given.includes(at) ? 'found' : 'missed',
    }));
}

/**
 * The pattern under the text, once for each placing.
 * @param {Engine} kmp
 * @param {Required<Pick<Outcome, 'text' | 'pattern'>>} pair
 * @param {Placing[]} placings
 * @param {number} base
 * @returns {Picture}
 */
function pictureOf(kmp, { text, pattern }, placings, base) {
  const inside = placings.filter(({ at }) => at >= 0 && at <= text.length);
  const firstFault = Math.max(
    0,
    inside.findIndex(({ kind }) => kind === 'missed' || kind === 'false'),
  );
  const drawn = inside.slice(Math.max(0, firstFault + 1 - MOST_ROWS)).slice(0, MOST_ROWS);
  /** @type {(placing: Placing) => Row} */
  const rowOf = ({ at, kind }) => {
    const row = letterRow(message('code.row', { kind }), kmp.characters(pattern), (k) =>
      text[at + k] === pattern[k] ? TONES[kind] : 'bad',
    );
    return { ...row, cell: (column) => row.cell(column - at) };
  };
  return {
    caption: message('code.search.picture'),
    columns: Math.max(text.length, ...drawn.map(({ at }) => at + pattern.length)),
    spoken: { prefix: null, bad: null },
    rows: [
      indexRow('i', base, undefined, text.length),
      letterRow(message('code.row', { kind: 'text' }), kmp.characters(text)),
      ...drawn.map(rowOf),
    ],
  };
}

/**
 * What a call returned or stored, as its language might write it.
 * @param {SearchPart} part
 * @param {Outcome} outcome
 */
function writtenAnswer({ source, got }, { returned }) {
  const value = source === 'stored' ? got : returned;
  if (!Array.isArray(value))
    return typeof value === 'string' ? `"${value}"` : `${value === null ? '?' : (value ?? '')}`;
  const cells = value.slice(0, MOST_LISTED).map((cell) => cell ?? '?');
  return `[${cells.join(', ')}${value.length > MOST_LISTED ? ', …' : ''}]`;
}

/**
 * @param {SearchPart} part
 * @param {Placing[]} placings
 */
function headline({ verdict, task, outcome, runs }, placings) {
  if (verdict === 'unchecked' && !outcome?.ending)
    return message(task ? 'code.search.unread' : 'code.search.no-fit', {
      name: runs.name,
      isProgram: Boolean(runs.isProgram),
    });
  if (verdict === 'unchecked')
    return message('code.search.ends-as-called', {
      name: runs.name,
      ending: outcome?.ending ?? '',
    });
  if (outcome?.ending)
    return message('code.search.ends', {
      ending: outcome.ending,
      isProgram: Boolean(runs.isProgram),
      isAlways: runs.short.every(({ ending }) => ending),
    });
  const has = (/** @type {Placing['kind']} */ kind) => placings.some((one) => one.kind === kind);
  return message('code.search.wrong', {
    fault: has('missed') === has('false') ? 'other' : has('missed') ? 'missed' : 'false',
  });
}

/**
 * @param {Engine} kmp
 * @param {SearchPart} part
 * @param {Task} stated
 * @returns {Item}
 */
export function searchItem(kmp, part, stated) {
  const { runs, verdict, task, manner, rightAs, outcome, source, slip, isAgain, tested = 0 } = part;
  const { entry, isProgram = false } = runs;
  if (!outcome)
    return {
      lead: paragraph(
        message('code.search.right', { tested }),
        manner && message('code.search.gives', { task: taskName(manner) }),
      ),
    };

  const { text = '', pattern, ending, printed = '' } = outcome;
  const [t, p] = [kmp.characters(text), kmp.characters(pattern)];
  const base = hasPositions(task) ? (stated.from ?? 0) : 0;
  const matches = [...kmp.search(p, t).matches];
  const placings = ending ? [] : placingsOf(part, matches, text.length);
  const isShort = text.length <= LONGEST_DRAWN;
  const strings = { pattern: piece(p, 0, p.length), text: piece(t, 0, t.length) };
  const slots = [
    ...(entry?.call.parameters ?? []),
    ...(entry?.call.construction?.parameters ?? []),
  ];
  const call =
    entry && isShort && slots.some(({ role }) => role === 'text')
      ? message('code.name', { name: writtenCall(entry, outcome) })
      : message('code.search.caller', { name: runs.name, isProgram });
  const isPrinted = source === 'printed';
  const got = isPrinted ? printed.trim() : writtenAnswer(part, outcome);
  const isQuoted = isPrinted && (got.includes('\n') || got.length > 2 * LONGEST_DRAWN);
  const isDrawn = isShort && placings.length > 0;
  return {
    lead: paragraph(
      headline(part, placings),
      ending
        ? paragraph(message('code.search.pair', strings), lineSentence(outcome))
        : [
            message('code.search.occurs', {
              ...strings,
              count: matches.length,
              places: list(
                matches.map((at) => at + base),
                'list.and',
                MOST_LISTED,
              ),
              from: hasPositions(task) && !base ? 'stated' : base,
            }),
            ...(task === 'count' && matches.length
              ? [message('code.search.count', { count: matches.length })]
              : []),
            message('code.search.gave', {
              call,
              got,
              isPrinted,
              form: isQuoted
                ? 'quoted'
                : !got
                  ? 'nothing'
                  : /^[[\]?, …]*\?/.test(got) && !isPrinted
                    ? 'unknown'
                    : 'inline',
            }),
          ],
    ),
    cause: isQuoted && !ending ? { detail: got } : outcome,
    blocks: [
      ...(isDrawn ? [pictureOf(kmp, { text, pattern }, placings, base)] : []),
      paragraph(
        isAgain && message('code.again'),
        !isShort && message('code.search.long', { n: text.length, m: pattern.length }),
        !task &&
          !ending &&
          !isAgain &&
          manner &&
          message('code.search.nearest', { task: taskName(manner) }),
        slip && message(`code.slip.${slip}`, { from: base }),
        rightAs &&
          slip !== 'forgets-overlaps' &&
          message('code.search.right-as', { task: taskName(rightAs) }),
        !task && verdict === 'unchecked' && message('code.state-task'),
      ),
    ].filter((block) => !Array.isArray(block) || block.length),
    links: [
      {
        label: message('code.search.watch'),
        settings: { view: 'search', pattern, text, convention: stated.convention, autoplay: true },
      },
    ],
  };
}
