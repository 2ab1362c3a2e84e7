// What surrounds a program so that one process runs it on many inputs. A harness takes a part and a
// count as arguments, reads two lines for each input, and prints a semicolon after each result. For
// the table, it prints the cells where they are complete and skips the search.

/** Far more than any input here needs. Counting finds a hang at once, however busy the machine. */
const MOST_PASSES = 10000;

/** How Python, which is compiled only as it runs, says that it could not be. */
export const SYNTAX_ERROR_STATUS = 77;

const c = (source, { call, reads }) => `
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define CLEAR(array) memset(array, 0, sizeof array)
static int tableOnly, passes;
static jmp_buf stop;
static int countPass(void) { if (++passes > ${MOST_PASSES}) _Exit(1); return 1; }
static void tableIsComplete(const int *cells, int count) {
  if (!tableOnly) return;
  for (int n = 0; n < count; n++) printf("%d ", cells[n]);
  longjmp(stop, 1);
}
// An exact fit, so that the sanitizer sees a step outside.
static char *readWord(void) { char word[64]; scanf("%63s", word); return strdup(word); }
#define main studentMain
${source}
#undef main
int main(int argc, char **argv) {
  tableOnly = !strcmp(argv[1], "table");
  for (int left = atoi(argv[2]); left--; putchar(';')) {
    ${reads ? '' : 'char *text = readWord(), *pattern = readWord();'}
    passes = 0;
    if (!setjmp(stop)) { ${call} }
  }
}`;

/** Apart from the rest, so that it can be compiled once. */
export const CPP_HEADER = `
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>
static int tableOnly, passes;
struct Stop {};
static bool countPass() { if (++passes > ${MOST_PASSES}) std::_Exit(1); return true; }
static void tableIsComplete(const std::vector<int> &cells) {
  if (!tableOnly) return;
  for (int cell : cells) std::cout << cell << ' ';
  throw Stop();
}
#define endl '\\n'`;

const cpp = (source, { call, reads }) => `
#define main studentMain
${source}
#undef main
int main(int argc, char **argv) {
  std::cin.tie(nullptr);
  tableOnly = argv[1][0] == 't';
  for (int left = std::atoi(argv[2]); left--; std::cout << ';') {
    ${reads ? '' : 'std::string text, pattern; std::cin >> text >> pattern;'}
    passes = 0;
    try { ${call} } catch (Stop) {}
  }
}`;

const java = (source, { call }) => String.raw`
import java.io.*;
${source.replace('public class', 'class').replace(/countPass|tableIsComplete/g, 'Harness.$&')}
class Harness {
  static boolean tableOnly;
  static int passes;
  static class Stop extends RuntimeException {}
  static boolean countPass() { if (++passes > ${MOST_PASSES}) System.exit(1); return true; }
  static void tableIsComplete(int[] cells) {
    if (!tableOnly) return;
    System.out.print(java.util.Arrays.toString(cells));
    throw new Stop();
  }
  public static void main(String[] args) throws IOException {
    tableOnly = args[0].equals("table");
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    System.setOut(new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
    for (int left = Integer.parseInt(args[1]); left-- > 0; System.out.print(';')) {
      String text = in.readLine(), pattern = in.readLine();
      System.setIn(new ByteArrayInputStream((text + "\n" + pattern + "\n").getBytes()));
      passes = 0;
      try { ${call} } catch (Stop stop) {}
    }
    System.out.flush();
  }
}`;

const python = (source, { call, reads }) => String.raw`
import sys
class Stop(Exception): pass
def countPass():
    global passes
    passes += 1
    if passes > ${MOST_PASSES}: sys.exit(1)
    return True
def tableIsComplete(cells):
    if sys.argv[1] == "table":
        print(*cells)
        raise Stop
try: code = compile(${JSON.stringify(source)}, "student", "exec")
except SyntaxError: sys.exit(${SYNTAX_ERROR_STATUS})
read = iter(sys.stdin.read().split()).__next__
def student_main():
    names = dict(__name__="student", countPass=countPass, tableIsComplete=tableIsComplete, input=read)
    exec(code, names)
    return names
${reads ? '' : 'globals().update(student_main())'}
for _ in range(int(sys.argv[2])):
    ${reads ? '' : 'text, pattern = read(), read()'}
    passes = 0
    try: ${call}
    except Stop: pass
    print(end=";")`;

const javascript = (source, { call, reads }) => String.raw`
const words = require('fs').readFileSync(0, 'utf8').split('\n');
const STOP = Symbol();
let printed = '', passes, input;
const console = { log: (value) => (printed += String(value) + '\n') };
const countPass = () => ++passes <= ${MOST_PASSES} || process.exit(1);
function tableIsComplete(cells) {
  if (process.argv[2] !== 'table') return;
  console.log(Array.from(cells, String));
  throw STOP;
}
function studentMain(require = () => ({ readFileSync: () => input })) {
${reads ? source : ''}
}
${reads ? '' : source}
for (let at = 0; at < 2 * process.argv[3]; at += 2, printed += ';') {
  const [text, pattern] = words.slice(at, at + 2);
  input = text + '\n' + pattern + '\n';
  passes = 0;
  try { ${call} } catch (thrown) { if (thrown !== STOP) throw thrown; }
}
process.stdout.write(printed);`;

const HARNESSES = { c, cpp, java, python, javascript };

function watched({ part, code }, language) {
  if (part === 'complete') return code.replace(/\S.*/, 'tableIsComplete($&);');
  if (language === 'python') return code.replace(/\bwhile /, '$&countPass() and ');
  return code.replace(/\bwhile \(|\bfor \([^;:]*; /, '$&countPass() && ');
}

export function inHarness({ program, lines }) {
  const source = lines.map((line) => watched(line, program.language)).join('\n');
  return HARNESSES[program.language](source, program);
}
