// What a student's JavaScript finds around it in place of Node's or a browser's input and output.
// The function below is copied into the program as text, so it may use nothing from outside itself.

/**
 * @param {{ unread: string }} job
 * @param {(words: string) => void} write
 * @param {() => never} exit
 */
export function surroundings(job, write, exit) {
  /** @type {Record<string, Function[]>} */
  const listeners = { data: [], line: [], end: [], close: [] };
  let isClosed = false;

  const readAll = () => {
    const all = job.unread;
    job.unread = '';
    return all;
  };
  const readLine = () => {
    const [line, ...rest] = job.unread.split('\n');
    job.unread = rest.join('\n');
    return line;
  };
  /** @type {(value: unknown) => string} */
  const shown = (value) => (Array.isArray(value) ? `[${value.join(', ')}]` : `${value}`);
  const log = (/** @type {unknown[]} */ ...values) => write(`${values.map(shown).join(' ')}\n`);
  const nothing = () => {};

  /** @type {Record<string, unknown>} */
  const stream = {
    on: (/** @type {string} */ event, /** @type {Function} */ listener) => (
      listeners[event]?.push(listener),
      stream
    ),
    question: (/** @type {string} */ _, /** @type {Function} */ answer) => answer(readLine()),
    close: () => (isClosed = true),
    resume: nothing,
    setEncoding: nothing,
  };
  const fs = { readFileSync: readAll };
  const readline = Object.assign(readLine.bind(null), { createInterface: () => stream });
  const exports = {};

  /** Feeds the listeners that the program has set up. */
  function deliver() {
    while (listeners.line.length && job.unread && !isClosed) {
      const line = readLine();
      for (const listener of listeners.line) listener(line);
    }
    const data = readAll();
    for (const listener of listeners.data) listener(data);
    for (const listener of [...listeners.end, ...listeners.close]) listener();
  }

  /** @param {string} name */
  function require(name) {
    const known = { fs, readline }[name.replace('node:', '')];
    if (known) return known;
    throw new Error(`ModuleNotFoundError: No module named '${name}'`);
  }
  const console = new Proxy(
    {},
    { get: (_, name) => (name === 'log' || name === 'info' ? log : nothing) },
  );
  const process = { stdin: stream, stdout: { write }, exit, argv: [], platform: 'linux' };
  return {
    deliver,
    names: {
      console,
      process,
      require,
      fs,
      readline,
      prompt: readLine,
      alert: log,
      module: { exports },
      exports,
    },
  };
}
