// A clock that stands still until the test moves it, so that no result depends on the machine's speed.
import { buildSync } from 'esbuild';
import { ROOT } from '../support/command.js';
import { eventually } from '../support/eventually.js';

// The frame that runs a student's code has no address, and keeps real time.
const INSTALL = `import { install } from '@sinonjs/fake-timers';
  const toFake = ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'];
  if (location.protocol !== 'about:') window.clock = install({ now: Date.now(), toFake });`;

let script;

/** Call before the page loads. Its frames get a clock each. */
export function stopClock(page) {
  const stdin = { contents: INSTALL, resolveDir: ROOT };
  script ??= buildSync({ stdin, bundle: true, write: false, external: ['timers', 'util'] });
  return page.evaluateOnNewDocument(script.outputFiles[0].text);
}

export const passTime = (lab, ms) => lab.run((_, time) => window.clock.tickAsync(time), ms);

/** Fires one timer after another, each with a frame to show it, until a reading is as expected. */
export const passTimeUntil = (lab, read, expected) =>
  eventually(read, expected, () =>
    lab.run(() => window.clock.nextAsync().then(() => new Promise(requestAnimationFrame))),
  );
