// Gives a runtime its files, in a worker that has no network.

/** @import { Files } from '../download.js' */

/** Where a runtime is told that its files are. */
export const HOME = 'https://runtime.invalid/';

/** @param {string} text */
export const scriptUrl = (text) =>
  URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));

/**
 * From now on, `fetch` answers from these. A runtime's modules must be imported after this.
 * @param {Files} files
 */
export function answerFetchFrom(files) {
  globalThis.fetch = async (url) => {
    const name = `${url}`.slice(HOME.length);
    const type = name.endsWith('.wasm') ? 'application/wasm' : 'application/octet-stream';
    const body = files[name].stream().pipeThrough(new DecompressionStream('gzip'));
    return new Response(body, { headers: { 'content-type': type } });
  };
}

/**
 * A module looks for its files beside its own address, and nothing is beside a blob's.
 * @param {string} name
 */
export async function importFile(name) {
  const text = await (await fetch(HOME + name)).text();
  return import(scriptUrl(text.replaceAll('import.meta.url', JSON.stringify(HOME))));
}
