// Just enough to write XML in which text can never become markup.
import { strToU8, zipSync } from 'fflate';

/** @typedef {{ xml: string }} Node */

/** @param {string | number} text */
const escaped = (text) =>
  `${text}`.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string | number)[]} children
 * @returns {Node}
 */
export function tag(name, attributes = {}, ...children) {
  const opening = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(value).replaceAll('"', '&quot;')}"`,
  );
  const inner = children.map((child) =>
    typeof child === 'object' ? `\n${child.xml}` : escaped(child),
  );
  return {
    xml: `<${name}${opening.join('')}>${inner.join('')}${typeof children[0] === 'object' ? '\n' : ''}</${name}>`,
  };
}

/** @param {Node} root */
export const xmlFile = (root) => `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}\n`;

/**
 * With a fixed date, so that the same quiz gives the same bytes.
 * @param {Record<string, string>} files
 */
export const zipFile = (files) =>
  /** @type {Uint8Array<ArrayBuffer>} */ (
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
      { mtime: new Date(2020, 0, 1) },
    )
  );
