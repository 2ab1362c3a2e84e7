// The text of an instructor's list, from the bytes of its file.
import { InputError } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { decode, startsWith } from '../platform/decode.js';
import { checkListSize } from './pattern-list.js';
import { workbookAsCsv } from './spreadsheet.js';

/** @param {string} signature */
const bytesOf = (signature) => [...signature].map((sign) => sign.charCodeAt(0));

const ZIP = bytesOf('PK\x03\x04');
/** How .xls and .doc, .rtf and .pdf files start. */
const OTHER_DOCUMENTS = ['\xd0\xcf\x11\xe0', '{\\rtf', '%PDF-'].map(bytesOf);
const WEB_PAGE = /^\s*<(?:!doctype|\?xml|html|table)\b/i;

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 * @param {string} [encoding] of a text file that has no byte-order mark; default UTF-8
 * @returns {Promise<{ name: string, text: string }>} a workbook's name ends in .xlsx, and its text is CSV
 */
export async function readListFile(name, bytes, encoding) {
  checkListSize(bytes.length);
  if (startsWith(bytes, ZIP))
    return { name: name.replace(/(\.xlsx)?$/i, '.xlsx'), text: await workbookAsCsv(bytes) };
  const isDocument = OTHER_DOCUMENTS.some((signature) => startsWith(bytes, signature));
  const text = isDocument ? '' : decode(bytes, encoding);
  if (isDocument || WEB_PAGE.test(text)) throw new InputError(message('file.not-a-list'));
  return { name, text };
}
