// Makes the planned calls of a student's code. The function below is copied into the program as
// text, so it may use nothing from outside itself.

/** @import { CallData, SlotData, StepData } from './call-data.js' */
/** @import { surroundings } from './javascript-surroundings.js' */

/**
 * How to get and set each global that a call needs, and each function or class that it calls.
 * @typedef {Record<string, [() => any, (value: unknown) => void]>} Places
 */

/**
 * @param {{ calls: CallData[], globals: string[], jobs: string, lines: number, copies: number }} plan
 * @param {{ load: (names: object) => Places, run: (names: object) => void, surroundings: typeof surroundings }} code
 * @param {(line: string) => void} say
 */
export function harness(plan, { load, run, surroundings }, say) {
  const [PROBE, ANSWER, LAST_PASSES, MOST_PRINTED, MOST_TOUCHED] = [1, 2, 60, 8000, 800];
  const ENDLESS_OUTPUT = 2e6;
  const STOP = Symbol('stop');
  const job = {
    call: -1,
    start: 0,
    fill: 0,
    mode: 0,
    counts: 0,
    keeps: 0,
    mostPrinted: 0,
    shape: '',
    pattern: '',
    text: '',
    unread: '',
  };
  let [passes, mostPasses, limit, stuckAt, result, printed] = [0, 0, 3e6, 0, '', ''];
  let lettersPrinted = 0;

  const stop = () => {
    throw STOP;
  };
  const exit = () => {
    result += '|e';
    return stop();
  };
  const oneLine = (/** @type {string} */ words) =>
    words
      .slice(0, MOST_PRINTED)
      .replace(/[|~@\r]/g, ' ')
      .replaceAll('\n', '~');
  const write = (/** @type {string} */ words) => {
    if (printed.length < job.mostPrinted) printed += words;
    // Passes that print are slow, so a loop that prints without end is not waited for.
    if ((lettersPrinted += words.length) > ENDLESS_OUTPUT) limit = Math.min(limit, passes);
  };

  /** @type {(tag: string, table: any) => string} */
  const cellsOf = (tag, table) => {
    if (table === undefined || table === null) return '';
    const items = table instanceof Set || table.next ? [...table] : table;
    const most = job.pattern.length + 2 + (job.mode === ANSWER ? job.text.length : 0);
    const cells = Array.from({ length: Math.min(items.length ?? Infinity, most) }, (_, j) => {
      const cell = items instanceof Map ? items.get(j) : items[j];
      return tag === '|w' && typeof cell === 'string' ? cell.charCodeAt(0) : cell;
    });
    return tag + cells.map((cell) => ` ${Number.isInteger(cell) ? cell : '?'}`).join('');
  };
  const fieldOf = (/** @type {unknown} */ value) => {
    if (typeof value === 'boolean') return `|b ${Number(value)}`;
    if (typeof value === 'string') return `|s ${oneLine(value)}`;
    return typeof value === 'number' ? `|v ${value}` : cellsOf('|r', value);
  };

  const kmpLab = {
    // The loop that never ends is the outermost one that is still going round.
    tick(/** @type {number} */ line) {
      if (++passes > limit && line) stuckAt = Math.min(line, stuckAt || line);
      return passes > limit + LAST_PASSES && stop();
    },
    countSlice(/** @type {any} */ slice) {
      if (job.counts) passes += slice?.length ?? 0;
      return slice;
    },
    probe(/** @type {unknown} */ table, /** @type {unknown} */ string) {
      if (job.mode !== PROBE) return;
      result ||= cellsOf('|t', table) + cellsOf('|w', string);
      stop();
    },
  };

  const [, file = ''] = /([^\s(@]+):\d+:\d+/.exec(`${new Error().stack}`) ?? [];
  const described = (/** @type {any} */ error) => {
    const frames = `${error?.stack}`.split('\n').filter((frame) => frame.includes(file));
    const lines = frames.map((frame) => Number(/:(\d+):\d+\)?$/.exec(frame)?.[1]));
    const line = lines.find((one) => one <= plan.lines * plan.copies);
    return `${line ? ((line - 1) % plan.lines) + 1 : 0} ${oneLine(`${error}`.split('\n')[0])}`;
  };

  const padded = (/** @type {string} */ string) =>
    ['', ' ', String.fromCharCode(string.length), String.fromCharCode(48 + string.length)][
      job.start
    ] + string;

  /** @type {(call: CallData, slot: SlotData, now?: any) => unknown} */
  const valueFor = ({ tableSize, output }, { name, role }, now) => {
    if (role === 'pattern' || role === 'text') return padded(job[role]);
    if (role !== 'table' && role !== 'scratch')
      return {
        length: job.pattern.length,
        'text-length': job.text.length,
        from: Math.min(job.start, 1),
      }[role];
    const first = Array.from(now?.slice?.(0, MOST_TOUCHED) ?? []);
    if (tableSize === 'empty' || (role === 'scratch' && name === output?.name)) return first;
    const length = tableSize === 'exact' ? padded(job.pattern).length : job.pattern.length + 2;
    return Array.from({ length }, (_, j) => first[j] || job.fill);
  };

  /** @type {(call: CallData, places: Places) => void} */
  const makeCall = (call, places) => {
    const { before, shared, output } = call;
    /** @type {any} */
    let made = {};
    const get = (/** @type {SlotData} */ { name, isField }) =>
      isField ? made[name] : places[name][0]();
    /** @type {(slot: SlotData, value: unknown) => unknown} */
    const put = ({ name, isField }, value) =>
      isField ? (made[name] = value) : places[name][1](value);
    const setVariables = (/** @type {boolean} */ areFields) => {
      for (const slot of call.variables)
        if (slot.isField === areFields) put(slot, valueFor(call, slot, get(slot)));
    };
    /** @type {(step: StepData, table: unknown) => { returned: unknown, given: unknown[] }} */
    const invoke = ({ name, owner, isStatic, parameters }, table) => {
      const given = parameters.map((slot) =>
        slot.role === 'table' && table !== undefined ? table : valueFor(call, slot),
      );
      const object = isStatic ? places[owner][0]() : made;
      return { returned: (owner ? object[name] : places[name][0]()).apply(object, given), given };
    };
    setVariables(false);
    if (call.owner && !call.isStatic)
      made = new (places[call.owner][0]())(
        ...call.constructorParameters.map((slot) => valueFor(call, slot)),
      );
    setVariables(true);
    let table;
    if (before) {
      const { returned, given } = invoke(before, shared ? get(shared) : undefined);
      if (before.returnsTable && shared) put(shared, returned);
      table = shared
        ? get(shared)
        : before.returnsTable
          ? (returned ?? null)
          : given[before.parameters.findIndex(({ role }) => role === 'table')];
    }
    const { returned, given = [] } = call.isCalledByConstructor ? {} : invoke(call, table);
    result += fieldOf(returned);
    if (output && job.mode !== PROBE)
      result += cellsOf(
        '|t',
        given[call.parameters.findIndex(({ name }) => name === output.name)] ?? get(output),
      );
  };

  const runProgram = () => {
    const { names, deliver } = surroundings(job, write, exit);
    run({ ...names, kmpLab });
    deliver();
  };

  /** @type {(places: Places, restorers: (() => void)[]) => string} */
  const attempt = (places, restorers) => {
    const { pattern, text } = job;
    /** @type {Record<string, string | number>} */
    const parts = {
      P: pattern,
      T: text,
      m: pattern.length,
      n: text.length,
      '|': '\n',
      _: ' ',
      '-': '',
    };
    job.unread = job.shape.replace(/./g, (sign) => `${parts[sign] ?? sign}`);
    [passes, stuckAt, lettersPrinted, result, printed] = [0, 0, 0, '', ''];
    try {
      for (const restore of restorers) restore();
      if (plan.calls[job.call].isProgram) runProgram();
      else makeCall(plan.calls[job.call], places);
    } catch (error) {
      if (error !== STOP) result = `|x crash ${described(error)}`;
    }
    if (passes > limit + LAST_PASSES) {
      // After one hang, the others need not be waited for so long.
      limit = 2000 + 4 * mostPasses;
      return `|x hang ${stuckAt}`;
    }
    mostPasses = Math.max(mostPasses, passes);
    if (job.counts) result += `|n ${passes}`;
    if (job.unread.trim()) result += '|u';
    return result + (printed && `|p ${oneLine(printed)}`);
  };

  /**
   * Short strings touch only the start of a long array.
   * @param {Places[string]} place
   */
  const restorer = ([get, set]) => {
    const value = get();
    const [first, length] = [value?.slice?.(0, MOST_TOUCHED), value?.length];
    return () => {
      set(value);
      if (Array.isArray(value)) value.length = length;
      if (typeof value === 'object' && first) Object.assign(value, first);
    };
  };

  const jobs = plan.jobs.split(',').slice(0, -1);
  say('@begin');
  let places;
  try {
    places = load({ ...surroundings(job, write, exit).names, kmpLab });
  } catch (error) {
    return say(`@error ${described(error)}`);
  }
  const restorers = plan.globals.map((name) => restorer(places[name]));
  let index = 0;
  for (const [pattern, ...rest] of jobs.map((one) => one.split(' '))) {
    if (pattern === '#') {
      const [number, first, call, start, fill, mode, counts, keeps, most, mostPrinted] =
        rest.map(Number);
      if (call !== job.call || counts) limit = most;
      Object.assign(job, { call, start, fill, mode, counts, keeps, mostPrinted, shape: rest[10] });
      index = first;
      say(`@job ${number}`);
    } else {
      Object.assign(job, { pattern, text: rest[0] ?? '' });
      say(`@${index}${attempt(places, job.keeps && index ? [] : restorers)}`);
      index++;
    }
  }
  return say('@end');
}
