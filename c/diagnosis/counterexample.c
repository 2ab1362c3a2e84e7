/* The shortest pattern on which a wrong rule goes wrong. */
#include "diagnosis.h"

/* More letters give no shorter pattern for any rule, which the tests check. */
enum { LETTERS = 3 };

/* The next word of the same length, in dictionary order. False after the last. */
static bool next_word(kmp_symbol *word, size_t length) {
  while (length > 0 && word[length - 1] == 'a' + LETTERS - 1) word[--length] = 'a';
  if (length == 0) return false;
  word[length - 1]++;
  return true;
}

static bool breaks_rule(kmp_string pattern, kmp_mistake rule) {
  enum { ROOM = KMP_LONGEST_COUNTEREXAMPLE + 1 };
  int32_t right[ROOM];
  int32_t faulty[ROOM];
  int32_t scratch[2 * ROOM];
  kmp_convention convention = rule == KMP_FOLLOW_ONCE ? KMP_NEXTVAL : KMP_LPS;
  kmp_work work = {scratch, sizeof scratch / sizeof *scratch};
  kmp_fill_cells(pattern, convention, right);
  int32_t written = kmp_run_rule(pattern, rule, convention, NOTHING_SHOWN, faulty, work);
  for (int32_t cell = 0; cell < length_of(pattern); cell++) {
    if (cell >= written || faulty[cell] != right[cell]) return true;
  }
  return false;
}

kmp_status kmp_counterexample(kmp_mistake mistake, kmp_numbers *letters) {
  if ((unsigned)mistake >= KMP_MISTAKE_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_room(letters, KMP_LONGEST_COUNTEREXAMPLE));
  kmp_symbol word[KMP_LONGEST_COUNTEREXAMPLE];
  for (size_t length = 1; length <= KMP_LONGEST_COUNTEREXAMPLE; length++) {
    for (size_t at = 0; at < length; at++) word[at] = 'a';
    do {
      if (!breaks_rule((kmp_string){word, length}, mistake)) continue;
      for (size_t at = 0; at < length; at++) letters->at[at] = (int32_t)word[at];
      letters->length = length;
      return KMP_OK;
    } while (next_word(word, length));
  }
  return KMP_BAD_ARGUMENT;
}
