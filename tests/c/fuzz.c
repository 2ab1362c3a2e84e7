/*
 * libFuzzer on the whole C interface. Buffers are allocated at exactly the size that kmp.h asks
 * for, or smaller, so that AddressSanitizer sees one number too many.
 */
#include <stdlib.h>

#include "oracle.h"

typedef struct {
  const uint8_t *at;
  size_t left;
  void *blocks[16];
  int used;
} input;

static uint8_t next_byte(input *in) {
  if (in->left == 0) return 0;
  in->left--;
  return *in->at++;
}

static void *block(input *in, size_t bytes) {
  return in->blocks[in->used++] = malloc(bytes + !bytes);
}

static kmp_numbers numbers(input *in, size_t needed) {
  size_t capacity = next_byte(in) == 255 ? needed / 2 : needed;
  return (kmp_numbers){block(in, capacity * sizeof(int32_t)), capacity, 0};
}

static word next_letters(input *in, int most) {
  word w = {{0}, next_byte(in) % most};
  for (int i = 0; i < w.length; i++) {
    uint8_t byte = next_byte(in);
    w.at[i] = byte > 250 ? UINT32_MAX - byte % 2 : 'a' + byte % 3;
  }
  return w;
}

static kmp_string exact(input *in, const word *w) {
  size_t bytes = (size_t)w->length * sizeof(kmp_symbol);
  return (kmp_string){memcpy(block(in, bytes), w->at, bytes), (size_t)w->length};
}

static void require(bool holds) {
  if (!holds) abort();
}

static void fuzz_tables(input *in, const word *w, kmp_string p, kmp_work work) {
  kmp_convention convention = next_byte(in) % (KMP_CONVENTION_COUNT + 1);
  kmp_numbers table = numbers(in, p.length + 1);
  if (kmp_table(p, convention, true, &table, work) == KMP_OK) {
    for (int j = 0; j < (int)table.length; j++)
      require(table.at[j] == defined_cell(w, convention, j));
  }
  size_t steps = next_byte(in);
  kmp_trace trace = {block(in, steps * sizeof(kmp_step)), steps, 0, false};
  kmp_strong_table(p, &table, &trace);
  table = numbers(in, p.length);
  kmp_prefix_table(p, &table, &trace);
  kmp_borders(p, &table, work);
  kmp_periods(p, &table, work);
  kmp_rotations(p, &table, work);
  kmp_numbers moves = numbers(in, 3 * (p.length + 1));
  kmp_automaton(p, &table, &moves, work);
  kmp_definition_cost(p, block(in, p.length * sizeof(uint64_t)), p.length, work);
}

static void fuzz_search(input *in, const word *w, kmp_string p, kmp_work work) {
  word text = next_letters(in, 60);
  kmp_string t = exact(in, &text);
  kmp_method method = next_byte(in) % (KMP_METHOD_COUNT + 1);
  kmp_stop stop = next_byte(in) % (KMP_STOP_COUNT + 1);
  size_t steps = next_byte(in);
  kmp_trace trace = {block(in, steps * sizeof(kmp_step)), steps, 0, false};
  kmp_numbers reads = numbers(in, t.length);
  kmp_numbers matches = numbers(in, t.length < p.length ? 0 : t.length - p.length + 1);
  kmp_search_result result = {matches, steps % 2 ? &reads : NULL, steps ? &trace : NULL, 0};
  if (kmp_search(p, t, method, stop, &result, work) == KMP_OK) {
    defined_search expected = search_by_definition(w, &text, method, stop);
    require(result.comparisons == (uint64_t)expected.comparisons);
    require(result.matches.length == (size_t)expected.found);
  }
  kmp_numbers joined = numbers(in, p.length + 1 + t.length);
  kmp_joined_table(p, t, &joined);
}

/* The fast path needs a long text, so this repeats a short one. */
static void fuzz_long_search(input *in, kmp_string p, kmp_work work) {
  word piece = next_letters(in, 40);
  size_t n = 2500 + next_byte(in);
  kmp_symbol *text = block(in, n * sizeof(kmp_symbol));
  for (size_t i = 0; i < n; i++) text[i] = piece.at[i % (size_t)(piece.length + 1)];
  kmp_search_result slow = {.matches = numbers(in, n - p.length + 1)};
  kmp_search_result fast = slow;
  kmp_method method = next_byte(in) % 2;
  kmp_stop stop = next_byte(in) % 2;
  if (kmp_search(p, (kmp_string){text, n}, method, stop, &slow, work) != KMP_OK) return;
  require(kmp_search(p, (kmp_string){text, n}, method, stop, &fast, scratch()) == KMP_OK);
  require(fast.comparisons == slow.comparisons && fast.matches.length == slow.matches.length);
}

static void fuzz_marking(input *in, kmp_string p, kmp_work work) {
  size_t count = next_byte(in) % 2 ? p.length + next_byte(in) % 2 : next_byte(in) % 20U;
  int32_t *answer = block(in, count * sizeof(int32_t));
  for (size_t j = 0; j < count; j++) {
    uint8_t byte = next_byte(in);
    answer[j] = byte < 254 ? byte % 8 - 1 : INT32_MIN + (byte - 254) * INT32_MAX;
  }
  kmp_mark mark;
  kmp_question_id id = {.version = KMP_GENERATOR_VERSION};
  id.convention = next_byte(in) % (KMP_CONVENTION_COUNT + 1);
  kmp_grade_table(p, id.convention, answer, count, &mark, work);
  kmp_nearest nearest;
  if (kmp_nearest_convention(p, id.convention, answer, count, &nearest, work) == KMP_OK) {
    require(nearest.convention < 0 || nearest.diagnosis.wrong_cells < mark.diagnosis.wrong_cells);
  }
  kmp_numbers cells = numbers(in, p.length + 1);
  kmp_mistake rule = next_byte(in) % (KMP_MISTAKE_COUNT + 1);
  kmp_mistaken_cells(p, rule, id.convention, answer, count, &cells, work);
  kmp_slides_diagnosis slides;
  kmp_diagnose_slides(p, next_byte(in) % (KMP_SLIDES_COUNT + 1), answer, count, &slides, work);
  kmp_automaton_diagnosis found;
  kmp_diagnose_automaton(p, answer, count, p.length + next_byte(in) % 2, &found, work);
  id.kind = next_byte(in) % (KMP_KIND_COUNT + 1);
  id.level = next_byte(in) % 4;
  id.seed = next_byte(in) * 0x01010101U;
  size_t size = KMP_WORK(count + KMP_ROW_CAPACITY);
  work = (kmp_work){block(in, size * sizeof(int32_t)), size};
  word text = next_letters(in, KMP_ROW_CAPACITY + 2);
  kmp_material own = {p, exact(in, &text), next_byte(in) % (KMP_STOP_COUNT + 1)};
  uint32_t slips = 0;
  if (kmp_grade_posed(id, next_byte(in) % 2 ? &own : NULL, answer, count, &mark, &slips, work))
    return;
  require(!slips || mark.points < mark.out_of);
  require(mark.points >= 0 && mark.points <= mark.out_of);
  require((mark.points == mark.out_of) == (mark.diagnosis.verdict == KMP_CORRECT));
}

static void fuzz_traces(input *in, kmp_string p, kmp_work work) {
  size_t capacity = next_byte(in);
  kmp_trace trace = {block(in, capacity * sizeof(kmp_step)), capacity, 0, false};
  kmp_numbers z = numbers(in, p.length);
  kmp_z_table(p, &z, &trace);
  word text = next_letters(in, 40);
  kmp_run_automaton(p, exact(in, &text), next_byte(in) % (KMP_STOP_COUNT + 1), &trace, work);
  require(trace.length <= capacity);
}

static void fuzz_judge(input *in, kmp_string p, kmp_work work) {
  kmp_run runs[8];
  size_t count = next_byte(in) % 9;
  for (size_t r = 0; r < count; r++) {
    size_t length = next_byte(in) % (p.length + 3);
    int32_t *cells = block(in, length * sizeof(int32_t));
    for (size_t j = 0; j < length; j++) {
      uint8_t byte = next_byte(in);
      cells[j] = byte < 254 ? byte % 4 - 1 : INT32_MIN + (byte - 254) * INT32_MAX;
    }
    runs[r] = (kmp_run){{p.at, next_byte(in) % (p.length + 1)}, cells, length, next_byte(in) % 4};
  }
  kmp_judgement found;
  int32_t convention = next_byte(in) % (KMP_CONVENTION_COUNT + 2) - 1;
  if (kmp_judge(runs, count, convention, next_byte(in) % 4, &found, work) != KMP_OK) return;
  require((found.first < 0) == (found.failures == 0) && found.first < (int32_t)count);
  require(convention < 0 || found.convention == convention);
}

static void fuzz_judge_search(input *in, kmp_string p) {
  word text = next_letters(in, 24);
  size_t length = next_byte(in) % 4;
  int32_t *answer = block(in, length * sizeof(int32_t));
  for (size_t j = 0; j < length; j++) answer[j] = next_byte(in) % 8 - 1;
  kmp_search_run run = {exact(in, &text), p, answer, length, next_byte(in) % 4};
  kmp_manners allowed = {next_byte(in), next_byte(in), next_byte(in), next_byte(in) % 2};
  kmp_numbers expected = numbers(in, run.text.length + 1);
  kmp_numbers room = numbers(in, KMP_WORK(p.length + run.text.length));
  kmp_work work = {room.at, room.capacity};
  kmp_search_judgement found;
  if (kmp_judge_search(&run, 1, &allowed, &found, &expected, work) != KMP_OK) return;
  require(found.first == found.failures - 1 && allowed.answers >> found.manner.answer & 1);
  require(found.failures || !found.slips);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  input in = {data, size, {NULL}, 0};
  uint8_t part = next_byte(&in) % 7;
  word w = next_letters(&in, 24);
  kmp_string p = exact(&in, &w);
  kmp_numbers room = numbers(&in, KMP_WORK(p.length));
  kmp_work work = {room.at, room.capacity};
  if (part == 0) fuzz_tables(&in, &w, p, work);
  if (part == 1) fuzz_search(&in, &w, p, work);
  if (part == 2) fuzz_long_search(&in, p, work);
  if (part == 3) fuzz_marking(&in, p, work);
  if (part == 4) fuzz_traces(&in, p, work);
  if (part == 5) fuzz_judge(&in, p, work);
  if (part == 6) fuzz_judge_search(&in, p);
  while (in.used > 0) free(in.blocks[--in.used]);
  return 0;
}
