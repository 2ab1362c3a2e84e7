/* List the shifts that a search tries. */
#include "../kinds.h"

static void ask_alignments(draft *d) {
  kmp_question *q = d->question;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  int32_t count = kmp_list_alignments(q, asks_strong(q), rows, d->work);
  for (int32_t j = 0; j < count; j++) push(&q->answer, rows[j].shift);
  kmp_offer_table(d, q->stop != KMP_STOP_FIRST);
}

/* The search ends in a match, after a slide that no naive search or restart would make. */
static bool generate_alignments(draft *d) {
  if (!kmp_draw_search(d, 5 + 2 * d->level)) return false;
  d->question->stop = KMP_STOP_FIRST;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  int32_t count = kmp_list_alignments(d->question, false, rows, d->work);
  if (count < 2 + d->level || count > 4 + d->level) return false;
  bool is_telling = false;
  for (int32_t j = 1; j < count; j++) {
    if (rows[j].kept >= d->level && rows[j].shift > rows[j - 1].shift + 1) is_telling = true;
  }
  ask_alignments(d);
  return is_telling && rows[count - 1].outcome == KMP_ENDS_IN_MATCH;
}

/* The slips that slide by `distance` with `matched` characters matched. */
static uint32_t slips_sliding(int64_t distance, int32_t matched, const links *by) {
  int32_t right = matched - by->right[matched];
  return slip_if(distance == matched || distance == matched + 1, KMP_SLIP_RESTART) |
         slip_if(distance == 1, KMP_SLIP_GO_BACK) |
         slip_if(distance > 0 && (distance == right + 1 || distance == right - 1),
                 KMP_SLIP_ONE_OFF) |
         slip_if(distance == matched - by->other[matched], KMP_SLIP_OTHER_TABLE);
}

/* The slips that would give shift j, the first that is wrong. */
static uint32_t alignment_slips(const kmp_question *q, reply given, int32_t j, kmp_work work) {
  if (j == 0) return slip_if(gives(given, raised(q->answer, 1)), KMP_SLIP_NUMBERING);
  if (j == given.length || j == q->answer.length) return 0;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  kmp_list_alignments(q, asks_strong(q), rows, work);
  kmp_alignment before = rows[j - 1];
  int32_t matched = before.kept + before.comparisons - (before.outcome == KMP_ENDS_IN_MISMATCH);
  links by = kmp_links_of(q);
  return slips_sliding((int64_t)given.at[j] - before.shift, matched, &by);
}

/* Each shift follows from the one before, so only those before the first wrong one earn points. */
static kmp_status grade_alignments(const kmp_question *q, reply given, grading *g) {
  if (given.length == 0) return KMP_WRONG_COUNT;
  int32_t j = 0;
  while (j < given.length && j < q->answer.length && given.at[j] == q->answer.at[j]) j++;
  g->mark.points = j;
  g->mark.out_of = given.length > q->answer.length ? given.length : q->answer.length;
  if (is_full_marks(g)) return KMP_OK;
  g->mark.diagnosis.first_wrong = j;
  g->mark.diagnosis.wrong_cells = g->mark.out_of - j;
  g->slips = alignment_slips(q, given, j, g->work);
  return KMP_OK;
}

const kind_entry kmp_alignments_kind = {
    .generate = generate_alignments,
    .ask_own = ask_alignments,
    .grade = grade_alignments,
    .table = TABLE_OF_SEARCH,
    .traits = {.answer = ANSWER_RISING_LIST,
               .fields = HAS_STOP,
               .text = OWN_TEXT,
               .need = NEEDS_ROOM},
};
