// <kmp-lab-notation-picker>. Books give five tables the same name, so each is shown by its numbers on
// the student's own pattern. A name only narrows the rows: nothing changes until one is chosen.
import { html, nothing } from 'lit';
import { alertView, orAlert } from '../../components/alert.js';
import { lineField } from '../../components/fields.js';
import {
  LightElement,
  SET_BY_PARENT,
  defineElement,
  properties,
} from '../../components/light-element.js';
import { localized, t } from '../../components/text.js';
import { conventionSource, conventionTitle } from '../../pictures/conventions.js';
import { piece } from '../../pictures/pieces.js';
import { COMMON_NAMES, notationsFor } from '../../pictures/table-names.js';
import { resolveSettings } from '../../state/settings.js';
import { firstValues } from './first-values.js';

/** @import { Characters } from '../../engine/characters.js' */
/** @import { Engine } from '../../engine/engine.js' */
/** @import { Notation } from '../../pictures/table-names.js' */

const MOST_VALUES_SHOWN = 12;
/** It has a different table in each notation but π and lps. */
export const SAMPLE_PATTERN = 'ababaa';

class NotationPicker extends LightElement {
  static properties = properties('kmp', 'pattern', 'convention', 'name', 'onChoose', 'typedName');

  constructor() {
    super();
    /** @type {Engine} */
    this.kmp = SET_BY_PARENT;
    this.pattern = '';
    /** @type {Notation['convention']} */
    this.convention = 'pi';
    /** @type {Notation['name']} */
    this.name = null;
    /** @type {(notation: Notation) => void} */
    this.onChoose = SET_BY_PARENT;
    /** @type {string | undefined} lasts only while the picker is open */
    this.typedName = undefined;
  }

  /**
   * @param {Characters} p
   * @param {Notation} notation
   */
  #option(p, { convention, name }) {
    const values = this.kmp.table(p, { convention });
    return html`<button
      type="button"
      aria-pressed=${convention === this.convention && name === (this.name || null)}
      @click=${() => this.onChoose({ convention, name })}
    >
      <b>${localized(conventionTitle(convention, name))}</b>
      ${firstValues(values, MOST_VALUES_SHOWN)}
      <small>${localized(conventionSource(convention))}</small>
    </button>`;
  }

  /** @param {string} typed */
  #naming(typed) {
    /** @param {string} name */
    const offer = (name) =>
      html`<button
        type="button"
        class="chip"
        aria-pressed=${name === typed}
        @click=${() => (this.typedName = name === typed ? '' : name)}
      >
        ${name === 'PMT' ? t('ui.notation.pmt') : name}
      </button>`;
    const field = lineField({
      label: t('ui.notation.name'),
      value: typed,
      onInput: (text) => (this.typedName = text),
      onEnter: () => /** @type {HTMLElement} */ (this.querySelector('.notations button'))?.focus(),
    });
    return html`<div class="row naming">
      ${field}
      <div class="row" role="group" aria-label=${t('ui.notation.common-names')}>
        ${COMMON_NAMES.map(offer)}
      </div>
    </div>`;
  }

  /** @param {string | null} name */
  #lists(name) {
    const p = this.kmp.characters(this.pattern || SAMPLE_PATTERN);
    const whole = piece(p, 0, p.length);
    const { called, others } = notationsFor(name, this);
    /** @type {(heading: unknown, notations: Notation[]) => unknown} */
    const listed = (heading, notations) =>
      html`<p>${heading}</p>
        <div class="notations">${notations.map((one) => this.#option(p, one))}</div>`;
    const asks = !name
      ? 'ui.notation.which'
      : others.length
        ? 'ui.notation.called'
        : 'ui.notation.to-name';
    return [
      listed(t(asks, { name: name ?? '', whole }), called),
      others.length ? listed(t('ui.notation.others'), others) : nothing,
    ];
  }

  render() {
    const typed = this.typedName ?? this.name ?? '';
    const { settings, problems } = resolveSettings({ name: typed });
    return [
      this.#naming(typed),
      problems.length ? alertView(problems) : orAlert(() => this.#lists(settings.name || null)),
    ];
  }
}

defineElement('kmp-lab-notation-picker', NotationPicker);
