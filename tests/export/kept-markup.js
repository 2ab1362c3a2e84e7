// The part of Canvas's allowlist (canvas_sanitize.rb) that a bank has any use for. Moodle leaves a
// question's text as it is.
import { all } from './readers.js';

const ON_ANY = ['style', 'dir', 'lang'];
const ATTRIBUTES = {
  ...Object.fromEntries(
    'code colgroup div em li ol p span strong sub sup tbody td tr ul'
      .split(' ')
      .map((name) => [name, []]),
  ),
  col: ['span', 'width'],
  table: ['border', 'cellpadding'],
  th: ['scope'],
};
const PROPERTIES =
  'background border border-collapse color display font font-size margin margin-left overflow-x padding text-align vertical-align white-space width'.split(
    ' ',
  );

/** The elements, attributes and style properties inside a node that may not survive. */
export const removedMarkup = (node) =>
  all(node, '*').flatMap((element) => {
    const own = ATTRIBUTES[element.tagName];
    if (!own) return [element.tagName];
    const attributes = Array.from(element.attributes, ({ name }) => name);
    const properties = (element.getAttribute('style') ?? '').match(/[\w-]+(?=:)/g) ?? [];
    return [
      ...attributes.filter((name) => !ON_ANY.includes(name) && !own.includes(name)),
      ...properties.filter((name) => !PROPERTIES.includes(name)),
    ];
  });
