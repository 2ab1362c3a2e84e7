/* Questions about an instructor's own pattern and text. Each `pose` says whether they suit. */
#include "draft.h"

enum { SHOWN_TAIL = 4, SHORTEST_HEAD = 4 };

/* If no column was picked, the last that every convention shows is asked. */
static bool pose_blanks(draft *d) {
  kmp_question *q = d->question;
  if (q->pattern.length < 3) return false;
  kmp_ask_blanks(d);
  if (q->answer.length == 0) kmp_ask_column(d, q->pattern.length - 2);
  return true;
}

/* The head must be longer than the border before the last character, to force the last cell. */
static bool pose_hidden_middle(draft *d) {
  kmp_question *q = d->question;
  int32_t m = q->pattern.length;
  if (m < SHORTEST_HEAD + SHOWN_TAIL) return false;
  q->gap_start = d->border[m - 2] < SHORTEST_HEAD ? SHORTEST_HEAD : d->border[m - 2] + 1;
  q->gap_end = m - SHOWN_TAIL;
  if (q->gap_end < q->gap_start + 2) return false;
  kmp_show_table(d, true);
  kmp_ask_column(d, q->gap_start - 2);
  kmp_ask_column(d, m - 1);
  return true;
}

/* The sample answer is the pattern in the letters a, b, c and so on. */
static void pose_invent(draft *d) {
  kmp_question *q = d->question;
  int32_t unused = 'a';
  kmp_show_table(d, false);
  for (int32_t i = 0; i < q->pattern.length; i++) {
    int32_t first = 0;
    while (q->pattern.at[first] != q->pattern.at[i]) first++;
    push(&q->answer, first == i ? unused++ : q->answer.at[first]);
  }
  q->pattern.length = 0;
}

/* The whole automaton, or as many of its last states as an answer has room for. */
static void pose_automaton(draft *d) {
  int32_t m = d->question->pattern.length;
  int32_t moves[MOST_AUTOMATON_CELLS];
  int32_t cells = kmp_fill_moves(string_of(&d->question->pattern), moves, d->work);
  int32_t asked = cells <= KMP_ROW_CAPACITY ? m : KMP_ROW_CAPACITY * m / cells;
  kmp_ask_automaton(d, BIT(m) - BIT(m - asked));
}

static bool pose(draft *d) {
  kmp_question *q = d->question;
  switch (q->id.kind) {
  case KMP_ASK_FILL:
    kmp_ask_fill(d);
    break;
  case KMP_ASK_BLANKS:
    return pose_blanks(d);
  case KMP_ASK_NEXT:
    if (q->pattern.length > 1) kmp_ask_next(d);
    break;
  case KMP_ASK_HIDDEN_MIDDLE:
    return pose_hidden_middle(d);
  case KMP_ASK_CHAIN:
    if (q->pattern.length > 1) kmp_ask_chain(d);
    break;
  case KMP_ASK_BORDERS:
    kmp_ask_borders(d);
    break;
  case KMP_ASK_INVENT:
    pose_invent(d);
    break;
  case KMP_ASK_SHIFT:
    if (kmp_find_mismatch(d, 1)) kmp_ask_shift(d);
    break;
  case KMP_ASK_JOINED:
    kmp_ask_joined(d);
    break;
  case KMP_ASK_ROTATIONS:
    kmp_ask_rotations(d);
    break;
  case KMP_ASK_COMPARISONS:
    kmp_ask_comparisons(d);
    break;
  case KMP_ASK_ALIGNMENTS:
    kmp_ask_alignments(d);
    break;
  case KMP_ASK_SLIDE:
    kmp_ask_slide(d, d->level == 3);
    break;
  case KMP_ASK_RESUME:
    if (kmp_find_mismatch(d, 0)) kmp_ask_resume(d);
    break;
  default:
    pose_automaton(d);
  }
  return q->answer.length > 0;
}

static kmp_row row_of(kmp_string string) {
  kmp_row row = {0};
  for (size_t i = 0; i < string.length; i++) push(&row, (int32_t)string.at[i]);
  return row;
}

static kmp_status take_text(kmp_question *q, const kmp_material *own) {
  kmp_kind kind = q->id.kind;
  bool has_stop = kind == KMP_ASK_COMPARISONS || kind == KMP_ASK_ALIGNMENTS;
  if (!has_stop && kind != KMP_ASK_SHIFT && kind != KMP_ASK_JOINED && kind != KMP_ASK_RESUME) {
    return KMP_OK;
  }
  if ((unsigned)own->stop >= KMP_STOP_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_search(own->pattern, own->text));
  size_t beside = kind == KMP_ASK_JOINED ? own->pattern.length + 2 : 0;
  if (own->text.length + beside > KMP_ROW_CAPACITY) return KMP_TEXT_TOO_LONG;
  if (own->text.length == 0) return KMP_UNSUITED;
  q->text = row_of(own->text);
  if (has_stop) q->stop = own->stop;
  return KMP_OK;
}

kmp_status kmp_pose_question(kmp_question_id id, const kmp_material *own, kmp_question *question) {
  if (!own) return kmp_make_question(id, question);
  if (id.kind == KMP_ASK_BOUND || id.kind == KMP_ASK_COUNTEREXAMPLE || id.expose) {
    return KMP_BAD_ARGUMENT;
  }
  int32_t scratch[KMP_WORK(KMP_ROW_CAPACITY)];
  draft d;
  TRY(kmp_begin_draft(id, question, (kmp_work){scratch, KMP_WORK(KMP_ROW_CAPACITY)}, &d));
  TRY(kmp_check_pattern(own->pattern));
  if (own->pattern.length == 0) return KMP_EMPTY_PATTERN;
  if (own->pattern.length > KMP_LONGEST_OWN_PATTERN) return KMP_PATTERN_TOO_LONG;
  TRY(take_text(question, own));
  question->pattern = row_of(own->pattern);
  kmp_fill_borders(own->pattern, d.border);
  return pose(&d) ? KMP_OK : KMP_UNSUITED;
}
