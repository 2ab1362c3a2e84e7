/* Marks answers about the search and the automaton, and names the slips that would give them. */
#include "draft.h"

/* Where each number of matched characters falls back to, rightly and by the other table. */
typedef struct {
  int32_t right[KMP_ROW_CAPACITY];
  int32_t other[KMP_ROW_CAPACITY];
} links;

static uint32_t slip_if(bool fits, kmp_slip slip) { return fits ? BIT(slip) : 0; }

static bool gives(reply given, kmp_row row) { return same_list(given, row.at, row.length); }

static kmp_row raised(kmp_row row, int32_t by) {
  for (int32_t j = 0; j < row.length; j++) row.at[j] += by;
  return row;
}

kmp_row kmp_slides_by(const kmp_question *q, const int32_t *link) {
  kmp_row slides = {0};
  int32_t longest = 0;
  for (int32_t j = 0; j < q->pattern.length; j++) {
    push(&slides, j - link[j]);
    if (j - link[j] > longest) longest = j - link[j];
  }
  return q->value ? (kmp_row){1, {longest}} : slides;
}

kmp_row kmp_resumption(const kmp_question *q, int32_t kept) {
  int32_t first = kmp_layout_of(q->table_convention).first_index;
  int32_t failed = q->shift + q->matched + first;
  return kept < 0 ? (kmp_row){2, {failed + 1, first}} : (kmp_row){2, {failed, kept + first}};
}

/* A point for each right value. */
static kmp_status grade_each(const kmp_question *q, reply given, kmp_mark *mark) {
  if (given.length != q->answer.length) return KMP_WRONG_COUNT;
  mark->out_of = given.length;
  for (int32_t j = 0; j < given.length; j++) {
    if (given.at[j] == q->answer.at[j]) {
      mark->points++;
    } else if (mark->diagnosis.wrong_cells++ == 0) {
      mark->diagnosis.first_wrong = j;
    }
  }
  return KMP_OK;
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

/* Each shift follows from the one before, so only those before the first wrong one earn points. */
static uint32_t grade_alignments(const kmp_question *q, reply given, const links *by,
                                 kmp_mark *mark, kmp_work work) {
  int32_t j = 0;
  while (j < given.length && j < q->answer.length && given.at[j] == q->answer.at[j]) j++;
  mark->points = j;
  mark->out_of = given.length > q->answer.length ? given.length : q->answer.length;
  if (j == mark->out_of) return 0;
  mark->diagnosis.first_wrong = j;
  mark->diagnosis.wrong_cells = mark->out_of - j;
  if (j == 0) return slip_if(gives(given, raised(q->answer, 1)), KMP_SLIP_NUMBERING);
  if (j == given.length || j == q->answer.length) return 0;

  kmp_alignment rows[KMP_ROW_CAPACITY];
  kmp_list_alignments(q, asks_strong(q), rows, work);
  kmp_alignment before = rows[j - 1];
  int32_t matched = before.kept + before.comparisons - (before.outcome == KMP_ENDS_IN_MISMATCH);
  return slips_sliding((int64_t)given.at[j] - before.shift, matched, by);
}

static uint32_t slide_slips(const kmp_question *q, reply given, const links *by) {
  int32_t m = q->pattern.length;
  int32_t keeps_nothing[KMP_ROW_CAPACITY] = {-1};
  int32_t by_one[KMP_ROW_CAPACITY] = {0};
  int32_t cells[KMP_ROW_CAPACITY] = {0};
  for (int32_t j = 0; j < m; j++) by_one[j] = j - 1;
  kmp_fill_cells(string_of(&q->pattern), q->table_convention, cells);

  int32_t wrong = 0;
  int32_t one_off = 0;
  for (int32_t j = 0; j < given.length; j++) {
    wrong += given.at[j] != q->answer.at[j];
    one_off += given.at[j] == q->answer.at[j] + 1 || given.at[j] == q->answer.at[j] - 1;
  }
  return slip_if(gives(given, kmp_slides_by(q, keeps_nothing)), KMP_SLIP_RESTART) |
         slip_if(gives(given, kmp_slides_by(q, by_one)), KMP_SLIP_GO_BACK) |
         slip_if(one_off == wrong, KMP_SLIP_ONE_OFF) |
         slip_if(gives(given, kmp_slides_by(q, by->other)), KMP_SLIP_OTHER_TABLE) |
         slip_if(!q->value && same_list(given, cells, m), KMP_SLIP_GIVES_CELL);
}

static uint32_t resume_slips(const kmp_question *q, reply given, const links *by) {
  int32_t first = kmp_layout_of(q->table_convention).first_index;
  int32_t kept = by->right[q->matched];
  bool restarts = gives(given, kmp_resumption(q, 0)) || gives(given, kmp_resumption(q, -1));
  bool is_one_off = (kept + 1 < q->matched && gives(given, kmp_resumption(q, kept + 1))) ||
                    (kept > 0 && gives(given, kmp_resumption(q, kept - 1)));
  kmp_row skipping = {2, {q->answer.at[0] + 1, q->answer.at[1]}};
  return slip_if(restarts, KMP_SLIP_RESTART) |
         slip_if(q->matched > 1 && gives(given, (kmp_row){2, {q->shift + 1 + first, first}}),
                 KMP_SLIP_GO_BACK) |
         slip_if(is_one_off, KMP_SLIP_ONE_OFF) |
         slip_if(kept >= 0 && gives(given, skipping), KMP_SLIP_SKIP) |
         slip_if(gives(given, kmp_resumption(q, by->other[q->matched])), KMP_SLIP_OTHER_TABLE) |
         slip_if(gives(given, raised(q->answer, first ? -1 : 1)), KMP_SLIP_NUMBERING);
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

kmp_status kmp_grade_with_slips(const kmp_question *q, reply given, kmp_mark *mark, uint32_t *slips,
                                kmp_work work) {
  if (given.length == 0) return KMP_WRONG_COUNT;
  links by = {{0}, {0}};
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), by.right);
  kmp_fill_links(string_of(&q->pattern), !asks_strong(q), by.other);
  if (q->id.kind == KMP_ASK_ALIGNMENTS) {
    *slips = grade_alignments(q, given, &by, mark, work);
    return KMP_OK;
  }
  TRY(grade_each(q, given, mark));
  if (mark->points == mark->out_of) return KMP_OK;
  if (q->id.kind == KMP_ASK_SLIDE) *slips = slide_slips(q, given, &by);
  if (q->id.kind == KMP_ASK_RESUME) *slips = resume_slips(q, given, &by);
  if (q->id.kind == KMP_ASK_AUTOMATON) *slips = automaton_slips(q, given, mark, work);
  return KMP_OK;
}
