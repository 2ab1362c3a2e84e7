// <kmp-lab>. It draws its store's state, passes its views' requests to the store, and touches nothing
// outside itself. docs/embedding.md lists its attributes, members, events and parts.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { button } from '../components/controls.js';
import { comingView } from '../components/part.js';
import { t } from '../components/text.js';
import { startEngine } from '../engine/staged.js';
import { inputErrorMessage } from '../messages/errors.js';
import { problemsOf } from '../state/changes.js';
import { panelsOf } from '../state/panels.js';
import { resolveSettings } from '../state/settings.js';
import { isPresenting } from '../state/sharing.js';
import { FIRST_VIEW, modelOf, viewThat } from '../state/views.js';
import { VIEW_PARTS, loadView } from '../views/index.js';
import { ACTION_REQUEST, FOCUS_REQUEST } from '../views/shared/view-element.js';
import { Autoplay } from './autoplay.js';
import { moveFocus } from './focus.js';
import { headerView } from './header/header.js';
import { HostEvents } from './host-events.js';
import { shieldKeys } from './key-shield.js';
import { LanguageFollower, otherLanguages } from './language-follower.js';
import { LiveAnnouncer } from './live-announcer.js';
import { PanelTimer } from './panel-timer.js';
import { PlaybackTimer } from './playback-timer.js';
import { SettingsElement } from './settings-element.js';
import { appStyles } from './styles.js';
import { ViewLoader } from './view-loader.js';

/** @import { State } from '../state/state.js' */
/** @import { Send } from '../state/transitions.js' */
/** @import { FocusRequest } from '../views/shared/view-element.js' */

export class KmpLab extends SettingsElement {
  static styles = appStyles;

  autoplayer = new Autoplay(this);
  panelTimer = new PanelTimer(this);
  #language = new LanguageFollower(this);
  viewLoader = new ViewLoader(this);
  #hasDrawnApp = false;
  /** @type {(() => void) | undefined} */
  #stopFollowingProgress;

  request = this.store.send;

  /** @type {import('../views/shared/view-element.js').Host['requestFocus']} */
  requestFocus = (targets, card) => void this.#moveFocus({ targets: [targets].flat(), card });

  /**
   * Settles once the engine has loaded, or has failed to and the element says why. It waits for the
   * first view too, so that the app takes the place of a page's first screen in one go.
   */
  ready = Promise.all([startEngine(), loadView(FIRST_VIEW)])
    .then(
      ([kmp]) => this.store.send('engineLoaded', kmp),
      (error) => this.store.send('engineFailed', inputErrorMessage(error)),
    )
    .then(() => (this.isConnected ? this.updateComplete : undefined))
    .then(() => {});

  constructor() {
    super();
    for (const Effect of [PlaybackTimer, HostEvents, LiveAnnouncer]) new Effect(this);
    this.store.subscribe(() => this.requestUpdate());
  }

  play() {
    this.ready
      .then(() => this.updateComplete)
      .then(() => this.isConnected && this.store.send('play'));
  }

  pause() {
    this.autoplayer.cancel();
    this.store.send('pause');
  }

  /**
   * Takes up the `state` of an earlier kmp-progress event. Resolves to false if it is unreadable.
   * @param {unknown} state
   */
  async restore(state) {
    await this.ready;
    const view = this.store.getState().kmp && (await loadView(viewThat('asksRounds')));
    return view?.restore?.(this, state) ?? false;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#stopFollowingProgress = this.store.followProgress();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#stopFollowingProgress?.();
  }

  createRenderRoot() {
    const root = super.createRenderRoot();
    shieldKeys(root);
    root.addEventListener(ACTION_REQUEST, (event) => {
      /** @type {CustomEvent<(send: Send) => void>} */ (event).detail(this.store.send);
    });
    root.addEventListener(FOCUS_REQUEST, (event) =>
      this.#moveFocus(/** @type {CustomEvent} */ (event).detail),
    );
    return root;
  }

  async getUpdateComplete() {
    await super.getUpdateComplete();
    await this.viewLoader.work;
    return super.getUpdateComplete();
  }

  /** @param {FocusRequest} request */
  #moveFocus(request) {
    return moveFocus(
      /** @type {ShadowRoot} */ (this.renderRoot),
      request,
      super.getUpdateComplete(),
    );
  }

  #handleEndReplay = () => {
    this.store.send('endReplay');
    this.#moveFocus({ targets: ['.watch', '.cure', '.chapter h2'] });
  };

  /** @param {State} state */
  #wayBack({ beforeReplay }) {
    if (!beforeReplay) return nothing;
    const label = VIEW_PARTS[resolveSettings(beforeReplay).settings.view].value?.wayBack;
    return label ? html`<div>${button(t(label), this.#handleEndReplay)}</div>` : nothing;
  }

  /**
   * @param {State} state
   * @param {unknown} comingLanguage
   */
  #app(state, comingLanguage) {
    const part = VIEW_PARTS[state.settings.view];
    const view = modelOf(state) && part.value;
    const hasTabs = panelsOf(state).offered.includes('tabs');
    const inputs = view?.inputs?.(state) ?? nothing;
    const presents = isPresenting(state.settings);
    const body = () =>
      presents ? view?.presented?.(state) : view?.body(state, this, this.panelTimer.defersPanels);
    return html`
      ${presents ? nothing : headerView(state, this, hasTabs ? nothing : inputs)}
      <div class="main flow" role=${state.page ? 'main' : nothing}>
        ${hasTabs && !presents ? html`<h2 class="view-name visually-hidden" tabindex="-1">${t(`view.${state.settings.view}`)}</h2>` : nothing}
        ${comingLanguage} ${problemsOf(state).map(alertView)}
        ${presents ? nothing : [this.#wayBack(state), hasTabs ? inputs : nothing]}
        ${view ? body() : comingView(part)}
        <div class="announcer visually-hidden" aria-live="polite"></div>
      </div>
    `;
  }

  render() {
    const state = this.store.getState();
    const { theme, embed } = state.settings;
    const { awaited } = this.#language;
    const coming =
      awaited &&
      html`<div lang=${awaited}>${comingView(otherLanguages, { language: awaited })}</div>`;
    // A page never opens in the wrong language, but one in use stays until the next has come.
    this.#hasDrawnApp ||= Boolean(state.kmp) && (!awaited || otherLanguages.hasFailed);
    const notice = coming ?? (state.failure && alertView(state.failure));
    // The page's first screen stands in until there is an app to draw.
    const instead = html`<slot></slot
      >${notice ? html`<div class="main">${notice}</div>` : nothing}`;
    return html`<div class="lab ${theme} ${embed ? 'embed' : ''}" lang=${this.translator.locale}>
      ${this.#hasDrawnApp ? this.#app(state, coming ?? nothing) : instead}
    </div>`;
  }
}
