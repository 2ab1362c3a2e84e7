// Right pieces of KMP in each language, from which the tests put programs together.

export function changed(source, from, to) {
  if (!source.includes(from)) throw new Error(`“${from}” is not in the source.`);
  return source.replace(from, to);
}

export const indented = (code) => code.replace(/^(?=.)/gm, '    ');

export const PY_FILL = `f = [0] * len(p)
b = 0
for i in range(1, len(p)):
    while b and p[i] != p[b]:
        b = f[b - 1]
    if p[i] == p[b]:
        b += 1
    f[i] = b
`;

export const pyScan = (found) => `j = 0
for i, letter in enumerate(s):
    while j and letter != p[j]:
        j = f[j - 1]
    if letter == p[j]:
        j += 1
    if j == len(p):
        ${found}
        j = f[j - 1]
`;

export const PY_TABLE = `def borders(p):\n${indented(`${PY_FILL}return f\n`)}`;

/** The table's function, and a search that does `found` at each match. */
export const pySearch = (head, start, found, end) =>
  `${PY_TABLE}\ndef ${head}:\n${indented(`f = borders(p)\n${start}\n${pyScan(found)}${end}\n`)}`;

export const PY_FIRST = pySearch('find(s, p)', '', 'return i - j + 1', 'return -1');
export const PY_EVERY = pySearch('find(s, p)', 'at = []', 'at.append(i - j + 1)', 'return at');

const LETTERS = { java: (string, at) => `${string}.charAt(${at})` };
const indexed = (string, at) => `${string}[${at}]`;

/** For a pattern p of length m and a table f, in C, C++, Java or JavaScript. */
export function fill(language) {
  const at = LETTERS[language] ?? indexed;
  return `f[0] = 0;
for (${language === 'javascript' ? 'let' : 'int'} i = 1, b = 0; i < m; i++) {
  while (b > 0 && ${at('p', 'i')} != ${at('p', 'b')}) b = f[b - 1];
  if (${at('p', 'i')} == ${at('p', 'b')}) b++;
  f[i] = b;
}
`;
}

/** For a text s of length n. */
export function scan(language, found) {
  const at = LETTERS[language] ?? indexed;
  return `for (${language === 'javascript' ? 'let' : 'int'} i = 0, j = 0; i < n; i++) {
  while (j > 0 && ${at('s', 'i')} != ${at('p', 'j')}) j = f[j - 1];
  if (${at('s', 'i')} == ${at('p', 'j')}) j++;
  if (j == m) { ${found} j = f[j - 1]; }
}
`;
}

export const C_TABLE = `void build(const char *p, int m, int *f) {\n${fill('c')}}\n`;

/** As the Chinese textbooks have it, with strings from index 1. */
export const TEXTBOOK = `void get_next(SString T, int next[]) {
  int i = 1, j = 0;
  next[1] = 0;
  while (i < T.length) {
    if (j == 0 || T.ch[i] == T.ch[j]) next[++i] = ++j;
    else j = next[j];
  }
}
int Index_KMP(SString S, SString T, int pos, int next[]) {
  int i = pos, j = 1;
  while (i <= S.length && j <= T.length) {
    if (j == 0 || S.ch[i] == T.ch[j]) { ++i; ++j; }
    else j = next[j];
  }
  return j > T.length ? i - T.length : 0;
}
`;
