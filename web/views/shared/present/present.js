// The layout for a projector. It takes the place of the Table or the Search view.
import { html, nothing } from 'lit';
import { t } from '../../../components/text.js';
import { message } from '../../../messages/message.js';
import { awaitsText } from '../../../state/animation.js';
import { isPlaying } from '../stage.js';
import './present-stage.js';

/** @import { State } from '../../../state/state.js' */

/** @param {State} state */
function whyEmpty(state) {
  const { view, pattern } = state.settings;
  if (view === 'table') return message('ui.table.empty');
  if (!pattern) return message('ui.search.no-pattern');
  return message(awaitsText(state) ? 'ui.search.reading' : 'ui.search.no-text');
}

/** @param {State} state */
export function presentView(state) {
  const { settings, lesson: worked, text, scene, showsCode } = state;
  const textError = settings.view === 'search' ? text.error : undefined;
  const title = state.page ? html`<h1 class="visually-hidden">${t('ui.app-name')}</h1>` : nothing;
  return html`${title}<kmp-lab-present
      .table=${worked.value?.table}
      .search=${worked.value?.search}
      .form=${settings.form}
      .scene=${scene.value}
      .problem=${worked.error ?? textError ?? [whyEmpty(state)]}
      .pattern=${settings.pattern}
      .playing=${isPlaying(state)}
      .speed=${settings.speed}
      .asks=${settings.ask}
      .language=${settings.code}
      .locked=${settings.lock}
      .showsCode=${showsCode ?? Boolean(settings.open?.includes('code'))}
    ></kmp-lab-present>`;
}
