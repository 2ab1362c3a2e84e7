// The address bar, and what a reload keeps beyond it.
import assert from 'node:assert/strict';
import { Address, workBeforeReload } from '../../web/platform/address.js';
import { fakeStorage } from '../support/lab.js';
import { test } from '../support/suite.js';

/** A tab at app#old. `arrive` says what a page that then loads in it would take up. */
function openTab(context) {
  context.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  const window = new EventTarget();
  const location = new URL('https://example.org/app#old');
  const history = { replaceState: (_, __, url) => (location.href = url) };
  const addEventListener = window.addEventListener.bind(window);
  Object.assign(globalThis, { location, history, addEventListener, sessionStorage: fakeStorage() });
  return {
    history,
    fire: (type) => window.dispatchEvent(new Event(type)),
    arrive(type, hash) {
      context.mock.method(performance, 'getEntriesByType', () => [{ type }]);
      location.hash = hash;
      return workBeforeReload();
    },
  };
}

test('the address is written at most once a second, last value included, even when writing throws', (context) => {
  const written = [];
  openTab(context).history.replaceState = (_, __, url) =>
    assert.ok(written.push(new URL(url).hash) > 1);
  let value = 0;
  const address = new Address(() => `${value}`, Object);
  for (; value < 25; value++) {
    address.update();
    context.mock.timers.tick(100);
  }
  for (let wait = 0; wait < 5; wait++) context.mock.timers.tick(1000);
  assert.deepEqual(written, ['#0', '#10', '#20', '#25']);
});

test('a reload takes up the work, even from an address that lags, and a link never does', (context) => {
  const { fire, arrive } = openTab(context);
  const work = { text: 'long' };
  const address = new Address(
    () => 'new',
    () => work,
  );
  address.update();
  fire('pagehide');
  assert.deepEqual(arrive('reload', '#old'), work);
  context.mock.timers.tick(1000);
  fire('pagehide');
  assert.deepEqual(
    [arrive('reload', '#old'), arrive('back_forward', '#new'), arrive('reload', '#other')],
    [work, work, undefined],
  );
  assert.equal(arrive('navigate', '#new'), undefined);

  for (const type of ['hashchange', 'pagehide']) fire(type);
  assert.equal(arrive('reload', '#new'), undefined);
});
