// A marked source has a margin of two columns. T marks a line of the table, and S one of the search.
// A line marked = is not code: it stands where the table is complete, and names it.
const PARTS = { T: 'table', S: 'search', '=': 'complete' };

export const linesOf = (marked) =>
  marked
    .split('\n')
    .slice(1)
    .map((line) => ({ part: PARTS[line[0]], code: line.slice(2) }));

/** As the student wrote it. */
export const sourceOf = (lines) =>
  lines
    .filter(({ part }) => part !== 'complete')
    .map(({ code }) => code)
    .join('\n');
