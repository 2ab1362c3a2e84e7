// Every small change to one marked line of a program, in a fixed order.
const OPERATORS = {
  '<': ['<=', '>', '!='],
  '<=': ['<', '>', '=='],
  '>': ['>=', '<', '!='],
  '>=': ['>', '<', '=='],
  '==': ['!=', '<=', '>='],
  '!=': ['==', '<', '>'],
  '===': ['!==', '<=', '>='],
  '!==': ['===', '<', '>'],
  '+': ['-'],
  '-': ['+'],
  '+=': ['-='],
  '&&': ['||'],
  '||': ['&&'],
  and: ['or'],
  or: ['and'],
};
const OPPOSITES = { '++': '--', while: 'if', true: 'false', false: 'true' };
const INDEXES = /\b(i|j|k|q|len)\b(?!\()/g;
const LENGTHS = /(?<!\\)\b[mn]\b/g;

/** A name is swapped only for one that the same part uses, so that the table never sees the text. */
function swapsAmong(names, codeOfPart) {
  const used = [...new Set(codeOfPart.match(names))];
  return [names, (name) => used.filter((other) => other !== name)];
}

/** Pairs of what to find and what may stand in its place. */
const rulesFor = (codeOfPart) => [
  // The spaces tell an operator from a sign or a template's bracket.
  [/(?<= )([<>=!+&|-]+|and|or)(?= )/g, (operator) => OPERATORS[operator] ?? []],
  [/\+\+|\b(while|true|false)\b/g, (word) => [OPPOSITES[word]]],
  [/-?\b\d+\b/g, (number) => [+number - 1, +number + 1]],
  [/(?<=\w\[|charAt\(|range\()[a-z]+(?=[\])])/g, (name) => [`${name} - 1`, `${name} + 1`]],
  swapsAmong(INDEXES, codeOfPart),
  swapsAmong(LENGTHS, codeOfPart),
];

const replaced = (code, [sought, replacementsOf]) =>
  [...code.matchAll(sought)].flatMap(({ 0: found, index }) =>
    replacementsOf(found).map(
      (replacement) => code.slice(0, index) + replacement + code.slice(index + found.length),
    ),
  );

function dropped(code, language) {
  if (/[{:]$/.test(code)) return [];
  return [language === 'python' ? code.replace(/\S.*/, 'pass') : ''];
}

export const unchanged = (program) => ({ program, lines: program.lines, change: 'unchanged' });

/** `part` is table or search. */
export function mutantsOf(program, part) {
  const { lines, language } = program;
  const own = lines.filter((line) => line.part === part);
  const rules = rulesFor(own.map(({ code }) => code).join('\n'));
  return own.flatMap((line) =>
    [...rules.flatMap((rule) => replaced(line.code, rule)), ...dropped(line.code, language)].map(
      (code) => ({
        program,
        part,
        lines: lines.with(lines.indexOf(line), { part, code }),
        change: `line ${lines.indexOf(line) + 1}: “${line.code.trim()}” to “${code.trim()}”`,
      }),
    ),
  );
}
