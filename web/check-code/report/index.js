// A finding as a report, for the page and the command alike: the verdict, and then an item for each
// of its parts.
import { message, paragraph } from '../../messages/message.js';
import { callParagraphs, lineSentence } from './call.js';
import { searchItem } from './search.js';
import { tableItem } from './table.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { Block } from '../../pictures/types.js' */
/** @import { Message, Paragraph } from '../../messages/message.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Finding } from '../finding.js' */
/** @import { MainPart, Part, SpeedPart } from '../verdict/types.js' */

export const MARKS = { wrong: '✕', unchecked: '?', remark: '!', right: '✓' };

const MOST_CAUSE_LINES = 6;
const LONGEST_CAUSE_LINE = 200;

/**
 * @typedef {object} Item
 * @property {Paragraph} lead
 * @property {{ line?: number | null, detail?: string }} [cause] a line of the code, and a tool's words
 * @property {Block[]} [blocks]
 * @property {{ label: Message, settings: Partial<Settings> }[]} [links] into the app
 */

/**
 * @param {Pick<Part, 'verdict' | 'isRemark'>} part
 * @returns {keyof typeof MARKS}
 */
function markOf({ verdict, isRemark }) {
  if (isRemark) return 'remark';
  return verdict === 'right' || verdict === 'unchecked' ? verdict : 'wrong';
}

/** @type {(part: SpeedPart) => Item} */
const speedItem = ({ verdict, of, sizes: [small, large] = [], steps: [few, many] = [] }) => ({
  lead: [
    message(verdict === 'slow' ? 'code.speed.slow' : 'code.speed.linear', { of }),
    message('code.speed.steps', { small, large, few, many, of }),
  ],
});

/**
 * @param {MainPart} part
 * @param {Part[]} parts
 * @returns {Item}
 */
function mainItem({ unpaddedOn: line, outcome }, parts) {
  if (line) return { lead: [message('code.main.unpadded', { line })], cause: { line } };
  const { spare = 0 } = parts.find((part) => part.about === 'table') ?? {};
  const mayBeTooSmall = spare > 0 && /bounds|Index/.test(outcome?.detail ?? '');
  return {
    lead: paragraph(
      message('code.main.crash'),
      lineSentence(outcome),
      mayBeTooSmall && message('code.main.cells', { spare }),
    ),
    cause: outcome,
  };
}

/** @type {(part: Part) => Message | false} what it is that was not checked */
function subjectOf(part) {
  if (part.about === 'other' || part.isRemark) return false;
  if (part.about === 'speed') return message('code.gap.speed', { of: part.of });
  if (part.about === 'main') return message('code.gap.main');
  const { name, isProgram } = part.runs;
  if (isProgram || !name) return message('code.gap.program');
  return message('code.gap.function', { name });
}

/**
 * The student's line, and a tool's words about it, with no control characters.
 * @param {string} source
 * @param {Item['cause']} cause
 */
function causeLines(source, { line, detail = '' } = {}) {
  const quoted = line ? [`${line} | ${source.split('\n')[line - 1]?.trim() ?? ''}`] : [];
  const said = detail.split('\n').filter((text) => text.trim());
  return [
    ...quoted,
    ...said.slice(0, MOST_CAUSE_LINES),
    ...(said[MOST_CAUSE_LINES] ? ['…'] : []),
  ].map((text) => text.replace(/\p{Cc}/gu, ' ').slice(0, LONGEST_CAUSE_LINE));
}

/**
 * @param {Engine} kmp
 * @param {Finding} finding
 * @param {(convention: string | undefined) => string | null} [nameOf] what the student calls a table
 */
export function reportOf(kmp, finding, nameOf = () => null) {
  const { verdict, parts, source, stated } = finding;
  // A search is watched in the notation of the code's own table.
  const shown = parts.find((part) => part.about === 'table');
  /** @type {(part: Part) => Item} */
  function itemOf(part) {
    const { why } = part;
    if (why || part.about === 'other') {
      const asksForTask = !stated.id && why?.sentences[0].id === 'code.not-a-table';
      return {
        lead: paragraph(
          subjectOf(part),
          why?.sentences,
          asksForTask && message('code.state-task'),
          why?.line ? message('code.see-line', { line: why.line }) : false,
        ),
        cause: why,
      };
    }
    if (part.about === 'table') return tableItem(kmp, part, nameOf(part.convention));
    if (part.about === 'speed') return speedItem(part);
    if (part.about === 'main') return mainItem(part, parts);
    return searchItem(kmp, part, { ...stated, convention: stated.convention ?? shown?.convention });
  }
  const items = parts.map((part) => {
    const item = itemOf(part);
    return { ...item, mark: markOf(part), causeLines: causeLines(source, item.cause) };
  });
  return {
    mark: markOf({ verdict }),
    title: message('code.verdict', { verdict }),
    items,
    line: items.find(({ cause }) => cause?.line)?.cause?.line ?? null,
    how: callParagraphs(kmp, finding, nameOf),
  };
}
