/* Count the comparisons of a search. */
#include "../kinds.h"

/* Also gives the matches that the search finds. */
static kmp_row ask_comparisons(draft *d) {
  kmp_question *q = d->question;
  kmp_row matches = {0};
  push(&q->answer, (int32_t)kmp_search_plainly(d, q->stop, &matches).comparisons);
  kmp_show_table(d, true);
  return matches;
}

static bool generate_comparisons(draft *d) {
  if (!kmp_draw_search(d, 3 + d->level)) return false;
  kmp_question *q = d->question;
  q->stop = d->level == 1 ? KMP_STOP_END : kmp_draw(d, 0, KMP_STOP_COUNT - 1);
  kmp_row matches = ask_comparisons(d);
  /* The first window must not settle it, and a search to the end must fall back somewhere. */
  return matches.length > 0 && matches.at[0] > 0 &&
         (q->stop != KMP_STOP_END || q->answer.at[0] > q->text.length);
}

static void ask_own_comparisons(draft *d) { ask_comparisons(d); }

const kind_entry kmp_comparisons_kind = {
    .generate = generate_comparisons,
    .ask_own = ask_own_comparisons,
    .grade = kmp_grade_number,
    .traits = {.answer = ANSWER_NUMBER, .fields = HAS_STOP, .text = OWN_TEXT},
};
