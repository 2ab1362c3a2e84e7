/*
 * The fast path of a long search. It gives the matches and the comparison count of the loop in
 * search.c, which is the one to read first.
 *
 * That loop is slow because the processor cannot guess its branches. Here each chain of fallbacks
 * is folded into one move of an automaton, with the comparisons it would have cost. A state depends
 * only on the last m characters, so separate lanes of the text can be run side by side.
 */
#include "internal.h"

enum { LANES = 4, FOUND = 1 << 24 };

/* Two words of scratch space. Rows are found by byte offset, which saves a multiplication a move.
 */
typedef struct {
  uint32_t next_row;
  uint32_t cost; /* comparisons, plus FOUND if the move completes a match */
} move;

typedef struct {
  const char *rows;
  kmp_symbol other; /* this column stands for every symbol from here up: none is in the pattern */
  uint32_t row_bytes;
} automaton;

static void fill_moves(kmp_string pattern, const int32_t *link, automaton machine, move *moves) {
  uint32_t m = (uint32_t)pattern.length;
  uint32_t columns = machine.other + 1;
  for (uint32_t k = 0; k <= m; k++) {
    for (kmp_symbol symbol = 0; symbol < columns; symbol++) {
      move made = {0, 0};
      if (k < m && pattern.at[k] == symbol) {
        made = (move){(k + 1) * machine.row_bytes, k + 1 == m ? FOUND : 0};
      } else if (link[k] >= 0) {
        made = moves[(uint32_t)link[k] * columns + symbol];
      }
      made.cost += k < m;
      moves[k * columns + symbol] = made;
    }
  }
}

/* Moves a lane on, and returns the cost. */
__attribute__((always_inline)) static inline uint32_t step(automaton machine, uint32_t *row,
                                                           kmp_symbol column) {
  const move *made = (const move *)(machine.rows + *row) + column;
  *row = made->next_row;
  return made->cost;
}

static inline kmp_symbol column_of(automaton machine, kmp_symbol symbol) {
  return symbol < machine.other ? symbol : machine.other;
}

/* Moves every lane on until one completes a match or `end` is reached. */
__attribute__((noinline)) static const kmp_symbol *run_lanes(automaton machine,
                                                             const kmp_symbol *at,
                                                             const kmp_symbol *end, size_t span,
                                                             uint32_t *rows, uint64_t *total) {
  /* Named one by one, so that they stay in registers at any level of optimisation. */
  uint32_t row0 = rows[0];
  uint32_t row1 = rows[1];
  uint32_t row2 = rows[2];
  uint32_t row3 = rows[3];
  uint32_t cost = 0;
  do {
    kmp_symbol a = at[0];
    kmp_symbol b = at[span];
    kmp_symbol c = at[2 * span];
    kmp_symbol d = at[3 * span];
    if (__builtin_expect((a | b | c | d) > 127, 0)) {
      a = column_of(machine, a);
      b = column_of(machine, b);
      c = column_of(machine, c);
      d = column_of(machine, d);
    }
    cost += step(machine, &row0, a) + step(machine, &row1, b) + step(machine, &row2, c) +
            step(machine, &row3, d);
  } while (++at < end && cost < FOUND);
  rows[0] = row0;
  rows[1] = row1;
  rows[2] = row2;
  rows[3] = row3;
  *total += cost % FOUND;
  return at;
}

kmp_progress kmp_scan(kmp_string pattern, kmp_string text, const int32_t *link,
                      kmp_search_result *result, kmp_work work) {
  int32_t m = length_of(pattern);
  /* The last m characters are left to the loop, which knows the stopping rules. */
  int32_t span = (length_of(text) - m) / LANES;
  kmp_symbol highest = 127;
  for (int32_t k = 0; k < m; k++) highest = pattern.at[k] > highest ? pattern.at[k] : highest;
  uint64_t words = ((uint64_t)highest + 2) * 2 * ((uint64_t)m + 1);
  if (span < m || words > work.capacity || words > (uint64_t)span * LANES) {
    return (kmp_progress){0, 0};
  }
  automaton machine = {(const char *)work.at, highest + 1, (highest + 2) * (uint32_t)sizeof(move)};
  fill_moves(pattern, link, machine, (move *)work.at);

  uint32_t row[LANES] = {0};
  for (int32_t lane = 1; lane < LANES; lane++) {
    for (int32_t i = lane * span - m; i < lane * span; i++) {
      step(machine, &row[lane], column_of(machine, text.at[i]));
    }
  }

  /* Each lane keeps its matches in its own stretch of the output, closed up afterwards. */
  int32_t *matches = result->matches.at;
  int32_t found[LANES] = {0};
  for (const kmp_symbol *at = text.at; at < text.at + span;) {
    at = run_lanes(machine, at, text.at + span, (size_t)span, row, &result->comparisons);
    for (int32_t lane = 0; lane < LANES; lane++) {
      if (row[lane] != (uint32_t)m * machine.row_bytes) continue;
      matches[lane * span + found[lane]++] = lane * span + (int32_t)(at - text.at) - m;
    }
  }
  for (int32_t lane = 0; lane < LANES; lane++) {
    for (int32_t j = 0; j < found[lane]; j++) {
      matches[result->matches.length++] = matches[lane * span + j];
    }
  }
  int32_t k = (int32_t)(row[LANES - 1] / machine.row_bytes);
  return (kmp_progress){LANES * span, k == m ? link[m] : k};
}
