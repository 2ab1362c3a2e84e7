// <kmp-lab-table-panels>: the code and the cost, beside the stage.
import { html, nothing } from 'lit';
import { SET_BY_PARENT, defineElement, properties } from '../../components/light-element.js';
import { variablesView } from '../../components/listing.js';
import { t } from '../../components/text.js';
import { isOneLoopStrong, tableListing } from '../../pictures/listings/table.js';
import { listingState, litLine } from '../../pictures/table/listing-state.js';
import { codeView } from '../shared/code-view.js';
import { PanelsElement, card } from '../shared/panels.js';
import { costView } from './cost-plot.js';

/** @import { Form, Language } from '../../pictures/listings/lines.js' */
/** @import { WorkedTable } from '../../pictures/table/worked.js' */

class TablePanels extends PanelsElement {
  static properties = {
    ...PanelsElement.properties,
    ...properties('worked', 'position', 'language', 'form'),
  };

  constructor() {
    super();
    /** @type {WorkedTable} */
    this.worked = SET_BY_PARENT;
    this.position = 0;
    /** @type {Language} */
    this.language = 'pseudocode';
    /** @type {Form} */
    this.form = 'nested';
  }

  #code() {
    const { worked, position, language, form } = this;
    const { convention, isZ } = worked;
    const code = {
      lines: tableListing(convention, { language, form }),
      litTag: litLine(worked, position, form, this.asking),
      language,
      form: isZ ? undefined : form,
    };
    return codeView(this, code, [
      html`<p>${variablesView(listingState(worked, position, form).variables)}</p>`,
      isOneLoopStrong(convention, form)
        ? html`<p class="note">${t('listing.one-loop')}</p>`
        : nothing,
    ]);
  }

  render() {
    const { worked, position } = this;
    const ofStep = [worked, position];
    return [
      card(
        this.panel(
          'code',
          t('panel.code'),
          [...ofStep, this.language, this.form, this.asking],
          () => this.#code(),
        ),
      ),
      card(this.panel('cost', t('panel.cost'), ofStep, () => costView(worked, position))),
    ];
  }
}

defineElement('kmp-lab-table-panels', TablePanels);
