// <kmp-lab-present>: the picture and its sentence, as large as the screen allows.
import { html, nothing } from 'lit';
import { button } from '../../../components/controls.js';
import { lineField } from '../../../components/fields.js';
import { defineElement, properties } from '../../../components/light-element.js';
import { listingView, variablesView } from '../../../components/listing.js';
import '../../../components/picture/picture-view.js';
import { stepControls } from '../../../components/player/player-controls.js';
import { handlePlayerKey } from '../../../components/player/player-keys.js';
import { localized, t } from '../../../components/text.js';
import { Stage } from '../stage.js';

/** @import { Line } from '../../../pictures/listings/lines.js' */
/** @import { Paragraph } from '../../../messages/message.js' */

/** @typedef {{ lines: Line[], litTag?: string, variables?: Record<string, number> }} Code */

/** The widest column of the small table under a search, as a share of the screen's height. */
const SIDE_TABLE = 1 / 15;

class PresentStage extends Stage {
  static properties = {
    ...Stage.properties,
    ...properties('code', 'pattern', 'problem', 'locked', 'showsCode'),
  };

  constructor() {
    super();
    /** @type {Code | undefined} */
    this.code = undefined;
    this.pattern = '';
    /** @type {Paragraph} why there is no scene, if there is none */
    this.problem = [];

    this.locked = false;
    this.showsCode = false;
  }

  #handleExit = () => {
    if (this.matches(':fullscreen')) document.exitFullscreen();
    this.request('changeSettings', { present: null });
    this.requestFocus(['#present', '.play']);
  };

  #handleFullScreen = () => {
    const change = this.matches(':fullscreen')
      ? document.exitFullscreen()
      : this.requestFullscreen();
    // If the browser refuses, the layout still fills the window.
    change.catch(() => {});
    this.requestFocus('.presenting');
  };

  /**
   * Some clickers send the up and down arrows.
   * @param {KeyboardEvent} event
   */
  #handleKeydown(event) {
    if (event.key === 'Escape') {
      event.stopPropagation();
      return this.#handleExit();
    }
    const { back, forward } = this.playerRequests;
    handlePlayerKey(event, this.playerRequests, { ArrowUp: back, ArrowDown: forward });
  }

  /** @type {(label: unknown, isOn: boolean, onClick: () => void) => unknown} */
  #toggle = (label, isOn, onClick) =>
    html`<button type="button" aria-pressed=${isOn} @click=${onClick}>${label}</button>`;

  /** @param {Code} code */
  #listing({ lines, litTag, variables }) {
    return html`<div
      class="code"
      role="group"
      tabindex="0"
      aria-label=${t('present.code')}
      .style=${`--lines:${lines.length + 1}`}
    >
      ${listingView(lines, litTag)} ${variables ? variablesView(variables) : nothing}
    </div>`;
  }

  #screen() {
    if (!this.scene) return nothing;
    const { picture, diagram, table } = this.scene.frame;
    const beneath = diagram ?? table;
    const largest = Math.max(36, Math.round(innerHeight * SIDE_TABLE));
    const small = html`<kmp-lab-picture
      .picture=${beneath}
      .largest=${largest}
      .fit=${'centred'}
    ></kmp-lab-picture>`;

    return html`
      <div class="pictures">
        <kmp-lab-picture
          class="large"
          .picture=${picture}
          .largest=${largest}
          .fit=${'fills'}
        ></kmp-lab-picture>
        ${beneath ? small : nothing}
      </div>
      ${this.code ? this.#listing(this.code) : nothing}
    `;
  }

  #tools() {
    const { asks, showsCode } = this;
    const pattern = lineField({
      id: 'pattern',
      label: t('ui.pattern'),
      value: this.pattern,
      // The class has not seen this pattern worked out, so it starts at the first step.
      onInput: (typed) => this.request('changeSettings', { pattern: typed, match: null, step: 0 }),
      onEnter: () => this.requestFocus('.presenting'),
    });
    return [
      this.locked ? nothing : pattern,
      this.#toggle(t('present.code'), showsCode, () => this.request('showCode', !showsCode)),
      this.#toggle(t('present.ask'), asks, () => this.playerRequests.setAsks(!asks)),
      document.fullscreenEnabled
        ? button(t('present.full-screen'), this.#handleFullScreen)
        : nothing,
      button(t('present.exit'), this.#handleExit),
    ];
  }

  render() {
    const { narration = this.problem, prediction, position = 0, length = 0 } = this.scene ?? {};
    return html`<section
      class="presenting"
      tabindex="-1"
      aria-label=${t('ui.animation')}
      .style=${this.motion}
      @keydown=${this.#handleKeydown}
    >
      <div class="screen">${this.#screen()}</div>
      <div class="said">
        <p part="narration">${localized(narration)}</p>
        ${prediction ? this.choices(prediction) : nothing}
      </div>
      <div class="controls">
        ${stepControls({ position, length, playing: this.playing }, this.playerRequests)}
        ${this.#tools()}
      </div>
    </section>`;
  }
}

defineElement('kmp-lab-present', PresentStage);
