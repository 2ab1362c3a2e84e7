// What else one table reveals. Each function returns the blocks of one card.
import { KmpError, counted } from '../engine/errors.js';
import { CONVENTIONS } from '../engine/names.js';
import { cellEquation, conventions, plainOf } from './conventions.js';
import { glyph } from './glyphs.js';
import { indexRow, letterRow, valueRow } from './picture.js';
import { bold, listed, piece, range, say } from './sentence.js';

/** @import { Characters } from '../engine/characters.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Block } from './column.js' */
/** @import { Convention } from './conventions.js' */
/** @import { Cell, Row } from './picture.js' */
/** @typedef {(kmp: Engine, p: Characters, convention: Convention) => Block[]} Card */

const MOST_ROWS = 12;

/**
 * @param {number} total
 * @param {string} what
 * @returns {Block[]}
 */
const cutNote = (total, what) =>
  total > MOST_ROWS ? [say`The picture shows the first ${MOST_ROWS} of ${total} ${what}.`] : [];

/** @type {Card} */
export function borderChain(kmp, p, convention) {
  const plain = plainOf(convention);
  const m = p.length;
  const lengths = kmp.borders(p).reverse();
  const whole = piece(p, 0, m);
  if (!lengths.length)
    return [say`${whole} has no border: ${bold(cellEquation(plain, m, 0), 'used')}.`];
  const links = [m, ...lengths].map((length, n) =>
    bold(cellEquation(plain, length, lengths[n] ?? 0), 'used'),
  );
  const rows = lengths.slice(0, MOST_ROWS).flatMap((k) => {
    const both = letterRow(`length ${k}`, p, (at) => (at < k ? 'prefix' : at >= m - k && 'suffix'));
    if (2 * k <= m) return [both];
    // Prefix and suffix overlap, so each needs a row.
    return [
      letterRow(`length ${k}`, p, (at) => at < k && 'prefix'),
      letterRow('and', p, (at) => at >= m - k && 'suffix'),
    ];
  });
  return [
    say`Each border is the longest border of the one before. From the last cell, follow ${listed(links, 'and then')}. That gives every border of ${whole}: ${listed(lengths.map((k) => piece(p, 0, k, 'prefix')))}.`,
    {
      caption: 'Borders',
      columns: m,
      rows: [indexRow(plain.index, plain.first), letterRow(plain.pattern, p), ...rows],
    },
    ...cutNote(lengths.length, 'borders'),
  ];
}

/** @type {Card} */
export function periodBlocks(kmp, p, { index, first }) {
  const m = p.length;
  const periods = kmp.periods(p);
  const [shortest] = periods;
  const rest = m % shortest;
  const made =
    shortest === m
      ? say`Only the length itself is one, since there is no border.`
      : say`The shortest is ${m} − ${m - shortest} = ${shortest}: the string is ${piece(p, 0, shortest, 'prefix')} ${m < 2 * shortest ? 'once' : `${Math.floor(m / shortest)} times`}${rest ? say`, then ${piece(p, 0, rest)}` : ''}.`;
  const rows = periods
    .slice(0, MOST_ROWS)
    .map((period) =>
      letterRow(`period ${period}`, p, (at) => (Math.floor(at / period) % 2 ? 'suffix' : 'prefix')),
    )
    .map((row, n) => ({
      ...row,
      cell: (/** @type {number} */ at) => ({
        .../** @type {Cell} */ (row.cell(at)),
        starts: at % periods[n] === 0,
      }),
    }));
  return [
    say`A period is a distance at which the string repeats: its length minus a border. Here: ${listed(periods)}. ${made}`,
    {
      caption: 'Periods',
      spoken: { prefix: '', suffix: '' },
      columns: m,
      rows: [indexRow(index, first), ...rows],
    },
    ...cutNote(periods.length, 'periods'),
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
  const shown = m <= MOST_ROWS ? range(1, m + 1) : amounts.slice(0, MOST_ROWS);
  /** @type {(label: string, from: number, to: number, tone: Cell['tone']) => Row} */
  const stretch = (label, from, to, tone) => ({
    type: 'letters',
    label,
    cell: (at) =>
      at >= from && at < to && { text: glyph(p.at(at % m)), tone, starts: at === m && !from },
  });
  const rows = shown.map((r) => {
    const same = amounts.includes(r);
    return stretch(`${same ? '✓ ' : ''}by ${r}`, r, r + m, same ? 'prefix' : 'faint');
  });
  return [
    say`${bold(counted(amounts.length, 'rotation'))} of ${m} ${amounts.length > 1 ? 'give' : 'gives'} ${piece(p, 0, m)} back: by ${listed(amounts)}. Each rotation is a window on the string written twice. The string occurs there ${amounts.length + 1} times, and the first, at shift 0, is the same rotation as the last.`,
    {
      caption: 'Rotations',
      spoken: { prefix: '' },
      columns: 2 * m,
      focus: amounts[0] + m - 1,
      rows: [stretch('doubled', 0, 2 * m, ''), ...rows],
    },
    ...(m > MOST_ROWS
      ? [say`Only rotations that give it back are drawn.`, ...cutNote(amounts.length, 'of those')]
      : []),
  ];
}

/** @type {Card} */
export function automatonRows(kmp, p) {
  const m = p.length;
  const links = kmp.cells(p, { convention: 'shifted' });
  /** @type {Block[]} */
  const states = [
    say`State k means that k characters are matched. The next character of the pattern leads one state right. On any other, follow the arrow back to the longest border and try again.`,
    {
      caption: 'States and fallbacks',
      columns: m + 1,
      rows: [
        letterRow('goes on by', p),
        valueRow('falls to', links, (k) => !k && { text: '–' }),
        { type: 'letters', label: 'state', cell: (k) => ({ text: `${k}`, tone: 'state' }) },
        { type: 'links', cell: (k) => k > 0 && { text: '', from: links[k] } },
      ],
    },
  ];
  try {
    const moves = [...kmp.automaton(p)];
    const rows = moves
      .slice(0, 2 * MOST_ROWS)
      .map(([character, row]) =>
        valueRow(`on ${glyph(character)}`, row, (k) => row[k] > k && { tone: 'prefix' }),
      );
    const cut =
      rows.length < moves.length
        ? ` Shown are the first ${rows.length} of ${moves.length} characters.`
        : '';
    return [
      ...states,
      say`Follow the arrows in advance and you have the automaton: one move for each character read. A character that is not in the pattern leads to 0, and state ${m} is a match.${cut}`,
      { caption: 'Automaton', columns: m + 1, rows: [indexRow('state', 0), ...rows] },
    ];
  } catch (error) {
    if (error instanceof KmpError) return [...states, [error.message]];
    throw error;
  }
}

/** @type {Card} */
export function everyConvention(kmp, p, current) {
  const rows = CONVENTIONS.map((id) =>
    valueRow(conventions[id].title, kmp.cells(p, { convention: id }), (column) => ({
      extra: column >= p.length,
      tone: id === current.id ? 'prefix' : '',
    })),
  );
  return [
    say`Your notation is ${bold(current.title)}. A value in brackets is the extra cell, which many books leave out.`,
    {
      caption: 'Every notation',
      columns: p.length + 1,
      rows: [indexRow('from 0', 0), indexRow('from 1', 1), letterRow('pattern', p), ...rows],
    },
  ];
}
