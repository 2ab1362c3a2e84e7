/* The matching automaton: building it and running it. */
#include "internal.h"

kmp_status kmp_find_letters(kmp_string pattern, kmp_numbers *letters) {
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
void kmp_fill_row(kmp_string pattern, const int32_t *border, kmp_symbol letter, int32_t *row) {
  int32_t m = length_of(pattern);
  for (int32_t k = 0; k <= m; k++) {
    if (k < m && pattern.at[k] == letter) {
      row[k] = k + 1;
    } else {
      row[k] = k == 0 ? 0 : row[border[k - 1]];
    }
  }
}

kmp_status kmp_automaton(kmp_string pattern, kmp_numbers *letters, kmp_numbers *moves,
                         kmp_work work) {
  TRY(kmp_check_call(pattern, letters, pattern.length, work));
  TRY(kmp_find_letters(pattern, letters));
  size_t states = pattern.length + 1;
  TRY(kmp_check_room(moves, letters->length * states));
  int32_t *border = work.at;
  kmp_fill_borders(pattern, border);
  for (size_t j = 0; j < letters->length; j++) {
    kmp_fill_row(pattern, border, pattern.at[letters->at[j]], &moves->at[j * states]);
  }
  moves->length = letters->length * states;
  return KMP_OK;
}

/* Following the fallbacks gives the same state as looking it up, and needs no room for the rows. */
kmp_status kmp_run_automaton(kmp_string pattern, kmp_string text, kmp_stop stop, kmp_trace *trace,
                             kmp_work work) {
  if (!trace || (unsigned)stop >= KMP_STOP_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_search(pattern, text));
  TRY(kmp_check_work(work, pattern.length));
  TRY(kmp_check_trace(trace));
  kmp_recorder recorder = {trace, 0, 0};
  int32_t m = length_of(pattern);
  int32_t n = length_of(text);
  int32_t *border = work.at;
  kmp_fill_borders(pattern, border);
  int32_t state = 0;
  for (int32_t i = 0; i < n; i++) {
    if (stop == KMP_STOP_LAST_WINDOW && i - state > n - m) break;
    int32_t from = state;
    int32_t kept = from == m ? border[m - 1] : from;
    state = kmp_extend(pattern.at, border, kept, text.at[i]);
    kmp_record(&recorder, KMP_MOVE, i + 1, state, from);
    if (state < m) continue;
    recorder.matches++;
    kmp_record(&recorder, KMP_FOUND, i + 1, m, from);
    if (stop == KMP_STOP_FIRST) break;
  }
  return KMP_OK;
}

int32_t kmp_fill_moves(kmp_string pattern, int32_t *moves, kmp_work work) {
  kmp_numbers letters = {take(&work, pattern.length), pattern.length, 0};
  int32_t *border = take(&work, pattern.length);
  int32_t *row = take(&work, pattern.length + 1);
  kmp_find_letters(pattern, &letters);
  kmp_fill_borders(pattern, border);
  int32_t cells = 0;
  for (size_t j = 0; j < letters.length; j++) {
    kmp_fill_row(pattern, border, pattern.at[letters.at[j]], row);
    for (int32_t state = 0; state < length_of(pattern); state++) moves[cells++] = row[state];
  }
  return cells;
}
