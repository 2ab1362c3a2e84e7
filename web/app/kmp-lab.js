// <kmp-lab>. It draws its store's state, passes its views' requests to the store, and touches nothing
// outside itself. docs/embedding.md lists its attributes, members, events and parts.
import { html, nothing } from 'lit';
import { alertView } from '../components/alert.js';
import { button } from '../components/controls.js';
import { t } from '../components/text.js';
import { loadEngine } from '../engine/inline.js';
import { inputErrorMessage } from '../messages/errors.js';
import { problemsOf } from '../state/changes.js';
import { panelsOf } from '../state/panels.js';
import { problemWith } from '../views/practice/model/course.js';
import { resolveSettings } from '../state/settings.js';
import { isPresenting } from '../state/sharing.js';
import { headerView } from './header/header.js';
import { VIEW_TEMPLATES } from '../views/index.js';
import { presentView } from '../views/shared/present/present.js';
import { ACTION_REQUEST, FOCUS_REQUEST } from '../views/shared/view-element.js';
import { viewStyles } from './styles.js';
import { Autoplay } from './autoplay.js';
import { HostEvents } from './host-events.js';
import { shieldKeys } from './key-shield.js';
import { LanguageFollower } from './language-follower.js';
import { LessonKeeper } from './lesson-keeper.js';
import { LiveAnnouncer } from './live-announcer.js';
import { PanelTimer } from './panel-timer.js';
import { PlaybackTimer } from './playback-timer.js';
import { SettingsElement } from './settings-element.js';
import { TextSplitter } from '../views/search/text-splitter.js';

/** @import { State } from '../state/state.js' */
/** @import { Send } from '../state/transitions.js' */
/** @import { FocusRequest } from '../views/shared/view-element.js' */

/** @type {Record<string, import('../messages/message.js').MessageId>} */
const WAYS_BACK = { check: 'ui.back-to-check', learn: 'ui.back-to-lesson' };

export class KmpLab extends SettingsElement {
  static styles = viewStyles;

  autoplayer = new Autoplay(this);
  #splitter = new TextSplitter(this);
  /** @type {(() => void) | undefined} */
  #stopFollowingProgress;

  /** Settles once the engine has loaded, or has failed to and the element says why. */
  ready = loadEngine()
    .then(
      (kmp) => this.store.send('engineLoaded', kmp),
      (error) => this.store.send('engineFailed', inputErrorMessage(error)),
    )
    .then(() => (this.isConnected ? this.updateComplete : undefined))
    .then(() => {});

  constructor() {
    super();
    for (const Effect of [
      LanguageFollower,
      PlaybackTimer,
      PanelTimer,
      HostEvents,
      LiveAnnouncer,
      LessonKeeper,
    ])
      new Effect(this);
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
    if (!this.store.getState().kmp) return false;
    this.store.send('restoreRound', state);
    return !problemWith(state);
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
    await this.#splitter.done;
    return super.getUpdateComplete();
  }

  /** @param {FocusRequest} request */
  async #moveFocus({ targets, card }) {
    await super.getUpdateComplete();
    const found = targets.map((selector) => this.renderRoot.querySelector(selector)).find(Boolean);
    /** @type {HTMLElement | undefined} */ (found)?.focus({ preventScroll: Boolean(card) });
    const shown = card && this.renderRoot.querySelector(card);
    if (shown && shown.getBoundingClientRect().top < 0) shown.scrollIntoView();
  }

  #handleEndReplay = () => {
    this.store.send('endReplay');
    this.#moveFocus({ targets: ['.watch', '.cure', '.chapter h2'] });
  };

  /** @param {State} state */
  #wayBack({ beforeReplay }) {
    if (!beforeReplay) return nothing;
    const label = WAYS_BACK[resolveSettings(beforeReplay).settings.view] ?? 'ui.back-to-practice';
    return html`<div>${button(t(label), this.#handleEndReplay)}</div>`;
  }

  /** @param {State} state */
  #app(state) {
    const view = VIEW_TEMPLATES[state.settings.view];
    const hasTabs = panelsOf(state).offered.includes('tabs');
    const inputs = view.inputs(state);
    const presents = isPresenting(state.settings);
    return html`
      ${presents ? nothing : headerView(state, hasTabs ? nothing : inputs)}
      <div class="main flow" role=${state.page ? 'main' : nothing}>
        ${problemsOf(state).map(alertView)}
        ${presents ? presentView(state) : [this.#wayBack(state), hasTabs ? inputs : nothing, view.body(state)]}
        <div class="announcer visually-hidden" role="status"></div>
      </div>
    `;
  }

  render() {
    const state = this.store.getState();
    const { theme, embed } = state.settings;
    const failure = state.failure
      ? html`<div class="main">${alertView(state.failure)}</div>`
      : nothing;
    return html`<div class="lab ${theme} ${embed ? 'embed' : ''}" lang=${this.translator.locale}>
      ${state.kmp ? this.#app(state) : failure}
    </div>`;
  }
}
