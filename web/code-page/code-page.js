// <kmp-lab-code>: write or paste KMP code, and see the shortest input on which it goes wrong.
import { html, nothing, unsafeCSS } from 'lit';
import { examine } from '../check-code/finding.js';
import { CODE_LANGUAGES, isTyped } from '../check-code/languages.js';
import { reportOf } from '../check-code/report/index.js';
import { cleaned } from '../check-code/source.js';
import { TASKS, starterFor } from '../check-code/starters.js';
import { Unchecked } from '../check-code/unchecked.js';
import { alertView } from '../components/alert.js';
import { button, select } from '../components/controls.js';
import { copyButton } from '../components/copy-box.js';
import { areaField, lineField } from '../components/fields.js';
import { properties } from '../components/light-element.js';
import { PageElement } from '../components/page-element.js';
import { componentStyles } from '../components/styles.js';
import { t } from '../components/text.js';
import { CONVENTIONS } from '../engine/names.js';
import { conventionTitle } from '../pictures/conventions.js';
import { inputErrorMessage } from '../messages/errors.js';
import { message } from '../messages/message.js';
import { firstChoices, forgetLinkedChoices, ownName } from './choices.js';
import styles from './code-page.css';
import { draftFor, followDrafts, writeChoice } from './draft.js';
import './editor.js';
import { elsewhere } from './elsewhere.js';
import { reportView } from './finding-view.js';
import { sandbox } from './sandbox.js';

/** @import { Finding } from '../check-code/finding.js' */
/** @import { Engine } from '../engine/engine.js' */
/** @import { Paragraph } from '../messages/message.js' */
/** @import { Choices } from './choices.js' */
/** @import { Errand } from './elsewhere.js' */

/** The messages that ask the student to name a function. */
const ASKS_FOR_NAME = ['code.gap.others', 'code.which-function', 'code.no-such-function'];

/** @param {Finding} finding */
const faultyLine = ({ table, search }) =>
  (table instanceof Unchecked ? table : table.failure)?.line ??
  search?.failure?.outcome.line ??
  null;

export class CodePage extends PageElement {
  static styles = [...componentStyles, unsafeCSS(styles)];
  static properties = properties('choices', 'finding', 'errand', 'pasted', 'pasteError', 'run');

  #offersName = false;
  /** The last edit was made to code that another tab had replaced meanwhile. */
  #wasStale = false;

  constructor() {
    super('code.ui.title');
    this.choices = firstChoices();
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
  }

  /** The draft, or else the starter. */
  get #text() {
    const { kmp, choices, translator } = this;
    const { language, convention, task } = choices;
    return (
      draftFor(choices).text ??
      (kmp
        ? starterFor(kmp, language, convention || 'lps', translator, {
            task,
            ownName: ownName(convention),
          })
        : '')
    );
  }

  /** @param {Partial<Choices>} changes */
  #choose(changes) {
    this.run?.abort();
    this.choices = { ...this.choices, ...changes };
    [this.finding, this.errand, this.run] = [undefined, undefined, undefined];
    this.#wasStale = false;
    writeChoice('language', this.choices.language);
    writeChoice('task', this.choices.task);
    writeChoice('convention', this.choices.convention);
    forgetLinkedChoices();
  }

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
    const said = reportOf(kmp, finding).items.flatMap(({ lead }) => lead);
    this.#offersName ||= said.some(({ id }) => ASKS_FOR_NAME.includes(id));
    this.finding = finding;
    await this.updateComplete;
    this.renderRoot.querySelector('.finding')?.scrollIntoView({ block: 'nearest' });
  }

  #handleCheck = async () => {
    const { kmp, choices } = this;
    if (!kmp || this.run) return;
    const { language, name, convention } = choices;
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
      convention: convention || undefined,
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

  #choicesRow() {
    const { language, convention, task, name } = this.choices;
    const languages = select({
      label: t('ui.language'),
      values: CODE_LANGUAGES,
      nameOf: (id) => message(`language.${id}`),
      value: language,
      onChange: (chosen) => this.#choose({ language: chosen, name: '' }),
    });
    const conventions = select({
      label: t('code.ui.notation'),
      values: /** @type {Choices['convention'][]} */ (['', ...CONVENTIONS]),
      nameOf: (id) => (id ? conventionTitle(id, ownName(id)) : message('code.ui.any-notation')),
      value: convention,
      onChange: (chosen) => this.#choose({ convention: chosen }),
    });
    const tasks = select({
      label: t('code.ui.task'),
      values: TASKS,
      nameOf: (id) => message(`code.ui.task.${id}`),
      value: task,
      onChange: (chosen) => this.#choose({ task: chosen, name: '' }),
    });
    const naming = lineField({
      label: t('code.ui.function'),
      value: name,
      onInput: (typed) => this.#choose({ name: typed }),
      onEnter: this.#handleCheck,
    });
    return html`<div class="row choices">
      ${languages} ${conventions} ${tasks} ${this.#offersName ? naming : nothing}
    </div>`;
  }

  #writing() {
    const { finding, run, choices } = this;
    const text = this.#text;
    const line = finding?.source === cleaned(text) ? faultyLine(finding) : null;
    const label = run
      ? 'code.ui.stop'
      : isTyped(choices.language)
        ? 'code.ui.make'
        : 'code.ui.check';
    const draft = draftFor(choices);
    return html`<section class="card flow">
      <p>${t('code.ui.intro')}</p>
      ${this.#choicesRow()}
      <kmp-lab-editor
        .text=${text}
        .language=${choices.language}
        .draft=${draft.key}
        .faultyLine=${line}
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

  /** @param {Engine} kmp */
  #outcome(kmp) {
    const { finding, run, errand } = this;
    const convention = finding?.table instanceof Unchecked ? null : finding?.table.convention;
    const isStale = finding && finding.source !== cleaned(this.#text);
    const waiting = html`<p class="note">${t(run ? 'code.ui.running' : 'code.ui.nothing-yet')}</p>`;
    return html`<div class="flow">
      ${errand ? this.#elsewhere(errand) : nothing}
      <section class="card flow finding" aria-live="polite">
        ${isStale ? html`<p class="note">${t('code.ui.stale')}</p>` : nothing}
        ${finding ? reportView(reportOf(kmp, finding, ownName), { lang: this.chosenLanguage, name: ownName(convention) }) : waiting}
      </section>
    </div>`;
  }

  render() {
    const { kmp } = this;
    return this.page(
      kmp
        ? html`<div class="pair flow">${this.#writing()} ${this.#outcome(kmp)}</div>`
        : alertView(this.failure),
    );
  }
}
