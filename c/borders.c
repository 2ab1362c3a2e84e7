/* What following the table's links reveals: borders, periods, rotations and the automaton. */
#include "internal.h"

/* Each border is the longest border of the one before it, and m minus a border is a period. */
kmp_status kmp_periods(kmp_string pattern, kmp_numbers *periods, kmp_work work) {
  TRY(kmp_check_call(pattern, periods, pattern.length, work));
  int32_t m = length_of(pattern);
  int32_t *border = work.at;
  kmp_fill_borders(pattern, border);
  periods->length = 0;
  for (int32_t k = m; k > 0; k = border[k - 1]) periods->at[periods->length++] = m - border[k - 1];
  return KMP_OK;
}

kmp_status kmp_borders(kmp_string pattern, kmp_numbers *lengths, kmp_work work) {
  TRY(kmp_check_call(pattern, lengths, pattern.length, work));
  kmp_numbers periods = {work.at + pattern.length, pattern.length, 0};
  TRY(kmp_periods(pattern, &periods, work));
  lengths->length = 0;
  /* The last period is m itself, which stands for the empty border. */
  for (int32_t j = (int32_t)periods.length - 2; j >= 0; j--) {
    lengths->at[lengths->length++] = length_of(pattern) - periods.at[j];
  }
  return KMP_OK;
}

/* Rotating by r changes nothing when the string occurs at shift r in itself doubled. */
kmp_status kmp_rotations(kmp_string pattern, kmp_numbers *amounts, kmp_work work) {
  TRY(kmp_check_call(pattern, amounts, pattern.length, work));
  int32_t m = length_of(pattern);
  int32_t *border = work.at;
  kmp_fill_borders(pattern, border);
  amounts->length = 0;
  int32_t k = m;
  for (int32_t r = 1; r <= m; r++) {
    if (k == m) k = border[m - 1];
    k = kmp_extend(pattern.at, border, k, pattern.at[r - 1]);
    if (k == m) amounts->at[amounts->length++] = r;
  }
  return KMP_OK;
}

static kmp_status find_letters(kmp_string pattern, kmp_numbers *letters) {
  letters->length = 0;
  for (int32_t i = 0; i < length_of(pattern); i++) {
    size_t j = 0;
    while (j < letters->length && pattern.at[letters->at[j]] != pattern.at[i]) j++;
    if (j < letters->length) continue;
    if ((j + 1) * (pattern.length + 1) > KMP_MAX_AUTOMATON_CELLS) return KMP_AUTOMATON_TOO_LARGE;
    letters->at[letters->length++] = i;
  }
  return KMP_OK;
}

/* A letter that does not continue the match does whatever it does from the fallback state. */
kmp_status kmp_automaton(kmp_string pattern, kmp_numbers *letters, kmp_numbers *moves,
                         kmp_work work) {
  TRY(kmp_check_call(pattern, letters, pattern.length, work));
  TRY(find_letters(pattern, letters));
  size_t states = pattern.length + 1;
  TRY(kmp_check_room(moves, letters->length * states));
  int32_t m = length_of(pattern);
  int32_t *border = work.at;
  kmp_fill_borders(pattern, border);
  for (size_t j = 0; j < letters->length; j++) {
    kmp_symbol letter = pattern.at[letters->at[j]];
    int32_t *row = &moves->at[j * states];
    for (int32_t k = 0; k <= m; k++) {
      if (k < m && pattern.at[k] == letter) {
        row[k] = k + 1;
      } else {
        row[k] = k == 0 ? 0 : row[border[k - 1]];
      }
    }
  }
  moves->length = letters->length * states;
  return KMP_OK;
}
