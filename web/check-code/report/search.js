// A search's verdict in words and a picture.
import { indexRow, letterRow } from '../../pictures/picture.js';
import { piece } from '../../pictures/pieces.js';
import { list, message, paragraph } from '../../messages/message.js';
import { suppliedTo } from '../verdict/table-direct.js';
import { inputSentence, writtenCall } from './call.js';
import { conditionSentences, lineSentence } from './table.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Manner } from '../../engine/judge.js' */
/** @import { Block } from '../../pictures/types.js' */
/** @import { Cells } from '../output.js' */
/** @import { Plan } from '../plan/index.js' */
/** @import { SearchFailure, SearchResult } from '../verdict/search-result.js' */
/** @import { Item } from './index.js' */

const MOST_QUOTED = 80;
const LONGEST_DRAWN = 20;

/**
 * The positions in an answer, counted from 0.
 * @param {Cells} numbers
 * @param {Manner} manner
 * @param {number} n the text's length
 */
function positionsIn(numbers, { answer, none, base }, n) {
  if (answer === 'count' || answer === 'whether') return [];
  const positions = numbers.slice(
    Number(answer === 'count-then-every'),
    answer === 'every-then-count' ? -1 : undefined,
  );
  const isNone =
    positions.length === 1 &&
    positions[0] === { 'minus-one': -1, zero: 0, length: n, nothing: NaN }[none];
  return isNone ? [] : positions.flatMap((position) => (position === null ? [] : position - base));
}

/**
 * The pattern under the text, at a false match or else at a real one, and what that shows.
 * @param {Engine} kmp
 * @param {SearchFailure} failure
 * @param {Manner} [manner]
 * @returns {Block[]}
 */
function pairBlocks(kmp, { text, pattern, expected, got }, manner) {
  const [t, p] = [kmp.characters(text), kmp.characters(pattern)];
  const base = manner?.base ?? 0;
  const [claimed, real] = [got, expected].map((numbers) =>
    numbers && manner ? positionsIn(numbers, manner, text.length) : [],
  );
  const matches = [...kmp.search(p, t).matches];
  const falseAt = claimed.find((at) => !matches.includes(at));
  const missedAt = real.find((at) => !claimed.includes(at));
  const isDrawn = falseAt !== undefined && falseAt >= 0 && falseAt <= text.length;
  const shift = isDrawn ? falseAt : (missedAt ?? matches[0] ?? 0);
  const differs = isDrawn ? [...pattern].findIndex((letter, k) => text[shift + k] !== letter) : -1;
  const isMatch = !isDrawn && matches.length > 0;
  const label = isDrawn ? 'code.row.your-match' : isMatch ? 'code.row.match' : 'code.row.pattern';
  const toneAt = (/** @type {number} */ k) =>
    k === differs ? 'bad' : isDrawn ? 'prefix' : isMatch ? 'good' : '';
  const picture = {
    caption: message('code.search.picture'),
    columns: Math.max(text.length, shift + pattern.length),
    focus: shift,
    rows: [
      indexRow('i', base, undefined, text.length),
      letterRow(message('code.row.text'), t, (i) =>
        isDrawn && i === shift + differs
          ? 'bad'
          : isMatch && i >= shift && i < shift + pattern.length
            ? 'good'
            : '',
      ),
      {
        ...letterRow(message(label), p),
        cell: (/** @type {number} */ i) => i >= shift && letterRow('', p, toneAt).cell(i - shift),
      },
    ],
  };
  function explanation() {
    const at = (falseAt ?? shift) + base;
    if (falseAt !== undefined && (!isDrawn || shift + differs >= text.length))
      return message('code.search.outside', { at });
    if (isDrawn)
      return message('code.search.differs', {
        at,
        found: piece(t, shift + differs, shift + differs + 1),
        wanted: piece(p, differs, differs + 1),
      });
    if (missedAt !== undefined) return message('code.search.missed', { at });
    return message('code.search.matches', {
      count: matches.length,
      places: list(matches.map((match) => match + base)),
    });
  }
  return [picture, [explanation()]];
}

/**
 * An answer as the student's code would give it.
 * @param {Cells | null} numbers
 * @param {SearchResult} result
 * @param {boolean} isBoolean
 */
function writtenAnswer(numbers, { manner, source }, isBoolean) {
  if (manner?.answer === 'whether' && numbers?.length === 1 && (isBoolean || source === 'printed'))
    return message('code.search.whether', { isFound: numbers[0] === 1 });
  const isList =
    source !== 'printed' &&
    manner?.answer.includes('every') &&
    !(numbers?.length === 1 && numbers[0] === -1);
  const words = (numbers ?? []).map((number) => number ?? '?').join(isList ? ', ' : ' ');
  return words || isList
    ? message('code.name', { name: isList ? `[${words}]` : words })
    : message('code.search.nothing');
}

/**
 * @param {Engine} kmp
 * @param {Plan} plan
 * @param {SearchResult} result
 * @returns {Item}
 */
export function searchItem(kmp, plan, result) {
  const { verdict, entry, tested, manner, source, failure, isAfterOthers } = result;
  const name = entry.call.isProgram
    ? message('code.program')
    : message('code.name', { name: entry.call.routine.name });
  const fromOne = manner?.base === 1 && message('code.search.from-one');
  if (!failure) {
    const conditions = suppliedTo(plan, entry);
    return {
      mark: conditions.some(({ brokenOn }) => brokenOn) ? 'warning' : 'right',
      lead: paragraph(
        message('code.search.right', { tested }),
        manner &&
          message('code.search.gives', {
            name,
            answer: manner.answer.includes('then') ? 'both' : manner.answer,
          }),
        manner?.skipsOverlaps && message('code.search.no-overlaps'),
        fromOne,
        conditionSentences(conditions),
      ),
    };
  }
  const { text, pattern, expected, got, outcome } = failure;
  const takesBoth = ['text', 'pattern'].every((wanted) =>
    [...entry.call.parameters, ...(entry.call.construction?.parameters ?? [])].some(
      ({ role }) => role === wanted,
    ),
  );
  const isShort = text.length <= LONGEST_DRAWN;
  const pair =
    takesBoth && isShort
      ? message('code.name', { name: writtenCall(entry, failure) })
      : message('code.search.pair', {
          pattern: piece(kmp.characters(pattern), 0, pattern.length),
          text: piece(kmp.characters(text), 0, text.length),
        });
  const isBoolean = typeof outcome.returned === 'boolean';
  const isNumber = !isBoolean && (source !== 'printed' || manner?.answer === 'count');
  const printed = source === 'printed' && outcome.printed?.trim();
  return {
    mark: 'wrong',
    lead: paragraph(
      verdict === 'wrong'
        ? message('code.search.wrong', {
            pair,
            expected: writtenAnswer(expected, result, isBoolean),
            got: writtenAnswer(got, result, isBoolean),
          })
        : message(verdict === 'crash' ? 'code.search.crash' : 'code.search.timeout', { pair }),
      lineSentence(verdict, outcome.line),
      isAfterOthers && message('code.search.after-others'),
      verdict === 'wrong' &&
        isNumber &&
        (manner?.answer === 'count' || manner?.answer === 'whether') &&
        message('code.search.as-count', { isCount: manner.answer === 'count' }),
      fromOne,
      entry.call.isProgram && inputSentence(entry),
    ),
    cause: printed && /\p{L}/u.test(printed) ? { detail: printed.slice(-MOST_QUOTED) } : outcome,
    blocks: isShort
      ? pairBlocks(kmp, failure, manner)
      : [[message('code.search.long', { n: text.length, m: pattern.length })]],
    links: [
      {
        label: message('code.search.watch'),
        settings: { view: 'search', pattern, text, autoplay: true },
      },
    ],
  };
}
