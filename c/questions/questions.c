/*
 * One generator for each kind of question. A generator draws a candidate and returns whether it is
 * good; kmp_make_question draws again until one is. See patterns.c before changing any draw.
 */
#include "draft.h"

enum { MOST_DRAWS = 1000000, DRAWS_PER_STEM = 250, DRAWS_PER_EXTRA_LETTER = 300 };

static void grow_pattern(draft *d, int32_t length) {
  kmp_row *pattern = &d->question->pattern;
  for (int32_t i = 0; i < d->stem.length && i < length; i++) push(pattern, d->stem.at[i]);
  kmp_grow_word(&d->random, pattern, pattern, length);
}

/* Whether the pattern, less its last `spare` letters, is of the level asked for. */
static bool meets_level(draft *d, int32_t spare) {
  kmp_string pattern = string_of(&d->question->pattern);
  kmp_fill_borders(pattern, d->border);
  pattern.length -= (size_t)spare;
  return kmp_level_of(pattern, d->border) >= d->level;
}

/* Shifted tables leave out the last letter's value, so table kinds keep that letter `spare`. */
static bool draw_pattern(draft *d, int32_t spare) {
  static const int32_t shortest[] = {5, 8, 12};
  grow_pattern(d, shortest[d->level - 1] + spare + d->extra_letters + draw(d, 0, 3));
  return meets_level(d, spare);
}

/* Neither mostly zeros nor mostly one long copy: both teach little, and all look alike. */
static bool is_balanced(const draft *d) {
  int32_t m = d->question->pattern.length;
  int32_t zeros = 0;
  for (int32_t i = 0; i < m; i++) {
    if (d->level > 1 && 2 * d->border[i] >= m) return false;
    zeros += d->border[i] == 0;
  }
  return zeros > 1 && 5 * zeros <= 3 * m;
}

/* Growing favours a few shapes. Changing letters, wherever the level survives, gives many more. */
static void vary_pattern(draft *d) {
  kmp_row *pattern = &d->question->pattern;
  /* Most candidates fail to expose a rule, so little is spent on each of those. */
  for (int32_t changes = d->question->id.expose ? 3 : 30; changes > 0; changes--) {
    int32_t *letter = &pattern->at[draw(d, 0, pattern->length - 1)];
    int32_t before = *letter;
    *letter = draw(d, 'a', 'c');
    if (!meets_level(d, 1) || !is_balanced(d)) *letter = before;
  }
  kmp_fill_borders(string_of(pattern), d->border);
}

/* For kinds that ask about the last column alone, that column must carry the level. */
static bool last_column_meets_level(const draft *d) {
  int32_t last = d->question->pattern.length - 1;
  if (d->level == 1) return true;
  return tries_at(d, last, NULL) >= d->level && d->border[last] > 3 - d->level;
}

/* The rule must end, and go wrong before the last column, which shifted tables leave out. */
static bool goes_wrong(draft *d, kmp_mistake rule) {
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

/* Whether the rule's table, in some convention, is the right table of another. */
static bool passes_for_right(draft *d, kmp_mistake rule) {
  kmp_string pattern = string_of(&d->question->pattern);
  int32_t cells[KMP_ROW_CAPACITY];
  for (kmp_convention convention = 0; convention < KMP_CONVENTION_COUNT; convention++) {
    if (!kmp_rule_applies(rule, convention)) continue;
    kmp_run_rule(pattern, rule, convention, NOTHING_SHOWN, cells, d->work);
    if (kmp_fitting_conventions(pattern, cells, length_of(pattern), d->work.at)) return true;
  }
  return false;
}

/* The quick test goes first for every rule, since most patterns fail it. */
static bool exposes(draft *d, uint32_t rules) {
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if ((rules & BIT(rule)) && !goes_wrong(d, rule)) return false;
  }
  for (kmp_mistake rule = 0; rule < KMP_MISTAKE_COUNT; rule++) {
    if ((rules & BIT(rule)) && passes_for_right(d, rule)) return false;
  }
  return true;
}

static bool make_fill(draft *d) {
  if (!draw_pattern(d, 1) || !is_balanced(d)) return false;
  vary_pattern(d);
  if (!exposes(d, d->question->id.expose)) return false;
  kmp_ask_fill(d);
  return true;
}

static bool make_blanks(draft *d) {
  if (!draw_pattern(d, 1)) return false;
  kmp_ask_blanks(d);
  int32_t blanks = d->question->answer.length;
  return blanks > d->level && blanks <= d->level + 2;
}

static bool make_next(draft *d) {
  if (!draw_pattern(d, 0) || !last_column_meets_level(d)) return false;
  kmp_ask_next(d);
  return true;
}

/*
 * The first blank depends on the head alone. The last is forced too: the value before it is shown
 * and is less than the head's length, so every try compares with a letter of the head.
 */
static bool make_hidden_middle(draft *d) {
  kmp_question *q = d->question;
  grow_pattern(d, 13 + d->level + draw(d, 0, 3));
  if (!meets_level(d, 0) || !last_column_meets_level(d)) return false;
  int32_t m = q->pattern.length;
  q->gap_start = 3 + d->level + draw(d, 0, 1);
  q->gap_end = m - draw(d, 4, 5);
  if (d->border[m - 2] < 2 || d->border[m - 2] >= q->gap_start) return false;
  kmp_show_table(d, true);
  kmp_ask_column(d, draw(d, 2, q->gap_start - 2));
  kmp_ask_column(d, m - 1);
  return true;
}

static bool make_chain(draft *d) {
  if (!draw_pattern(d, 0) || !last_column_meets_level(d)) return false;
  kmp_ask_chain(d);
  return d->question->answer.length > 1;
}

static bool make_borders(draft *d) {
  if (!draw_pattern(d, 0)) return false;
  kmp_question *q = d->question;
  kmp_ask_borders(d);
  int32_t fewest = d->level == 1 ? 1 : 2;
  return q->answer.length >= fewest && q->choices.length >= q->answer.length + 3 &&
         q->choices.length <= 8;
}

/* A value rises by at most 1 a cell, and in some pattern it falls to any given lower one. */
static bool make_bound(draft *d) {
  kmp_question *q = d->question;
  int32_t length = draw(d, 2, 9);
  int32_t cells = d->level == 3 ? draw(d, 2, 3) : 1;
  bool before = d->level == 2 || (d->level == 3 && draw(d, 0, 1) == 0);
  if (before) length += cells;
  q->value = length + d->layout.value_offset;
  q->distance = before ? -cells : cells;
  int32_t edge = length + q->distance;
  for (int32_t other = 0; other <= length + cells + 2; other++) {
    bool by_chance = draw(d, 0, 2) == 0;
    bool telling = other == 0 || other == length || (other >= edge - 1 && other <= edge + 1);
    if (!telling && !by_chance) continue;
    push(&q->choices, other + d->layout.value_offset);
    bool possible = before ? length <= other + cells : other <= length + cells;
    if (possible) push(&q->answer, other + d->layout.value_offset);
  }
  return q->choices.length >= 5 && q->choices.length <= 8;
}

/*
 * Whether any pattern has these border lengths. A length above 0 forces its letter; for a 0, a new
 * letter is the safest. So if this one pattern fails, all do.
 */
static bool is_possible(const int32_t *lengths, int32_t m) {
  kmp_symbol letters[KMP_ROW_CAPACITY];
  int32_t border[KMP_ROW_CAPACITY];
  for (int32_t i = 0; i < m; i++) {
    letters[i] = lengths[i] > 0 ? letters[lengths[i] - 1] : (kmp_symbol)i;
  }
  kmp_fill_borders((kmp_string){letters, (size_t)m}, border);
  int32_t i = 0;
  while (i < m && border[i] == lengths[i]) i++;
  return i == m;
}

static bool make_invent(draft *d) {
  if (!draw_pattern(d, 1)) return false;
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  if (draw(d, 0, 2) == 0) {
    /* At level 1 the flaw may be a jump; later it hides among values that rise by at most 1. */
    int32_t column = draw(d, 2, m - 2);
    int32_t highest = d->border[column - 1] + (d->level == 1 ? 2 : 0);
    d->border[column] = draw(d, 0, highest < column ? highest : column);
    if (is_possible(d->border, m - 1)) return false;
    if (d->level > 1 && d->border[column + 1] > d->border[column] + 1) return false;
  } else {
    q->answer = q->pattern;
  }
  for (int32_t i = 0; i < m; i++) q->table.at[i] = d->border[i];
  kmp_relabel(q->table.at, m, q->table_convention);
  q->table.length = m;
  q->pattern.length = 0;
  return true;
}

static bool make_shift(draft *d) {
  if (!draw_pattern(d, 0)) return false;
  kmp_question *q = d->question;
  q->matched = draw(d, 1 + d->level, q->pattern.length - 1);
  q->shift = draw(d, 1, 4);
  int32_t kept = d->border[q->matched - 1];
  if (kept < d->level) return false;
  while (q->text.length < q->shift) push(&q->text, draw(d, 'a', 'c'));
  for (int32_t k = 0; k < q->matched; k++) push(&q->text, q->pattern.at[k]);
  int32_t next_shift = q->shift + q->matched - kept;
  kmp_grow_word(&d->random, &q->text, &q->pattern, next_shift + q->pattern.length);
  kmp_ask_shift(d);
  return q->text.at[q->shift + q->matched] != q->pattern.at[q->matched];
}

/* Searches are done by hand, so their patterns are as short as the level allows. */
static bool draw_short_pattern(draft *d, int32_t more) {
  static const int32_t shortest[] = {3, 7, 9};
  d->stem = kmp_draw_stem(&d->random, 4);
  grow_pattern(d, shortest[d->level - 1] + more + draw(d, 0, 2));
  return meets_level(d, 0);
}

static bool draw_search(draft *d, int32_t spare_text) {
  kmp_question *q = d->question;
  if (!draw_short_pattern(d, 0)) return false;
  int32_t n = q->pattern.length + spare_text + draw(d, 0, 3);
  kmp_grow_word(&d->random, &q->text, &q->pattern, n);
  return true;
}

static bool make_joined(draft *d) {
  if (!draw_search(d, 6 + d->level)) return false;
  kmp_question *q = d->question;
  kmp_ask_joined(d);
  return q->answer.length >= (d->level == 1 ? 2 : 1) && q->answer.at[q->answer.length - 1] > 0;
}

/* Some strings stop part-way through a block: they have a short period, yet only one rotation. */
static bool make_rotations(draft *d) {
  kmp_question *q = d->question;
  int32_t block = draw(d, d->level + 1, 2 * d->level + 3);
  int32_t length = block * draw(d, 2, 4);
  if (draw(d, 0, 3) == 0) length -= draw(d, 1, block - 1);
  if (length > 9 + 3 * d->level) return false;
  while (q->pattern.length < block) push(&q->pattern, draw(d, 'a', block > 4 ? 'b' : 'c'));
  while (q->pattern.length < length) push(&q->pattern, q->pattern.at[q->pattern.length - block]);
  kmp_ask_rotations(d);
  return meets_level(d, 0) && q->answer.at[0] < length;
}

static bool make_comparisons(draft *d) {
  if (!draw_search(d, 3 + d->level)) return false;
  kmp_question *q = d->question;
  q->stop = d->level == 1 ? KMP_STOP_END : draw(d, 0, KMP_STOP_COUNT - 1);
  kmp_row matches = kmp_ask_comparisons(d);
  /* The first window must not settle it, and a search to the end must fall back somewhere. */
  return matches.length > 0 && matches.at[0] > 0 &&
         (q->stop != KMP_STOP_END || q->answer.at[0] > q->text.length);
}

static bool make_counterexample(draft *d) {
  static const kmp_mistake rules[3][3] = {{KMP_RESET, KMP_COMPARE_AHEAD, KMP_FALL_ONCE},
                                          {KMP_RETRY_FIRST, KMP_FALL_ONCE, KMP_STEP_DOWN},
                                          {KMP_RETRY_FIRST, KMP_STEP_DOWN, KMP_WRONG_CELL}};
  kmp_question *q = d->question;
  /* From the seed, not a draw: redrawing would favour the rule that is easiest to expose. */
  q->mistake = (int32_t)rules[d->level - 1][q->id.seed % 3];
  if (!draw_pattern(d, 0) || !goes_wrong(d, q->mistake)) return false;
  q->answer = q->pattern;
  q->pattern.length = 0;
  return true;
}

/* The search ends in a match, after a slide that neither a naive search nor a restart would make.
 */
static bool make_alignments(draft *d) {
  if (!draw_search(d, 5 + 2 * d->level)) return false;
  d->question->stop = KMP_STOP_FIRST;
  kmp_alignment rows[KMP_ROW_CAPACITY];
  int32_t count = kmp_list_alignments(d->question, false, rows, d->work);
  if (count < 2 + d->level || count > 4 + d->level) return false;
  bool is_telling = false;
  for (int32_t j = 1; j < count; j++) {
    if (rows[j].kept >= d->level && rows[j].shift > rows[j - 1].shift + 1) is_telling = true;
  }
  kmp_ask_alignments(d);
  return is_telling && rows[count - 1].outcome == KMP_ENDS_IN_MATCH;
}

/* From the seed, since both forms suit every pattern. */
static bool make_slide(draft *d) {
  if (!draw_pattern(d, 1)) return false;
  kmp_ask_slide(d, d->level == 3 && d->question->id.seed % 2);
  return true;
}

/* What is kept differs from all that matched but one, so that going back gives another answer. */
static bool make_resume(draft *d) {
  if (!draw_search(d, 3 + d->level) || !kmp_find_mismatch(d, d->level)) return false;
  kmp_question *q = d->question;
  kmp_ask_resume(d);
  return d->border[q->matched - 1] + 1 < q->matched;
}

/* Level 1 asks for all of a small automaton. Later ones ask for the states with most border. */
static bool make_automaton(draft *d) {
  if (!draw_short_pattern(d, d->level == 1)) return false;
  int32_t m = d->question->pattern.length;
  uint32_t states = d->level == 1 ? BIT(m) - 1 : 0;
  for (int32_t asked = 0; asked < d->level && d->level > 1; asked++) {
    int32_t best = 1;
    for (int32_t state = 2; state < m; state++) {
      if (!(states & BIT(state)) && d->border[state - 1] >= d->border[best - 1]) best = state;
    }
    states |= BIT(best);
  }
  kmp_ask_automaton(d, states);
  /* Some answer must be neither a forward move nor what a fresh start gives. */
  const kmp_question *q = d->question;
  for (int32_t j = 0; j < q->answer.length; j++) {
    if (q->answer.at[j] > 1 && q->answer.at[j] <= q->choices.at[j] % m) return true;
  }
  return false;
}

static bool is_valid(kmp_question_id id) {
  uint32_t exposable = id.kind == KMP_ASK_FILL ? BIT(KMP_MISTAKE_COUNT) - 1 : 0;
  return id.version == KMP_GENERATOR_VERSION && (unsigned)id.kind < KMP_KIND_COUNT &&
         id.level >= 1 && id.level <= 3 && (unsigned)id.convention < KMP_CONVENTION_COUNT &&
         id.expose <= exposable;
}

/* Slides differ under the strong table. sp' is left out: it has no value for "move on". */
static kmp_convention table_convention_of(kmp_question_id id) {
  bool is_about_slides = id.kind >= KMP_ASK_ALIGNMENTS && id.kind <= KMP_ASK_RESUME;
  bool searches_strongly = id.convention == KMP_STRONG || id.convention == KMP_NEXTVAL;
  if (id.kind <= KMP_ASK_BLANKS || (is_about_slides && searches_strongly)) return id.convention;
  return kmp_layout_of(id.convention).plain;
}

kmp_status kmp_begin_draft(kmp_question_id id, kmp_question *question, kmp_work work, draft *d) {
  if (!question || !is_valid(id)) return KMP_BAD_ARGUMENT;
  *question = (kmp_question){.id = id, .table_convention = (int32_t)table_convention_of(id)};
  *d = (draft){.question = question,
               .random = {id.seed ^ ((uint32_t)(id.kind * 3 + id.level) * 0x632BE5ABU)},
               .level = id.level,
               .layout = kmp_layout_of(id.convention),
               .work = work};
  return KMP_OK;
}

kmp_status kmp_make_question(kmp_question_id id, kmp_question *question) {
  static bool (*const generators[KMP_KIND_COUNT])(draft *) = {
      make_fill,      make_blanks,      make_next,           make_hidden_middle, make_chain,
      make_borders,   make_bound,       make_invent,         make_shift,         make_joined,
      make_rotations, make_comparisons, make_counterexample, make_alignments,    make_slide,
      make_resume,    make_automaton,
  };
  int32_t scratch[KMP_WORK(KMP_ROW_CAPACITY)];
  draft d;
  TRY(kmp_begin_draft(id, question, (kmp_work){scratch, KMP_WORK(KMP_ROW_CAPACITY)}, &d));
  int32_t table_convention = question->table_convention;
  for (int32_t draws = 0; draws < MOST_DRAWS; draws++) {
    *question = (kmp_question){.id = id, .table_convention = table_convention};
    if (draws % DRAWS_PER_STEM == 0) d.stem = kmp_draw_stem(&d.random, id.level + 3);
    if (id.expose && draws <= (7 - 2 * id.level) * DRAWS_PER_EXTRA_LETTER) {
      d.extra_letters = draws / DRAWS_PER_EXTRA_LETTER;
    }
    if (generators[id.kind](&d)) return KMP_OK;
  }
  return KMP_BAD_ARGUMENT;
}
