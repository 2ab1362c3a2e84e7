// Choosing what a round asks, for the student's start card and the instructor's page.
import { checkbox, select } from '../../components/controls.js';
import { t } from '../../components/text.js';
import { message } from '../../messages/message.js';
import { TEACHING_ORDER } from '../../questions/by-kind.js';

/** @import { Kind } from '../../engine/names.js' */
/** @import { Message } from '../../messages/message.js' */

/**
 * @param {Kind[]} kinds those that are checked
 * @param {(kind: Kind) => unknown} labelOf
 * @param {(kinds: Kind[]) => void} onChange gets them in teaching order
 * @param {readonly Kind[]} [offered]
 */
export const kindCheckboxes = (kinds, labelOf, onChange, offered = TEACHING_ORDER) =>
  offered.map((kind) =>
    checkbox(labelOf(kind), kinds.includes(kind), (checked) =>
      onChange(
        TEACHING_ORDER.filter((other) => (other === kind ? checked : kinds.includes(other))),
      ),
    ),
  );

/**
 * @param {Message} unset what happens when no level is chosen
 * @param {number | null} level
 * @param {(level: number | null) => void} onChange
 */
export function levelSelect(unset, level, onChange) {
  const names = [unset, message('ui.level.1'), message('ui.level.2'), message('ui.level.3')];
  return select({
    label: t('ui.level'),
    values: [0, 1, 2, 3],
    nameOf: (n) => names[n],
    value: level ?? 0,
    onChange: (n) => onChange(n || null),
  });
}
