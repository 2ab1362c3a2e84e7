/* An answer being marked, and the ways of marking that several kinds share. */
#ifndef KMP_GRADING_H
#define KMP_GRADING_H

#include "../diagnosis/diagnosis.h"

/* The mark starts at 0 out of 1. Its verdict is set afterwards, from what the kind has found. */
typedef struct {
  kmp_mark mark;
  uint32_t slips;
  kmp_work work;
} grading;

static inline bool is_full_marks(const grading *g) { return g->mark.points == g->mark.out_of; }

static inline reply reply_of(const kmp_row *row) { return (reply){row->at, row->length}; }

static inline kmp_string typed_pattern(reply given) {
  return (kmp_string){(const kmp_symbol *)given.at, (size_t)given.length};
}

static inline bool holds(reply list, int32_t value) {
  int32_t j = 0;
  while (j < list.length && list.at[j] != value) j++;
  return j < list.length;
}

static inline bool gives(reply given, kmp_row row) { return same_list(given, row.at, row.length); }

static inline kmp_row raised(kmp_row row, int32_t by) {
  for (int32_t j = 0; j < row.length; j++) row.at[j] += by;
  return row;
}

static inline uint32_t slip_if(bool fits, kmp_slip slip) { return fits ? BIT(slip) : 0; }

/* Where each number of matched characters falls back to, rightly and by the other table. */
typedef struct {
  int32_t right[KMP_ROW_CAPACITY];
  int32_t other[KMP_ROW_CAPACITY];
} links;

links kmp_links_of(const kmp_question *q);

kmp_status kmp_grade_number(const kmp_question *q, reply given, grading *g);

/* A point for each right value. */
kmp_status kmp_grade_each(const kmp_question *q, reply given, grading *g);

/* A point for each right member, less one for each wrong one. Repeats count once. */
kmp_status kmp_grade_set(const kmp_question *q, reply given, grading *g);

#endif
