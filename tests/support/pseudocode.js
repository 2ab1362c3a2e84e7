import assert from 'node:assert/strict';

const MOST_LINES = 2000;

/**
 * Compiles pseudocode as printed, into a function of its strings and tables. Each line logs its
 * number and the variables: a test before it is made, and an assignment after.
 */
export function interpret(lines) {
  const js = (text) =>
    text
      .replace(/([\p{L}_]+′?)\[/gu, 'named("$1")[')
      .replaceAll(' = ', ' === ')
      .replace(
        /[←≠≥≤−]/g,
        (sign) => ({ '←': '=', '≠': '!==', '≥': '>=', '≤': '<=', '−': '-' })[sign],
      )
      .replace(' and ', ' && ')
      .replace(' or ', ' || ')
      .replace('min(', 'Math.min(')
      .replace(/^report (.*)/, 'reported.push($1)')
      .replace(/^stop$/, 'return');
  const code = lines.map(({ depth, text }, n) => {
    const log = `note(${n}, { m, k, i, j, q, l, r })`;
    const [, keyword, rest] = /^(for|while|if|else if|else)?(.*)/.exec(js(text));
    const statement =
      keyword === 'for'
        ? rest.replace(/ (\w) = (.*) to (.*)/, `for ($1 = $2; ${log}, $1 <= $3; $1++) {`)
        : keyword === 'else'
          ? 'else {'
          : keyword
            ? `${keyword} (${log}, ${rest}) {`
            : `${rest}; ${log};`;
    return statement + '}'.repeat(Math.max(0, depth - (lines[n + 1]?.depth ?? 0)));
  });
  const run = new Function(
    'named',
    'm',
    'n',
    'note',
    'reported',
    `let k, i, j, q, l, r; ${code.join('\n')}`,
  );
  return (given, m, n) => {
    const tables = { ...given };
    const log = [];
    const reported = [];
    const note = (line, variables) =>
      assert.ok(log.push({ tag: lines[line].tag, variables }) < MOST_LINES);
    try {
      run((name) => (tables[name] ??= []), m, n, note, reported);
    } catch (error) {
      assert.ok(log.length >= MOST_LINES, error);
    }
    return { tables, log, reported };
  };
}
