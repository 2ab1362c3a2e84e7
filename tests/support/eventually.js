import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

/** Patience is counted in tries, each of which takes longer on a slower machine. */
const MOST_TRIES = 3000;

/** Retries a reading until it gives the expected value, or matches the expected pattern. */
export async function eventually(read, expected, betweenTries = () => sleep(20)) {
  for (let tries = 0; ; tries++) {
    const actual = await read();
    try {
      return expected instanceof RegExp
        ? assert.match(actual, expected)
        : assert.deepEqual(actual, expected);
    } catch (error) {
      if (tries === MOST_TRIES) throw error;
    }
    await betweenTries();
  }
}
