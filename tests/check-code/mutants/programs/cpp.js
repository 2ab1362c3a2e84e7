export const CPP = {
  functions: {
    task: 'all',
    call: 'for (int at : findAll(text, pattern)) std::cout << at << " ";',
    marked: `
  #include <iostream>
  #include <string>
  #include <vector>
  using namespace std;

  vector<int> prefixFunction(const string &s) {
      int m = s.size();
T     vector<int> pi(m, 0);
T     for (int i = 1; i < m; i++) {
T         int k = pi[i - 1];
T         while (k > 0 && s[i] != s[k]) {
T             k = pi[k - 1];
          }
T         if (s[i] == s[k]) {
T             k++;
          }
T         pi[i] = k;
      }
T     return pi;
  }

  vector<int> findAll(const string &text, const string &pattern) {
      int n = text.size(), m = pattern.size();
      vector<int> pi = prefixFunction(pattern);
      vector<int> found;
S     int j = 0;
S     for (int i = 0; i < n; i++) {
S         while (j > 0 && text[i] != pattern[j]) {
S             j = pi[j - 1];
          }
S         if (text[i] == pattern[j]) {
S             j++;
          }
S         if (j == m) {
S             found.push_back(i - m + 1);
S             j = pi[j - 1];
          }
      }
S     return found;
  }

  int main() {
      for (int at : findAll("abababca", "aba")) cout << at << endl;
      return 0;
  }
`,
  },
  local: {
    task: 'contains',
    call: 'std::cout << std::boolalpha << occursIn(pattern, text);',
    marked: `
  #include <string>
  #include <vector>
  using namespace std;

  bool occursIn(string pattern, string text) {
      int m = pattern.length(), n = text.length();
T     vector<int> border(m + 1);
T     int k = 0;
T     for (int q = 2; q <= m; q++) {
T         while (k > 0 && pattern[k] != pattern[q - 1]) k = border[k];
T         if (pattern[k] == pattern[q - 1]) k++;
T         border[q] = k;
      }
S     int j = 0;
S     for (int i = 0; i < n; i++) {
S         while (j > 0 && pattern[j] != text[i]) j = border[j];
S         if (pattern[j] == text[i]) j++;
S         if (j == m) return true;
      }
S     return false;
  }
`,
  },
  whole: {
    task: 'count',
    reads: ['text', 'pattern'],
    call: 'studentMain();',
    marked: `
  #include <iostream>
  #include <string>
  #include <vector>
  using namespace std;

  int main() {
      string s, p;
      cin >> s >> p;
      int n = s.size(), m = p.size();
T     vector<int> nxt(m + 1);
T     nxt[0] = -1;
T     int q = 0, k = -1;
T     while (q < m) {
T         if (k == -1 || p[q] == p[k]) {
T             q++;
T             k++;
T             nxt[q] = k;
          } else {
T             k = nxt[k];
          }
      }
S     int total = 0;
S     int i = 0, j = 0;
S     while (i < n) {
S         if (j == -1 || s[i] == p[j]) {
S             i++;
S             j++;
          } else {
S             j = nxt[j];
          }
S         if (j == m) {
S             total++;
S             j = nxt[j];
          }
      }
S     cout << total << endl;
      return 0;
  }
`,
  },
};
