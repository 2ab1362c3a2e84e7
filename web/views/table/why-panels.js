// Why the column in view goes as it does: three tabs beside the stage.
import { html, nothing } from 'lit';
import { blocksView } from '../../components/blocks.js';
import { button } from '../../components/controls.js';
import { localized, t } from '../../components/text.js';
import { cellMeaning, conventionTitle } from '../../pictures/conventions.js';
import {
  byDefinition,
  equalBlocks,
  risesByOne,
  threeCases,
  tries,
} from '../../pictures/table/column.js';
import { message } from '../../messages/message.js';
import { panelsOf } from '../../state/panels.js';
import { panelsFor } from '../shared/panels.js';
import { costView } from './cost-plot.js';
import { WHY_TABS } from './model/index.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */
/** @typedef {typeof WHY_TABS[number][number]} Explanation */
/** @typedef {[inputs: unknown[], content: () => unknown]} Explained */

/** @param {WorkedTable} worked */
const aboutView = ({ convention }) => html`
  <p>${t('about.border')}</p>
  <p>${t('about.search')}</p>
  <p>${localized([message('about.notation'), cellMeaning(convention)])}</p>
  <p class="note">${t('about.keys')}</p>
`;

/** @param {Host} host */
function wayFromZ(host) {
  const toLps = () => {
    host.request('chooseNotation', { convention: 'lps', name: null });
    host.requestFocus('.why .chip');
  };
  return html`<p>${t('z.no-borders')}</p>
    <p>${button(t('ui.switch-to', { title: conventionTitle('lps') }), toLps)}</p>`;
}

/** @type {(host: Host, worked: WorkedTable, n: number) => Record<Explanation, Explained>} */
function explanationsAt(host, worked, n) {
  const i = worked.columnAt(n);
  /** @type {(explain: typeof tries, moment: number) => Explained} */
  const ofBorders = (explain, moment) => [
    [worked, moment],
    () => (worked.isZ ? wayFromZ(host) : blocksView(explain(worked, i, n))),
  ];
  return {
    tries: ofBorders(tries, n),
    blocks: ofBorders(equalBlocks, n),
    cases: ofBorders(threeCases, i),
    definition: ofBorders(byDefinition, i),
    rise: ofBorders(risesByOne, i),
    about: [[worked], () => aboutView(worked)],
    cost: [[worked, n], () => costView(worked, n)],
  };
}

/**
 * The tabs on offer, each with those of its explanations that are. Z has no borders to explain, so
 * it gets those only if a link names them.
 * @type {(state: State, worked: WorkedTable) => Explanation[][]}
 */
function tabsOf(state, { isZ }) {
  const { offered } = panelsOf(state);
  const named = state.settings.open ?? state.settings.panels ?? [];
  /** @param {Explanation} id */
  const isOffered = (id) =>
    offered.includes(id) && (!isZ || id === 'cost' || id === 'about' || named.includes(id));
  return WHY_TABS.map((tab) => tab.filter(isOffered)).filter((tab) => tab.length);
}

/** @type {(state: State, host: Host, worked: WorkedTable, position: number) => unknown} */
export function whyPanels(state, host, worked, position) {
  const tabs = tabsOf(state, worked);
  if (!tabs.length) return nothing;
  const { open } = panelsOf(state);
  const { content, panel } = panelsFor(state, host);
  const explanations = explanationsAt(host, worked, position);
  const opened = tabs.filter((tab) => tab.some((id) => open.includes(id)));
  const shown = opened.length || state.settings.open ? opened : [tabs[0]];
  const { name: table, firstIndex } = worked.plain;

  /** @param {Explanation[]} tab */
  const chip = (tab) =>
    html`<button
      type="button"
      class="chip"
      aria-pressed=${shown.includes(tab)}
      @click=${() => host.request('chooseExplanation', tab[0])}
    >
      ${t(`why.${tab[0]}`, { table })}
    </button>`;
  /** @param {Explanation[]} tab */
  const tabView = ([lead, ...folded]) =>
    html`<div class="explanation" id=${lead}>${content(lead, ...explanations[lead])}</div>
      ${folded.map((id) => panel(id, t(`why.${id}`, { table }), ...explanations[id]))}`;
  return html`<section class="why flow tight">
    <h2>${t('why.heading', { column: worked.columnAt(position) + firstIndex })}</h2>
    <div class="row" role="group" aria-label=${t('ui.why.label')}>${tabs.map(chip)}</div>
    ${shown.map(tabView)}
  </section>`;
}
