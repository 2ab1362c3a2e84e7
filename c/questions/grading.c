/* Marks answers, and names the wrong rules that would have given them. */
#include "draft.h"

static bool holds(reply list, int32_t value) {
  int32_t j = 0;
  while (j < list.length && list.at[j] != value) j++;
  return j < list.length;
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

/* Puts the answer in the blanks and diagnoses the whole table. Rules read the cells shown. */
static kmp_status grade_blanks(const kmp_question *q, reply given, kmp_mark *mark, kmp_work work) {
  if (!given.at || given.length != q->answer.length) return KMP_WRONG_COUNT;
  kmp_string pattern = string_of(&q->pattern);
  kmp_convention convention = q->table_convention;
  kmp_row filled = q->table;
  int32_t blanks = 0;
  for (int32_t j = 0; j < filled.length; j++) {
    if (filled.at[j] == KMP_BLANK) filled.at[j] = given.at[blanks++];
  }
  TRY(kmp_diagnose(pattern, convention, filled.at, (size_t)filled.length, &mark->diagnosis, work));
  if (mark->diagnosis.wrong_cells > 0) {
    kmp_shown shown = {q->table.at, q->table.length};
    mark->diagnosis.mistakes |=
        kmp_fitting_mistakes(pattern, convention, shown, filled.at, filled.length, work);
  }
  mark->diagnosis.conventions = 0;
  mark->out_of = given.length;
  for (int32_t j = 0; j < given.length; j++) mark->points += given.at[j] == q->answer.at[j];
  return KMP_OK;
}

/* The lengths that a rule which falls back wrongly would try. */
static kmp_row faulty_chain(const kmp_question *q, const int32_t *border, kmp_mistake rule) {
  const int32_t *p = q->pattern.at;
  int32_t last = q->pattern.length - 1;
  kmp_row tries = {0};
  int32_t k = border[last - 1];
  push(&tries, k);
  while (k > 0 && p[k] != p[last] && rule != KMP_RESET) {
    int32_t next = kmp_faulty_fallback(rule, border, k);
    push(&tries, next);
    if (next == k || rule == KMP_FALL_ONCE) break;
    k = next;
  }
  return tries;
}

static void grade_chain(const kmp_question *q, reply given, kmp_mark *mark) {
  mark->points = same_list(given, q->answer.at, q->answer.length);
  if (mark->points) return;
  int32_t border[KMP_ROW_CAPACITY];
  kmp_fill_borders(string_of(&q->pattern), border);
  for (kmp_mistake rule = 0; rule <= KMP_WRONG_CELL; rule++) {
    kmp_row tries = faulty_chain(q, border, rule);
    if (same_list(given, tries.at, tries.length)) mark->diagnosis.mistakes |= BIT(rule);
  }
}

/* A point for each right member, less one for each wrong one. Repeats count once. */
static void grade_set(const kmp_question *q, reply given, kmp_mark *mark) {
  mark->out_of = q->answer.length;
  for (int32_t j = 0; j < given.length; j++) {
    if (holds((reply){given.at, j}, given.at[j])) continue;
    mark->points += holds(reply_of(&q->answer), given.at[j]) ? 1 : -1;
  }
  if (mark->points < 0) mark->points = 0;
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

static void grade_borders(const kmp_question *q, reply given, kmp_mark *mark) {
  grade_set(q, given, mark);
  if (mark->points == mark->out_of || given.length == 0) return;
  for (kmp_mistake rule = KMP_WHOLE_STRING; rule <= KMP_MIRROR; rule++) {
    int32_t j = 0;
    while (j < q->choices.length && would_pick(q, j, rule) == holds(given, j)) j++;
    if (j == q->choices.length) mark->diagnosis.mistakes |= BIT(rule);
  }
}

static kmp_string typed_pattern(reply given) {
  return (kmp_string){(const kmp_symbol *)given.at, (size_t)given.length};
}

/* The diagnosis is of the question's table, taken as a claim about the student's pattern. */
static kmp_status grade_invent(const kmp_question *q, reply given, kmp_mark *mark, kmp_work work) {
  if (given.length == 0) {
    mark->points = q->answer.length == 0;
    return KMP_OK;
  }
  if (given.length != q->table.length) return KMP_WRONG_COUNT;
  TRY(kmp_diagnose(typed_pattern(given), q->table_convention, q->table.at, (size_t)given.length,
                   &mark->diagnosis, work));
  mark->points = mark->diagnosis.verdict == KMP_CORRECT;
  mark->diagnosis.conventions = 0;
  mark->diagnosis.mistakes = 0;
  return KMP_OK;
}

static kmp_status grade_counterexample(const kmp_question *q, reply given, kmp_mark *mark,
                                       kmp_work work) {
  if (given.length == 0) return KMP_EMPTY_PATTERN;
  int32_t *right = take(&work, (size_t)given.length);
  int32_t *faulty = take(&work, (size_t)given.length);
  kmp_fill_borders(typed_pattern(given), right);
  int32_t written =
      kmp_run_rule(typed_pattern(given), q->mistake, KMP_LPS, NOTHING_SHOWN, faulty, work);
  mark->points = !same_list((reply){faulty, written}, right, given.length);
  return KMP_OK;
}

static kmp_status grade_kind(const kmp_question *q, reply given, kmp_mark *mark, kmp_work work) {
  switch (q->id.kind) {
  case KMP_ASK_BLANKS:
  case KMP_ASK_NEXT:
  case KMP_ASK_HIDDEN_MIDDLE:
    return grade_blanks(q, given, mark, work);
  case KMP_ASK_CHAIN:
    grade_chain(q, given, mark);
    return KMP_OK;
  case KMP_ASK_BORDERS:
    grade_borders(q, given, mark);
    return KMP_OK;
  case KMP_ASK_BOUND:
  case KMP_ASK_JOINED:
    grade_set(q, given, mark);
    return KMP_OK;
  case KMP_ASK_INVENT:
    return grade_invent(q, given, mark, work);
  case KMP_ASK_COUNTEREXAMPLE:
    return grade_counterexample(q, given, mark, work);
  default:
    if (given.length != 1) return KMP_WRONG_COUNT;
    mark->points = given.at[0] == q->answer.at[0];
    return KMP_OK;
  }
}

kmp_status kmp_grade_posed(kmp_question_id id, const kmp_material *own, const int32_t *answer,
                           size_t count, kmp_mark *mark, uint32_t *slips, kmp_work work) {
  uint32_t unwanted = 0;
  if (!slips) slips = &unwanted;
  *slips = 0;
  if (!mark || (!answer && count > 0)) return KMP_BAD_ARGUMENT;
  if (count > KMP_MAX_PATTERN) return KMP_WRONG_COUNT;
  TRY(kmp_check_work(work, count + KMP_ROW_CAPACITY));
  kmp_question question;
  TRY(kmp_pose_question(id, own, &question));
  if (id.kind == KMP_ASK_FILL) {
    return kmp_grade_table(string_of(&question.pattern), id.convention, answer, count, mark, work);
  }
  *mark = (kmp_mark){.out_of = 1, .diagnosis.first_wrong = -1};
  reply given = {answer, (int32_t)count};
  TRY(id.kind < KMP_ASK_ALIGNMENTS ? grade_kind(&question, given, mark, work)
                                   : kmp_grade_with_slips(&question, given, mark, slips, work));
  if (mark->points == mark->out_of) {
    mark->diagnosis.verdict = KMP_CORRECT;
  } else {
    mark->diagnosis.verdict = mark->diagnosis.mistakes || *slips ? KMP_MISTAKE : KMP_WRONG;
  }
  return KMP_OK;
}

kmp_status kmp_grade(kmp_question_id id, const int32_t *answer, size_t count, kmp_mark *mark,
                     kmp_work work) {
  return kmp_grade_posed(id, NULL, answer, count, mark, NULL, work);
}
