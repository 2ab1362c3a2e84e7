/* The table of question kinds. Each entry is defined in kinds/, below its functions. */
#include "kinds.h"

extern const kind_entry kmp_fill_kind, kmp_blanks_kind, kmp_next_kind, kmp_hidden_middle_kind,
    kmp_chain_kind, kmp_borders_kind, kmp_bound_kind, kmp_invent_kind, kmp_shift_kind,
    kmp_joined_kind, kmp_rotations_kind, kmp_comparisons_kind, kmp_counterexample_kind,
    kmp_alignments_kind, kmp_slide_kind, kmp_resume_kind, kmp_automaton_kind;

static const kind_entry *const entries[] = {
    [KMP_ASK_FILL] = &kmp_fill_kind,
    [KMP_ASK_BLANKS] = &kmp_blanks_kind,
    [KMP_ASK_NEXT] = &kmp_next_kind,
    [KMP_ASK_HIDDEN_MIDDLE] = &kmp_hidden_middle_kind,
    [KMP_ASK_CHAIN] = &kmp_chain_kind,
    [KMP_ASK_BORDERS] = &kmp_borders_kind,
    [KMP_ASK_BOUND] = &kmp_bound_kind,
    [KMP_ASK_INVENT] = &kmp_invent_kind,
    [KMP_ASK_SHIFT] = &kmp_shift_kind,
    [KMP_ASK_JOINED] = &kmp_joined_kind,
    [KMP_ASK_ROTATIONS] = &kmp_rotations_kind,
    [KMP_ASK_COMPARISONS] = &kmp_comparisons_kind,
    [KMP_ASK_COUNTEREXAMPLE] = &kmp_counterexample_kind,
    [KMP_ASK_ALIGNMENTS] = &kmp_alignments_kind,
    [KMP_ASK_SLIDE] = &kmp_slide_kind,
    [KMP_ASK_RESUME] = &kmp_resume_kind,
    [KMP_ASK_AUTOMATON] = &kmp_automaton_kind,
};

_Static_assert(sizeof entries / sizeof entries[0] == KMP_KIND_COUNT, "every kind needs an entry");

const kind_entry *kmp_entry_of(int32_t kind) {
  return (unsigned)kind < KMP_KIND_COUNT ? entries[kind] : NULL;
}

kmp_status kmp_describe_kind(int32_t kind, kind_description *description) {
  const kind_entry *entry = kmp_entry_of(kind);
  if (!entry || !description) return KMP_BAD_ARGUMENT;
  *description = (kind_description){entry->traits, !entry->ask_own};
  return KMP_OK;
}
