/* The wrong rules, and which of them fit an answer. Nothing here is public. */
#ifndef KMP_DIAGNOSIS_H
#define KMP_DIAGNOSIS_H

#include "../internal.h"

/* A student's answer. */
typedef struct {
  const int32_t *at;
  int32_t length;
} reply;

static inline bool same_list(reply given, const int32_t *values, int32_t length) {
  if (given.length != length) return false;
  int32_t j = 0;
  while (j < length && given.at[j] == values[j]) j++;
  return j == length;
}

/* Whether cell j of a table for m characters is right. Books give z[0] as 0 or as m. */
static inline bool is_right_cell(kmp_convention convention, int32_t m, int32_t j, int32_t given,
                                 int32_t right) {
  return given == right || (convention == KMP_Z && j == 0 && given == m);
}

/* ---- mistakes.c ---- */

/* Where a rule goes from k > 0 after a mismatch. Staying at k means that it never ends. */
int32_t kmp_faulty_fallback(kmp_mistake rule, const int32_t *border, int32_t k);

/* Whether a rule can be followed in a convention. */
bool kmp_rule_applies(kmp_mistake rule, kmp_convention convention);

/* The first cells of a table, as a question shows them. KMP_BLANK is one that it withholds. */
typedef struct {
  const int32_t *at;
  int32_t length;
} kmp_shown;

#define NOTHING_SHOWN ((kmp_shown){NULL, 0})

/*
 * Runs a rule that applies to the convention, into room for m + 1. Returns how many cells it wrote:
 * fewer than the convention has if it never ends. Takes 2m scratch.
 */
int32_t kmp_run_rule(kmp_string pattern, kmp_mistake rule, kmp_convention convention,
                     kmp_shown shown, int32_t *cells, kmp_work work);

/* ---- diagnose.c ---- */

/* Bit c: the answer is the right table in convention c. `cells` is scratch room for m + 1. */
uint32_t kmp_fitting_conventions(kmp_string pattern, const int32_t *answer, int32_t count,
                                 int32_t *cells);

/* Bit r: rule r, run as by kmp_run_rule, gives the answer. */
uint32_t kmp_fitting_mistakes(kmp_string pattern, kmp_convention convention, kmp_shown shown,
                              const int32_t *answer, int32_t count, kmp_work work);

#endif
