/* Invent a pattern that has a given table, or say that there is none. */
#include "../kinds.h"

/*
 * Whether any pattern has these border lengths. A length above 0 forces its letter; for a 0, a new
 * letter is the safest. So if this one pattern fails, all do.
 */
static bool is_possible(const int32_t *lengths, int32_t m) {
  kmp_symbol letters[KMP_ROW_CAPACITY];
  int32_t border[KMP_ROW_CAPACITY];
  for (int32_t i = 0; i < m; i++) {
    letters[i] = lengths[i] > 0 ? letters[lengths[i] - 1] : (kmp_symbol)i;
  }
  kmp_fill_borders((kmp_string){letters, (size_t)m}, border);
  int32_t i = 0;
  while (i < m && border[i] == lengths[i]) i++;
  return i == m;
}

static bool generate_invent(draft *d) {
  if (!kmp_draw_pattern(d, 1)) return false;
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  if (kmp_draw(d, 0, 2) == 0) {
    /* At level 1 the flaw may be a jump; later it hides among values that rise by at most 1. */
    int32_t column = kmp_draw(d, 2, m - 2);
    int32_t highest = d->border[column - 1] + (d->level == 1 ? 2 : 0);
    d->border[column] = kmp_draw(d, 0, highest < column ? highest : column);
    if (is_possible(d->border, m - 1)) return false;
    if (d->level > 1 && d->border[column + 1] > d->border[column] + 1) return false;
  } else {
    q->answer = q->pattern;
  }
  for (int32_t i = 0; i < m; i++) q->table.at[i] = d->border[i];
  kmp_relabel(q->table.at, m, q->table_convention);
  q->table.length = m;
  q->pattern.length = 0;
  return true;
}

/* The sample answer is the pattern in the letters a, b, c and so on. */
static void ask_own_invent(draft *d) {
  kmp_question *q = d->question;
  int32_t unused = 'a';
  kmp_show_table(d, false);
  for (int32_t i = 0; i < q->pattern.length; i++) {
    int32_t first = 0;
    while (q->pattern.at[first] != q->pattern.at[i]) first++;
    push(&q->answer, first == i ? unused++ : q->answer.at[first]);
  }
  q->pattern.length = 0;
}

/* The diagnosis is of the question's table, taken as a claim about the student's pattern. */
static kmp_status grade_invent(const kmp_question *q, reply given, grading *g) {
  if (given.length == 0) {
    g->mark.points = q->answer.length == 0;
    return KMP_OK;
  }
  if (given.length != q->table.length) return KMP_WRONG_COUNT;
  TRY(kmp_diagnose(typed_pattern(given), q->table_convention, q->table.at, (size_t)given.length,
                   &g->mark.diagnosis, g->work));
  g->mark.points = g->mark.diagnosis.verdict == KMP_CORRECT;
  g->mark.diagnosis.conventions = 0;
  g->mark.diagnosis.mistakes = 0;
  return KMP_OK;
}

const kind_entry kmp_invent_kind = {
    .generate = generate_invent,
    .ask_own = ask_own_invent,
    .grade = grade_invent,
    .traits = {.answer = ANSWER_PATTERN_OR_NONE},
};
