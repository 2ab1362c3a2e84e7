#include "harness.h"

static kmp_diagnosis diagnosis_of(const word *w, kmp_convention convention, const int32_t *answer) {
  kmp_diagnosis found;
  OK(kmp_diagnose(string_from(w), convention, answer, (size_t)w->length, &found, scratch()));
  return found;
}

TEST(each_wrong_rule_gives_its_known_table) {
  const char *known[KMP_MISTAKE_COUNT][2] = {
      {"abaa", "0010"}, {"aabaaa", "010121"}, {"aaab", "0121"},   {"ababb", "00122"},
      {"aab", "01"},    {"ab", "01"},         {"a", "1"},         {"aaa", "011"},
      {"aba", "002"},   {"abaa", "0012"},     {"aaaba", "01202"}, {"aab", "011"},
      {"aaab", "00131"}};
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    word w = word_from(known[rule][0]);
    NUMBERS(table, 8);
    kmp_convention convention = rule == KMP_FOLLOW_ONCE ? KMP_NEXTVAL : KMP_LPS;
    assert_int_equal(
        kmp_mistaken_cells(string_from(&w), rule, convention, NULL, 0, &table, scratch()),
        rule == KMP_WRONG_CELL ? KMP_NEVER_ENDS : KMP_OK);
    assert_int_equal(table.length, strlen(known[rule][1]));
    for (size_t i = 0; i < table.length; i++)
      assert_int_equal(table.at[i], known[rule][1][i] - '0');
  }
}

static void check_wrong_definitions(const word *w) {
  NUMBERS(apart, 15);
  NUMBERS(mirrored, 15);
  OK(kmp_mistaken_cells(string_from(w), KMP_NO_OVERLAP, KMP_LPS, NULL, 0, &apart, scratch()));
  OK(kmp_mistaken_cells(string_from(w), KMP_MIRROR, KMP_LPS, NULL, 0, &mirrored, scratch()));
  for (int i = 0; i < w->length; i++) {
    int length = (i + 1) / 2;
    while (!is_border(w->at, i + 1, length)) length--;
    assert_int_equal(apart.at[i], length);
    length = 0;
    while (length < i && w->at[length] == w->at[i - length]) length++;
    assert_int_equal(mirrored.at[i], length);
  }
}
TEST(the_wrong_definitions_match_their_slow_twins) { for_every_word(check_wrong_definitions); }

static void check_proof(const word *w, kmp_convention convention, const kmp_diagnosis *d) {
  const kmp_symbol *p = w->at;
  bool strong = convention >= KMP_STRONG;
  switch (d->proof) {
  case KMP_PROOF_FIXED:
    assert_int_equal(d->first_wrong, 0);
    break;
  case KMP_PROOF_TOO_LOW:
    assert_true(d->claimed < (strong && convention != KMP_SP_PRIME ? -1 : 0));
    break;
  case KMP_PROOF_NOT_PROPER:
    assert_true(d->claimed >= d->prefix);
    break;
  case KMP_PROOF_NOT_A_BORDER:
    assert_int_equal(agreement(p, p + d->prefix - d->claimed, d->claimed), d->offset);
    assert_true(d->offset < d->claimed);
    break;
  case KMP_PROOF_MISSED:
    assert_true(d->actual > d->claimed && is_border(p, d->prefix, d->actual));
    assert_true(!strong || d->prefix == w->length || p[d->actual] != p[d->prefix]);
    break;
  case KMP_PROOF_SAME_NEXT:
    assert_true(strong && is_border(p, d->prefix, d->claimed) && p[d->claimed] == p[d->prefix]);
    break;
  default:
    assert_true(d->proof == KMP_PROOF_RUN && convention == KMP_Z);
    assert_int_equal(agreement(p, p + d->first_wrong, w->length - d->first_wrong), d->actual);
  }
}

TEST(right_tables_pass_and_every_changed_cell_is_proved_wrong) {
  for (word w = {{0}, 0}; next_word(&w, 2, 6);) {
    for (kmp_convention convention = 0; convention < KMP_CONVENTION_COUNT; convention++) {
      int32_t answer[6] = {0};
      for (int j = 0; j < w.length; j++) answer[j] = defined_cell(&w, convention, j);
      for (int j = 0; j < w.length; j++) {
        int32_t right = answer[j];
        for (answer[j] = -3; answer[j] <= w.length + 2; answer[j]++) {
          kmp_diagnosis found = diagnosis_of(&w, convention, answer);
          bool fine = answer[j] == right || (convention == KMP_Z && !j && answer[j] == w.length);
          assert_int_equal(found.verdict == KMP_CORRECT, fine);
          assert_int_equal(found.first_wrong, fine ? -1 : j);
          if (!fine) check_proof(&w, convention, &found);
        }
        answer[j] = right;
      }
    }
  }
}

TEST(one_slip_carried_forward_is_told_from_separate_errors) {
  word w = word_from("abcabcabcd");
  kmp_diagnosis found = diagnosis_of(&w, KMP_LPS, (int32_t[]){0, 0, 0, 0, 0, 0, 1, 2, 3, 0});
  assert_true(found.carried && found.first_wrong == 3 && found.wrong_cells == 6);
  found = diagnosis_of(&w, KMP_LPS, (int32_t[]){0, 1, 0, 1, 2, 3, 4, 5, 6, 2});
  assert_true(!found.carried && found.wrong_cells == 2);
}

TEST(a_slip_is_carried_only_if_there_are_later_wrong_cells_and_all_follow) {
  word w = word_from("aaaaa");
  assert_true(diagnosis_of(&w, KMP_LPS, (int32_t[]){0, 0, 1, 2, 3}).carried);
  assert_false(diagnosis_of(&w, KMP_LPS, (int32_t[]){0, 1, 2, 3, 0}).carried);
  assert_false(diagnosis_of(&w, KMP_LPS, (int32_t[]){0, 0, 0, 1, 2}).carried);
  /* Without a sentinel, no loop goes on from -1. */
  assert_false(diagnosis_of(&w, KMP_LPS, (int32_t[]){0, -1, 0, 1, 2}).carried);
}

static int wrong_cells_in(const word *w, kmp_convention convention, const int32_t *answer) {
  int wrong = 0;
  for (int j = 0; j < w->length; j++) wrong += answer[j] != defined_cell(w, convention, j);
  return wrong;
}

/* One cell of each convention's table is made absurd, and the table is handed in under each other.
 */
static void check_nearest(const word *w, kmp_convention meant, kmp_convention asked) {
  int32_t answer[LONGEST] = {0};
  for (int j = 0; j < w->length; j++) answer[j] = defined_cell(w, meant, j);
  answer[w->length - 1] = 99;
  kmp_nearest nearest;
  OK(kmp_nearest_convention(string_from(w), asked, answer, (size_t)w->length, &nearest, scratch()));
  assert_int_equal(nearest.convention >= 0, wrong_cells_in(w, asked, answer) >= 3);
  if (nearest.convention < 0) return;
  uint32_t named = nearest.equally_near | 1U << (unsigned)nearest.convention;
  for (kmp_convention other = 0; other < KMP_CONVENTION_COUNT; other++) {
    assert_int_equal(named >> other & 1U, wrong_cells_in(w, other, answer) == 1);
  }
  assert_int_equal(nearest.diagnosis.first_wrong, w->length - 1);
}

TEST(one_slip_in_another_convention_is_found_with_all_that_are_as_near) {
  for (word w = {{0}, 0}; next_word(&w, 2, 7);) {
    for (kmp_convention meant = 0; meant < KMP_CONVENTION_COUNT; meant++) {
      for (kmp_convention asked = 0; asked < KMP_CONVENTION_COUNT; asked++) {
        check_nearest(&w, meant, asked);
      }
    }
  }
}

TEST(extreme_values_and_wrong_counts_are_safe) {
  word w = word_from("aab");
  kmp_diagnosis found = diagnosis_of(&w, KMP_NEXT, (int32_t[]){0, INT32_MIN, INT32_MAX});
  assert_int_equal(found.proof, KMP_PROOF_TOO_LOW);
  const int32_t four[] = {7, 7, 7, 7};
  assert_int_equal(kmp_diagnose(string_from(&w), KMP_LPS, four, 4, &found, scratch()),
                   KMP_WRONG_COUNT);
  assert_int_equal(kmp_diagnose(string_from(&w), KMP_LPS, four, 2, &found, scratch()),
                   KMP_WRONG_COUNT);
}

TEST(a_counterexample_is_the_first_shortest_pattern) {
  NUMBERS(letters, KMP_LONGEST_COUNTEREXAMPLE);
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    OK(kmp_counterexample(rule, &letters));
  }
  OK(kmp_counterexample(KMP_RESET, &letters));
  assert_int_equal(letters.length, 4);
  assert_memory_equal(letters.at, ((int32_t[]){'a', 'b', 'a', 'a'}), 4 * sizeof(int32_t));
  assert_int_equal(kmp_counterexample(KMP_MISTAKE_COUNT, &letters), KMP_BAD_ARGUMENT);
  letters.capacity--;
  assert_int_not_equal(kmp_counterexample(KMP_RESET, &letters), KMP_OK);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_wrong_rule_gives_its_known_table),
      cmocka_unit_test(the_wrong_definitions_match_their_slow_twins),
      cmocka_unit_test(right_tables_pass_and_every_changed_cell_is_proved_wrong),
      cmocka_unit_test(one_slip_carried_forward_is_told_from_separate_errors),
      cmocka_unit_test(a_slip_is_carried_only_if_there_are_later_wrong_cells_and_all_follow),
      cmocka_unit_test(one_slip_in_another_convention_is_found_with_all_that_are_as_near),
      cmocka_unit_test(extreme_values_and_wrong_counts_are_safe),
      cmocka_unit_test(a_counterexample_is_the_first_shortest_pattern),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
