// A worker inside a sandboxed frame. The frame has an origin of its own, so the code cannot reach
// the page or its storage, and its policy, which the worker inherits, allows no request at all.
import worker from 'built:sandbox-worker';
import { MOST_OUTPUT } from '../check-code/run/toolchain.js';
import { Unchecked } from '../check-code/unchecked.js';
import { message } from '../messages/message.js';

/** @import { End, Limits } from '../check-code/run/toolchain.js' */
/** @import { ACTIONS } from './worker/index.js' */

/** @typedef {keyof typeof ACTIONS} Action */

/**
 * `answer` is what the action returned, unless a limit ended the sandbox first.
 * @template {Action} A
 * @typedef {{ end: End, stdout: string, answer?: Awaited<ReturnType<typeof ACTIONS[A]>> }} Reply
 */

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";
const LOOK_EVERY_MS = 250;

/** The frame's script. It is copied in as text, so it may use nothing from outside itself. */
function relay() {
  addEventListener('message', ({ data: script, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    let printed = '';
    const send = (/** @type {object} */ more = {}) => {
      port.postMessage({ printed, ...more });
      printed = '';
    };
    worker.onmessage = ({ data }) => {
      if (typeof data !== 'string') return send(data);
      if (!printed) setTimeout(() => printed && send(), 20);
      printed += data;
    };
    worker.onerror = (event) => {
      event.preventDefault();
      send({ failure: event.message ?? '' });
    };
    port.onmessage = ({ data }) => (data ? worker.postMessage(data) : worker.terminate());
  });
}

export class Sandbox {
  isClosed = false;
  #frame = document.createElement('iframe');
  #port;
  /** @type {Promise<unknown>} */
  #turn = Promise.resolve();
  #onClose = () => {};

  constructor() {
    const frame = this.#frame;
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    frame.hidden = true;
    frame.sandbox.add('allow-scripts');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>(${relay})()</script>`;
    frame.addEventListener('load', () =>
      frame.contentWindow?.postMessage(worker.script, '*', [port2]),
    );
    document.body.append(frame);
  }

  close = () => {
    this.isClosed = true;
    this.#port.postMessage(null);
    this.#port.close();
    this.#frame.remove();
    this.#onClose();
  };

  /**
   * Has the worker do one thing, once it has done all that was asked before.
   * @template {Action} A
   * @param {A} action
   * @param {Parameters<typeof ACTIONS[A]>} given
   * @param {Limits} limits
   * @returns {Promise<Reply<A>>}
   */
  ask(action, given, limits) {
    const reply = this.#turn.then(() => this.#exchange({ action, given }, limits));
    this.#turn = reply;
    return reply;
  }

  /**
   * Time is counted in looks and not by the clock, so a tab that slept is not taken for a hang.
   * @param {object} request
   * @param {Limits} limits
   * @returns {Promise<Reply<any>>}
   */
  #exchange(request, { totalMs, startMs = totalMs, silenceMs = totalMs }) {
    return new Promise((resolve, reject) => {
      let [stdout, spentMs, silentMs] = ['', 0, 0];
      const stop = (/** @type {End} */ end) => (resolve({ end, stdout }), this.close());
      const watch = setInterval(() => {
        if (document.hidden) return;
        if ((silentMs += LOOK_EVERY_MS) > (stdout ? silenceMs : startMs)) stop('silence');
        else if ((spentMs += LOOK_EVERY_MS) > totalMs) stop('time');
      }, LOOK_EVERY_MS);
      this.#onClose = () => (
        clearInterval(watch),
        reject(new Unchecked(message('code.no-worker')))
      );
      if (this.isClosed) this.#onClose();
      this.#port.onmessage = ({ data: { printed, isDone, answer, failure: detail } }) => {
        [stdout, silentMs] = [stdout + printed, 0];
        if (detail !== undefined) {
          reject(new Unchecked(message('code.no-worker')).because({ detail }));
          this.close();
        } else if (stdout.length > MOST_OUTPUT) stop('output');
        else if (isDone) (clearInterval(watch), resolve({ end: 'exited', stdout, answer }));
      };
      this.#port.postMessage(request);
    });
  }
}
