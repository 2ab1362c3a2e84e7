// <kmp-lab-sheet-preview>: a worksheet's first version and its key, as wide as paper and scaled to fit.
import { html } from 'lit';
import { orAlert } from '../../components/alert.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
import { t } from '../../components/text.js';
import { worksheet } from '../../export/worksheet.js';
import { inVersions } from '../choices.js';

/** In px: A4 inside the usual margins. */
const PAPER_WIDTH = 740;

class SheetPreview extends LightElement {
  static properties = properties('quiz', 'versions');

  #sizes = new ResizeObserver(() =>
    this.style.setProperty('--scale', `${this.clientWidth / PAPER_WIDTH}`),
  );

  constructor() {
    super();
    /** @type {import('../../export/quiz.js').Quiz} */
    this.quiz = SET_BY_PARENT;
    this.versions = '';
  }

  connectedCallback() {
    super.connectedCallback();
    this.#sizes.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  render() {
    return orAlert(
      () =>
        html`<iframe
          title=${t('teach.preview')}
          sandbox=""
          width=${PAPER_WIDTH}
          .srcdoc=${worksheet(inVersions(this.quiz, this.versions), 1)}
        ></iframe>`,
    );
  }
}

defineElement('kmp-lab-sheet-preview', SheetPreview);
