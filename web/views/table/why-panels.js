// <kmp-lab-why-panels>: the explanations under the stage, chosen from a row of buttons.
import { html, nothing } from 'lit';
import { blocksView } from '../../components/blocks.js';
import { button } from '../../components/controls.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { Part, whenLoaded } from '../../components/part.js';
import { localized, t } from '../../components/text.js';
import { cellMeaning, conventionTitle } from '../../pictures/conventions.js';
import { piece } from '../../pictures/pieces.js';
import {
  byDefinition,
  equalBlocks,
  risesByOne,
  threeCases,
  tries,
} from '../../pictures/table/column.js';
import { message } from '../../messages/message.js';
import { PanelsElement } from '../shared/panels.js';
import { EXPLANATIONS } from './model/index.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @typedef {typeof EXPLANATIONS[number]} Explanation */
/** @typedef {[title: unknown, inputs: unknown[], content: () => unknown]} Explained */

const tableExports = new Part(() => import('./table-exports.js'));

class WhyPanels extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('worked', 'scene', 'canPrint', 'isOpenChosen'),
  };

  constructor() {
    super();
    /** @type {WorkedTable} */
    this.worked = SET_BY_PARENT;
    /** @type {Scene | undefined} none for the empty pattern */
    this.scene = undefined;
    this.canPrint = false;
    /** What is open was asked for, and is not the default. */
    this.isOpenChosen = false;
  }

  #about() {
    return html`
      <p>${t('about.border')}</p>
      <p>${t('about.search')}</p>
      <p>${localized([message('about.notation'), cellMeaning(this.worked.convention)])}</p>
      <p class="note">${t('about.keys')}</p>
    `;
  }

  /** @param {'dry-run' | 'export'} shows */
  #exports(shows) {
    return whenLoaded(
      tableExports,
      () =>
        html`<kmp-lab-table-exports
          class="flow tight"
          .shows=${shows}
          .worked=${this.worked}
          .scene=${this.scene}
          .canPrint=${this.canPrint}
        ></kmp-lab-table-exports>`,
    );
  }

  /** @returns {Partial<Record<Explanation, Explained>>} */
  #explanations() {
    const { worked, scene } = this;
    /** @type {Explained} */
    const about = [t('panel.about'), [worked], () => this.#about()];
    if (!scene) return { about };
    const { position } = scene;
    const i = worked.columnAt(position);
    const ofColumn = [worked, i];
    const ofStep = [worked, position];
    const whole = piece(worked.p, 0, i + 1);
    const table = worked.plain.name;
    /** @type {Partial<Record<Explanation, Explained>>} */
    const always = {
      about,
      'dry-run': [t('panel.dry-run'), [scene], () => this.#exports('dry-run')],
      export: [t('panel.export.table'), [scene], () => this.#exports('export')],
    };
    if (worked.isZ) return { ...this.#notForZ(), ...always };
    return {
      ...always,
      definition: [
        t('panel.definition', { whole }),
        ofColumn,
        () => blocksView(byDefinition(worked, i)),
      ],
      tries: [t('panel.tries'), ofStep, () => blocksView(tries(worked, i, position))],
      cases: [t('panel.cases'), ofColumn, () => blocksView(threeCases(worked, i))],
      blocks: [t('panel.blocks'), ofStep, () => blocksView(equalBlocks(worked, i, position))],
      rise: [t('panel.rise', { table }), ofColumn, () => blocksView(risesByOne(worked, i))],
    };
  }

  /** A link may open an explanation of borders while z is chosen. It then offers the way to them. */
  #notForZ() {
    const offer = () =>
      html`<p>${t('z.no-borders')}</p>
        <p>${button(t('ui.switch-to', { title: conventionTitle('lps') }), this.#handleLps)}</p>`;
    const opened = this.isOpenChosen
      ? EXPLANATIONS.filter((id) => this.panels.open.includes(id))
      : [];
    return Object.fromEntries(opened.map((id) => [id, [t(`why.${id}`), ['z'], offer]]));
  }

  #handleLps = () => {
    this.request('chooseNotation', { convention: 'lps', name: null });
    this.requestFocus('.chip-button');
  };

  /** @param {Explanation} id */
  #chip = (id) =>
    html`<button
      type="button"
      class="chip-button"
      aria-expanded=${this.panels.open.includes(id)}
      @click=${() => this.request('chooseExplanation', id)}
    >
      ${t(`why.${id}`)}
    </button>`;

  #checkLink() {
    const check = () => {
      this.request('changeSettings', { view: 'check' });
      this.requestFocus('.inputs textarea', '.main');
    };
    return this.panels.offered.includes('tabs')
      ? button(t('ui.check-table'), check, 'link')
      : nothing;
  }

  render() {
    const { offered, open } = this.panels;
    const explanations = this.#explanations();
    const ids = EXPLANATIONS.filter((id) => offered.includes(id) && explanations[id]);
    if (!ids.length) return nothing;
    /** @param {Explanation} id */
    const section = (id) => {
      const [title, inputs, content] = /** @type {Explained} */ (explanations[id]);
      return html`<section class="panel explanation" id=${id}>
        <h2>${title}</h2>
        ${this.content(id, inputs, content)}
      </section>`;
    };
    return html`<div class="card why flow">
      <div class="row spread">
        <div class="row chips" role="group" aria-label=${t('ui.why.label')}>
          <b>${t('ui.why')}</b> ${ids.map(this.#chip)}
        </div>
        ${this.#checkLink()}
      </div>
      ${ids.filter((id) => open.includes(id)).map(section)}
    </div>`;
  }
}

defineElement('kmp-lab-why-panels', WhyPanels);
