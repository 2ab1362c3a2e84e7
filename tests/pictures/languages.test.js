// Every listing in a real language is compiled and run, and its output held against the engine's.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CONVENTIONS, METHODS, STOPS, loadEngine } from '../../web/engine/index.js';
import { conventionOf } from '../../web/pictures/conventions.js';
import { FORMS, LANGUAGES, listingText } from '../../web/pictures/listings/lines.js';
import { searchListing } from '../../web/pictures/listings/search.js';
import { isOneLoopStrong, tableListing } from '../../web/pictures/listings/table.js';
import { workedSearch } from '../../web/pictures/search/worked.js';
import { english } from '../../web/messages/translator.js';
import { words } from '../support/oracle.js';
import { sweep, test } from '../support/suite.js';

const kmp = await loadEngine();
const PATTERNS = [...words('ab', 5), 'abacabab', 'abcabdabcabeabcabdabcabc'];
const TEXT = 'aababbabaaabacababaaaaabbbbb';
const ODD_NAMES = ['int', 'k', 'partial match table', '失配', '2x', 'mpNext', '*/ "a\\'];

/** Each is a table's listing, and perhaps a search's that is handed that table. */
const CASES = FORMS.flatMap((form) => [
  ...CONVENTIONS.map((id) => ({ form, convention: conventionOf(kmp, id) })),
  ...ODD_NAMES.map((name) => ({ form, convention: conventionOf(kmp, 'strong', name) })),
  ...CONVENTIONS.slice(0, 6).flatMap((id) =>
    METHODS.flatMap((method) =>
      STOPS.map((stop) => {
        const search = workedSearch(kmp, 'a', 'a', { convention: id, method, stop });
        return { form, convention: search.convention, search };
      }),
    ),
  ),
]);

const listingsOf = ({ form, convention, search }, language) => [
  ...tableListing(convention, { language, form }),
  ...(search ? searchListing(search, { language, form }) : []),
];

const expected = CASES.flatMap(({ convention, search }) =>
  PATTERNS.flatMap((p) =>
    search ? kmp.search(p, TEXT, search).matches : kmp.cells(p, { convention: convention.id }),
  ),
).join(' ');

/** What a driver needs to know of each case. */
const drivers = (language) =>
  CASES.map((one, n) => {
    const { firstIndex: first, cellOffset, isStrong } = one.convention;
    const code = listingText(listingsOf(one, language), english, language);
    const table = (argument) => (one.search.method === 'naive' ? '' : `, ${argument}`);
    const hasPlain = isStrong && !isOneLoopStrong(one.convention, one.form);
    return { n, code, first, size: first + cellOffset, hasPlain, table: one.search && table };
  });
const quoted = PATTERNS.map((p) => `"${p}"`).join(', ');

const PROGRAMS = {
  c: (all) => ({
    'main.c': `#include <stdio.h>\n#include <string.h>
      const char *patterns[] = {${PATTERNS.map((p) => `"_${p}"`)}};
      ${all.map(({ n, code }) => code.replace(/void (\w+)\(/g, `void $1${n}(`)).join('\n')}
      ${all
        .map(
          ({ n, first, size, hasPlain, table }) => `void run${n}(const char *padded) {
            int size = strlen(padded) - 1 + ${size}, ${hasPlain ? 'plain[size], ' : ''}cells[size];
            build_table${n}(padded + ${1 - first}, ${hasPlain ? 'plain, ' : ''}cells);
            ${table ? `search${n}(padded + ${1 - first}, "${'_'.repeat(first)}${TEXT}"${table('cells')});` : `for (int j = ${first}; j < size; j++) printf("%d ", cells[j]);`}
          }`,
        )
        .join('\n')}
      int main(void) { ${all.map(({ n }) => `for (int w = 0; w < ${PATTERNS.length}; w++) run${n}(patterns[w]);`).join('\n')} }`,
    commands: [
      ['clang', '-Wall', '-Werror', '-fsanitize=address', 'main.c', '-o', 'main'],
      ['./main'],
    ],
  }),
  cpp: (all) => ({
    'main.cpp': `#include <algorithm>\n#include <iostream>\n#include <string>\n#include <vector>\nusing namespace std;
      ${all.map(({ n, code }) => `namespace c${n} {\n${code}\n}`).join('\n')}
      void show(const vector<int>& all, size_t from) { while (from < all.size()) cout << all[from++] << ' '; }
      vector<string> patterns = {${quoted}};
      int main() { string t = "${TEXT}"; ${all.map(({ n, first, table }) => `for (const string& p : patterns) show(${table ? `c${n}::search(p, t${table(`c${n}::buildTable(p)`)}), 0` : `c${n}::buildTable(p), ${first}`});`).join('\n')} }`,
    commands: [
      ['g++', '-Wall', '-Werror', '-D_GLIBCXX_ASSERTIONS', 'main.cpp', '-o', 'main'],
      ['./main'],
    ],
  }),
  java: (all) => ({
    'Main.java': `import java.util.*;
      ${all.map(({ n, code }) => `class C${n} {\n${code}\n}`).join('\n')}
      public class Main {
        static String[] patterns = {${quoted}};
        static void show(List<Integer> all) { for (int one : all) System.out.print(one + " "); }
        static void show(int[] all, int from) { while (from < all.length) System.out.print(all[from++] + " "); }
        public static void main(String[] arguments) { ${all.map(({ n, first, table }) => `for (String p : patterns) show(${table ? `C${n}.search(p, "${TEXT}"${table(`C${n}.buildTable(p)`)})` : `C${n}.buildTable(p), ${first}`});`).join('\n')} }
      }`,
    commands: [
      ['javac', '-Xlint', '-Werror', 'Main.java'],
      ['java', 'Main'],
    ],
  }),
  javascript: (all) => ({
    'main.mjs': all
      .map(
        ({ code, first, table }) =>
          `{\n${code}\nfor (const p of [${quoted}]) console.log(${table ? `search(p, '${TEXT}'${table('buildTable(p)')})` : `buildTable(p).slice(${first})`}.join(' '));\n}`,
      )
      .join('\n'),
    commands: [[process.execPath, 'main.mjs']],
  }),
  python: (all) => ({
    'main.py': all
      .map(
        ({ code, first, table }) =>
          `${code}\nfor p in [${quoted}]: print(*${table ? `search(p, "${TEXT}"${table('build_table(p)')})` : `build_table(p)[${first}:]`})`,
      )
      .join('\n'),
    commands: [['python3', 'main.py']],
  }),
};

for (const language of LANGUAGES.slice(1)) {
  (language === 'javascript' ? test : sweep)(
    `${language}: every listing gives the engine's table or matches`,
    (context) => {
      const cwd = mkdtempSync(join(tmpdir(), 'kmp-listing-'));
      context.after(() => rmSync(cwd, { recursive: true }));
      const { commands, ...files } = PROGRAMS[language](drivers(language));
      for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
      const outputs = commands.map(([program, ...rest]) => execFileSync(program, rest, { cwd }));
      assert.ok(`${outputs.at(-1)}`.trim().replace(/\s+/g, ' ') === expected);
    },
  );

  test(`${language}: the same lines can be lit as in the pseudocode`, () => {
    const tags = (lines) =>
      lines.flatMap(({ tag }, n) => (tag && tag !== lines[n - 1]?.tag ? tag : []));
    for (const one of CASES)
      assert.deepEqual(tags(listingsOf(one, language)), tags(listingsOf(one, 'pseudocode')));
  });
}
