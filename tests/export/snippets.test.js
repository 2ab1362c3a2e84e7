// The link and the two embeds that Share and teach.html hand out.
import assert from 'node:assert/strict';
import { hostedAddress, isPrivateAddress, snippetsFor } from '../../web/export/snippets.js';
import { test } from '../support/suite.js';

const APP = 'https://example.org/kmp/index.html';

test('which addresses others cannot open', () => {
  const addresses = [
    'file:///a.html',
    'http://localhost:1/',
    'http://127.0.0.1/',
    'http://[::1]/',
    'http://0.0.0.0:80/',
    'http://app.localhost/',
    'http://127.10.20.30/',
  ];
  assert.deepEqual(addresses.filter(isPrivateAddress), addresses);
  const hosts = ['localhost.example.org', 'notlocalhost', '127.0.0.1.example.org', '10.0.0.0'];
  assert.deepEqual(hosts.map((host) => `https://${host}/`).filter(isPrivateAddress), []);
});

test('the element’s script is looked for beside the app', () => {
  const script = (app) => /src="(.*?)"/.exec(snippetsFor(app, {}).element)[1];
  for (const ending of ['', '/', '/index.html', '/lab.HTM?from=/a/b', '/?v=2', '/view.php?id=3']) {
    for (const folder of ['https://example.org', 'https://example.org/kmp-1.0'])
      assert.equal(script(folder + ending), `${folder}/kmp-lab.js`);
  }
});

const outcome = (typed) => {
  const { address, problem } = hostedAddress(typed);
  return [address, problem?.id];
};

test('a typed address loses its fragment, and one that is not on the web is refused', () => {
  for (const typed of [APP, ` ${APP}#step=3 `, APP.replace(':', '：')])
    assert.deepEqual(outcome(typed), [APP, undefined]);
  assert.deepEqual(outcome('http://example.org'), ['http://example.org', undefined]);
  for (const typed of ['example.org', `see ${APP}`, 'https://a b', 'javascript:1'])
    assert.deepEqual(outcome(typed), ['', 'share.bad-address']);
  assert.deepEqual(outcome(' '), ['', undefined]);
});

test('a platform’s page around the file is refused, and the file’s own address is taken', () => {
  const site = 'https://example.org/learn';
  for (const path of [
    'resource/view.php?id=42',
    'resource/view.php?r=3&forceview=1#a',
    'folder/view.php',
  ])
    assert.deepEqual(outcome(`${site}/mod/${path}`), ['', 'share.page-around.moodle']);
  for (const path of ['files/34', 'files/34?module_item_id=5', 'modules/items/5'])
    assert.deepEqual(outcome(`${site}/courses/12/${path}`), ['', 'share.page-around.canvas']);
  const file = `${site}/pluginfile.php/25/mod_resource/content/1/kmp-lab.html`;
  for (const typed of [file, `${file}?forcedownload=1`])
    assert.deepEqual(outcome(typed), [file, undefined]);
  for (const other of [`${site}/view.php?id=3`, `${site}/courses/12/files/34/kmp.html`])
    assert.deepEqual(outcome(other), [other, undefined]);
});

test('all three carry the same settings, and only the embeds are embeds', () => {
  const { link, iframe, element } = snippetsFor(APP, { pattern: '"<&', step: 3 });
  const fragment = 'pattern=%22%3C%26&step=3';
  assert.equal(link, `${APP}#${fragment}`);
  assert.equal(
    /src="(.*?)"/.exec(iframe)[1],
    `${APP}#${fragment}&embed=1`.replaceAll('&', '&amp;'),
  );
  assert.equal(
    element.split('\n')[1],
    '<kmp-lab pattern="&quot;&lt;&amp;" step="3" embed="1"></kmp-lab>',
  );
  assert.match(snippetsFor(`${APP}?"`, {}).iframe, /src="[^"]*\?%22#/);
});

test('a frame is given the height of its view and of each panel', () => {
  const heightFor = (settings) => +/height="(\d+)"/.exec(snippetsFor(APP, settings).iframe)[1];
  assert.deepEqual(
    [
      {},
      { view: 'table' },
      { view: 'search', panels: ['tabs', 'race'] },
      { view: 'practice' },
      { view: 'explore', panels: ['borders', 'periods'] },
    ].map(heightFor),
    [520, 520, 1120, 640, 900],
  );
});
