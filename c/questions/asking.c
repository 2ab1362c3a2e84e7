/* Given its pattern and text, what a question of each kind shows and what its answer is. */
#include "draft.h"

void kmp_show_table(draft *d, bool extended) {
  kmp_question *q = d->question;
  int32_t cells = kmp_fill_cells(string_of(&q->pattern), q->table_convention, q->table.at);
  q->table.length = extended ? cells : q->pattern.length;
}

static void ask_cell(draft *d, int32_t cell) {
  push(&d->question->answer, d->question->table.at[cell]);
  d->question->table.at[cell] = KMP_BLANK;
}

void kmp_ask_column(draft *d, int32_t column) { ask_cell(d, column + d->layout.cell_offset); }

void kmp_ask_fill(draft *d) {
  kmp_show_table(d, false);
  for (int32_t cell = 0; cell < d->question->table.length; cell++) ask_cell(d, cell);
}

/* Columns that fall back to something are always asked; the others by chance. */
void kmp_ask_blanks(draft *d) {
  kmp_show_table(d, false);
  for (int32_t i = 1; i < d->question->pattern.length - 1; i++) {
    bool by_chance = draw(d, 0, 3) == 0;
    if (by_chance || (d->border[i] > 0 && tries_at(d, i, NULL) > 1)) kmp_ask_column(d, i);
  }
}

void kmp_ask_next(draft *d) {
  int32_t last = d->question->pattern.length - 1;
  int32_t before = d->border[last - 1];
  int32_t which_case = before == 0 ? 2 : 3;
  if (d->border[last] > before) which_case = 1;
  kmp_show_table(d, true);
  kmp_ask_column(d, last);
  push(&d->question->answer, which_case);
}

void kmp_ask_chain(draft *d) {
  kmp_question *q = d->question;
  kmp_show_table(d, true);
  q->table.at[q->table.length - 1] = KMP_BLANK;
  q->answer.length = tries_at(d, q->pattern.length - 1, q->answer.at);
}

/* The choices are every border, the whole string, and some prefixes and suffixes that fail. */
void kmp_ask_borders(draft *d) {
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  uint32_t borders = 0;
  for (int32_t k = d->border[m - 1]; k > 0; k = d->border[k - 1]) borders |= BIT(k);
  for (int32_t length = 1; length <= m; length++) {
    int32_t chance = draw(d, 0, 3);
    if (borders & BIT(length)) push(&q->answer, q->choices.length);
    if ((borders & BIT(length)) || length == m || chance == 0) {
      push(&q->choices, length);
    } else if (chance == 1) {
      push(&q->choices, -length);
    }
  }
}

void kmp_ask_shift(draft *d) {
  kmp_question *q = d->question;
  kmp_show_table(d, false);
  push(&q->answer, q->shift + q->matched - d->border[q->matched - 1]);
}

static kmp_search_result search(draft *d, kmp_stop stop, kmp_row *matches) {
  kmp_search_result result = {.matches = {matches->at, KMP_ROW_CAPACITY, 0}};
  kmp_search(string_of(&d->question->pattern), string_of(&d->question->text), KMP_METHOD_PLAIN,
             stop, &result, d->work);
  matches->length = (int32_t)result.matches.length;
  return result;
}

void kmp_ask_joined(draft *d) {
  kmp_question *q = d->question;
  kmp_numbers table = {q->table.at, KMP_ROW_CAPACITY, 0};
  kmp_joined_table(string_of(&q->pattern), string_of(&q->text), &table);
  q->table.length = kmp_relabel(q->table.at, (int32_t)table.length, q->table_convention);
  search(d, KMP_STOP_END, &q->answer);
}

void kmp_ask_rotations(draft *d) {
  kmp_question *q = d->question;
  kmp_numbers amounts = {q->answer.at, KMP_ROW_CAPACITY, 0};
  kmp_rotations(string_of(&q->pattern), &amounts, d->work);
  push(&q->answer, (int32_t)amounts.length);
}

kmp_row kmp_ask_comparisons(draft *d) {
  kmp_question *q = d->question;
  kmp_row matches = {0};
  push(&q->answer, (int32_t)search(d, q->stop, &matches).comparisons);
  kmp_show_table(d, true);
  return matches;
}

int32_t kmp_list_alignments(const kmp_question *q, bool strong, kmp_alignment *rows,
                            kmp_work work) {
  kmp_alignment_list list = {rows, KMP_ROW_CAPACITY, 0};
  kmp_alignments(string_of(&q->pattern), string_of(&q->text),
                 strong ? KMP_METHOD_STRONG : KMP_METHOD_PLAIN, q->stop, &list, work);
  return (int32_t)list.length;
}

/* At level 3 the student works the table out too, as in an exam. */
static void offer_table(draft *d, bool extended) {
  if (d->level < 3) kmp_show_table(d, extended);
}

void kmp_ask_alignments(draft *d) {
  kmp_question *q = d->question;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  int32_t count = kmp_list_alignments(q, asks_strong(q), rows, d->work);
  for (int32_t j = 0; j < count; j++) push(&q->answer, rows[j].shift);
  offer_table(d, q->stop != KMP_STOP_FIRST);
}

void kmp_ask_slide(draft *d, bool longest) {
  kmp_question *q = d->question;
  int32_t link[KMP_ROW_CAPACITY];
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), link);
  q->value = longest;
  q->answer = kmp_slides_by(q, link);
  offer_table(d, false);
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

void kmp_ask_resume(draft *d) {
  kmp_question *q = d->question;
  int32_t link[KMP_ROW_CAPACITY];
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), link);
  q->answer = kmp_resumption(q, link[q->matched]);
  offer_table(d, false);
}

void kmp_ask_automaton(draft *d, uint32_t states) {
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
