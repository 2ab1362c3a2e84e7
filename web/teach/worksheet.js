// A printable worksheet: each version starts a page, and the answer key comes last.
import { conventions } from '../lesson/conventions.js';
import { indented } from '../lesson/listings.js';
import { CASE_NAMES, promptFor } from '../lesson/question-prompts.js';
import { range } from '../lesson/sentence.js';
import { escapeXml } from '../lesson/table-formats.js';
import { NO_PATTERN } from '../engine/questions.js';
import { sentenceHtml, wideTable } from './static-html.js';

/** @import { Posed } from '../lesson/question-prompts.js' */
/** @import { Quiz } from './quiz.js' */

const STYLE = `body{font:11pt/1.4 system-ui,sans-serif;max-width:48em;margin:auto;padding:1em;background:#fff;color:#000}
section+section{break-before:page}li{break-inside:avoid;margin-bottom:1.2em}p{margin:.4em 0}h1{font-size:1.3em}
td{min-width:1.1em;height:1.6em;font-family:monospace}th{font-weight:400;white-space:nowrap}.pick{display:inline-block;margin-right:1.5em}
.key li{margin-bottom:.5em}@media screen{section+section{border-top:2px dashed #888;margin-top:2em}}`;

/** @param {string[]} options HTML */
const boxes = (options) =>
  `<p>${options.map((option) => `<span class="pick">☐ ${option}</span>`).join(' ')}</p>`;

/** @param {Posed} question */
function questionHtml(question) {
  const { form, sentence, pictures, listing } = promptFor(question);
  return [
    `<p>${sentenceHtml(sentence)}</p>`,
    listing ? `<pre>${escapeXml(listing.map(indented).join('\n'))}</pre>` : '',
    ...pictures.map((picture) => wideTable(picture, () => '')),
    question.kind === 'next' ? boxes(CASE_NAMES) : '',
    form === 'choices' ? boxes(question.choices.map((choice) => `<code>${choice}</code>`)) : '',
    form === 'cells' || form === 'choices' ? '' : `<p>Answer: ${'_'.repeat(30)}</p>`,
  ].join('');
}

/** @param {Posed} question */
function keyHtml({ kind, answer, c, p }) {
  const values = [answer].flat();
  if (kind === 'next') return `<code>${values[0]}</code>. ${CASE_NAMES[+values[1] - 1]}.`;
  const written = `<code>${values.join(' ')}</code>`;
  if (kind === 'counterexample')
    return `${written}, or any other pattern on which the code goes wrong`;
  if (kind === 'invent' && answer !== NO_PATTERN)
    return `${written}, or any other pattern with this table`;
  return kind === 'fill' && c.id === 'z'
    ? `${written} (the first may also be ${p.length})`
    : written;
}

/** @param {Quiz} quiz */
export function worksheet(quiz) {
  const title = escapeXml(quiz.title);
  const { name, meaning } = conventions[quiz.settings.convention];
  const versions = range(0, quiz.versions).map((n) => ({
    label: quiz.versions > 1 ? `, version ${String.fromCharCode(65 + n)}` : '',
    questions: quiz.questions(n),
  }));
  /** @type {(questions: Posed[], write: (question: Posed) => string) => string} */
  const list = (questions, write) =>
    `<ol>${questions.map((question) => `<li>${write(question)}</li>`).join('\n')}</ol>`;
  const sheets = versions.map(
    ({ label, questions }) => `<section><h1>${title}${label}</h1><p>Name: ${'_'.repeat(40)}</p>
<p>A border is a proper prefix that is also a suffix. Each cell of the ${name} table holds ${meaning}.</p>${list(questions, questionHtml)}</section>`,
  );
  const keys = versions.map(
    ({ label, questions }) => `<h1>Answer key${label}</h1>${list(questions, keyHtml)}`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title><style>${STYLE}</style></head>
<body>${sheets.join('\n')}
<section class="key">${keys.join('\n')}</section></body></html>
`;
}
