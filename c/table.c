/* The prefix table, and the second pass that makes it strong. */
#include "internal.h"

/*
 * As column i begins, k is the length of the longest border of p[0..i-1]. Every border of p[0..i]
 * is a border of p[0..i-1] with p[i] added, so those are the ones to try, longest first. The next
 * shorter one is the longest border of the one that just failed, and the table already has that.
 */
static void build(kmp_string pattern, int32_t *border, kmp_recorder *recorder) {
  const kmp_symbol *p = pattern.at;
  int32_t m = length_of(pattern);
  if (m == 0) return;

  int32_t k = 0;
  border[0] = 0;
  kmp_record(recorder, KMP_WRITE, 0, 0, 0);
  for (int32_t i = 1; i < m; i++) {
    while (!kmp_compare(recorder, p[i] == p[k], i, k) && k > 0) {
      kmp_record(recorder, KMP_FALLBACK, i, border[k - 1], k);
      k = border[k - 1];
    }
    int32_t tried = k;
    if (p[i] == p[k]) k++;
    border[i] = k;
    kmp_record(recorder, KMP_WRITE, i, k, tried);
  }
}

/*
 * When p[j] has just failed against the text, falling back to a k with p[k] = p[j] must fail
 * too, so link[j] may as well be link[k], which is already strong. In aab, -1 0 1 becomes -1 -1 1.
 */
static void strengthen(kmp_string pattern, int32_t *link, kmp_recorder *recorder) {
  const kmp_symbol *p = pattern.at;
  int32_t m = length_of(pattern);
  for (int32_t j = 1; j < m; j++) {
    int32_t k = link[j];
    bool same = kmp_compare(recorder, p[j] == p[k], j, k);
    if (same) link[j] = link[k];
    kmp_record(recorder, same ? KMP_INHERIT : KMP_KEEP, j, link[j], k);
  }
  kmp_record(recorder, KMP_KEEP, m, link[m], link[m]);
}

static void build_links(kmp_string pattern, bool strong, int32_t *link, kmp_trace *trace) {
  kmp_recorder recorder = {trace, 0, 0};
  link[0] = -1;
  build(pattern, link + 1, &recorder);
  if (strong) strengthen(pattern, link, &recorder);
}

kmp_status kmp_prefix_table(kmp_string pattern, kmp_numbers *table, kmp_trace *trace) {
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_room(table, pattern.length));
  TRY(kmp_check_trace(trace));
  build(pattern, table->at, &(kmp_recorder){trace, 0, 0});
  table->length = pattern.length;
  return KMP_OK;
}

kmp_status kmp_strong_table(kmp_string pattern, kmp_numbers *table, kmp_trace *trace) {
  size_t cells = pattern.length > 0 ? pattern.length + 1 : 0;
  TRY(kmp_check_pattern(pattern));
  TRY(kmp_check_room(table, cells));
  TRY(kmp_check_trace(trace));
  if (cells > 0) build_links(pattern, true, table->at, trace);
  table->length = cells;
  return KMP_OK;
}

void kmp_fill_borders(kmp_string pattern, int32_t *border) {
  build(pattern, border, &(kmp_recorder){NULL, 0, 0});
}

void kmp_fill_links(kmp_string pattern, bool strong, int32_t *link) {
  build_links(pattern, strong, link, NULL);
}

int32_t kmp_extend(const kmp_symbol *p, const int32_t *border, int32_t k, kmp_symbol next) {
  while (k > 0 && p[k] != next) k = border[k - 1];
  return p[k] == next ? k + 1 : 0;
}

int32_t kmp_tries(const kmp_symbol *p, const int32_t *border, int32_t i, int32_t *tries) {
  int32_t count = 0;
  for (int32_t k = border[i - 1];; k = border[k - 1]) {
    if (tries) tries[count] = k;
    count++;
    if (k == 0 || p[k] == p[i]) return count;
  }
}
