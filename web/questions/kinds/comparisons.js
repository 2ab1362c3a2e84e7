// Count the comparisons of a search.
import { STOPS } from '../../engine/names.js';
import { message, paragraph } from '../../messages/message.js';
import { valueRow } from '../../pictures/picture.js';
import { stopName } from '../../pictures/search/names.js';
import { numberForm } from '../forms/line.js';
import { shownTable, textPicture } from '../shown-pictures.js';

/** @type {import('./types.js').QuestionKind} */
export const comparisons = {
  topic: 'search',
  form: numberForm,
  prompt: (q, { table, whole }) => ({
    ask: message('prompt.comparisons', { whole, table, stop: stopName(q.stop) }),
    pictures: [textPicture(q), shownTable(q)],
  }),
  hints: () => [message('hint.comparisons.again'), message('hint.comparisons.count')],
  feedback(q, { correct, values }, kmp) {
    const { p, t, pattern, text, stop, answer } = q;
    const reads = kmp.reads(p, t, { stop });
    const gives = (/** @type {import('../../engine/searches.js').SearchOptions} */ options) =>
      !correct && kmp.search(p, t, options).comparisons === values[0];
    const counted = paragraph(
      message('feedback.comparisons', { count: Number(answer) }),
      STOPS.filter((other) => gives({ stop: other })).map((other) =>
        message('feedback.comparisons.stop', { stop: stopName(other) }),
      ),
      gives({ method: 'strong', stop }) && message('feedback.comparisons.strong'),
      gives({ method: 'naive', stop }) && message('feedback.comparisons.naive'),
    );
    const { rows, columns } = textPicture(q);
    const times = valueRow(
      message('row.times'),
      reads,
      (at) => reads[at] > 1 && { tone: 'suffix' },
    );
    const caption = message('feedback.comparisons.caption');
    return {
      blocks: [counted, { caption, columns, rows: [...rows, times] }],
      replay: { pattern, text, stop },
    };
  },
};
