// Why the shifts that a slide passes over cannot match.
import { message, paragraph } from '../../../messages/message.js';
import { glyph } from '../../../pictures/glyphs.js';
import { range } from '../../../pictures/numbers.js';
import { indexRow, letterRow } from '../../../pictures/picture.js';
import { letter } from '../../../pictures/pieces.js';
import { alignmentFrom, matchedIn } from '../../../pictures/search/alignments.js';

/** @import { Step } from '../../../engine/trace.js' */
/** @import { Alignment } from '../../../pictures/search/alignments.js' */
/** @import { Block } from '../../../pictures/types.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */

const MOST_SKIPPED = 8;

/**
 * @param {WorkedSearch} worked
 * @param {number} shift
 * @param {number} matched
 * @param {number} by how much further the pattern would lie
 */
function skippedShift({ p, plain, z }, shift, matched, by) {
  const agreed = by < matched ? z()[by] : 0;
  if (by + agreed >= matched)
    return message('skipped.same-again', { shift: shift + by, placed: letter(p, matched) });
  return message('skipped.differs', {
    shift: shift + by,
    placed: letter(p, agreed),
    read: letter(p, by + agreed),
    position: shift + by + agreed + plain.firstIndex,
  });
}

/**
 * The slide that led to this step's shift, or in a finished search the first that skipped one.
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 */
function lastSlide(worked, step) {
  const all = worked.alignments();
  const skips = (/** @type {Alignment} */ one) => worked.slideAfter(matchedIn(one)) > 1;
  const shift = step && step.i - step.k;
  const left =
    shift === undefined ? all.slice(0, -1).find(skips) : all[alignmentFrom(worked, shift) - 1];
  return (
    left && { shift: left.shift, matched: matchedIn(left), by: worked.slideAfter(matchedIn(left)) }
  );
}

/**
 * The shifts that the last slide passed over, each with the pair that rules it out.
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @returns {Block[]}
 */
export function skippedShifts(worked, step) {
  const { p, t, plain, z, method } = worked;
  const slide = lastSlide(worked, step);
  if (!slide) return [[message('skipped.step-on')]];
  const { shift, matched, by } = slide;
  if (by === 1) return [[message('skipped.none')]];

  const skipped = range(1, Math.min(by, MOST_SKIPPED + 1));
  const placed = (/** @type {number} */ d, /** @type {number} */ fails) => {
    const row = letterRow(`s = ${shift + d}`, p, (at) =>
      at === fails ? 'bad' : at + d < matched && (fails < 0 ? 'prefix' : at < fails ? '' : 'faint'),
    );
    return { ...row, cell: (/** @type {number} */ column) => row.cell(column - d) };
  };
  const failsAt = (/** @type {number} */ d) => (d < matched ? Math.min(z()[d], matched - d) : 0);
  const usesMismatch = method === 'strong' && matched < p.length;
  const unlisted = by - 1 - skipped.length;
  return [
    {
      caption: message('skipped.caption'),
      spoken: { suffix: 'spoken.lined-up' },
      columns: Math.min(matched + 1, t.length - shift),
      rows: [
        indexRow('i', shift + plain.firstIndex),
        {
          type: 'letters',
          label: message('row.read'),
          cell: (at) => ({
            text: glyph(t.at(shift + at)),
            tone: at < matched ? 'suffix' : 'faint',
          }),
        },
        ...skipped.map((d) => placed(d, failsAt(d))),
        ...(by < matched ? [placed(by, -1)] : []),
      ],
    },
    ...skipped.map((d) => [skippedShift(worked, shift, matched, d)]),
    paragraph(
      unlisted && message('skipped.more', { count: unlisted }),
      message(usesMismatch ? 'skipped.first.strong' : 'skipped.first', { shift: shift + by }),
    ),
  ];
}
