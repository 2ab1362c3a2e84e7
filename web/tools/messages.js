// Which messages some code can say, so that a page carries no others.
import { readFile } from 'node:fs/promises';
import { parseAst } from 'rollup/parseAst';

/** @typedef {Record<string, string>} Catalogue */

export const CATALOGUE_FILE = /[\\/]messages[\\/]([\w-]+)\.json$/;

/** @type {(path: string) => Promise<Catalogue>} */
export const readCatalogue = async (path) => JSON.parse(await readFile(path, 'utf8'));

/**
 * An id is always written out, or as a template such as `kind.${kind}`, which stands for each that fits.
 * @param {string} code
 * @returns {(id: string) => boolean}
 */
export function namedIn(code) {
  const strings = new Set();
  /** @type {Set<string>} */
  const shapes = new Set();
  /** @param {any} node */
  function visit(node) {
    if (node.type === 'Literal') strings.add(node.value);
    if (node.type === 'TemplateLiteral') {
      /** @type {string[]} */
      const words = node.quasis.map((/** @type {any} */ { value }) => value.cooked);
      if (/^(?=.*[a-z])[\w.-]*\.[\w.-]*$/.test(words.join('')))
        shapes.add(words.join('*').replaceAll('.', '\\.').replaceAll('*', '[\\w-]+'));
    }
    for (const child of Object.values(node)) if (child instanceof Object) visit(child);
  }
  visit(parseAst(code));
  const fits = new RegExp(`^(?:${[...shapes].join('|')})$`);
  return (id) => strings.has(id) || fits.test(id);
}

/** @type {(catalogue: Catalogue, isKept: (id: string) => boolean) => Catalogue} */
export const only = (catalogue, isKept) =>
  Object.fromEntries(Object.entries(catalogue).filter(([id]) => isKept(id)));
