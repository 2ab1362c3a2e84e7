/* The argument checks that every public function starts with. */
#include "internal.h"

kmp_status kmp_check_pattern(kmp_string pattern) {
  if (pattern.length > KMP_MAX_PATTERN) return KMP_PATTERN_TOO_LONG;
  return pattern.at || pattern.length == 0 ? KMP_OK : KMP_BAD_ARGUMENT;
}

kmp_status kmp_check_search(kmp_string pattern, kmp_string text) {
  TRY(kmp_check_pattern(pattern));
  if (pattern.length == 0) return KMP_EMPTY_PATTERN;
  if (text.length > KMP_MAX_TEXT) return KMP_TEXT_TOO_LONG;
  return text.at || text.length == 0 ? KMP_OK : KMP_BAD_ARGUMENT;
}

kmp_status kmp_check_room(const kmp_numbers *output, size_t needed) {
  if (!output || (!output->at && output->capacity > 0)) return KMP_BAD_ARGUMENT;
  return output->capacity < needed ? KMP_BUFFER_TOO_SMALL : KMP_OK;
}

kmp_status kmp_check_work(kmp_work work, size_t m) {
  if (!work.at) return KMP_BAD_ARGUMENT;
  return work.capacity < KMP_WORK(m) ? KMP_BUFFER_TOO_SMALL : KMP_OK;
}

kmp_status kmp_check_call(kmp_string pattern, const kmp_numbers *output, size_t needed,
                          kmp_work work) {
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_room(output, needed));
  return kmp_check_work(work, pattern.length);
}

kmp_status kmp_check_trace(kmp_trace *trace) {
  if (!trace) return KMP_OK;
  if (!trace->steps && trace->capacity > 0) return KMP_BAD_ARGUMENT;
  trace->length = 0;
  trace->truncated = false;
  return KMP_OK;
}
