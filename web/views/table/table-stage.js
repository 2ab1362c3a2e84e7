import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { button } from '../../components/controls.js';
import '../../components/picture/picture-view.js';
import { localized, t } from '../../components/text.js';
import { stageMeaning } from '../../pictures/table/sentences.js';
import { panelsOf } from '../../state/panels.js';
import { stageView } from '../shared/stage.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(state: State, host: Host, worked: WorkedTable, scene: Scene) => unknown} */
export function tableStage(state, host, worked, { frame, position }) {
  const { embed } = state.settings;
  const { convention, plain, isSecondPass } = worked;
  const invites = panelsOf(state).offered.includes('tabs');
  const learn = () => {
    host.request('changeSettings', { view: 'learn' });
    host.requestFocus('.chapter h2', '.main');
  };
  const heading = guard(
    [convention.id, convention.name, invites, host.translator],
    () =>
      html`<div class="meaning">
        <p>${localized(stageMeaning(worked))}</p>
        ${invites ? button(t('learn.ui.invite'), learn, 'link') : nothing}
      </div>`,
  );
  // This is guarded below, since a new function would redraw the picture.
  const replay = (/** @type {number} */ column) =>
    host.request('replayColumn', {
      length: column + 1 - plain.cellOffset,
      secondPass: isSecondPass(position),
    });
  // A second row of values must fit in the same height.
  const largest = (embed ? 41 : 62) - (convention.isStrong ? 8 : 0);
  return stageView(
    state,
    html`${heading}<kmp-lab-picture
        .fit=${embed ? 'centred' : 'grows'}
        .picture=${frame.picture}
        .largest=${largest}
        .choosing=${'ui.replay-column'}
        .onChoose=${guard([worked, position], () => replay)}
      ></kmp-lab-picture>`,
  );
}
