// Programs with what the checker should find, by subject. Each is [what, language, source, fields,
// words]: some fields of the JSON, and what the report must say.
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

const ALL_RIGHT = { verdict: 'right', search: 'right', linear: true, gaps: 0 };
const TABLE_ALONE = { ...ALL_RIGHT, search: null };
const wrongOn = (pattern, convention) => ({
  verdict: 'wrong',
  pattern,
  ...(convention !== undefined && { convention }),
});
const missed = (pair, expected, got) => ({
  verdict: 'right',
  search: 'wrong',
  pair,
  answers: [expected, got],
});

const SKIPS_A_CELL = changed(C_TABLE, 'f[i] = b;', 'if (b) f[i] = b;');
const OVERRUNS = changed(C_TABLE, 'f[0] = 0;', 'f[0] = f[m] = 0;');
const [FROM_ONE] = TEXTBOOK.replace(/T\.ch/g, 'T')
  .replace('SString T', 'char *T')
  .replace('T.length', 'strlen(T + 1)')
  .split('int Index');
const cSearch = (table, array) =>
  `${table}int find(char *s, char *p) {\nint n = strlen(s), m = strlen(p);\n${array}\nbuild(p, m, f);\n${scan('c', 'return i - m + 1;')}return -1;\n}\n`;

const TABLES = [
  [
    'a forgotten return',
    'python',
    changed(PY_TABLE, '    return f\n', ''),
    wrongOn('a'),
    /No table reaches the caller/,
  ],
  [
    'a forgotten return',
    'cpp',
    `vector<int> lps(string p) {\nint m = p.size();\nvector<int> f(m);\n${fill('cpp')}}`,
    wrongOn('a'),
    /No table reaches/,
  ],
  [
    'another array returned',
    'java',
    `static int[] lps(String p) {\nint m = p.length();\nint[] f = new int[m];\n${fill('java')}return new int[m];\n}`,
    wrongOn('aa', 'lps'),
  ],
  [
    'a result made from the table, and patterns that never reach it',
    'python',
    changed(
      changed(PY_TABLE, 'return f', 'return p[:max(f)]'),
      '    f =',
      '    if len(p) == 1: return p\n    f =',
    ),
    { verdict: 'right', gaps: 2 },
    /^\? Not checked: 3 patterns .* starting with a\.\s*\? Not checked: the result that borders/,
  ],
  [
    'the function that the program uses',
    'python',
    changed(PY_TABLE, 'borders', 'lps_table') + changed(PY_FIRST, 'b = f[b - 1]', 'b = 0'),
    wrongOn('aabaaa', 'lps'),
    /Not checked: lps_table on line 1/,
  ],
  [
    'a table returned as text',
    'python',
    changed(PY_TABLE, 'return f', 'return ", ".join(map(str, f))'),
    TABLE_ALONE,
  ],
  [
    'names in Chinese',
    'python',
    PY_TABLE.replace(/\bf\b/g, '前缀').replace(/\bp\b/g, '串'),
    TABLE_ALONE,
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
  [
    'cells that the caller clears',
    'c',
    cSearch(SKIPS_A_CELL, 'int f[400] = {0};'),
    ALL_RIGHT,
    /^(?![^]*only if)/,
  ],
  [
    'cells that no caller clears',
    'c',
    SKIPS_A_CELL,
    { verdict: 'right' },
    /^✓ .*only if its array starts as zeros/,
  ],
  [
    'a spare cell that no caller gives',
    'c',
    OVERRUNS,
    { verdict: 'right' },
    /^✓ .*only if its array has m \+ 1 cells/,
  ],
  [
    'a spare cell that the search does not give',
    'c',
    cSearch(OVERRUNS, 'int f[m];'),
    { verdict: 'crash', pattern: 'a' },
    /^✕ .*as find calls it/,
  ],
  [
    'padding that main does not give',
    'c',
    `${FROM_ONE}int main() {\nint t[9] = {0};\nget_next("abab", t);\n}`,
    { verdict: 'right', convention: 'next' },
    /^! .*only if the pattern starts at index 1\. Your own code does otherwise: see line 11/,
  ],
  [
    'a length that main never sets',
    'c',
    `char p[99];\nint m, f[99];\nvoid build() {\n${fill('c')}}\nint main() { scanf("%s", p); build(); }`,
    { verdict: 'right' },
    /^! .*length is first put in m\. Your own code does otherwise/,
  ],
  [
    'a table that nothing makes',
    'python',
    changed(PY_FIRST, 'f = [0] * len(p)', ''),
    { verdict: 'unchecked', search: null },
    /NameError/,
  ],
  [
    'a pattern that the search pads',
    'python',
    `def lps(p):\n    f, b = [0] * len(p), 0\n    for i in range(2, len(p)):\n        while b and p[i] != p[b + 1]:\n            b = f[b]\n        f[i] = b = b + (p[i] == p[b + 1])\n    return f\ndef last(p):\n    return lps("-" + p)[-1]\n`,
    { verdict: 'right', convention: 'pi' },
    /^(?![^]*only if)/,
  ],
  [
    '-1 in another function',
    'c',
    `${changed(C_TABLE, 'f[0] = 0;', '')}void other(int *f) { f[0] = -1; }`,
    { verdict: 'right', convention: 'lps' },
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
    { convention: 'lps' },
  ],
  [
    'a branch that is never compiled',
    'c',
    changed(C_TABLE, 'f[0] = 0;', '#if 0\nif (m) {\n#endif\nf[0] = 0;'),
    { verdict: 'right' },
  ],
  [
    'a constructor that reads input',
    'java',
    `class K {\nK() { new Scanner(System.in).next(); }\nint[] lps(String[] p) {\nint m = p.length;\nint[] f = new int[m];\n${fill(
      'c',
    )
      .replace(/(p\[i\]) != (p\[b\])/, '!$1.equals($2)')
      .replace(/(p\[i\]) == (p\[b\])/, '$1.equals($2)')}return f;\n}\n}`,
    TABLE_ALONE,
  ],
  [
    'a module that is missing',
    'python',
    `import no_such as tool\n${changed(PY_TABLE, '[0] * len(p)', 'tool.zeros(p)')}`,
    { verdict: 'unchecked' },
    /needs the module no_such/,
  ],
  [
    'types',
    'javascript',
    `function lps(p: string): number[] { return []; }`,
    { verdict: 'unchecked' },
    /TypeScript is not supported/,
  ],
];

const SEARCHES = [
  ['the first match', 'python', PY_FIRST, ALL_RIGHT, /find gives the first match/],
  [
    'the pattern first, and a count',
    'python',
    pySearch('count(p, s)', 'c = 0', 'c += 1', 'return c'),
    ALL_RIGHT,
    /counts the matches/,
  ],
  [
    'a yes or no in words',
    'python',
    pySearch('search(s, p)', '', 'return print("It is there")', 'print("It is not there")'),
    ALL_RIGHT,
    /says whether/,
  ],
  ['a generator', 'python', pySearch('matches(s, p)', '', 'yield i - j + 1', ''), ALL_RIGHT],
  [
    'overlaps left out',
    'python',
    changed(PY_EVERY, '1)\n            j = f[j - 1]', '1)\n            j = 0'),
    ALL_RIGHT,
    /leaves out a match that overlaps/,
  ],
  [
    'if for while',
    'python',
    changed(PY_FIRST, 'while j and', 'if j and'),
    missed('aaa in aabaa', -1, 2),
    /^✕ The search is wrong\. For find\("aabaa", "aaa"\).*no match at 2: b is not a/s,
  ],
  [
    'a match that is missed',
    'python',
    changed(PY_EVERY, 'j = f[j - 1]', 'j = 0'),
    missed('aab in aaab', [1], []),
    /misses the match at 1/,
  ],
  [
    'a fault that needs a third letter',
    'python',
    changed(PY_FIRST, 'while j and letter != p[j]', 'while j and letter != p[j] and letter != "c"'),
    { search: 'wrong' },
  ],
  [
    'a pattern longer than the text',
    'python',
    changed(PY_FIRST, '    j = 0', '    if len(p) > len(s): return 0\n    j = 0'),
    missed('aa in a', -1, 0),
    /does not fit/,
  ],
  [
    'off by one, in strStr',
    'python',
    changed(changed(PY_FIRST, 'find', 'strStr'), 'j + 1\n', 'j + 2\n'),
    missed('a in a', 0, 1),
  ],
  [
    'off by one, or counted from 1',
    'python',
    changed(PY_FIRST, 'j + 1\n', 'j + 2\n'),
    { search: null, gaps: 1 },
    /^\? .*right if your task counts from 1/,
  ],
  [
    'no return without a match',
    'python',
    changed(PY_FIRST, '    return -1', ''),
    { search: null },
    /ends without returning/,
  ],
  [
    'matches in a form of its own',
    'python',
    changed(PY_EVERY, '(i - j + 1)', '((i - j + 1, i))'),
    { search: null, gaps: 1 },
  ],
  [
    'something other than a search',
    'python',
    `${PY_TABLE}def overlap(a, b):\n    return borders(b + "#" + a)[-1]\n`,
    { search: null, gaps: 1 },
  ],
  [
    'the table of pattern and text',
    'python',
    `${PY_TABLE}def search(a, b):\n    return [i - 2 * len(b) for i, k in enumerate(borders(b + "#" + a)) if k == len(b)]\n`,
    ALL_RIGHT,
  ],
  [
    'a hang',
    'python',
    changed(PY_FIRST, 'j = f[j - 1]', 'j = f[j]'),
    { verdict: 'right', search: 'timeout', pair: 'aa in ab' },
    /loop on line 17/,
  ],
  [
    'a second search',
    'python',
    `${PY_FIRST}\ndef count_all(s, p, mode):\n${indented(`f = borders(p)\n${pyScan('mode.add(i)')}`)}`,
    { search: 'right', gaps: 1 },
    /^\? Not checked: count_all/,
  ],
  [
    'results in a global',
    'javascript',
    `const found = [];\nfunction search(s, p) {\nconst n = s.length, m = p.length, f = [];\n${fill('javascript')}${scan('javascript', 'found.push(i - m + 1);')}}`,
    ALL_RIGHT,
  ],
  [
    'methods on a prototype',
    'javascript',
    `function Kmp(p) {\nconst m = p.length, f = [];\nthis.p = p;\n${fill('javascript')}this.f = f;\n}\nKmp.prototype.indexIn = function (s) {\nconst { p, f } = this, n = s.length, m = p.length;\n${scan('javascript', 'return i - m + 1;')}return -1;\n};`,
    ALL_RIGHT,
  ],
  [
    'a textbook’s, handed its table',
    'c',
    TEXTBOOK,
    { ...ALL_RIGHT, convention: 'next' },
    /taken to count from 1/,
  ],
  [
    'lengths, and a report in words',
    'c',
    `${C_TABLE}void search(char *p, int m, char *s, int n) {\nint f[m];\nbuild(p, m, f);\nfor (int i = 0; i < m; i++) printf("%d ", f[i]);\n${scan('c', 'printf("Found at %d\\n", i - m + 1);')}}`,
    ALL_RIGHT,
  ],
  [
    'a read past the text',
    'c',
    changed(cSearch(C_TABLE, 'int f[m];'), 'i < n;', 'i < n + 2;'),
    { verdict: 'right', search: 'crash', pair: 'a in b' },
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
    ALL_RIGHT,
  ],
  [
    'a counter that each call expects at 0',
    'cpp',
    `int total, f[999];\nint count(string s, string p) {\nint n = s.size(), m = p.size();\n${fill('cpp')}${scan('cpp', 'total++;')}return total;\n}`,
    ALL_RIGHT,
  ],
  [
    'a pattern given to the constructor',
    'java',
    `class K {\nfinal String p;\nfinal int[] f;\nK(String p) {\nthis.p = p;\nint m = p.length();\nf = new int[m];\n${fill('java')}}\nboolean occursIn(String s) {\nint n = s.length(), m = p.length();\n${scan('java', 'if (m > 0) return true;')}return false;\n}\n}`,
    ALL_RIGHT,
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
const WITH_MAIN = `${PY_FIRST}at = find(input(), input())\nprint(at if at >= 0 else "Not found")\n`;

const SURROUNDINGS = [
  [
    'positions that run together',
    'python',
    pySearch('search(s, p)', '', 'print(i - j + 1, end="")', ''),
    { search: null },
  ],
  [
    'a yes or no in words that we do not know',
    'python',
    pySearch('search(s, p)', '', 'return print("Oui")', 'print("Non")'),
    ALL_RIGHT,
  ],
  [
    'strings with default values',
    'python',
    pySearch('find(s="", p="")', 'if len(s) < len(p): return -1', 'return i - j + 1', 'return -1'),
    ALL_RIGHT,
  ],
  [
    'a file that another function opens',
    'python',
    `${pySearch('find(s, p)', '', 'log.flush(); return i - j + 1', 'return -1')}def start():\n    global log\n    log = open("log", "w")\n`,
    { verdict: 'right', search: null },
    /need not be a fault/,
  ],
  [
    'an array that fits the example exactly',
    'c',
    `${OVERRUNS}int main() { int t[4] = {0}; build("abab", 4, t); }`,
    { verdict: 'right' },
    /^! .*m \+ 1 cells\. Your own code does otherwise/,
  ],
  [
    'a global table that another function fills',
    'python',
    `f = {}\n${changed(BY_DEFINITION, '    f = [0] * len(p)\n', '').replace('    return f\n', '').replace('        for b', '        f[i] = 0\n        for b')}def find(s, p):\n${indented(`${pyScan('return i - j + 1').replace('j = f[j - 1]', 'j -= j - f[j - 1]')}return -1\n`)}`,
    { verdict: 'right', search: 'right' },
  ],
  [
    'globals with empty braces',
    'cpp',
    `string p{}, s{};\nint m{}, f[99]{};\nvoid build() {\n${fill('cpp')}}`,
    TABLE_ALONE,
  ],
  ['a main that prints the answer', 'python', WITH_MAIN, ALL_RIGHT],
  [
    'a main that loses a match at 0',
    'python',
    changed(WITH_MAIN, 'at >= 0', 'at > 0'),
    { gaps: 1 },
    /^\? Not checked: what the whole program prints.*For a in a it gives nothing/,
  ],
  [
    'a name that sets another task',
    'python',
    pySearch('find_last(s, p)', 'at = -1', 'at = i - j + 1', 'return at'),
    { search: null },
    /meant for another task/,
  ],
  [
    'steps returned beside a printed answer',
    'python',
    pySearch('search(s, p)', '', 'print("At", i - j + 1)', 'return len(s) + j'),
    { search: 'right', gaps: 1 },
  ],
  [
    'a wrong total after right matches',
    'python',
    pySearch('search(s, p)', 'c = 0', 'c = 1; print("At", i - j + 1)', 'print("Total", c)'),
    { gaps: 1 },
  ],
  [
    'a denial after a match',
    'python',
    pySearch('search(s, p)', '', 'print("At", i - j + 1)', 'print("Not found")'),
    { gaps: 1 },
  ],
  [
    'a cache kept between calls',
    'python',
    changed(
      changed(PY_FIRST, '(s, p)', '(s, p, kept=[])'),
      '    j = 0',
      '    kept.append(0)\n    j = 0\n    if len(kept) == 99: return 7',
    ),
    { search: 'wrong' },
    /only after earlier calls/,
  ],
  [
    'a count that must fit in a byte',
    'python',
    changed(PY_FIRST, 'j == len', 'j % 256 == len'),
    { search: 'wrong' },
    /This text has 261 letters/,
  ],
  [
    'a list that is copied to grow',
    'python',
    changed(PY_EVERY, 'at.append(i - j + 1)', 'at = at + [i - j + 1]'),
    { search: 'right', linear: null },
  ],
];

const beside = (search) =>
  `${PY_TABLE}def search(s, p):\n    f = borders(p)\n${indented(search)}\n`;

const SPEEDS = [
  [
    'a table by the definition',
    'python',
    BY_DEFINITION,
    { verdict: 'right', linear: false },
    /^! The table is not linear/,
  ],
  [
    'a search by slices',
    'python',
    beside('return [i for i in range(len(s)) if s[i:i + len(p)] == p]'),
    { search: 'right', linear: false },
    /^! The search is not linear/,
  ],
  [
    'a search by the library',
    'python',
    beside('return s.find(p)'),
    { search: 'right', linear: null },
    /Not measured.*find takes on line 13/,
  ],
  [
    'a search that goes back after a match',
    'javascript',
    `function search(s, p) {\nconst n = s.length, m = p.length, f = [], at = [];\n${fill('javascript')}${scan('javascript', 'at.push(i - m + 1); i -= m - 1; j = 0; continue;')}return at;\n}`,
    { search: 'right', linear: false },
  ],
  [
    'a naive search alone',
    'java',
    'int find(String s, String p) {\nfor (int i = 0; i + p.length() <= s.length(); i++) {\nint j = 0;\nwhile (j < p.length() && s.charAt(i + j) == p.charAt(j)) j++;\nif (j == p.length()) return i;\n}\nreturn -1;\n}',
    { verdict: 'unchecked', search: 'right', linear: false },
  ],
  [
    'strlen in every pass',
    'c',
    changed(C_TABLE, 'i < m', 'i < strlen(p)'),
    { verdict: 'right', linear: null },
    /strlen takes on line 3/,
  ],
  ['an array that holds only short patterns', 'c', cSearch(C_TABLE, 'int f[50];'), ALL_RIGHT],
  [
    'a big array that is cleared first',
    'c',
    cSearch(C_TABLE, 'static int f[9999];\nfor (int i = 0; i < 9999; i++) f[i] = 0;'),
    ALL_RIGHT,
  ],
];

const PY_PROGRAM = `s = input()\np = input()\n${PY_FILL}${pyScan('print(i - j + 2)')}print(*f)\n`;
const cppMain = (reading, body) =>
  `#include <bits/stdc++.h>\n#define rep(i, n) for (int i = 0; i < n; i++)\nusing namespace std;\nchar s[1000005], p[1000005];\nint f[1000005], n, m, total;\nint main() {\nios::sync_with_stdio(false);\n${reading}\n${fill('cpp')}${body}\n}`;

const PROGRAMS = [
  [
    'the table at the top level',
    'python',
    `p = input("Pattern: ")\n${PY_FILL}print(*f)\n`,
    TABLE_ALONE,
    /its input was the pattern\./,
  ],
  [
    'a table that is printed wrongly',
    'python',
    `p = input()\n${PY_FILL}print(*f[:-1], 0)\n`,
    wrongOn('aa'),
    /where it is printed/,
  ],
  [
    'something else printed',
    'python',
    `p = input()\n${PY_FILL}print(len(p) - f[-1])\n`,
    { verdict: 'right', gaps: 1 },
    /^\? Not checked: what the whole program prints/,
  ],
  [
    'the table of the reversed input',
    'python',
    `p = input()[::-1]\n${PY_FILL}print(*f)\n`,
    { verdict: 'unchecked' },
  ],
  [
    'strings that are written in',
    'python',
    `p = "abab"\n${PY_FILL}print(*f)\n`,
    { verdict: 'unchecked' },
    /nor reads them/,
  ],
  ['matches and then the table', 'python', PY_PROGRAM, ALL_RIGHT, /the text and then the pattern/],
  [
    'if for while',
    'python',
    changed(PY_PROGRAM, 'while j and', 'if j and'),
    missed('aaa in aabaa', [], [3]),
  ],
  [
    'cases until the input ends',
    'python',
    `import sys\nwhile True:\n${indented(`p, s = input().split()\nc = 0\n${PY_FILL}${pyScan('c += 1')}sys.stdout.write("%d\\n" % c)\n`)}`,
    ALL_RIGHT,
  ],
  [
    'lines from Node’s readline',
    'javascript',
    `const lines = [];\nrequire('readline').createInterface({ input: process.stdin }).on('line', (line) => lines.push(line)).on('close', () => {\nconst [p, s] = lines, n = s.length, m = p.length, f = [], at = [];\n${fill('javascript')}${scan('javascript', 'at.push(i - m + 2);')}console.log(at.length);\nconsole.log(at.join(' '));\n});`,
    ALL_RIGHT,
    /the count and the positions/,
  ],
  [
    'the table after its length',
    'cpp',
    cppMain('cin >> m >> p;', 'rep(i, m) cout << f[i] << " ";'),
    TABLE_ALONE,
    /the pattern’s length and then the pattern/,
  ],
  [
    'each string after its length',
    'cpp',
    cppMain('scanf("%d%s%d%s", &m, p, &n, s);', scan('cpp', 'printf("%d ", i - m + 1);')),
    ALL_RIGHT,
  ],
  [
    'test cases',
    'cpp',
    cppMain(
      'int cases;\ncin >> cases;\nwhile (cases--) {\ncin >> p >> s;\nn = strlen(s), m = strlen(p);',
      `${scan('cpp', 'total++;')}cout << "Case 1: " << total << endl;\n}`,
    ),
    ALL_RIGHT,
  ],
  [
    'a wrong table in main',
    'cpp',
    changed(cppMain('cin >> m >> p;', ''), 'while (b', 'if (b'),
    wrongOn('aaab', 'lps'),
  ],
  [
    'a reader in a static field',
    'java',
    `public class Main {\nstatic BufferedReader in = new BufferedReader(new InputStreamReader(System.in));\nstatic int total;\npublic static void main(String[] words) throws IOException {\nString s = in.readLine(), p = in.readLine();\nint n = s.length(), m = p.length();\nint[] f = new int[m];\n${fill('java')}${scan('java', 'total++;')}System.out.println(total > 0 ? "YES" : "NO");\nSystem.exit(0);\n}\n}`,
    ALL_RIGHT,
  ],
];

export const FINDINGS = {
  table: TABLES,
  search: SEARCHES,
  surroundings: SURROUNDINGS,
  speed: SPEEDS,
  program: PROGRAMS,
};
