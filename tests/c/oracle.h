/* Slow twins of the core, written from the definitions, and a walk over every short string. */
#ifndef ORACLE_H
#define ORACLE_H

#include <string.h>

#include "kmp.h"

enum { LONGEST = 256 };

typedef struct {
  kmp_symbol at[LONGEST];
  int length;
} word;

static inline kmp_string string_from(const word *w) {
  return (kmp_string){w->at, (size_t)w->length};
}

static inline word word_from(const char *letters) {
  word w = {{0}, (int)strlen(letters)};
  for (int i = 0; i < w.length; i++) w.at[i] = (unsigned char)letters[i];
  return w;
}

static inline word word_of(const kmp_row *row) {
  word w = {{0}, row->length};
  for (int i = 0; i < w.length; i++) w.at[i] = (kmp_symbol)row->at[i];
  return w;
}

/* Counts through every word up to a length, shortest first. Start from the empty word. */
static inline bool next_word(word *w, int letters, int longest) {
  for (int i = 0; i < w->length; i++) {
    if (++w->at[i] < (kmp_symbol)('a' + letters)) return true;
    w->at[i] = 'a';
  }
  w->at[w->length++] = 'a';
  return w->length <= longest;
}

/* Every word over two letters to length 14, and over three to length 9. */
static inline void for_every_word(void (*check)(const word *)) {
  for (word w = {{0}, 0}; next_word(&w, 2, 14);) check(&w);
  for (word w = {{0}, 0}; next_word(&w, 3, 9);) check(&w);
}

static inline kmp_work scratch(void) {
  static int32_t numbers[KMP_WORK(KMP_MAX_PATTERN) + KMP_SEARCH_BOOST];
  return (kmp_work){numbers, sizeof numbers / sizeof *numbers};
}

static inline int agreement(const kmp_symbol *a, const kmp_symbol *b, int most) {
  int length = 0;
  while (length < most && a[length] == b[length]) length++;
  return length;
}

static inline bool is_border(const kmp_symbol *p, int prefix, int length) {
  return length < prefix && agreement(p, p + prefix - length, length) == length;
}

/* -1 for the empty prefix. */
static inline int longest_border(const kmp_symbol *p, int prefix) {
  int length = prefix - 1;
  while (length > 0 && !is_border(p, prefix, length)) length--;
  return length;
}

static inline int strong_border(const word *w, int prefix) {
  if (prefix == w->length) return longest_border(w->at, prefix);
  int length = prefix - 1;
  while (length >= 0 && !(is_border(w->at, prefix, length) && w->at[length] != w->at[prefix])) {
    length--;
  }
  return length;
}

static inline int defined_cell(const word *w, kmp_convention convention, int j) {
  switch (convention) {
  case KMP_SHIFTED:
    return longest_border(w->at, j);
  case KMP_SHIFTED_ZERO:
    return j == 0 ? 0 : longest_border(w->at, j);
  case KMP_LAST_INDEX:
    return longest_border(w->at, j + 1) - 1;
  case KMP_NEXT:
    return longest_border(w->at, j) + 1;
  case KMP_STRONG:
    return strong_border(w, j);
  case KMP_NEXTVAL:
    return strong_border(w, j) + 1;
  case KMP_SP_PRIME:
    return strong_border(w, j + 1) < 0 ? 0 : strong_border(w, j + 1);
  case KMP_Z:
    return j == 0 ? 0 : agreement(w->at, w->at + j, w->length - j);
  default:
    return longest_border(w->at, j + 1);
  }
}

typedef struct {
  int matches[LONGEST];
  int reads[LONGEST];
  int found;
  int comparisons;
} defined_search;

/* A search told as a list of shifts, each the least that what has been read allows. */
static inline defined_search search_by_definition(const word *p, const word *t, kmp_method method,
                                                  kmp_stop stop) {
  defined_search result = {{0}, {0}, 0, 0};
  bool must_fit = method == KMP_METHOD_NAIVE || stop == KMP_STOP_LAST_WINDOW;
  int known = 0;
  for (int shift = 0; shift + (must_fit ? p->length : known + 1) <= t->length;) {
    int q = known;
    for (; q < p->length; q++) {
      if (shift + q == t->length) return result;
      result.comparisons++;
      result.reads[shift + q]++;
      if (t->at[shift + q] != p->at[q]) break;
    }
    if (q == p->length) {
      result.matches[result.found++] = shift;
      if (stop == KMP_STOP_FIRST) break;
    }
    int kept = method == KMP_METHOD_STRONG ? strong_border(p, q) : longest_border(p->at, q);
    shift += method == KMP_METHOD_NAIVE ? 1 : q - kept;
    known = method == KMP_METHOD_NAIVE || kept < 0 ? 0 : kept;
  }
  return result;
}

#endif
