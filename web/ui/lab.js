// <kmp-lab>. It holds the settings, the player and the four views, and touches nothing outside itself.
import { html, nothing } from 'lit-html';
import { counted } from '../engine/errors.js';
import { loadEngine } from '../engine/inline.js';
import { conventions, isStrong, usualMethod } from '../lesson/conventions.js';
import { plainText } from '../lesson/sentence.js';
import { EXPLORE_CARDS, ExploreView } from './explore-view.js';
import { Header } from './header.js';
import { OPEN_AT_FIRST } from './panel.js';
import { alertView, button, orRefusal, refusal } from './parts.js';
import { Player, prefersStillness } from './player.js';
import { PracticeView } from './practice-view.js';
import { SearchView } from './search-view.js';
import { SettingsElement } from './settings-element.js';
import { styles } from './styles.js';
import { TableView } from './table-view.js';

/** @import { Engine } from '../engine/engine.js' */
/** @import { ConventionId } from '../engine/names.js' */
/** @import { Panel, Settings } from '../host/settings.js' */
/** @import { Watch } from '../lesson/question-feedback.js' */
/** @import { Sentence } from '../lesson/sentence.js' */

/**
 * What the element can do only when it is the whole page.
 * @typedef {object} Page
 * @property {string} address
 * @property {string[]} problems with the link
 * @property {() => void} download
 * @property {(title: string, grids: string[][][]) => void} print
 */

/** A screen reader hears a sentence only once it has stood this long. */
const SETTLE_MS = 350;

export class Lab extends SettingsElement {
  player = new Player(this);
  /** @type {Page | undefined} */
  page;
  views = {
    table: new TableView(this),
    search: new SearchView(this),
    explore: new ExploreView(this),
    practice: new PracticeView(this),
  };
  /** @type {Engine | undefined} */
  #kmp;
  #failure = '';
  #header = new Header(this);
  /** @type {Partial<Settings> | undefined} what to put back after "watch this column" */
  #beforeWatching;
  /** @type {unknown[]} the settings that decide the trace, as the player last saw them */
  #traced = [];
  #wasAsking = false;
  #toldStep = '';
  #toldMoment = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #announcing;
  #resume = () => this.player.schedule();
  #redraw = () => this.requestUpdate();

  /** Settles once the engine has loaded, or has failed to and the element says why. */
  ready = loadEngine()
    .then(
      (kmp) => void (this.#kmp = kmp),
      (error) => void (this.#failure = refusal(error)),
    )
    .then(() => {
      this.requestUpdate();
      return this.updateComplete;
    });

  constructor() {
    super(styles);
  }

  get kmp() {
    return /** @type {Engine} */ (this.#kmp);
  }

  /** The current view's steps, if it has any and its input is good. */
  get trace() {
    try {
      return this.#kmp && this.views[this.settings.view].trace;
    } catch (error) {
      refusal(error);
      return undefined;
    }
  }

  /** The settings to link to. A column that is being typed counts as finished. */
  get moment() {
    return this.player.typingPace ? { ...this.settings, step: null } : this.settings;
  }

  get openPanels() {
    const { open, panels } = this.settings;
    return open ?? panels ?? OPEN_AT_FIRST;
  }

  /** @param {Panel} panel */
  shows(panel) {
    const { panels, embed } = this.settings;
    // Explore is nothing but its panels, so unless some are named it keeps them all.
    const isCard = (/** @type {Panel} */ id) => EXPLORE_CARDS.some(([card]) => card === id);
    if (isCard(panel) && !panels?.some(isCard)) return true;
    return panels?.includes(panel) ?? !embed;
  }

  play() {
    this.ready.then(() => this.updateComplete).then(() => this.isConnected && this.player.play());
  }

  pause() {
    this.player.pause();
  }

  /**
   * Takes up the `state` of an earlier kmp-progress event. Resolves to false if it is unreadable.
   * @param {unknown} state
   */
  async restore(state) {
    await this.ready;
    return Boolean(this.#kmp) && this.views.practice.restore(state);
  }

  /** @param {Partial<Settings>} changes */
  change(changes) {
    Object.assign(this, changes);
    if (changes.view === 'practice') this.#stopWatching();
    this.#followTrace(false);
  }

  /** @param {number | null} step */
  moveTo(step) {
    this.raw.step = step;
    this.touched.delete('step');
  }

  /** @param {ConventionId} convention used if none has been set */
  suggestConvention(convention) {
    if (this.raw.convention) return;
    this.raw.convention = convention;
    queueMicrotask(this.#redraw);
  }

  /**
   * Focus moves only in answer to something that the user did in this element.
   * @param {string} selector the first of its comma-separated parts that matches is used
   * @param {string} [card] is read from its top, so that is what scrolls into view
   */
  async focusOn(selector, card) {
    this.requestUpdate();
    await this.updateComplete;
    await Promise.all(
      [...this.renderRoot.querySelectorAll('kmp-lab-strip')].map(
        (strip) => /** @type {Lab} */ (strip).updateComplete,
      ),
    );
    const found = selector.split(', ').map((part) => this.renderRoot.querySelector(part));
    /** @type {HTMLElement | undefined} */ (found.find(Boolean))?.focus({
      preventScroll: Boolean(card),
    });
    const shown = card && this.renderRoot.querySelector(card);
    if (shown && shown.getBoundingClientRect().top < 0) shown.scrollIntoView();
  }

  /**
   * Tells a screen reader, but not while playing or typing, which would flood it.
   * @param {Sentence} sentence
   */
  announce(sentence) {
    clearTimeout(this.#announcing);
    if (this.player.playing || !this.#toldStep || !this.shadowRoot?.activeElement) return;
    this.#announcing = setTimeout(() => {
      const region = this.renderRoot.querySelector('.announcer');
      if (region && region.textContent !== plainText(sentence))
        region.textContent = plainText(sentence);
    }, SETTLE_MS);
  }

  /**
   * Leaves the round for an animation, with a way back.
   * @param {Watch} watch
   * @param {ConventionId} convention
   */
  watch({ pattern, text, length, stop = 'end' }, convention) {
    const before = this.settings;
    this.change({
      pattern,
      convention,
      ...(text ? { view: 'search', text, stop, method: 'kmp' } : { view: 'table' }),
    });
    this.#beforeWatching = {
      pattern: before.pattern,
      convention: before.convention,
      text: before.text,
      stop: before.stop,
      method: before.method,
    };
    const steps = [...(this.trace ?? [])];
    if (!text && length && convention !== 'z') this.views.table.replay(length);
    else
      this.player.playRange(
        text && length
          ? Math.max(
              0,
              steps.findIndex(({ i }) => i === length),
            )
          : 0,
        Infinity,
      );
    this.focusOn('.play', '.main');
  }

  #stopWatching() {
    Object.assign(this, this.#beforeWatching);
    this.#beforeWatching = undefined;
  }

  /**
   * A new trace starts finished, unless a step came with it. A new convention keeps the moment.
   * @param {boolean} stepWasGiven
   */
  #followTrace(stepWasGiven) {
    const { view, pattern, text, stop, method, convention, autoplay } = this.settings;
    const isSearch = view === 'search';
    const traced = [
      view,
      pattern,
      isSearch && text,
      isSearch && stop,
      isSearch && (method ?? usualMethod(conventions[convention])),
      autoplay,
      convention,
    ];
    const changed = traced.findIndex((value, n) => value !== this.#traced[n]);
    const before = this.#traced;
    this.#traced = traced;
    if (changed < 0) return;
    const onlyConvention = changed === traced.length - 1;
    if (
      !onlyConvention ||
      isStrong(conventions[convention]) !==
        isStrong(conventions[/** @type {ConventionId} */ (before.at(-1))])
    )
      this.player.reset();
    if (stepWasGiven || !before.length) return;
    const step = this.settings.step ?? Infinity;
    if (!onlyConvention) {
      this.moveTo(null);
      if (pattern !== before[1] || (isSearch && before[0] === view && text !== before[2]))
        this.raw.match = null;
    } else if (step >= this.player.length) this.moveTo(null);
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#resume);
    addEventListener('storage', this.#redraw);
  }

  disconnectedCallback() {
    document.removeEventListener('visibilitychange', this.#resume);
    removeEventListener('storage', this.#redraw);
    clearTimeout(this.#announcing);
    this.player.pause();
  }

  /** Takes up what was set from outside since the last drawing. */
  #catchUp() {
    const starts = !this.#traced.length || this.touched.has('autoplay');
    const stepWasGiven = this.touched.has('step');
    this.touched.clear();
    if (stepWasGiven) this.player.reset();
    this.#followTrace(stepWasGiven);
    if (starts && this.settings.autoplay && !prefersStillness()) this.player.play();
  }

  updated() {
    if (!this.#kmp) return;
    const { player, settings } = this;
    const { view, pattern } = settings;
    if (player.asking && !this.#wasAsking && this.shadowRoot?.activeElement?.closest('.stage'))
      this.focusOn('.predictions button');
    this.#wasAsking = player.asking;

    const step = `${view} ${player.position} ${player.length} ${pattern}`;
    if (step !== this.#toldStep && player.length) {
      this.emit('kmp-step', { view, step: player.position, steps: player.length, ...player.step });
    }
    this.#toldStep = step;

    // Playing moves the step too often to tell; the step where it stops is told.
    const { text, ...rest } = this.moment;
    const moment = JSON.stringify([
      { ...rest, step: player.playing && !player.typingPace ? -1 : rest.step },
      text.length,
      text.slice(0, 4000),
    ]);
    if (this.#toldMoment && moment !== this.#toldMoment) this.emit('kmp-change', this.moment);
    this.#toldMoment = moment;
  }

  #problems() {
    const { step } = this.settings;
    const { length } = this.player;
    const beyond = length && step !== null && step > length;
    return [
      ...(this.page?.problems ?? []),
      ...this.resolved.problems.map((problem) => `${problem} It was ignored.`),
      ...(beyond
        ? [`There is no step ${step}: this has ${counted(length, 'step')}, counted from 0.`]
        : []),
    ].map(alertView);
  }

  template() {
    if (this.#kmp) this.#catchUp();
    const { view, theme, embed } = this.settings;
    const looks = `lab ${theme} ${embed ? 'embed' : ''}`;
    if (!this.#kmp)
      return html`<div class=${looks}>
        ${this.#failure ? html`<div class="main">${alertView(this.#failure)}</div>` : nothing}
      </div>`;
    const current = this.views[view];
    const back = () => {
      this.change({ view: 'practice' });
      this.focusOn('.watch');
    };
    return html`<div class=${looks} lang="en">
      ${this.#header.render(this.shows('tabs') ? nothing : current.inputs())}
      <div class="main" role=${this.page ? 'main' : nothing}>
        ${this.#problems()}
        ${this.#beforeWatching ? html`<div>${button('← Back to practice', back)}</div>` : nothing}
        ${this.shows('tabs') ? current.inputs() : nothing} ${orRefusal(() => current.body())}
        <div class="announcer unseen" role="status"></div>
      </div>
    </div>`;
  }
}
