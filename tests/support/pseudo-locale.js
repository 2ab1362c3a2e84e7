// The app built with a catalogue whose words have no ASCII letters, so that any English left shows.
import { isLiteralElement, parse } from '@formatjs/icu-messageformat-parser';
import { printAST } from '@formatjs/icu-messageformat-parser/printer.js';
import catalogue from '../../web/messages/en.json' with { type: 'json' };
import { bundle } from '../../web/tools/bundle.js';
import { pageStyle } from '../../web/tools/settings.js';

const FULL_WIDTH_OFFSET = 0xfee0;

function disguise(elements) {
  for (const element of elements) {
    if (isLiteralElement(element)) {
      element.value = element.value.replace(/[a-z]/gi, (letter) =>
        String.fromCharCode(letter.charCodeAt(0) + FULL_WIDTH_OFFSET),
      );
    }
    disguise(element.children ?? []);
    for (const { value } of Object.values(element.options ?? {})) disguise(value);
  }
  return elements;
}

export const PSEUDO_CATALOGUE = Object.fromEntries(
  Object.entries(catalogue).map(([id, text]) => [
    id,
    printAST(disguise(parse(text, { shouldParseSkeletons: false }))),
  ]),
);

export const pseudoAssets = async (entry) => ({
  style: await pageStyle(),
  script: (await bundle(entry, { english: PSEUDO_CATALOGUE })).script,
});

/** Symbols, generated patterns, and the keys and values of settings: the same in every language. */
const SYMBOLS = /^([abc]+|[a-z]|[A-Z]|lps|mpNext|border|next|kmpNext|nextval|sp|U)$/;

export const englishIn = (text, allowed = []) =>
  (text.match(/[a-z]+/gi) ?? []).filter((word) => !SYMBOLS.test(word) && !allowed.includes(word));
