/* Pick the borders from some prefixes and suffixes. */
#include "../kinds.h"

/* The choices are every border, the whole string, and some prefixes and suffixes that fail. */
static void ask_borders(draft *d) {
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  uint32_t borders = 0;
  for (int32_t k = d->border[m - 1]; k > 0; k = d->border[k - 1]) borders |= BIT(k);
  for (int32_t length = 1; length <= m; length++) {
    int32_t chance = kmp_draw(d, 0, 3);
    if (borders & BIT(length)) push(&q->answer, q->choices.length);
    if ((borders & BIT(length)) || length == m || chance == 0) {
      push(&q->choices, length);
    } else if (chance == 1) {
      push(&q->choices, -length);
    }
  }
}

static bool generate_borders(draft *d) {
  if (!kmp_draw_pattern(d, 0)) return false;
  kmp_question *q = d->question;
  ask_borders(d);
  int32_t fewest = d->level == 1 ? 1 : 2;
  return q->answer.length >= fewest && q->choices.length >= q->answer.length + 3 &&
         q->choices.length <= 8;
}

/* Whether a student with one of the three wrong ideas of a border would pick a choice. */
static bool would_pick(const kmp_question *q, int32_t choice, kmp_mistake rule) {
  int32_t m = q->pattern.length;
  int32_t length = q->choices.at[choice] < 0 ? -q->choices.at[choice] : q->choices.at[choice];
  bool is_border = holds(reply_of(&q->answer), choice);
  if (rule == KMP_WHOLE_STRING) return is_border || length == m;
  if (rule == KMP_NO_OVERLAP) return is_border && 2 * length <= m;
  int32_t j = 0;
  while (j < length && q->pattern.at[j] == q->pattern.at[m - 1 - j]) j++;
  return j == length && length < m;
}

static kmp_status grade_borders(const kmp_question *q, reply given, grading *g) {
  TRY(kmp_grade_set(q, given, g));
  if (is_full_marks(g) || given.length == 0) return KMP_OK;
  for (kmp_mistake rule = KMP_WHOLE_STRING; rule <= KMP_MIRROR; rule++) {
    int32_t j = 0;
    while (j < q->choices.length && would_pick(q, j, rule) == holds(given, j)) j++;
    if (j == q->choices.length) g->mark.diagnosis.mistakes |= BIT(rule);
  }
  return KMP_OK;
}

const kind_entry kmp_borders_kind = {
    .generate = generate_borders,
    .ask_own = ask_borders,
    .grade = grade_borders,
    .traits = {.answer = ANSWER_PIECES, .need = NEEDS_BORDER},
};
