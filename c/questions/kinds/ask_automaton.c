/* Fill in some states of the automaton. */
#include "../kinds.h"

enum { MOST_AUTOMATON_CELLS = KMP_LONGEST_OWN_PATTERN * KMP_LONGEST_OWN_PATTERN };

/* Asks for the columns of those states whose bits are set. They must fit in a row. */
static void ask_automaton(draft *d, uint32_t states) {
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  int32_t moves[MOST_AUTOMATON_CELLS];
  int32_t cells = kmp_fill_moves(string_of(&q->pattern), moves, d->work);
  for (int32_t cell = 0; cell < cells; cell++) {
    if (!(states & BIT(cell % m))) continue;
    push(&q->choices, cell);
    push(&q->answer, moves[cell]);
  }
}

/* Level 1 asks for all of a small automaton. Later ones ask for the states with most border. */
static bool generate_automaton(draft *d) {
  if (!kmp_draw_short_pattern(d, d->level == 1)) return false;
  int32_t m = d->question->pattern.length;
  uint32_t states = d->level == 1 ? BIT(m) - 1 : 0;
  for (int32_t asked = 0; asked < d->level && d->level > 1; asked++) {
    int32_t best = 1;
    for (int32_t state = 2; state < m; state++) {
      if (!(states & BIT(state)) && d->border[state - 1] >= d->border[best - 1]) best = state;
    }
    states |= BIT(best);
  }
  ask_automaton(d, states);
  /* Some answer must be neither a forward move nor what a fresh start gives. */
  const kmp_question *q = d->question;
  for (int32_t j = 0; j < q->answer.length; j++) {
    if (q->answer.at[j] > 1 && q->answer.at[j] <= q->choices.at[j] % m) return true;
  }
  return false;
}

/* The whole automaton, or as many of its last states as an answer has room for. */
static void ask_own_automaton(draft *d) {
  int32_t m = d->question->pattern.length;
  int32_t moves[MOST_AUTOMATON_CELLS];
  int32_t cells = kmp_fill_moves(string_of(&d->question->pattern), moves, d->work);
  int32_t asked = cells <= KMP_ROW_CAPACITY ? m : KMP_ROW_CAPACITY * m / cells;
  ask_automaton(d, BIT(m) - BIT(m - asked));
}

/* Puts the answer in the blanks and diagnoses the whole automaton. */
static uint32_t automaton_slips(const kmp_question *q, reply given, kmp_mark *mark, kmp_work work) {
  kmp_string pattern = string_of(&q->pattern);
  int32_t moves[MOST_AUTOMATON_CELLS];
  int32_t cells = kmp_fill_moves(pattern, moves, work);
  for (int32_t j = 0; j < given.length; j++) moves[q->choices.at[j]] = given.at[j];
  kmp_automaton_diagnosis found = {0};
  kmp_diagnose_automaton(pattern, moves, (size_t)cells, pattern.length, &found, work);
  mark->diagnosis.first_wrong = found.first_wrong;
  return found.slips;
}

static kmp_status grade_automaton(const kmp_question *q, reply given, grading *g) {
  TRY(kmp_grade_each(q, given, g));
  if (!is_full_marks(g)) g->slips = automaton_slips(q, given, &g->mark, g->work);
  return KMP_OK;
}

const kind_entry kmp_automaton_kind = {
    .generate = generate_automaton,
    .ask_own = ask_own_automaton,
    .grade = grade_automaton,
    .traits = {.answer = ANSWER_LIST, .fields = HAS_MOVES},
};
