// Source code as text. Every change keeps the line breaks, so that line numbers stay the student's.

/** @typedef {{ start: number, end: number }} Span */
/** @typedef {Span & { text: string }} Edit */

/**
 * Without what copying from a web page, a chat, a terminal or a word processor adds.
 * @param {string} text
 */
export const cleaned = (text) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/[\ufeff\u200b]|(?![\t\n])\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\u00a0\u2002-\u200a\u202f\u3000]/g, ' ')
    .replace(/^ *```[\w+]* *$/gm, '');

/** @param {string} text */
export const blanked = (text) => text.replace(/[^\n]/g, ' ');

/** @type {(outer: Span, inner: Span) => boolean} */
export const holds = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

/** @type {(text: string, span: Span) => Edit} */
export const removal = (text, { start, end }) => ({
  start,
  end,
  text: blanked(text.slice(start, end)),
});

/** @type {(at: number, text: string) => Edit} */
export const insertion = (at, text) => ({ start: at, end: at, text });

/** @type {(span: Span, text: string) => Edit} */
export const replacement = ({ start, end }, text) => ({ start, end, text });

/**
 * An edit inside what another replaces is dropped.
 * @param {string} text
 * @param {Edit[]} edits
 * @param {Span} [part] the only part wanted
 */
export function edited(text, edits, { start, end } = { start: 0, end: text.length }) {
  let result = '';
  let at = start;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < at || edit.end > end) continue;
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}

/** @type {(text: string, spans: Span[]) => string} */
export const without = (text, spans) =>
  edited(
    text,
    spans.map((span) => removal(text, span)),
  );
