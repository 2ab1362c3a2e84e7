// Which language some code is plainly in, from signs that the others do not have.

/** @import { CodeLanguage } from '../check-code/languages.js' */

const C_FAMILY = /^ {0,8}#\s?(?:include|define)\b|\bchar ?\*|\b(?:int|char) \w{1,40} ?\[/m;

/** The surest first. */
const SIGNS = /** @type {const} */ ([
  ['python', /^[ \t]{0,16}def \w{1,80} ?\(/m],
  ['java', /\bpublic (?:static|class|int)\b|\bSystem\.out\b|^import java|\b(?:int|char) ?\[\] \w/m],
  [
    'cpp',
    /\busing namespace\b|\bstd::|\bvector ?<|\bcout ?<<|^#include ?<(?:bits\/|\w{1,20}>)|\(string \w/m,
  ],
  ['c', C_FAMILY],
  ['javascript', /\bfunction\b[ \w]{0,80}\(|\b(?:const|let|var) \w{1,80} ?=|\bconsole\.log\b/],
]);

/**
 * The languages that the code shows signs of, the likeliest first. C is also C++.
 * @param {string} text
 * @returns {CodeLanguage[]}
 */
export function languagesOf(text) {
  const found = SIGNS.flatMap(([language, sign]) => (sign.test(text) ? language : []));
  if (found.includes('cpp')) return found.filter((language) => language !== 'c');
  return found.includes('c') ? [...found, 'cpp'] : found;
}

/**
 * @param {string} text
 * @param {CodeLanguage} chosen
 */
export function plainlyOther(text, chosen) {
  const found = languagesOf(text);
  return found.includes(chosen) ? undefined : found.at(0);
}
