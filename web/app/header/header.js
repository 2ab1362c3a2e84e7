// <kmp-lab-header>: the bar at the top, and the two drawers that open from it.
import { html, nothing } from 'lit';
import { languageSwitch } from '../../components/language-switch.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { Part, whenLoaded } from '../../components/part.js';
import { t } from '../../components/text.js';
import { conventionTitle } from '../../pictures/conventions.js';
import { addressSettings } from '../../state/changes.js';
import { panelsOf } from '../../state/panels.js';
import { VIEWS, traitsOf } from '../../state/views.js';
import { ViewElement } from '../../views/shared/view-element.js';

/** @import { Engine } from '../../engine/engine.js' */
/** @import { ConventionId } from '../../engine/names.js' */
/** @import { Notation } from '../../pictures/table-names.js' */
/** @import { Settings } from '../../state/settings.js' */
/** @import { Drawer, State } from '../../state/state.js' */

const picker = new Part(() => import('../../views/shared/notation-picker.js'));
const sharing = new Part(() => import('./share-panel.js'));

class Header extends ViewElement {
  static properties = properties(
    'kmp',
    'pattern',
    'view',
    'convention',
    'name',
    'locked',
    'embed',
    'isPage',
    'hasTabs',
    'canShare',
    'canPresent',
    'inputs',
    'drawer',
    'sharePanel',
  );

  constructor() {
    super();
    /** @type {Engine} */
    this.kmp = SET_BY_PARENT;
    /** Only while the picker is open, so that typing does not redraw the bar. */
    this.pattern = '';
    /** @type {Settings['view']} */
    this.view = 'table';
    /** @type {ConventionId} */
    this.convention = 'pi';
    /** @type {string | null} */
    this.name = null;
    this.locked = false;
    this.embed = false;
    this.isPage = false;
    this.hasTabs = true;
    this.canShare = false;
    this.canPresent = false;
    /** @type {unknown} an embed has little height, so without tabs the inputs share this bar */
    this.inputs = nothing;
    /** @type {Drawer | undefined} */
    this.drawer = undefined;
    /** @type {unknown} */
    this.sharePanel = nothing;
  }

  /** @param {KeyboardEvent} event */
  #handleKeydown(event) {
    if (event.key !== 'Escape' || !this.drawer) return;
    event.stopPropagation();
    this.requestFocus(`#open-${this.drawer}`);
    this.request('openDrawer', undefined);
  }

  /**
   * @param {Drawer} drawer
   * @param {unknown} label
   */
  #opener(drawer, label) {
    const isOpen = this.drawer === drawer;
    const toggle = () => {
      this.request('openDrawer', isOpen ? undefined : drawer);
      this.requestFocus(
        isOpen ? `#open-${drawer}` : ['.notations [aria-pressed=true]', '.sharing'],
      );
    };
    return html`<button type="button" id="open-${drawer}" aria-expanded=${isOpen} @click=${toggle}>
      ${label}
    </button>`;
  }

  #handleChoose = (/** @type {Notation} */ notation) => {
    this.request('chooseNotation', notation);
    this.request('openDrawer', undefined);
    this.requestFocus('#open-notation');
  };

  #picker() {
    return html`<kmp-lab-notation-picker
      class="flow"
      .kmp=${this.kmp}
      .pattern=${this.pattern}
      .convention=${this.convention}
      .name=${this.name}
      .onChoose=${this.#handleChoose}
    ></kmp-lab-notation-picker>`;
  }

  #presentButton() {
    const present = () => {
      this.request('changeSettings', { present: true });
      this.requestFocus('.presenting', '.main');
    };
    return html`<button type="button" id="present" @click=${present}>${t('ui.present')}</button>`;
  }

  #tabs() {
    /** @param {Settings['view']} view */
    const tab = (view) =>
      html`<button
        type="button"
        aria-current=${view === this.view ? 'page' : nothing}
        @click=${() => this.request('chooseView', view)}
      >
        ${t(`view.${view}`)}
      </button>`;
    return html`<div class="tabs" role="group" aria-label=${t('ui.views')}>${VIEWS.map(tab)}</div>`;
  }

  render() {
    const notation = t('ui.notation', { title: conventionTitle(this.convention, this.name) });
    return html`<div
      class="top"
      role=${this.isPage ? 'banner' : nothing}
      @keydown=${this.#handleKeydown}
    >
      <div class="bar ${this.hasTabs ? '' : 'bare'}">
        ${this.isPage ? html`<h1 class=${this.embed ? 'visually-hidden' : ''}>${t('ui.app-name')}</h1>` : nothing}
        ${this.hasTabs ? this.#tabs() : this.inputs}
        <div class="row tools">
          ${this.locked ? nothing : this.#opener('notation', notation)}
          ${this.canPresent ? this.#presentButton() : nothing}
          ${this.canShare ? this.#opener('share', t('ui.share')) : nothing}
          ${this.embed ? nothing : languageSwitch(this.translator, (lang) => this.request('changeSettings', { lang }))}
        </div>
      </div>
      ${this.drawer ? html`<div class="drawer">${this.drawer === 'share' ? whenLoaded(sharing, () => this.sharePanel) : whenLoaded(picker, () => this.#picker())}</div>` : nothing}
    </div>`;
  }
}

defineElement('kmp-lab-header', Header);

/** @param {State} state */
function sharePanel(state) {
  const { page, drawer } = state;
  if (drawer !== 'share') return nothing;
  return html`<kmp-lab-share
    .settings=${addressSettings(state)}
    .panels=${panelsOf(state)}
    .page=${page}
    .choices=${state.sharing}
  ></kmp-lab-share>`;
}

/**
 * @param {State} state
 * @param {unknown} inputs if they go in the bar
 */
export function headerView(state, inputs) {
  const { view, convention, name, lock, embed } = state.settings;
  const { offered } = panelsOf(state);
  return html`<kmp-lab-header
    .kmp=${state.kmp}
    .pattern=${state.drawer === 'notation' ? addressSettings(state).pattern : ''}
    .view=${view}
    .convention=${convention}
    .name=${name}
    .locked=${lock}
    .embed=${embed}
    .isPage=${Boolean(state.page)}
    .hasTabs=${offered.includes('tabs')}
    .canShare=${Boolean(state.page) && offered.includes('share')}
    .canPresent=${Boolean(traitsOf(state.settings).plays) && offered.includes('present')}
    .inputs=${inputs}
    .drawer=${state.drawer}
    .sharePanel=${sharePanel(state)}
  ></kmp-lab-header>`;
}
