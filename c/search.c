/* Searching with the table. */
#include "internal.h"

/*
 * The k characters before text[i] equal the first k of the pattern. A mismatch changes k and leaves
 * i alone, so the search never goes back in the text.
 */
static void follow_links(kmp_string pattern, kmp_string text, const int32_t *link, kmp_stop stop,
                         kmp_progress from, kmp_search_result *result) {
  kmp_recorder recorder = {result->trace, 0, 0};
  int32_t m = length_of(pattern);
  int32_t n = length_of(text);
  int32_t last_shift = stop == KMP_STOP_LAST_WINDOW ? n - m : n;
  int32_t i = from.i;
  int32_t k = from.k;

  while (i < n && i - k <= last_shift) {
    if (result->reads) result->reads->at[i]++;
    if (kmp_compare(&recorder, text.at[i] == pattern.at[k], i, k)) {
      i++;
      k++;
      if (k < m) continue;
      result->matches.at[result->matches.length++] = i - m;
      recorder.matches++;
      kmp_record(&recorder, KMP_FOUND, i, m, m - 1);
      if (stop == KMP_STOP_FIRST) break;
    }
    int32_t matched = k;
    k = link[matched];
    if (k >= 0) {
      kmp_record(&recorder, KMP_FALLBACK, i, k, matched);
    } else {
      i++;
      k = 0;
      kmp_record(&recorder, KMP_ADVANCE, i, k, matched);
    }
  }
  result->comparisons += (uint64_t)recorder.comparisons;
}

kmp_status kmp_search(kmp_string pattern, kmp_string text, kmp_method method, kmp_stop stop,
                      kmp_search_result *result, kmp_work work) {
  if (!result || (unsigned)method >= KMP_METHOD_COUNT || (unsigned)stop >= KMP_STOP_COUNT) {
    return KMP_BAD_ARGUMENT;
  }
  TRY(kmp_check_search(pattern, text));
  size_t windows = text.length < pattern.length ? 0 : text.length - pattern.length + 1;
  TRY(kmp_check_call(pattern, &result->matches, windows, work));
  TRY(kmp_check_trace(result->trace));
  if (result->reads) {
    TRY(kmp_check_room(result->reads, text.length));
    for (size_t i = 0; i < text.length; i++) result->reads->at[i] = 0;
    result->reads->length = text.length;
  }
  result->matches.length = 0;
  result->comparisons = 0;

  if (method == KMP_METHOD_NAIVE) {
    kmp_search_naively(pattern, text, stop, result, work);
    return KMP_OK;
  }
  int32_t *link = take(&work, pattern.length + 1);
  kmp_fill_links(pattern, method == KMP_METHOD_STRONG, link);
  kmp_progress progress = {0, 0};
  if (!result->trace && !result->reads && stop != KMP_STOP_FIRST) {
    progress = kmp_scan(pattern, text, link, result, work);
  }
  follow_links(pattern, text, link, stop, progress, result);
  return KMP_OK;
}

/* No border can span the separator, so the loop needs only the pattern's part of the table. */
kmp_status kmp_joined_table(kmp_string pattern, kmp_string text, kmp_numbers *table) {
  TRY(kmp_check_search(pattern, text));
  TRY(kmp_check_room(table, pattern.length + 1 + text.length));
  int32_t m = length_of(pattern);
  int32_t *border = table->at;
  kmp_fill_borders(pattern, border);
  border[m] = 0;
  int32_t k = 0;
  for (int32_t i = 0; i < length_of(text); i++) {
    /* A whole match continues with the separator, which equals nothing. */
    if (k == m) k = border[m - 1];
    k = kmp_extend(pattern.at, border, k, text.at[i]);
    border[m + 1 + i] = k;
  }
  table->length = pattern.length + 1 + text.length;
  return KMP_OK;
}
