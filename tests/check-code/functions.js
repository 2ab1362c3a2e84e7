// Functions as students write them, in every language. One loop is written once, in a C-like form,
// and each bug is a change to it.
import { changed } from './kmp.js';

const NESTED = `k = 0;
for (i = 1; i < m; i++) {
  while (k > 0 && P(i) != P(k)) { k = t[k - 1]; }
  if (P(i) == P(k)) { k = k + 1; }
  t[i] = k;
}`;

const SINGLE = `k = 0;
i = 1;
while (i < m) {
  if (P(i) == P(k)) { k = k + 1; t[i] = k; i = i + 1; }
  else if (k > 0) { k = t[k - 1]; }
  else { t[i] = 0; i = i + 1; }
}`;

const SHIFTED = `k = -1;
i = 0;
t[0] = -1;
while (i < m - 1) {
  if (k == -1 || P(i) == P(k)) { i = i + 1; k = k + 1; t[i] = k; }
  else { k = t[k]; }
}`;

export const RIGHT_LOOPS = {
  lps: NESTED,
  shifted: SHIFTED,
  strong: changed(SHIFTED, 't[i] = k;', 't[i] = k; if (P(i) == P(k)) { t[i] = t[k]; }'),
};

const wrong = (pattern, mistake = null, convention = 'lps') => ({
  verdict: 'wrong',
  pattern,
  mistake,
  convention,
});

/** Each with the verdict and a shortest pattern, worked out by tracing the loop. */
export const BUGS = {
  'if for while': [changed(NESTED, 'while', 'if'), wrong('aaab', 'fall-once')],
  'falls back by 1': [changed(NESTED, 't[k - 1]', 'k - 1'), wrong('ababb', 'step-down')],
  'falls back through the wrong cell': [
    changed(NESTED, 't[k - 1]', 't[k]'),
    { verdict: 'timeout', pattern: 'aab', mistake: 'wrong-cell', convention: 'lps' },
  ],
  'starts too late': [changed(NESTED, 'i = 1', 'i = 2'), wrong('aa')],
  'ends too early': [changed(NESTED, 'i < m', 'i < m - 1'), wrong('aa')],
  'stores a wrong value after a fallback': [
    changed(SINGLE, 'k = t[k - 1];', 'k = t[k - 1]; t[i] = k; i = i + 1;'),
    wrong('aaab'),
  ],
  'falls back once, to 0, and moves on': [
    changed(
      SINGLE,
      'else if (k > 0) { k = t[k - 1]; }',
      'else if (k > 1) { k = 0; }\n  else if (k > 0) { k = 0; i = i + 1; }',
    ),
    wrong('abaa'),
  ],
  'i++ is missing': [
    changed(SINGLE, 't[i] = 0; i = i + 1;', 't[i] = 0;'),
    { verdict: 'timeout', pattern: 'ab', mistake: null, convention: 'lps' },
  ],
  'i++ is doubled': [changed(SINGLE, 't[i] = 0; i = i + 1;', 't[i] = 0; i = i + 2;'), wrong('aba')],
  'an operator typo': [changed(NESTED, 'k > 0', 'k > 1'), wrong('aab')],
  'shows only with three letters': [
    changed(
      NESTED,
      'P(i) != P(k)',
      'P(i) != P(k) && !(P(i) != P(0) && P(i) != P(1) && P(0) != P(1))',
    ),
    wrong('abac'),
  ],
  'resets in the -1 notation': [
    changed(SHIFTED, 'k = t[k];', 'k = -1;'),
    wrong('abaaa', 'reset', 'shifted'),
  ],
};

/** Turns braces into indentation. */
function pythonOf(loop) {
  const words = loop
    .replace(/for \(i = (\d); i < (.*?); i\+\+\)/g, 'for i in range($1, $2)')
    .replace(/&&/g, 'and')
    .replace(/\|\|/g, 'or')
    .replace(/!\(/g, 'not (')
    .replace(/else if/g, 'elif');
  let depth = 1;
  return words.match(/[^{};\n]*[{};]/g).flatMap((part) => {
    if (part.endsWith('}')) return depth-- && [];
    const line = '    '.repeat(depth) + part.trim().replace(' {', ':').replace(';', '');
    if (part.endsWith('{')) depth++;
    return line;
  });
}

const indexed = (loop) => loop.replace(/P\((\w+)\)/g, 'p[$1]');

export const EXTENSION = { c: 'c', cpp: 'cpp', java: 'java', python: 'py', javascript: 'js' };

/** A lone function around a loop, with no includes or imports. */
export const WRITERS = {
  c: (loop) =>
    `int *table(const char *p) {\nint m = strlen(p), i, k;\nint *t = calloc(m, sizeof(int));\n${indexed(loop)}\nreturn t;\n}\n`,
  cpp: (loop) =>
    `vector<int> table(string p) {\nint m = p.size(), i, k;\nvector<int> t(m);\n${indexed(loop)}\nreturn t;\n}\n`,
  java: (loop) =>
    `int[] table(String p) {\nint m = p.length(), i, k;\nint[] t = new int[m];\n${loop.replace(/P\(/g, 'p.charAt(')}\nreturn t;\n}\n`,
  javascript: (loop) =>
    `function table(p) {\nlet m = p.length, i, k;\nconst t = Array(m).fill(0);\n${indexed(loop)}\nreturn t;\n}\n`,
  python: (loop) =>
    `def table(p):\n    m = len(p)\n    t = [0] * m\n${pythonOf(indexed(loop)).join('\n')}\n    return t\n`,
};
