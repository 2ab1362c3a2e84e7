// <kmp-lab-present>: the picture and its sentence, as large as the screen allows.
import { html, nothing } from 'lit';
import { button } from '../../../components/controls.js';
import { lineField } from '../../../components/fields.js';
import { SET_BY_PARENT, defineElement, properties } from '../../../components/light-element.js';
import { listingView, variablesView } from '../../../components/listing.js';
import '../../../components/picture/picture-view.js';
import { stepControls } from '../../../components/player/player-controls.js';
import { handlePlayerKey } from '../../../components/player/player-keys.js';
import { localized, t } from '../../../components/text.js';
import { motionOf } from '../../../state/playback.js';
import { Stage } from '../stage.js';

/** @import { Line } from '../../../pictures/listings/lines.js' */
/** @import { Paragraph } from '../../../messages/message.js' */
/** @import { Scene } from '../../../state/animation.js' */
/** @import { State } from '../../../state/state.js' */

/** @typedef {{ lines: Line[], litTag?: string, variables?: Record<string, number> }} Code */
/** @typedef {(scene: Scene) => Code | undefined} CodeAt */

/** The widest column of the automaton's diagram, as a share of the screen's height. */
const DIAGRAM = 1 / 15;

class PresentStage extends Stage {
  static properties = properties('codeAt', 'whyEmpty');

  constructor() {
    super();
    /** @type {CodeAt} */
    this.codeAt = SET_BY_PARENT;
    /** @type {Paragraph} if there is no scene */
    this.whyEmpty = [];
  }

  get #showsCode() {
    const { showsCode, settings } = this.state;
    return showsCode ?? Boolean(settings.open?.includes('code'));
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
    const longest = Math.max(...lines.map(({ text, depth }) => text.length + 2 * depth));
    return html`<div
      class="code"
      role="group"
      tabindex="0"
      aria-label=${t('present.code')}
      .style=${`--lines:${lines.length + 1};--letters:${longest}`}
    >
      ${variables ? variablesView(variables) : nothing} ${listingView(lines, litTag)}
    </div>`;
  }

  #screen() {
    const scene = this.state.scene.value;
    if (!scene) return nothing;
    const code = this.#showsCode && this.codeAt(scene);
    const { picture, diagram } = scene.frame;
    const largest = Math.max(36, Math.round(innerHeight * DIAGRAM));
    const small = html`<kmp-lab-picture
      .picture=${diagram}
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
          .motionMs=${motionOf(this.state)}
          .isSteppedTo=${this.state.playback.move === 'step'}
        ></kmp-lab-picture>
        ${diagram ? small : nothing}
      </div>
      ${code ? this.#listing(code) : nothing}
    `;
  }

  #tools() {
    const { settings } = this.state;
    const [asks, showsCode] = [settings.ask, this.#showsCode];
    const pattern = lineField({
      id: 'pattern',
      label: t('ui.pattern'),
      value: settings.pattern,
      // The class has not seen this pattern worked out, so it starts at the first step.
      onInput: (typed) => this.request('changeSettings', { pattern: typed, match: null, step: 0 }),
      onEnter: () => this.requestFocus('.presenting'),
    });
    return [
      settings.lock ? nothing : pattern,
      this.#toggle(t('present.code'), showsCode, () => this.request('showCode', !showsCode)),
      this.#toggle(t('present.ask'), asks, () => this.playerRequests.setAsks(!asks)),
      document.fullscreenEnabled
        ? button(t('present.full-screen'), this.#handleFullScreen)
        : nothing,
      button(t('present.exit'), this.#handleExit),
    ];
  }

  render() {
    const { scene, animation } = this.state;
    const { narration = animation.error ?? this.whyEmpty, prediction } = scene.value ?? {};
    return html`<section
      class="presenting"
      tabindex="-1"
      aria-label=${t('ui.animation')}
      @keydown=${this.#handleKeydown}
    >
      <div class="screen">${this.#screen()}</div>
      <div class="said">
        <p part="narration">${localized(narration)}</p>
        ${prediction ? this.choices(prediction) : nothing} ${this.announcement()}
      </div>
      <div class="controls">${stepControls(this.player, this.playerRequests)} ${this.#tools()}</div>
    </section>`;
  }
}

defineElement('kmp-lab-present', PresentStage);

/** @type {(state: State, codeAt: CodeAt, whyEmpty: Paragraph) => unknown} */
export function presentView(state, codeAt, whyEmpty) {
  const title = state.page ? html`<h1 class="visually-hidden">${t('ui.app-name')}</h1>` : nothing;
  return html`${title}<kmp-lab-present
      .state=${state}
      .codeAt=${codeAt}
      .whyEmpty=${whyEmpty}
    ></kmp-lab-present>`;
}
