// <kmp-lab-code>: write or paste KMP code, and see the shortest input on which it goes wrong.
import { html, nothing, unsafeCSS } from 'lit';
import { examine, refused } from '../check-code/finding.js';
import { reportOf } from '../check-code/report/index.js';
import { hostWith } from '../check-code/run/host.js';
import { RUNTIMES, RUNTIME_FOR } from '../check-code/runtimes.js';
import { cleaned } from '../check-code/source.js';
import { starterFor } from '../check-code/starters.js';
import { Unchecked } from '../check-code/unchecked.js';
import { alertView } from '../components/alert.js';
import { button } from '../components/controls.js';
import { lineField } from '../components/fields.js';
import { properties } from '../components/light-element.js';
import { PageElement } from '../components/page-element.js';
import { radioButtonStyles } from '../components/radio-buttons.js';
import { componentStyles } from '../components/styles.js';
import { t } from '../components/text.js';
import { inputErrorMessage } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { choiceViews } from './choices-view.js';
import { linkedChoices, ownName, remember } from './choices.js';
import styles from './code-page.css';
import { Download } from './download.js';
import { draftFor, followDrafts } from './draft.js';
import './editor.js';
import { errandView } from './elsewhere-view.js';
import { elsewhere } from './elsewhere.js';
import { reportView, spokenVerdict } from './finding-view.js';
import { carryDraft, languageAdvice } from './language-change.js';
import { plainlyOther } from './likely-language.js';
import { runtimeView } from './runtime-view.js';
import { pageToolchain, startRuntime } from './toolchains.js';

/** @import { Finding, Host } from '../check-code/finding.js' */
/** @import { CodeLanguage } from '../check-code/languages.js' */
/** @import { Task } from '../check-code/task.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Choices } from './choices.js' */
/** @import { Errand } from './elsewhere.js' */

/** The messages that ask the student to name a function. */
const ASKS_FOR_NAME = ['code.others', 'code.which-function', 'code.no-such-function'];

/** A phone is slower than the computer that the limits on time were set for. */
const PATIENCE = 2;

/** @type {(choices: Choices) => Task} */
const taskIn = ({ task, from, convention }) => ({
  id: task,
  from: Number(from),
  convention: convention || undefined,
});

export class CodePage extends PageElement {
  static styles = [...componentStyles, radioButtonStyles, unsafeCSS(styles)];
  static properties = properties('choices', 'finding', 'errand', 'pasted', 'problem', 'run');

  #link = linkedChoices();
  #offersName = false;
  /** @type {ReturnType<typeof reportOf> | undefined} of the last finding */
  #report;
  /** The last edit was made to code that another tab had replaced meanwhile. */
  #wasStale = false;
  /** @type {CodeLanguage | undefined} the language just left, whose draft stayed with it */
  #left;
  #downloads = new Map(RUNTIMES.map((one) => [one, new Download(one, () => this.requestUpdate())]));

  constructor() {
    super('code.ui.title');
    this.choices = this.#link.choices;
    /** @type {Finding | undefined} */
    this.finding = undefined;
    /** @type {Errand | undefined} */
    this.errand = undefined;
    this.pasted = '';
    /** @type {Paragraph | undefined} with a download, or with pasted output */
    this.problem = undefined;
    /** @type {AbortController | undefined} */
    this.run = undefined;
    followDrafts(() => this.requestUpdate());
    addEventListener('hashchange', () => {
      this.#link = linkedChoices();
      this.#start(this.#link.choices);
    });
    this.#warmUp();
  }

  get #download() {
    const runtime = RUNTIME_FOR[this.choices.language];
    return runtime && this.#downloads.get(runtime);
  }

  /** Starts a runtime that has been fetched before, so that it is ready once the code is written. */
  async #warmUp() {
    await this.#download?.look();
    const download = this.#download;
    if (download?.state === 'kept' && !this.run)
      startRuntime(this.choices.language, download.files);
  }

  /** The draft, or else the starter. */
  get #text() {
    const { kmp, choices, translator } = this;
    const { language, convention } = choices;
    return (
      draftFor(choices).text ??
      (kmp
        ? starterFor(kmp, language, convention || 'lps', translator, {
            ...taskIn(choices),
            ownName: ownName(convention),
          })
        : '')
    );
  }

  /** @param {Choices} choices */
  #start(choices) {
    this.run?.abort();
    this.choices = choices;
    this.finding = this.errand = this.run = this.problem = this.#left = undefined;
    this.#wasStale = false;
    this.#warmUp();
  }

  /** @param {Partial<Choices>} changes */
  #choose = (changes) => {
    const { language, name } = this.choices;
    const leavesCode = changes.language && carryDraft(language, changes.language);
    this.#start({
      ...this.choices,
      name: changes.language || changes.task ? '' : name,
      ...changes,
    });
    if (leavesCode) this.#left = language;
    remember(this.choices, this.#link.locked);
  };

  /** @param {(draft: ReturnType<typeof draftFor>) => void} change */
  #changeDraft(change) {
    change(draftFor(this.choices));
    this.errand = this.problem = this.#left = undefined;
    this.requestUpdate();
  }

  /** @type {(text: string, before: string) => void} */
  #handleInput = (text, before) => {
    const isStale = before !== this.#text;
    this.#wasStale ||= isStale;
    // A change of language ends the editor's own Undo, so what such a paste replaces is kept.
    const { language } = this.choices;
    const isForeign = plainlyOther(text, language) && !plainlyOther(before, language);
    this.#changeDraft((draft) =>
      draft[isStale ? 'keepAside' : isForeign ? 'replace' : 'write'](text),
    );
  };

  #versionButtons() {
    const { text, hasEarlier } = draftFor(this.choices);
    /** @type {(label: unknown, action: 'bringBack' | 'goBackToStarter', name: string) => unknown} */
    const link = (label, action, name) =>
      button(
        label,
        async () => {
          this.#wasStale = false;
          this.#changeDraft((draft) => draft[action]());
          await this.updateComplete;
          /** @type {HTMLElement | null} */ (
            this.renderRoot.querySelector('.versions button')
          )?.focus();
        },
        `link ${name}`,
      );
    return html`<span class="row versions">
      ${hasEarlier ? link(t(text === null ? 'code.ui.undo' : 'code.ui.earlier'), 'bringBack', 'undo') : nothing}
      ${text === null ? nothing : link(t('code.ui.starter'), 'goBackToStarter', 'starter')}
    </span>`;
  }

  /**
   * @param {Engine} kmp
   * @param {Finding} finding
   */
  async #show(kmp, finding) {
    this.#report = reportOf(kmp, finding, ownName);
    const said = this.#report.items.flatMap(({ lead }) => lead);
    this.#offersName ||= said.some(({ id }) => ASKS_FOR_NAME.includes(id));
    this.finding = finding;
    await this.updateComplete;
    // As much of the report as fits, and always its verdict.
    for (const part of ['.finding', '.verdict'])
      this.renderRoot.querySelector(part)?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {Errand} errand */
  #offerErrand = async (errand) => {
    if (this.choices.language !== 'java') return;
    [this.errand, this.pasted] = [errand, ''];
    await this.updateComplete;
    this.renderRoot.querySelector('.elsewhere')?.scrollIntoView({ block: 'nearest' });
  };

  /**
   * @param {Exclude<CodeLanguage, 'java'>} language
   * @param {AbortSignal} signal
   * @returns {Promise<Host | undefined>} nothing if its runtime did not come
   */
  async #pageHost(language, signal) {
    const download = this.#download;
    await download?.fetchRest(signal).catch((error) => (this.problem = inputErrorMessage(error)));
    if (download && download.state !== 'kept') return undefined;
    return hostWith(pageToolchain(language, download?.files ?? {}, signal), PATIENCE);
  }

  #handleCheck = async () => {
    const { kmp, choices } = this;
    if (!kmp || this.run) return;
    const { language, name } = choices;
    const isPasted = language === 'java';
    const run = new AbortController();
    // While the student runs the test program, there is nothing here to stop.
    const shownRun = (this.run = isPasted ? undefined : run);
    this.finding = this.errand = this.problem = undefined;
    try {
      const host = isPasted
        ? elsewhere(this.#offerErrand)
        : await this.#pageHost(language, run.signal);
      if (!host) return;
      const setting = { name, task: taskIn(choices), isPasted };
      const source = cleaned(this.#text);
      const finding = await examine(kmp, source, language, host, setting);
      if (this.run !== shownRun || this.choices !== choices) return;
      const stopped = refused(new Unchecked(message('code.stopped')), setting.task, source);
      this.#show(kmp, run.signal.aborted ? stopped : finding);
    } finally {
      run.abort();
      if (this.run === run) this.run = undefined;
      this.#warmUp();
    }
  };

  /** The second click of a double click would stop what the first began. */
  #handlePress = (/** @type {MouseEvent} */ { detail }) => {
    if (!this.run) this.#handleCheck();
    else if (detail < 2) this.run.abort();
  };

  #handlePaste = async (/** @type {string} */ pasted) => {
    [this.pasted, this.problem] = [pasted, undefined];
    if (!pasted.trim()) return;
    await this.errand?.take(pasted).catch((error) => {
      if (this.pasted === pasted) this.problem = inputErrorMessage(error);
    });
  };

  /** @param {CodeLanguage} language */
  #handleSwitch = async (language) => {
    this.#choose({ language });
    await this.updateComplete;
    /** @type {HTMLElement | null} */ (this.renderRoot.querySelector('.run'))?.focus();
  };

  #writing() {
    const { finding, run, choices } = this;
    const views = choiceViews(choices, this.#link.locked, this.#choose);
    const naming = lineField({
      label: t('code.ui.function'),
      value: choices.name,
      onInput: (name) => this.#choose({ name }),
      onEnter: this.#handleCheck,
    });
    const text = this.#text;
    const line = finding?.source === cleaned(text) ? this.#report?.line : null;
    const download = this.#download;
    const ending = download?.state === 'fetching' ? 'ui.cancel' : 'code.ui.stop';
    const label = run ? ending : choices.language === 'java' ? 'code.ui.make' : 'code.ui.check';
    const draft = draftFor(choices);
    const isLocked = this.#link.locked.includes('language');
    return html`<section class="flow">
      ${alertView(this.#link.problems.length > 0 && this.#link.problems)} ${views.task}
      <div class="row choices">
        ${views.language} ${views.convention} ${views.from} ${this.#offersName ? naming : nothing}
      </div>
      <kmp-lab-editor
        .text=${text}
        .language=${choices.language}
        .draft=${draft.key}
        .faultyLine=${line ?? null}
        .onInput=${this.#handleInput}
        .onRun=${this.#handleCheck}
      ></kmp-lab-editor>
      ${languageAdvice(text, choices.language, this.#left, isLocked ? undefined : this.#handleSwitch)}
      ${runtimeView(download, choices)}
      <div class="row spread">
        ${download?.state === 'absent' ? html`<span></span>` : button(t(label), this.#handlePress, 'run primary')}
        ${this.#versionButtons()}
      </div>
      ${alertView(!this.errand && this.problem)}
      ${alertView(!draft.isSaved && message('code.ui.unsaved'))}
      ${alertView(this.#wasStale && message('code.ui.other-tab'))}
      <p class="note">
        ${t('code.ui.private')}${t('list.sentence-gap')}<span class="keys" id="keys"
          >${t('code.ui.keys')}</span
        >
      </p>
    </section>`;
  }

  #outcome() {
    const { finding, run, errand } = this;
    const convention = finding?.parts.find((part) => part.about === 'table')?.convention;
    const isStale = finding && finding.source !== cleaned(this.#text);
    const isRunning = run && this.#download?.state !== 'fetching';
    const waiting = html`<p class="note">
      ${t(isRunning ? 'code.ui.running' : 'code.ui.nothing-yet')}
    </p>`;
    const report = finding && this.#report;
    const kept = { lang: this.chosenLanguage, name: ownName(convention) };
    // The report has pictures and tables, which run together if they are announced.
    return html`<div class="flow">
      ${errand ? errandView(errand, this, this.#handlePaste) : nothing}
      <p class="visually-hidden spoken" role="status">
        ${report ? spokenVerdict(report) : isRunning ? t('code.ui.running') : nothing}
      </p>
      <section class="flow finding">
        ${isStale ? html`<p class="note">${t('code.ui.stale')}</p>` : nothing}
        ${report ? reportView(report, kept) : waiting}
      </section>
    </div>`;
  }

  render() {
    const { kmp } = this;
    return this.page(
      kmp
        ? html`<div class="pair ruled flow">${this.#writing()} ${this.#outcome()}</div>`
        : alertView(this.failure),
    );
  }
}
