/* Fill in the whole table. */
#include "../kinds.h"

static void ask_fill(draft *d) {
  kmp_show_table(d, false);
  for (int32_t cell = 0; cell < d->question->table.length; cell++) kmp_ask_cell(d, cell);
}

/* Neither mostly zeros nor mostly one long copy: both teach little, and all look alike. */
static bool is_balanced(const draft *d) {
  int32_t m = d->question->pattern.length;
  int32_t zeros = 0;
  for (int32_t i = 0; i < m; i++) {
    if (d->level > 1 && 2 * d->border[i] >= m) return false;
    zeros += d->border[i] == 0;
  }
  return zeros > 1 && 5 * zeros <= 3 * m;
}

/* Growing favours a few shapes. Changing letters, wherever the level survives, gives many more. */
static void vary_pattern(draft *d) {
  kmp_row *pattern = &d->question->pattern;
  /* Most candidates fail to expose a rule, so little is spent on each of those. */
  for (int32_t changes = d->question->id.expose ? 3 : 30; changes > 0; changes--) {
    int32_t *letter = &pattern->at[kmp_draw(d, 0, pattern->length - 1)];
    int32_t before = *letter;
    *letter = kmp_draw(d, 'a', 'c');
    if (!kmp_meets_level(d, 1) || !is_balanced(d)) *letter = before;
  }
  kmp_fill_borders(string_of(pattern), d->border);
}

/* Whether the rule's table, in some convention, is the right table of another. */
static bool passes_for_right(draft *d, kmp_mistake rule) {
  kmp_string pattern = string_of(&d->question->pattern);
  int32_t cells[KMP_ROW_CAPACITY];
  for (kmp_convention convention = 0; convention < KMP_CONVENTION_COUNT; convention++) {
    if (!kmp_rule_applies(rule, convention)) continue;
    kmp_run_rule(pattern, rule, convention, NOTHING_SHOWN, cells, d->work);
    if (kmp_fitting_conventions(pattern, cells, length_of(pattern), d->work.at)) return true;
  }
  return false;
}

/* The quick test goes first for every rule, since most patterns fail it. */
static bool exposes(draft *d, uint32_t rules) {
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if ((rules & BIT(rule)) && !kmp_goes_wrong(d, rule)) return false;
  }
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if ((rules & BIT(rule)) && passes_for_right(d, rule)) return false;
  }
  return true;
}

static bool generate_fill(draft *d) {
  if (!kmp_draw_pattern(d, 1) || !is_balanced(d)) return false;
  vary_pattern(d);
  if (!exposes(d, d->question->id.expose)) return false;
  ask_fill(d);
  return true;
}

static kmp_status grade_fill(const kmp_question *q, reply given, grading *g) {
  return kmp_grade_table(string_of(&q->pattern), q->table_convention, given.at,
                         (size_t)given.length, &g->mark, g->work);
}

const kind_entry kmp_fill_kind = {
    .generate = generate_fill,
    .ask_own = ask_fill,
    .grade = grade_fill,
    .table = TABLE_AS_NAMED,
    .traits = {.answer = ANSWER_TABLE, .fields = HAS_EXPOSE},
};
