// The three methods on the same input, counted over the part of the text that the search has passed.
import { message, paragraph } from '../../../messages/message.js';
import { indexRow, letterRow, valueRow } from '../../../pictures/picture.js';
import { methodName, stopName } from '../../../pictures/search/names.js';

/** @import { Step } from '../../../engine/trace.js' */
/** @import { Picture } from '../../../pictures/picture.js' */
/** @import { WorkedSearch } from '../../../pictures/search/worked.js' */

/** A cell is drawn full at this many comparisons. */
const HOTTEST = 8;

/**
 * How many text characters the search will not compare again.
 * @param {WorkedSearch} worked
 * @param {Step} step
 */
function settledAt({ method }, { kind, i, k }) {
  // The naive method comes back to everything from its shift on.
  if (method === 'naive') return i - k;
  return kind === 'match' ? i + 1 : i;
}

/**
 * The bar of the method on the stage always has the stage's own count.
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @param {boolean} [withStrong]
 */
export function raceAt(worked, step, withStrong = true) {
  const { p, t, plain, method: running } = worked;
  const n = t.length;
  const passed = step ? settledAt(worked, step) : n;
  const lanes = worked.race().filter(({ method }) => withStrong || method !== 'strong');
  const settled = lanes.find(({ method }) => method === running)?.before(passed) ?? 0;
  const unsettled = step ? step.comparisons - settled : 0;
  const rows = lanes.map(({ method, reads }) =>
    valueRow(methodName(method), reads, (at) =>
      at < passed
        ? { heat: reads[at] / Math.min(p.length, HOTTEST) }
        : { text: '', tone: 'pending' },
    ),
  );
  /** @type {Picture} */
  const picture = {
    caption: message('race.caption'),
    columns: n,
    focus: step ? passed : 0,
    rows: [indexRow('i', plain.firstIndex), letterRow(message('row.text'), t), ...rows],
  };
  const stop = stopName(worked.stop);
  return {
    heading: step
      ? message('race.heading.part', { passed, n, stop })
      : message('race.heading.all', { n, stop }),
    bars: lanes.map(({ method, before }) => ({
      label: methodName(method),
      value: before(passed) + (method === running ? unsettled : 0),
    })),
    note: paragraph(
      unsettled && message('race.unsettled', { method: methodName(running), count: unsettled }),
    ),
    most: Math.max(...lanes.map(({ before }) => before(n))),
    picture,
  };
}

/**
 * @param {WorkedSearch} worked
 * @param {boolean} [withStrong]
 */
export function raceVerdict({ race, t }, withStrong = true) {
  const [kmp, strong, naive] = race().map(({ before }) => before(t.length));
  const saved = withStrong ? kmp - strong : 0;
  if (naive < kmp)
    return paragraph(message('race.naive-wins'), saved && message('race.strong-saves', { saved }));
  const gain = saved
    ? message(naive > kmp ? 'race.strong-saves-more' : 'race.strong-saves', { saved })
    : withStrong && message('race.strong-saves-nothing');
  if (naive === kmp) return paragraph(message('race.tie', { count: kmp }), gain);
  if (naive >= 1.5 * kmp)
    return paragraph(message('race.ratio', { ratio: +(naive / kmp).toFixed(1) }), gain);
  return paragraph(message('race.little', { saved: naive - kmp, naive }), gain);
}
