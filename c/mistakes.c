/* The wrong rules, written so that they can be run. Do not learn the algorithm from this file. */
#include "internal.h"

enum { STUCK = -1 };

/* Column i > 0 under a rule that breaks the loop. It reads the rule's own earlier cells. */
static int32_t faulty_column(const kmp_symbol *p, const int32_t *border, int32_t i,
                             kmp_mistake rule) {
  int32_t k = border[i - 1];
  while (k > 0 && p[k] != p[i]) {
    if (rule == KMP_RESET) return 0;
    if (rule == KMP_RETRY_FIRST) {
      k = 0;
    } else if (rule == KMP_STEP_DOWN) {
      k--;
    } else if (rule == KMP_WRONG_CELL) {
      if (border[k] == k) return STUCK;
      k = border[k];
    } else {
      k = border[k - 1];
    }
    if (rule == KMP_FALL_ONCE) break;
  }
  return p[rule == KMP_COMPARE_AHEAD ? k + 1 : k] == p[i] ? k + 1 : k;
}

/* The longest border that fills at most half of each prefix. */
static void fill_without_overlap(kmp_string pattern, int32_t *border, kmp_work work) {
  int32_t *right = take(&work, pattern.length);
  kmp_fill_borders(pattern, right);
  int32_t k = 0;
  for (int32_t i = 0; i < length_of(pattern); i++) {
    k = kmp_extend(pattern.at, right, k, pattern.at[i]);
    while (2 * k > i + 1) k = right[k - 1];
    border[i] = k;
  }
}

/* How far the pattern agrees with itself read backwards from i, short of the whole prefix. */
static void fill_mirrored(kmp_string pattern, int32_t *border, kmp_work work) {
  int32_t m = length_of(pattern);
  int32_t *z = take(&work, pattern.length);
  kmp_symbol *reversed = (kmp_symbol *)take(&work, pattern.length);
  kmp_fill_z(pattern, z);
  for (int32_t i = 0; i < m; i++) reversed[i] = pattern.at[m - 1 - i];
  kmp_window known = {0, 0};
  for (int32_t i = m - 1; i >= 0; i--) {
    int32_t agreed =
        kmp_common_prefix(pattern, z, (kmp_string){reversed, pattern.length}, m - 1 - i, &known);
    border[i] = agreed < i ? agreed : i;
  }
}

int32_t kmp_run_rule(kmp_string pattern, kmp_mistake rule, const int32_t *given, int32_t *border,
                     kmp_work work) {
  if (rule == KMP_NO_OVERLAP) fill_without_overlap(pattern, border, work);
  if (rule == KMP_MIRROR) fill_mirrored(pattern, border, work);
  for (int32_t i = 0; i < length_of(pattern); i++) {
    if (given && given[i] != KMP_BLANK) {
      border[i] = given[i];
    } else if (rule == KMP_WHOLE_STRING) {
      border[i] = i + 1;
    } else if (rule < KMP_WHOLE_STRING) {
      border[i] = i == 0 ? 0 : faulty_column(pattern.at, border, i, rule);
      if (border[i] == STUCK) return i;
    }
  }
  return length_of(pattern);
}

kmp_status kmp_mistaken_table(kmp_string pattern, kmp_mistake mistake, kmp_numbers *table,
                              kmp_work work) {
  if ((unsigned)mistake >= KMP_MISTAKE_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_call(pattern, table, pattern.length, work));
  table->length = (size_t)kmp_run_rule(pattern, mistake, NULL, table->at, work);
  return table->length < pattern.length ? KMP_NEVER_ENDS : KMP_OK;
}
