// Beneath the stage: the race, the whole trace and the search as one table.
import { html, nothing } from 'lit';
import { barsView } from '../../components/bars.js';
import { blocksView } from '../../components/blocks.js';
import { Part, whenLoaded } from '../../components/part.js';
import { localized, t } from '../../components/text.js';
import { searchFrame } from './model/frame.js';
import { joinedBlocks } from '../../pictures/search/joined.js';
import { raceAt, raceVerdict } from './model/race.js';
import { message, paragraph } from '../../messages/message.js';
import { panelsFor } from '../shared/panels.js';
import { matchOf, showsOptions } from './model/index.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/**
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 * @param {boolean} withStrong
 */
function raceView(worked, step, withStrong) {
  const { heading, bars, note, most, picture } = raceAt(worked, step, withStrong);
  return html`
    <p class="note">${localized(heading)}</p>
    ${barsView(bars, most)}
    <p class="note">${localized(paragraph(note, message('race.picture-heading')))}</p>
    ${blocksView([picture, raceVerdict(worked, withStrong)])}
  `;
}

const wholeTrace = new Part(() => import('./trace-view.js'));
const downloads = new Part(() => import('../shared/frame-download.js'));

/** @type {(state: State, host: Host, worked: WorkedSearch, scene: Scene) => unknown} */
export function searchPanels(state, host, worked, scene) {
  const { panel } = panelsFor(state, host);
  const match = matchOf(state);
  const { position } = scene;
  const withStrong = showsOptions(state) || worked.method === 'strong';
  const step = worked.trace().at(position);
  const frameAt = (/** @type {number} */ n) => searchFrame(worked, n);
  // The automaton compares nothing and tries no shifts.
  /** @type {(id: 'race' | 'alignments', content: () => unknown) => unknown} */
  const aboutShifts = (id, content) =>
    worked.moves ? nothing : panel(id, t(`panel.${id}`), [worked, position, withStrong], content);
  return [
    aboutShifts('race', () => raceView(worked, step, withStrong)),
    aboutShifts('alignments', () =>
      whenLoaded(wholeTrace, ({ traceView }) =>
        traceView(worked, step, host.translator, Boolean(state.page)),
      ),
    ),
    panel('joined', t('panel.joined'), [worked, match], () =>
      blocksView(joinedBlocks(worked, Math.max(match, 1))),
    ),
    panel('export', t('panel.export.search'), [scene], () =>
      whenLoaded(
        downloads,
        () =>
          html`<kmp-lab-frame-download
            class="flow tight"
            .scene=${scene}
            .frameAt=${frameAt}
          ></kmp-lab-frame-download>`,
      ),
    ),
  ];
}
