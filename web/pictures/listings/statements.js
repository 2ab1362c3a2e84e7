// Turns lines of pseudocode into the statements of a real language.
import { line } from './lines.js';

/** @import { Convention } from '../conventions.js' */
/** @import { Language, Line } from './lines.js' */

/** @typedef {Exclude<Language, 'pseudocode'>} RealLanguage */

/** What the listings use already, and the keywords that anyone might call a table. */
const TAKEN = new Set(
  `i j k l m n p q r t P T pattern text shifts search min len range list strlen printf string vector
  Math Array String List ArrayList Integer None True False NULL and or not xor as assert async auto
  await bool boolean break byte case catch char class const continue def default del delete do double
  elif else enum except export extends extern false final finally float for from friend function
  global goto if implements import in inline instanceof int interface is lambda let long namespace
  native new nonlocal null operator package pass private protected public raise register return short
  signed sizeof static struct super switch synchronized template this throw throws transient true try
  typedef typename typeof union unsigned using var virtual void volatile while with yield _`.split(
    /\s+/,
  ),
);

/**
 * A table's name as a variable can have it.
 * @param {string} name
 */
function identifier(name) {
  const words = name.replace('π', 'pi').replace(/[′']/g, ' prime').match(/\w+/g) ?? ['table'];
  const joined = words.join('_');
  return TAKEN.has(joined) || /^\d/.test(joined) ? `table_${joined}` : joined;
}

/**
 * @param {Convention} convention
 * @returns {Convention}
 */
export function withIdentifiers(convention) {
  const name = identifier(convention.name);
  if (!convention.plain) return { ...convention, name };
  const plain = identifier(convention.plain.name);
  return {
    ...convention,
    name,
    plain: { ...convention.plain, name: plain === name ? 'plain' : plain },
  };
}

/** @type {Record<string, string>} */
const SIGNS = { '←': '=', '≠': '!=', '≥': '>=', '≤': '<=' };

/**
 * @param {string} text
 * @param {RealLanguage} language
 */
function expression(text, language) {
  const ascii = text
    .replace(/ = /g, ' == ')
    .replace(/[←≠≥≤]/g, (sign) => SIGNS[sign])
    .replace(/(\w)([+−])(?=\w)/g, '$1 $2 ')
    .replaceAll('−', '-');
  if (language === 'python') return ascii;
  const braced = ascii.replaceAll(' and ', ' && ').replaceAll(' or ', ' || ');
  if (language === 'javascript')
    return braced.replace(/[=!]=/g, '$&=').replace('min(', 'Math.min(');
  if (language === 'java') return braced.replace('min(', 'Math.min(');
  return language === 'c' ? braced.replace(/min\((.*), (.*)\)/, '$1 < $2 ? $1 : $2') : braced;
}

/** @type {Record<RealLanguage, (shift: string) => string>} */
const REPORT = {
  c: (shift) => `printf("%d\\n", ${shift})`,
  cpp: (shift) => `shifts.push_back(${shift})`,
  java: (shift) => `shifts.add(${shift})`,
  javascript: (shift) => `shifts.push(${shift})`,
  python: (shift) => `shifts.append(${shift})`,
};

/**
 * @param {string} text one statement of pseudocode
 * @param {RealLanguage} language
 */
function simpleStatement(text, language) {
  const [, raised] = /^(\w) ← \1 \+ 1$/.exec(text) ?? [];
  if (raised) return language === 'python' ? `${raised} += 1` : `${raised}++`;
  if (text === 'stop') return language === 'c' ? 'return' : 'return shifts';
  if (text.startsWith('report ')) return REPORT[language](expression(text.slice(7), language));
  return expression(text, language);
}

const FOR = /^for (\w) ← (\d) to (\w)(−1)?$/;
const BRANCH = /^(while|if|else if|else) ?(.*)/;

/**
 * @param {Line[]} lines
 * @returns {Line[]}
 */
export const inPython = (lines) =>
  lines.flatMap(({ depth, text, tag }) => {
    const [, variable, from, end, isShort] = FOR.exec(text) ?? [];
    const [, keyword, test] = BRANCH.exec(text) ?? [];
    if (variable) {
      const limit = isShort ? end : `${end} + 1`;
      return line(depth, `for ${variable} in range(${+from ? `${from}, ` : ''}${limit}):`, tag);
    }
    if (keyword) {
      const head = `${keyword.replace('else if', 'elif')} ${expression(test, 'python')}`;
      return line(depth, `${head.trim()}:`, tag);
    }
    return text.split('; ').map((part) => line(depth, simpleStatement(part, 'python'), tag));
  });

/**
 * Each variable is declared where it is first set.
 * @param {Line[]} lines
 * @param {Exclude<RealLanguage, 'python'>} language
 * @returns {Line[]}
 */
export function withBraces(lines, language) {
  const type = language === 'javascript' ? 'let' : 'int';
  const declared = new Set();
  /** @param {string} part */
  function statement(part) {
    const [, variable] = /^(\w) ←/.exec(part) ?? [];
    const isNew = variable && !declared.has(variable);
    declared.add(variable);
    return `${isNew ? `${type} ` : ''}${simpleStatement(part, language)};`;
  }
  /** @param {string} text */
  function translated(text) {
    const [, variable, from, end, isShort] = FOR.exec(text) ?? [];
    const [, keyword, test] = BRANCH.exec(text) ?? [];
    if (variable) {
      const limit = `${variable} ${isShort ? '<' : '<='} ${end}`;
      const start = declared.has(variable) ? variable : `${type} ${variable}`;
      return [`for (${start} = ${from}; ${limit}; ${variable}++) {`];
    }
    if (!keyword) return text.split('; ').map(statement);
    const head = test ? `${keyword} (${expression(test, language)})` : keyword;
    return [`${keyword.startsWith('else') ? '} ' : ''}${head} {`];
  }

  return lines.flatMap(({ depth, text, tag }, n) => {
    const next = lines[n + 1] ?? line(0, '');
    const closed = Math.max(0, depth - next.depth - (next.text.startsWith('else') ? 1 : 0));
    return [
      ...translated(text).map((code) => line(depth, code, tag)),
      ...Array.from({ length: closed }, (_, level) => line(depth - 1 - level, '}')),
    ];
  });
}
