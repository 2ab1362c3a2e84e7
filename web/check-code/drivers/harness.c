/* Makes the planned calls of a student's code in C or C++, for the command and the page alike. */
#ifndef _GLIBCXX_ASSERTIONS
#define _GLIBCXX_ASSERTIONS 1 /* NOLINT: the library's own switch for checking indices */
#endif
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define KMP_LAB_SANITIZED
#endif
#endif
#ifdef __SANITIZE_ADDRESS__
#define KMP_LAB_SANITIZED
#endif

enum { KMP_LAB_LONGEST = 400, KMP_LAB_MOST_PRINTED = 8000 };
enum { KMP_LAB_ARRAY_SIZE = 1 << 21, KMP_LAB_LAST_PASSES = 60, KMP_LAB_MOST_FAILED_READS = 20 };
enum { KMP_LAB_DONE = 1, KMP_LAB_HANG, KMP_LAB_OUTSIDE, KMP_LAB_THREW };
/* The first few cases are enough to show which string a loop works on. */
enum { KMP_LAB_MOST_SEEN = 20 };
enum { KMP_LAB_ENDLESS_OUTPUT = 2000000 };
enum { KMP_LAB_TABLE, KMP_LAB_PROBE, KMP_LAB_ANSWER };

/* `size` counts what stands before the first letter too. */
typedef struct {
  char at[KMP_LAB_LONGEST];
  int length, size;
} kmp_lab_string;

/* `start` is what stands before a string: 0 nothing, 1 a space, 2 its length, 3 that as a digit. */
struct {
  long number, index, call, start, fill, mode, counts, keeps, limit, most_printed;
  char shape[16];
} kmp_lab_job;

/* These are defined around the student's code. */
int kmp_lab_call(void);
void kmp_lab_stop(void);

kmp_lab_string kmp_lab_pattern, kmp_lab_text;
jmp_buf kmp_lab_exit;
static char kmp_lab_result[KMP_LAB_MOST_PRINTED], kmp_lab_printed[KMP_LAB_MOST_PRINTED + 1];
static char kmp_lab_input[4 * KMP_LAB_LONGEST];
static long kmp_lab_passes, kmp_lab_most_passes, kmp_lab_limit;
static long kmp_lab_bytes_printed;
static int kmp_lab_line, kmp_lab_failed_reads;

/* ---- Memory ---- */

#ifdef KMP_LAB_SANITIZED
#include <sanitizer/asan_interface.h>

/* GCC has these without their header. */
#ifdef __cplusplus
extern "C" {
#endif
int __sanitizer_get_ownership(const volatile void *start);
size_t __sanitizer_get_allocated_size(const volatile void *start);
#ifdef __cplusplus
}
#endif

/* How many bytes of its array lie at and after `start`, if that is fewer than `most`. */
static size_t kmp_lab_bytes_at(const char *start, size_t most) {
  if (__sanitizer_get_ownership(start)) return __sanitizer_get_allocated_size(start);
  const char *end = (const char *)__asan_region_is_poisoned((void *)start, most);
  return end ? (size_t)(end - start) : most;
}

static int kmp_lab_has_overrun(void) { return 0; }
#else
/* Without a sanitizer, each block gets margins, in which a stray write shows and does no harm. */
enum { KMP_LAB_MARGIN = 64, KMP_LAB_UNSET = 0xbe, KMP_LAB_MOST_BLOCKS = 32 };
static unsigned char *kmp_lab_blocks[KMP_LAB_MOST_BLOCKS];
static int kmp_lab_block_count;

static size_t *kmp_lab_size_of(void *block) {
  return (size_t *)((char *)block - 2 * (size_t)KMP_LAB_MARGIN);
}

void *kmp_lab_allocate(size_t size, int fill) {
  size_t margin = KMP_LAB_MARGIN;
  unsigned char *whole = (unsigned char *)calloc(size + 3 * margin, 1);
  unsigned char *block = whole + 2 * margin;
  *kmp_lab_size_of(block) = size;
  memset(block, fill, size < 2 * margin ? size : 2 * margin);
  memset(block - margin, KMP_LAB_UNSET, margin);
  memset(block + size, KMP_LAB_UNSET, margin);
  if (kmp_lab_block_count < KMP_LAB_MOST_BLOCKS) kmp_lab_blocks[kmp_lab_block_count++] = block;
  return block;
}

void *kmp_lab_reallocate(void *old, size_t size) {
  void *block = kmp_lab_allocate(size, KMP_LAB_UNSET);
  if (old) memcpy(block, old, *kmp_lab_size_of(old) < size ? *kmp_lab_size_of(old) : size);
  return block;
}

static size_t kmp_lab_bytes_at(const char *start, size_t most) {
  for (int n = 0; n < kmp_lab_block_count; n++) {
    if ((char *)kmp_lab_blocks[n] == start) return *kmp_lab_size_of(kmp_lab_blocks[n]);
  }
  return most;
}

static int kmp_lab_has_overrun(void) {
  int has_overrun = 0;
  while (kmp_lab_block_count > 0) {
    unsigned char *block = kmp_lab_blocks[--kmp_lab_block_count];
    const unsigned char *end = block + *kmp_lab_size_of(block);
    for (int j = 0; j < KMP_LAB_MARGIN; j++) {
      has_overrun |= block[-1 - j] != KMP_LAB_UNSET || end[j] != KMP_LAB_UNSET;
    }
  }
  return has_overrun;
}
#endif

/* The first call notes what a global holds, and each later one puts that back. */
void kmp_lab_restore_bytes(void *variable, size_t size, int is_array, void **first) {
  size_t most = 8192;
  if (is_array && size > most) size = most;
  if (*first) memcpy(variable, *first, size);
  if (!*first) *first = memcpy(malloc(size), variable, size);
}

/* ---- What the code gives ---- */

void kmp_lab_note(const char *format, long value) {
  size_t used = strlen(kmp_lab_result);
  (void)snprintf(kmp_lab_result + used, sizeof kmp_lab_result - used, format, value);
}

/* A field has room for the table and its extra cells, or for every match. */
long kmp_lab_open_field(char tag) {
  kmp_lab_note(tag == 't' ? "|t" : tag == 'w' ? "|w" : "|r", 0);
  long matches = kmp_lab_job.mode == KMP_LAB_ANSWER ? kmp_lab_text.length : 0;
  return kmp_lab_pattern.length + 2 + matches;
}

void kmp_lab_note_cell(long cell) { kmp_lab_note(labs(cell) < 10000 ? " %ld" : " ?", cell); }

void kmp_lab_take_cells(char tag, const void *cells, size_t size) {
  if (!cells) return;
  const char *start = (const char *)cells;
  size_t most = (size_t)kmp_lab_open_field(tag);
  size_t count = kmp_lab_bytes_at(start, most * size) / size;
  for (size_t j = 0; j < most && j < count; j++) {
    const void *cell = start + j * size;
    if (size == 1) kmp_lab_note_cell(*(const signed char *)cell);
    if (size == 2) kmp_lab_note_cell(*(const short *)cell);
    if (size == 4) kmp_lab_note_cell(*(const int *)cell);
    if (size > 4) kmp_lab_note_cell((long)*(const long long *)cell);
  }
}

/* Passes that print are slow, so a loop that prints without end is not waited for. */
static long kmp_lab_count_printed(long bytes) {
  kmp_lab_bytes_printed += bytes;
  if (kmp_lab_bytes_printed > KMP_LAB_ENDLESS_OUTPUT && kmp_lab_limit > kmp_lab_passes)
    kmp_lab_limit = kmp_lab_passes;
  return kmp_lab_bytes_printed - bytes;
}

int kmp_lab_putchar(int letter) {
  long used = kmp_lab_count_printed(1);
  if (used >= kmp_lab_job.most_printed) return letter;
  kmp_lab_printed[used] = (char)(letter == '\n' ? '~' : strchr("|~\r@", letter) ? ' ' : letter);
  kmp_lab_printed[used + 1] = 0;
  return letter;
}

__attribute__((format(printf, 1, 2))) int kmp_lab_printf(const char *format, ...) {
  if (kmp_lab_bytes_printed >= kmp_lab_job.most_printed)
    return kmp_lab_count_printed((long)strlen(format)) > 0;
  static char words[KMP_LAB_MOST_PRINTED + 1];
  va_list values;
  va_start(values, format);
  int length = vsnprintf(words, sizeof words, format, values); /* NOLINT: it was started above */
  va_end(values);
  for (const char *letter = words; *letter; letter++) kmp_lab_putchar(*letter);
  return length;
}

/* ---- What the code reads ---- */

const char *kmp_lab_unread;
int kmp_lab_scanned;

/* A program that has answered and asks for more is done, whatever it would wait for. */
int kmp_lab_fail_read(int result) {
  int has_answered = !*kmp_lab_unread && strpbrk(kmp_lab_printed, "0123456789");
  if (has_answered || ++kmp_lab_failed_reads > KMP_LAB_MOST_FAILED_READS) kmp_lab_stop();
  return result;
}

int kmp_lab_getchar(void) { return *kmp_lab_unread ? *kmp_lab_unread++ : kmp_lab_fail_read(EOF); }

int kmp_lab_after_scan(int count) {
  int used = kmp_lab_scanned;
  kmp_lab_scanned = 0;
  kmp_lab_unread += count == EOF ? strlen(kmp_lab_unread) : (size_t)used;
  return used ? count : kmp_lab_fail_read(count);
}

char *kmp_lab_gets(char *line, long size, int keeps_break) {
  if (!*kmp_lab_unread && kmp_lab_fail_read(1)) return NULL;
  long length = 0;
  while (*kmp_lab_unread && length < size - 1) {
    char letter = *kmp_lab_unread++;
    if (letter != '\n' || keeps_break) line[length++] = letter;
    if (letter == '\n') break;
  }
  line[length] = 0;
  return line;
}

static void kmp_lab_write_input(const char *pattern, const char *text) {
  kmp_lab_unread = kmp_lab_input;
  char *end = kmp_lab_input;
  *end = 0;
  for (const char *sign = kmp_lab_job.shape; *sign; sign++) {
    size_t room = sizeof kmp_lab_input - (size_t)(end - kmp_lab_input);
    const char *string = *sign == 'P' || *sign == 'm' ? pattern : text;
    if (strchr("PT", *sign)) end += snprintf(end, room, "%s", string);
    if (strchr("mn", *sign)) end += snprintf(end, room, "%d", (int)strlen(string));
    if (strchr("|_1", *sign))
      end += snprintf(end, room, "%s", *sign == '|' ? "\n" : *sign == '_' ? " " : "1");
  }
}

/* ---- Running the jobs ---- */

/* The loop that never ends is the outermost one that is still going round. */
int kmp_lab_tick(int line) {
  if (++kmp_lab_passes <= kmp_lab_limit) return 0;
  if (line && (!kmp_lab_line || line < kmp_lab_line)) kmp_lab_line = line;
  if (kmp_lab_passes > kmp_lab_limit + KMP_LAB_LAST_PASSES) longjmp(kmp_lab_exit, KMP_LAB_HANG);
  return 0;
}

static int kmp_lab_guarded_call(void) {
  switch (setjmp(kmp_lab_exit)) {
  case 0:
    return kmp_lab_call();
  case KMP_LAB_DONE:
    return KMP_LAB_DONE;
  default:
    return KMP_LAB_HANG;
  }
}

static void kmp_lab_say(int ending) {
  if (ending != KMP_LAB_DONE) kmp_lab_result[0] = 0;
  if (ending == KMP_LAB_HANG) kmp_lab_note("|x hang %ld", kmp_lab_line);
  if (ending == KMP_LAB_OUTSIDE) kmp_lab_note("|x crash 0 out of bounds", 0);
  if (ending == KMP_LAB_THREW) kmp_lab_note("|x crash 0 exception", 0);
  if (kmp_lab_job.counts) kmp_lab_note("|n %ld", kmp_lab_passes);
  if (kmp_lab_unread[strspn(kmp_lab_unread, " \n")]) kmp_lab_note("|u", 0);
  if (ending != KMP_LAB_DONE) kmp_lab_printed[0] = 0;
  const char *tag = kmp_lab_printed[0] ? "|p " : "";
  printf("@%ld%s%s%s\n", kmp_lab_job.index++, kmp_lab_result, tag, kmp_lab_printed);
  (void)fflush(stdout);
}

static void kmp_lab_set(kmp_lab_string *string, const char *letters) {
  int length = (int)strlen(letters);
  const char before[] = {0, ' ', (char)length, (char)('0' + length)};
  string->at[0] = before[kmp_lab_job.start];
  memcpy(string->at + (kmp_lab_job.start > 0), letters, (size_t)length + 1);
  string->length = length;
  string->size = length + (kmp_lab_job.start > 0);
}

static void kmp_lab_try(char *pattern) {
  char *text = pattern + strcspn(pattern, " ");
  if (*text) *text++ = 0;
  kmp_lab_set(&kmp_lab_pattern, pattern);
  kmp_lab_set(&kmp_lab_text, text);
  kmp_lab_write_input(pattern, text);
  kmp_lab_passes = kmp_lab_line = kmp_lab_failed_reads = 0;
  kmp_lab_bytes_printed = 0;
  kmp_lab_result[0] = kmp_lab_printed[0] = 0;

  int ending = kmp_lab_guarded_call();
  if (kmp_lab_has_overrun()) ending = KMP_LAB_OUTSIDE;
  kmp_lab_say(ending);
  /* After one hang, the others need not be waited for so long. */
  if (ending == KMP_LAB_HANG) kmp_lab_limit = 2000 + 4 * kmp_lab_most_passes;
  if (ending == KMP_LAB_DONE && kmp_lab_passes > kmp_lab_most_passes)
    kmp_lab_most_passes = kmp_lab_passes;
}

static void kmp_lab_start_job(char *line) {
  long last_call = kmp_lab_job.limit ? kmp_lab_job.call : -1;
  long *settings[] = {&kmp_lab_job.number,      &kmp_lab_job.index, &kmp_lab_job.call,
                      &kmp_lab_job.start,       &kmp_lab_job.fill,  &kmp_lab_job.mode,
                      &kmp_lab_job.counts,      &kmp_lab_job.keeps, &kmp_lab_job.limit,
                      &kmp_lab_job.most_printed};
  for (size_t n = 0; n < sizeof settings / sizeof settings[0]; n++)
    *settings[n] = strtol(line + 1, &line, 10);
  (void)snprintf(kmp_lab_job.shape, sizeof kmp_lab_job.shape, "%s", line + 1);
  if (kmp_lab_job.call != last_call || kmp_lab_job.counts) kmp_lab_limit = kmp_lab_job.limit;
  printf("@job %ld\n", kmp_lab_job.number);
  (void)fflush(stdout);
}

int main(void) {
  static char jobs[1 << 20];
  (void)fread(jobs, 1, sizeof jobs - 1, stdin);
  printf("@begin\n");
  for (char *line = jobs, *end; (end = strchr(line, ',')); line = end + 1) {
    *end = 0;
    (*line == '#' ? kmp_lab_start_job : kmp_lab_try)(line);
  }
  printf("@end\n");
  (void)fflush(stdout);
  _Exit(0);
}
