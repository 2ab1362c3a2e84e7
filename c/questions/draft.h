/* A question in the making, whether its strings are drawn or are an instructor's own. */
#ifndef KMP_DRAFT_H
#define KMP_DRAFT_H

#include "../internal.h"

typedef struct {
  kmp_question *question;
  kmp_random random;
  int32_t level;
  kmp_row stem; /* kept over many draws, or the few stems that pass most easily would always win */
  int32_t extra_letters; /* grows when short patterns cannot expose all that was asked for */
  kmp_layout layout;
  int32_t border[KMP_ROW_CAPACITY];
  kmp_work work;
} draft;

static inline int32_t draw(draft *d, int32_t low, int32_t high) {
  return kmp_between(&d->random, low, high);
}

static inline int32_t tries_at(const draft *d, int32_t column, int32_t *tries) {
  return kmp_tries(string_of(&d->question->pattern).at, d->border, column, tries);
}

/* ---- asking.c: each needs the question's strings, and `border` filled ---- */

/* Shows the table, with the extra cell if the question turns on the last letter. */
void kmp_show_table(draft *d, bool extended);
void kmp_ask_column(draft *d, int32_t column);

void kmp_ask_fill(draft *d);
void kmp_ask_blanks(draft *d);
void kmp_ask_next(draft *d);
void kmp_ask_chain(draft *d);
void kmp_ask_borders(draft *d);
void kmp_ask_shift(draft *d);
void kmp_ask_joined(draft *d);
void kmp_ask_rotations(draft *d);
/* Also gives the matches that the search finds. */
kmp_row kmp_ask_comparisons(draft *d);
void kmp_ask_alignments(draft *d);
void kmp_ask_slide(draft *d, bool longest);
void kmp_ask_resume(draft *d);
/* Asks for the columns of those states whose bits are set. They must fit in a row. */
void kmp_ask_automaton(draft *d, uint32_t states);

/*
 * Sets `shift` and `matched` to the first mismatch, short of the text's last character, that leaves
 * a border of `least_kept` or more. The plain and the strong search both reach it.
 */
bool kmp_find_mismatch(draft *d, int32_t least_kept);

/* The rows of a search by the plain or the strong table. Returns how many. */
int32_t kmp_list_alignments(const kmp_question *q, bool strong, kmp_alignment *rows, kmp_work work);

/* ---- questions.c ---- */

/* Checks the id, and starts a draft of an empty question. */
kmp_status kmp_begin_draft(kmp_question_id id, kmp_question *question, kmp_work work, draft *d);

#endif
