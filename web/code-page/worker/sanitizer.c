/* What AddressSanitizer's checks need in WebAssembly, for which LLVM ships no library.
 *
 * Each 8 bytes of memory have a shadow byte, at their address divided by 8. It is 0 if all may be
 * used, 1 to 7 if only the first so many, and otherwise says why none may. */
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HEAP_EDGE = 0xfa, FREED = 0xfd, RETURNED = 0xf5, ENDED = 0xf8, GLOBAL_EDGE = 0xf9 };
enum { STACK_EDGE = 0xf2, NOWHERE = 0xfe };
enum { MEMORY_BYTES = 1 << 29, SHADOW_BYTES = MEMORY_BYTES / 8 };
enum { MARGIN = 128, UNSET = 0xbe, MOST_UNSET = 4096, QUARANTINED = 4096, BIG_BLOCK = 1 << 14 };

extern char __stack_high;
int kmp_lab_line_now;

static unsigned char *shadow_of(const void *at) { return (unsigned char *)((uintptr_t)at / 8); }
static size_t rounded(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

/* `start` is a multiple of 8. Its first `size` bytes may be used, and the rest of `whole` may not.
 */
static void mark(const void *start, size_t size, size_t whole, int reason) {
  unsigned char *shadow = shadow_of(start);
  __builtin_memset(shadow, 0, size / 8);
  __builtin_memset(shadow + size / 8, reason, whole / 8 - size / 8);
  if (size % 8) shadow[size / 8] = size % 8;
}

static int is_poisoned(const char *at) {
  signed char usable = (signed char)*shadow_of(at);
  return usable && (int)((uintptr_t)at % 8) >= usable;
}

static _Noreturn void die(const char *kind) {
  (void)fprintf(stderr, "AddressSanitizer: %s \n", kind);
  abort();
}

static _Noreturn void report(const char *at) {
  const unsigned char *shadow = shadow_of(at);
  if (*shadow < 8) shadow++;
  const char *kind = "stack-buffer-overflow";
  if (*shadow == HEAP_EDGE) kind = "heap-buffer-overflow";
  if (*shadow == GLOBAL_EDGE) kind = "global-buffer-overflow";
  if (*shadow == FREED) kind = "heap-use-after-free";
  if (*shadow == RETURNED) kind = "stack-use-after-return";
  if (*shadow == ENDED) kind = "stack-use-after-scope";
  if (*shadow == NOWHERE)
    kind = (char *)__builtin_frame_address(0) < at ? "stack-overflow" : "SEGV";
  die(kind);
}

void *__asan_region_is_poisoned(void *start, size_t size) {
  for (char *at = start; size > 0; at++, size--) {
    if (is_poisoned(at)) return at;
    if (size > 8 && !*shadow_of(at) && (uintptr_t)at % 8 == 0) at += 7, size -= 7;
  }
  return NULL;
}

static void check(const void *start, size_t size) {
  const char *bad = __asan_region_is_poisoned((void *)start, size);
  if (!start && size > 0) die("SEGV");
  if (bad) report(bad);
}

/* ---- What the compiler's checks call ---- */

static void check_access(const char *at, size_t size) {
  if (*shadow_of(at) || *shadow_of(at + size - 1)) check(at, size);
}

#define ACCESSES(size)                                                                             \
  void __asan_load##size(char *at) { check_access(at, size); }                                     \
  void __asan_store##size(char *at) { check_access(at, size); }
ACCESSES(1)
ACCESSES(2)
ACCESSES(4)
ACCESSES(8)
ACCESSES(16)

void __asan_loadN(char *at, size_t size) { check(at, size); }
void __asan_storeN(char *at, size_t size) { check(at, size); }

#define SETS(reason)                                                                               \
  void __asan_set_shadow_##reason(void *shadow, size_t size) { memset(shadow, 0x##reason, size); }
SETS(00)
SETS(f1)
SETS(f2)
SETS(f3)
SETS(f5)
SETS(f8)

void *__asan_memset(void *to, int byte, size_t size) {
  return check(to, size), memset(to, byte, size);
}
void *__asan_memmove(void *to, const void *from, size_t size) {
  return check(from, size), check(to, size), memmove(to, from, size);
}
void *__asan_memcpy(void *to, const void *from, size_t size) {
  return __asan_memmove(to, from, size);
}

/* The shadow itself is no place for the program, and a null pointer leads there. */
void __asan_init(void) { mark(NULL, 0, SHADOW_BYTES, NOWHERE); }
void __asan_version_mismatch_check_v8(void) {}
/* libc++ checks its containers' indices itself. */
void __sanitizer_annotate_contiguous_container(void *a, void *b, void *c, void *d) {}
void __sanitizer_annotate_double_ended_contiguous_container(void *a, void *b, void *c, void *d,
                                                            void *e, void *f) {}
int __sanitizer_verify_contiguous_container(void *a, void *b, void *c) { return 1; }
void __asan_before_dynamic_init(const char *file) {}
void __asan_after_dynamic_init(void) {}

typedef struct {
  char *start;
  size_t size, whole;
  void *unused[5];
} global;

void __asan_register_globals(global *all, size_t count) {
  for (global *one = all; one < all + count; one++)
    mark(one->start, one->size, one->whole, GLOBAL_EDGE);
}
void __asan_unregister_globals(global *all, size_t count) {}

typedef struct {
  const char *file;
  int line, column;
  const struct {
    short kind, info;
    char name[];
  } * type;
} array_use;

void __ubsan_handle_out_of_bounds_abort(array_use *use, long index) {
  (void)fprintf(stderr, "runtime error: index %ld out of bounds for type %s\n", index,
                use->type->name);
  abort();
}

/* ---- The stack ---- */

static void allow(const char *start, const char *end) {
  if (start && start < end) memset(shadow_of(start), 0, (size_t)(end - start) / 8);
}

void __asan_handle_no_return(void) { allow(__builtin_frame_address(0), &__stack_high); }
void __asan_allocas_unpoison(const char *start, const char *end) { allow(start, end); }
void __asan_alloca_poison(char *start, size_t size) {
  mark(start - 32, 0, 32, STACK_EDGE);
  mark(start, size, rounded(size, 32) + 32, STACK_EDGE);
}
void __asan_poison_stack_memory(char *start, size_t size) { mark(start, 0, size, ENDED); }
void __asan_unpoison_stack_memory(char *start, size_t size) { mark(start, size, size, 0); }

/* A function's arrays live in one of a ring of frames, so that they stay poisoned for a while after
 * it returns. It then zeroes the first byte of its slot, to which the frame's last word points. A
 * jump leaves that undone, but no frame is live whose owner lies no higher on the stack than we do.
 */
enum { RING = 32 };
typedef struct {
  char is_taken, *owner;
} slot;
int __asan_option_detect_stack_use_after_return = 1;

static void *take_frame(slot *one, char *frame, size_t whole, size_t size) {
  char *here = __builtin_frame_address(0);
  if (one->is_taken && one->owner > here) return NULL;
  *one = (slot){1, here};
  ((slot **)(frame + whole))[-1] = one;
  allow(frame, frame + size);
  return frame;
}

#define FRAMES(class)                                                                              \
  void *__asan_stack_malloc_##class(size_t size) {                                                 \
    static _Alignas(64) char frames[RING][64 << (class)];                                          \
    static slot slots[RING];                                                                       \
    static unsigned turn;                                                                          \
    turn = (turn + 1) % RING;                                                                      \
    return take_frame(slots + turn, frames[turn], 64 << (class), size);                            \
  }                                                                                                \
  void __asan_stack_free_##class(char *frame, size_t size) {                                       \
    ((slot **)(frame + (64 << (class))))[-1]->is_taken = 0;                                        \
    mark(frame, 0, size, RETURNED);                                                                \
  }
FRAMES(0)
FRAMES(1)
FRAMES(2)
FRAMES(3)
FRAMES(4)
FRAMES(5)
FRAMES(6)
FRAMES(7)
FRAMES(8)
FRAMES(9)
FRAMES(10)

/* ---- The heap. Each block has a margin on both sides, and its size in the first ---- */

void *__real_malloc(size_t size);
void __real_free(void *block);

size_t __sanitizer_get_allocated_size(const void *block) { return ((const size_t *)block)[-1]; }
int __sanitizer_get_ownership(const void *block) {
  const unsigned char *shadow = shadow_of(block);
  return block && (uintptr_t)block % 8 == 0 && shadow[-1] == HEAP_EDGE && shadow[0] != FREED &&
         ((void *const *)block)[-2] == block;
}

void *__wrap_malloc(size_t size) {
  char *whole = size < MEMORY_BYTES ? __real_malloc(rounded(size, 8) + 2 * MARGIN) : NULL;
  if (!whole) (void)fputs("out of memory\n", stderr), abort();
  char *block = whole + MARGIN;
  ((size_t *)block)[-1] = size;
  ((void **)block)[-2] = block;
  mark(whole, 0, MARGIN, HEAP_EDGE);
  mark(block, size, rounded(size, 8) + MARGIN, HEAP_EDGE);
  return memset(block, UNSET, size < MOST_UNSET ? size : MOST_UNSET);
}

/* A small block waits its turn before it is used again, so that a late use of it shows. */
void __wrap_free(char *block) {
  static char *waiting[QUARANTINED];
  static unsigned turn;
  if (!block) return;
  if (!__sanitizer_get_ownership(block)) die("bad-free");
  size_t size = __sanitizer_get_allocated_size(block);
  mark(block, 0, rounded(size, 8) + MARGIN, FREED);
  char *whole = block - MARGIN;
  if (size >= BIG_BLOCK) {
    __real_free(whole);
  } else {
    turn = (turn + 1) % QUARANTINED;
    __real_free(waiting[turn]);
    waiting[turn] = whole;
  }
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) { return __wrap_malloc(size); }
void *__wrap_calloc(size_t count, size_t size) {
  size_t bytes = size && count > MEMORY_BYTES / size ? MEMORY_BYTES : count * size;
  return memset(__wrap_malloc(bytes), 0, bytes);
}
void *__wrap_realloc(char *old, size_t size) {
  size_t kept = __sanitizer_get_ownership(old) ? __sanitizer_get_allocated_size(old) : 0;
  void *block = memcpy(__wrap_malloc(size), old, kept < size ? kept : size);
  __wrap_free(old);
  return block;
}

/* ---- The C library. A write is checked once it is made, since its length is only then known ----
 */

size_t __wrap_strnlen(const char *string, size_t most) {
  for (size_t length = 0;; length++) {
    if (length == most) return most;
    if (is_poisoned(string + length)) report(string + length);
    if (!string[length]) return length;
  }
}
size_t __wrap_strlen(const char *string) { return __wrap_strnlen(string, SIZE_MAX); }
static char *whole(const char *string) { return __wrap_strlen(string), (char *)string; }

int __wrap_strncmp(const char *a, const char *b, size_t most) {
  for (; most > 0; a++, b++, most--) {
    check(a, 1), check(b, 1);
    if (*a != *b || !*a) return (unsigned char)*a - (unsigned char)*b;
  }
  return 0;
}
int __wrap_strcmp(const char *a, const char *b) { return __wrap_strncmp(a, b, SIZE_MAX); }

#define WRAP(type, name, parameters, result)                                                       \
  type __real_##name parameters;                                                                   \
  type __wrap_##name parameters { return result; }
WRAP(int, memcmp, (const void *a, const void *b, size_t size),
     (check(a, size), check(b, size), __real_memcmp(a, b, size)))
WRAP(char *, strcpy, (char *to, const char *from), __asan_memcpy(to, from, __wrap_strlen(from) + 1))
WRAP(char *, strcat, (char *to, const char *from),
     (__wrap_strcpy(to + __wrap_strlen(to), from), to))
WRAP(char *, strncpy, (char *to, const char *from, size_t most),
     (__wrap_strnlen(from, most), check(to, most), __real_strncpy(to, from, most)))
WRAP(char *, strncat, (char *to, const char *from, size_t most),
     (__wrap_strnlen(from, most), whole(__real_strncat(to, from, most))))
WRAP(char *, strchr, (const char *string, int letter), __real_strchr(whole(string), letter))
WRAP(char *, strrchr, (const char *string, int letter), __real_strrchr(whole(string), letter))
WRAP(char *, strstr, (const char *text, const char *part), __real_strstr(whole(text), whole(part)))
WRAP(size_t, strspn, (const char *string, const char *set), __real_strspn(whole(string), set))
WRAP(size_t, strcspn, (const char *string, const char *set), __real_strcspn(whole(string), set))
WRAP(char *, strtok, (char *string, const char *set),
     __real_strtok(string ? whole(string) : NULL, set))

int __real_vsnprintf(char *to, size_t most, const char *format, va_list values);
int __wrap_vsnprintf(char *to, size_t most, const char *format, va_list values) {
  int length = __real_vsnprintf(to, most, format, values);
  if (most > 0) whole(to);
  return length;
}

/* Of the places that were filled, a string is checked to its end and any other at its start. */
int __real_vsscanf(const char *input, const char *format, va_list places);
int __wrap_vsscanf(const char *input, const char *format, va_list places) {
  va_list unchecked;
  va_copy(unchecked, places);
  int count = __real_vsscanf(input, format, places);
  for (int left = count; left > 0 && (format = __real_strchr(format, '%')); format++) {
    if (*++format == '%' || *format == '*') continue;
    format += __real_strspn(format, "0123456789hljzt");
    char *place = va_arg(unchecked, char *);
    *format == 's' || *format == '[' ? (void)whole(place) : check(place, 1);
    left -= *format != 'n';
  }
  va_end(unchecked);
  return count;
}
