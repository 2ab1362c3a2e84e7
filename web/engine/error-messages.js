// The engine's errors in English, so that the package needs no catalogue. The app shows the
// catalogue's `error.<id>` in their place, and a test holds the two to the same words.

/** @param {number} number */
const grouped = (number) => number.toLocaleString('en');

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** @param {number} place */
function ordinal(place) {
  const form = new Intl.PluralRules('en', { type: 'ordinal' }).select(place);
  return (
    grouped(place) + (form === 'one' ? 'st' : form === 'two' ? 'nd' : form === 'few' ? 'rd' : 'th')
  );
}

/** @satisfies {Record<string, (values: any) => string>} */
export const ERROR_MESSAGES = {
  'pattern-too-long': ({ limit }) =>
    `The pattern is longer than the limit of ${grouped(limit)} characters.`,
  'text-too-long': ({ limit }) =>
    `The text is longer than the limit of ${grouped(limit)} characters.`,
  'answer-too-long': ({ limit, lines }) =>
    `The answer is longer than the limit of ${grouped(limit)} characters or ${grouped(lines)} lines.`,
  'empty-pattern': () => 'The pattern is empty. Type at least one character.',
  'empty-answer': () => 'The answer is empty. Type a pattern.',
  'automaton-too-large': ({ limit }) =>
    `The automaton would have more than the limit of ${grouped(limit)} cells (states × different characters).`,
  'out-of-memory': () => 'There is not enough memory for input this long.',
  'wasm-off': () => 'KMP Lab needs WebAssembly, and it is turned off in this browser.',
  'wasm-blocked': ({ cause }) =>
    `KMP Lab needs WebAssembly, and it could not be started here. If the site has a Content Security Policy, script-src needs 'wasm-unsafe-eval'. (${cause})`,

  'table-count': ({ m, count }) =>
    `The pattern has ${counted(m, 'character')}, so its table has ${counted(m, 'value')}. This answer has ${count}.`,
  'table-count-extra': ({ m, extended, count }) =>
    `The pattern has ${counted(m, 'character')}, so its table has ${counted(m, 'value')} (or ${extended}, with the extra cell). This answer has ${count}.`,
  'character-count': ({ needed, count }) =>
    `The answer needs ${counted(needed, 'character')}, and this has ${count}.`,
  'number-count': ({ needed, count }) =>
    `The answer needs ${counted(needed, 'number')}, and this has ${count}.`,
  'not-a-choice': ({ value }) => `“${value}” is not one of the choices.`,
  'not-whole': ({ value }) => `“${value}” is not a whole number.`,
  'too-large': ({ value }) => `“${value}” is far too large.`,
  'no-numbers': ({ typed }) => `There are no numbers in “${typed}”.`,
  'run-ambiguous': ({ run }) =>
    `“${run}” can be read in several ways. Put spaces between the values.`,
  'run-does-not-split': ({ run, count }) =>
    `“${run}” does not split into ${counted(count, 'value')}. Put spaces between the values.`,

  'in-row': ({ label }) => `The row “${label}” cannot be read.`,
  'in-line': ({ number }) => `Line ${number} cannot be read.`,
  'in-column': ({ label }) => `The column “${label}” cannot be read.`,
  'in-column-number': ({ number }) => `Column ${number} cannot be read.`,
  'row-count': ({ count, needed }) => `It has ${counted(count, 'value')}, not ${needed}.`,
  'cell-empty': ({ place }) => `The ${ordinal(place)} cell is not filled in.`,
  'cell-given-twice': ({ cell }) => `${cell} is given two different values.`,
  'other-pattern': ({ text }) =>
    `This table seems to be for “${text}”, which is not the pattern here.`,
  'no-values': () => 'There seems to be no row of values here, beside any index or pattern.',
  'several-rows': ({ first, second }) =>
    `There are several rows of values, such as “${first}” and “${second}”. Give just one, the one to be marked.`,
  'several-readings': ({ first, second }) =>
    `This can be read as “${first}” or as “${second}”. Give the cells with their indices.`,
  'too-many-rows': ({ limit }) =>
    `There are more than ${grouped(limit)} rows of values. Give just the table to be marked.`,

  'no-row-for': ({ character }) => `The automaton has no row for “${character}”.`,
  'two-rows-for': ({ character }) => `The automaton has two rows for “${character}”.`,

  'own-pattern-too-long': ({ limit }) =>
    `This kind of question takes a pattern of up to ${grouped(limit)} characters.`,
  'own-text-too-long': ({ limit }) =>
    `This kind of question takes a text of up to ${grouped(limit)} characters with this pattern.`,
  'takes-no-pattern': () => 'This kind of question is about no given pattern.',
  'needs-text': () => 'This kind of question needs a text.',
  'needs-longer-pattern': () => 'This kind of question needs a longer pattern.',
  'needs-middle': () =>
    'This kind of question needs a pattern that is long enough, beside its borders, to hide a middle.',
  'needs-border': () => 'This kind of question needs a pattern that has a border.',
  'needs-match': () => 'This kind of question needs a text in which the pattern occurs.',
  'needs-room': () => 'This kind of question needs a text in which the pattern fits.',
  'needs-mismatch': () =>
    'This kind of question needs a mismatch after a partial match, before the last character of the text.',
  'needs-kept-border': () =>
    'This kind of question needs a mismatch after a partial match that has a border, before the last character of the text.',

  'shown-cell-differs': ({ place, given, shown }) =>
    `The ${ordinal(place)} value is ${given}, but the question shows ${shown} there. Give the whole table as shown, or only the missing values.`,
  'pick-one': () => 'Pick at least one.',
  'type-answer': () => 'Type an answer first.',
  'choose-case': () => 'Choose what happens at the first comparison.',
  'cells-unfinished': ({ count }) =>
    `${counted(count, 'cell')} still ${count === 1 ? 'needs' : 'need'} one number.`,
  'no-room': ({ count, room }) =>
    `That is ${counted(count, 'value')}, and there is room for ${room}.`,
};

/** @typedef {[id: keyof typeof ERROR_MESSAGES, values: Record<string, string | number | Error>]} Reason */

/** @param {Reason} reason */
export const englishFor = ([id, values]) => ERROR_MESSAGES[id](/** @type {any} */ (values));
