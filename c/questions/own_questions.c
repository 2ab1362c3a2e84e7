/* Questions about an instructor's own pattern and text. */
#include "kinds.h"

static kmp_row row_of(kmp_string string) {
  kmp_row row = {0};
  for (size_t i = 0; i < string.length; i++) push(&row, (int32_t)string.at[i]);
  return row;
}

static kmp_status take_text(kmp_question *q, const kind_traits *traits, const kmp_material *own) {
  if (traits->text == NO_OWN_TEXT) return KMP_OK;
  if ((unsigned)own->stop >= KMP_STOP_COUNT) return KMP_BAD_ARGUMENT;
  TRY(kmp_check_search(own->pattern, own->text));
  size_t beside = traits->text == OWN_JOINED_TEXT ? own->pattern.length + 2 : 0;
  if (own->text.length + beside > KMP_ROW_CAPACITY) return KMP_TEXT_TOO_LONG;
  if (own->text.length == 0) return KMP_UNSUITED;
  q->text = row_of(own->text);
  if (traits->fields & HAS_STOP) q->stop = own->stop;
  return KMP_OK;
}

kmp_status kmp_pose_question(kmp_question_id id, const kmp_material *own, kmp_question *question) {
  if (!own) return kmp_generate_question(id, question);
  const kind_entry *entry = kmp_entry_of(id.kind);
  if (!entry || !entry->ask_own || id.expose) return KMP_BAD_ARGUMENT;
  int32_t scratch[KMP_WORK(KMP_ROW_CAPACITY)];
  draft d;
  TRY(kmp_begin_draft(id, question, (kmp_work){scratch, KMP_WORK(KMP_ROW_CAPACITY)}, &d));
  TRY(kmp_check_pattern(own->pattern));
  if (own->pattern.length == 0) return KMP_EMPTY_PATTERN;
  if (own->pattern.length > KMP_LONGEST_OWN_PATTERN) return KMP_PATTERN_TOO_LONG;
  TRY(take_text(question, &entry->traits, own));
  question->pattern = row_of(own->pattern);
  kmp_fill_borders(own->pattern, d.border);
  entry->ask_own(&d);
  return question->answer.length > 0 ? KMP_OK : KMP_UNSUITED;
}
