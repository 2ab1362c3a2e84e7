// Right functions in every shape that students give them. Each is [what, convention, source].

/** The usual loop, for a pattern p of length m and a table t. */
const loop = (p, m, t, at = (i) => `${p}[${i}]`, declare = 'int') => `
  ${t}[0] = 0;
  for (${declare} i = 1, k = 0; i < ${m}; i++) {
    while (k > 0 && ${at('i')} != ${at('k')}) k = ${t}[k - 1];
    if (${at('i')} == ${at('k')}) k++;
    ${t}[i] = k;
  }`;
const javaLoop = (p, m, t) => loop(p, m, t, (i) => `${p}.charAt(${i})`);
const jsLoop = (p, m, t) => loop(p, m, t, undefined, 'let');

/** The loop of the Chinese textbooks, which count from 1. */
const fromOne = (at, m, declare = 'int') => `
  ${declare} i = 1, j = 0;
  next[1] = 0;
  while (i < ${m}) {
    if (j == 0 || ${at('i')} == ${at('j')}) { ++i; ++j; next[i] = j; }
    else j = next[j];
  }`;

/** It leaves its first cell, -1, to the array's starting values. */
const unstarted = (m, write = 'next[i] = j', declare = 'int', at = (i) => `p[${i}]`) => `
  ${declare} i = 0, j = -1;
  while (i < ${m} - 1) {
    if (j == -1 || ${at('i')} == ${at('j')}) { i++; j++; ${write}; }
    else j = next[j];
  }`;

const pyLoop = (p, m, t, indent = 4) =>
  `
k = 0
for i in range(1, ${m}):
    while k and ${p}[i] != ${p}[k]:
        k = ${t}[k - 1]
    if ${p}[i] == ${p}[k]:
        k += 1
    ${t}[i] = k`.replaceAll('\n', `\n${' '.repeat(indent)}`);

export const SHAPES = {
  c: [
    [
      'globals sized for one example',
      'lps',
      `char p[] = "abab";\nint t[4];\nvoid build() {${loop('p', 'strlen(p)', 't')}\n}`,
    ],
    [
      'a global with starting values',
      'shifted',
      `int next[100] = {-1};\nvoid getNext(char *p) {${unstarted('(int)strlen(p)')}\n}`,
    ],
    [
      'an out-parameter and a length',
      'lps',
      `void computeLPS(char *pat, int M, int *lps) {${loop('pat', 'M', 'lps')}\n}`,
    ],
    [
      'globals, with a size constant missing',
      'lps',
      `char p[MAXN]; int m, f[MAXN];\nvoid build(void) {${loop('p', 'm', 'f')}\n}`,
    ],
    ['globals that are all missing', 'lps', `void getFail() {${loop('s', 'n', 'fail')}\n}`],
    [
      'an SString that was not pasted, from 1',
      'next',
      `void get_next(SString T, int next[]) {${fromOne((i) => `T.ch[${i}]`, 'T.length')}\n}`,
    ],
    [
      'a struct by pointer, from 0',
      'lps',
      `struct Str { char *ch; int len; };\nvoid fail(struct Str *s, int f[]) {${loop('s->ch', 's->len', 'f')}\n}`,
    ],
    [
      'the length in T[0]',
      'next',
      `typedef unsigned char SString[256];\nvoid get_next(SString T, int next[]) {${fromOne((i) => `T[${i}]`, 'T[0]')}\n}`,
    ],
    [
      'a reference in a .c file',
      'next',
      `typedef struct { char ch[99]; int length; } SString;\nvoid get_next(SString &T, int next[]) {${fromOne((i) => `T.ch[${i}]`, 'T.length')}\n}`,
    ],
    [
      'only the last border',
      'lps',
      `int longest(char *s) {\n  int n = strlen(s), t[n];${loop('s', 'n', 't')}\n  return t[n - 1];\n}`,
    ],
    [
      'a local table that it prints',
      'lps',
      `void show(const char *s) {\n  int t[100], n = strlen(s);${loop('s', 'n', 't')}\n  for (int i = 0; i < n; i++) printf("@ab %d\\n", t[i]);\n}`,
    ],
    [
      'a whole program',
      'lps',
      `#include <conio.h>\n#include "missing.h"\nint *prefix(char *p, int *returnSize) {\n  int m = *returnSize = strlen(p);\n  int *t = malloc(m * sizeof(int));${loop('p', 'm', 't')}\n  do puts("}"); while (0);\n  return t;\n}\nint search(char *s, char *p) { return helper(s, prefix(p, 0)); }\nvoid main() { clrscr(); getch(); }`,
    ],
  ],
  cpp: [
    [
      'a caller that fills the table with -1',
      'shifted',
      `void build(string p, vector<int>& next) {${unstarted('(int)p.size()')}\n}\nint main() { vector<int> f(9, -1); build("ab", f); }`,
    ],
    [
      'a global vector that grows',
      'shifted',
      `vector<int> next = {-1};\nvoid build(string p) {${unstarted('(int)p.size()', 'next.push_back(j)')}\n}\nint main() { build("abab"); }`,
    ],
    [
      'a macro before the type',
      'lps',
      `STATIC void fail(const char *p, int m, int *t) {${loop('p', 'm', 't')}\n}`,
    ],
    [
      'a private member with a reference',
      'lps',
      `class Solution {\n  void getNext(vector<int>& next, const string& s) {${loop('s', 's.size()', 'next')}\n  }\npublic:\n  int strStr(string a, string b) { return Missing::find(a, b); }\n};`,
    ],
    [
      'push_back into a field',
      'lps',
      `struct Kmp {\n  string p; vector<int> f;\n  Kmp(string s) : p(s) { build(); }\n  void build() {\n    f.push_back(0);\n    for (int i = 1, k = 0; i < p.size(); i++) {\n      while (k && p[i] != p[k]) k = f[k - 1];\n      f.push_back(k += p[i] == p[k]);\n    }\n  }\n};`,
    ],
    [
      'contest style, from 1, with a global next',
      'pi',
      `#include <bits/stdc++.h>\n#define int long long\nusing namespace std;\nconst int N = 1e6 + 10;\nchar b[N]; int next[N], j, lb;\nvoid pre() {\n  for (int i = 2; i <= lb; i++) {\n    while (j && b[i] != b[j + 1]) j = next[j];\n    if (b[j + 1] == b[i]) j++;\n    next[i] = j;\n  }\n}\nsigned main() { cin >> b + 1; lb = strlen(b + 1); pre(); for (int i = 1; i <= lb; i++) cout << next[i] << endl; }`,
    ],
    [
      'a template in a namespace',
      'lps',
      `namespace algo {\ntemplate <class T> std::vector<size_t> prefix_function(const T& s) {\n  std::vector<size_t> pi(s.size());${loop('s', 's.size()', 'pi')}\n  return pi;\n}\n}`,
    ],
    [
      'a method defined outside its class',
      'lps',
      `class Matcher {\nprivate:\n  int *build(const char *p, int len);\n};\nint *Matcher::build(const char *p, int len) {\n  int *t = new int[len];${loop('p', 'len', 't')}\n  return t;\n}`,
    ],
    [
      'a spare last cell',
      'shifted-zero',
      `vector<int> borders(string p) {\n  vector<int> f(p.size() + 1);\n  for (int i = 1; i + 1 < p.size(); i++) {\n    int j = f[i];\n    while (j && p[i] != p[j]) j = f[j];\n    f[i + 1] = p[i] == p[j] ? j + 1 : 0;\n  }\n  return f;\n}`,
    ],
  ],
  java: [
    [
      'a field with starting values',
      'shifted',
      `class K {\n  static int[] next = new int[99];\n  static { next[0] = -1; }\n  static void build(char[] p) {${unstarted('p.length')}\n  }\n}`,
    ],
    [
      'an inner class',
      'lps',
      `public class Q28 {\n  class Solution {\n    void next(String p, int[] t) {${javaLoop('p', 'p.length()', 't')}\n    }\n  }\n}`,
    ],
    [
      'a private out-parameter in Main',
      'lps',
      `package a.b;\nimport org.junit.Test;\npublic class Main {\n  private static void lps(String pat, int M, int lps[]) {${javaLoop('pat', 'M', 'lps')}\n    System.out.println(M);\n  }\n  @Test public void test() { Missing.go(); }\n  public static void main(String[] a) { lps("a", 1, new int[1]); }\n}`,
    ],
    [
      'fields that a constructor fills',
      'lps',
      `class KMP {\n  private final char[] p;\n  private final int[] next;\n  KMP(String pattern) {\n    p = pattern.toCharArray();\n    next = new int[p.length];${loop('p', 'p.length', 'next')}\n  }\n}`,
    ],
    [
      'static fields',
      'lps',
      `class Solution {\n  static String p; static int[] f = new int[1000];\n  static void fail() {${javaLoop('p', 'p.length()', 'f')}\n  }\n}`,
    ],
    [
      'a char array from 1',
      'next',
      `void getNext(char[] t, int m, int[] next) {${fromOne((i) => `t[${i}]`, 'm')}\n}`,
    ],
    [
      'only the last border',
      'lps',
      `class Solution {\n  int lps(String s) {\n    int[] t = new int[s.length()];${javaLoop('s', 's.length()', 't')}\n    return t[s.length() - 1];\n  }\n}`,
    ],
    [
      'a list',
      'lps',
      `static List<Integer> prefix(String s) {\n  List<Integer> t = new ArrayList<>();\n  t.add(0);\n  for (int i = 1, k = 0; i < s.length(); i++) {\n    while (k > 0 && s.charAt(i) != s.charAt(k)) k = t.get(k - 1);\n    t.add(k += s.charAt(i) == s.charAt(k) ? 1 : 0);\n  }\n  return t;\n}`,
    ],
  ],
  python: [
    [
      'a global that grows',
      'lps',
      `t = [0]\ndef lps(p):${pyLoop('p', 'len(p)', 't').replace('t[i] = k', 't.append(k)')}\nx = lps('aab')\n`,
    ],
    [
      'a helper that falls back',
      'lps',
      `class KMP:\n    def __init__(self, p):\n        self.p = p\n        self.f = [0] * len(p)\n    def step(self, k, c):\n        while k and self.p[k] != c:\n            k = self.f[k - 1]\n        return k + (self.p[k] == c)\n    def fill(self):\n        for i in range(1, len(self.p)):\n            self.f[i] = self.step(self.f[i - 1], self.p[i])\n`,
    ],
    [
      'a class that a later one hides',
      'lps',
      `class Solution:\n    def lps(self, s):\n        t = [0] * len(s)${pyLoop('s', 'len(s)', 't', 8)}\n        return t\nclass Solution:\n    pass\n`,
    ],
    [
      'an indented method, with types that were not imported',
      'lps',
      `    def getNext(self, s: str) -> List[int]:\n        t = [0] * len(s)${pyLoop('s', 'len(s)', 't', 8)}\n        return t\n`,
    ],
    [
      'a whole program',
      'lps',
      `def lps(pat, M, t):${pyLoop('pat', 'M', 't')}\n    print("@ab", t)\nlps("abab", 4, [0] * 4)\n`,
    ],
    [
      'fields',
      'lps',
      `class KMP:\n    def __init__(self, pattern):\n        self.p = pattern\n        self.f = [0] * len(pattern)\n    def build(self):${pyLoop('self.p', 'len(self.p)', 'self.f', 8)}\n`,
    ],
    [
      'globals',
      'lps',
      `p = input()\nm = len(p)\nfail = [0] * m\ndef build():${pyLoop('p', 'm', 'fail')}\n`,
    ],
    [
      'a function inside the search',
      'lps',
      `class Solution:\n    def strStr(self, a, b):\n        def prefix(s):\n            t = [0] * len(s)${pyLoop('s', 'len(s)', 't', 12)}\n            return t\n        return a.find(b)\n`,
    ],
    [
      'only the last border',
      'lps',
      `def border(s):\n    t = [0] * len(s)${pyLoop('s', 'len(s)', 't')}\n    return t[-1]\n`,
    ],
    [
      'a pattern that it pads',
      'pi',
      `def prefix(P):\n    m = len(P)\n    P = " " + P\n    pi = {1: 0}\n    k = 0\n    for q in range(2, m + 1):\n        while k > 0 and P[k + 1] != P[q]:\n            k = pi[k]\n        k += P[k + 1] == P[q]\n        pi[q] = k\n    return pi\n`,
    ],
    [
      'the last index',
      'last-index',
      `def failure(p):\n    t = [0] * len(p)${pyLoop('p', 'len(p)', 't')}\n    return [x - 1 for x in t]\n`,
    ],
    [
      'the Z algorithm',
      'z',
      `def z_function(s):\n    z, l, r = [0] * len(s), 0, 0\n    for i in range(1, len(s)):\n        z[i] = max(0, min(r - i, z[i - l]))\n        while i + z[i] < len(s) and s[z[i]] == s[i + z[i]]:\n            z[i] += 1\n        if i + z[i] > r:\n            l, r = i, i + z[i]\n    return z\n`,
    ],
  ],
  javascript: [
    [
      'a global that grows',
      'shifted',
      `const next = [-1];\nfunction getNext(p) {${unstarted('p.length', 'next.push(j)', 'let')}\n}\nconst x = getNext('aab');`,
    ],
    [
      'private names',
      'lps',
      `class K {\n  #p;\n  constructor(p) { this.#p = p; }\n  #build() {\n    const t = [];${jsLoop('this.#p', 'this.#p.length', 't')}\n    return t;\n  }\n}`,
    ],
    [
      'a module',
      'lps',
      `import x from './missing.js';\nexport const buildTable = (word) => {\n  const t = [];${jsLoop('word', 'word.length', 't')}\n  console.log('@ab', t);\n  return t;\n};\nbuildTable('abab');`,
    ],
    ['a method pasted alone', 'lps', `getNext(p, next) {${jsLoop('p', 'p.length', 'next')}\n}`],
    [
      'fields',
      'lps',
      `class Kmp {\n  constructor(p) { this.p = p; this.f = []; this.build(); }\n  build() {${jsLoop('this.p', 'this.p.length', 'this.f')}\n  }\n}`,
    ],
    [
      'globals',
      'lps',
      `const p = 'abc', m = p.length;\nlet fail = [];\nfunction build() {${jsLoop('p', 'm', 'fail')}\n}`,
    ],
    [
      'a function inside the search',
      'lps',
      `var strStr = function (a, b) {\n  const getNext = (s) => {\n    const t = new Int32Array(s.length);${jsLoop('s', 's.length', 't')}\n    return t;\n  };\n  return a.indexOf(b);\n};`,
    ],
    [
      'only the last border',
      'lps',
      `module.exports.border = function (s) {\n  const t = [];${jsLoop('s', 's.length', 't')}\n  return t[s.length - 1];\n};`,
    ],
    [
      'a string from 1',
      'next',
      `function getNext(t, m) {\n  const next = [];${fromOne((i) => `t[${i}]`, 'm', 'let')}\n  return next;\n}`,
    ],
  ],
};
