// <kmp-lab-check>: "Check my table". Any pattern and a homework answer, diagnosed.
import { html, nothing } from 'lit';
import { checkAnswerSize } from '../../answers/markup.js';
import { alertView, orAlert } from '../../components/alert.js';
import { blocksView } from '../../components/blocks.js';
import { button } from '../../components/controls.js';
import { areaField } from '../../components/fields.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { shortened } from '../../engine/errors.js';
import { conventionOf } from '../../pictures/conventions.js';
import { sentencesIn } from '../../pictures/in-words.js';
import { checkedCells, checkedPaste } from './model/checked-paste.js';
import { wrongColumnReplay } from '../../questions/diagnosis/replay.js';
import { inputErrorMessage } from '../../messages/errors.js';
import { paragraph } from '../../messages/message.js';
import { conventionOffers } from './convention-offers.js';
import { cureLinks } from './cure-links.js';
import { announced } from '../shared/announced.js';
import { patternField } from '../shared/inputs.js';
import { offerView } from './reading-offer.js';
import { ViewElement } from '../shared/view-element.js';
import { markedCells } from './marked-cells.js';

/** @import { Diagnosis } from '../../engine/diagnosis.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Checked } from './model/checked-paste.js' */
/** @import { Paragraph } from '../../messages/message.js' */
/** @import { State } from '../../state/state.js' */

const MOST_LINES_SHOWN = 6;

class CheckForm extends ViewElement {
  static properties = properties(
    'kmp',
    'pattern',
    'answer',
    'convention',
    'name',
    'locked',
    'checked',
    'refusal',
  );

  /** @type {Checked | undefined} a long paste is not read again for each cell that is changed */
  #paste;

  constructor() {
    super();
    /** @type {Engine} */
    this.kmp = SET_BY_PARENT;
    this.pattern = '';
    this.answer = '';
    /** @type {ConventionId} */
    this.convention = 'pi';
    /** @type {string | null} */
    this.name = null;
    this.locked = false;
    /** @type {State['checked']} once the student has asked about just this pattern and answer */
    this.checked = undefined;
    /** @type {Paragraph | undefined} why the last paste was kept out of the field */
    this.refusal = undefined;
  }

  /** @param {import('lit').PropertyValues} changed */
  willUpdate(changed) {
    if ([...changed.keys()].some((key) => key !== 'checked')) this.#paste = undefined;
    if (changed.has('answer') || changed.has('checked')) this.refusal = undefined;
  }

  /** A browser takes seconds to lay out megabytes of text, so that is refused before it is put in. */
  #handlePaste = (/** @type {ClipboardEvent} */ event) => {
    try {
      checkAnswerSize(event.clipboardData?.getData('text') ?? '');
    } catch (error) {
      event.preventDefault();
      this.refusal = inputErrorMessage(error);
    }
  };

  #handleEdit = (/** @type {string[]} */ cells) => this.request('correctCells', cells);

  #handleChoose = (/** @type {number[]} */ values) => this.#handleEdit(values.map(String));

  /** @param {string} pattern the one that the paste names */
  #patternOffer(pattern) {
    const use = () => {
      this.request('changeInput', { pattern });
      this.request('checkTable');
      this.requestFocus('.run');
    };
    const label = t('ui.use-likely', { likely: shortened(pattern) });
    return this.locked ? nothing : html`<p>${button(label, use, 'likely')}</p>`;
  }

  /**
   * @param {Diagnosis} diagnosis
   * @param {ConventionId} markedIn
   */
  #waysOn(diagnosis, markedIn) {
    const { kmp, pattern, convention } = this;
    const replay =
      diagnosis.verdict !== 'other-convention' && wrongColumnReplay(kmp, pattern, diagnosis);
    const watch = () => {
      this.requestFocus('.play', '.main');
      if (replay) this.request('replayAnswer', { convention: markedIn, ...replay });
    };
    const buttons = [
      ...conventionOffers(this, diagnosis, { convention, lock: this.locked }, () =>
        this.requestFocus('.run'),
      ),
      ...(replay ? [button(t('ui.watch.column'), watch, 'watch')] : []),
      ...(diagnosis.verdict === 'other-convention'
        ? []
        : cureLinks(this, (diagnosis.nearest ?? diagnosis).mistakes)),
    ];
    return buttons.length ? html`<div class="row">${buttons}</div>` : nothing;
  }

  #result() {
    const { kmp, convention } = this;
    const cells = this.checked?.cells;
    const p = kmp.characters(this.pattern);
    const asked = conventionOf(kmp, convention, this.name);
    const paste = (this.#paste ??= checkedPaste(kmp, p, asked, this.answer));
    const { marked, offer, blocks, pattern } = cells
      ? checkedCells(kmp, p, asked, paste, cells)
      : paste;
    const choices = offerView(offer, this.#handleChoose, marked?.values);
    const say = () =>
      paragraph(marked?.verdict, offer?.isQuestion && offer.prompt, sentencesIn(blocks));
    // The picture keeps its place, so that an input keeps the focus as the verdict changes.
    return [
      paste.marked ? nothing : choices,
      marked ? html`<p class="lead">${localized(marked.verdict)}</p>` : nothing,
      marked ? markedCells(marked, cells, this.#handleEdit, this.translator) : nothing,
      marked ? html`<p class="note">${localized(marked.note)}</p>` : nothing,
      paste.marked ? choices : nothing,
      blocksView(blocks),
      pattern ? this.#patternOffer(pattern) : nothing,
      marked?.diagnosis ? this.#waysOn(marked.diagnosis, marked.convention.id) : nothing,
      announced([this.checked, convention], say),
    ];
  }

  render() {
    const { kmp, pattern, answer, convention } = this;
    const check = () => this.request('checkTable');
    const answerField = areaField({
      label: t('ui.your-table'),
      value: answer,
      rows: answer.split('\n', MOST_LINES_SHOWN).length,
      placeholder:
        pattern &&
        t('ui.your-table.like', { example: kmp.table('abaab', { convention }).join(' ') }),
      onInput: (typed) => this.request('typeAnswer', typed),
      onEnter: check,
      onPaste: this.#handlePaste,
    });
    return html`
      <div class="inputs two">
        ${patternField(this, pattern, this.locked, check)} ${answerField}
      </div>
      <p>${button(t('ui.check-table'), check, 'run primary')}</p>
      ${alertView(this.refusal)}
      <div class="result flow">${this.checked ? orAlert(() => this.#result()) : nothing}</div>
    `;
  }
}

defineElement('kmp-lab-check', CheckForm);

/** @param {State} state */
export function checkForm({ kmp, settings, checked }) {
  const { pattern, answer, convention, name, lock } = settings;
  return html`<kmp-lab-check
    class="flow tight"
    .kmp=${kmp}
    .pattern=${pattern}
    .answer=${answer}
    .convention=${convention}
    .name=${name}
    .locked=${lock}
    .checked=${checked?.pattern === pattern && checked.answer === answer ? checked : undefined}
  ></kmp-lab-check>`;
}
