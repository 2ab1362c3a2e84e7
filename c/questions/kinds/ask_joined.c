/* Read the matches from the table of pattern, separator and text. */
#include "../kinds.h"

static void ask_joined(draft *d) {
  kmp_question *q = d->question;
  kmp_numbers table = {q->table.at, KMP_ROW_CAPACITY, 0};
  kmp_joined_table(string_of(&q->pattern), string_of(&q->text), &table);
  q->table.length = kmp_relabel(q->table.at, (int32_t)table.length, q->table_convention);
  kmp_search_plainly(d, KMP_STOP_END, &q->answer);
}

static bool generate_joined(draft *d) {
  if (!kmp_draw_search(d, 6 + d->level)) return false;
  kmp_question *q = d->question;
  ask_joined(d);
  return q->answer.length >= (d->level == 1 ? 2 : 1) && q->answer.at[q->answer.length - 1] > 0;
}

const kind_entry kmp_joined_kind = {
    .generate = generate_joined,
    .ask_own = ask_joined,
    .grade = kmp_grade_set,
    .traits = {.answer = ANSWER_RISING_LIST, .text = OWN_JOINED_TEXT, .need = NEEDS_MATCH},
};
