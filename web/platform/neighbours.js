// Whether the product's other pages lie beside this one. Any of them may be hosted or saved alone.

/** How each page's body starts. A site may have a page of its own by the name, or answer to any name. */
const OPENINGS = {
  'index.html': '<kmp-lab>',
  'teach.html': '<kmp-lab-builder>',
  'code.html': '<kmp-lab-code>',
};
const BYTES_READ = 4096;

/** @typedef {keyof typeof OPENINGS} PageName */

/** @param {PageName} name */
async function isServed(name) {
  const { body } = await fetch(name, { headers: { range: `bytes=0-${BYTES_READ}` } });
  const reader = /** @type {ReadableStream} */ (body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let start = '';
  while (start.length < BYTES_READ) {
    const { value, done } = await reader.read();
    if (done) break;
    start += value;
  }
  // A server may ignore the range.
  await reader.cancel();
  return start.includes(OPENINGS[name]);
}

/**
 * A local page may not read another file, but it may ask for one to be preloaded.
 * @param {PageName} href
 * @returns {Promise<boolean>}
 */
const isOnDisk = (href) =>
  new Promise((resolve) => {
    const link = Object.assign(document.createElement('link'), {
      rel: 'preload',
      as: 'script',
      href,
    });
    link.onload = () => resolve(true);
    link.onerror = () => resolve(false);
    document.head.append(link);
  });

/** @type {Partial<Record<PageName, boolean | Promise<boolean>>>} */
const known = {};

/**
 * A promise only until the answer is known. Each page is asked for once.
 * @param {PageName} name
 */
export const isBeside = (name) =>
  (known[name] ??= (location.protocol === 'file:' ? isOnDisk(name) : isServed(name))
    .catch(() => false)
    .then((isThere) => (known[name] = isThere)));
