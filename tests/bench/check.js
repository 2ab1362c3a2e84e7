// kmp-lab check, from start to report.
import { checked } from '../check-code/check.js';
import { BUGS, EXTENSION, WRITERS } from '../check-code/functions.js';
import { sourceOf } from '../check-code/mutants/margin.js';
import { PROGRAMS } from '../check-code/mutants/programs.js';
import { heading, median, report } from './figures.js';

const [HANGING] = BUGS['falls back through the wrong cell'];

export async function benchCheck() {
  heading('Checking code, median of 3');
  const sources = [
    ...PROGRAMS.map(({ name, language, lines }) => [name, language, sourceOf(lines)]),
    ...Object.entries(WRITERS).map(([language, write]) => [
      `${language}, hangs`,
      language,
      write(HANGING),
    ]),
  ];
  for (const [name, language, source] of sources) {
    const times = [];
    while (times.length < 3) {
      const start = performance.now();
      await checked(EXTENSION[language], source);
      times.push(performance.now() - start);
    }
    report(name, median(times) / 1000, 's');
  }
}
