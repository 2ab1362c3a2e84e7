/* Generates a question: its kind draws candidates until one is good. */
#include "kinds.h"

enum { MOST_DRAWS = 1000000, DRAWS_PER_STEM = 250, DRAWS_PER_EXTRA_LETTER = 300 };

static bool is_valid(kmp_question_id id) {
  const kind_entry *entry = kmp_entry_of(id.kind);
  if (!entry) return false;
  uint32_t exposable = entry->traits.fields & HAS_EXPOSE ? BIT(KMP_MISTAKE_COUNT) - 1 : 0;
  return id.version == KMP_GENERATOR_VERSION && id.level >= 1 && id.level <= 3 &&
         (unsigned)id.convention < KMP_CONVENTION_COUNT && id.expose <= exposable;
}

/* Slides differ under the strong table. sp' is left out: it has no value for "move on". */
static kmp_convention table_convention_of(kmp_question_id id) {
  table_choice table = kmp_entry_of(id.kind)->table;
  bool searches_strongly = id.convention == KMP_STRONG || id.convention == KMP_NEXTVAL;
  bool is_as_named = table == TABLE_AS_NAMED || (table == TABLE_OF_SEARCH && searches_strongly);
  return is_as_named ? id.convention : kmp_layout_of(id.convention).plain;
}

kmp_status kmp_begin_draft(kmp_question_id id, kmp_question *question, kmp_work work, draft *d) {
  if (!question || !is_valid(id)) return KMP_BAD_ARGUMENT;
  *question = (kmp_question){.id = id, .table_convention = (int32_t)table_convention_of(id)};
  *d = (draft){.question = question,
               .random = id.seed ^ ((uint32_t)(id.kind * 3 + id.level) * 0x632BE5ABU),
               .level = id.level,
               .layout = kmp_layout_of(id.convention),
               .work = work};
  return KMP_OK;
}

kmp_status kmp_generate_question(kmp_question_id id, kmp_question *question) {
  int32_t scratch[KMP_WORK(KMP_ROW_CAPACITY)];
  draft d;
  TRY(kmp_begin_draft(id, question, (kmp_work){scratch, KMP_WORK(KMP_ROW_CAPACITY)}, &d));
  int32_t table_convention = question->table_convention;
  for (int32_t draws = 0; draws < MOST_DRAWS; draws++) {
    *question = (kmp_question){.id = id, .table_convention = table_convention};
    if (draws % DRAWS_PER_STEM == 0) d.stem = kmp_draw_stem(&d, id.level + 3);
    if (id.expose && draws <= (7 - 2 * id.level) * DRAWS_PER_EXTRA_LETTER) {
      d.extra_letters = draws / DRAWS_PER_EXTRA_LETTER;
    }
    if (kmp_entry_of(id.kind)->generate(&d)) return KMP_OK;
  }
  return KMP_BAD_ARGUMENT;
}
