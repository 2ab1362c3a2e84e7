/* Judges a student's search by the answers that it gave. */
#include "diagnosis.h"

enum { MANNERS = KMP_ANSWER_COUNT * KMP_NONE_COUNT * 2 * 2, NO_SLIP = -1 };

static bool has_positions(int32_t answer) {
  return answer != KMP_HOW_MANY && answer != KMP_WHETHER;
}

/* Numbered so that the more usual of two manners comes first, and wins a tie. */
static kmp_manner manner_number(int32_t n) {
  return (kmp_manner){.none = n % KMP_NONE_COUNT,
                      .answer = n / KMP_NONE_COUNT % KMP_ANSWER_COUNT,
                      .skips_overlaps = n / (KMP_NONE_COUNT * KMP_ANSWER_COUNT) % 2,
                      .base = n / (KMP_NONE_COUNT * KMP_ANSWER_COUNT * 2)};
}

/* What stands for no match must not also be the answer for some match. */
static bool makes_sense(kmp_manner manner) {
  bool is_counted = manner.answer != KMP_FIRST_MATCH && manner.answer != KMP_EVERY_MATCH;
  if (manner.base && !has_positions(manner.answer)) return false;
  if (manner.skips_overlaps && (manner.answer == KMP_FIRST_MATCH || manner.answer == KMP_WHETHER)) {
    return false;
  }
  if (manner.none == KMP_NONE_AS_LENGTH) return manner.answer == KMP_FIRST_MATCH && !manner.base;
  return manner.none != KMP_NONE_AS_ZERO || is_counted || manner.base;
}

static bool is_allowed(kmp_manner manner, const kmp_manners *allowed) {
  return makes_sense(manner) && allowed->answers & BIT(manner.answer) &&
         allowed->nones & BIT(manner.none) && allowed->bases & BIT(manner.base) &&
         !(allowed->needs_overlaps && manner.skips_overlaps);
}

/* With k characters matched, how many a search with this slip has matched after reading `next`. */
static int32_t step(int32_t slip, const kmp_symbol *p, const int32_t *border, int32_t k,
                    kmp_symbol next) {
  if (k > 0 && p[k] != next) {
    if (slip == KMP_MOVES_ON) return border[k - 1];
    if (slip == KMP_FALLS_BACK_ONCE) return border[k - 1] + (p[border[k - 1]] == next);
    if (slip == KMP_STARTS_OVER) return p[0] == next;
  }
  return kmp_extend(p, border, k, next);
}

/* The positions that a search with this slip reports. They are taken from the front of `work`. */
static reply matches_of(const kmp_search_run *run, int32_t slip, kmp_work *work) {
  int32_t *matches = take(work, run->text.length);
  int32_t *border = work->at;
  int32_t m = length_of(run->pattern);
  int32_t end = length_of(run->text) - (slip == KMP_STOPS_SHORT);
  int32_t error = slip == KMP_GIVES_END ? m - 1 : (slip == KMP_ONE_HIGH) - (slip == KMP_ONE_LOW);
  int32_t count = 0;
  kmp_fill_borders(run->pattern, border);
  for (int32_t i = 0, k = 0; i < end; i++) {
    k = step(slip, run->pattern.at, border, k, run->text.at[i]);
    if (k < m) continue;
    matches[count++] = i + 1 - m + error;
    k = slip == KMP_FORGETS_OVERLAPS ? 0 : border[m - 1];
  }
  return (reply){matches, count};
}

/* Writes the answer for these matches, into room for n + 1, and returns how many numbers it has. */
static int32_t answer_in(kmp_manner manner, const kmp_search_run *run, reply matches,
                         int32_t *answer) {
  if (matches.length == 0) {
    answer[0] = manner.none == KMP_NONE_AS_LENGTH ? length_of(run->text)
                                                  : -(manner.none == KMP_NONE_AS_MINUS_ONE);
    return manner.none != KMP_NONE_AS_NOTHING;
  }
  int32_t *positions = answer + (manner.answer == KMP_COUNT_THEN_EVERY);
  int32_t count = 0;
  for (int32_t j = 0, free_from = INT32_MIN; j < matches.length; j++) {
    if (matches.at[j] < free_from) continue;
    positions[count++] = matches.at[j] + manner.base;
    if (manner.skips_overlaps) free_from = matches.at[j] + length_of(run->pattern);
  }
  if (manner.answer == KMP_FIRST_MATCH) return 1;
  if (manner.answer == KMP_EVERY_MATCH) return count;
  answer[manner.answer == KMP_EVERY_THEN_COUNT ? count : 0] =
      manner.answer == KMP_WHETHER ? 1 : count;
  return has_positions(manner.answer) ? count + 1 : 1;
}

static bool gave(const kmp_search_run *run, kmp_manner manner, reply matches, int32_t *room) {
  int32_t length = answer_in(manner, run, matches, room);
  return run->ending == KMP_RETURNED &&
         same_list((reply){run->answer, (int32_t)run->count}, room, length);
}

static void tally(kmp_search_judgement *found, const kmp_search_run *run, int32_t index,
                  reply matches, int32_t *room) {
  bool is_right = gave(run, found->manner, matches, room);
  found->matching += matches.length > 0;
  found->right_matching += matches.length > 0 && is_right;
  if (!is_right && found->failures++ == 0) found->first = index;
}

static uint32_t slips_behind(const kmp_search_run *runs, size_t count, kmp_manner manner,
                             kmp_work work) {
  uint32_t fitting = 0;
  for (int32_t slip = 0; slip < KMP_SEARCH_SLIP_COUNT; slip++) {
    bool fits = true;
    for (size_t r = 0; fits && r < count; r++) {
      kmp_work rest = work;
      reply matches = matches_of(&runs[r], slip, &rest);
      fits = gave(&runs[r], manner, matches, rest.at);
    }
    if (fits) fitting |= BIT(slip);
  }
  return fitting;
}

static bool is_better(const kmp_search_judgement *one, const kmp_search_judgement *other) {
  bool is_explained = !one->failures || one->slips;
  bool is_other_explained = !other->failures || other->slips;
  return is_explained == is_other_explained ? one->failures < other->failures : is_explained;
}

static kmp_status check_runs(const kmp_search_run *runs, size_t count, const kmp_numbers *expected,
                             kmp_work work) {
  if (!runs || count == 0 || count > INT32_MAX) return KMP_BAD_ARGUMENT;
  for (const kmp_search_run *run = runs; run < runs + count; run++) {
    TRY(kmp_check_search(run->pattern, run->text));
    TRY(kmp_check_room(expected, run->text.length + 1));
    TRY(kmp_check_work(work, run->pattern.length + run->text.length));
    if ((!run->answer && run->count > 0) || run->count > INT32_MAX ||
        (unsigned)run->ending > KMP_CRASHED) {
      return KMP_BAD_ARGUMENT;
    }
  }
  return KMP_OK;
}

kmp_status kmp_judge_search(const kmp_search_run *runs, size_t count, const kmp_manners *allowed,
                            kmp_search_judgement *judgement, kmp_numbers *expected, kmp_work work) {
  if (!allowed || !judgement) return KMP_BAD_ARGUMENT;
  TRY(check_runs(runs, count, expected, work));

  kmp_search_judgement tried[MANNERS];
  int32_t manners = 0;
  for (int32_t n = 0; n < MANNERS; n++) {
    if (!is_allowed(manner_number(n), allowed)) continue;
    tried[manners++] = (kmp_search_judgement){.manner = manner_number(n), .first = -1};
  }
  if (manners == 0) return KMP_BAD_ARGUMENT;
  for (int32_t r = 0; r < (int32_t)count; r++) {
    kmp_work rest = work;
    reply matches = matches_of(&runs[r], NO_SLIP, &rest);
    for (int32_t n = 0; n < manners; n++) tally(&tried[n], &runs[r], r, matches, rest.at);
  }

  for (int32_t n = 0; n < manners; n++) {
    if (tried[n].failures) tried[n].slips = slips_behind(runs, count, tried[n].manner, work);
    if (n == 0 || is_better(&tried[n], judgement)) *judgement = tried[n];
  }
  expected->length = 0;
  if (judgement->first < 0) return KMP_OK;
  const kmp_search_run *failed = &runs[judgement->first];
  reply matches = matches_of(failed, NO_SLIP, &work);
  expected->length = (size_t)answer_in(judgement->manner, failed, matches, expected->at);
  return KMP_OK;
}
