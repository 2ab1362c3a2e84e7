/* ---- What C++ adds: its streams, its containers, and a stop that runs destructors ---- */
#include <new>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

/* Of two overloads that fit, the one with the higher rank is taken. */
template <int rank> struct kmp_lab_rank : kmp_lab_rank<rank - 1> {};
template <> struct kmp_lab_rank<0> {};
typedef kmp_lab_rank<4> kmp_lab_best;

template <class T>
auto kmp_lab_take(char tag, const T &items, kmp_lab_rank<3>)
    -> decltype((void)(long)*items.begin()) {
  long most = kmp_lab_open_field(tag);
  for (auto item = items.begin(); item != items.end() && most-- > 0; ++item)
    kmp_lab_note_cell((int)*item);
}
template <class T>
auto kmp_lab_take(char tag, T *cells, kmp_lab_rank<2>) -> decltype((void)(long)*cells) {
  kmp_lab_take_cells(tag, cells, sizeof(T));
}
template <class T>
auto kmp_lab_take(char tag, const T &owner, kmp_lab_rank<1>)
    -> decltype((void)(long)owner.get()[0]) {
  kmp_lab_take(tag, owner.get(), kmp_lab_best());
}
template <class T> void kmp_lab_take(char tag, const T &, kmp_lab_rank<0>) {
  if (kmp_lab_open_field(tag)) kmp_lab_note(" ?", 0);
}
template <class T> void kmp_lab_take(char tag, std::vector<T> *items, kmp_lab_rank<4>) {
  if (items) kmp_lab_take(tag, *items, kmp_lab_best());
}

inline void kmp_lab_give(bool answer, std::true_type) { kmp_lab_note("|b %ld", answer); }
template <class T> void kmp_lab_give(const T &number, std::true_type) {
  kmp_lab_note("|v %ld", (int)number);
}
inline void kmp_lab_give(const std::string &words, std::false_type) {
  kmp_lab_note("|s ", 0);
  for (char letter : words) {
    const char format[] = {strchr("|%\r\n@", letter) ? ' ' : letter, 0};
    kmp_lab_note(format, 0);
  }
}
template <class T> void kmp_lab_give(const T &items, std::false_type) {
  kmp_lab_take('r', items, kmp_lab_best());
}
template <class T> void kmp_lab_give(const T &value) {
  kmp_lab_give(value, typename std::is_arithmetic<T>::type());
}

template <class T> T kmp_lab_count_slice(T slice) {
  if (kmp_lab_job.counts) kmp_lab_passes += (long)slice.size();
  return slice;
}

template <class T>
typename std::enable_if<std::is_trivially_copyable<T>::value>::type
kmp_lab_restore(T &variable, void **first, kmp_lab_rank<3>) {
  if (!std::is_const<T>::value)
    kmp_lab_restore_bytes((void *)&variable, sizeof(T), std::is_array<T>::value, first);
}
/* Short strings touch only the start of a big vector. */
template <class T> void kmp_lab_restore(std::vector<T> &items, void **first, kmp_lab_rank<2>) {
  if (!*first) *first = new std::vector<T>(items);
  const std::vector<T> &kept = *(std::vector<T> *)*first;
  items.resize(kept.size());
  for (size_t j = 0; j < kept.size() && j < 2 * KMP_LAB_LONGEST; j++) items[j] = kept[j];
}
template <class T>
auto kmp_lab_restore(T &variable, void **first, kmp_lab_rank<1>)
    -> decltype((void)(variable = variable)) {
  if (!*first) *first = new T(variable);
  variable = *(T *)*first;
}
template <class T> void kmp_lab_restore(T &, void **, kmp_lab_rank<0>) {}

#ifdef KMP_LAB_STREAMS
#include <iostream>
struct kmp_lab_streams : std::streambuf {
  int overflow(int letter) override { return kmp_lab_putchar(letter); }
  int underflow() override { return *kmp_lab_unread ? *kmp_lab_unread : uflow(); }
  int uflow() override { return kmp_lab_getchar(); }
};

/* A stream would swallow the stop, unless it is told to pass on what its buffer throws. */
static void kmp_lab_open_streams(void) {
  static kmp_lab_streams streams;
  std::cin.rdbuf(&streams);
  std::cin.exceptions(std::ios::badbit);
  std::cout.rdbuf(&streams);
  std::cerr.rdbuf(0);
}
#else
static void kmp_lab_open_streams(void) {}
#endif

int kmp_lab_inner(void);
#ifdef __cpp_exceptions
struct kmp_lab_stopped {};
void kmp_lab_stop(void) { throw kmp_lab_stopped(); }

int kmp_lab_call(void) {
  kmp_lab_open_streams();
  try {
    return kmp_lab_inner();
  } catch (const kmp_lab_stopped &) {
    return KMP_LAB_DONE;
  } catch (const std::out_of_range &) {
    return KMP_LAB_OUTSIDE;
  } catch (...) {
    return KMP_LAB_THREW;
  }
}
#else
int kmp_lab_call(void) {
  kmp_lab_open_streams();
  return kmp_lab_inner();
}
#endif
