/* List the lengths that the last column tries. */
#include "../kinds.h"

static void ask_chain(draft *d) {
  kmp_question *q = d->question;
  if (q->pattern.length == 1) return;
  kmp_show_table(d, true);
  q->table.at[q->table.length - 1] = KMP_BLANK;
  q->answer.length = tries_at(d, q->pattern.length - 1, q->answer.at);
}

static bool generate_chain(draft *d) {
  if (!kmp_draw_pattern(d, 0) || !kmp_last_column_meets_level(d)) return false;
  ask_chain(d);
  return d->question->answer.length > 1;
}

/* The lengths that a rule which falls back wrongly would try. */
static kmp_row faulty_chain(const kmp_question *q, const int32_t *border, kmp_mistake rule) {
  const int32_t *p = q->pattern.at;
  int32_t last = q->pattern.length - 1;
  kmp_row tries = {0};
  int32_t k = border[last - 1];
  push(&tries, k);
  while (k > 0 && p[k] != p[last] && rule != KMP_RESET) {
    int32_t next = kmp_faulty_fallback(rule, border, k);
    push(&tries, next);
    if (next == k || rule == KMP_FALL_ONCE) break;
    k = next;
  }
  return tries;
}

static kmp_status grade_chain(const kmp_question *q, reply given, grading *g) {
  g->mark.points = same_list(given, q->answer.at, q->answer.length);
  if (g->mark.points) return KMP_OK;
  int32_t border[KMP_ROW_CAPACITY];
  kmp_fill_borders(string_of(&q->pattern), border);
  for (kmp_mistake rule = 0; rule <= KMP_WRONG_CELL; rule++) {
    kmp_row tries = faulty_chain(q, border, rule);
    if (same_list(given, tries.at, tries.length)) g->mark.diagnosis.mistakes |= BIT(rule);
  }
  return KMP_OK;
}

const kind_entry kmp_chain_kind = {
    .generate = generate_chain,
    .ask_own = ask_chain,
    .grade = grade_chain,
    .traits = {.answer = ANSWER_FALLING_LIST},
};
