#include "harness.h"

static void check_conventions(const word *w) {
  for (kmp_convention convention = 0; convention < KMP_CONVENTION_COUNT; convention++) {
    NUMBERS(table, 16);
    OK(kmp_table(string_from(w), convention, true, &table, scratch()));
    bool has_extra =
        convention >= KMP_SHIFTED && convention <= KMP_NEXTVAL && convention != KMP_LAST_INDEX;
    assert_int_equal(table.length, w->length + has_extra);
    for (int j = 0; j < (int)table.length; j++) {
      assert_int_equal(table.at[j], defined_cell(w, convention, j));
    }
  }
}
TEST(every_convention_is_its_definition) { for_every_word(check_conventions); }

static void check_trace(const word *w) {
  kmp_step steps[4 * 14];
  kmp_trace trace = {steps, 4 * (size_t)w->length, 0, false};
  NUMBERS(table, 14);
  OK(kmp_prefix_table(string_from(w), &table, &trace));
  assert_false(trace.truncated);
  int written = 0;
  int comparisons = 0;
  for (const kmp_step *step = steps; step < steps + trace.length; step++) {
    assert_int_equal(step->i, written);
    if (step->kind == KMP_WRITE) {
      assert_int_equal(step->k, longest_border(w->at, step->i + 1));
      assert_int_equal(table.at[written++], step->k);
    } else if (step->kind == KMP_FALLBACK) {
      assert_int_equal(step->from, step[-1].k);
      assert_int_equal(step->k, longest_border(w->at, step->from));
    } else {
      assert_int_equal(step->k, step[-1].k);
      assert_int_equal(step->kind, w->at[step->i] == w->at[step->k] ? KMP_MATCH : KMP_MISMATCH);
      comparisons++;
    }
    assert_int_equal(step->comparisons, comparisons);
  }
  assert_int_equal(written, w->length);
  assert_true(comparisons <= 2 * (w->length - 1));
}
TEST(every_step_is_true) { for_every_word(check_trace); }

static void check_strong_pass(const word *w) {
  kmp_step steps[6 * 14];
  kmp_trace trace = {steps, 6 * (size_t)w->length, 0, false};
  NUMBERS(table, 15);
  OK(kmp_strong_table(string_from(w), &table, &trace));
  int written = 0;
  for (const kmp_step *step = steps; step < steps + trace.length; step++) {
    if (step->kind != KMP_KEEP && step->kind != KMP_INHERIT) continue;
    assert_int_equal(step->i, ++written);
    assert_int_equal(step->from, longest_border(w->at, step->i));
    assert_int_equal(step->k, strong_border(w, step->i));
    assert_int_equal(step->kind == KMP_KEEP, step->k == step->from);
  }
  assert_int_equal(written, w->length);
}
TEST(the_second_pass_writes_the_strong_table) { for_every_word(check_strong_pass); }

static void check_definition_cost(const word *w) {
  uint64_t totals[14];
  OK(kmp_definition_cost(string_from(w), totals, 14, scratch()));
  uint64_t total = 0;
  for (int prefix = 1; prefix <= w->length; prefix++) {
    for (int length = prefix - 1; length > 0; length--) {
      int agreed = agreement(w->at, w->at + prefix - length, length);
      total += (uint64_t)(agreed + (agreed < length));
      if (agreed == length) break;
    }
    assert_int_equal(totals[prefix - 1], total);
  }
}
TEST(the_cost_of_the_definition_is_that_of_running_it) { for_every_word(check_definition_cost); }

static void check_borders(const word *w) {
  int m = w->length;
  NUMBERS(borders, 14);
  NUMBERS(periods, 14);
  NUMBERS(rotations, 14);
  OK(kmp_borders(string_from(w), &borders, scratch()));
  OK(kmp_periods(string_from(w), &periods, scratch()));
  OK(kmp_rotations(string_from(w), &rotations, scratch()));
  size_t seen[3] = {0};
  for (int d = 1; d <= m; d++) {
    bool repeats = agreement(w->at, w->at + d, m - d) == m - d;
    if (is_border(w->at, m, d)) assert_int_equal(borders.at[seen[0]++], d);
    if (repeats) assert_int_equal(periods.at[seen[1]++], d);
    if (repeats && agreement(w->at, w->at + m - d, d) == d) {
      assert_int_equal(rotations.at[seen[2]++], d);
    }
  }
  assert_int_equal(borders.length, seen[0]);
  assert_int_equal(periods.length, seen[1]);
  assert_int_equal(rotations.length, seen[2]);
}
TEST(borders_periods_and_rotations_are_their_definitions) { for_every_word(check_borders); }

static void check_automaton(const word *w) {
  NUMBERS(letters, 14);
  NUMBERS(moves, 3 * 15);
  OK(kmp_automaton(string_from(w), &letters, &moves, scratch()));
  uint32_t missing = 0;
  for (int i = 0; i < w->length; i++) missing |= 1U << (w->at[i] - 'a');
  for (int row = 0; row < (int)letters.length; row++) {
    missing ^= 1U << (w->at[letters.at[row]] - 'a');
    for (int k = 0; k <= w->length; k++) {
      word read = *w;
      read.at[k] = w->at[letters.at[row]];
      int state = k < w->length ? k + 1 : k;
      while (agreement(w->at, read.at + k + 1 - state, state) < state) state--;
      assert_int_equal(moves.at[row * (w->length + 1) + k], state);
    }
  }
  assert_int_equal(missing, 0);
}
TEST(a_state_is_the_longest_prefix_just_read) { for_every_word(check_automaton); }

TEST(a_full_trace_is_marked_and_the_table_is_whole) {
  word w = word_from("ababaca");
  kmp_step steps[3];
  kmp_trace trace = {steps, 3, 0, false};
  NUMBERS(table, 7);
  OK(kmp_prefix_table(string_from(&w), &table, &trace));
  assert_true(trace.truncated);
  assert_int_equal(trace.length, 3);
  const int32_t expected[] = {0, 0, 1, 2, 3, 0, 1};
  assert_memory_equal(table.at, expected, sizeof expected);
}

TEST(sizes_and_arguments_are_checked) {
  static kmp_symbol many[KMP_MAX_PATTERN + 1];
  static int32_t room[KMP_MAX_PATTERN];
  word w = word_from("abc");
  kmp_string abc = string_from(&w);
  NUMBERS(three, 3);
  kmp_numbers large = {room, KMP_MAX_PATTERN, 0};
  assert_int_equal(kmp_strong_table(abc, &three, NULL), KMP_BUFFER_TOO_SMALL);
  assert_int_equal(kmp_table(abc, KMP_SHIFTED, true, &three, scratch()), KMP_BUFFER_TOO_SMALL);
  assert_int_equal(kmp_table(abc, KMP_PI, 0, &three, (kmp_work){room, 5}), KMP_BUFFER_TOO_SMALL);
  assert_int_equal(kmp_table(abc, KMP_CONVENTION_COUNT, 0, &three, scratch()), KMP_BAD_ARGUMENT);
  assert_int_equal(kmp_prefix_table(abc, NULL, NULL), KMP_BAD_ARGUMENT);
  assert_int_equal(kmp_prefix_table((kmp_string){NULL, 1}, &three, NULL), KMP_BAD_ARGUMENT);
  OK(kmp_prefix_table((kmp_string){NULL, 0}, &(kmp_numbers){NULL, 0, 0}, NULL));
  OK(kmp_prefix_table((kmp_string){many, KMP_MAX_PATTERN}, &large, NULL));
  assert_int_equal(room[KMP_MAX_PATTERN - 1], KMP_MAX_PATTERN - 1);
  assert_int_equal(kmp_prefix_table((kmp_string){many, KMP_MAX_PATTERN + 1}, &large, NULL),
                   KMP_PATTERN_TOO_LONG);
  for (kmp_symbol i = 0; i < 1000; i++) many[i] = i;
  assert_int_equal(kmp_automaton((kmp_string){many, 1000}, &large, &three, scratch()),
                   KMP_AUTOMATON_TOO_LARGE);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(every_convention_is_its_definition),
      cmocka_unit_test(every_step_is_true),
      cmocka_unit_test(the_second_pass_writes_the_strong_table),
      cmocka_unit_test(the_cost_of_the_definition_is_that_of_running_it),
      cmocka_unit_test(borders_periods_and_rotations_are_their_definitions),
      cmocka_unit_test(a_state_is_the_longest_prefix_just_read),
      cmocka_unit_test(a_full_trace_is_marked_and_the_table_is_whole),
      cmocka_unit_test(sizes_and_arguments_are_checked),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
