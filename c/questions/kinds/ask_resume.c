/* Say which comparison follows a mismatch. */
#include "../kinds.h"

/* The answer of someone who keeps this many characters, or -1 to move on. */
static kmp_row resumption(const kmp_question *q, int32_t kept) {
  int32_t first = kmp_layout_of(q->table_convention).first_index;
  int32_t failed = q->shift + q->matched + first;
  return kept < 0 ? (kmp_row){2, {failed + 1, first}} : (kmp_row){2, {failed, kept + first}};
}

static void ask_resume(draft *d) {
  kmp_question *q = d->question;
  int32_t link[KMP_ROW_CAPACITY];
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), link);
  q->answer = resumption(q, link[q->matched]);
  kmp_offer_table(d, false);
}

/* What is kept differs from all that matched but one, so that going back gives another answer. */
static bool generate_resume(draft *d) {
  if (!kmp_draw_search(d, 3 + d->level) || !kmp_find_mismatch(d, d->level)) return false;
  kmp_question *q = d->question;
  ask_resume(d);
  return d->border[q->matched - 1] + 1 < q->matched;
}

static void ask_own_resume(draft *d) {
  if (kmp_find_mismatch(d, 0)) ask_resume(d);
}

static uint32_t resume_slips(const kmp_question *q, reply given) {
  links by = kmp_links_of(q);
  int32_t first = kmp_layout_of(q->table_convention).first_index;
  int32_t kept = by.right[q->matched];
  bool restarts = gives(given, resumption(q, 0)) || gives(given, resumption(q, -1));
  bool is_one_off = (kept + 1 < q->matched && gives(given, resumption(q, kept + 1))) ||
                    (kept > 0 && gives(given, resumption(q, kept - 1)));
  kmp_row skipping = {2, {q->answer.at[0] + 1, q->answer.at[1]}};
  return slip_if(restarts, KMP_SLIP_RESTART) |
         slip_if(q->matched > 1 && gives(given, (kmp_row){2, {q->shift + 1 + first, first}}),
                 KMP_SLIP_GO_BACK) |
         slip_if(is_one_off, KMP_SLIP_ONE_OFF) |
         slip_if(kept >= 0 && gives(given, skipping), KMP_SLIP_SKIP) |
         slip_if(gives(given, resumption(q, by.other[q->matched])), KMP_SLIP_OTHER_TABLE) |
         slip_if(gives(given, raised(q->answer, first ? -1 : 1)), KMP_SLIP_NUMBERING);
}

static kmp_status grade_resume(const kmp_question *q, reply given, grading *g) {
  TRY(kmp_grade_each(q, given, g));
  if (!is_full_marks(g)) g->slips = resume_slips(q, given);
  return KMP_OK;
}

const kind_entry kmp_resume_kind = {
    .generate = generate_resume,
    .ask_own = ask_own_resume,
    .grade = grade_resume,
    .table = TABLE_OF_SEARCH,
    .traits = {.answer = ANSWER_INDICES,
               .fields = HAS_MISMATCH,
               .text = OWN_TEXT,
               .need = NEEDS_MISMATCH},
};
