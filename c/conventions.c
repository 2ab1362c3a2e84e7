/* The one place where border lengths become the numbers that a particular book prints. */
#include "internal.h"

kmp_layout kmp_layout_of(kmp_convention convention) {
  static const kmp_layout layouts[KMP_CONVENTION_COUNT] = {
      [KMP_PI] = {0, 0, 0, KMP_PI},
      [KMP_LPS] = {0, 0, 0, KMP_LPS},
      [KMP_SHIFTED] = {1, -1, 0, KMP_SHIFTED},
      [KMP_SHIFTED_ZERO] = {1, 0, 0, KMP_SHIFTED_ZERO},
      [KMP_LAST_INDEX] = {0, 0, -1, KMP_LAST_INDEX},
      [KMP_NEXT] = {1, 0, 1, KMP_NEXT},
      [KMP_STRONG] = {1, -1, 0, KMP_SHIFTED},
      [KMP_NEXTVAL] = {1, 0, 1, KMP_NEXT},
      [KMP_SP_PRIME] = {0, 0, 0, KMP_PI},
      [KMP_Z] = {0, 0, 0, KMP_LPS},
  };
  return layouts[convention];
}

int32_t kmp_relabel(int32_t *cells, int32_t m, kmp_convention convention) {
  kmp_layout layout = kmp_layout_of(convention);
  for (int32_t i = m - 1; i >= 0; i--) cells[i + layout.lead] = cells[i] + layout.add;
  if (layout.lead) cells[0] = (int32_t)layout.first;
  return m + layout.lead;
}

int32_t kmp_fill_cells(kmp_string pattern, kmp_convention convention, int32_t *cells) {
  int32_t m = length_of(pattern);
  if (convention == KMP_Z) {
    kmp_fill_z(pattern, cells);
    return m;
  }
  kmp_fill_links(pattern, !is_plain(convention), cells);
  for (int32_t i = 0; i < m; i++) {
    cells[i] = convention == KMP_SP_PRIME && cells[i + 1] < 0 ? 0 : cells[i + 1];
  }
  return kmp_relabel(cells, m, convention);
}

kmp_status kmp_table(kmp_string pattern, kmp_convention convention, bool extended,
                     kmp_numbers *table, kmp_work work) {
  if ((unsigned)convention >= KMP_CONVENTION_COUNT) return KMP_BAD_ARGUMENT;
  size_t count = pattern.length;
  if (extended && count > 0) count += (size_t)kmp_layout_of(convention).lead;
  TRY(kmp_check_call(pattern, table, count, work));
  if (count > 0) kmp_fill_cells(pattern, convention, work.at);
  for (size_t j = 0; j < count; j++) table->at[j] = work.at[j];
  table->length = count;
  return KMP_OK;
}
