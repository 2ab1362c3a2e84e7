/* What several kinds show, ask and look up, given a pattern and a text. */
#include "draft.h"

void kmp_show_table(draft *d, bool extended) {
  kmp_question *q = d->question;
  int32_t cells = kmp_fill_cells(string_of(&q->pattern), q->table_convention, q->table.at);
  q->table.length = extended ? cells : q->pattern.length;
}

void kmp_offer_table(draft *d, bool extended) {
  if (d->level < 3) kmp_show_table(d, extended);
}

void kmp_ask_cell(draft *d, int32_t cell) {
  push(&d->question->answer, d->question->table.at[cell]);
  d->question->table.at[cell] = KMP_BLANK;
}

void kmp_ask_column(draft *d, int32_t column) { kmp_ask_cell(d, column + d->layout.cell_offset); }

kmp_search_result kmp_search_plainly(draft *d, kmp_stop stop, kmp_row *matches) {
  kmp_search_result result = {.matches = {matches->at, KMP_ROW_CAPACITY, 0}};
  kmp_search(string_of(&d->question->pattern), string_of(&d->question->text), KMP_METHOD_PLAIN,
             stop, &result, d->work);
  matches->length = (int32_t)result.matches.length;
  return result;
}

int32_t kmp_list_alignments(const kmp_question *q, bool strong, kmp_alignment *rows,
                            kmp_work work) {
  kmp_alignment_list list = {rows, KMP_ROW_CAPACITY, 0};
  kmp_alignments(string_of(&q->pattern), string_of(&q->text),
                 strong ? KMP_METHOD_STRONG : KMP_METHOD_PLAIN, q->stop, &list, work);
  return (int32_t)list.length;
}

bool kmp_find_mismatch(draft *d, int32_t least_kept) {
  kmp_question *q = d->question;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  int32_t count = kmp_list_alignments(q, false, rows, d->work);
  for (int32_t j = 0; j < count; j++) {
    /* The strong search skips only shifts that fail at their first comparison. */
    if (rows[j].outcome != KMP_ENDS_IN_MISMATCH || rows[j].comparisons < 2) continue;
    q->shift = rows[j].shift;
    q->matched = rows[j].kept + rows[j].comparisons - 1;
    bool text_goes_on = q->shift + q->matched + 1 < q->text.length;
    if (text_goes_on && d->border[q->matched - 1] >= least_kept) return true;
  }
  return false;
}
