/* cmocka, with the headers that it needs first. */
#ifndef HARNESS_H
#define HARNESS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "oracle.h"

#define TEST(name) static void name(void **state __attribute__((unused)))
#define OK(call) assert_int_equal((call), KMP_OK)
#define NUMBERS(name, size)                                                                        \
  int32_t name##_cells[(size)];                                                                    \
  kmp_numbers name = {name##_cells, (size), 0}

#endif
