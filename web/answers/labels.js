// What a row's label says about it. Any label is allowed; these only settle what its cells cannot.

/** @import { ConventionId } from '../engine/names.js' */

/** @type {Record<ConventionId, string[]>} The app's own name first, then what books also call it. */
const NAMES = {
  pi: ['π', 'pi', 'sp', 'lps', 'pmt', 'pm', 'prefix'],
  lps: ['lps', 'π', 'pi', 'sp', 'pmt', 'pm', 'prefix'],
  shifted: ['mpnext', 'next'],
  'shifted-zero': ['border', 'next'],
  'last-index': ['f', 'fail', 'failure', 'next'],
  next: ['next'],
  strong: ['kmpnext', 'nextval', 't'],
  nextval: ['nextval'],
  'sp-prime': ["sp'", 'spprime'],
  z: ['z'],
};

/** T and "prefix" also head the pattern's own row. */
const TABLE_NAMES = Object.values(NAMES)
  .flat()
  .filter((name) => name !== 't' && name !== 'prefix');

const INDEX_LABEL =
  /^(?:[ijq#]|idx|ind|no|pos|stelle|rang)$|^(?:ind[ei]|índice|posi|from \d$)|下标|下標|序号|序號|编号|位置|索引|添字|인덱스|индекс|позици/iu;

/** Words that add nothing to a table's name. */
const FILLERS = /\b(?:the|is|int|array|table|values?|function|[ijq])\b|数组|函数|[表值为是的]/giu;

const ANSWER_LABEL =
  /\b(?:my|mine|me|yours?|ours?|answers?|result|output|final|got|actual|expected|new|fixed|correct(?:ed)?|student)\b|我|答|结果|更正|订正/iu;

/**
 * "next val[j]" is nextval, and "next 数组" is next.
 * @param {string} label
 */
const namesIn = (label) =>
  label
    .toLowerCase()
    .replace(/(next|mp|sp)[ _-](?=val\b|next|prime)/g, '$1')
    .replace(/[′’]/g, "'")
    .replace(/部分匹配|前缀(?=表|函数)/g, ' pmt ')
    .match(/π|[a-z]+'?/g) ?? [];

/** @param {string} label */
export const namesTable = (label) => namesIn(label).some((name) => TABLE_NAMES.includes(name));

/** @param {string} label */
export const namesIndex = (label) => INDEX_LABEL.test(label) && !namesTable(label);

/**
 * "LPS array" is, and "the book's lps" is not.
 * @param {string} label
 */
export const isJustAName = (label) =>
  namesTable(label) &&
  /^[^\p{L}\d]*(?:next ?val|sp ?prime|[a-zπ]+|部分匹配|前缀)[^\p{L}\d]*$/iu.test(
    label.replace(FILLERS, ''),
  );

/**
 * A row such as "mine" or "corrected" may be the answer, whatever the other rows are called.
 * @param {string} label
 */
export const claimsAnswer = (label) => ANSWER_LABEL.test(label);

/**
 * Those of several rows that carry the best name for a convention.
 * @template {{ label: string }} T
 * @param {T[]} rows
 * @param {ConventionId} convention
 * @param {string} [ownName] comes before any other
 * @returns {T[]}
 */
export const namedFor = (rows, convention, ownName) =>
  [
    rows.filter(({ label }) => label === ownName),
    ...NAMES[convention].map((name) =>
      rows.filter(({ label }) => /** @type {string[]} */ (namesIn(label)).includes(name)),
    ),
  ].find((named) => named.length) ?? [];

/**
 * The name in a label that is just a table's name, as it was typed: "LPS array" gives LPS.
 * @param {string} label
 */
export const nameIn = (label) =>
  isJustAName(label)
    ? /next ?val|[a-zπ]+['′]?/i.exec(label.replace(FILLERS, ''))?.[0].replace(' ', '')
    : undefined;

/**
 * What a label says that its row holds, where all books agree. They share most names, such as
 * "next", between several tables.
 * @param {string} label
 * @returns {'slides' | 'lengths' | 'strong' | 'z' | undefined}
 */
export function contentNamedBy(label) {
  if (/\b(?:slides?|shifts?)\b|滑动|移动|右移/i.test(label) && !namesTable(label)) return 'slides';
  const name = nameIn(label) ?? '';
  if (/^(?:lps|π|pi|pmt)$/i.test(name)) return 'lengths';
  if (/^(?:nextval|kmpnext|sp['′])$/i.test(name)) return 'strong';
  return /^z$/i.test(name) ? 'z' : undefined;
}
