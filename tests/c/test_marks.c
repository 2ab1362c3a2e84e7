/* The points that wrong answers earn, and the causes that are named for them. */
#include "questions.h"

enum { SEEDS = 150 };

/* False if the pattern does not suit the kind. */
static bool pose_about(const kmp_material *own, kmp_kind kind, kmp_question *q) {
  kmp_question_id id = {KMP_GENERATOR_VERSION, kind, 1, 7, KMP_LPS, 0};
  kmp_status status = kmp_pose_question(id, own, q);
  if (status == KMP_UNSUITED) return false;
  OK(status);
  return true;
}

static kmp_mark mark_of(const kmp_question *q, const kmp_row *given) {
  kmp_mark mark;
  OK(kmp_grade_posed(q->id, NULL, given->at, (size_t)given->length, &mark, NULL, scratch()));
  return mark;
}

static void append(kmp_row *row, int32_t value) { row->at[row->length++] = value; }

TEST(a_longer_table_in_another_convention_earns_nothing) {
  word w = word_from("abab");
  kmp_mark mark;
  OK(kmp_grade_table(string_from(&w), KMP_LPS, (int32_t[]){-1, 0, 0, 1, 2}, 5, &mark, scratch()));
  assert_int_equal(mark.diagnosis.verdict, KMP_OTHER_CONVENTION);
  assert_int_equal(mark.points, 0);
}

TEST(in_a_set_repeats_count_once_and_each_wrong_member_costs_a_point) {
  for (uint32_t seed = 0; seed < SEEDS; seed++) {
    kmp_question q = seeded_question(KMP_ASK_JOINED, seed, KMP_LPS);
    kmp_row given = q.answer;
    append(&given, given.at[0]);
    assert_int_equal(mark_of(&q, &given).points, q.answer.length);
    for (int wrong = 1; wrong <= q.answer.length + 1; wrong++) {
      append(&given, -wrong);
      int left = q.answer.length - wrong;
      assert_int_equal(mark_of(&q, &given).points, left < 0 ? 0 : left);
    }
  }
}

/* The choices that a student picks who has this wrong idea of a border. */
static kmp_row picked_by(kmp_mistake idea, const kmp_question *q) {
  word w = word_of(&q->pattern);
  word reversed = w;
  for (int i = 0; i < w.length; i++) reversed.at[i] = w.at[w.length - 1 - i];
  kmp_row picked = {0};
  for (int j = 0; j < q->choices.length; j++) {
    int length = q->choices.at[j] < 0 ? -q->choices.at[j] : q->choices.at[j];
    int longest = idea == KMP_WHOLE_STRING ? w.length
                  : idea == KMP_NO_OVERLAP ? w.length / 2
                                           : w.length - 1;
    const kmp_symbol *end = idea == KMP_MIRROR ? reversed.at : w.at + w.length - length;
    if (length <= longest && agreement(w.at, end, length) == length) append(&picked, j);
  }
  return picked;
}

TEST(each_wrong_idea_of_a_border_is_named) {
  for (kmp_mistake idea = KMP_WHOLE_STRING; idea <= KMP_MIRROR; idea++) {
    int shown = 0;
    for (word w = {{0}, 0}; next_word(&w, 2, 8);) {
      kmp_material own = {.pattern = string_from(&w)};
      kmp_question q;
      if (!pose_about(&own, KMP_ASK_BORDERS, &q)) continue;
      kmp_row picked = picked_by(idea, &q);
      kmp_mark mark;
      OK(kmp_grade_posed(q.id, &own, picked.at, (size_t)picked.length, &mark, NULL, scratch()));
      if (picked.length == 0 || mark.points == mark.out_of) continue;
      assert_true(mark.diagnosis.mistakes >> idea & 1U);
      shown++;
    }
    assert_true(shown > 0);
  }
}

TEST(only_a_whole_table_is_said_to_fit_a_convention) {
  const kmp_kind kinds[] = {KMP_ASK_BLANKS, KMP_ASK_NEXT, KMP_ASK_HIDDEN_MIDDLE, KMP_ASK_INVENT};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
      kmp_question q = seeded_question(kinds[i], seed, KMP_LPS);
      assert_int_equal(mark_of(&q, &q.answer).diagnosis.conventions, 0);
    }
  }
}

/* The table is the question's, so a wrong rule that gives it says nothing about the student. */
TEST(an_invented_pattern_is_never_blamed_on_a_rule) {
  int fitting_a_rule = 0;
  for (word w = {{0}, 0}; next_word(&w, 2, 6);) {
    kmp_material own = {.pattern = string_from(&w)};
    kmp_question q;
    if (!pose_about(&own, KMP_ASK_INVENT, &q)) continue;
    for (word typed = {{0}, 0}; next_word(&typed, 2, w.length);) {
      if (typed.length < w.length) continue;
      size_t m = (size_t)w.length;
      kmp_diagnosis of_table;
      OK(kmp_diagnose(string_from(&typed), KMP_LPS, q.table.at, m, &of_table, scratch()));
      fitting_a_rule += of_table.mistakes != 0;
      kmp_mark mark;
      OK(kmp_grade_posed(q.id, &own, (const int32_t *)typed.at, m, &mark, NULL, scratch()));
      assert_int_equal(mark.diagnosis.verdict, of_table.wrong_cells ? KMP_WRONG : KMP_CORRECT);
    }
  }
  assert_true(fitting_a_rule > 0);
}

TEST(a_known_slip_is_a_mistake_and_any_other_answer_is_only_wrong) {
  for (uint32_t seed = 0; seed < SEEDS; seed++) {
    kmp_question q = seeded_question(KMP_ASK_RESUME, seed, KMP_LPS);
    kmp_row counted_from_one = {2, {q.answer.at[0] + 1, q.answer.at[1] + 1}};
    assert_int_equal(mark_of(&q, &counted_from_one).diagnosis.verdict, KMP_MISTAKE);
    assert_int_equal(mark_of(&q, &(kmp_row){2, {99, 99}}).diagnosis.verdict, KMP_WRONG);
  }
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_longer_table_in_another_convention_earns_nothing),
      cmocka_unit_test(in_a_set_repeats_count_once_and_each_wrong_member_costs_a_point),
      cmocka_unit_test(each_wrong_idea_of_a_border_is_named),
      cmocka_unit_test(only_a_whole_table_is_said_to_fit_a_convention),
      cmocka_unit_test(an_invented_pattern_is_never_blamed_on_a_rule),
      cmocka_unit_test(a_known_slip_is_a_mistake_and_any_other_answer_is_only_wrong),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
