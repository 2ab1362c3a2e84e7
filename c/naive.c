/* The naive method: its steps by running it, and its counts without the quadratic run. */
#include "internal.h"

static void trace_windows(kmp_string pattern, kmp_string text, kmp_stop stop, kmp_trace *trace) {
  kmp_recorder recorder = {trace, 0, 0};
  int32_t m = length_of(pattern);
  for (int32_t shift = 0; shift + m <= length_of(text) && !trace->truncated; shift++) {
    int32_t k = 0;
    while (k < m && kmp_compare(&recorder, text.at[shift + k] == pattern.at[k], shift + k, k)) k++;
    if (k == m) {
      recorder.matches++;
      kmp_record(&recorder, KMP_FOUND, shift + m, m, m - 1);
      if (stop == KMP_STOP_FIRST) return;
    }
    kmp_record(&recorder, KMP_ADVANCE, shift + 1, 0, k);
  }
}

/* A window costs its common prefix with the pattern, and one more comparison if it then fails. */
void kmp_search_naively(kmp_string pattern, kmp_string text, kmp_stop stop,
                        kmp_search_result *result, kmp_work work) {
  int32_t m = length_of(pattern);
  int32_t n = length_of(text);
  int32_t *z = take(&work, pattern.length);
  int32_t *reads = result->reads ? result->reads->at : NULL;
  kmp_fill_z(pattern, z);

  kmp_window known = {0, 0};
  for (int32_t shift = 0; shift + m <= n; shift++) {
    int32_t agreed = kmp_common_prefix(pattern, z, text, shift, &known);
    int32_t cost = agreed < m ? agreed + 1 : m;
    result->comparisons += (uint64_t)cost;
    /* Only the ends of the stretch read are marked here; the running sum below fills it in. */
    if (reads) reads[shift]++;
    if (reads && shift + cost < n) reads[shift + cost]--;
    if (agreed < m) continue;
    result->matches.at[result->matches.length++] = shift;
    if (stop == KMP_STOP_FIRST) break;
  }
  for (int32_t i = 1; reads && i < n; i++) reads[i] += reads[i - 1];
  if (result->trace) trace_windows(pattern, text, stop, result->trace);
}
