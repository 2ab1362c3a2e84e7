/* Judges a student's function by the tables that it gave. */
#include "diagnosis.h"

enum { FEWEST_RUNS_TO_TELL = 6 };

typedef struct {
  const kmp_run *at;
  size_t count;
} run_list;

/* One way to read the arrays, and how well they then agree with the right tables. */
typedef struct {
  kmp_judgement found;
  int64_t returned; /* runs */
  int64_t right_runs;
  int64_t cells;
  int64_t right_cells;
  int64_t cells_in_right_runs;
  int64_t blank_first_cells;
  int64_t odd_first_cells; /* wrong ones that hold -1 or 0, as a sentinel of the author's might */
} reading;

static int32_t cell_of(const kmp_run *run, const kmp_judgement *way, int32_t j) {
  size_t index = (size_t)j + (size_t)way->start;
  return index < run->count ? run->cells[index] : KMP_BLANK;
}

/* An array often has a spare last cell. One that is worked out is mostly right, even if not 0. */
static bool fills_extra_cell(run_list runs, const kmp_judgement *way, int32_t *right) {
  kmp_layout layout = kmp_layout_of(way->convention);
  int64_t lead = 0;
  for (size_t r = 0; layout.cell_offset && r < runs.count; r++) {
    const kmp_run *run = &runs.at[r];
    int32_t m = length_of(run->pattern);
    kmp_fill_cells(run->pattern, way->convention, right);
    if (run->ending != KMP_RETURNED || right[m] == layout.value_offset) continue;
    lead += cell_of(run, way, m) == right[m] ? 1 : -1;
  }
  return lead > 0;
}

/* Returns the first wrong cell, or -1. */
static int32_t tally_cells(const kmp_run *run, reading *tally, int32_t *right) {
  const kmp_judgement *way = &tally->found;
  int32_t m = length_of(run->pattern);
  int32_t first_wrong = -1;
  kmp_fill_cells(run->pattern, way->convention, right);
  for (int32_t j = m + way->extra - 1; j >= 0; j--) {
    int32_t given = cell_of(run, way, j);
    bool is_right = is_right_cell(way->convention, m, j, given, right[j]);
    if (!is_right) first_wrong = j;
    tally->cells++;
    tally->right_cells += is_right;
    tally->blank_first_cells += j == 0 && given == KMP_BLANK;
    tally->odd_first_cells += !is_right && j == 0 && (given == -1 || given == 0);
  }
  tally->returned++;
  tally->right_runs += first_wrong < 0;
  tally->cells_in_right_runs += first_wrong < 0 ? m + way->extra : 0;
  return first_wrong;
}

static bool rule_gives(const kmp_run *run, kmp_mistake rule, const kmp_judgement *way,
                       kmp_work work) {
  int32_t m = length_of(run->pattern);
  int32_t *cells = take(&work, run->pattern.length + 1);
  int32_t written = kmp_run_rule(run->pattern, rule, way->convention, NOTHING_SHOWN, cells, work);
  if (run->ending == KMP_HUNG) return written < m + kmp_layout_of(way->convention).cell_offset;
  if (run->ending == KMP_CRASHED || written < m + way->extra) return false;
  int32_t j = 0;
  while (j < m + way->extra && cells[j] == cell_of(run, way, j)) j++;
  return j == m + way->extra;
}

static uint32_t rules_behind(run_list runs, const kmp_judgement *way, kmp_work work) {
  uint32_t fitting = 0;
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if (!kmp_rule_applies(rule, way->convention)) continue;
    size_t r = 0;
    while (r < runs.count && rule_gives(&runs.at[r], rule, way, work)) r++;
    if (r == runs.count) fitting |= BIT(rule);
  }
  return fitting;
}

static reading read_as(run_list runs, kmp_convention convention, int32_t start, kmp_work work) {
  reading tally = {
      .found = {.convention = (int32_t)convention, .start = start, .first = -1, .first_wrong = -1}};
  kmp_judgement *found = &tally.found;
  found->extra = fills_extra_cell(runs, found, work.at);
  for (size_t r = 0; r < runs.count; r++) {
    bool has_returned = runs.at[r].ending == KMP_RETURNED;
    int32_t first_wrong = has_returned ? tally_cells(&runs.at[r], &tally, work.at) : -1;
    if ((has_returned && first_wrong < 0) || found->failures++ > 0) continue;
    found->first = (int32_t)r;
    found->first_wrong = first_wrong;
  }
  if (found->failures) found->mistakes = rules_behind(runs, found, work);
  return tally;
}

/* Conventions agree in many single cells, so a whole right table counts as much again. */
static int32_t agreement_of(const reading *tally, int32_t out_of) {
  int64_t agreed = tally->right_cells + tally->cells_in_right_runs;
  return tally->cells ? (int32_t)(agreed * out_of / (2 * tally->cells)) : 0;
}

/* No wrong table comes first, then a rule that gives every run, and then the most agreement. */
static int32_t rank_of(const reading *tally) {
  const int32_t whole = 1000000;
  if (tally->right_runs == tally->returned) return 3 * whole + (tally->found.mistakes != 0);
  /* Few students write these two, and their many zeros agree with any loop that does too little. */
  bool is_rare = tally->found.convention == KMP_SP_PRIME || tally->found.convention == KMP_Z;
  return (tally->found.mistakes ? whole : 0) + agreement_of(tally, is_rare ? whole / 2 : whole);
}

/* A function that was called in the wrong way tends to give one array, whatever the letters. */
static bool depends_on_letters(run_list runs) {
  const kmp_run *before = NULL;
  for (size_t r = 0; r < runs.count; r++) {
    const kmp_run *run = &runs.at[r];
    if (run->ending != KMP_RETURNED) continue;
    if (before && before->pattern.length == run->pattern.length) {
      if (before->count != run->count) return true;
      for (size_t j = 0; j < run->count; j++) {
        if (before->cells[j] != run->cells[j]) return true;
      }
    }
    before = run;
  }
  return false;
}

static bool is_clear(run_list runs, const reading *tally) {
  if (tally->returned < FEWEST_RUNS_TO_TELL) return false;
  if (tally->right_runs == tally->returned || tally->found.mistakes) return true;
  if (tally->cells - tally->right_cells == tally->odd_first_cells) return false;
  int64_t percent_needed = tally->right_runs || tally->blank_first_cells ? 40 : 80;
  return 100 * tally->right_cells >= percent_needed * tally->cells && depends_on_letters(runs);
}

static kmp_status check_runs(run_list runs, kmp_work work) {
  if (!runs.at || runs.count == 0 || runs.count > INT32_MAX) return KMP_BAD_ARGUMENT;
  for (size_t r = 0; r < runs.count; r++) {
    const kmp_run *run = &runs.at[r];
    TRY(kmp_check_pattern(run->pattern));
    TRY(kmp_check_work(work, run->pattern.length));
    if (run->pattern.length == 0) return KMP_EMPTY_PATTERN;
    if ((!run->cells && run->count > 0) || (unsigned)run->ending > KMP_CRASHED) {
      return KMP_BAD_ARGUMENT;
    }
  }
  return KMP_OK;
}

/* Breaks ties: an array from index 0 with the numbers of both lps and π is called lps. */
static int32_t preference_for(kmp_convention convention, int32_t index, kmp_start start) {
  bool is_likely = index == (start != KMP_LIKELY_AT_ZERO);
  return 2 * is_likely + (index == kmp_layout_of(convention).first_index);
}

kmp_status kmp_judge(const kmp_run *runs, size_t count, int32_t convention, kmp_start start,
                     kmp_judgement *judgement, kmp_work work) {
  if (!judgement || convention < -1 || convention >= KMP_CONVENTION_COUNT ||
      (unsigned)start >= KMP_START_COUNT) {
    return KMP_BAD_ARGUMENT;
  }
  run_list all = {runs, count};
  TRY(check_runs(all, work));

  reading best = {.returned = 0};
  int32_t best_rank = -1;
  for (kmp_convention tried = 0; tried < KMP_CONVENTION_COUNT; tried++) {
    if (convention >= 0 && convention != (int32_t)tried) continue;
    int32_t last = kmp_layout_of(tried).first_index;
    int32_t first = start == KMP_ONLY_AT_ONE && (convention < 0 || last == 1);
    for (int32_t index = first; index <= last; index++) {
      reading tally = read_as(all, tried, index, work);
      int32_t rank = 4 * rank_of(&tally) + preference_for(tried, index, start);
      if (rank <= best_rank) continue;
      best = tally;
      best_rank = rank;
    }
  }
  *judgement = best.found;
  judgement->is_clear = convention >= 0 || is_clear(all, &best);
  int64_t fit = agreement_of(&best, 1000) * best.returned / (int64_t)count;
  judgement->fit = best.found.mistakes ? 999 : (int32_t)fit;
  return KMP_OK;
}
