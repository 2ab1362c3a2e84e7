// Just enough to write XML in which text can never become markup.

/** @typedef {{ xml: string }} Node */

/** @type {Record<string, string>} Line breaks too, which an attribute would not keep. */
const ENTITIES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\n': '&#10;',
};

/**
 * Safe as content, and in an attribute between double quotes, in XML and HTML alike.
 * @param {string | number} text
 */
export const escapeXml = (text) => `${text}`.replace(/[&<>"\r\n]/g, (sign) => ENTITIES[sign]);

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string | number)[]} children
 * @returns {Node}
 */
export function tag(name, attributes = {}, ...children) {
  const opening = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  const inner = children.map((child) =>
    typeof child === 'object' ? `\n${child.xml}` : escapeXml(child),
  );
  return {
    xml: `<${name}${opening.join('')}>${inner.join('')}${typeof children[0] === 'object' ? '\n' : ''}</${name}>`,
  };
}

/**
 * @param {string} name
 * @param {string} text
 * @returns {Node}
 */
export const cdataTag = (name, text) => ({
  xml: `<${name}><![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]></${name}>`,
});

/** @param {Node} root */
export const xmlFile = (root) => `<?xml version="1.0" encoding="UTF-8"?>\n${root.xml}\n`;
