import assert from 'node:assert/strict';
import axe from 'axe-core';

export async function assertAccessible(lab, where) {
  if (!(await lab.page.evaluate(() => 'axe' in window))) await lab.page.evaluate(axe.source);
  const violations = await lab.page.evaluate(async () => {
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
    // axe waits on timers, so a still clock must run meanwhile.
    window.clock?.setTickMode({ mode: 'nextAsync' });
    const results = await window.axe.run({
      runOnly: tags,
      iframes: false,
      resultTypes: ['violations'],
    });
    window.clock?.setTickMode({ mode: 'manual' });
    return results.violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`,
    );
  });
  assert.deepEqual(violations, [], where);
  assert.ok(
    await lab.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    `${where} scrolls sideways`,
  );
}
