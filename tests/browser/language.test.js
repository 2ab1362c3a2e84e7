// Which language each page and element speaks, and what a change of language leaves alone.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { assertAccessible } from './axe.js';
import { eventually } from '../support/eventually.js';
import { PHONE, catchDownloads, labIn, serve } from './browsers.js';
import { inBrowsers } from './in-browsers.js';

const host = (lang) =>
  `<!doctype html><html lang="${lang}"><meta charset="windows-1252"><script src="kmp-lab.js"></script><div><kmp-lab></kmp-lab></div>`;
const server = await serve({ '/zh.html': host('zh-CN'), '/fr.html': host('fr') });
after(server.close);

const chineseBrowser = (page) =>
  page.evaluateOnNewDocument(() =>
    Object.defineProperty(navigator, 'languages', { value: ['ja', 'zh-CN', 'en'] }),
  );

inBrowsers(({ test, open, visit }) => {
  const firstTab = (lab) => () => lab.text('.tabs button:first-child');

  test('the page follows the browser, until the switch or a link says otherwise', async () => {
    const app = `${server.origin}/index.html`;
    const lab = await open(`${app}#convention=next&step=5`, {
      prepare: chineseBrowser,
      viewport: PHONE,
    });
    await eventually(firstTab(lab), '教程');
    assert.equal(await lab.run(() => document.documentElement.lang), 'zh-Hans');
    await assertAccessible(lab, 'Chinese on a phone');
    await lab.click('', '#open-share');
    assert.match(
      await lab.run((root) => root.querySelector('.sharing textarea').value),
      /lang=zh-Hans/,
    );

    await lab.click('EN');
    await eventually(firstTab(lab), 'Learn');
    await eventually(
      () => lab.run(() => location.hash),
      '#pattern=ababaca&convention=next&step=5&lang=en',
    );
    await eventually(firstTab(await open(app, { prepare: chineseBrowser })), 'Learn');
    await eventually(firstTab(await open(`${app}#lang=zh-CN`)), '教程');
  });

  test('the element follows its page, in any encoding, unless it has a language of its own', async () => {
    const lab = await open(`${server.origin}/zh.html`);
    await eventually(firstTab(lab), '教程');
    await lab.run((root) => (root.host.parentElement.lang = 'en-GB'));
    await eventually(firstTab(lab), 'Learn');
    await lab.run((root) => root.host.setAttribute('lang', 'zh'));
    await eventually(firstTab(lab), '教程');

    const french = await open(`${server.origin}/fr.html`, { prepare: chineseBrowser });
    await french.run((root) => root.host.setAttribute('lang', 'fr'));
    await eventually(firstTab(french), 'Learn');
    assert.equal(await french.text('[role=alert]'), '');
  });

  test('a change of language keeps the question, the draft and the mark', async () => {
    const lab = await open(`${server.origin}/index.html#view=practice&seed=7&kinds=fill&count=2`);
    const letters = () => lab.text('.question .letters td');
    const pattern = await letters();
    await lab.type('#blank-0', '０');
    await lab.click('中文');
    await eventually(() => lab.text('.question .primary'), '提交');
    assert.equal(await letters(), pattern);
    assert.equal(await lab.run((root) => root.querySelector('#blank-0').value), '0');
    await lab.paste('#blank-0', [...pattern.split(' ')].fill('０').join('，'));
    await lab.click('提交');
    const [score] = /\d+%/.exec(await lab.text('.verdict'));
    await lab.click('EN');
    await eventually(() => lab.text('.verdict'), `Partly right: ${score}.`);
  });

  test('a picture’s Chinese caption stays inside it', async () => {
    const lab = await open('lang=zh&convention=nextval&step=25&open=export');
    const svg = `${await (await catchDownloads(lab))('SVG')}`;
    const { width, ends } = await lab.run((_, source) => {
      const box = document.body.appendChild(document.createElement('div'));
      box.innerHTML = source;
      const lines = [...box.querySelectorAll('text[text-anchor=start]')].map((line) =>
        line.getBBox(),
      );
      return {
        width: box.firstChild.width.baseVal.value,
        ends: lines.map((line) => line.x + line.width),
      };
    }, svg);
    assert.ok(
      ends.length > 1 && ends[0] > 0.8 * width && ends.every((end) => end <= width),
      `${ends}`,
    );
  });

  test('teach.html makes its exports in its own language', async () => {
    const page = await visit(`${server.origin}/teach.html`);
    const teach = await labIn(page, page, 'kmp-lab-builder').ready();
    await teach.click('中文');
    await eventually(() => page.title(), 'KMP Lab 教师工具');
    await teach.click('', '#formats summary');
    const save = await catchDownloads(teach);
    assert.match(
      `${await save('HTML 文件')}`,
      /<title>KMP 测验<\/title>[^]*data-settings="[^"]*lang=zh-Hans/,
    );
    assert.match(`${await save('纸质练习卷')}`, /参考答案/);
    await page.goto(`${server.origin}/code.html`);
    await eventually(() => page.title(), '检查我的代码');
  });
});
