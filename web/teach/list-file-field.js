// <kmp-lab-list-file>: opens an instructor's file, and asks for its encoding if it is not UTF-8.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { inputOf, select } from '../components/controls.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../components/light-element.js';
import { t } from '../components/text.js';
import { readListFile } from '../export/list-file.js';
import { checkListSize } from '../export/pattern-list.js';
import { inputErrorMessage } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { WrongEncoding } from '../platform/decode.js';

/** @import { Paragraph } from '../messages/message.js' */
/** @import { ListFile } from './choices.js' */

const ENCODINGS = /** @type {const} */ ([
  'utf-8',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-kr',
  'macintosh',
  'utf-16le',
]);

class ListFileField extends LightElement {
  static properties = properties('onRead', 'problem', 'encoding');

  /** @type {File | undefined} */
  #file;

  constructor() {
    super();
    /** @type {(file: ListFile) => void} */
    this.onRead = SET_BY_PARENT;
    /** @type {Paragraph | undefined} */
    this.problem = undefined;
    /** @type {typeof ENCODINGS[number] | undefined} once this file has needed one to be named */
    this.encoding = undefined;
  }

  /** @param {ListFileField['encoding']} encoding */
  async #read(encoding) {
    const file = this.#file;
    if (!file) return;
    this.encoding = encoding;
    try {
      checkListSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      this.onRead(await readListFile(file.name, bytes, encoding));
      this.problem = undefined;
    } catch (error) {
      const asks = error instanceof WrongEncoding;
      if (asks) this.encoding ??= 'utf-8';
      this.problem = [
        ...inputErrorMessage(error),
        ...(asks ? [message('teach.encoding.ask')] : []),
      ];
    }
  }

  /** @param {Event} event */
  #handleFile(event) {
    const input = inputOf(event);
    this.#file = input.files?.[0];
    // Otherwise the same file, saved again, could not be opened a second time.
    input.value = '';
    this.#read(undefined);
  }

  render() {
    const menu =
      this.encoding &&
      select({
        label: t('teach.encoding'),
        values: ENCODINGS,
        nameOf: (id) => message('teach.encoding.name', { id: id.replace('-', '_'), label: id }),
        value: this.encoding,
        onChange: (encoding) => this.#read(encoding),
      });
    return html`<p>
        <label>${t('teach.open-file')} <input type="file" @change=${this.#handleFile} /></label>
      </p>
      ${alertView(this.problem)} ${menu ?? nothing}`;
  }
}

defineElement('kmp-lab-list-file', ListFileField);
