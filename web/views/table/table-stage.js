import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import '../../components/picture/picture-view.js';
import { localized, t } from '../../components/text.js';
import { stageMeaning } from '../../pictures/table/sentences.js';
import { Stage } from '../shared/stage.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */

class TableStage extends Stage {
  static properties = { ...Stage.properties, ...properties('worked', 'invites') };

  constructor() {
    super();
    /** @type {WorkedTable} */
    this.worked = SET_BY_PARENT;
    /** The lesson can be reached from here. */
    this.invites = false;
  }

  #handleInvite = () => {
    this.request('changeSettings', { view: 'learn' });
    this.requestFocus('.chapter h2', '.main');
  };

  #heading() {
    return html`<div class="meaning">
      <p>${localized(stageMeaning(this.worked))}</p>
      ${this.invites ? button(t('learn.ui.invite'), this.#handleInvite, 'link') : nothing}
    </div>`;
  }

  #handleChoose = (/** @type {number} */ column) => {
    const { plain, isSecondPass } = this.worked;
    this.request('replayColumn', {
      length: column + 1 - plain.cellOffset,
      secondPass: isSecondPass(this.scene.position),
    });
  };

  picture() {
    // A second row of values must fit in the same height.
    const largest = (this.embed ? 41 : 62) - (this.worked.convention.isStrong ? 8 : 0);
    const inputs = [
      this.worked.convention.id,
      this.worked.convention.name,
      this.invites,
      this.translator,
    ];
    return html`${guard(inputs, () => this.#heading())}<kmp-lab-picture
        .fit=${this.embed ? 'centred' : 'grows'}
        .picture=${this.scene.frame.picture}
        .largest=${largest}
        .choosing=${'ui.replay-column'}
        .onChoose=${this.#handleChoose}
      ></kmp-lab-picture>`;
  }
}

defineElement('kmp-lab-table-stage', TableStage);
