// What the build does for the weight of a page, beyond what a minifier will.
import { tokTypes, tokenizer } from 'acorn';

/**
 * One stretch of an html`` template, without the layout that Prettier gave it.
 * @param {string} text
 */
const squeezed = (text) =>
  text
    .replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1')
    .replace(/\s*\n\s*(\/?>)/g, '$1')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/ \/>/g, '/>')
    .replace(/="([\w-]+)"(?!\/)/g, '=$1');

/**
 * In the views, a template that holds a line break or a tag is HTML, and a line break between tags
 * is only layout. So words and tags that need a space between them must share a line.
 * @param {string} source
 */
export function withSqueezedTemplates(source) {
  let result = '';
  let copied = 0;
  for (const { type, start, end } of tokenizer(source, {
    ecmaVersion: 'latest',
    sourceType: 'module',
  })) {
    if (type !== tokTypes.template) continue;
    result += source.slice(copied, start) + squeezed(source.slice(start, end));
    copied = end;
  }
  return result + source.slice(copied);
}
