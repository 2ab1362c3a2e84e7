/* Works out what lies behind an automaton or a list of slides that a student wrote. */
#include "../internal.h"

/* Starting afresh gives 0, or 1 if the letter is tried as the pattern's first. */
static bool starts_afresh(const int32_t *row, int32_t state, int32_t given) {
  return row[state] != state + 1 && (given == 0 || given == row[0]);
}

kmp_status kmp_diagnose_automaton(kmp_string pattern, const int32_t *answer, size_t count,
                                  size_t states, kmp_automaton_diagnosis *diagnosis,
                                  kmp_work work) {
  if (!diagnosis || !answer) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_work(work, pattern.length));
  if (pattern.length == 0) return KMP_EMPTY_PATTERN;
  kmp_numbers letters = {take(&work, pattern.length), pattern.length, 0};
  TRY(kmp_find_letters(pattern, &letters));
  if (states != pattern.length && states != pattern.length + 1) return KMP_WRONG_COUNT;
  if (count != letters.length * states) return KMP_WRONG_COUNT;

  int32_t *border = take(&work, pattern.length);
  int32_t *row = take(&work, pattern.length + 1);
  kmp_fill_borders(pattern, border);
  kmp_automaton_diagnosis found = {.first_wrong = -1};
  int32_t width = (int32_t)states;
  int32_t afresh = 0;
  size_t one_more = 0;
  for (int32_t j = 0; j < (int32_t)letters.length; j++) {
    kmp_fill_row(pattern, border, pattern.at[letters.at[j]], row);
    for (int32_t state = 0; state < width; state++) {
      int32_t place = j * width + state;
      if (answer[place] == row[state]) continue;
      if (found.wrong_cells++ == 0 || state < found.first_wrong % width) found.first_wrong = place;
      afresh += starts_afresh(row, state, answer[place]);
      one_more += answer[place] == row[state] + 1;
    }
  }
  if (afresh > 0 && afresh == found.wrong_cells) found.slips |= BIT(KMP_SLIP_RESTART);
  if (one_more == count) found.slips |= BIT(KMP_SLIP_NUMBERING);
  *diagnosis = found;
  return KMP_OK;
}

static kmp_slides_diagnosis marked_as(kmp_slide_listing way, kmp_string pattern,
                                      const int32_t *answer, int32_t count, int32_t *link) {
  kmp_slides_diagnosis marked = {.nearest = (int32_t)way, .first_wrong = -1};
  kmp_fill_links(pattern, way == KMP_SLIDES_STRONG, link);
  for (int32_t j = 0; j < count; j++) {
    int32_t matched = j + (way == KMP_SLIDES_MATCHED);
    int32_t right = matched - link[matched];
    if (answer[j] == right || marked.wrong_cells++ > 0) continue;
    marked.first_wrong = j;
    marked.right = right;
  }
  return marked;
}

kmp_status kmp_diagnose_slides(kmp_string pattern, kmp_slide_listing usual, const int32_t *answer,
                               size_t count, kmp_slides_diagnosis *diagnosis, kmp_work work) {
  if (!diagnosis || (!answer && count > 0) || (unsigned)usual >= KMP_SLIDES_COUNT) {
    return KMP_BAD_ARGUMENT;
  }
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_work(work, pattern.length));
  if (pattern.length == 0) return KMP_EMPTY_PATTERN;
  uint32_t fitting = 0;
  kmp_slides_diagnosis best = {.nearest = -1, .first_wrong = -1};
  for (unsigned tried = 0; tried < KMP_SLIDES_COUNT; tried++) {
    kmp_slide_listing way = (usual + tried) % KMP_SLIDES_COUNT;
    size_t most = pattern.length + (way != KMP_SLIDES_MATCHED);
    if (count < pattern.length || count > most) continue;
    kmp_slides_diagnosis marked = marked_as(way, pattern, answer, (int32_t)count, work.at);
    if (marked.wrong_cells == 0) fitting |= BIT(way);
    if (best.nearest < 0 || marked.wrong_cells < best.wrong_cells) best = marked;
  }
  best.fitting = fitting;
  *diagnosis = best;
  return KMP_OK;
}
