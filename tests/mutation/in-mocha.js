// Stryker cannot pick single tests in Node's runner, so for it the same tests are declared to Mocha.
// A mutant then meets only the tests that reach it, in a process that is already warm.
import { mock } from 'node:test';

export const { beforeEach } = globalThis;

/** Gives each test the parts of Node's context that the tests use. */
export const test = (name, body) =>
  globalThis.it(name, async () => {
    const cleanUps = [() => mock.reset()];
    try {
      await body({ mock, after: (cleanUp) => cleanUps.push(cleanUp) });
    } finally {
      for (const cleanUp of cleanUps) await cleanUp();
    }
  });
