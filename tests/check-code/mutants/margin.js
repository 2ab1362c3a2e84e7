// A marked source has a margin of two columns. T marks a line of the table, and S one of the search.
const PARTS = { T: 'table', S: 'search' };

export const linesOf = (marked) =>
  marked
    .split('\n')
    .slice(1)
    .map((line) => ({ part: PARTS[line[0]], code: line.slice(2) }));

export const sourceOf = (lines) => lines.map(({ code }) => code).join('\n');
