// The exported packages in a platform's frame. tests/platform checks what they report, case by case.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { assertStrict, startMoodle } from '../platform/moodle.js';
import { exported } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { labIn, serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const server = await serve({
  '/runtime.js': readFileSync(
    new URL('../../node_modules/scorm-again/dist/scorm12.js', import.meta.url),
  ),
});
after(server.close);

const PACKAGES = {
  quiz: [['aba', '</script>'], '--convention', 'lps', '--literal'],
  lesson: [null, '--lesson'],
  chapter: [null, '--chapter', 'slide'],
};

function uploaded(name) {
  server.routes[`/${name}.html`] ??= exported('scorm', ...PACKAGES[name])['index.html'];
  return `${server.origin}/${name}.html`;
}

inBrowsers(({ test, visit, open }) => {
  async function launched(database = {}, name = 'quiz') {
    server.routes['/lms.html'] = `<!doctype html><script src="/runtime.js"></script>
      <script>(${startMoodle})(window, Scorm12API, ${JSON.stringify(database)})</script>
      <iframe src="${uploaded(name)}" width="900" height="700"></iframe>`;
    const page = await visit(`${server.origin}/lms.html`);
    const lab = await labIn(await (await page.$('iframe')).contentFrame(), page).ready();
    const calls = () => page.evaluate(() => window.calls);
    const grade = () =>
      page.evaluate(() => [
        window.database['core.score.raw'],
        window.database['core.lesson_status'],
      ]);
    /** Returns what the platform holds afterwards. */
    async function leave() {
      await page.$eval('iframe', (frame) => (frame.src = 'about:blank'));
      await eventually(async () => (await calls()).at(-1).name, 'Finish');
      assertStrict(await calls());
      return page.evaluate(() => window.database);
    }
    async function answer(typed) {
      await (await lab.find('#blank-0')).click();
      await page.keyboard.type(typed);
    }
    return { lab, grade, leave, answer, note: () => lab.text('.saving') };
  }

  test('the lesson reports its share of chapters and resumes, and a chapter completes alone', async () => {
    const first = await launched({}, 'lesson');
    await first.lab.click('Slide it yourself');
    await first.lab.click('Show me');
    await eventually(first.grade, ['10', 'incomplete']);
    await first.lab.click('Next: Borders');
    const second = await launched(await first.leave(), 'lesson');
    await eventually(() => second.lab.text('.chapter h2'), '3. Borders');
    assert.equal((await second.lab.texts('.chapters .done')).length, 1);

    const alone = await launched({}, 'chapter');
    assert.equal((await alone.grade())[0] ?? '', '');
    await alone.lab.click('Show me');
    await eventually(alone.grade, ['100', 'completed']);
    assert.match(await alone.note(), /^Your score of 100% was sent/);
    await alone.leave();
  });

  test('it reports score and status, resumes, and never lowers the score', async () => {
    const first = await launched();
    await first.answer('0 0 1\n');
    await eventually(first.note, /^Your score of 50% was sent/);
    await first.lab.click('Next question');
    await first.answer('0 0 0');
    const held = await first.leave();
    assert.deepEqual([held['core.exit'], await first.grade()], ['suspend', ['50', 'incomplete']]);

    const second = await launched(held);
    await eventually(() => second.lab.text('.question'), /Question 2 of 2.*table of <\/script>/);
    await second.lab.type('#blank-3', '0 0 0 0 0 0\n');
    await eventually(second.grade, ['100', 'completed']);
    await second.lab.click('See the summary');
    assert.match(await second.lab.text('.summary'), /is sent while you stay on this page/);
    await second.lab.click('Try this round again');
    await second.answer('0 5 5\n');
    await second.leave();
    assert.deepEqual(await second.grade(), ['100', 'completed']);
  });

  test('a second tab follows the first, and closing it loses nothing', async () => {
    const first = await launched();
    await first.answer('0 0 1\n');
    await first.lab.click('Next question');
    const second = await launched(await first.lab.page.evaluate(() => window.database));
    await eventually(() => second.lab.text('.question h2'), 'Question 2 of 2');
    await second.answer('0 0 0 0 0 0 0 0 0\n');
    await second.lab.click('See the summary');
    await eventually(() => first.lab.text('.summary h2'), 'You scored 2 of 2');
    const { suspend_data } = await first.leave();
    assert.deepEqual(
      [JSON.parse(suspend_data).round.at, await first.grade()],
      [2, ['100', 'completed']],
    );
  });

  test('without a course, a package says so', async () => {
    assert.match(await (await open(uploaded('quiz'))).text('.saving'), /No course was found/);
  });
});
