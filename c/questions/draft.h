/* A question in the making, whether its strings are drawn or are an instructor's own. */
#ifndef KMP_DRAFT_H
#define KMP_DRAFT_H

#include "../diagnosis/diagnosis.h"

/* ---- patterns.c ---- */

typedef struct {
  uint32_t state;
} kmp_random;

/* Uniform enough over low..high, both included. */
int32_t kmp_between(kmp_random *random, int32_t low, int32_t high);

/* The first few letters of a pattern, not all the same. */
kmp_row kmp_draw_stem(kmp_random *random, int32_t longest);

/* Appends to a word until it has `length` letters, mostly by copying prefixes of `model`. */
void kmp_grow_word(kmp_random *random, kmp_row *word, const kmp_row *model, int32_t length);

/* The highest level that the pattern meets, or 0. */
int32_t kmp_level_of(kmp_string pattern, const int32_t *border);

static inline kmp_string string_of(const kmp_row *row) {
  return (kmp_string){(const kmp_symbol *)row->at, (size_t)row->length};
}

static inline void push(kmp_row *row, int32_t value) { row->at[row->length++] = value; }

/* ---- slips.c ---- */

static inline reply reply_of(const kmp_row *row) { return (reply){row->at, row->length}; }

static inline bool asks_strong(const kmp_question *q) {
  return kmp_layout_of(q->table_convention).is_strong;
}

/* The answer to KMP_ASK_SLIDE for someone who falls back by these links. */
kmp_row kmp_slides_by(const kmp_question *q, const int32_t *link);

/* The answer to KMP_ASK_RESUME for someone who keeps this many characters, or -1 to move on. */
kmp_row kmp_resumption(const kmp_question *q, int32_t kept);

/* Marks the kinds from KMP_ASK_ALIGNMENTS on. */
kmp_status kmp_grade_with_slips(const kmp_question *q, reply given, kmp_mark *mark, uint32_t *slips,
                                kmp_work work);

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
