// A whole HTML file, with everything inside it.
import { escapeXml } from './xml.js';

/** A border at each end of a string, in the colours of prefix and suffix. */
const ICON = encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">' +
    '<rect y="2" width="10" height="5" rx="1.5" fill="#1a5fc4"/>' +
    '<rect x="6" y="9" width="10" height="5" rx="1.5" fill="#e8930c"/></svg>',
);

/**
 * A script tag inside a script, even in a string, could end it early or hide its real end.
 * @param {string} script
 */
const inlined = (script) => script.replace(/<(?=\/?script)/gi, '\\u003c');

/**
 * A piece of the student's page. The browser leaves it alone until app/file-parts.js asks for it.
 * @typedef {{ name: string, role: 'code' | 'messages', text: string }} PagePart
 */

/** @param {PagePart} part */
const partHtml = ({ name, role, text }) =>
  `<script type="text/plain" data-${role}="${name}">${inlined(text)}</script>`;

/**
 * The loader knows that a part is whole by whatever follows it, so an empty one comes last.
 * @param {PagePart[]} parts
 */
const partsHtml = (parts) =>
  `${parts.map(partHtml).join('')}<script type="text/plain" data-end></script>`;

/**
 * @param {object} page
 * @param {string} page.lang
 * @param {string} page.title
 * @param {string} [page.description]
 * @param {string} page.style
 * @param {string} page.body HTML
 * @param {string} [page.script]
 * @param {PagePart[]} [page.parts]
 */
export const htmlDocument = ({
  lang,
  title,
  description,
  style,
  body,
  script,
  parts,
}) => `<!doctype html>
<html lang="${lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
${description ? `<meta name="description" content="${escapeXml(description)}">` : ''}
<link rel="icon" href="data:image/svg+xml,${ICON}">
<style>${style}</style>
</head>
<body>${body}${script ? `\n<script>${inlined(script)}</script>` : ''}${parts ? partsHtml(parts) : ''}</body>
</html>
`;
