// code.html's runtimes: how long a check takes, its memory, and whether it agrees with the command.
import { readFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { labIn, launch, serve } from '../browser/browsers.js';
import { checkInPage } from '../browser/code-page.js';
import { checked } from '../check-code/check.js';
import { BUGS, EXTENSION, RIGHT_LOOPS, WRITERS } from '../check-code/functions.js';
import { sourceOf } from '../check-code/mutants/margin.js';
import { PROGRAMS } from '../check-code/mutants/programs.js';
import { heading, median, report } from './figures.js';
import { chosenMutants } from './mutants.js';

/** A student takes at least this long to write or mend something. */
const TYPING_MS = 8000;

/** The memory of a process and of all that it started, with what they share counted once. */
function megabytesOf(pid) {
  const read = (name) => readFileSync(`/proc/${pid}/${name}`, 'latin1');
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => read(`task/${thread}/children`).match(/\d+/g) ?? [],
    );
    return children.reduce(
      (sum, child) => sum + megabytesOf(child),
      /^Pss: *(\d+)/m.exec(read('smaps_rollup'))[1] / 1024,
    );
  } catch {
    return 0;
  }
}

async function withPage(code, use) {
  const [server, browser] = await Promise.all([
    serve(),
    launch(process.env.KMP_BROWSER ?? 'chromium'),
  ]);
  const page = await browser.newPage();
  await page.goto(`${server.origin}/code.html#code=${code}`);
  const lab = labIn(page, page, 'kmp-lab-code');
  await use(
    (source, choices) => lab.run(checkInPage, source, { code, ...choices }),
    page,
    browser.process().pid,
  );
  await browser.close();
  server.close();
}

export async function benchRuntimes() {
  for (const code of ['c', 'cpp', 'python', 'javascript']) {
    heading(`Checking ${code} in the page`);
    await withPage(code, async (check, page, pid) => {
      const seconds = async (source, task = 'table') => (await check(source, { task })).ms / 1000;
      const right = WRITERS[code](RIGHT_LOOPS.lps);
      const before = megabytesOf(pid);
      report('the first, with its download', await seconds(right), 's');
      await page.reload();
      report('at once after a reload', await seconds(right), 's');
      await page.reload();
      await sleep(TYPING_MS);
      report('after a reload and some typing', await seconds(right), 's');
      const later = [
        ...PROGRAMS.filter(({ language }) => language === code).map(({ lines, task }) => [
          sourceOf(lines),
          task,
        ]),
        ...['if for while', 'i++ is missing'].map((bug) => [WRITERS[code](BUGS[bug][0])]),
      ];
      const times = [];
      for (const given of later) times.push(await sleep(TYPING_MS).then(() => seconds(...given)));
      report('later ones, median', median(times), 's');
      report('later ones, slowest', Math.max(...times), 's');

      // Reading the memory slows the browser, so it has a run of its own.
      let peak = 0;
      await page.reload();
      const watch = setInterval(() => (peak = Math.max(peak, megabytesOf(pid))), 100);
      for (const given of later) await seconds(...given);
      clearInterval(watch);
      report('peak memory above the page alone', peak - before, 'MB');
    });
  }
}

/** Takes KMP_PROGRAM and KMP_EVERY, as the mutants do. */
export async function benchAgreement() {
  const mutants = chosenMutants().filter(({ program }) => program.language !== 'java');
  heading(`Checking ${mutants.length} mutants in the page and by the command`);
  let same = 0;
  await withPage('c', async (check) => {
    for (const { program, lines, change } of mutants) {
      const { language: code, task } = program;
      const [inPage, byCommand] = await Promise.all([
        check(sourceOf(lines), { code, task }),
        checked(EXTENSION[code], sourceOf(lines), '--task', task),
      ]);
      if (inPage.verdict === byCommand.verdict) same++;
      else console.log(`${program.name}, ${change}: ${byCommand.verdict}, but ${inPage.report}`);
    }
  });
  report('the same verdict', same, 'mutants');
}
