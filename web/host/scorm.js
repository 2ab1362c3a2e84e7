// The SCORM 1.2 runtime: score, status and resuming.

/** @import { Course, Report } from './splice.js' */
/** @typedef {Record<string, (...args: string[]) => unknown>} Api */

/** The standard allows 4096. Some platforms accept more and then lose the score. */
const LONGEST_STATE = 4000;
const MOST_HOPS = 50;

/** @returns {Api | undefined} */
function findApi() {
  for (const start of [() => window, () => window.top?.opener]) {
    /** @type {(Window & { API?: Api }) | undefined} */
    let frame = start();
    for (let hops = 0; frame && hops < MOST_HOPS; hops++) {
      try {
        if (frame.API?.LMSInitialize) return frame.API;
      } catch {
        // A frame of another origin. The one above it may be ours again.
      }
      frame = frame.parent === frame ? undefined : frame.parent;
    }
  }
}

/**
 * ASCII JSON. An overlong draft is the one thing left out; the marks always fit.
 * @param {Report['state']} state
 */
export function suspendData(state) {
  const ascii = (/** @type {object} */ data) =>
    JSON.stringify(data).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  const whole = ascii(state);
  return whole.length <= LONGEST_STATE
    ? whole
    : ascii({ ...state, round: { ...state.round, draft: [] } });
}

/** @param {number} milliseconds */
export function sessionTime(milliseconds) {
  const seconds = Math.min(Math.floor(milliseconds / 1000), 9999 * 3600);
  const padded = (/** @type {number} */ n, width = 2) => `${Math.floor(n)}`.padStart(width, '0');
  return `${padded(seconds / 3600, 4)}:${padded((seconds / 60) % 60)}:${padded(seconds % 60)}`;
}

/**
 * @param {Course} course
 * @returns {(report: Report) => void}
 */
export function connectScorm(course) {
  const api = findApi();
  if (!api) {
    course.say('No course was found around this page, so your score is not being recorded.');
    return () => {};
  }
  /** @type {(name: string, ...args: string[]) => string} */
  const call = (name, ...args) => {
    try {
      return `${api[`LMS${name}`](...args) ?? ''}`;
    } catch {
      return '';
    }
  };
  const get = (/** @type {string} */ key) => call('GetValue', `cmi.${key}`);
  /** @param {Record<string, string>} values */
  const set = (values) =>
    Object.entries(values)
      .map(([key, value]) => call('SetValue', `cmi.${key}`, value))
      .every((result) => result === 'true');

  if (call('Initialize', '') !== 'true') {
    course.say('The course did not start a session, so your score is not being recorded.');
    return () => {};
  }
  const held = get('suspend_data');
  let mayReport = course.restore(held);
  const counts =
    !/review|browse/.test(get('core.lesson_mode')) && get('core.credit') !== 'no-credit';
  if (!counts) {
    mayReport = false;
    course.say('This visit is not for credit, so your score is not being recorded.');
  }
  // Canvas may forget the state and keep the score, so the score is read back by itself.
  let recorded = +get('core.score.raw') || 0;
  // The platform may have judged an earlier visit passed or failed, and that is left to it.
  const wasComplete = /^(completed|passed|failed)$/.test(get('core.lesson_status'));
  let committed = '';
  const started = Date.now();
  // Moodle turns "not attempted" into "completed" at the end.
  if (mayReport && !wasComplete) set({ 'core.lesson_status': 'incomplete' });

  // Finishing before the page leaves loses the grade in Blackboard.
  addEventListener('pagehide', ({ persisted }) => {
    if (counts)
      set({ 'core.session_time': sessionTime(Date.now() - started), 'core.exit': 'suspend' });
    call('Commit', '');
    if (!persisted) call('Finish', '');
  });

  return ({ score, finished, state }) => {
    if (!mayReport) return;
    const kept = set({ suspend_data: suspendData(state) });
    // A commit is a request to the server: one for each answer, not for each key.
    const marks = `${state.round.scores}`;
    if (marks === committed || !marks) return;
    recorded = Math.max(recorded, Math.round(score * 10000) / 100);
    const accepted = set({
      'core.score.min': '0',
      'core.score.max': '100',
      'core.score.raw': `${recorded}`,
      ...(finished && !wasComplete && { 'core.lesson_status': 'completed' }),
    });
    const saved = call('Commit', '') === 'true' && accepted && kept;
    if (saved) committed = marks;
    course.say(
      saved
        ? `The course has recorded ${recorded}%.`
        : 'The course did not confirm your score, so it may not be saved.',
    );
  };
}
