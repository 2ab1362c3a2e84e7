// Fetches a runtime's gzipped files from beside the page, and keeps them in the browser's cache.
import { RUNTIMES, hostedPath } from '../check-code/runtimes.js';
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';

/** @import { Runtime } from '../check-code/runtimes.js' */

/** @typedef {Record<string, Blob>} Files by name, gzipped */

/** @type {(runtime: Runtime, file: string) => string} */
const urlOf = (runtime, file) => new URL(hostedPath(runtime, file), location.href).href;

/** @type {Promise<Cache | undefined> | undefined} */
let opening;

/** Without the versions that an earlier release kept. A page that is not secure has no cache. */
async function openCache() {
  const cache = await caches.open('kmp-lab-runtimes');
  const folder = new URL('runtimes/', location.href).href;
  const wanted = RUNTIMES.flatMap((runtime) => runtime.files.map((file) => urlOf(runtime, file)));
  for (const { url } of await cache.keys())
    if (url.startsWith(folder) && !wanted.includes(url)) await cache.delete(url);
  return cache;
}

const ownCache = () => (opening ??= openCache().catch(() => undefined));

export class Download {
  /**
   * `absent` is not beside the page, `remote` has yet to be fetched, and `kept` has been.
   * @type {'unknown' | 'absent' | 'remote' | 'fetching' | 'kept'}
   */
  state = 'unknown';
  /** How much has arrived, while it is being fetched. */
  megabytes = 0;
  /** @type {Files} */
  files = {};
  #onChange;
  #hasFailed = false;
  /** @type {Promise<void> | undefined} */
  #looking;

  /**
   * @param {Runtime} runtime
   * @param {() => void} onChange
   */
  constructor(runtime, onChange) {
    this.runtime = runtime;
    this.#onChange = onChange;
  }

  /** @param {Download['state']} state */
  #become(state) {
    this.state = state;
    this.#onChange();
  }

  get #missing() {
    return this.runtime.files.filter((file) => !this.files[file]);
  }

  /** Finds out what is kept already, and whether the rest is there to fetch. */
  look() {
    return (this.#looking ??= this.#look());
  }

  async #look() {
    if (!location.protocol.startsWith('http')) return this.#become('absent');
    const cache = await ownCache();
    for (const file of this.#missing) {
      const kept = await cache
        ?.match(urlOf(this.runtime, file))
        .then((one) => one?.blob())
        .catch(() => undefined);
      if (kept) this.files[file] = kept;
    }
    const [file] = this.#missing;
    if (!file) return this.#become('kept');
    // A host may answer to any name with a page. With no answer at all, the network may come back.
    const answer = await fetch(urlOf(this.runtime, file), { method: 'HEAD' }).catch(
      () => undefined,
    );
    const isPage = answer?.ok && answer.headers.get('content-type')?.includes('html');
    return this.#become(isPage || [403, 404].includes(answer?.status ?? 0) ? 'absent' : 'remote');
  }

  /**
   * @param {string} file
   * @param {AbortSignal} signal
   */
  async #fetchFile(file, signal) {
    const [url, cache] = [urlOf(this.runtime, file), await ownCache()];
    const skipsHttpCache = cache || this.#hasFailed;
    const { body } = await fetch(url, { signal, cache: skipsHttpCache ? 'no-store' : 'default' });
    /** @type {Uint8Array<ArrayBuffer>[]} */
    const parts = [];
    const counter = new TransformStream({
      transform: (part, next) => {
        parts.push(part);
        this.megabytes += part.length / 1e6;
        this.#onChange();
        next.enqueue(part);
      },
    });
    // Unpacking fails unless the file is whole, so nothing else is ever kept.
    await /** @type {ReadableStream} */ (body)
      .pipeThrough(counter)
      .pipeThrough(new DecompressionStream('gzip'))
      .pipeTo(new WritableStream());
    this.files[file] = new Blob(parts);
    // With no space for it, it lasts for this visit.
    await cache?.put(url, new Response(this.files[file])).catch(() => {});
  }

  /**
   * Fetches whatever is missing. It ends early, without an error, once `signal` aborts.
   * @param {AbortSignal} signal
   */
  async fetchRest(signal) {
    await this.look();
    if (this.state !== 'remote') return;
    this.megabytes = Object.values(this.files).reduce((sum, { size }) => sum + size / 1e6, 0);
    this.#become('fetching');
    try {
      for (const file of this.#missing) await this.#fetchFile(file, signal);
      this.#become('kept');
    } catch {
      this.#become('remote');
      this.#hasFailed ||= !signal.aborted;
      if (!signal.aborted)
        throw new InputError(message('code.runtime.failed', { name: this.runtime.name }));
    }
  }
}
