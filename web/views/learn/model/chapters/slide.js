// After a mismatch, the learner slides the pattern to the first place that could still work.
import { message, paragraph } from '../../../../messages/message.js';
import { glyph } from '../../../../pictures/glyphs.js';
import { letter, piece, prefixOf, wholeString } from '../../../../pictures/pieces.js';
import { badCase, slideCase } from './bad-case.js';
import { OVERHANG, clash, overlapOf, overlapRows, slid, withMismatch } from './overlap.js';

/** @import { Row } from '../../../../pictures/picture.js' */
/** @import { Chapter } from './types.js' */

/** @type {Chapter} */
export const slide = {
  example: 'abaabc',
  suits: (subject) => Boolean(badCase(subject, 1)),
  after: (_, work, move) => slid(work, move),

  page(subject, { shift = 0, isHeld, tried }) {
    const { p } = subject;
    const { matched, right, t } = slideCase(subject);
    const overlap = overlapOf(subject, matched, shift);
    const showsText = !isHeld && overlap.fits && shift >= right;
    const rows = overlapRows(subject, overlap, [message('row.text'), message('row.pattern')]);
    const [upper, signs, copy] = shift ? rows : withMismatch(rows, overlap);
    /** @type {Row} */
    const text = {
      ...upper,
      cell(at) {
        if (!showsText) return at < matched ? upper.cell(at) : { text: '?', tone: 'pending' };
        const cell = at < matched ? upper.cell(at) : at < t.length && { text: glyph(t.at(at)) };
        return cell && { ...cell, found: at >= right };
      },
    };

    function reply() {
      if (isHeld || !shift) return [];
      if (!overlap.fits) return paragraph(clash(subject, overlap), message('learn.slide.no-need'));
      if (shift > right) return [message('learn.slide.too-far', { shift })];
      return [
        message('learn.slide.right', { border: prefixOf(p, overlap.length), shift }),
        message('learn.slide.hidden-match'),
      ];
    }

    return {
      intro: [
        message('learn.slide.intro', {
          read: piece(p, 0, matched, 'suffix'),
          next: letter(p, matched),
        }),
      ],
      task: message('learn.slide.task'),
      seen: message('learn.seen.pattern', { whole: wholeString(p) }),
      picture: {
        caption: message('learn.slide.caption'),
        columns: Math.max(t.length, matched + OVERHANG),
        focus: matched,
        spoken: { pending: 'spoken.hidden', suffix: 'spoken.lined-up' },
        rows: [text, signs, copy],
      },
      reply: reply(),
      slide: { shift, least: 0, most: matched },
      answer: tried.includes(right) ? undefined : { shift: right },
    };
  },
};
