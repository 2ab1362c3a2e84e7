import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import '../../components/picture/picture-view.js';
import { motionOf } from '../../state/playback.js';
import { stageView } from '../shared/stage.js';

/** @import { WorkedTable } from '../../pictures/table/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(state: State, host: Host, worked: WorkedTable, scene: Scene) => unknown} */
export function tableStage(state, host, worked, { frame, position }) {
  const { embed } = state.settings;
  const { convention, plain, isSecondPass } = worked;
  /**
   * Under a strong table, each row of values replays its own pass. This is guarded below, since a
   * new function would redraw the picture.
   * @type {(column: number, part: string | null) => void}
   */
  const replay = (column, part) =>
    host.request('replayColumn', {
      length: column + 1 - plain.cellOffset,
      secondPass: part ? convention.isStrong && !part.includes('plain') : isSecondPass(position),
    });
  // A second row of values must fit in the same height.
  const largest = (embed ? 50 : 56) - (convention.isStrong ? 9 : 0);
  return stageView(
    state,
    html`<kmp-lab-picture
      .fit=${embed ? 'centred' : 'grows'}
      .picture=${frame.picture}
      .motionMs=${motionOf(state)}
      .isSteppedTo=${state.playback.move === 'step'}
      .largest=${largest}
      .choosing=${'ui.replay-column'}
      .onChoose=${guard([worked, position], () => replay)}
    ></kmp-lab-picture>`,
  );
}
