/* What the algorithms share. Nothing here is public, and only the kmp_check_* functions check. */
#ifndef KMP_INTERNAL_H
#define KMP_INTERNAL_H

#include "kmp.h"

#define TRY(call)                                                                                  \
  do {                                                                                             \
    kmp_status tried = (call);                                                                     \
    if (tried != KMP_OK) return tried;                                                             \
  } while (0)

#define BIT(n) (1U << (unsigned)(n))

/* ---- checks.c ---- */

kmp_status kmp_check_pattern(kmp_string pattern);
kmp_status kmp_check_search(kmp_string pattern, kmp_string text);
kmp_status kmp_check_room(const kmp_numbers *output, size_t needed);
/* The pattern, an output of `needed` numbers and the scratch space. */
kmp_status kmp_check_call(kmp_string pattern, const kmp_numbers *output, size_t needed,
                          kmp_work work);
kmp_status kmp_check_work(kmp_work work, size_t m);
/* Checks a trace, which may be NULL, and empties it. */
kmp_status kmp_check_trace(kmp_trace *trace);

/* Takes `count` numbers from the front of the scratch space. */
static inline int32_t *take(kmp_work *work, size_t count) {
  int32_t *taken = work->at;
  work->at += count;
  work->capacity -= count;
  return taken;
}

static inline int32_t length_of(kmp_string string) { return (int32_t)string.length; }

/* ---- record.c ---- */

typedef struct {
  kmp_trace *trace; /* may be NULL */
  int32_t comparisons;
  int32_t matches;
} kmp_recorder;

void kmp_record(kmp_recorder *recorder, kmp_step_kind kind, int32_t i, int32_t k, int32_t from);

/* Counts and records one comparison, and passes its outcome on. */
bool kmp_compare(kmp_recorder *recorder, bool equal, int32_t i, int32_t k);

/* ---- table.c ---- */

void kmp_fill_borders(kmp_string pattern, int32_t *border);

/* The m + 1 values of KMP_SHIFTED or KMP_STRONG: link[k] is where k falls back to. Needs m > 0. */
void kmp_fill_links(kmp_string pattern, bool strong, int32_t *link);

/* With k < m characters matched, how many are matched after reading `next`. */
int32_t kmp_extend(const kmp_symbol *p, const int32_t *border, int32_t k, kmp_symbol next);

/* The lengths tried for column i > 0, longest first. Returns how many; `tries` may be NULL. */
int32_t kmp_tries(const kmp_symbol *p, const int32_t *border, int32_t i, int32_t *tries);

/* ---- z.c ---- */

void kmp_fill_z(kmp_string pattern, int32_t *z);

/* text[start..end) equals a prefix of the pattern, and no earlier window reached further. */
typedef struct {
  int32_t start;
  int32_t end;
} kmp_window;

/* The common prefix length of the pattern and text[shift..]. Amortised O(1) as `shift` rises. */
int32_t kmp_common_prefix(kmp_string pattern, const int32_t *z, kmp_string text, int32_t shift,
                          kmp_window *known);

/* ---- conventions.c ---- */

kmp_layout kmp_layout_of(kmp_convention convention);

static inline bool is_plain(kmp_convention convention) { return convention <= KMP_NEXT; }

/* Every cell, the extra one included, into room for m + 1. Returns how many. Needs m > 0. */
int32_t kmp_fill_cells(kmp_string pattern, kmp_convention convention, int32_t *cells);

/* Rewrites the m + 1 links of kmp_fill_links as a convention other than z. Returns how many. */
int32_t kmp_relabel_links(int32_t *cells, int32_t m, kmp_convention convention);

/* Rewrites m border lengths, in room for m + 1, as a plain convention. Returns how many cells. */
int32_t kmp_relabel(int32_t *cells, int32_t m, kmp_convention convention);

/* ---- scan.c ---- */

/* How far a search has come. */
typedef struct {
  int32_t i;
  int32_t k;
} kmp_progress;

/* Does the early part of a search on the automaton, if that pays, and says where it stopped. */
kmp_progress kmp_scan(kmp_string pattern, kmp_string text, const int32_t *link,
                      kmp_search_result *result, kmp_work work);

/* ---- naive.c ---- */

void kmp_search_naively(kmp_string pattern, kmp_string text, kmp_stop stop,
                        kmp_search_result *result, kmp_work work);

/* ---- automaton.c ---- */

/* Where each distinct symbol first occurs, into room for m. */
kmp_status kmp_find_letters(kmp_string pattern, kmp_numbers *letters);

/* The state after reading `letter`, from each of the m + 1 states. */
void kmp_fill_row(kmp_string pattern, const int32_t *border, kmp_symbol letter, int32_t *row);

/* The rows of kmp_automaton without state m, into room for m * m. Returns how many cells. */
int32_t kmp_fill_moves(kmp_string pattern, int32_t *moves, kmp_work work);

#endif
