// The pattern's table and the search's code, beside the stage.
import { html, nothing } from 'lit';
import { listingView } from '../../components/listing.js';
import '../../components/picture/picture-view.js';
import { SMALL } from '../../components/picture/fitting.js';
import { localized, t } from '../../components/text.js';
import { litSearchLine, searchListing } from '../../pictures/listings/search.js';
import { longestSlide } from '../../pictures/search/sentences.js';
import { codeView } from '../shared/code-view.js';
import { card, panelsFor } from '../shared/panels.js';

/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Host } from '../shared/view-element.js' */

/** @type {(worked: WorkedSearch, scene: Scene, isEmbed: boolean) => unknown} */
export const tableView = (worked, { frame }, isEmbed) =>
  html`<div class="search-table">
    <kmp-lab-picture .picture=${frame.table} .largest=${isEmbed ? 26 : SMALL}></kmp-lab-picture>
    ${worked.moves ? nothing : html`<p class="note">${localized(longestSlide(worked))}</p>`}
  </div>`;

/** @type {(state: State, host: Host, worked: WorkedSearch, scene: Scene) => unknown} */
export function searchSide(state, host, worked, scene) {
  const { code: language, form } = state.settings;
  function code() {
    const lines = searchListing(worked, { language, form });
    const litTag = litSearchLine(
      worked,
      worked.trace().at(scene.position),
      form,
      state.playback.asking,
    );
    if (worked.moves) return listingView(lines, litTag);
    return codeView(host, {
      lines,
      litTag,
      language,
      form: worked.method === 'naive' ? undefined : form,
    });
  }
  return card(
    tableView(worked, scene, state.settings.embed),
    panelsFor(state, host).panel('code', t('panel.code'), [scene, language, form], code),
  );
}
