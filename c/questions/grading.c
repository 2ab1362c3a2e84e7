/* Marks an answer by its kind's entry, and gives the verdict. */
#include "kinds.h"

links kmp_links_of(const kmp_question *q) {
  links by = {{0}, {0}};
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), by.right);
  kmp_fill_links(string_of(&q->pattern), !asks_strong(q), by.other);
  return by;
}

kmp_status kmp_grade_number(const kmp_question *q, reply given, grading *g) {
  if (given.length != 1) return KMP_WRONG_COUNT;
  g->mark.points = given.at[0] == q->answer.at[0];
  return KMP_OK;
}

kmp_status kmp_grade_each(const kmp_question *q, reply given, grading *g) {
  if (given.length != q->answer.length) return KMP_WRONG_COUNT;
  g->mark.out_of = given.length;
  for (int32_t j = 0; j < given.length; j++) {
    if (given.at[j] == q->answer.at[j]) {
      g->mark.points++;
    } else if (g->mark.diagnosis.wrong_cells++ == 0) {
      g->mark.diagnosis.first_wrong = j;
    }
  }
  return KMP_OK;
}

kmp_status kmp_grade_set(const kmp_question *q, reply given, grading *g) {
  g->mark.out_of = q->answer.length;
  for (int32_t j = 0; j < given.length; j++) {
    if (holds((reply){given.at, j}, given.at[j])) continue;
    g->mark.points += holds(reply_of(&q->answer), given.at[j]) ? 1 : -1;
  }
  if (g->mark.points < 0) g->mark.points = 0;
  return KMP_OK;
}

kmp_status kmp_grade_table(kmp_string pattern, kmp_convention convention, const int32_t *answer,
                           size_t count, kmp_mark *mark, kmp_work work) {
  if (!mark) return KMP_BAD_ARGUMENT;
  TRY(kmp_diagnose(pattern, convention, answer, count, &mark->diagnosis, work));
  mark->out_of = (int32_t)count;
  mark->points = mark->out_of - mark->diagnosis.wrong_cells;
  /* Another convention's longer table has no cells to compare with this one's. */
  if (mark->diagnosis.verdict != KMP_CORRECT && mark->diagnosis.wrong_cells == 0) mark->points = 0;
  return KMP_OK;
}

static kmp_verdict verdict_of(const grading *g) {
  if (is_full_marks(g)) return KMP_CORRECT;
  if (g->mark.diagnosis.conventions) return KMP_OTHER_CONVENTION;
  return g->mark.diagnosis.mistakes || g->slips ? KMP_MISTAKE : KMP_WRONG;
}

kmp_status kmp_grade_posed(kmp_question_id id, const kmp_material *own, const int32_t *answer,
                           size_t count, kmp_mark *mark, uint32_t *slips, kmp_work work) {
  if (slips) *slips = 0;
  if (!mark || (!answer && count > 0)) return KMP_BAD_ARGUMENT;
  if (count > KMP_MAX_PATTERN) return KMP_WRONG_COUNT;
  TRY(kmp_check_work(work, count + KMP_ROW_CAPACITY));
  kmp_question question;
  TRY(kmp_pose_question(id, own, &question));
  grading g = {.mark = {.out_of = 1, .diagnosis.first_wrong = -1}, .work = work};
  TRY(kmp_entry_of(id.kind)->grade(&question, (reply){answer, (int32_t)count}, &g));
  g.mark.diagnosis.verdict = (int32_t)verdict_of(&g);
  *mark = g.mark;
  if (slips) *slips = g.slips;
  return KMP_OK;
}
