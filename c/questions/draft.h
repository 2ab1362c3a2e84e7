/* A question in the making, whether its strings are drawn or are an instructor's own. */
#ifndef KMP_DRAFT_H
#define KMP_DRAFT_H

#include "../diagnosis/diagnosis.h"

typedef struct {
  kmp_question *question;
  uint32_t random; /* the state of kmp_draw */
  int32_t level;
  kmp_row stem; /* kept over many draws, or the few stems that pass most easily would always win */
  int32_t extra_letters; /* grows when short patterns cannot expose all that was asked for */
  kmp_layout layout;
  int32_t border[KMP_ROW_CAPACITY];
  kmp_work work;
} draft;

static inline kmp_string string_of(const kmp_row *row) {
  return (kmp_string){(const kmp_symbol *)row->at, (size_t)row->length};
}

static inline void push(kmp_row *row, int32_t value) { row->at[row->length++] = value; }

static inline int32_t tries_at(const draft *d, int32_t column, int32_t *tries) {
  return kmp_tries(string_of(&d->question->pattern).at, d->border, column, tries);
}

static inline bool asks_strong(const kmp_question *q) {
  return kmp_layout_of(q->table_convention).is_strong;
}

/* ---- patterns.c: those that return a bool say whether the candidate is good ---- */

/* Uniform enough over low..high, both included. */
int32_t kmp_draw(draft *d, int32_t low, int32_t high);

/* The first few letters of a pattern, not all the same. */
kmp_row kmp_draw_stem(draft *d, int32_t longest);

/* Appends to a word until it has `length` letters, mostly by copying prefixes of the pattern. */
void kmp_grow_word(draft *d, kmp_row *word, int32_t length);

/* Starts the pattern with the stem, and grows it. */
void kmp_grow_pattern(draft *d, int32_t length);

/* Fills `border`. The pattern, less its last `spare` letters, must be of the level asked for. */
bool kmp_meets_level(draft *d, int32_t spare);

/* For kinds that ask about the last column alone, that column must carry the level. */
bool kmp_last_column_meets_level(const draft *d);

/* Shifted tables leave out the last letter's value, so table kinds keep that letter `spare`. */
bool kmp_draw_pattern(draft *d, int32_t spare);

/* Searches are done by hand, so their patterns are as short as the level allows. */
bool kmp_draw_short_pattern(draft *d, int32_t more);

/* A short pattern, and a text that is at least `spare_text` longer. */
bool kmp_draw_search(draft *d, int32_t spare_text);

/* The rule must end, and go wrong before the last column, which shifted tables leave out. */
bool kmp_goes_wrong(draft *d, kmp_mistake rule);

/* ---- asking.c: each needs the question's strings, and `border` filled ---- */

/* Shows the table, with the extra cell if the question turns on the last letter. */
void kmp_show_table(draft *d, bool extended);

/* Shows it below level 3. At that level the student works it out too, as in an exam. */
void kmp_offer_table(draft *d, bool extended);

/* Each moves a value from the table to the answer, and leaves a blank. */
void kmp_ask_cell(draft *d, int32_t cell);
void kmp_ask_column(draft *d, int32_t column);

kmp_search_result kmp_search_plainly(draft *d, kmp_stop stop, kmp_row *matches);

/* The rows of a search by the plain or the strong table. Returns how many. */
int32_t kmp_list_alignments(const kmp_question *q, bool strong, kmp_alignment *rows, kmp_work work);

/*
 * Sets `shift` and `matched` to the first mismatch, short of the text's last character, that leaves
 * a border of `least_kept` or more. The plain and the strong search both reach it.
 */
bool kmp_find_mismatch(draft *d, int32_t least_kept);

/* ---- questions.c ---- */

/* Checks the id, and starts a draft of an empty question. */
kmp_status kmp_begin_draft(kmp_question_id id, kmp_question *question, kmp_work work, draft *d);

/* Makes the question that `id` names, about strings that it draws. */
kmp_status kmp_generate_question(kmp_question_id id, kmp_question *question);

#endif
