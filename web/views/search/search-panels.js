// <kmp-lab-search-panels>: the race, the skipped shifts, the whole trace and the search as one table.
import { html, nothing } from 'lit';
import { barsView } from '../../components/bars.js';
import { blocksView } from '../../components/blocks.js';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { Part, whenLoaded } from '../../components/part.js';
import { localized, t } from '../../components/text.js';
import { searchFrame } from './model/frame.js';
import { joinedBlocks } from '../../pictures/search/joined.js';
import { raceAt, raceVerdict } from './model/race.js';
import { skippedShifts } from './model/skipped.js';
import { message, paragraph } from '../../messages/message.js';
import { PanelsElement, card } from '../shared/panels.js';

/** @import { Step } from '../../engine/trace.js' */
/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */

/**
 * @param {WorkedSearch} worked
 * @param {Step | undefined} step
 */
function raceView(worked, step) {
  const { heading, bars, note, most, picture } = raceAt(worked, step);
  return html`
    <p class="note">${localized(heading)}</p>
    ${barsView(bars, most)}
    <p class="note">${localized(paragraph(note, message('race.picture-heading')))}</p>
    ${blocksView([picture, raceVerdict(worked)])}
  `;
}

const wholeTrace = new Part(() => import('./trace-view.js'));
const downloads = new Part(() => import('../shared/frame-download.js'));

class SearchPanels extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('worked', 'scene', 'match', 'canPrint'),
  };

  constructor() {
    super();
    /** @type {WorkedSearch} */
    this.worked = SET_BY_PARENT;
    /** @type {Scene} */
    this.scene = SET_BY_PARENT;
    this.match = 0;
    this.canPrint = false;
  }

  render() {
    const { worked, match } = this;
    const { position } = this.scene;
    const step = worked.trace().at(position);
    const frameAt = (/** @type {number} */ n) => searchFrame(worked, n);
    // The automaton compares nothing and tries no shifts.
    /** @type {(id: 'race' | 'skipped' | 'alignments', content: () => unknown) => unknown} */
    const aboutShifts = (id, content) =>
      worked.moves ? nothing : this.panel(id, t(`panel.${id}`), [worked, position], content);
    return [
      card(aboutShifts('race', () => raceView(worked, step))),
      card(
        aboutShifts('skipped', () => blocksView(skippedShifts(worked, step))),
        aboutShifts('alignments', () =>
          whenLoaded(wholeTrace, ({ traceView }) =>
            traceView(worked, step, this.translator, this.canPrint),
          ),
        ),
        this.panel('joined', t('panel.joined'), [worked, match], () =>
          blocksView(joinedBlocks(worked, Math.max(match, 1))),
        ),
        this.panel('export', t('panel.export.search'), [this.scene], () =>
          whenLoaded(
            downloads,
            () =>
              html`<kmp-lab-frame-download
                class="flow tight"
                .scene=${this.scene}
                .frameAt=${frameAt}
              ></kmp-lab-frame-download>`,
          ),
        ),
      ),
    ];
  }
}

defineElement('kmp-lab-search-panels', SearchPanels);
