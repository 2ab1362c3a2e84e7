// Programs on which a runtime in the page could differ from the command's. Each is
// [what, language, source, the page's verdict, words in its report]. A comment `here` marks the line.

const LOOP = `for (int i = 1, k = 0; i < m; i++) {
    while (k > 0 && p[i] != p[k]) k = t[k - 1];
    if (p[i] == p[k]) k++;
    t[i] = k;
  }`;

const inC = (before, after = '') => `void prefix(const char *p, int *t) {
  int m = strlen(p);
  ${before}
  t[0] = 0;
  ${LOOP}
  ${after}
}`;

const inCpp = (before, after = '', top = '') => `${top}
vector<int> prefix(string p) {
  int m = p.size();
  vector<int> t(m);
  ${before}
  ${LOOP}
  ${after}
  return t;
}`;

const inPython = (before, top = '') => `${top}
def prefix(p):
    t = [0] * len(p)
    ${before}
    k = 0
    for i in range(1, len(p)):
        while k and p[i] != p[k]:
            k = t[k - 1]
        if p[i] == p[k]:
            k += 1
        t[i] = k
    return t
`;

const OUTSIDE = /out of bounds/;
const crashInC = (what, statement, words = OUTSIDE) => [
  what,
  'c',
  inC('', `${statement} // here`),
  'crash',
  words,
];
const crashInCpp = (what, statement, words = OUTSIDE) => [
  what,
  'cpp',
  inCpp('', `${statement} // here`),
  'crash',
  words,
];
const program = (reading) => `#include <stdio.h>
${inC('')}
int main(void) {
  int m;
  scanf("%d", &m);
  ${reading}
  int t[m];
  prefix(p, t);
  for (int i = 0; i < m; i++) printf("%d ", t[i]);
}`;

export const RUNTIME_PROGRAMS = [
  crashInC('a read before the array that is passed in', 'int last = t[m - 2];'),
  crashInC('a read after the string that is passed in', 'char after = p[m + 1];'),
  crashInC('a declared array', 'int seen[3]; seen[m] = 1;'),
  crashInC('an array of variable length, by pointer', 'int seen[m], *at = seen; at[m] = 1;'),
  crashInC('a static array, by pointer', 'static int seen[3]; int *at = seen; at[m] = 1;'),
  crashInC('a block from malloc', 'int *seen = malloc(m); seen[m - 1] = 1;'),
  crashInC('memset', 'int seen[3]; memset(seen, 0, (m + 1) * sizeof(int));'),
  crashInC('strcpy with no space for the end', 'char *copy = malloc(m); strcpy(copy, p);'),
  crashInC('sprintf', 'char copy[3]; sprintf(copy, "#%s", p);'),
  crashInC('a use after free', 'int *one = malloc(4); free(one); *one = 1;', /use-after-free/),
  crashInC('a null pointer', 'int *none = 0; if (m > 1) *none = 1;', /SEGV/),
  crashInC('a division by zero', 'int period = m / t[m - 1];', /FPE/),
  crashInC('an assertion', 'assert(m < 3);', /Assertion/),
  ['an index that was never set', 'c', inC('int k;\nt[k] = 0; // here'), 'crash'],
  [
    'scanf with no space for the end',
    'c',
    program('char *p = malloc(m + (m != 7));\nscanf("%s", p); // here'),
    'crash',
    OUTSIDE,
  ],
  ['a whole program', 'c', program('char p[m + 1];\nscanf("%s", p);'), 'right'],
  [
    'a local array that outlives its function',
    'c',
    `void keep(int **to) { int own[4]; *to = own; }\n${inC('int *kept; keep(&kept);\nkept[0] = 1; // here')}`,
    'crash',
    /use-after-return/,
  ],
  ['a loop that never ends', 'c', inC('while (m > 2) {} // here'), 'timeout'],
  [
    'too much memory',
    'c',
    inC('while (m > 2) memset(malloc(1 << 24), 1, 1 << 24);'),
    'crash',
    /out of memory/,
  ],
  ['an error', 'c', inC('m = n; // here'), 'unchecked', /does not compile.*undeclared/],
  [
    'a function that is not watched',
    'c',
    inC('void *found = memchr(p, 97, m); // here'),
    'unchecked',
    /cannot see whether memchr/,
  ],
  ['a file', 'c', inC('FILE *log = fopen("log", "w");'), 'unchecked', /needs files/],
  [
    'a format of another width',
    'c',
    inC('printf("%lld", strlen(p)); // here'),
    'unchecked',
    /differ in width/,
  ],
  ['a reference, which makes it C++', 'c', inC('').replace('int *t', 'int *&t'), 'right'],
  ['the clock', 'c', `#include <time.h>\n${inC('clock_t start = clock();')}`, 'right'],

  crashInCpp('a vector', 't[m] = 0;'),
  crashInCpp('a vector, with at', 't.at(m) = 0;'),
  crashInCpp('a vector, by iterator', '*(t.begin() + m) = 0;'),
  crashInCpp('a string', 'char before = p[m - 2];'),
  crashInCpp('an array from new', 'int *seen = new int[m]; seen[m] = 0;'),
  crashInCpp('the back of an empty vector', 'vector<int> none; int last = none.back();', /./),
  [
    'every header',
    'cpp',
    inCpp('priority_queue<int> unused; cout << setw(2);', '', '#include <bits/stdc++.h>'),
    'right',
  ],
  [
    'a deque and a map',
    'cpp',
    inCpp('deque<int> d(m); d.push_front(1); map<int, int> seen; seen[m]++;'),
    'right',
  ],
  [
    'an array of variable length with zeros',
    'cpp',
    inCpp('int own[m] = {0};', 't[0] = own[m - 1];'),
    'right',
  ],
  [
    'a difference of sizes in a long long',
    'cpp',
    inCpp('long long gap = p.size() - 9; if (m < 9 && gap > 0) return {};'),
    'right',
  ],
  [
    'a negative long long beside a size',
    'cpp',
    inCpp('long long j = -1; if (!(j < p.size())) m = 1;'),
    'wrong',
  ],
  [
    'try',
    'cpp',
    inCpp('try { t.at(0); } catch (...) {} // here'),
    'unchecked',
    /cannot run try or throw.*need not be your fault/,
  ],
  ['throw', 'cpp', inCpp('if (!m) throw 1; // here'), 'unchecked', /cannot run try or throw/],
  [
    'a function that only GCC has',
    'cpp',
    inCpp('std::__lg(m); // here', '', '#include <algorithm>'),
    'unchecked',
    /GCC may accept/,
  ],

  [
    'today’s Python',
    'python',
    inPython(
      'assert [0, *deque(p[::-1])][1] == p[-1] and size(p) == int(f"{len(p)}".rjust(4))',
      'from collections import deque\nfrom functools import lru_cache\n@lru_cache\ndef size(s: str) -> int:\n    match s:\n        case _:\n            return len(s)',
    ),
    'right',
  ],
  ['a misspelt name', 'python', inPython('if len(p) > 1: t[0] = kk # here'), 'crash', /NameError/],
  [
    'a crash in the test of a while',
    'python',
    inPython('while t[len(p)]: # here\n        pass'),
    'crash',
    /IndexError/,
  ],
  [
    'an open bracket at the end',
    'python',
    `${inPython('')}x = ( # here\n\n`,
    'unchecked',
    /See line.*SyntaxError/,
  ],
  [
    'too much memory',
    'python',
    inPython('if len(p) > 1: big = [bytearray(1 << 26) for _ in range(99)] # here'),
    'crash',
    /MemoryError/,
  ],
  [
    'a thread',
    'python',
    inPython('threading.Thread(target=int).start() # here', 'import threading'),
    'unchecked',
    /threads/,
  ],
  [
    'deep recursion through a cache',
    'python',
    inPython(
      'down(len(p))',
      'import functools\n@functools.cache\ndef down(n): return n < 2 or down(n + 1)',
    ),
    /crash|unchecked/,
    /ecursion|very deep/,
  ],
  [
    'recursion as deep as the pattern, through a cache',
    'python',
    inPython(
      'down.cache_clear(); down(len(p))',
      'import functools\n@functools.cache\ndef down(n): return n < 2 or down(n - 1)',
    ),
    'right',
  ],

  [
    'a missing brace',
    'javascript',
    'function prefix(p) {\n  const t = [0];\n  return t; // here\n',
    'unchecked',
    /See line 3\. .*\| return t; \/\/ here SyntaxError: (?!Failed)/,
  ],
  [
    'a throw',
    'javascript',
    'function prefix(p) {\n  const t = [0];\n  for (let i = 1, k = 0; i < p.length; i++) {\n    while (k && p[i] !== p[k]) k = t[k - 1];\n    t[i] = p[i] === p[k] ? ++k : k;\n    t[i].toFixed(-1); // here\n  }\n  return t;\n}',
    'crash',
    /RangeError/,
  ],
];

export const markedLine = (source) =>
  source.split('\n').findIndex((line) => line.endsWith(' here')) + 1;
