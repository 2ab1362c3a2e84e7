/* Count the rotations that change nothing. */
#include "../kinds.h"

static void ask_rotations(draft *d) {
  kmp_question *q = d->question;
  kmp_numbers amounts = {q->answer.at, KMP_ROW_CAPACITY, 0};
  kmp_rotations(string_of(&q->pattern), &amounts, d->work);
  push(&q->answer, (int32_t)amounts.length);
}

/* Some strings stop part-way through a block: they have a short period, yet only one rotation. */
static bool generate_rotations(draft *d) {
  kmp_question *q = d->question;
  int32_t block = kmp_draw(d, d->level + 1, 2 * d->level + 3);
  int32_t length = block * kmp_draw(d, 2, 4);
  if (kmp_draw(d, 0, 3) == 0) length -= kmp_draw(d, 1, block - 1);
  if (length > 9 + 3 * d->level) return false;
  while (q->pattern.length < block) push(&q->pattern, kmp_draw(d, 'a', block > 4 ? 'b' : 'c'));
  while (q->pattern.length < length) push(&q->pattern, q->pattern.at[q->pattern.length - block]);
  ask_rotations(d);
  return kmp_meets_level(d, 0) && q->answer.at[0] < length;
}

const kind_entry kmp_rotations_kind = {
    .generate = generate_rotations,
    .ask_own = ask_rotations,
    .grade = kmp_grade_number,
    .traits = {.answer = ANSWER_NUMBER},
};
