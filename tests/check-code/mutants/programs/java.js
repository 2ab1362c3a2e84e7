export const JAVA = {
  functions: {
    task: 'first',
    call: 'System.out.print(KMP.indexOf(text, pattern));',
    marked: `
  public class KMP {
      static void getNext(String p, int[] next) {
          int m = p.length();
T         next[0] = -1;
T         int j = 0;
T         int k = -1;
T         while (j < m - 1) {
T             if (k == -1 || p.charAt(j) == p.charAt(k)) {
T                 j++;
T                 k++;
T                 next[j] = k;
              } else {
T                 k = next[k];
              }
          }
      }

      static int indexOf(String s, String p) {
          int n = s.length(), m = p.length();
          int[] next = new int[m];
          getNext(p, next);
S         int i = 0;
S         int j = 0;
S         while (i < n && j < m) {
S             if (j == -1 || s.charAt(i) == p.charAt(j)) {
S                 i++;
S                 j++;
              } else {
S                 j = next[j];
              }
          }
S         if (j == m) {
S             return i - j;
          }
S         return -1;
      }

      public static void main(String[] args) {
          System.out.println(indexOf("abababca", "abc"));
      }
  }
`,
  },
  local: {
    task: 'all',
    call: 'System.out.print(new Solution().search(pattern, text));',
    marked: `
  import java.util.ArrayList;
  import java.util.List;

  class Solution {
      List<Integer> search(String pat, String txt) {
          int m = pat.length(), n = txt.length();
          int[] lps = new int[m];
T         int k = 1, len = 0;
T         while (k < m) {
T             if (pat.charAt(k) == pat.charAt(len)) {
T                 len++;
T                 lps[k] = len;
T                 k++;
T             } else if (len > 0) {
T                 len = lps[len - 1];
              } else {
T                 k++;
              }
          }
          List<Integer> result = new ArrayList<>();
S         int i = 0, j = 0;
S         while (i < n) {
S             if (txt.charAt(i) == pat.charAt(j)) {
S                 i++;
S                 j++;
S             } else if (j != 0) {
S                 j = lps[j - 1];
              } else {
S                 i++;
              }
S             if (j == m) {
S                 result.add(i - j);
S                 j = lps[j - 1];
              }
          }
S         return result;
      }
  }
`,
  },
  whole: {
    task: 'all',
    reads: ['text', 'pattern'],
    call: 'Main.main(new String[0]);',
    marked: `
  import java.util.Scanner;

  public class Main {
      public static void main(String[] args) {
          Scanner in = new Scanner(System.in);
          char[] text = in.nextLine().toCharArray();
          char[] pattern = in.nextLine().toCharArray();
          int n = text.length, m = pattern.length;
          int[] table = new int[m];
T         for (int i = 1, k = 0; i < m; i++) {
T             while (k > 0 && pattern[i] != pattern[k]) k = table[k - 1];
T             if (pattern[i] == pattern[k]) k++;
T             table[i] = k;
          }
S         for (int i = 0, j = 0; i < n; i++) {
S             while (j > 0 && text[i] != pattern[j]) j = table[j - 1];
S             if (text[i] == pattern[j]) j++;
S             if (j == m) {
S                 int start = i + 1 - m;
S                 System.out.println("Found at index " + start);
S                 j = table[m - 1];
              }
          }
      }
  }
`,
  },
};
