// The learner slides a copy of the pattern under itself, and finds its borders.
import { message, paragraph } from '../../../../messages/message.js';
import { prefixOf, wholeString } from '../../../../pictures/pieces.js';
import { OVERHANG, clash, overlapOf, overlapRows, slid } from './overlap.js';

/** @import { Row } from '../../../../pictures/picture.js' */
/** @import { Chapter } from './types.js' */

/** The copy is drawn whole if that takes no more columns than this. */
const ROOMY = 10;

/** @type {Chapter} */
export const borders = {
  example: 'ababa',
  suits: ({ p, border }) => border(p.length) > 0,
  after: (_, work, move) => slid(work, move),

  page(subject, { shift = 0, isHeld, tried }) {
    const { kmp, p, border } = subject;
    const m = p.length;
    const places = kmp.periods(p).filter((period) => period < m);
    const left = places.filter((place) => !tried.includes(place));
    const overlap = overlapOf(subject, m, shift);
    /** @type {Row} Each overlap's length stands where the copy would start. */
    const lengths = {
      type: 'values',
      label: message('row.overlap'),
      cell(at) {
        if (at < 1 || at >= m) return false;
        const tone = !tried.includes(at) ? 'pending' : places.includes(at) ? 'good' : 'faint';
        return { text: tone === 'faint' ? '✗' : `${m - at}`, tone };
      },
    };

    function reply() {
      if (isHeld || !tried.length) return [];
      if (!shift) return [message('learn.borders.whole')];
      if (!overlap.fits) return clash(subject, overlap);
      return [
        message('learn.borders.found', {
          whole: wholeString(p),
          border: prefixOf(p, overlap.length),
        }),
        left.length
          ? message('learn.borders.more', { count: left.length })
          : message('learn.borders.all', { border: prefixOf(p, border(m)) }),
      ];
    }

    return {
      intro: paragraph(message('learn.borders.intro')),
      task: message('learn.borders.task'),
      seen: message('learn.seen.pattern', { whole: wholeString(p) }),
      picture: {
        caption: message('learn.borders.caption'),
        columns: Math.min(2 * m - 1, Math.max(m + OVERHANG, ROOMY)),
        focus: Math.min(shift + OVERHANG, m),
        spoken: { suffix: 'spoken.lined-up' },
        rows: [
          lengths,
          ...overlapRows(subject, overlap, [message('row.pattern'), message('row.copy')]),
        ],
      },
      reply: reply(),
      slide: { shift, least: 0, most: m - 1 },
      answer: left.length ? { shift: left[0] } : undefined,
    };
  },
};
