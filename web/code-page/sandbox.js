// Runs a program in a worker inside a sandboxed frame. The frame has an origin of its own, so the
// code cannot reach the page or its storage, and its policy, which the worker inherits, allows no
// request at all.
import pythonWorker from 'built:python-worker';
import { standAlone } from '../check-code/drivers/index.js';
import { studentLine } from '../check-code/drivers/javascript.js';
import { readOutput } from '../check-code/output.js';
import { Unchecked } from '../check-code/unchecked.js';
import { message } from '../messages/message.js';

/** @import { Host } from '../check-code/finding.js' */
/** @import { CodeLanguage } from '../check-code/languages.js' */
/** @import { Runner } from '../check-code/jobs.js' */

/** @typedef {{ line?: number, detail?: string }} Failure */

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:";
const LOOK_EVERY_MS = 250;
const MOST_SILENT_LOOKS = { starting: 80, running: 16 };
const MOST_LOOKS = 240;
const MOST_OUTPUT = 4e6;

/** The frame's script. It is copied in as text, so it may use nothing from outside itself. */
function relay() {
  addEventListener('message', ({ data: { script, input }, ports: [port] }) => {
    // Not every browser tells what is wrong with a worker's script. This one is parsed, never run.
    addEventListener('error', (event) => {
      event.preventDefault();
      if (event.error)
        port.postMessage({ failure: { line: event.lineno, detail: `${event.error}` } });
    });
    if (!input)
      document.head.append(
        Object.assign(document.createElement('script'), { text: `throw 0; ${script}` }),
      );
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    let lines = '';
    const send = () => {
      port.postMessage({ lines });
      lines = '';
    };
    worker.onmessage = ({ data }) => {
      if (!lines) setTimeout(send, 20);
      lines += `${data}\n`;
    };
    worker.onerror = (event) => {
      event.preventDefault();
      send();
      port.postMessage({ failure: { detail: event.message ?? '' } });
    };
    port.onmessage = () => worker.terminate();
    worker.postMessage(input);
  });
}

/**
 * Silence is counted in looks and not by the clock, so a tab that slept is not taken for a hang.
 * @param {CodeLanguage} language
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<{ printed: string, end: 'done' | 'silence' | 'time', failure?: Failure }>}
 */
function runInFrame(language, text, signal) {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.sandbox.add('allow-scripts');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>(${relay})()</script>`;
  const { port1, port2 } = new MessageChannel();
  const job =
    language === 'python' ? { script: pythonWorker.script, input: text } : { script: text };
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(job, '*', [port2]));
  document.body.append(frame);

  return new Promise((resolve) => {
    let [printed, looks, silentLooks] = ['', 0, 0];
    /** @type {(end: 'done' | 'silence' | 'time', failure?: Failure) => void} */
    const finish = (end, failure) => {
      clearInterval(watch);
      port1.postMessage('stop');
      port1.close();
      frame.remove();
      resolve({ printed, end, failure });
    };
    const watch = setInterval(() => {
      if (document.hidden) return;
      if (++silentLooks > MOST_SILENT_LOOKS[printed ? 'running' : 'starting']) finish('silence');
      else if (++looks > MOST_LOOKS) finish('time');
    }, LOOK_EVERY_MS);
    port1.onmessage = ({ data: { lines = '', failure } }) => {
      [printed, silentLooks] = [printed + lines, 0];
      if (failure) finish('done', failure);
      else if (/^@(?:end$|error )/m.test(lines)) finish('done');
      else if (printed.length > MOST_OUTPUT) finish('time');
    };
    signal.addEventListener('abort', () => finish('time'));
  });
}

/**
 * Runs Python or JavaScript in the page.
 * @param {AbortSignal} signal
 * @returns {Host}
 */
export const sandbox = (signal) => (plan) => {
  const { language, text, isBroken } = plan.outline;

  /** @type {Runner} */
  async function run(jobs) {
    const ran = signal.aborted
      ? undefined
      : await runInFrame(language, standAlone(plan, jobs).text, signal);
    if (!ran || signal.aborted) throw new Unchecked(message('code.stopped'));
    const { printed, end, failure: { line = 0, detail = '' } = {} } = ran;
    if (!printed && detail.includes('SyntaxError')) {
      // Only a program with no calls, or with code that the grammar stumbles on, has it as written.
      if (jobs.length && !isBroken) await run([]);
      const isOwn = isBroken || !jobs.length;
      const cause = {
        line: isOwn ? studentLine(line, text) : undefined,
        detail,
      };
      throw new Unchecked(message(isOwn ? 'code.does-not-compile' : 'code.not-built')).because(
        cause,
      );
    }
    if (!printed || detail) throw new Unchecked(message('code.no-worker')).because({ detail });
    // What the grammar takes for Python and MicroPython refuses may be newer than MicroPython.
    const [, number, words] = /^@error (\d+) (.*)/m.exec(printed) ?? [];
    if (words && language === 'python' && !isBroken && !words.startsWith('Indent'))
      throw new Unchecked(message('code.micropython')).because({
        line: Number(number),
        detail: words,
      });
    const { results, pending } = readOutput(printed, jobs);
    if (pending && end === 'silence')
      readOutput(`@job ${pending.job}\n@${pending.index}|x hang 0`, jobs, results);
    return results;
  }
  return { run, validate: async () => void (await run([])) };
};
