// What else one table reveals. Each function returns the blocks of one card.
import { CONVENTIONS } from '../engine/names.js';
import { list, message } from '../messages/message.js';
import { cellEquation, conventionTitle, plainOf } from './conventions.js';
import { glyph } from './glyphs.js';
import { range } from './numbers.js';
import { indexRow, letterRow, valueRow } from './picture.js';
import { piece, prefixOf } from './pieces.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Text } from '../messages/message.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Cell, Row } from './picture.js' */
/** @import { Block } from './types.js' */
/** @typedef {(kmp: Engine, p: Characters, convention: Convention) => Block[]} Card */

const MOST_ROWS = 12;

/**
 * @param {'borders' | 'periods' | 'rotations'} what
 * @param {number} count
 * @returns {Block[]}
 */
const cutNote = (what, count) =>
  count > MOST_ROWS ? [[message(`${what}.cut`, { shown: MOST_ROWS, count })]] : [];

/** @type {Card} */
export function borderChain(kmp, p, convention) {
  const plain = plainOf(convention);
  const m = p.length;
  const lengths = kmp.borders(p).reverse();
  const whole = piece(p, 0, m);
  if (!lengths.length)
    return [[message('borders.none', { whole, cell: cellEquation(plain, m, 0) })]];
  const links = [m, ...lengths].map((length, n) =>
    message('cell.consulted', { cell: cellEquation(plain, length, lengths[n] ?? 0) }),
  );
  const rows = lengths.slice(0, MOST_ROWS).flatMap((k) => {
    const label = message('row.length', { length: k });
    if (2 * k <= m)
      return [letterRow(label, p, (at) => (at < k ? 'prefix' : at >= m - k && 'suffix'))];
    // Prefix and suffix overlap, so each needs a row.
    return [
      letterRow(label, p, (at) => at < k && 'prefix'),
      letterRow(message('row.and'), p, (at) => at >= m - k && 'suffix'),
    ];
  });
  return [
    [
      message('borders.chain', {
        links: list(links, 'list.then'),
        whole,
        borders: list(lengths.map((k) => prefixOf(p, k))),
      }),
    ],
    {
      caption: message('borders.caption'),
      landmarks: lengths.slice(0, MOST_ROWS).flatMap((k) => [k, m - k]),
      columns: m,
      rows: [indexRow(plain.indexName, plain.firstIndex), letterRow(plain.patternName, p), ...rows],
    },
    ...cutNote('borders', lengths.length),
  ];
}

/** @type {Card} */
export function periodBlocks(kmp, p, { indexName, firstIndex }) {
  const m = p.length;
  const periods = kmp.periods(p);
  const [period] = periods;
  const rest = m % period;
  const shortest = message(rest ? 'periods.shortest.rest' : 'periods.shortest', {
    m,
    length: m - period,
    period,
    block: prefixOf(p, period),
    times: Math.floor(m / period),
    rest: piece(p, 0, rest),
  });
  /** @type {Row[]} */
  const rows = periods.slice(0, MOST_ROWS).map((length) => ({
    type: 'letters',
    label: message('row.period', { period: length }),
    cell: (at) => ({
      text: glyph(p.at(at)),
      tone: Math.floor(at / length) % 2 ? 'suffix' : 'prefix',
      starts: at % length === 0,
    }),
  }));
  return [
    [
      message('periods.all', { periods: list(periods) }),
      period === m ? message('periods.only-length') : shortest,
    ],
    {
      caption: message('periods.caption'),
      spoken: { prefix: null, suffix: null },
      columns: m,
      rows: [indexRow(indexName, firstIndex), ...rows],
    },
    ...cutNote('periods', periods.length),
  ];
}

/**
 * @param {Engine} kmp
 * @param {Characters} p
 * @returns {Block[]}
 */
export function rotationRows(kmp, p) {
  const m = p.length;
  const amounts = kmp.rotationAmounts(p);
  const count = amounts.length;
  const shown = m <= MOST_ROWS ? range(1, m + 1) : amounts.slice(0, MOST_ROWS);
  /** @type {(label: Text, from: number, to: number, tone: Cell['tone']) => Row} */
  const stretch = (label, from, to, tone) => ({
    type: 'letters',
    label,
    cell: (at) =>
      at >= from && at < to && { text: glyph(p.at(at % m)), tone, starts: at === m && !from },
  });
  const rows = shown.map((amount) => {
    const same = amounts.includes(amount);
    return stretch(
      message(same ? 'row.rotation.same' : 'row.rotation', { amount }),
      amount,
      amount + m,
      same ? 'prefix' : 'faint',
    );
  });
  return [
    [
      message('rotations.count', {
        count,
        m,
        whole: piece(p, 0, m),
        amounts: list(amounts),
        occurrences: count + 1,
      }),
    ],
    {
      caption: message('rotations.caption'),
      spoken: { prefix: null },
      columns: 2 * m,
      focus: amounts[0] + m - 1,
      rows: [stretch(message('row.doubled'), 0, 2 * m, ''), ...rows],
    },
    ...(m > MOST_ROWS ? [[message('rotations.only-same')], ...cutNote('rotations', count)] : []),
  ];
}

/** @type {Card} */
export function everyConvention(kmp, p, current) {
  const rows = CONVENTIONS.map((id) =>
    valueRow(
      conventionTitle(id, id === current.id ? current.name : null),
      kmp.cells(p, { convention: id }),
      (column) => ({
        extra: column >= p.length,
        tone: id === current.id ? 'prefix' : '',
      }),
    ),
  );
  const indices = [0, 1].map((first) => indexRow(message('row.from', { first }), first));
  return [
    [message('conventions.yours', { title: conventionTitle(current.id, current.name) })],
    {
      caption: message('conventions.caption'),
      columns: p.length + 1,
      rows: [...indices, letterRow(message('row.pattern'), p), ...rows],
    },
  ];
}
