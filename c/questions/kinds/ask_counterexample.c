/* Find a pattern on which a wrong rule goes wrong. */
#include "../kinds.h"

static bool generate_counterexample(draft *d) {
  static const kmp_mistake rules[3][3] = {{KMP_RESET, KMP_COMPARE_AHEAD, KMP_FALL_ONCE},
                                          {KMP_RETRY_FIRST, KMP_FALL_ONCE, KMP_STEP_DOWN},
                                          {KMP_RETRY_FIRST, KMP_STEP_DOWN, KMP_WRONG_CELL}};
  kmp_question *q = d->question;
  /* From the seed, not a draw: redrawing would favour the rule that is easiest to expose. */
  q->mistake = (int32_t)rules[d->level - 1][q->id.seed % 3];
  if (!kmp_draw_pattern(d, 0) || !kmp_goes_wrong(d, q->mistake)) return false;
  q->answer = q->pattern;
  q->pattern.length = 0;
  return true;
}

static kmp_status grade_counterexample(const kmp_question *q, reply given, grading *g) {
  if (given.length == 0) return KMP_EMPTY_PATTERN;
  int32_t *right = take(&g->work, (size_t)given.length);
  int32_t *faulty = take(&g->work, (size_t)given.length);
  kmp_fill_borders(typed_pattern(given), right);
  int32_t written =
      kmp_run_rule(typed_pattern(given), q->mistake, KMP_LPS, NOTHING_SHOWN, faulty, g->work);
  g->mark.points = !same_list((reply){faulty, written}, right, given.length);
  return KMP_OK;
}

const kind_entry kmp_counterexample_kind = {
    .generate = generate_counterexample,
    .grade = grade_counterexample,
    .traits = {.answer = ANSWER_PATTERN, .fields = HAS_MISTAKE},
};
