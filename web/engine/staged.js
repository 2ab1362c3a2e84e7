// The app's engine, in two stages. The Table view needs only table.wasm, which is a tenth of the
// core, so it does not wait for the rest. Every other view waits for `completeEngine`.
import { characters } from './characters.js';
import { instantiate } from './core.js';
import bytes from './table.wasm';
import { tableCalls } from './tables.js';

/** @import { Engine } from './engine.js' */

/** @type {Promise<Engine> | undefined} */
let loading;

export const startEngine = () =>
  (loading ??= instantiate(bytes).then(
    (instance) => /** @type {Engine} */ ({ characters, ...tableCalls(instance) }),
  ));

/** Adds the other calls to that engine. If it did not start, `startEngine` has said why. */
export async function completeEngine() {
  const [started, { loadEngine }] = await Promise.all([
    startEngine().catch(() => {}),
    import('./inline.js'),
  ]);
  if (started) Object.assign(started, await loadEngine());
}
