export const PYTHON = {
  functions: {
    task: 'count',
    call: 'print(count_occurrences(pattern, text))',
    marked: `
  def compute_prefix(pattern):
      m = len(pattern)
T     pi = [0] * (m + 1)
T     k = 0
T     for q in range(2, m + 1):
T         while k > 0 and pattern[k] != pattern[q - 1]:
T             k = pi[k]
T         if pattern[k] == pattern[q - 1]:
T             k += 1
T         pi[q] = k
T     return pi


  def count_occurrences(pattern, text):
      m, n = len(pattern), len(text)
      pi = compute_prefix(pattern)
S     count = 0
S     q = 0
S     for i in range(n):
S         while q > 0 and pattern[q] != text[i]:
S             q = pi[q]
S         if pattern[q] == text[i]:
S             q += 1
S         if q == m:
S             count += 1
S             q = pi[q]
S     return count


  if __name__ == "__main__":
      print(count_occurrences("aba", "abababca"))
`,
  },
  local: {
    task: 'first',
    call: 'print(Solution().strStr(text, pattern))',
    marked: `
  class Solution:
      def strStr(self, haystack: str, needle: str) -> int:
          n, m = len(haystack), len(needle)
T         lps = [0] * m
T         k = 0
T         for i in range(1, m):
T             while k > 0 and needle[i] != needle[k]:
T                 k = lps[k - 1]
T             if needle[i] == needle[k]:
T                 k += 1
T             lps[i] = k
S         j = 0
S         for i in range(n):
S             while j > 0 and haystack[i] != needle[j]:
S                 j = lps[j - 1]
S             if haystack[i] == needle[j]:
S                 j += 1
S             if j == m:
S                 return i - m + 1
S         return -1
`,
  },
  whole: {
    task: 'all',
    reads: ['text', 'pattern'],
    call: 'student_main()',
    marked: `
  text = input()
  pattern = input()
  n, m = len(text), len(pattern)

T fail = [-1]
T i, k = 0, -1
T while i < m:
T     if k < 0 or pattern[i] == pattern[k]:
T         i += 1
T         k += 1
T         fail.append(k)
      else:
T         k = fail[k]

  positions = []
S i, j = 0, 0
S while i < n:
S     if j < 0 or text[i] == pattern[j]:
S         i += 1
S         j += 1
S         if j == m:
S             positions.append(i - m)
S             j = fail[j]
      else:
S         j = fail[j]
S print(*positions)
`,
  },
};
