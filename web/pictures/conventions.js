// What each convention calls things. The engine says how it numbers its cells.
import { message } from '../messages/message.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { Layout } from '../engine/layouts.js' */
/** @import { ConventionId } from '../engine/names.js' */

/**
 * @typedef {object} Symbols
 * @property {string} name of the table
 * @property {string} indexName of the loop variable
 * @property {string} patternName
 * @property {string} [plainName] what its book calls the plain table, if not the usual
 */

/**
 * `plain` is the table that is built first. A plain convention has none.
 * @typedef {Layout & Symbols & { id: ConventionId, textName: string, plain?: Convention }} Convention
 */

/** @type {Record<ConventionId, Symbols>} */
const SYMBOLS = {
  pi: { name: 'π', indexName: 'q', patternName: 'P' },
  lps: { name: 'lps', indexName: 'i', patternName: 'p' },
  shifted: { name: 'mpNext', indexName: 'j', patternName: 'p' },
  'shifted-zero': { name: 'border', indexName: 'j', patternName: 'p' },
  'last-index': { name: 'f', indexName: 'j', patternName: 'p' },
  next: { name: 'next', indexName: 'j', patternName: 'p' },
  strong: { name: 'kmpNext', indexName: 'j', patternName: 'p' },
  nextval: { name: 'nextval', indexName: 'j', patternName: 'p' },
  'sp-prime': { name: 'sp′', indexName: 'i', patternName: 'P', plainName: 'sp' },
  z: { name: 'z', indexName: 'i', patternName: 'p' },
};

/**
 * The name of the table that goes with a renamed one. Books that say nextval say next.
 * @param {string} name of the one
 * @param {string} usual for the other
 */
function companionName(name, usual) {
  if (/^next(val)?$/i.test(name)) return name.length > 4 ? name.slice(0, 4) : `${name}val`;
  return name === usual ? `${usual}2` : usual;
}

/**
 * The symbols of a table that the user has named. No two things may share one, or a listing would
 * be false. The pattern and the text give way, but sentences speak of the loop's variables.
 * @param {Symbols} usual
 * @param {string | null} [typed] may end in an index, as `next[j]` does
 */
function symbolsWith(usual, typed) {
  const name = typed?.replace(/(?<=.)\s*[[(][^[\]()]*[\])]$/, '') || usual.name;
  const [text, otherPattern, otherText] = usual.patternName === 'P' ? 'TWS' : 'tws';
  return {
    ...usual,
    name: /^[ijklmnqr]$/.test(name) ? `table_${name}` : name,
    patternName: name === usual.patternName ? otherPattern : usual.patternName,
    textName: name === text ? otherText : text,
  };
}

/**
 * @param {Engine} kmp
 * @param {ConventionId} id
 * @param {string | null} [name] what the user calls this table
 * @returns {Convention}
 */
export function conventionOf(kmp, id, name) {
  const convention = { id, ...kmp.layout(id), ...symbolsWith(SYMBOLS[id], name) };
  const {
    plainId,
    plainName = SYMBOLS[plainId].name,
    indexName,
    patternName,
    textName,
  } = convention;
  if (plainId === id) return convention;
  // A strong table that is called next must not have a plain one called nextval.
  const isNext = /^next$/i.test(convention.name);
  const other = isNext ? 'mpNext' : companionName(name ? convention.name : '', plainName);
  return {
    ...convention,
    plain: { ...conventionOf(kmp, plainId, other), indexName, patternName, textName },
  };
}

/** @param {Convention} convention */
export const plainOf = (convention) => convention.plain ?? convention;

/**
 * The table of a strong search, in the same numbering. It is never sp′, which has no value for
 * "move past this character".
 * @param {Engine} kmp
 * @param {Convention} chosen
 */
export function strongOf(kmp, chosen) {
  const id = chosen.firstIndex ? 'nextval' : 'strong';
  if (id === chosen.id) return chosen;
  const isNextval = /^nextval$/i.test(chosen.name);
  return conventionOf(
    kmp,
    id,
    isNextval ? 'kmpNext' : companionName(chosen.name, SYMBOLS[id].name),
  );
}

/**
 * Unless one is chosen, a search uses the student's own table.
 * @param {ConventionId} id
 */
export const usualMethod = (id) => (id === 'strong' || id === 'nextval' ? 'strong' : 'kmp');

/**
 * Whether the first cell is below every length, so that the loop can fall into it and needs no `if`.
 * @param {Convention} convention
 */
export const hasSentinel = ({ cellOffset, firstCellValue, valueOffset }) =>
  cellOffset > 0 && firstCellValue < valueOffset;

/** @type {(id: ConventionId, name?: string | null) => string} */
export const tableName = (id, name) => name || SYMBOLS[id].name;

/**
 * @param {ConventionId} id
 * @param {string | null} [name]
 */
export const conventionTitle = (id, name) =>
  message(`convention.${id}.title`, { table: tableName(id, name) });

/**
 * Where a student meets it.
 * @param {ConventionId} id
 */
export const conventionSource = (id) => message(`convention.${id}.source`);

/**
 * "Each cell holds …".
 * @param {Convention} convention
 * @param {boolean} [named] say which table, where there may be two
 */
export const cellMeaning = ({ id, name }, named = false) =>
  message(`meaning.${id === 'pi' ? 'lps' : id}`, { table: name, named });

/**
 * The index of the cell that speaks of the first `length` characters.
 * @param {Convention} convention
 * @param {number} length
 */
export const cellIndex = ({ firstIndex, cellOffset }, length) =>
  length - 1 + firstIndex + cellOffset;

/**
 * @param {Convention} convention
 * @param {number} length
 */
export const cellName = (convention, length) =>
  `${convention.name}[${cellIndex(convention, length)}]`;

/**
 * `π[3] = 1`: the first `length` characters have a border of length `border`.
 * @param {Convention} convention
 * @param {number} length
 * @param {number} border
 */
export const cellEquation = (convention, length, border) =>
  `${cellName(convention, length)} = ${border + convention.valueOffset}`;

/**
 * That equation, with the length too where the cell holds something else.
 * @param {Convention} convention
 * @param {number} length
 * @param {number} border
 */
export function consultedCell(convention, length, border) {
  const cell = cellEquation(convention, length, border);
  return convention.valueOffset && border >= 0
    ? message('cell.consulted-length', { cell, length: border })
    : message('cell.consulted', { cell });
}

/**
 * `k`, `k+1` or `k−1`.
 * @param {string} name
 * @param {number} offset
 */
export const plus = (name, offset) =>
  offset ? `${name}${offset < 0 ? '−' : '+'}${Math.abs(offset)}` : name;

/**
 * The cell that a listing's variable falls back through: `π[k]`, `lps[k−1]`.
 * @param {Convention} convention
 * @param {string} variable
 */
export const fallbackCell = (convention, variable, offset = 0) =>
  `${convention.name}[${plus(variable, cellIndex(convention, offset) - convention.valueOffset)}]`;

/**
 * What a search's listing calls the variable that counts what has matched.
 * @param {Convention} convention
 */
export const searchVariable = ({ patternName }) => (/[A-Z]/.test(patternName) ? 'q' : 'j');

/**
 * Whether a cell holds a length, 1 less or 1 more.
 * @param {Convention} convention
 */
export const valueSense = ({ valueOffset }) => ['less', 'length', 'more'][valueOffset + 1];
