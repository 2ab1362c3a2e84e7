/* Generated questions, for the tests of asking and of marking. */
#ifndef QUESTIONS_H
#define QUESTIONS_H

#include "harness.h"

static inline kmp_question question_at(kmp_kind kind, int level, uint32_t seed,
                                       kmp_convention convention) {
  kmp_question question;
  kmp_question_id id = {KMP_GENERATOR_VERSION, kind, level, seed, convention, 0};
  OK(kmp_pose_question(id, NULL, &question));
  return question;
}

/* Successive seeds go through the three levels. */
static inline kmp_question seeded_question(kmp_kind kind, uint32_t seed,
                                           kmp_convention convention) {
  return question_at(kind, 1 + (int)seed % 3, seed, convention);
}

#endif
