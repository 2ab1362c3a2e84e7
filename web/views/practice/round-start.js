// <kmp-lab-round-start>: begins an own round, or goes back to one.
import { html, nothing } from 'lit';
import { button } from '../../components/controls.js';
import { defineElement, properties } from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { kindName } from '../../questions/prepare.js';
import { message } from '../../messages/message.js';
import { kindCheckboxes, levelSelect } from '../shared/round-choices.js';
import { ViewElement } from '../shared/view-element.js';
import { ROUND_START } from '../shared/focus-targets.js';

/** @import { Kind } from '../../engine/names.js' */
/** @import { Round } from '../../questions/rounds.js' */

class RoundStart extends ViewElement {
  static properties = properties('kinds', 'level', 'count', 'locked', 'unfinished');

  constructor() {
    super();
    /** @type {Kind[] | null} */
    this.kinds = null;
    /** @type {number | null} */
    this.level = null;
    this.count = 0;
    this.locked = false;
    /** @type {Round | undefined} */
    this.unfinished = undefined;
  }

  #handleStart = () => {
    this.request('startRound', {});
    this.requestFocus(ROUND_START, '.column');
  };

  /** @param {Round} round */
  #resumeButton({ key, at }) {
    return button(t('ui.practice.resume', { number: at + 1 }), () => {
      this.request('turnToRound', key);
      this.requestFocus(ROUND_START);
    });
  }

  render() {
    const kinds = kindCheckboxes(
      this.kinds ?? [],
      (kind) => localized(kindName(kind)),
      (chosen) => this.request('changeSettings', { kinds: chosen.length ? chosen : null }),
    );
    return html`<section class="card start flow">
      <h2>${t('view.practice')}</h2>
      <p>${t('ui.practice.intro')}</p>
      <p class="row">
        ${button(t('ui.practice.start', { count: this.count }), this.#handleStart, 'primary')}
        ${this.unfinished ? this.#resumeButton(this.unfinished) : nothing}
      </p>
      <details ?hidden=${this.locked}>
        <summary>${t('ui.practice.choose')}</summary>
        <div class="kinds" role="group" aria-label=${t('ui.practice.kinds')}>${kinds}</div>
        ${levelSelect(message('ui.level.adapts'), this.level, (level) => this.request('changeSettings', { level }))}
      </details>
    </section>`;
  }
}

defineElement('kmp-lab-round-start', RoundStart);
