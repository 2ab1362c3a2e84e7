/* The Z algorithm's steps, the automaton's run and marking, and tables of slides. */
#include "harness.h"

enum { MOST_STEPS = 5 * 16 };

static void check_z(const word *w) {
  NUMBERS(z, LONGEST);
  kmp_step steps[MOST_STEPS];
  kmp_trace trace = {steps, 5 * (size_t)w->length, 0, false};
  OK(kmp_z_table(string_from(w), &z, &trace));
  assert_false(trace.truncated);
  assert_true(steps[trace.length - 1].comparisons < 2 * w->length);
  for (size_t n = 1; n < trace.length; n++) {
    kmp_step step = steps[n];
    int agreed = agreement(w->at, w->at + step.i, w->length - step.i);
    assert_int_equal(z.at[step.i], agreed);
    assert_true(step.k <= agreed);
    if (step.kind != KMP_REUSE) assert_int_equal(step.k < agreed, step.kind == KMP_MATCH);
  }
}

TEST(the_z_algorithm_says_only_what_is_true) { for_every_word(check_z); }

static int state_after(const word *p, const kmp_symbol *read, int count) {
  int length = count < p->length ? count : p->length;
  while (agreement(p->at, read + count - length, length) < length) length--;
  return length;
}

static void check_run(const word *p, const word *t, kmp_stop stop) {
  kmp_step steps[MOST_STEPS];
  kmp_trace trace = {steps, MOST_STEPS, 0, false};
  NUMBERS(matches, LONGEST);
  kmp_search_result result = {.matches = matches};
  OK(kmp_run_automaton(string_from(p), string_from(t), stop, &trace, scratch()));
  OK(kmp_search(string_from(p), string_from(t), KMP_METHOD_PLAIN, stop, &result, scratch()));
  int read = 0;
  for (size_t n = 0; n < trace.length; n++) {
    read += steps[n].kind == KMP_MOVE;
    assert_int_equal(steps[n].i, read);
    assert_int_equal(steps[n].k, state_after(p, t->at, read));
    assert_int_equal(steps[n].from, state_after(p, t->at, read - 1));
  }
  assert_int_equal(trace.length - (size_t)read, result.matches.length);
  if (stop == KMP_STOP_END) assert_int_equal(read, t->length);
}

TEST(the_automaton_is_always_in_the_state_of_the_longest_prefix_read) {
  for (word p = {{0}, 0}; next_word(&p, 2, 5);) {
    for (word t = {{0}, 0}; next_word(&t, 3, 6);) {
      for (kmp_stop stop = 0; stop < KMP_STOP_COUNT; stop++) check_run(&p, &t, stop);
    }
  }
}

TEST(one_changed_cell_of_an_automaton_is_found) {
  for (word p = {{0}, 0}; next_word(&p, 3, 6);) {
    NUMBERS(letters, LONGEST);
    NUMBERS(moves, LONGEST);
    OK(kmp_automaton(string_from(&p), &letters, &moves, scratch()));
    for (int cell = -1; cell < (int)moves.length; cell++) {
      kmp_automaton_diagnosis found;
      if (cell >= 0) moves.at[cell] += 2;
      OK(kmp_diagnose_automaton(string_from(&p), moves.at, moves.length, (size_t)p.length + 1,
                                &found, scratch()));
      assert_int_equal(found.first_wrong, cell);
      assert_int_equal(found.wrong_cells, cell >= 0);
      if (cell >= 0) moves.at[cell] -= 2;
    }
  }
}

static void check_slides(const word *w) {
  for (kmp_slide_listing way = 0; way < KMP_SLIDES_COUNT; way++) {
    int32_t slides[LONGEST] = {0};
    for (int j = 0; j < w->length; j++) {
      int matched = j + (way == KMP_SLIDES_MATCHED);
      slides[j] = matched - (way == KMP_SLIDES_STRONG ? strong_border(w, matched)
                                                      : longest_border(w->at, matched));
    }
    kmp_slides_diagnosis found;
    OK(kmp_diagnose_slides(string_from(w), 0, slides, (size_t)w->length, &found, scratch()));
    assert_true(found.fitting & (1U << way));
    assert_int_equal(found.first_wrong, -1);
    int last = w->length - 1;
    int32_t right = slides[last];
    slides[last] = 0;
    OK(kmp_diagnose_slides(string_from(w), way, slides, (size_t)w->length, &found, scratch()));
    kmp_slides_diagnosis expected = {0, (int32_t)way, last, 1, right};
    assert_memory_equal(&found, &expected, sizeof found);
  }
}

TEST(each_way_of_listing_slides_is_recognised) { for_every_word(check_slides); }

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_z_algorithm_says_only_what_is_true),
      cmocka_unit_test(the_automaton_is_always_in_the_state_of_the_longest_prefix_read),
      cmocka_unit_test(one_changed_cell_of_an_automaton_is_found),
      cmocka_unit_test(each_way_of_listing_slides_is_recognised),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
