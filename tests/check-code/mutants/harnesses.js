// What surrounds a program so that one process runs it on many inputs. A harness takes a count as
// its argument, reads two lines for each input, and prints a semicolon after each result.

/** Far more than any input here needs. Counting finds a hang at once, however busy the machine. */
const MOST_PASSES = 10000;

/** How Python, which is compiled only as it runs, says that it could not be. */
export const SYNTAX_ERROR_STATUS = 77;

const c = (source, { call, reads }) => `
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define CLEAR(array) memset(array, 0, sizeof array)
static int passes;
static int countPass(void) { if (++passes > ${MOST_PASSES}) _Exit(1); return 1; }
// An exact fit, so that the sanitizer sees a step outside.
static char *readWord(void) { char word[512]; scanf("%511s", word); return strdup(word); }
#define main studentMain
${source}
#undef main
int main(int argc, char **argv) {
  for (int left = atoi(argv[1]); left--; putchar(';')) {
    ${reads ? '' : 'char *text = readWord(), *pattern = readWord();'}
    passes = 0;
    ${call}
  }
}`;

/** Apart from the rest, so that it can be compiled once. */
export const CPP_HEADER = `
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>
static int passes;
static bool countPass() { if (++passes > ${MOST_PASSES}) std::_Exit(1); return true; }
#define endl '\\n'`;

const cpp = (source, { call, reads }) => `
#define main studentMain
${source}
#undef main
int main(int argc, char **argv) {
  std::cin.tie(nullptr);
  for (int left = std::atoi(argv[1]); left--; std::cout << ';') {
    ${reads ? '' : 'std::string text, pattern; std::cin >> text >> pattern;'}
    passes = 0;
    ${call}
  }
}`;

const java = (source, { call }) => String.raw`
import java.io.*;
${source.replace('public class', 'class').replace(/countPass/g, 'Harness.$&')}
class Harness {
  static int passes;
  static boolean countPass() { if (++passes > ${MOST_PASSES}) System.exit(1); return true; }
  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
    System.setOut(new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
    for (int left = Integer.parseInt(args[0]); left-- > 0; System.out.print(';')) {
      String text = in.readLine(), pattern = in.readLine();
      System.setIn(new ByteArrayInputStream((text + "\n" + pattern + "\n").getBytes()));
      passes = 0;
      ${call}
    }
    System.out.flush();
  }
}`;

const python = (source, { call, reads }) => String.raw`
import sys
def countPass():
    global passes
    passes += 1
    if passes > ${MOST_PASSES}: sys.exit(1)
    return True
try: code = compile(${JSON.stringify(source)}, "student", "exec")
except SyntaxError: sys.exit(${SYNTAX_ERROR_STATUS})
read = iter(sys.stdin.read().split()).__next__
def student_main():
    names = dict(__name__="student", countPass=countPass, input=read)
    exec(code, names)
    return names
${reads ? '' : 'globals().update(student_main())'}
for _ in range(int(sys.argv[1])):
    ${reads ? '' : 'text, pattern = read(), read()'}
    passes = 0
    ${call}
    print(end=";")`;

const javascript = (source, { call, reads }) => String.raw`
const words = require('fs').readFileSync(0, 'utf8').split('\n');
let printed = '', passes, input;
const console = { log: (value) => (printed += String(value) + '\n') };
const countPass = () => ++passes <= ${MOST_PASSES} || process.exit(1);
function studentMain(require = () => ({ readFileSync: () => input })) {
${reads ? source : ''}
}
${reads ? '' : source}
for (let at = 0; at < 2 * process.argv[2]; at += 2, printed += ';') {
  const [text, pattern] = words.slice(at, at + 2);
  input = text + '\n' + pattern + '\n';
  passes = 0;
  ${call}
}
process.stdout.write(printed);`;

const HARNESSES = { c, cpp, java, python, javascript };

function watched({ code }, language) {
  if (language === 'python') return code.replace(/\bwhile /, '$&countPass() and ');
  return code.replace(/\bwhile \(|\bfor \([^;:]*; /, '$&countPass() && ');
}

export function inHarness({ program, lines }) {
  const source = lines.map((line) => watched(line, program.language)).join('\n');
  return HARNESSES[program.language](source, program);
}
