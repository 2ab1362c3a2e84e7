/* A search as exams write it: one row for each place where the pattern is tried. */
#include "internal.h"

static kmp_alignment alignment_at(int32_t shift, int32_t kept, int32_t agreed, int32_t m,
                                  int32_t n) {
  if (agreed == m) return (kmp_alignment){shift, kept, agreed - kept, KMP_ENDS_IN_MATCH};
  if (shift + agreed == n) return (kmp_alignment){shift, kept, agreed - kept, KMP_UNFINISHED};
  return (kmp_alignment){shift, kept, agreed - kept + 1, KMP_ENDS_IN_MISMATCH};
}

/* Each row comes from a common prefix, so the naive method's rows take linear time too. */
kmp_status kmp_alignments(kmp_string pattern, kmp_string text, kmp_method method, kmp_stop stop,
                          kmp_alignment_list *list, kmp_work work) {
  if (!list || (unsigned)method >= KMP_METHOD_COUNT || (unsigned)stop >= KMP_STOP_COUNT) {
    return KMP_BAD_ARGUMENT;
  }
  TRY(kmp_check_search(pattern, text));
  TRY(kmp_check_work(work, pattern.length));
  if (list->capacity < text.length) return KMP_BUFFER_TOO_SMALL;
  list->length = 0;
  if (text.length == 0) return KMP_OK;
  if (!list->at) return KMP_BAD_ARGUMENT;
  int32_t m = length_of(pattern);
  int32_t n = length_of(text);
  int32_t *z = take(&work, pattern.length);
  int32_t *link = take(&work, pattern.length + 1);
  kmp_fill_z(pattern, z);
  kmp_fill_links(pattern, method == KMP_METHOD_STRONG, link);

  bool is_naive = method == KMP_METHOD_NAIVE;
  bool must_fit = is_naive || stop == KMP_STOP_LAST_WINDOW;
  kmp_window known = {0, 0};
  int32_t shift = 0;
  int32_t kept = 0;
  while (shift + (must_fit ? m : kept + 1) <= n) {
    int32_t agreed = kmp_common_prefix(pattern, z, text, shift, &known);
    kmp_alignment row = alignment_at(shift, kept, agreed, m, n);
    list->at[list->length++] = row;
    if (row.outcome == KMP_UNFINISHED) break;
    if (row.outcome == KMP_ENDS_IN_MATCH && stop == KMP_STOP_FIRST) break;
    shift += is_naive ? 1 : agreed - link[agreed];
    kept = is_naive || link[agreed] < 0 ? 0 : link[agreed];
  }
  return KMP_OK;
}

kmp_status kmp_slides(kmp_string pattern, kmp_method method, kmp_numbers *slides, kmp_work work) {
  if ((unsigned)method >= KMP_METHOD_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_call(pattern, slides, pattern.length, work));
  slides->length = pattern.length;
  if (pattern.length == 0) return KMP_OK;
  int32_t *link = take(&work, pattern.length + 1);
  kmp_fill_links(pattern, method == KMP_METHOD_STRONG, link);
  for (int32_t j = 0; j < length_of(pattern); j++) {
    slides->at[j] = method == KMP_METHOD_NAIVE ? 1 : j - link[j];
  }
  return KMP_OK;
}
