/* ---- From here on, input, output, loops and memory go through the test ---- */
#undef printf
#undef fprintf
#undef putchar
#undef getchar
#undef putc
#undef getc
#undef scanf
#undef fscanf
#define printf kmp_lab_printf
#define fprintf(stream, ...) ((stream) == stderr ? 0 : kmp_lab_printf(__VA_ARGS__))
#define puts(words) kmp_lab_printf("%s\n", words)
#define fputs(words, stream) fprintf(stream, "%s", words)
#define putchar kmp_lab_putchar
#define putc(letter, stream) fprintf(stream, "%c", letter)
#define scanf(format, ...)                                                                         \
  kmp_lab_after_scan(sscanf(kmp_lab_unread, format "%n", ##__VA_ARGS__, &kmp_lab_scanned))
#define fscanf(stream, ...) scanf(__VA_ARGS__)
#define getchar kmp_lab_getchar
#define getc(stream) kmp_lab_getchar()
#define getch kmp_lab_getchar
#define gets(line) kmp_lab_gets(line, KMP_LAB_LONGEST, 0)
#define fgets(line, size, stream) kmp_lab_gets(line, (long)(size), 1)
#define freopen(name, mode, stream) (stream)
#define fclose(stream) 0
#define system(command) 0
#define clrscr() 0
#define sync_with_stdio(wanted) sync_with_stdio(true)
#define exit(status) (kmp_lab_note("|e", 0), kmp_lab_stop())
#define main kmp_lab_main

/* The formatter would put a space before each bracket, which changes what is defined. */
/* clang-format off */
#define for(...) for (__VA_ARGS__) if (kmp_lab_tick(__LINE__)) {} else
#define while(...) while (kmp_lab_tick(__LINE__), (__VA_ARGS__))
/* clang-format on */

#ifdef __cplusplus
#define KMP_LAB_TAKE(tag, cells) kmp_lab_take(tag, cells, kmp_lab_best())
#define KMP_LAB_PUT_BACK(variable, is_array, first) kmp_lab_restore(variable, first, kmp_lab_best())
#else
#define KMP_LAB_TAKE(tag, cells) kmp_lab_take_cells(tag, cells, sizeof *(cells))
#define KMP_LAB_PUT_BACK(variable, is_array, first)                                                \
  kmp_lab_restore_bytes((void *)&(variable), sizeof(variable), is_array, first)
#endif
#ifndef __cpp_exceptions
void kmp_lab_stop(void) { longjmp(kmp_lab_exit, KMP_LAB_DONE); }
#endif
#if __SIZEOF_SIZE_T__ < 8
#define KMP_LAB_WIDE(size) (0ULL + (size))
#else
#define KMP_LAB_WIDE(size) (size)
#endif
#define KMP_LAB_IS_FRESH (!kmp_lab_job.keeps || !kmp_lab_job.index)
#define KMP_LAB_RESTORE(variable, is_array)                                                        \
  {                                                                                                \
    static void *kmp_lab_first;                                                                    \
    if (KMP_LAB_IS_FRESH) KMP_LAB_PUT_BACK(variable, is_array, &kmp_lab_first);                    \
  }
#define KMP_LAB_FILL(array, count)                                                                 \
  for (long kmp_lab_j = 0; kmp_lab_j < (long)(count); kmp_lab_j++)                                 \
  (array)[kmp_lab_j] = kmp_lab_job.fill
#define KMP_LAB_COPY(array, string)                                                                \
  for (long kmp_lab_j = 0; kmp_lab_j <= (string).size; kmp_lab_j++)                                \
  (array)[kmp_lab_j] = (string).at[kmp_lab_j]
/* Which function's result is awaited, by its place in the student's code. */
long kmp_lab_awaited;

#ifndef KMP_LAB_SANITIZED
#define malloc(size) kmp_lab_allocate(size, KMP_LAB_UNSET)
#define calloc(count, size) kmp_lab_allocate((count) * (size), 0)
#define realloc kmp_lab_reallocate
#define free(block) (void)(block)
#ifdef __cplusplus
void *operator new[](size_t size) { return malloc(size); }
void operator delete[](void *) noexcept {}
#endif
#endif
