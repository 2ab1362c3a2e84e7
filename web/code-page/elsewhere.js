// Has the student run Java in a compiler of their own, and paste back what it prints.
import { programFor } from '../check-code/drivers/index.js';
import { jobLines, joined } from '../check-code/jobs.js';
import { readOutput } from '../check-code/output.js';
import { Unchecked } from '../check-code/unchecked.js';
import { message } from '../messages/message.js';

/** @import { Host } from '../check-code/finding.js' */

/**
 * A program to run. `take` goes on with what it printed, or rejects with why that will not do.
 * @typedef {{ text: string, isFirst: boolean, take: (pasted: string) => Promise<void> }} Errand
 */

/** Its output is a tenth of this, and unpacks to at most a thousand times its own size. */
const MOST_PASTED = 200000;

/** @type {(data: BlobPart, stream: CompressionStream | DecompressionStream) => Response} */
const piped = (data, stream) => new Response(new Blob([data]).stream().pipeThrough(stream));

/** @param {string} text */
async function packed(text) {
  const bytes = new Uint8Array(await piped(text, new CompressionStream('gzip')).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** @param {string} base64 */
async function unpacked(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  return piped(bytes, new DecompressionStream('gzip')).text();
}

/**
 * A short hash, by which output from another program is known.
 * @param {string} text
 */
function markOf(text) {
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x1000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * Lines may have been wrapped or indented on the way. A terminal may still hold an older run, so the
 * last one counts.
 * @param {string} pasted
 * @param {string} mark
 */
async function outputIn(pasted, mark) {
  const text = pasted.slice(-MOST_PASTED).normalize('NFKC').replace(/\s/g, '');
  const start = text.lastIndexOf('@begin');
  if (start < 0 && !text.includes('@end')) throw new Unchecked(message('code.output.none'));
  const [, ownMark, base64] = /^@begin(.{8})(.*?)@end/.exec(text.slice(Math.max(start, 0))) ?? [];
  if (!ownMark) throw new Unchecked(message('code.output.cut'));
  const output = await unpacked(base64).catch(() => {
    throw new Unchecked(message('code.output.damaged'));
  });
  if (ownMark !== mark) throw new Unchecked(message('code.output.stale'));
  return output;
}

/**
 * @param {(errand: Errand) => void} ask
 * @returns {Host}
 */
export const elsewhere = (ask) => (plan) => {
  let count = 0;
  return {
    async run(jobs) {
      const lines = joined(jobLines(plan, jobs));
      const mark = markOf(`${plan.outline.text.trimEnd()} ${lines}`);
      const text = programFor(plan, { carried: { mark, jobs: await packed(lines) } });
      return new Promise((resolve) => {
        const take = async (/** @type {string} */ pasted) =>
          resolve(readOutput(await outputIn(pasted, mark), jobs).results);
        ask({ text, isFirst: count++ === 0, take });
      });
    },
    // Code that the student's compiler has run is valid, whatever the grammar makes of it.
    async validate() {
      if (!count) throw new Unchecked(message('code.unreadable'));
    },
  };
};
