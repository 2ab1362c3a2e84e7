// The stated browser versions. ESLint holds the scripts' APIs to them.
import doiuse from 'doiuse';
import { transform } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import postcss from 'postcss';
import { BROWSER_QUERIES, OLDEST } from '../../web/platform/browsers.js';
import { OUTPUT } from '../../web/tools/settings.js';
import { ROOT } from '../support/command.js';
import { test } from '../support/suite.js';

/** The features of some CSS that one of the browsers lacks altogether. */
async function missingFor(css) {
  const missing = new Set();
  const onFeatureUsage = ({ feature, featureData }) => featureData.missing && missing.add(feature);
  await postcss(doiuse({ browsers: BROWSER_QUERIES, onFeatureUsage })).process(css, {
    from: undefined,
  });
  return [...missing].sort();
}

test('the styles use nothing that those browsers lack, but what only refines', async () => {
  const web = join(ROOT, 'web');
  const sheets = readdirSync(web, { recursive: true }).filter((name) => name.endsWith('.css'));
  const css = sheets.map((name) => readFileSync(join(web, name), 'utf8')).join('');
  // Safari has no scroll anchoring to turn off, and on a Mac no touch.
  assert.deepEqual(await missingFor(css), ['css-overflow-anchor', 'css-touch-action']);
});

test('the build refuses a regular expression that one of them cannot read', async () => {
  await assert.rejects(transform('/[a--b]/v', { ...OUTPUT, logLevel: 'silent' }), /flag "v"/);
});

test('the manual states them', () => {
  const { chrome, firefox, safari } = OLDEST;
  const manual = readFileSync(join(ROOT, 'docs/accessibility.md'), 'utf8').replace(/\s+/g, ' ');
  assert.ok(manual.includes(`Chrome ${chrome}, Firefox ${firefox} and Safari ${safari}`));
});
