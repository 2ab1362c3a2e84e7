/* Pick the values that can stand near a given one, in any table. */
#include "../kinds.h"

/* A value rises by at most 1 a cell, and in some pattern it falls to any given lower one. */
static bool generate_bound(draft *d) {
  kmp_question *q = d->question;
  int32_t length = kmp_draw(d, 2, 9);
  int32_t cells = d->level == 3 ? kmp_draw(d, 2, 3) : 1;
  bool before = d->level == 2 || (d->level == 3 && kmp_draw(d, 0, 1) == 0);
  if (before) length += cells;
  q->value = length + d->layout.value_offset;
  q->distance = before ? -cells : cells;
  int32_t edge = length + q->distance;
  for (int32_t other = 0; other <= length + cells + 2; other++) {
    bool by_chance = kmp_draw(d, 0, 2) == 0;
    bool telling = other == 0 || other == length || (other >= edge - 1 && other <= edge + 1);
    if (!telling && !by_chance) continue;
    push(&q->choices, other + d->layout.value_offset);
    bool possible = before ? length <= other + cells : other <= length + cells;
    if (possible) push(&q->answer, other + d->layout.value_offset);
  }
  return q->choices.length >= 5 && q->choices.length <= 8;
}

const kind_entry kmp_bound_kind = {
    .generate = generate_bound,
    .grade = kmp_grade_set,
    .traits = {.answer = ANSWER_RISING_LIST, .fields = HAS_BOUND},
};
