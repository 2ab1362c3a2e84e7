// <kmp-lab-progress>: export, import, reset and undo.
import { html, nothing } from 'lit';
import { button, inputOf } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { InputError } from '../../messages/errors.js';
import { message, paragraph } from '../../messages/message.js';
import { decodeLeniently } from '../../platform/decode.js';
import { download } from '../../platform/files.js';
import { readProgress } from './model/progress.js';
import { announced } from '../shared/announced.js';
import { ViewElement } from '../shared/view-element.js';

/** @import { Paragraph } from '../../messages/message.js' */
/** @import { Saved } from './model/progress-store.js' */

const LARGEST_FILE = 20e6;
/** The outcomes that last only if storage takes them. */
const CHANGES = ['ui.progress.imported', 'ui.progress.was-reset', 'ui.progress.undone'];

/** @param {File} file */
async function progressIn(file) {
  if (file.size > LARGEST_FILE) throw new InputError(message('saved.too-large'));
  return readProgress(decodeLeniently(new Uint8Array(await file.arrayBuffer())));
}

class ProgressPanel extends ViewElement {
  static properties = properties('saved', 'isInCourse', 'outcome', 'isConfirming');

  constructor() {
    super();
    /** @type {Saved} */
    this.saved = SET_BY_PARENT;
    /** A course keeps the round, and nothing that is imported or erased here would reach it. */
    this.isInCourse = false;
    /** @type {Paragraph} of the last button pressed */
    this.outcome = [];
    /** confirm() is blocked in a sandboxed iframe, so the Reset button asks by itself. */
    this.isConfirming = false;
  }

  /** @param {Event} event */
  async #handleFile(event) {
    const input = inputOf(event);
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const imported = await progressIn(file);
      const known = new Set(this.saved.progress.attempts.map(({ id }) => id));
      this.request('importProgress', imported);
      this.outcome = [
        message('ui.progress.imported', {
          count: imported.attempts.filter(({ id }) => !known.has(id)).length,
        }),
      ];
    } catch (error) {
      this.outcome = paragraph(
        message('ui.progress.bad-file'),
        error instanceof InputError && error.sentences,
        message('ui.progress.unchanged'),
      );
    }
    this.isConfirming = false;
    input.value = '';
  }

  #handleReset = () => {
    if (this.isConfirming) this.request('resetProgress');
    this.outcome = this.isConfirming
      ? [message('ui.progress.was-reset')]
      : paragraph(
          message('ui.progress.erases'),
          Boolean(this.saved.unreadable) && message('ui.progress.keeps-unreadable'),
        );
    this.isConfirming = !this.isConfirming;
  };

  #handleUndo = () => {
    this.request('undoReset');
    this.outcome = [message('ui.progress.undone')];
    this.requestFocus('kmp-lab-progress button');
  };

  #handleKeep = () => {
    [this.outcome, this.isConfirming] = [[], false];
  };

  render() {
    const { progress, unreadable, problem, backup } = this.saved;
    const isUnsaved = problem && this.outcome.some(({ id }) => CHANGES.includes(id));
    const outcome = paragraph(this.outcome, isUnsaved && message('ui.progress.here-only'));
    const count = progress.setAside?.length;
    const exportProgress = () =>
      download('kmp-lab-progress.json', JSON.stringify(progress, null, 1));
    const pickFile = () => this.querySelector('input')?.click();
    return html`
      ${count ? html`<p class="note">${t('ui.progress.set-aside', { count })}</p>` : nothing}
      <div class="row">
        ${button(t('ui.progress.export'), exportProgress)}
        ${this.isInCourse ? nothing : button(t('ui.progress.import'), pickFile)}
        <input type="file" accept=".json,application/json" hidden @change=${this.#handleFile} />
        ${this.isInCourse ? nothing : button(t(this.isConfirming ? 'ui.progress.erase' : 'ui.progress.reset'), this.#handleReset)}
        ${this.isConfirming ? button(t('ui.progress.keep'), this.#handleKeep) : nothing}
        ${backup && !this.isConfirming ? button(t('ui.progress.undo'), this.#handleUndo) : nothing}
        ${unreadable ? button(t('ui.progress.download-unreadable'), () => download('kmp-lab-unreadable.json', unreadable)) : nothing}
        <p class="outcome">${localized(outcome)}</p>
        ${announced([this.outcome], () => outcome)}
      </div>
    `;
  }
}

defineElement('kmp-lab-progress', ProgressPanel);
