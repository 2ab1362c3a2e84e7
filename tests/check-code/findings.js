// Programs with what the checker should find, by subject. Each is [what, language, source, fields,
// words]: some fields of the JSON, and what the report must say. The fields `task` and `from` are
// also what the checker is told, except under "no task".
import {
  C_TABLE,
  PY_EVERY,
  PY_FILL,
  PY_FIRST,
  PY_TABLE,
  TEXTBOOK,
  changed,
  fill,
  indented,
  pyScan,
  pySearch,
  scan,
} from './kmp.js';

const right = (task, from) => ({ verdict: 'right', task, linear: true, ...(from && { from }) });
const unchecked = (task) => ({ verdict: 'unchecked', task });
const wrongOn = (pattern, convention) => ({
  verdict: 'wrong',
  task: 'table',
  pattern,
  ...(convention && { convention }),
});
const wrongFor = (task, pair, expected, got, more) => ({
  verdict: 'wrong',
  task,
  pair,
  answers: [expected, got],
  ...more,
});

const SKIPS_A_CELL = changed(C_TABLE, 'f[i] = b;', 'if (b) f[i] = b;');
const OVERRUNS = changed(C_TABLE, 'f[0] = 0;', 'f[0] = f[m] = 0;');
const [FROM_ONE] = TEXTBOOK.replace(/T\.ch/g, 'T')
  .replace('SString T', 'char *T')
  .replace('T.length', 'strlen(T + 1)')
  .split('int Index');
const cSearch = (table, array) =>
  `${table}int find(char *s, char *p) {\nint n = strlen(s), m = strlen(p);\n${array}\nbuild(p, m, f);\n${scan('c', 'return i - m + 1;')}return -1;\n}\n`;
const NO_OVERLAPS = changed(PY_EVERY, '1)\n            j = f[j - 1]', '1)\n            j = 0');
const STOPS_SHORT = changed(PY_EVERY, 'enumerate(s)', 'enumerate(s[:-1])');
const LAST_CELL_UNSET = changed(PY_FIRST, 'range(1, len(p))', 'range(1, len(p) - 1)');
const KEEPS_MATCHES = `const found = [];\nfunction search(s, p) {\nconst n = s.length, m = p.length, f = [];\n${fill('javascript')}${scan('javascript', 'found.push(i - m + 1);')}}`;
const KEEPS_COUNT = `int total, f[999];\nint count(string s, string p) {\nint n = s.size(), m = p.size();\n${fill('cpp')}${scan('cpp', 'total++;')}return total;\n}\n`;

const TABLES = [
  [
    'a large cell that is wrong, among output that the harness does not catch',
    'c',
    changed(C_TABLE, 'f[i] = b;', 'f[i] = b % 10;\nif (i == 1) fwrite("x", 1, 1, stdout);'),
    wrongOn('a'.repeat(11)),
  ],
  [
    'a forgotten return',
    'python',
    changed(PY_TABLE, '    return f\n', ''),
    wrongOn('a'),
    /No table comes out for a/,
  ],
  [
    'a forgotten return',
    'cpp',
    `vector<int> lps(string p) {\nint m = p.size();\nvector<int> f(m);\n${fill('cpp')}}`,
    wrongOn('a'),
    /No table comes out/,
  ],
  [
    'another array returned',
    'java',
    `static int[] lps(String p) {\nint m = p.length();\nint[] f = new int[m];\n${fill('java')}return new int[m];\n}`,
    wrongOn('aa', 'lps'),
    /whichever notation is meant.*is a guess/s,
  ],
  [
    'a right table that is copied out wrongly',
    'c',
    `void lps(char *p, int m, int *out) {\nint f[999];\n${fill('c')}for (int i = 0; i < m; i++) out[i] = f[0];\n}`,
    wrongOn('aa', 'lps'),
  ],
  [
    'a table that is left in a field',
    'java',
    `class K {\nint[] f;\nvoid build(String p) {\nint m = p.length();\nint[] f = new int[m];\n${fill('java')}this.f = f;\n}\n}`,
    right('table'),
  ],
  [
    'a result made from the table',
    'python',
    changed(PY_TABLE, 'return f', 'return p[:max(f)]'),
    unchecked('table'),
    /could not be read as the table/,
  ],
  [
    'a table that stays inside the search',
    'python',
    `def find(s, p):\n${indented(`${PY_FILL}${pyScan('return i - j + 1')}return -1\n`)}`,
    { ...unchecked('table'), table: null },
  ],
  [
    'a cell that is wrong only when it is large',
    'python',
    changed(PY_TABLE, 'f[i] = b', 'f[i] = min(b, 9)'),
    wrongOn('a'.repeat(11)),
  ],
  [
    'an exit in place of the table',
    'python',
    `import sys\n${changed(PY_TABLE, '    f =', '    if len(p) > 4: sys.exit(0)\n    f =')}`,
    { verdict: 'crash', task: 'table', pattern: 'aaaaa' },
    /calls exit for aaaaa/,
  ],
  [
    'the function that the program uses',
    'python',
    changed(PY_TABLE, 'borders', 'lps_table') + changed(PY_FIRST, 'b = f[b - 1]', 'b = 0'),
    wrongOn('aabaaa', 'lps'),
  ],
  [
    'a search beside the table',
    'python',
    STOPS_SHORT,
    right('table'),
    /! The task is the table, so find on line 12 was not checked/,
  ],
  [
    'a table returned as text',
    'python',
    changed(PY_TABLE, 'return f', 'return ", ".join(map(str, f))'),
    right('table'),
  ],
  [
    'names in Chinese',
    'python',
    PY_TABLE.replace(/\bf\b/g, '前缀').replace(/\bp\b/g, '串'),
    right('table'),
  ],
  [
    'a cell that the caller’s malloc leaves unset',
    'c',
    cSearch(SKIPS_A_CELL, 'int *f = malloc(m * sizeof *f);'),
    wrongOn('ab'),
    /no such number/,
  ],
  [
    'a cell that main leaves unset',
    'c',
    `${SKIPS_A_CELL}int main() { int t[9]; build("abab", 4, t); }`,
    wrongOn('ab'),
  ],
  ['cells that no caller clears', 'c', SKIPS_A_CELL, right('table'), /f started as zeros/],
  [
    'an array that main makes too small',
    'c',
    `${OVERRUNS}int main() { int t[4] = {0}; build("abab", 4, t); }`,
    { verdict: 'crash', task: 'table', table: 'right', line: 2 },
    /Its own main crashes/,
  ],
  [
    'padding that main does not give',
    'c',
    `${FROM_ONE}int main() {\nint t[9] = {0};\nget_next("abab", t);\n}`,
    { verdict: 'wrong', task: 'table', line: 11 },
    /reads it from index 1/,
  ],
  [
    'a pattern that its caller pads',
    'python',
    `def lps(p):\n    f, b = [0] * len(p), 0\n    for i in range(2, len(p)):\n        while b and p[i] != p[b + 1]:\n            b = f[b]\n        f[i] = b = b + (p[i] == p[b + 1])\n    return f\ndef last(p):\n    return lps("-" + p)[-1]\n`,
    { ...right('table'), convention: 'pi' },
  ],
  [
    '-1 in another function',
    'c',
    `${changed(C_TABLE, 'f[0] = 0;', '')}void other(int *f) { f[0] = -1; }`,
    { ...right('table'), convention: 'lps' },
  ],
  [
    'a comparison in place of the assignment',
    'javascript',
    `function pi(p) {\nconst m = p.length, f = Array(m).fill(0);\n${changed(changed(fill('javascript'), 'f[i] = b', 'f[i] == b'), 'f[0] = 0;', '')}return f;\n}`,
    wrongOn('aa'),
  ],
  [
    'the notation that its name says',
    'python',
    changed(changed(PY_TABLE, 'borders', 'lps'), 'range(1,', 'range(0,'),
    wrongOn('a', 'lps'),
  ],
  [
    'a plain table that is called nextval',
    'c',
    TEXTBOOK.split('int Index')[0].replace('get_next', 'get_nextval'),
    wrongOn('aa', 'nextval'),
    /right in another notation.*get_nextval promises/s,
  ],
  [
    'a branch that is never compiled',
    'c',
    changed(C_TABLE, 'f[0] = 0;', '#if 0\nif (m) {\n#endif\nf[0] = 0;'),
    right('table'),
  ],
  [
    'a constructor that reads input',
    'java',
    `class K {\nK() { new Scanner(System.in).next(); }\nint[] lps(String[] p) {\nint m = p.length;\nint[] f = new int[m];\n${fill(
      'c',
    )
      .replace(/(p\[i\]) != (p\[b\])/, '!$1.equals($2)')
      .replace(/(p\[i\]) == (p\[b\])/, '$1.equals($2)')}return f;\n}\n}`,
    right('table'),
  ],
  [
    'a module that is missing',
    'python',
    `import no_such as tool\n${changed(PY_TABLE, '[0] * len(p)', 'tool.zeros(p)')}`,
    unchecked('table'),
    /needs the module no_such/,
  ],
  [
    'types',
    'javascript',
    `function lps(p: string): number[] { return []; }`,
    unchecked('table'),
    /TypeScript is not supported/,
  ],
];

const SEARCHES = [
  [
    'the first match',
    'python',
    PY_FIRST,
    right('first'),
    /It gives the first match, counted from 0/,
  ],
  [
    'the pattern first, and a count',
    'python',
    pySearch('count(p, s)', 'c = 0', 'c += 1', 'return c'),
    right('count'),
  ],
  [
    'a yes or no in words',
    'python',
    pySearch('search(s, p)', '', 'return print("It is there")', 'print("It is not there")'),
    right('contains'),
  ],
  [
    'a yes or no in words that we do not know',
    'python',
    pySearch('search(s, p)', '', 'return print("Oui")', 'print("Non")'),
    right('contains'),
  ],
  ['a generator', 'python', pySearch('matches(s, p)', '', 'yield i - j + 1', ''), right('all')],
  [
    'overlaps left out',
    'python',
    NO_OVERLAPS,
    wrongFor('all', 'aa in aaa', [0, 1], [0], { slip: 'forgets-overlaps' }),
    /misses a match\. aa is in aaa at 0 and 1\. find\("aaa", "aa"\) gave \[0\]/,
  ],
  [
    'if for while',
    'python',
    changed(PY_FIRST, 'while j and', 'if j and'),
    wrongFor('first', 'aaa in aabaa', -1, 2, { slip: 'falls-back-once' }),
    /aaa is not in aabaa.*while, not if/s,
  ],
  [
    'on in the text after a fallback',
    'python',
    changed(
      changed(PY_EVERY, 'while j and', 'if j and'),
      'if letter == p[j]',
      'elif letter == p[j]',
    ),
    wrongFor('all', 'ab in aab', [1], [], { slip: 'moves-on' }),
  ],
  [
    'back to 0 at a mismatch',
    'python',
    changed(PY_EVERY, 'j = f[j - 1]', 'j = 0'),
    wrongFor('all', 'aab in aaab', [1], [], { slip: 'starts-over' }),
  ],
  ['one short', 'python', STOPS_SHORT, wrongFor('all', 'a in a', [0], [], { slip: 'stops-short' })],
  [
    'one too low',
    'python',
    changed(PY_EVERY, '(i - j + 1)', '(i - j)'),
    wrongFor('all', 'a in a', [0], [-1], { slip: 'one-low' }),
    /a is in a at 0\. find\("a", "a"\) gave \[-1\]/,
  ],
  [
    'one too high',
    'python',
    changed(PY_FIRST, 'j + 1\n', 'j + 2\n'),
    wrongFor('first', 'a in a', 0, 1, { slip: 'one-high' }),
    /right for another task: the first match, counted from 1/,
  ],
  [
    'the end of each match',
    'python',
    changed(PY_EVERY, '(i - j + 1)', '(i)'),
    wrongFor('all', 'aa in aa', [0], [1], { slip: 'gives-end' }),
  ],
  [
    'a fault that needs a third letter',
    'python',
    changed(PY_FIRST, 'while j and letter != p[j]', 'while j and letter != p[j] and letter != "c"'),
    wrongFor('first', 'aa in aca', -1, 1, { slip: null }),
  ],
  [
    'a pattern longer than the text',
    'python',
    changed(PY_FIRST, '    j = 0', '    if len(p) > len(s): return 0\n    j = 0'),
    wrongFor('first', 'aa in a', -1, 0),
  ],
  [
    'an error without a match',
    'python',
    changed(PY_FIRST, 'return -1', 'raise ValueError()'),
    unchecked('first'),
    /error of its own/,
  ],
  ['None without a match', 'python', changed(PY_FIRST, '    return -1', ''), right('first')],
  [
    'no return without a match',
    'c',
    changed(cSearch(C_TABLE, 'int f[m];'), 'return -1;', ''),
    { verdict: 'wrong', task: 'first', pair: 'a in b' },
    /gave nothing/,
  ],
  [
    'matches in a form of its own',
    'python',
    changed(PY_EVERY, '(i - j + 1)', '((i - j + 1, i))'),
    unchecked('all'),
  ],
  [
    'the table of pattern and text',
    'python',
    `${PY_TABLE}def search(a, b):\n    return [i - 2 * len(b) for i, k in enumerate(borders(b + "#" + a)) if k == len(b)]\n`,
    right('all'),
  ],
  [
    'a table that nothing makes',
    'python',
    changed(PY_FIRST, 'f = [0] * len(p)', ''),
    unchecked('first'),
    /NameError/,
  ],
  [
    'a last cell that is never read',
    'python',
    LAST_CELL_UNSET,
    { ...right('first'), table: 'wrong' },
    /! The table is not the usual one/,
  ],
  [
    'a wrong cell that only a long pattern has',
    'python',
    changed(PY_FIRST, 'f[i] = b', 'f[i] = b if b != 9 else 0'),
    { verdict: 'wrong', task: 'first', table: 'wrong' },
  ],
  [
    'an automaton in place of a table',
    'javascript',
    `function find(s, p) {\nconst next = [{ [p[0]]: 1 }];\nfor (let j = 1, x = 0; j < p.length; x = next[x][p[j++]] ?? 0) next[j] = { ...next[x], [p[j]]: j + 1 };\nfor (let i = 0, j = 0; i < s.length; i++) {\nj = next[j][s[i]] ?? 0;\nif (j === p.length) return i - j + 1;\n}\nreturn -1;\n}`,
    { ...right('first'), table: null },
  ],
  [
    'a hang',
    'python',
    changed(PY_FIRST, 'j = f[j - 1]', 'j = f[j]'),
    { verdict: 'timeout', task: 'first', table: 'right', pair: 'aa in ab' },
    /loop on line 17/,
  ],
  [
    'a count made from a list of matches',
    'python',
    `${PY_EVERY}def count(s, p):\n    return len(find(s, p))\n`,
    right('count'),
  ],
  [
    'a second search that fails',
    'python',
    `${PY_FIRST}\ndef find_again(s, p):\n${indented(`f = borders(p)\n${pyScan('return i + 5')}`)}`,
    unchecked('first'),
    /\? What find_again gives/,
  ],
  [
    'matches that stay in a global',
    'javascript',
    KEEPS_MATCHES,
    { verdict: 'wrong', task: 'all' },
    /only when it is called again/,
  ],
  [
    'a global, and a main that calls it once',
    'javascript',
    `${KEEPS_MATCHES}\nsearch('abab', 'ab');`,
    right('all'),
  ],
  [
    'a count that stays in a global',
    'cpp',
    KEEPS_COUNT,
    { verdict: 'wrong', task: 'count' },
    /only when it is called again/,
  ],
  [
    'a global that main clears before each call',
    'cpp',
    `${KEEPS_COUNT}int main() { for (int k = 0; k < 2; k++) { total = 0; count("aa", "a"); } }`,
    right('count'),
  ],
  [
    'a count that stays in a static field',
    'java',
    `class K {\nstatic int total;\nstatic int count(String s, String p) {\nint n = s.length(), m = p.length();\nint[] f = new int[m];\n${fill('java')}${scan('java', 'total++;')}return total;\n}\n}`,
    { verdict: 'wrong', task: 'count' },
    /only when it is called again/,
  ],
  [
    'a cache kept between calls',
    'python',
    changed(
      changed(PY_FIRST, '(s, p)', '(s, p, kept=[])'),
      '    j = 0',
      '    kept.append(0)\n    j = 0\n    if len(kept) == 99: return 7',
    ),
    { verdict: 'wrong', task: 'first' },
    /only when it is called again/,
  ],
  [
    'methods on a prototype',
    'javascript',
    `function Kmp(p) {\nconst m = p.length, f = [];\nthis.p = p;\n${fill('javascript')}this.f = f;\n}\nKmp.prototype.indexIn = function (s) {\nconst { p, f } = this, n = s.length, m = p.length;\n${scan('javascript', 'return i - m + 1;')}return -1;\n};`,
    right('first'),
  ],
  ['a textbook’s, handed its table', 'c', TEXTBOOK, { ...right('first', 1), convention: 'next' }],
  [
    'lengths, and a report in words',
    'c',
    `${C_TABLE}void search(char *p, int m, char *s, int n) {\nint f[m];\nbuild(p, m, f);\nfor (int i = 0; i < m; i++) printf("%d ", f[i]);\n${scan('c', 'printf("Found at %d\\n", i - m + 1);')}}`,
    right('all'),
  ],
  [
    'a read past the text',
    'c',
    changed(cSearch(C_TABLE, 'int f[m];'), 'i < n;', 'i < n + 2;'),
    { verdict: 'crash', task: 'first', pair: 'a in b' },
  ],
  [
    'a spare cell that the search does not give',
    'c',
    cSearch(OVERRUNS, 'int f[m];'),
    { verdict: 'crash', task: 'first', pair: 'a in a' },
  ],
  [
    'a pointer to the match',
    'c',
    changed(
      changed(
        changed(cSearch(C_TABLE, 'int f[m];'), 'int find', 'char *find'),
        'return i',
        'return s + i',
      ),
      'return -1',
      'return NULL',
    ),
    right('first'),
  ],
  [
    'a pattern given to the constructor',
    'java',
    `class K {\nfinal String p;\nfinal int[] f;\nK(String p) {\nthis.p = p;\nint m = p.length();\nf = new int[m];\n${fill('java')}}\nboolean occursIn(String s) {\nint n = s.length(), m = p.length();\n${scan('java', 'if (m > 0) return true;')}return false;\n}\n}`,
    right('contains'),
  ],
  [
    'strings with default values',
    'python',
    pySearch('find(s="", p="")', 'if len(s) < len(p): return -1', 'return i - j + 1', 'return -1'),
    right('first'),
  ],
  [
    'a file that another function opens',
    'python',
    `${pySearch('find(s, p)', '', 'log.flush(); return i - j + 1', 'return -1')}def start():\n    global log\n    log = open("log", "w")\n`,
    unchecked('first'),
    /need not be a fault/,
  ],
  [
    'a count that must fit in a byte',
    'python',
    changed(PY_FIRST, 'j == len', 'j % 256 == len'),
    { verdict: 'wrong', task: 'first' },
    /This text has 261 letters/,
  ],
];

const BY_DEFINITION = `def lps(p):
    f = [0] * len(p)
    for i in range(len(p)):
        for b in range(1, i + 1):
            if p[:b] == p[i + 1 - b:i + 1]:
                f[i] = b
    return f
`;
const beside = (search) =>
  `${PY_TABLE}def search(s, p):\n    f = borders(p)\n${indented(search)}\n`;
const slow = (task) => ({ verdict: 'slow', task, linear: false });

const SPEEDS = [
  [
    'a table by the definition',
    'python',
    BY_DEFINITION,
    { ...slow('table'), table: 'right' },
    /✕ The table is not linear/,
  ],
  [
    'a search by slices',
    'python',
    beside('return [i for i in range(len(s)) if s[i:i + len(p)] == p]'),
    slow('all'),
    /✕ The search is not linear/,
  ],
  [
    'a search by the library',
    'python',
    beside('return s.find(p)'),
    { ...unchecked('first'), linear: null },
    /Not measured.*uses find on line 13/,
  ],
  [
    'a naive search through the library',
    'python',
    beside('return [i for i in range(len(s)) if s.startswith(p, i)]'),
    unchecked('all'),
  ],
  [
    'a search that goes back after a match',
    'javascript',
    `function search(s, p) {\nconst n = s.length, m = p.length, f = [], at = [];\n${fill('javascript')}${scan('javascript', 'at.push(i - m + 1); i -= m - 1; j = 0; continue;')}return at;\n}`,
    slow('all'),
  ],
  [
    'a naive search alone',
    'java',
    'int find(String s, String p) {\nfor (int i = 0; i + p.length() <= s.length(); i++) {\nint j = 0;\nwhile (j < p.length() && s.charAt(i + j) == p.charAt(j)) j++;\nif (j == p.length()) return i;\n}\nreturn -1;\n}',
    slow('first'),
  ],
  [
    'strlen in every pass',
    'c',
    changed(C_TABLE, 'i < m', 'i < strlen(p)'),
    right('table'),
    /! strlen on line 3/,
  ],
  [
    'a list that is copied to grow',
    'python',
    changed(PY_EVERY, 'at.append(i - j + 1)', 'at = at + [i - j + 1]'),
    right('all'),
    /! at on line 22/,
  ],
  ['an array that holds only short patterns', 'c', cSearch(C_TABLE, 'int f[20];'), right('first')],
  [
    'a big array that is cleared first',
    'c',
    cSearch(C_TABLE, 'static int f[9999];\nfor (int i = 0; i < 9999; i++) f[i] = 0;'),
    right('first'),
  ],
];

const WITH_MAIN = `${PY_FIRST}at = find(input(), input())\nprint(at if at >= 0 else "Not found")\n`;
const PY_PROGRAM = `s = input()\np = input()\n${PY_FILL}${pyScan('print(i - j + 2)')}print(*f)\n`;
const cppMain = (reading, body) =>
  `#include <bits/stdc++.h>\n#define rep(i, n) for (int i = 0; i < n; i++)\nusing namespace std;\nchar s[1000005], p[1000005];\nint f[1000005], n, m, total;\nint main() {\nios::sync_with_stdio(false);\n${reading}\n${fill('cpp')}${body}\n}`;
const cMain = (body) =>
  `${cSearch(C_TABLE, 'int f[m];')}int main(int argc, char **argv) {\n${body}\n}`;

const PROGRAMS = [
  [
    'the table at the top level',
    'python',
    `p = input("Pattern: ")\n${PY_FILL}print(*f)\n`,
    right('table'),
    /its input was the pattern\./,
  ],
  [
    'a line for each cell',
    'python',
    `p = input()\n${PY_FILL}for i in range(len(p)): print("f[%d] =" % i, f[i])\n`,
    right('table'),
  ],
  [
    'a table that is printed wrongly',
    'python',
    `p = input()\n${PY_FILL}print(*f[:-1], 0)\n`,
    wrongOn('aa'),
    /as it is printed/,
  ],
  [
    'the sample’s answer, whatever the input',
    'python',
    `p = input()\n${PY_FILL}print("0 0 1 2")\n`,
    wrongOn('aa'),
    /prints the same, whatever the pattern/,
  ],
  [
    'an exit before the table is printed',
    'python',
    `import sys\n${PY_TABLE}p = input()\nsys.exit(0)\nprint(*borders(p))\n`,
    wrongOn('a'),
    /prints nothing, whatever the pattern/,
  ],
  [
    'something else printed',
    'python',
    `p = input()\n${PY_FILL}print(len(p) - f[-1])\n`,
    { ...unchecked('table'), table: null },
  ],
  [
    'the table of the reversed input',
    'python',
    `p = "".join(reversed(input()))\n${PY_FILL}print(*f)\n`,
    unchecked('table'),
  ],
  [
    'strings that are written in',
    'python',
    `p = "abab"\n${PY_FILL}print(*f)\n`,
    unchecked('table'),
    /nor reads them/,
  ],
  [
    'matches and then the table',
    'python',
    PY_PROGRAM,
    { ...right('all', 1), table: 'right' },
    /the text and then the pattern/,
  ],
  [
    'right matches and a wrong table',
    'python',
    changed(PY_PROGRAM, 'print(*f)', 'print(*f[:-1], 0)'),
    { verdict: 'wrong', task: 'all', from: 1, pattern: 'aa' },
  ],
  [
    'if for while',
    'python',
    changed(PY_PROGRAM, 'while j and', 'if j and'),
    wrongFor('all', 'aaa in aabaa', [], [3], { from: 1 }),
  ],
  ['a main that prints the answer', 'python', WITH_MAIN, right('first')],
  [
    'a main that counts from 1, with a function that does not',
    'python',
    changed(WITH_MAIN, 'print(at if', 'print(at + 1 if'),
    right('first', 1),
  ],
  [
    'a main that loses a match at 0',
    'python',
    changed(WITH_MAIN, 'at >= 0', 'at > 0'),
    wrongFor('first', 'a in a', 0, null),
    /printed Not found/,
  ],
  [
    'a text that is written in',
    'python',
    `${PY_EVERY}print(find("hello world", input()))\n`,
    unchecked('all'),
  ],
  [
    'a main with no room for its input',
    'c',
    cMain('char *s = NULL, *p = NULL;\nscanf("%s %s", s, p);\nprintf("%d", find(s, p));'),
    { verdict: 'crash', task: 'first' },
    /crashes on every input/,
  ],
  [
    'prompts around its answers',
    'c',
    `${C_TABLE}int main() {\nchar s[100], p[100];\nint f[100], any = 0;\nprintf("Enter the text: ");\nscanf("%s", s);\nprintf("Enter the pattern: ");\nscanf("%s", p);\nint n = strlen(s), m = strlen(p);\nbuild(p, m, f);\n${scan('c', 'any = printf("Pattern found at index %d\\n", i - m + 1);')}if (!any) puts("Pattern not found");\n}`,
    right('all'),
  ],
  [
    'a main that takes arguments',
    'c',
    cMain('printf("%d", find(argv[1], argv[2]));'),
    unchecked('first'),
    /uses files or arguments/,
  ],
  [
    'a main that waits for a key',
    'c',
    cMain('printf("%d", find("abab", "ba"));\ngetchar();'),
    right('first'),
    /main was run once/,
  ],
  [
    'output that the harness does not catch',
    'c',
    cMain(
      'char s[99], p[99];\nscanf("%s%s", s, p);\nif (find(s, p) >= 0) fwrite("yes", 1, 3, stdout);\nelse fwrite("no", 1, 2, stdout);',
    ),
    right('contains'),
  ],
  [
    'cases until the input ends',
    'python',
    `import sys\nwhile True:\n${indented(`p, s = input().split()\nc = 0\n${PY_FILL}${pyScan('c += 1')}sys.stdout.write("%d\\n" % c)\n`)}`,
    right('count'),
  ],
  [
    'bytes from standard input',
    'python',
    `import sys\np = sys.stdin.buffer.readline().strip()\n${PY_FILL}print(*f)\n`,
    right('table'),
  ],
  [
    'lines from Node’s readline',
    'javascript',
    `const lines = [];\nrequire('readline').createInterface({ input: process.stdin }).on('line', (line) => lines.push(line)).on('close', () => {\nconst [p, s] = lines, n = s.length, m = p.length, f = [], at = [];\n${fill('javascript')}${scan('javascript', 'at.push(i - m + 2);')}console.log(at.length);\nconsole.log(at.join(' '));\n});`,
    right('all', 1),
  ],
  [
    'the table after its length',
    'cpp',
    cppMain('cin >> m >> p;', 'rep(i, m) cout << f[i] << " ";'),
    right('table'),
    /the pattern’s length and then the pattern/,
  ],
  [
    'each string after its length',
    'cpp',
    cppMain('scanf("%d%s%d%s", &m, p, &n, s);', scan('cpp', 'printf("%d ", i - m + 1);')),
    right('all'),
  ],
  [
    'test cases',
    'cpp',
    cppMain(
      'int cases;\ncin >> cases;\nwhile (cases--) {\ncin >> p >> s;\nn = strlen(s), m = strlen(p);',
      `${scan('cpp', 'total++;')}cout << "Case 1: " << total << endl;\n}`,
    ),
    right('count'),
  ],
  [
    'a shape of input that we do not know',
    'cpp',
    cppMain(
      'cin >> p >> n;\nm = strlen(p);',
      `for (int k = n; k > 0; k--) {\ncin >> s;\nn = strlen(s);\n${scan('cpp', 'cout << i - m + 1 << endl;')}}`,
    ),
    unchecked('all'),
  ],
  [
    'a reader in a static field',
    'java',
    `public class Main {\nstatic BufferedReader in = new BufferedReader(new InputStreamReader(System.in));\nstatic int total;\npublic static void main(String[] words) throws IOException {\nString s = in.readLine(), p = in.readLine();\nint n = s.length(), m = p.length();\nint[] f = new int[m];\n${fill('java')}${scan('java', 'total++;')}System.out.println(total > 0 ? "YES" : "NO");\nSystem.exit(0);\n}\n}`,
    right('contains'),
  ],
];

const NO_TASK = [
  [
    'a program that prints its table',
    'python',
    `p = input()\n${PY_FILL}print(*f)\n`,
    right('table'),
  ],
  [
    'a search in main, of strings that are written in',
    'c',
    `${C_TABLE}int main() {\nchar *s = "abab", *p = "ab";\nint n = 4, m = 2, f[2];\nbuild(p, m, f);\n${scan('c', 'printf("%d ", i);')}getchar();\n}`,
    { ...unchecked(null), table: 'right' },
    /nor reads them/,
  ],
  [
    'a main that fails to print its answer',
    'python',
    `${PY_FIRST}print("at " + find("ab", "b"))\n`,
    { verdict: 'crash', task: 'first', line: 25 },
  ],
  ['a table', 'python', PY_TABLE, right('table')],
  ['a table and a search', 'python', PY_EVERY, { ...right('all'), from: 0, table: 'right' }],
  ['overlaps left out', 'python', NO_OVERLAPS, right('all'), /does not overlap the one before/],
  [
    'a program that joins its strings',
    'python',
    `${PY_TABLE}s = input()\np = input()\nprint(sum(k == len(p) for k in borders(p + "#" + s)))\n`,
    right('count'),
  ],
  [
    'one short',
    'python',
    STOPS_SHORT,
    unchecked(null),
    /a is in a at 0.*gave \[\].*nearest to giving every match.*Use --task/s,
  ],
  [
    'a name that states the task',
    'python',
    changed(changed(PY_FIRST, 'find', 'strStr'), 'j + 1\n', 'j + 2\n'),
    wrongFor('first', 'a in a', 0, 1),
  ],
  [
    'a right search with a wrong table',
    'python',
    LAST_CELL_UNSET,
    { verdict: 'unchecked', table: 'wrong' },
    /depends on the task/,
  ],
  [
    'the last match',
    'python',
    pySearch('find_last(s, p)', 'at = -1', 'at = i - j + 1', 'return at'),
    unchecked(null),
  ],
  [
    'a helper for another problem',
    'python',
    `${changed(PY_FIRST, 'enumerate(s)', 'enumerate(s[1:-1])')}def repeats(p):\n    return find(p + p, p) >= 0\n`,
    unchecked(null),
    /^(?![^]*✕)/,
  ],
  [
    'a table that is built from the text',
    'java',
    `class K {\nint[] f;\nK(String word, String text) {\nString p = text;\nint m = word.length();\nf = new int[m];\n${fill('java')}}\nint find(String p, String s) {\nint n = s.length(), m = p.length();\n${scan('java', 'if (m > 0) return i - m + 1;')}return -1;\n}\n}`,
    { verdict: 'crash', table: null },
  ],
];

export const FINDINGS = {
  table: TABLES,
  search: SEARCHES,
  speed: SPEEDS,
  program: PROGRAMS,
  'no task': NO_TASK,
};
