// A whole Python program around a student's code. For a call, the student's statements go in one by
// one, so that those which read input or try the function out are compiled but never run.
import { lineAt } from '../../platform/decode.js';
import { LOOSE_METHODS } from '../outline/python.js';
import { reads, within } from '../outline/tokens.js';
import { namedIn } from '../plan/reach.js';
import { edited, holds, insertion } from '../source.js';
import { callsAsData } from './call-data.js';
import { probeEdit, pythonGuards, reachedBy, sliceGuards, wanted } from './guards.js';
import harness from './harness.py';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Edit, Span } from '../source.js' */
/** @import { Driver } from './index.js' */

/**
 * Python 2's print, and a line that is allowed only at the top of a file.
 * @param {Token} token
 */
const isUncompilable = (token) =>
  token.text === '__future__' ||
  (token.text === 'print' && token.next.line === token.line && token.next.kind !== 'sign');

/**
 * Contest code makes lists of a million cells, which would be slow to make for every case.
 * @param {Token[]} tokens
 */
const listEdits = (tokens) =>
  tokens.flatMap((token) => {
    const isFilled =
      reads(token.previous, '=', '[') &&
      token.partner?.next.text === '*' &&
      token.partner.end - token.start < 9;
    return isFilled && token.partner
      ? [insertion(token.start, 'kmp_lab_few('), insertion(token.partner.end, ')')]
      : [];
  });

/** @type {Driver} */
export function pythonProgram(plan, options) {
  const { outline, builder } = plan;
  const { text, tokens, statements, routines } = outline;
  const calls = wanted(options.calls);
  const reached = reachedBy(calls);
  const called = calls
    .flatMap(({ routine, before }) => [routine, ...(before ? [before.routine] : [])])
    .filter(({ name }) => name);
  const lineStart = (/** @type {number} */ at) => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0);
  const probeStart = builder?.probe?.statement.start ?? 0;
  const indent = text.slice(lineStart(probeStart), probeStart);
  const probe = probeEdit(
    plan,
    calls,
    (table, string = 'None') => `\n${indent}kmp_lab_probe(${table}, ${string})`,
  );
  const edits = [
    ...pythonGuards(outline, reached),
    ...sliceGuards(outline, 'kmp_lab_count_slice'),
    ...probe,
  ].sort((a, b) => a.start - b.start);

  /**
   * An `if` lets a piece keep whatever indentation it was pasted with.
   * @param {Span} span
   * @param {Edit[]} changes
   */
  function pieceOf({ start, end }, changes) {
    const code = edited(text, changes, { start: lineStart(start), end });
    const line = within(tokens, { start, end })[0]?.line ?? 1;
    return {
      line: line + Number(start > probe[0]?.start),
      text: `${/^[ \t]/.test(code) ? 'if True:' : ''}\n${code}`,
    };
  }
  const isNeeded = (/** @type {Span} */ span) =>
    called.some((routine) => !routine.isNested && holds(span, routine));
  // Notes often hold several classes called Solution, and a later one would hide the one that is meant.
  const hides = (/** @type {Span} */ span) =>
    called.some(({ path, name }) =>
      reads(within(tokens, span)[0] ?? tokens[0], /^(?:def|class)$/, path[0] ?? name),
    );
  const loaded = statements.filter(
    (span) => isNeeded(span) || !(hides(span) || within(tokens, span).some(isUncompilable)),
  );
  const lifted = [...new Set(called)]
    .filter(({ isNested }) => isNested)
    .map(({ start, end }) => ({ start, end, kind: 'lifted' }));
  const pieces = [...loaded, ...lifted].map((span) => {
    const own = within(tokens, span);
    // A statement that tries the function out would leave its values in a global table.
    const triesItOut = span.kind === 'setting' && namedIn(outline, own).length > 0;
    return {
      ...pieceOf(span, within(edits, { start: span.start, end: span.end + 1 })),
      runs: span.kind !== 'other' && !triesItOut,
      isNeeded: isNeeded(span) || span.kind === 'lifted',
      imports: /^(?:import|from)$/.test(own[0]?.text) ? own.map((token) => token.text) : [],
    };
  });
  const whole = { start: tokens[0]?.start ?? 0, end: text.length };
  const data = {
    ...callsAsData(outline, options),
    pieces,
    untouched: pieceOf(whole, []),
    program: calls.some(({ isProgram }) => isProgram)
      ? pieceOf(whole, [...edits, ...listEdits(tokens)])
      : null,
    probeLine: probe.length ? lineAt(text, probe[0].start) : 0,
    lastLine: text.trimEnd().split('\n').length,
    looseMethods: routines.filter(({ owner }) => owner === LOOSE_METHODS).map(({ name }) => name),
  };
  return `${harness}\n\nrun(${JSON.stringify(JSON.stringify(data))})\n`;
}
