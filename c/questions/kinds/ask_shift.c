/* Give the shift that follows a mismatch. */
#include "../kinds.h"

static void ask_shift(draft *d) {
  kmp_question *q = d->question;
  kmp_show_table(d, false);
  push(&q->answer, q->shift + q->matched - d->border[q->matched - 1]);
}

static bool generate_shift(draft *d) {
  if (!kmp_draw_pattern(d, 0)) return false;
  kmp_question *q = d->question;
  q->matched = kmp_draw(d, 1 + d->level, q->pattern.length - 1);
  q->shift = kmp_draw(d, 1, 4);
  int32_t kept = d->border[q->matched - 1];
  if (kept < d->level) return false;
  while (q->text.length < q->shift) push(&q->text, kmp_draw(d, 'a', 'c'));
  for (int32_t k = 0; k < q->matched; k++) push(&q->text, q->pattern.at[k]);
  int32_t next_shift = q->shift + q->matched - kept;
  kmp_grow_word(d, &q->text, next_shift + q->pattern.length);
  ask_shift(d);
  return q->text.at[q->shift + q->matched] != q->pattern.at[q->matched];
}

static void ask_own_shift(draft *d) {
  if (kmp_find_mismatch(d, 1)) ask_shift(d);
}

const kind_entry kmp_shift_kind = {
    .generate = generate_shift,
    .ask_own = ask_own_shift,
    .grade = kmp_grade_number,
    .traits = {.answer = ANSWER_NUMBER,
               .fields = HAS_MISMATCH,
               .text = OWN_TEXT,
               .need = NEEDS_KEPT_BORDER},
};
