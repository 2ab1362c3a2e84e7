// A finding as a report, for the page and the command alike: one item for each thing that was
// judged or left out, the worst first.
import { message, paragraph } from '../../messages/message.js';
import { Unchecked } from '../unchecked.js';
import { callParagraphs } from './call.js';
import { searchItem } from './search.js';
import { notationSentence, tableItem } from './table.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Block } from '../../pictures/types.js' */
/** @import { Message, Paragraph } from '../../messages/message.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Finding } from '../finding.js' */
/** @import { Growth } from '../verdict/growth.js' */

/** The worst first. */
export const MARKS = { wrong: '✕', warning: '!', unchecked: '?', right: '✓' };

/**
 * @typedef {object} Item
 * @property {keyof typeof MARKS} mark
 * @property {Paragraph} lead
 * @property {{ line?: number | null, detail?: string }} [cause] a line of the code, and a tool's words
 * @property {Block[]} [blocks]
 * @property {{ label: Message, settings: Partial<Settings> }[]} [links] into the app
 */

/**
 * @param {Growth[]} growth one that is not linear, or else all that were measured
 * @returns {Item}
 */
function growthItem(growth) {
  const { part, isLinear, sizes, steps } = growth[growth.length - 1];
  const figures = message('code.growth.steps', {
    small: sizes[0],
    large: sizes[1],
    few: steps[0],
    many: steps[1],
    part,
  });
  const lead = message(isLinear ? 'code.growth.linear' : 'code.growth.slow', {
    part: growth.length > 1 ? 'both' : part,
  });
  return { mark: isLinear ? 'right' : 'warning', lead: [lead, figures] };
}

/**
 * The student's line, and a tool's words about it, with no control characters.
 * @param {string} source
 * @param {Item['cause']} cause
 */
function causeLines(source, { line, detail = '' } = {}) {
  const quoted = line ? [`${line} | ${source.split('\n')[line - 1]?.trim() ?? ''}`] : [];
  return [...quoted, ...detail.split('\n')]
    .filter(Boolean)
    .map((text) => text.replace(/\p{Cc}/gu, ' '));
}

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {(convention: string | null) => string | null} [nameOf] what the student calls a table
 */
export function reportOf(kmp, finding, nameOf = () => null) {
  const { source, plan, table, search, growth, gaps } = finding;
  const isJudged = !(table instanceof Unchecked);
  const ownName = isJudged ? nameOf(table.convention) : null;
  /** @type {Item[]} */
  const items = [
    isJudged
      ? tableItem(kmp, table, ownName)
      : {
          mark: 'unchecked',
          lead: [message(search ? 'code.gap.table' : 'code.unchecked'), ...table.sentences],
          cause: table,
        },
    ...(search && plan ? [searchItem(kmp, plan, search)] : []),
    ...(growth.length ? [growthItem(growth)] : []),
    ...gaps.map(
      ({ what, why }) =>
        /** @type {Item} */ ({
          mark: 'unchecked',
          lead: paragraph(what, why?.sentences),
          cause: why,
        }),
    ),
  ];
  const order = Object.keys(MARKS);
  return {
    items: items
      .sort((a, b) => order.indexOf(a.mark) - order.indexOf(b.mark))
      .map((item) => ({ ...item, causeLines: causeLines(source, item.cause) })),
    how: [
      ...callParagraphs(finding),
      ...(isJudged && !table.failure ? notationSentence(kmp, table, ownName) : []),
    ],
  };
}
