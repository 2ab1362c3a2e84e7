// Lezer knows the preprocessor's lines but does not follow them. These keep every position.
import { blanked, edited, removal } from '../source.js';

/** @import { Span } from '../source.js' */
/** @import { Token } from './tokens.js' */

/** @typedef {Span & { text: string }} Directive */

/**
 * The macros that a file defines, with what follows each name.
 * @param {Directive[]} directives
 */
export const macrosOf = (directives) =>
  new Map(
    directives.flatMap(({ text }) => {
      const [, name, meaning] = /^#\s*define\s+(\w+)(.*)/s.exec(text) ?? [];
      return name ? [[name, meaning.trim()]] : [];
    }),
  );

/**
 * Whether a branch is compiled. Nothing is known of a compiler's own names, or of an expression.
 * @param {string} keyword
 * @param {string} subject
 * @param {Map<string, string>} macros
 */
function isTaken(keyword, subject, macros) {
  if (keyword === 'if') return /^\d+$/.test(subject) ? Number(subject) > 0 : undefined;
  return subject.startsWith('_') || macros.has(subject) ? undefined : keyword === 'ifndef';
}

/**
 * Without the branches that are never compiled.
 * @param {string} text
 * @param {Directive[]} directives
 */
export function liveCode(text, directives) {
  const macros = macrosOf(directives);
  /** @type {{ start: number, taken?: boolean }[]} */
  const open = [];
  const dead = [];
  for (const { text: line, start, end } of directives) {
    const [, keyword = '', subject] = /^#\s*(\w+)\s*([^\s/]*)/.exec(line) ?? [];
    const ended = /^(?:else|elif|endif)$/.test(keyword) ? open.pop() : undefined;
    if (ended?.taken === false) dead.push(removal(text, { start: ended.start, end: start }));
    if (keyword.startsWith('if'))
      open.push({ start: end, taken: isTaken(keyword, subject, macros) });
    else if (ended && keyword !== 'endif')
      open.push({ start: end, taken: ended.taken ? false : undefined });
  }
  return edited(text, dead);
}

/**
 * Each use of a macro such as `rep(i, 1, n)`, written as a loop that the grammar knows.
 * @param {string} text
 * @param {Directive[]} directives
 * @param {Token[]} tokens
 */
export function plainLoops(text, directives, tokens) {
  const LOOP = 'for(;;)';
  const macros = macrosOf(directives);
  return tokens.flatMap(({ text: name, start, next }) => {
    const isLoop = /^\([^)]*\)\s*for\b/.test(macros.get(name) ?? '');
    const end = next.partner?.end ?? start;
    if (!isLoop || end - start < LOOP.length) return [];
    return { start, end, text: LOOP + blanked(text.slice(start + LOOP.length, end)) };
  });
}
