/** @import { Row } from '../picture.js' */
/** @import { WorkedSearch } from './worked.js' */

/**
 * The pattern's table as a row that hangs under the pattern, and slides with it.
 * @param {Pick<WorkedSearch, 'p' | 'convention' | 'cells'>} worked
 * @param {number} shift
 * @param {number} used the column that is consulted, or -1
 * @returns {Row}
 */
export const hangingTable = ({ p, convention, cells }, shift, used) => ({
  type: 'hanging',
  label: convention.name,
  shift,
  cell: (column) =>
    column in cells && {
      text: `${cells[column]}`,
      part: column < p.length ? 'value' : 'extra-value',
      tone: column === used ? 'used' : '',
    },
});
