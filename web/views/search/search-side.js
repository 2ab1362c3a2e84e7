// Beside the stage: the search's code, and why its last slide skipped no match.
import { nothing } from 'lit';
import { blocksView } from '../../components/blocks.js';
import { listingView } from '../../components/listing.js';
import { t } from '../../components/text.js';
import { litSearchLine, searchListing } from '../../pictures/listings/search.js';
import { codeView } from '../shared/code-view.js';
import { panelsFor } from '../shared/panels.js';
import { skippedShifts } from './model/skipped.js';

/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(state: State, host: Host, worked: WorkedSearch, scene: Scene) => unknown} */
export function searchSide(state, host, worked, scene) {
  const { code: language, form } = state.settings;
  const step = worked.trace().at(scene.position);
  function code() {
    const lines = searchListing(worked, { language, form });
    const litTag = litSearchLine(worked, step, form, state.playback.asking);
    if (worked.moves) return listingView(lines, litTag);
    return codeView(host, {
      lines,
      litTag,
      language,
      form: worked.method === 'naive' ? undefined : form,
    });
  }
  const { panel } = panelsFor(state, host);
  const skipped = () => blocksView(skippedShifts(worked, step));
  return [
    panel('code', t('panel.code'), [scene, language, form], code),
    // The automaton tries no shifts.
    worked.moves
      ? nothing
      : panel('skipped', t('panel.skipped'), [worked, step && step.i - step.k], skipped),
  ];
}
