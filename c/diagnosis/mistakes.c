/* The wrong rules, written so that they can be run. Do not learn the algorithm from this file. */
#include "diagnosis.h"

enum { STUCK = -1 };

int32_t kmp_faulty_fallback(kmp_mistake rule, const int32_t *border, int32_t k) {
  if (rule == KMP_RETRY_FIRST) return 0;
  if (rule == KMP_STEP_DOWN) return k - 1;
  return rule == KMP_WRONG_CELL ? border[k] : border[k - 1];
}

/* What a faulty loop writes in a column, and the k that it takes to the next. They may differ. */
typedef struct {
  int32_t written;
  int32_t k;
} column;

/* Column i > 0 under a rule that breaks the loop. It reads the rule's own earlier cells. */
static column faulty_column(const kmp_symbol *p, const int32_t *border, int32_t i, int32_t k,
                            kmp_mistake rule) {
  while (k > 0 && p[k] != p[i]) {
    if (rule == KMP_RESET) return (column){0, 0};
    if (rule == KMP_WRITE_THEN_RESET) return (column){k, 0};
    int32_t next = kmp_faulty_fallback(rule, border, k);
    if (next == k) return (column){STUCK, k};
    k = next;
    if (rule == KMP_FALL_ONCE || rule == KMP_SKIP_WRITE) break;
  }
  bool grows = p[rule == KMP_COMPARE_AHEAD ? k + 1 : k] == p[i];
  if (!grows) return (column){rule == KMP_SKIP_WRITE ? 0 : k, k};
  return (column){rule == KMP_ADD_TO_PREVIOUS ? border[i - 1] + 1 : k + 1, k + 1};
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

/* Going from right to left, link[k] is still the plain value when link[j] copies it. */
static void fill_followed_once(kmp_string pattern, int32_t *link) {
  kmp_fill_links(pattern, false, link);
  for (int32_t j = length_of(pattern) - 1; j > 0; j--) {
    if (pattern.at[j] == pattern.at[link[j]]) link[j] = link[link[j]];
  }
}

static bool is_shown(kmp_shown shown, int32_t cell) {
  return shown.at && cell < shown.length && shown.at[cell] != KMP_BLANK;
}

/* Returns how many lengths were written. A cell that is shown puts the loop's k right too. */
static int32_t run_faulty_loop(kmp_string pattern, kmp_mistake rule, kmp_layout layout,
                               kmp_shown shown, int32_t *border) {
  column last = {0, 0};
  for (int32_t i = 0; i < length_of(pattern); i++) {
    if (is_shown(shown, i + layout.cell_offset)) {
      int32_t length = shown.at[i + layout.cell_offset] - layout.value_offset;
      last = (column){length, length};
    } else if (i > 0) {
      last = faulty_column(pattern.at, border, i, last.k, rule);
    }
    if (last.written == STUCK) return i;
    border[i] = last.written;
  }
  return length_of(pattern);
}

bool kmp_rule_applies(kmp_mistake rule, kmp_convention convention) {
  return rule == KMP_FOLLOW_ONCE ? kmp_layout_of(convention).is_strong : is_plain(convention);
}

static int32_t fill_by_rule(kmp_string pattern, kmp_mistake rule, kmp_convention convention,
                            kmp_shown shown, int32_t *cells, kmp_work work) {
  int32_t lengths = length_of(pattern);
  switch (rule) {
  case KMP_FOLLOW_ONCE:
    fill_followed_once(pattern, cells);
    return kmp_relabel_links(cells, lengths, convention);
  case KMP_WHOLE_STRING:
    for (int32_t i = 0; i < lengths; i++) cells[i] = i + 1;
    break;
  case KMP_NO_OVERLAP:
    fill_without_overlap(pattern, cells, work);
    break;
  case KMP_MIRROR:
    fill_mirrored(pattern, cells, work);
    break;
  default:
    lengths = run_faulty_loop(pattern, rule, kmp_layout_of(convention), shown, cells);
  }
  return kmp_relabel(cells, lengths, convention);
}

int32_t kmp_run_rule(kmp_string pattern, kmp_mistake rule, kmp_convention convention,
                     kmp_shown shown, int32_t *cells, kmp_work work) {
  int32_t written = fill_by_rule(pattern, rule, convention, shown, cells, work);
  for (int32_t j = 0; j < written; j++) {
    if (is_shown(shown, j)) cells[j] = shown.at[j];
  }
  return written;
}

/* The loop uses shown cells as indices, so a wrong one could lead it outside the pattern. */
static bool shows_right_cells(kmp_string pattern, kmp_convention convention, kmp_shown shown,
                              int32_t *right) {
  if (kmp_fill_cells(pattern, convention, right) < shown.length) return false;
  for (int32_t j = 0; j < shown.length; j++) {
    if (is_shown(shown, j) && shown.at[j] != right[j]) return false;
  }
  return true;
}

kmp_status kmp_mistaken_cells(kmp_string pattern, kmp_mistake mistake, kmp_convention convention,
                              const int32_t *shown, size_t count, kmp_numbers *table,
                              kmp_work work) {
  if ((unsigned)mistake >= KMP_MISTAKE_COUNT || (unsigned)convention >= KMP_CONVENTION_COUNT ||
      (!shown && count > 0) || count > pattern.length + 1) {
    return KMP_BAD_ARGUMENT;
  }
  TRY(kmp_check_call(pattern, table, pattern.length + 1, work));
  table->length = 0;
  if (pattern.length == 0 || !kmp_rule_applies(mistake, convention)) return KMP_OK;

  kmp_shown cells = {shown, (int32_t)count};
  if (!shows_right_cells(pattern, convention, cells, table->at)) return KMP_BAD_ARGUMENT;
  int32_t written = kmp_run_rule(pattern, mistake, convention, cells, table->at, work);
  table->length = (size_t)written;
  return written < length_of(pattern) + kmp_layout_of(convention).cell_offset ? KMP_NEVER_ENDS
                                                                              : KMP_OK;
}
