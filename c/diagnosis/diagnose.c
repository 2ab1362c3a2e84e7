/* Works out what lies behind a table that a student wrote. */
#include "diagnosis.h"

uint32_t kmp_fitting_conventions(kmp_string pattern, const int32_t *answer, int32_t count,
                                 int32_t *cells) {
  uint32_t fitting = 0;
  for (kmp_convention convention = 0; convention < KMP_CONVENTION_COUNT; convention++) {
    if (kmp_fill_cells(pattern, convention, cells) < count) continue;
    int32_t j = 0;
    while (j < count && is_right_cell(convention, length_of(pattern), j, answer[j], cells[j])) j++;
    if (j == count) fitting |= BIT(convention);
  }
  return fitting;
}

uint32_t kmp_fitting_mistakes(kmp_string pattern, kmp_convention convention, kmp_shown shown,
                              const int32_t *answer, int32_t count, kmp_work work) {
  int32_t *cells = take(&work, pattern.length + 1);
  uint32_t fitting = 0;
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if (!kmp_rule_applies(rule, convention)) continue;
    if (kmp_run_rule(pattern, rule, convention, shown, cells, work) < count) continue;
    int32_t j = 0;
    while (j < count && answer[j] == cells[j]) j++;
    if (j == count) fitting |= BIT(rule);
  }
  return fitting;
}

/* Clamped first, so that an absurd value stays absurd and cannot overflow. */
static int32_t as_length(int32_t value, kmp_layout layout) {
  const int32_t far = 1000000000;
  if (value > far) return far;
  return value < -far ? -far : value - layout.value_offset;
}

/*
 * Whether cell j is what the right rule makes of the student's own earlier cells. Where the first
 * cell stands for length -1, the loop takes any negative length to mean "add 1 without comparing".
 */
static bool follows(kmp_string pattern, kmp_layout layout, const int32_t *answer, int32_t j) {
  bool has_sentinel = layout.cell_offset && layout.first_cell_value < layout.value_offset;
  const int32_t *own = answer + layout.cell_offset;
  int32_t i = j - layout.cell_offset;
  if (i < (has_sentinel ? 0 : 1)) return false;
  int32_t above = i + 1;
  int32_t k = as_length(own[i - 1], layout);
  while (k > 0 && k < above && pattern.at[k] != pattern.at[i]) {
    above = k;
    k = as_length(own[k - 1], layout);
  }
  if (k >= above || (k < 0 && !has_sentinel)) return false;
  bool grows = k < 0 || pattern.at[k] == pattern.at[i];
  return as_length(own[i], layout) == (grows ? k + 1 : 0);
}

static kmp_proof prove(kmp_string pattern, kmp_convention convention, kmp_diagnosis *found) {
  bool has_minus_one = convention == KMP_STRONG || convention == KMP_NEXTVAL;
  if (convention == KMP_Z) return found->first_wrong == 0 ? KMP_PROOF_FIXED : KMP_PROOF_RUN;
  if (found->prefix == 0) return KMP_PROOF_FIXED;
  if (found->claimed < (has_minus_one ? -1 : 0)) return KMP_PROOF_TOO_LOW;
  if (found->claimed < found->actual) return KMP_PROOF_MISSED;
  if (found->claimed >= found->prefix) return KMP_PROOF_NOT_PROPER;
  const kmp_symbol *suffix = pattern.at + found->prefix - found->claimed;
  for (; found->offset < found->claimed; found->offset++) {
    if (pattern.at[found->offset] != suffix[found->offset]) return KMP_PROOF_NOT_A_BORDER;
  }
  return KMP_PROOF_SAME_NEXT;
}

static void examine_cells(kmp_string pattern, kmp_convention convention, const int32_t *answer,
                          int32_t count, const int32_t *cells, kmp_diagnosis *found) {
  kmp_layout layout = kmp_layout_of(convention);
  bool one_slip = is_plain(convention);
  for (int32_t j = 0; j < count; j++) {
    if (is_right_cell(convention, length_of(pattern), j, answer[j], cells[j])) continue;
    if (found->wrong_cells++ > 0) {
      one_slip = one_slip && follows(pattern, layout, answer, j);
      continue;
    }
    found->first_wrong = j;
    found->prefix = j + 1 - layout.cell_offset;
    found->claimed = as_length(answer[j], layout);
    found->actual = as_length(cells[j], layout);
    found->proof = (int32_t)prove(pattern, convention, found);
  }
  found->carried = one_slip && found->wrong_cells > 1;
}

kmp_status kmp_diagnose(kmp_string pattern, kmp_convention convention, const int32_t *answer,
                        size_t count, kmp_diagnosis *diagnosis, kmp_work work) {
  if (!diagnosis || (!answer && count > 0) || (unsigned)convention >= KMP_CONVENTION_COUNT) {
    return KMP_BAD_ARGUMENT;
  }
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_work(work, pattern.length));
  if (pattern.length == 0) return KMP_EMPTY_PATTERN;
  if (count != pattern.length && count != pattern.length + 1) return KMP_WRONG_COUNT;

  int32_t values = (int32_t)count;
  int32_t *cells = take(&work, pattern.length + 1);
  kmp_diagnosis found = {.first_wrong = -1};
  found.conventions = kmp_fitting_conventions(pattern, answer, values, cells);
  if (kmp_fill_cells(pattern, convention, cells) >= values) {
    examine_cells(pattern, convention, answer, values, cells, &found);
  } else if (!found.conventions) {
    return KMP_WRONG_COUNT;
  }
  if (found.wrong_cells > 0) {
    found.mistakes = kmp_fitting_mistakes(pattern, convention, NOTHING_SHOWN, answer, values, work);
  }

  if (found.conventions) {
    found.verdict = found.conventions & BIT(convention) ? KMP_CORRECT : KMP_OTHER_CONVENTION;
  } else {
    found.verdict = found.mistakes ? KMP_MISTAKE : KMP_WRONG;
  }
  *diagnosis = found;
  return KMP_OK;
}
