// Programs written against the release at commit e7c6d21. The fixtures hold what that release gave,
// and are never edited.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT, kmpLab, scratch } from '../support/command.js';
import { test } from '../support/suite.js';

const C_PROGRAM = String.raw`#include "kmp.h"
#include <stdio.h>
int main(void) {
  const kmp_symbol letters[] = {'a', 'b', 'a', 'a'};
  const int32_t answer[] = {0, 0, 1, 0};
  int32_t scratch[KMP_WORK(4)], cells[4];
  kmp_numbers table = {cells, 4, 0};
  kmp_mark mark;
  kmp_question question;
  kmp_work work = {scratch, KMP_WORK(4)};
  if (kmp_mistaken_table((kmp_string){letters, 4}, KMP_MIRROR, &table, work) ||
      kmp_grade_table((kmp_string){letters, 4}, KMP_LPS, answer, 4, &mark, work) ||
      kmp_make_question((kmp_question_id){KMP_GENERATOR_VERSION, KMP_ASK_FILL, 3, 1, KMP_PI, 0}, &question))
    return 1;
  printf("%d %d/%d %d %d ", cells[2], mark.points, mark.out_of, mark.diagnosis.mistakes == 1U << KMP_RESET, mark.diagnosis.actual);
  for (int i = 0; i < question.pattern.length; i++) putchar(question.pattern.at[i]);
}`;

test('a C program built with the release’s header, or with today’s, runs on today’s core', () => {
  const core = readdirSync(join(ROOT, 'c'), { recursive: true }).filter(
    (name) => name.endsWith('.c') && dirname(name) !== 'wasm',
  );
  const run = (program, ...args) => `${execFileSync(program, args, { cwd: scratch })}`;
  run('clang', '-fsanitize=address', '-c', ...core.map((name) => join(ROOT, 'c', name)));
  writeFileSync(join(scratch, 'main.c'), C_PROGRAM);
  for (const header of ['tests/fixtures/kmp-1.h', 'c/kmp.h']) {
    copyFileSync(join(ROOT, header), join(scratch, 'kmp.h'));
    run(
      'clang',
      '-fsanitize=address',
      '-Werror',
      'main.c',
      ...core.map((name) => `${basename(name, '.c')}.o`),
      '-o',
      'main',
    );
    assert.equal(run('./main'), '2 3/4 1 1 bcabbcabcabbabcc');
  }
});

test('the release’s documented commands still write their files', () => {
  writeFileSync(join(scratch, 'patterns.csv'), 'pattern\nabab\naab\n');
  for (const [line, count] of [
    ['export moodle patterns.csv --out bank.xml --convention lps', 2],
    [
      'export worksheet --out week3.html --kinds fill,chain --level 2 --count 6 --seed 3 --versions 4',
      6,
    ],
    ['export html --out quiz.html --title Week', 10],
    ['export scorm --out quiz.zip', 10],
    ['export qti patterns.csv --out canvas.zip', 2],
  ]) {
    const args = line.split(' ');
    const out = args[args.indexOf('--out') + 1];
    const { status, stderr } = kmpLab(...args);
    assert.deepEqual([status, stderr], [0, `Wrote ${count} questions to ${out}.\n`]);
    assert.ok(statSync(join(scratch, out)).size > 500);
  }
  assert.deepEqual([kmpLab('-h').status, kmpLab('-v').status], [0, 0]);
});
