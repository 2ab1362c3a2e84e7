/*
 * Random patterns that are worth asking about. Uniformly random strings have tables of nearly all
 * zeros, so these are grown from their own prefixes.
 *
 * Shared links depend on every draw here and in questions.c. Different draws need a new
 * KMP_GENERATOR_VERSION beside this one. C leaves the order of operands open, so no expression
 * draws twice.
 */
#include "draft.h"

int32_t kmp_between(kmp_random *random, int32_t low, int32_t high) {
  /* A counter, scrambled by multiplying and folding, so that nearby seeds look unrelated. */
  random->state += 0x9E3779B9U;
  uint32_t bits = random->state;
  bits = (bits ^ (bits >> 16U)) * 0x85EBCA6BU;
  bits = (bits ^ (bits >> 13U)) * 0xC2B2AE35U;
  bits ^= bits >> 16U;
  return low + (int32_t)(bits % (uint32_t)(high - low + 1));
}

kmp_row kmp_draw_stem(kmp_random *random, int32_t longest) {
  kmp_row stem = {0};
  int32_t length = kmp_between(random, longest - 2, longest);
  bool varied = false;
  while (stem.length < length || !varied) {
    if (stem.length == length) stem.length--;
    push(&stem, kmp_between(random, 'a', 'c'));
    if (stem.at[stem.length - 1] != stem.at[0]) varied = true;
  }
  return stem;
}

void kmp_grow_word(kmp_random *random, kmp_row *word, const kmp_row *model, int32_t length) {
  while (word->length < length) {
    /* When a word is its own model, a copy that runs past its start makes borders overlap. */
    int32_t copied = kmp_between(random, 0, model->length + (model == word ? 2 : 0));
    /* Long copies leave little to chance, so half of them are cut short. */
    if (kmp_between(random, 0, 1) == 0) copied = kmp_between(random, 0, copied);
    for (int32_t j = 0; j < copied && word->length < length; j++) push(word, model->at[j]);
    /* A letter from inside the copy often continues one of its borders. */
    bool from_copy = copied > 0 && kmp_between(random, 0, 1) == 0;
    if (word->length == length) return;
    push(word,
         from_copy ? model->at[kmp_between(random, 0, copied - 1)] : kmp_between(random, 'a', 'c'));
  }
}

int32_t kmp_level_of(kmp_string pattern, const int32_t *border) {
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
