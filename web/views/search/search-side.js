// <kmp-lab-search-side>: the pattern's table and the search's code, beside the stage.
import { html } from 'lit';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { listingView } from '../../components/listing.js';
import '../../components/picture/picture-view.js';
import { t } from '../../components/text.js';
import { litSearchLine, searchListing } from '../../pictures/listings/search.js';
import { codeView } from '../shared/code-view.js';
import { PanelsElement, card } from '../shared/panels.js';

/** @import { Form, Language } from '../../pictures/listings/lines.js' */
/** @import { WorkedSearch } from '../../pictures/search/worked.js' */
/** @import { Scene } from '../../state/animation.js' */

class SearchSide extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('worked', 'scene', 'language', 'form'),
  };

  constructor() {
    super();
    /** @type {WorkedSearch} */
    this.worked = SET_BY_PARENT;
    /** @type {Scene} */
    this.scene = SET_BY_PARENT;
    /** @type {Language} */
    this.language = 'pseudocode';
    /** @type {Form} */
    this.form = 'nested';
  }

  /** It follows the stage when the view opens, but after that its table keeps up with each key. */
  shouldUpdate() {
    return this.hasUpdated || super.shouldUpdate();
  }

  #code() {
    const { worked, language, form } = this;
    const lines = searchListing(worked, { language, form });
    const litTag = litSearchLine(worked, worked.trace().at(this.scene.position), form, this.asking);
    if (worked.moves) return listingView(lines, litTag);
    return codeView(this, {
      lines,
      litTag,
      language,
      form: worked.method === 'naive' ? undefined : form,
    });
  }

  render() {
    const { scene, language, form } = this;
    return card(
      html`<kmp-lab-picture .picture=${scene.frame.table}></kmp-lab-picture>`,
      this.panel('code', t('panel.code'), [scene, language, form], () => this.#code()),
    );
  }
}

defineElement('kmp-lab-search-side', SearchSide);
