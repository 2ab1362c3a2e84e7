export const JAVASCRIPT = {
  functions: {
    task: 'contains',
    call: 'console.log(contains(text, pattern));',
    marked: `
  function buildTable(pattern) {
    const m = pattern.length;
T   const table = [0];
T   let i = 1;
T   let len = 0;
T   while (i < m) {
T     if (pattern[i] === pattern[len]) {
T       len += 1;
T       table[i] = len;
T       i += 1;
T     } else if (len === 0) {
T       table[i] = 0;
T       i += 1;
      } else {
T       len = table[len - 1];
      }
    }
T   return table;
  }

  function contains(text, pattern) {
    const n = text.length;
    const m = pattern.length;
    const table = buildTable(pattern);
S   let i = 0;
S   let j = 0;
S   while (i < n) {
S     if (text[i] === pattern[j]) {
S       if (j === m - 1) return true;
S       i += 1;
S       j += 1;
S     } else if (j > 0) {
S       j = table[j - 1];
      } else {
S       i += 1;
      }
    }
S   return false;
  }
`,
  },
  local: {
    task: 'all',
    call: 'console.log(kmpSearch(pattern, text));',
    marked: `
  const kmpSearch = (word, str) => {
    const m = word.length;
    const n = str.length;
T   const next = new Array(m + 1).fill(0);
T   next[0] = -1;
T   for (let i = 1, k = -1; i <= m; i++) {
T     while (k !== -1 && word[k] !== word[i - 1]) k = next[k];
T     k++;
T     next[i] = k;
    }
    const matches = [];
S   for (let i = 0, j = 0; i < n; i++) {
S     while (j !== -1 && word[j] !== str[i]) j = next[j];
S     j++;
S     if (j === m) {
S       matches.push(i + 1 - m);
S       j = next[m];
      }
    }
S   return matches;
  };
`,
  },
  whole: {
    task: 'first',
    reads: ['pattern', 'text'],
    call: 'studentMain();',
    marked: String.raw`
  const lines = require('fs').readFileSync(0, 'utf8').split('\n');
  const pattern = lines[0].trim();
  const text = lines[1].trim();
  const m = pattern.length;
  const n = text.length;

T const next = new Array(m + 1).fill(0);
T let q = 1;
T let k = 0;
T while (q < m) {
T   if (k === 0 || pattern[q - 1] === pattern[k - 1]) {
T     q++;
T     k++;
T     next[q] = k;
    } else {
T     k = next[k];
    }
  }

S let i = 0;
S let j = 1;
S while (i < n && j <= m) {
S   if (j === 0 || text[i] === pattern[j - 1]) {
S     i++;
S     j++;
    } else {
S     j = next[j];
    }
  }
S console.log(j > m ? i - m : -1);
`,
  },
};
