export const C = {
  functions: {
    task: 'count',
    call: 'printf("%d", countMatches(text, pattern));',
    marked: String.raw`
  #include <stdio.h>
  #include <stdlib.h>
  #include <string.h>

  void fillLps(const char *pat, int m, int *lps) {
T     int len = 0;
T     int i = 1;
T     lps[0] = 0;
T     while (i < m) {
T         if (pat[i] == pat[len]) {
T             len++;
T             lps[i] = len;
T             i++;
T         } else if (len != 0) {
T             len = lps[len - 1];
          } else {
T             lps[i] = 0;
T             i++;
          }
      }
  }

  int countMatches(const char *txt, const char *pat) {
      int n = strlen(txt);
      int m = strlen(pat);
      int *lps = malloc(m * sizeof(int));
      fillLps(pat, m, lps);
S     int count = 0;
S     int i = 0, j = 0;
S     while (i < n) {
S         if (txt[i] == pat[j]) {
S             i++;
S             j++;
S             if (j == m) {
S                 count++;
S                 j = lps[j - 1];
              }
S         } else if (j > 0) {
S             j = lps[j - 1];
          } else {
S             i++;
          }
      }
      free(lps);
S     return count;
  }

  int main(void) {
      printf("%d\n", countMatches("abababca", "aba"));
      return 0;
  }
`,
  },
  local: {
    task: 'first',
    call: 'printf("%d", find(pattern, text));',
    marked: `
  #include <string.h>

  int find(char *p, char *s) {
      int m = strlen(p), n = strlen(s);
T     int next[m + 1];
T     next[0] = -1;
T     for (int i = 0; i < m; i++) {
T         int k = next[i];
T         while (k >= 0 && p[k] != p[i]) {
T             k = next[k];
          }
T         next[i + 1] = k + 1;
      }
S     int j = 0;
S     for (int i = 0; i < n; i++) {
S         while (j >= 0 && p[j] != s[i]) {
S             j = next[j];
          }
S         j++;
S         if (j == m) {
S             return i - m + 1;
          }
      }
S     return -1;
  }
`,
  },
  whole: {
    task: 'all',
    reads: ['pattern', 'text'],
    call: 'CLEAR(p); CLEAR(s); CLEAR(fail); studentMain();',
    marked: String.raw`
  #include <stdio.h>
  #include <string.h>

  #define MAX 1005

  char p[MAX], s[MAX];
  int fail[MAX];

  int main(void) {
      scanf("%s", p + 1);
      scanf("%s", s + 1);
      int m = strlen(p + 1);
      int n = strlen(s + 1);
T     for (int i = 2, j = 0; i <= m; i++) {
T         while (j > 0 && p[i] != p[j + 1]) j = fail[j];
T         if (p[i] == p[j + 1]) j++;
T         fail[i] = j;
      }
S     for (int i = 1, j = 0; i <= n; i++) {
S         while (j > 0 && s[i] != p[j + 1]) j = fail[j];
S         if (s[i] == p[j + 1]) j++;
S         if (j == m) {
S             printf("%d\n", i - m);
S             j = fail[j];
          }
      }
      return 0;
  }
`,
  },
};
