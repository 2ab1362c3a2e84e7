/* Keeps the trace out of the algorithms' way: they call these and stay the textbook loops. */
#include "internal.h"

void kmp_record(kmp_recorder *recorder, kmp_step_kind kind, int32_t i, int32_t k, int32_t from) {
  kmp_trace *trace = recorder->trace;
  if (!trace) return;
  if (trace->length == trace->capacity) {
    trace->truncated = true;
    return;
  }
  trace->steps[trace->length++] =
      (kmp_step){(int32_t)kind, i, k, from, recorder->comparisons, recorder->matches};
}

bool kmp_compare(kmp_recorder *recorder, bool equal, int32_t i, int32_t k) {
  recorder->comparisons++;
  kmp_record(recorder, equal ? KMP_MATCH : KMP_MISMATCH, i, k, k);
  return equal;
}
