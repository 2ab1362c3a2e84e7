// The place in a function where its table is complete, so that a driver can look at it there.
import { within } from '../outline/tokens.js';
import { holds } from '../source.js';
import { prints, readsInput } from './accesses.js';
import { usageOf } from './usage.js';

/** @import { Token } from '../outline/tokens.js' */
/** @import { Outline, Routine } from '../outline/types.js' */
/** @import { Span } from '../source.js' */
/** @import { Access } from './accesses.js' */
/** @import { Builder } from './builder.js' */
/** @import { Call } from './calls.js' */

/**
 * @typedef {object} Probe
 * @property {Span} statement the loop that fills the table, and what finishes it after that
 * @property {string} table as the code writes it
 * @property {string} [string] what the loop compares with itself
 */

/**
 * @param {Outline} outline
 * @param {Routine} routine
 * @returns {Probe | undefined}
 */
export function probeOf(outline, routine) {
  const {
    tables,
    strings,
    accessesOf,
    mentionsOf,
    assignmentsOf,
    selfComparisons,
    crossComparisons,
  } = usageOf(outline, routine);
  const [table] = tables;
  const loops = within(outline.loops, routine);
  /** @type {(span: Span, tokens: Token[]) => boolean} */
  const holdsAny = (span, tokens) => tokens.some((token) => holds(span, token));
  const writes = accessesOf(table)
    .filter((access) => access.writes)
    .map(({ token }) => token);
  const touches = writes.length ? writes : mentionsOf(table);
  const declared =
    routine.locals?.find(({ name }) => name === table)?.at ??
    assignmentsOf(table)[0]?.token.start ??
    -1;
  // A loop over test cases is left out, since the table is complete in each of its passes.
  const fills = (/** @type {Span} */ loop) =>
    holdsAny(loop, touches) &&
    !holds(loop, { start: declared, end: declared }) &&
    !holdsAny(loop, crossComparisons) &&
    !within(outline.tokens, loop).some(readsInput);
  const loop =
    loops.find((one) => fills(one) && holdsAny(one, selfComparisons)) ?? loops.find(fills);
  const block =
    loop && outline.blocks.findLast((statements) => statements.some((one) => holds(one, loop)));
  if (!block) return undefined;

  const first = block.findIndex((one) => holds(one, loop));
  const finishes = (/** @type {Span} */ one) =>
    holdsAny(one, writes) &&
    !holdsAny(one, crossComparisons) &&
    !within(outline.tokens, one).some(prints);
  const searchAt = block.findIndex((one, n) => n > first && holdsAny(one, crossComparisons));
  const last = block.findLastIndex(
    (one, n) => n === first || (n > first && (searchAt < 0 || n < searchAt) && finishes(one)),
  );
  /** @param {Access} [access] */
  const written = (access) =>
    access && outline.text.slice(access.token.start, (access.field ?? access.token).end);
  return {
    statement: {
      start: block[first].start,
      end: within(outline.tokens, block[last]).at(-1)?.end ?? block[last].end,
    },
    table: written(accessesOf(table)[0]) ?? table,
    string: written(accessesOf(strings[0])[0]),
  };
}

/**
 * Whether a call is that of the builder, and gets the table from it.
 * @param {Builder | undefined} builder
 * @param {Call | undefined} call
 */
export const givesTable = (builder, call) =>
  call !== undefined && call === builder?.direct && builder.result !== 'local';

/**
 * Whether a call may pass the probe. One that simply gives the table has no need of it.
 * @param {Builder | undefined} builder
 * @param {Call} call
 */
export const isProbed = (builder, call) =>
  builder?.probe !== undefined &&
  call.reached.includes(builder.routine) &&
  !givesTable(builder, call);
