#include "harness.h"

enum { MOST_RUNS = 900, WIDTH = 8 };

static word texts[MOST_RUNS], patterns[MOST_RUNS];
static int32_t answers[MOST_RUNS][WIDTH];
static kmp_search_run runs[MOST_RUNS];
static size_t count;
static const kmp_manners ANY = {~0U, ~0U, ~0U, 0};

/* By trying every position. */
static size_t defined_answer(const word *text, const word *p, kmp_manner manner, int32_t *answer) {
  int32_t positions[WIDTH];
  int32_t found = 0;
  for (int at = 0; at + p->length <= text->length; at++) {
    if (memcmp(text->at + at, p->at, (size_t)p->length * sizeof p->at[0]) != 0) continue;
    positions[found++] = at + manner.base;
    if (manner.skips_overlaps) at += p->length - 1;
  }
  const int32_t nones[] = {-1, 0, 0, text->length};
  answer[0] = nones[manner.none];
  if (!found) return manner.none != KMP_NONE_AS_NOTHING;
  size_t length = 0;
  if (manner.answer == KMP_FIRST_MATCH) answer[length++] = positions[0];
  if (manner.answer == KMP_WHETHER) answer[length++] = 1;
  if (manner.answer == KMP_HOW_MANY) answer[length++] = found;
  if (length) return length;
  if (manner.answer == KMP_COUNT_THEN_EVERY) answer[length++] = found;
  for (int j = 0; j < found; j++) answer[length++] = positions[j];
  if (manner.answer == KMP_EVERY_THEN_COUNT) answer[length++] = found;
  return length;
}

static void run_rightly(kmp_manner manner) {
  count = 0;
  for (word text = {{0}, 0}; next_word(&text, 2, 5);) {
    for (word p = {{0}, 0}; next_word(&p, 2, 3); count++) {
      texts[count] = text;
      patterns[count] = p;
      size_t length = defined_answer(&text, &p, manner, answers[count]);
      runs[count] = (kmp_search_run){string_from(&texts[count]), string_from(&patterns[count]),
                                     answers[count], length, KMP_RETURNED};
    }
  }
}

static kmp_search_judgement judged(kmp_manners allowed, kmp_numbers *expected) {
  kmp_search_judgement found;
  OK(kmp_judge_search(runs, count, &allowed, &found, expected, scratch()));
  return found;
}

TEST(each_manner_is_told_from_the_others) {
  const kmp_manner manners[] = {
      {KMP_FIRST_MATCH, KMP_NONE_AS_MINUS_ONE, 0, 0},
      {KMP_FIRST_MATCH, KMP_NONE_AS_ZERO, 1, 0},
      {KMP_FIRST_MATCH, KMP_NONE_AS_LENGTH, 0, 0},
      {KMP_EVERY_MATCH, KMP_NONE_AS_NOTHING, 0, 0},
      {KMP_EVERY_MATCH, KMP_NONE_AS_MINUS_ONE, 1, 1},
      {KMP_HOW_MANY, KMP_NONE_AS_ZERO, 0, 0},
      {KMP_HOW_MANY, KMP_NONE_AS_ZERO, 0, 1},
      {KMP_WHETHER, KMP_NONE_AS_ZERO, 0, 0},
      {KMP_COUNT_THEN_EVERY, KMP_NONE_AS_ZERO, 1, 0},
      {KMP_EVERY_THEN_COUNT, KMP_NONE_AS_ZERO, 0, 0},
  };
  NUMBERS(expected, WIDTH);
  for (size_t n = 0; n < sizeof manners / sizeof manners[0]; n++) {
    run_rightly(manners[n]);
    kmp_search_judgement found = judged(ANY, &expected);
    assert_memory_equal(&found.manner, &manners[n], sizeof(kmp_manner));
    assert_true(found.failures == 0 && found.first == -1 && expected.length == 0);
    assert_true(found.matching > 0 && found.right_matching == found.matching);
  }
}

TEST(the_first_failure_comes_with_its_right_answer) {
  NUMBERS(expected, WIDTH);
  run_rightly((kmp_manner){KMP_EVERY_MATCH, KMP_NONE_AS_NOTHING, 0, 0});
  const int32_t a_in_aa = 2 * 14;
  runs[a_in_aa].count = 1;
  runs[count - 1].ending = KMP_HUNG;
  kmp_search_judgement found = judged(ANY, &expected);
  assert_true(found.failures == 2 && found.first == a_in_aa);
  assert_true(expected.length == 2 && expected.at[0] == 0 && expected.at[1] == 1);
}

TEST(zero_cannot_mean_both_a_match_and_none) {
  NUMBERS(expected, WIDTH);
  run_rightly((kmp_manner){KMP_FIRST_MATCH, KMP_NONE_AS_ZERO, 0, 0});
  assert_true(judged(ANY, &expected).failures > 0);
}

TEST(only_an_allowed_manner_is_chosen) {
  NUMBERS(expected, WIDTH);
  run_rightly((kmp_manner){KMP_FIRST_MATCH, KMP_NONE_AS_MINUS_ONE, 1, 0});
  kmp_search_judgement found = judged((kmp_manners){1U << KMP_FIRST_MATCH, ~0U, 1, 0}, &expected);
  assert_true(found.first == 0 && found.right_matching == 0 && expected.at[0] == 0);
}

/* Each slip as a student writes it, with the table found by trying every length. */
static size_t slipped_answer(const word *text, const word *p, int slip, int32_t *answer) {
  size_t found = 0;
  int k = 0;
  for (int i = 0; i < text->length - (slip == KMP_STOPS_SHORT); i++) {
    bool has_fallen = false;
    while (k > 0 && text->at[i] != p->at[k]) {
      k = slip == KMP_STARTS_OVER ? 0 : longest_border(p->at, k);
      has_fallen = true;
      if (slip == KMP_MOVES_ON || slip == KMP_FALLS_BACK_ONCE) break;
    }
    if (slip == KMP_MOVES_ON && has_fallen) continue;
    if (text->at[i] == p->at[k]) k++;
    if (k < p->length) continue;
    answer[found] = slip == KMP_GIVES_END ? i : i - k + 1;
    answer[found++] += (slip == KMP_ONE_HIGH) - (slip == KMP_ONE_LOW);
    k = slip == KMP_FORGETS_OVERLAPS ? 0 : longest_border(p->at, k);
  }
  return found;
}

TEST(a_slip_is_named_only_if_it_gives_every_answer) {
  const kmp_manners from_zero = {~0U, ~0U, 1, 1};
  NUMBERS(expected, WIDTH);
  run_rightly((kmp_manner){KMP_EVERY_MATCH, KMP_NONE_AS_NOTHING, 0, 0});
  assert_int_equal(judged(from_zero, &expected).slips, 0);
  for (int slip = 0; slip < KMP_SEARCH_SLIP_COUNT; slip++) {
    for (size_t r = 0; r < count; r++) {
      runs[r].count = slipped_answer(&texts[r], &patterns[r], slip, answers[r]);
    }
    kmp_search_judgement found = judged(from_zero, &expected);
    assert_int_equal(found.slips, 1U << slip);
    assert_int_equal(found.manner.answer, KMP_EVERY_MATCH);
    runs[count - 1].count = 5;
    assert_int_equal(judged(from_zero, &expected).slips, 0);
  }
}

TEST(bad_arguments_are_refused) {
  kmp_search_judgement found;
  const kmp_manners none = {0, 0, 0, 0};
  NUMBERS(expected, WIDTH);
  NUMBERS(cramped, 5);
  run_rightly((kmp_manner){0, 0, 0, 0});
  assert_int_equal(kmp_judge_search(runs, 0, &ANY, &found, &expected, scratch()), KMP_BAD_ARGUMENT);
  assert_int_equal(kmp_judge_search(runs, count, &none, &found, &expected, scratch()),
                   KMP_BAD_ARGUMENT);
  assert_int_equal(kmp_judge_search(runs, count, &ANY, &found, &cramped, scratch()),
                   KMP_BUFFER_TOO_SMALL);
  runs[3].pattern.length = 0;
  assert_int_equal(kmp_judge_search(runs, count, &ANY, &found, &expected, scratch()),
                   KMP_EMPTY_PATTERN);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_manner_is_told_from_the_others),
      cmocka_unit_test(the_first_failure_comes_with_its_right_answer),
      cmocka_unit_test(zero_cannot_mean_both_a_match_and_none),
      cmocka_unit_test(only_an_allowed_manner_is_chosen),
      cmocka_unit_test(a_slip_is_named_only_if_it_gives_every_answer),
      cmocka_unit_test(bad_arguments_are_refused),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
