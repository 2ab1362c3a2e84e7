/*
 * Random patterns that are worth asking about. Uniformly random strings have tables of nearly all
 * zeros, so these are grown from their own prefixes.
 *
 * Shared links depend on every draw here, in questions.c and in kinds/. Different draws need a new
 * KMP_GENERATOR_VERSION beside this one. C leaves the order of operands open, so no expression
 * draws twice.
 */
#include "draft.h"

int32_t kmp_draw(draft *d, int32_t low, int32_t high) {
  /* A counter, scrambled by multiplying and folding, so that nearby seeds look unrelated. */
  d->random += 0x9E3779B9U;
  uint32_t bits = d->random;
  bits = (bits ^ (bits >> 16U)) * 0x85EBCA6BU;
  bits = (bits ^ (bits >> 13U)) * 0xC2B2AE35U;
  bits ^= bits >> 16U;
  return low + (int32_t)(bits % (uint32_t)(high - low + 1));
}

kmp_row kmp_draw_stem(draft *d, int32_t longest) {
  kmp_row stem = {0};
  int32_t length = kmp_draw(d, longest - 2, longest);
  bool varied = false;
  while (stem.length < length || !varied) {
    if (stem.length == length) stem.length--;
    push(&stem, kmp_draw(d, 'a', 'c'));
    if (stem.at[stem.length - 1] != stem.at[0]) varied = true;
  }
  return stem;
}

void kmp_grow_word(draft *d, kmp_row *word, int32_t length) {
  const kmp_row *model = &d->question->pattern;
  while (word->length < length) {
    /* When a word is its own model, a copy that runs past its start makes borders overlap. */
    int32_t copied = kmp_draw(d, 0, model->length + (model == word ? 2 : 0));
    /* Long copies leave little to chance, so half of them are cut short. */
    if (kmp_draw(d, 0, 1) == 0) copied = kmp_draw(d, 0, copied);
    for (int32_t j = 0; j < copied && word->length < length; j++) push(word, model->at[j]);
    /* A letter from inside the copy often continues one of its borders. */
    bool from_copy = copied > 0 && kmp_draw(d, 0, 1) == 0;
    if (word->length == length) return;
    push(word, from_copy ? model->at[kmp_draw(d, 0, copied - 1)] : kmp_draw(d, 'a', 'c'));
  }
}

/* The highest level that the pattern meets, or 0. */
static int32_t level_of(kmp_string pattern, const int32_t *border) {
  bool has_border = false;
  bool falls_to_non_zero = false;
  bool falls_twice = false;
  for (int32_t i = 1; i < length_of(pattern); i++) {
    if (border[i] > 0) has_border = true;
    /* A value of 1 would not do: it is reached by falling all the way to 0 and then matching. */
    if (border[i] > 1 && border[i] < border[i - 1]) falls_to_non_zero = true;
    if (kmp_tries(pattern.at, border, i, NULL) > 2) falls_twice = true;
  }
  if (!falls_to_non_zero) return has_border ? 1 : 0;
  return falls_twice ? 3 : 2;
}

void kmp_grow_pattern(draft *d, int32_t length) {
  kmp_row *pattern = &d->question->pattern;
  for (int32_t i = 0; i < d->stem.length && i < length; i++) push(pattern, d->stem.at[i]);
  kmp_grow_word(d, pattern, length);
}

bool kmp_meets_level(draft *d, int32_t spare) {
  kmp_string pattern = string_of(&d->question->pattern);
  kmp_fill_borders(pattern, d->border);
  pattern.length -= (size_t)spare;
  return level_of(pattern, d->border) >= d->level;
}

bool kmp_last_column_meets_level(const draft *d) {
  int32_t last = d->question->pattern.length - 1;
  if (d->level == 1) return true;
  return tries_at(d, last, NULL) >= d->level && d->border[last] > 3 - d->level;
}

bool kmp_draw_pattern(draft *d, int32_t spare) {
  static const int32_t shortest[] = {5, 8, 12};
  kmp_grow_pattern(d, shortest[d->level - 1] + spare + d->extra_letters + kmp_draw(d, 0, 3));
  return kmp_meets_level(d, spare);
}

bool kmp_draw_short_pattern(draft *d, int32_t more) {
  static const int32_t shortest[] = {3, 7, 9};
  d->stem = kmp_draw_stem(d, 4);
  kmp_grow_pattern(d, shortest[d->level - 1] + more + kmp_draw(d, 0, 2));
  return kmp_meets_level(d, 0);
}

bool kmp_draw_search(draft *d, int32_t spare_text) {
  kmp_question *q = d->question;
  if (!kmp_draw_short_pattern(d, 0)) return false;
  int32_t n = q->pattern.length + spare_text + kmp_draw(d, 0, 3);
  kmp_grow_word(d, &q->text, n);
  return true;
}

bool kmp_goes_wrong(draft *d, kmp_mistake rule) {
  kmp_string pattern = string_of(&d->question->pattern);
  int32_t m = length_of(pattern);
  /* sp' shows the least of the strong tables, since it has no value below 0. */
  kmp_convention convention = rule == KMP_FOLLOW_ONCE ? KMP_SP_PRIME : KMP_LPS;
  int32_t cells[KMP_ROW_CAPACITY];
  int32_t right[KMP_ROW_CAPACITY];
  if (kmp_run_rule(pattern, rule, convention, NOTHING_SHOWN, cells, d->work) < m) return false;
  kmp_fill_cells(pattern, convention, right);
  int32_t i = 0;
  while (i < m - 1 && cells[i] == right[i]) i++;
  return i < m - 1;
}
