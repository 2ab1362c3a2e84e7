// Shortens a picture that is too wide, so that both sides of a comparison stay in view.
import { distinctBetween, range } from './numbers.js';

/** @import { Picture, Row } from './picture.js' */

/** @typedef {{ column: number, isGap: boolean }} Place a gap stands for the columns from its own on */

/**
 * @param {number} from
 * @param {number} to
 * @param {number} most columns that the stretch may take, its gap included
 * @returns {Place[]}
 */
function placesFor(from, to, most) {
  const shown = (/** @type {number} */ column) => ({ column, isGap: false });
  if (to - from <= most) return range(from, to).map(shown);
  const head = Math.ceil((most - 1) / 2);
  return [
    ...range(from, from + head).map(shown),
    { column: from + head, isGap: true },
    ...range(to - (most - 1 - head), to).map(shown),
  ];
}

/**
 * Each stretch between two landmarks loses its middle. All are cut by one rule, so equal stretches
 * still look equal.
 * @param {Picture} picture
 * @param {number} room in columns
 * @returns {Picture}
 */
export function elided(picture, room) {
  const { columns, landmarks, rows } = picture;
  if (!landmarks || columns <= room) return picture;
  const edges = distinctBetween([0, ...landmarks, columns], 0, columns);
  const cutTo = (/** @type {number} */ most) =>
    edges.slice(1).flatMap((to, n) => placesFor(edges[n], to, most));
  let most = Math.max(room, 2);
  while (most > 2 && cutTo(most).length > room) most--;
  const places = cutTo(most);

  /** @type {(row: Row) => Row} */
  const shortened = (row) => ({
    ...row,
    cell(n) {
      const cell = places[n] && row.cell(places[n].column);
      return cell && places[n].isGap ? { text: '…', tone: cell.tone } : cell;
    },
  });
  return { ...picture, columns: places.length, focus: 0, rows: rows.map(shortened) };
}
