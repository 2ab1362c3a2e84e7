/* Say how far the pattern slides when each character fails, or only the longest slide. */
#include "../kinds.h"

/* The answer of someone who falls back by these links. */
static kmp_row slides_by(const kmp_question *q, const int32_t *link) {
  kmp_row slides = {0};
  int32_t longest = 0;
  for (int32_t j = 0; j < q->pattern.length; j++) {
    push(&slides, j - link[j]);
    if (j - link[j] > longest) longest = j - link[j];
  }
  return q->value ? (kmp_row){1, {longest}} : slides;
}

static void ask_slide(draft *d, bool longest) {
  kmp_question *q = d->question;
  int32_t link[KMP_ROW_CAPACITY];
  kmp_fill_links(string_of(&q->pattern), asks_strong(q), link);
  q->value = longest;
  q->answer = slides_by(q, link);
  kmp_offer_table(d, false);
}

/* From the seed, since both forms suit every pattern. */
static bool generate_slide(draft *d) {
  if (!kmp_draw_pattern(d, 1)) return false;
  ask_slide(d, d->level == 3 && d->question->id.seed % 2);
  return true;
}

static void ask_own_slide(draft *d) { ask_slide(d, d->level == 3); }

static uint32_t slide_slips(const kmp_question *q, reply given) {
  links by = kmp_links_of(q);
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
  return slip_if(gives(given, slides_by(q, keeps_nothing)), KMP_SLIP_RESTART) |
         slip_if(gives(given, slides_by(q, by_one)), KMP_SLIP_GO_BACK) |
         slip_if(one_off == wrong, KMP_SLIP_ONE_OFF) |
         slip_if(gives(given, slides_by(q, by.other)), KMP_SLIP_OTHER_TABLE) |
         slip_if(!q->value && same_list(given, cells, m), KMP_SLIP_GIVES_CELL);
}

static kmp_status grade_slide(const kmp_question *q, reply given, grading *g) {
  TRY(kmp_grade_each(q, given, g));
  if (!is_full_marks(g)) g->slips = slide_slips(q, given);
  return KMP_OK;
}

const kind_entry kmp_slide_kind = {
    .generate = generate_slide,
    .ask_own = ask_own_slide,
    .grade = grade_slide,
    .table = TABLE_OF_SEARCH,
    .traits = {.answer = ANSWER_SLIDES},
};
