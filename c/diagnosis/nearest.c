/* Finds the convention that a wrong table was most likely written in. */
#include "../internal.h"

static bool is_one_slip(const kmp_diagnosis *found) { return found->mistakes || found->carried; }

/*
 * Tables in different conventions often agree in most cells, so one wrong cell fewer shows nothing.
 * The other convention must account for the answer much better, and well in itself.
 */
static bool is_clearly_nearer(const kmp_diagnosis *other, const kmp_diagnosis *asked,
                              int32_t cells) {
  int32_t wrong = other->wrong_cells;
  if (wrong + 2 > asked->wrong_cells) return false;
  if (is_one_slip(asked)) return wrong == 1;
  if (is_one_slip(other)) return 2 * wrong <= cells;
  return 2 * wrong < asked->wrong_cells && 3 * wrong <= cells;
}

kmp_status kmp_nearest_convention(kmp_string pattern, kmp_convention convention,
                                  const int32_t *answer, size_t count, kmp_nearest *nearest,
                                  kmp_work work) {
  if (!nearest) return KMP_BAD_ARGUMENT;
  kmp_diagnosis asked;
  TRY(kmp_diagnose(pattern, convention, answer, count, &asked, work));
  *nearest = (kmp_nearest){.convention = -1, .diagnosis.first_wrong = -1};
  if (asked.verdict != KMP_WRONG) return KMP_OK;

  for (kmp_convention other = 0; other < KMP_CONVENTION_COUNT; other++) {
    kmp_diagnosis found;
    /* A convention without an extra cell refuses an answer that has one. */
    if (kmp_diagnose(pattern, other, answer, count, &found, work) != KMP_OK) continue;
    if (!is_clearly_nearer(&found, &asked, (int32_t)count)) continue;
    if (nearest->convention < 0 || found.wrong_cells < nearest->diagnosis.wrong_cells) {
      *nearest = (kmp_nearest){(int32_t)other, 0, found};
    } else if (found.wrong_cells == nearest->diagnosis.wrong_cells) {
      nearest->equally_near |= BIT(other);
    }
  }
  return KMP_OK;
}
