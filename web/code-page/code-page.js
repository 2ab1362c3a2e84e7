// <kmp-lab-code>: write or paste KMP code, and see the shortest input on which it goes wrong.
import { html, nothing, unsafeCSS } from 'lit';
import { examine } from '../check-code/finding.js';
import { isTyped } from '../check-code/languages.js';
import { reportOf } from '../check-code/report/index.js';
import { cleaned } from '../check-code/source.js';
import { starterFor } from '../check-code/starters.js';
import { alertView } from '../components/alert.js';
import { button } from '../components/controls.js';
import { copyButton } from '../components/copy-box.js';
import { areaField, lineField } from '../components/fields.js';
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
import { draftFor, followDrafts } from './draft.js';
import './editor.js';
import { elsewhere } from './elsewhere.js';
import { reportView } from './finding-view.js';
import { sandbox } from './sandbox.js';

/** @import { Finding } from '../check-code/finding.js' */
/** @import { Task } from '../check-code/task.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Choices } from './choices.js' */
/** @import { Errand } from './elsewhere.js' */

/** The messages that ask the student to name a function. */
const ASKS_FOR_NAME = ['code.others', 'code.which-function', 'code.no-such-function'];

/** @type {(choices: Choices) => Task} */
const taskIn = ({ task, from, convention }) => ({
  id: task,
  from: Number(from),
  convention: convention || undefined,
});

export class CodePage extends PageElement {
  static styles = [...componentStyles, radioButtonStyles, unsafeCSS(styles)];
  static properties = properties('choices', 'finding', 'errand', 'pasted', 'pasteError', 'run');

  #link = linkedChoices();
  #offersName = false;
  /** @type {ReturnType<typeof reportOf> | undefined} of the last finding */
  #report;
  /** The last edit was made to code that another tab had replaced meanwhile. */
  #wasStale = false;

  constructor() {
    super('code.ui.title');
    this.choices = this.#link.choices;
    /** @type {Finding | undefined} */
    this.finding = undefined;
    /** @type {Errand | undefined} */
    this.errand = undefined;
    this.pasted = '';
    /** @type {Paragraph | undefined} */
    this.pasteError = undefined;
    /** @type {AbortController | undefined} */
    this.run = undefined;
    followDrafts(() => this.requestUpdate());
    addEventListener('hashchange', () => {
      this.#link = linkedChoices();
      this.#start(this.#link.choices);
    });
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
    [this.finding, this.errand, this.run] = [undefined, undefined, undefined];
    this.#wasStale = false;
  }

  /** @param {Partial<Choices>} changes */
  #choose = (changes) => {
    const name = changes.language || changes.task ? '' : this.choices.name;
    this.#start({ ...this.choices, name, ...changes });
    remember(this.choices, this.#link.locked);
  };

  /** @param {(draft: ReturnType<typeof draftFor>) => void} change */
  #changeDraft(change) {
    change(draftFor(this.choices));
    this.errand = undefined;
    this.requestUpdate();
  }

  /** @type {(text: string, before: string) => void} */
  #handleInput = (text, before) => {
    const isStale = before !== this.#text;
    this.#wasStale ||= isStale;
    this.#changeDraft((draft) => (isStale ? draft.keepAside(text) : draft.write(text)));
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

  #handleCheck = async () => {
    const { kmp, choices } = this;
    if (!kmp || this.run) return;
    const { language, name } = choices;
    const isPasted = isTyped(language);
    const run = isPasted ? undefined : new AbortController();
    [this.run, this.finding, this.errand] = [run, undefined, undefined];
    const host = run
      ? sandbox(run.signal)
      : elsewhere(
          (errand) => ([this.errand, this.pasted, this.pasteError] = [errand, '', undefined]),
        );
    const setting = {
      name,
      task: taskIn(choices),
      isPasted,
      isMicroPython: language === 'python',
    };
    const finding = await examine(kmp, cleaned(this.#text), language, host, setting);
    if (this.run !== run || this.choices !== choices) return;
    this.run = undefined;
    this.#show(kmp, finding);
  };

  #handlePaste = (/** @type {string} */ pasted) => {
    [this.pasted, this.pasteError] = [pasted, undefined];
    try {
      if (pasted.trim()) this.errand?.take(pasted);
    } catch (error) {
      this.pasteError = inputErrorMessage(error);
    }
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
    const label = run
      ? 'code.ui.stop'
      : isTyped(choices.language)
        ? 'code.ui.make'
        : 'code.ui.check';
    const draft = draftFor(choices);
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
      <div class="row spread">
        ${button(t(label), run ? () => run.abort() : this.#handleCheck, 'run primary')}
        ${this.#versionButtons()}
      </div>
      ${alertView(!draft.isSaved && message('code.ui.unsaved'))}
      ${alertView(this.#wasStale && message('code.ui.other-tab'))}
      <p class="note">
        ${t('code.ui.private')}${t('list.sentence-gap')}<span class="keys"
          >${t('code.ui.keys')}</span
        >
      </p>
    </section>`;
  }

  /** @param {Errand} errand */
  #elsewhere({ language, text, isFirst }) {
    const output = areaField({
      label: t('code.ui.step.paste'),
      value: this.pasted,
      rows: 3,
      id: 'output',
      onInput: this.#handlePaste,
    });
    return html`<section class="card flow elsewhere">
      <p aria-live="polite">
        ${isFirst ? nothing : html`${t('code.ui.step.again')}<br />`}
        ${t('code.ui.step.copy', { language: message(`language.${language}`), isJava: language === 'java' })}
      </p>
      ${copyButton(message('code.ui.program'), text)} ${output} ${alertView(this.pasteError)}
    </section>`;
  }

  #outcome() {
    const { finding, run, errand } = this;
    const convention = finding?.parts.find((part) => part.about === 'table')?.convention;
    const isStale = finding && finding.source !== cleaned(this.#text);
    const waiting = html`<p class="note">${t(run ? 'code.ui.running' : 'code.ui.nothing-yet')}</p>`;
    return html`<div class="flow">
      ${errand ? this.#elsewhere(errand) : nothing}
      <section class="flow finding" aria-live="polite">
        ${isStale ? html`<p class="note">${t('code.ui.stale')}</p>` : nothing}
        ${finding && this.#report ? reportView(this.#report, { lang: this.chosenLanguage, name: ownName(convention) }) : waiting}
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
