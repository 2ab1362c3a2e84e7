/* cmocka, with the headers that it needs first. */
#ifndef HARNESS_H
#define HARNESS_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <unistd.h>

#include <cmocka.h>

#include "oracle.h"

/* The alarm ends a test that hangs. */
#define TEST_SECONDS 300
#define TEST(name)                                                                                 \
  static void name##_body(void);                                                                   \
  static void name(void **state __attribute__((unused))) {                                         \
    alarm(TEST_SECONDS);                                                                           \
    name##_body();                                                                                 \
  }                                                                                                \
  static void name##_body(void)
#define OK(call) assert_int_equal((call), KMP_OK)
#define NUMBERS(name, size)                                                                        \
  int32_t name##_cells[(size)];                                                                    \
  kmp_numbers name = {name##_cells, (size), 0}

#endif
